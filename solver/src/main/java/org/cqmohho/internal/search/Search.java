package org.cqmohho.internal.search;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.pareto.Ranking;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Noise;
import org.cqmohho.internal.simd.Twins;

/**
 * The frame in which every algorithm runs: its points, archive and budget. {@link SearchLoop} drives it.
 *
 * <p>An algorithm writes candidates into the trial rows, which count from 0, and once they are evaluated copies
 * those that it keeps into the rows of its population. Allocates only when constructed. Not thread-safe.
 */
public final class Search {
    private final Shape shape;
    private final Kernels kernels;
    private final Budget budget;
    private final Points points;
    private final Twins<MoveKernels> moves;
    private final Archive archive;
    private final Ranking ranking;
    private final RandomStream random = new RandomStream();
    private final Noise noise;
    private final int[] admitted;
    private WarmStart warmStart;

    public Search(Shape shape, Kernels kernels, Budget budget) {
        this.shape = shape;
        this.kernels = kernels;
        this.budget = budget;
        points = new Points(shape.rows(), shape.box(), shape.objectives());
        moves = kernels.moves(points.variables(), shape.box());
        archive = Archive.of(points, shape.firstArchiveRow(), shape.archive(), kernels);
        ranking = new Ranking(points, 2 * shape.population(), kernels.pareto());
        warmStart = new WarmStart(shape.box(), Math.max(shape.population(), shape.archive()));
        noise = new Noise(kernels, shape.box().stride());
        admitted = new int[shape.population()];
    }

    void reset(long seed) {
        random.seed(seed);
        noise.seed(random.nextLong());
        archive.clear();
        points.setHopeless(0, shape.firstArchiveRow());
    }

    /** Offers each of the first {@code count} trials to the archive. */
    void offer(int count) {
        archive.offerAll(count, admitted);
    }

    /** Whether a trial entered the archive when it was evaluated. */
    public boolean wasAdmitted(int trial) {
        return admitted[trial] != 0;
    }

    /** {@link #wasAdmitted} by trial, as 1 or 0, for arithmetic. Nobody else may change the array. */
    public int[] admissions() {
        return admitted;
    }

    /** Writes the objectives of the loneliest point in the population's last feasible rank, if it has one. */
    public boolean worst(double[] objectives) {
        ranking.rank(member(0), population());
        int row = ranking.loneliestOfLastFeasibleRank();
        if (row >= 0) {
            points.readObjectives(row, objectives, 0);
        }
        return row >= 0;
    }

    /** The row of the first member with the least violation: the one to follow while the archive is empty. */
    public int leastInfeasible() {
        int best = member(0);
        for (int index = 1; index < population() && !points.isFeasible(best); index++) {
            if (points.violation(member(index)) < points.violation(best)) {
                best = member(index);
            }
        }
        return best;
    }

    /** The size of the population, which is also the number of trial rows. */
    public int population() {
        return shape.population();
    }

    /** The row of a member of the population. These rows follow the trials'. */
    public int member(int index) {
        return shape.population() + index;
    }

    /** The row of a member of the second population, which the algorithm may use as it likes. */
    public int scout(int index) {
        return 2 * shape.population() + index;
    }

    /** One of the {@value Shape#SPARE_ROWS} rows that the algorithm may use as it likes. */
    public int spare(int index) {
        return shape.firstSpareRow() + index;
    }

    public Box box() {
        return shape.box();
    }

    public Points points() {
        return points;
    }

    public Twins<MoveKernels> moves() {
        return moves;
    }

    public Kernels kernels() {
        return kernels;
    }

    public Noise noise() {
        return noise;
    }

    public Archive archive() {
        return archive;
    }

    /** A ranking with room for the trials and the population together. */
    public Ranking ranking() {
        return ranking;
    }

    public Budget budget() {
        return budget;
    }

    public WarmStart warmStart() {
        return warmStart;
    }

    /** Puts other starting points in place of {@link #warmStart()}. */
    public void setWarmStart(WarmStart warmStart) {
        this.warmStart = warmStart;
    }

    /** The stream that the solve's seed starts, and from which every other is seeded. */
    public RandomStream random() {
        return random;
    }

    /** Eq. 35: puts a row at {@code lower + u * (upper - lower)}, with each u from {@code unit}. */
    public void scatter(int row, DoubleSupplier unit) {
        Box box = shape.box();
        for (int variable = 0; variable < box.variables(); variable++) {
            points.setVariable(row, variable, box.at(variable, unit.getAsDouble()));
        }
    }
}

package org.cqmohho.internal.search;

import java.util.function.DoubleSupplier;
import org.cqmohho.StopReason;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.pareto.Ranking;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Noise;
import org.cqmohho.internal.simd.ParetoKernels;

/**
 * The frame in which every algorithm runs: its points, archive, budget and main loop.
 *
 * <p>An algorithm writes candidates into the trial rows, which count from 0, has them evaluated, and copies those
 * that it keeps into the rows of its population. Allocates only when constructed. Not thread-safe.
 */
public final class Search {
    /** The progress report of a search that nobody watches. */
    public static final Runnable SILENT = () -> {};

    private final Shape shape;
    private final Evaluator evaluator;
    private final Budget budget;
    private final Stagnation stagnation;
    private final Points points;
    private final MoveKernels moves;
    private final Archive archive;
    private final Ranking ranking;
    private final WarmStart warmStart;
    private final RandomStream random = new RandomStream();
    private final ParetoKernels paretoKernels;
    private final Noise noise;
    private final boolean[] admitted;

    public Search(Shape shape, Kernels kernels, Evaluator evaluator, Budget budget, Stagnation stagnation) {
        this.shape = shape;
        this.evaluator = evaluator;
        this.budget = budget;
        this.stagnation = stagnation;
        points = new Points(shape.rows(), shape.box(), shape.objectives());
        moves = kernels.moves(points.variables(), shape.box());
        paretoKernels = kernels.pareto();
        archive = Archive.of(points, shape.firstArchiveRow(), shape.archive(), paretoKernels);
        ranking = new Ranking(points, 2 * shape.population(), paretoKernels);
        warmStart = new WarmStart(shape.box(), Math.max(shape.population(), shape.archive()));
        noise = new Noise(kernels.noise(), shape.box().stride());
        admitted = new boolean[shape.population()];
    }

    /** Runs a whole search, and returns what ended it. */
    public StopReason run(Strategy strategy, long seed, Runnable afterIteration) {
        return run(strategy, seed, afterIteration, Budget.UNLIMITED);
    }

    /** Runs searches until {@code nanos} have passed or one is cancelled. */
    public void rehearse(Strategy strategy, long nanos) {
        long start = System.nanoTime();
        long left = nanos;
        for (long seed = 0; left > 0 && run(strategy, seed, SILENT, left) != StopReason.CANCELLED; seed++) {
            left = nanos - (System.nanoTime() - start);
        }
    }

    private StopReason run(Strategy strategy, long seed, Runnable afterIteration, long nanos) {
        budget.start(nanos);
        random.seed(seed);
        noise.seed(random.nextLong());
        archive.clear();
        stagnation.reset();
        points.setHopeless(0, shape.firstArchiveRow());
        try {
            strategy.start();
            while (true) {
                afterIteration.run();
                StopReason reason = budget.stopReason();
                if (reason != null) {
                    return reason;
                }
                if (stagnation.hasSetIn(archive, points)) {
                    return StopReason.STAGNATION;
                }
                strategy.iterate();
                budget.finishIteration();
            }
        } finally {
            evaluator.release();
        }
    }

    /**
     * Places and evaluates the first population: the warm start's points, spread evenly over it, and elsewhere
     * {@code lower + u * (upper - lower)} with each u from {@code unit} (eq. 35).
     */
    public void populate(DoubleSupplier unit) {
        int population = population();
        int given = Math.min(warmStart.size(), population);
        for (int index = 0; index < population; index++) {
            int before = (int) ((long) index * given / population);
            if ((index + 1L) * given / population > before) {
                warmStart.copyTo(sampled(before, given), points, index);
            } else {
                scatter(index, unit);
            }
        }
        evaluate(population);
        for (int index = 0; index < population; index++) {
            points.copy(index, member(index));
        }
        offerRestOfWarmStart(given);
    }

    /** Evaluates the first {@code count} trials and offers each to the archive. Any beyond the budget are hopeless. */
    public void evaluate(int count) {
        evaluator.evaluate(points, count);
        for (int trial = 0; trial < count; trial++) {
            admitted[trial] = archive.offer(trial);
        }
    }

    /** Whether a trial entered the archive when it was evaluated. */
    public boolean wasAdmitted(int trial) {
        return admitted[trial];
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

    public MoveKernels moves() {
        return moves;
    }

    public ParetoKernels paretoKernels() {
        return paretoKernels;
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

    /** The stream that the solve's seed starts, and from which every other is seeded. */
    public RandomStream random() {
        return random;
    }

    private void scatter(int row, DoubleSupplier unit) {
        Box box = shape.box();
        for (int variable = 0; variable < box.variables(); variable++) {
            points.setVariable(row, variable, box.at(variable, unit.getAsDouble()));
        }
    }

    /** The warm point that is number {@code index} of {@code count} taken evenly from all. */
    private int sampled(int index, int count) {
        return (int) ((long) index * warmStart.size() / count);
    }

    /** Warm points for which the population has no room still belong in the archive. */
    private void offerRestOfWarmStart(int taken) {
        int nextTaken = 0;
        int trials = 0;
        for (int point = 0; point < warmStart.size(); point++) {
            if (nextTaken < taken && sampled(nextTaken, taken) == point) {
                nextTaken++;
            } else {
                warmStart.copyTo(point, points, trials++);
            }
            if (trials == population()) {
                evaluate(trials);
                trials = 0;
            }
        }
        evaluate(trials);
    }
}

package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.Space;

/** One run of the evolution strategy, from a start until its {@link Well} has converged. A round is a generation. */
final class Descent implements Rounds {
    private static final double WIDENING_ON_A_PLATEAU = 1.5;
    private static final double NARROWING_AMONG_FAILURES = 0.3;

    // Generations in a row that may fail whole: around a point that is known not to, and around any other.
    private static final int FAILURES_NEAR_A_SUCCESS = 16;
    private static final int FAILURES_ELSEWHERE = 2;

    private static final int MOST_CALIBRATIONS = 6;
    private static final double GREATEST_CORRECTION = 1000;

    /** As a share of a range. A wider well would meet the bounds, and lose the shape that it was given. */
    private static final double WIDEST_CALIBRATED = 0.05;

    /** A step size within this factor of the right one is left to the well. */
    private static final double SMALL_CORRECTION = 5;

    /** Up to so many variables, a full matrix costs next to nothing. With more, a descent begins diagonal. */
    private static final int FEW_VARIABLES = 32;

    private final Points points;
    private final Space space;
    private final Well well;
    private final WholeVariables whole;
    private final Selection selection;
    private final Convergence convergence;
    private final Incumbent best;
    private final Incumbent overall;
    private final int mostSamples;
    private boolean improved;
    private int calibrations;
    private int failuresLeft;
    private long evaluations;

    /** Keeps its best point in {@code best}, and gives up when it cannot catch up with {@code overall}. */
    Descent(Search search, Trials trials, Incumbent best, Incumbent overall) {
        this.best = best;
        this.overall = overall;
        points = search.points();
        space = trials.signature().space();
        mostSamples = Generations.largest(search, trials.signature());
        well = new Well(space, search.kernels(), search.random(), mostSamples);
        whole = new WholeVariables(space, points, search.random(), mostSamples);
        selection = new Selection(trials, mostSamples);
        convergence = new Convergence(space.variables());
    }

    /** Begins around a row, with steps of {@code size} times each range. */
    void begin(int row, double size, int samples, boolean feasibleFirst) {
        well.begin(points, row, size, samples);
        if (space.variables() <= FEW_VARIABLES) {
            well.axes().becomeFull();
        }
        whole.begin(row, Math.min(1, 5 * size));
        selection.begin(samples, feasibleFirst);
        convergence.begin(samples);
        best.clear();
        calibrations = 0;
        failuresLeft = points.isHopeless(row) ? FAILURES_ELSEWHERE : FAILURES_NEAR_A_SUCCESS;
        evaluations = 0;
    }

    /** Makes the descent just begun find its own step size, for a start that may be near an optimum. */
    void calibrate() {
        calibrations = MOST_CALIBRATIONS;
    }

    WholeVariables wholeVariables() {
        return whole;
    }

    /** The numbers that {@link #save} writes. */
    int savedLength() {
        return well.axes().savedLength() + selection.lagrangian().savedLength();
    }

    /** Writes what it has learnt of the function: the shape of the well, and the multipliers. */
    void save(double[] into, int at) {
        well.axes().save(into, at);
        selection.lagrangian().save(into, at + well.axes().savedLength());
    }

    /** Gives the descent just begun what an earlier one has saved. */
    void load(double[] from, int at) {
        well.loadShape(from, at);
        selection.lagrangian().load(from, at + well.axes().savedLength());
    }

    boolean isOver() {
        return convergence.isOver() || well.hasCollapsed() || failuresLeft == 0;
    }

    int mostSamples() {
        return mostSamples;
    }

    long evaluations() {
        return evaluations;
    }

    @Override
    public int plan() {
        well.sample(calibrations > 0);
        improved = false;
        return well.samples();
    }

    @Override
    public void write(int first, int count) {
        well.place(first, count, points);
        for (int row = 0; whole.count() > 0 && row < count; row++) {
            whole.place(first + row, row, calibrations > 0);
        }
    }

    @Override
    public void read(int first, int count) {
        for (int row = 0; row < count; row++) {
            selection.read(first + row, row);
        }
        improved |= best.offerBestOf(count);
    }

    @Override
    public void learn() {
        evaluations += well.samples();
        int[] ranks = selection.rank();
        if (calibrations > 0) {
            correctSize();
            return;
        }
        if (selection.hasFailed()) {
            failuresLeft--;
            well.resize(NARROWING_AMONG_FAILURES);
            return;
        }
        failuresLeft = FAILURES_NEAR_A_SUCCESS;
        convergence.observe(selection, improved, best.arrearsTo(overall));
        selection.adapt();
        well.learn(ranks);
        if (whole.count() > 0) {
            whole.learn(ranks, well.samples(), best, well.areIntegersNarrow());
        }
        if (selection.isFlat()) {
            well.resize(WIDENING_ON_A_PLATEAU);
        }
        if (convergence.isSlow()) {
            well.axes().becomeFull();
        }
    }

    /**
     * Each pair and the mean give a parabola. Its slope over its curvature is the way to its lowest point, in steps, and
     * a well gains most with steps of a few times that.
     */
    private void correctSize() {
        double slopes = 0;
        double curvatures = 0;
        for (int sample = 2; sample < well.samples(); sample += 2) {
            double ahead = selection.merit(sample) - selection.merit(0);
            double behind = selection.merit(sample + 1) - selection.merit(0);
            slopes += Math.abs(ahead - behind);
            curvatures += ahead + behind;
        }
        double wanted = curvatures > 0 ? slopes / curvatures : GREATEST_CORRECTION;
        double correction =
                wanted > 1 / GREATEST_CORRECTION ? Math.min(wanted, GREATEST_CORRECTION) : 1 / GREATEST_CORRECTION;
        correction = selection.hasFailures()
                ? 1 / (2 * SMALL_CORRECTION)
                : Math.min(correction, WIDEST_CALIBRATED / well.widestDeviation());
        well.resize(correction);
        boolean small = correction < SMALL_CORRECTION && correction > 1 / SMALL_CORRECTION;
        // On the edge of the failures, some samples fail at any size.
        boolean onEdge = selection.hasFailures() && calibrations < MOST_CALIBRATIONS;
        calibrations = small || onEdge ? 0 : calibrations - 1;
        if (calibrations == 0) {
            well.narrowIntegers();
        }
    }
}

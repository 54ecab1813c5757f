package org.cqmohho.internal.search;

import org.cqmohho.StopReason;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The main loop, turned inside out: it runs until trials need evaluating, and then returns to its caller. A whole
 * solve, and a caller who asks and tells, both drive it like this:
 *
 * <pre>{@code
 * for (int trials = loop.begin(seed, nanos, report); trials > 0; trials = loop.resume()) {
 *     // Give each of the rows below `trials` its result or make it hopeless, and spend what was evaluated.
 * }
 * }</pre>
 *
 * <p>Allocates nothing. Not thread-safe.
 */
public final class SearchLoop {
    /** The progress report of a search that nobody watches. */
    public static final Runnable SILENT = () -> {};

    /** Under a time limit the start is made in growing batches, from about this many variables in all. */
    private static final int VARIABLES_OF_FIRST_BATCH = 64;

    private final Search search;
    private final Strategy strategy;
    private final Trials trials;
    private final Misses misses;
    private final @Nullable SeenPoints seen;
    private final Budget budget;
    private final Kernels kernels;
    private final Stagnation stagnation;
    private final StartingPoints startingPoints;
    private final int leastBatch;
    private Runnable afterIteration = SILENT;
    private long searchesBegun;
    private boolean starting;
    private int startBatch;
    private int proposed;
    private int handedOut;
    private boolean exhaustive;
    private @Nullable StopReason stopReason;

    /**
     * With {@code seen}, no point is handed out twice. No batch of the start is cut below {@code leastBatch}, which is
     * how many points can be evaluated in the time of one.
     */
    public SearchLoop(
            Search search,
            Trials trials,
            Strategy strategy,
            Stagnation stagnation,
            @Nullable SeenPoints seen,
            int leastBatch) {
        this.leastBatch =
                Math.max(leastBatch, VARIABLES_OF_FIRST_BATCH / search.box().stride());
        startingPoints = new StartingPoints(search);
        search.warmStart().reserveMemory(strategy.memoryLength());
        this.trials = trials;
        this.seen = seen;
        misses = new Misses(trials.signature());
        this.search = search;
        this.strategy = strategy;
        this.stagnation = stagnation;
        budget = search.budget();
        kernels = search.kernels();
    }

    /** Starts a search of at most {@code nanos}, and returns how many trials to evaluate: at least one. */
    public int begin(long seed, long nanos, Runnable afterIteration) {
        this.afterIteration = afterIteration;
        searchesBegun++;
        stopReason = null;
        exhaustive = false;
        budget.start(nanos);
        stagnation.reset();
        search.reset(seed);
        misses.clear();
        trials.forgetFaults();
        if (seen != null) {
            seen.clear();
        }
        kernels.begin(0);
        starting = true;
        startingPoints.reset(strategy.reset());
        startBatch = budget.isTimed() ? Math.min(leastBatch, search.population()) : search.population();
        proposed = startingPoints.place(startBatch);
        return handOver(prepare(budget.affordable(proposed)));
    }

    /** Goes on once the trials are evaluated, and returns how many to evaluate next, or 0 if the search has ended. */
    public int resume() {
        if (kernels.isChoosing()) {
            kernels.end(proposed);
            kernels.begin(budget.nanosLeft());
        }
        do {
            keepResults();
            if (budget.isInterrupted()) {
                breakOff();
                return handOver(0);
            }
            exhaustive = seen != null && seen.isUsedUp();
            proposed = advance();
            if (stopReason == null && exhaustive) {
                stopReason = StopReason.STAGNATION;
            }
            if (stopReason != null) {
                return handOver(0);
            }
        } while (prepare(budget.affordable(proposed)) == 0);
        return handOver(handedOut);
    }

    /** Takes what has been evaluated into the archive. {@link #resume} does so; call it to end a search midway. */
    public void keepResults() {
        search.offer(proposed);
        trials.report(handedOut, misses, search.archive().size() == 0);
        for (int row = 0; seen != null && row < handedOut; row++) {
            if (trials.takeMoved(row)) {
                seen.add(search.points(), row);
            }
        }
    }

    /** Gives other values to a trial that has not been evaluated. */
    public void substitute(int row, double[] values) {
        if (seen != null) {
            seen.remove(search.points(), row);
        }
        trials.move(row, values, 0);
    }

    /** Ends the search without the trials that are out. */
    public void cancel() {
        stopReason = StopReason.CANCELLED;
    }

    /** What ended the search, or null if it has not ended. */
    public @Nullable StopReason stopReason() {
        return stopReason;
    }

    /** The time of a caller's own function says nothing of the kernels. */
    private int handOver(int count) {
        if (count == 0 || !kernels.areEvaluating()) {
            kernels.end(count);
        }
        return count;
    }

    /** Whether the search has evaluated every point there is. */
    public boolean isExhaustive() {
        return exhaustive;
    }

    public long searchesBegun() {
        return searchesBegun;
    }

    public Strategy strategy() {
        return strategy;
    }

    public Search search() {
        return search;
    }

    public Trials trials() {
        return trials;
    }

    public Misses misses() {
        return misses;
    }

    /** Makes up to {@code most} of the proposed trials ready for evaluation, and the others hopeless. */
    private int prepare(int most) {
        Space space = trials.signature().space();
        handedOut = seen == null ? most : seen.claim(search.points(), most);
        for (int row = 0; seen == null && row < most && space.hasWholeVariables(); row++) {
            space.snap(search.points(), row);
        }
        search.points().setHopeless(handedOut, proposed);
        return handedOut;
    }

    /** Hands the evaluated trials to whoever proposed them, and returns the number of new ones. */
    private int advance() {
        if (!starting) {
            strategy.accept(proposed);
            return nextTrials();
        }
        strategy.observeStart(proposed);
        startingPoints.adopt(proposed);
        startBatch = Math.min(2 * startBatch, search.population());
        int rest = startingPoints.place(startBatch);
        if (rest > 0) {
            return rest;
        }
        starting = false;
        strategy.start();
        return endsHere() ? 0 : nextTrials();
    }

    /** Ends the search as soon as it can: the archive has the last trials, and nothing else needs them. */
    private void breakOff() {
        if (starting) {
            startingPoints.adopt(proposed);
        } else {
            budget.finishIteration();
        }
        endsHere();
    }

    private int nextTrials() {
        while (true) {
            int count = strategy.propose();
            if (count != Strategy.END_OF_ITERATION) {
                return count;
            }
            budget.finishIteration();
            if (endsHere()) {
                return 0;
            }
        }
    }

    /** Reports an iteration, or the start, and applies the stopping rules. */
    private boolean endsHere() {
        afterIteration.run();
        stopReason = budget.stopReason();
        if (stopReason == null && stagnation.hasSetIn(search.archive(), search.points())) {
            stopReason = StopReason.STAGNATION;
        }
        return stopReason != null;
    }
}

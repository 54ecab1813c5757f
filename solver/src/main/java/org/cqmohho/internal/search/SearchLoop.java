package org.cqmohho.internal.search;

import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.StopReason;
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

    private enum Phase {
        FIRST_POPULATION,
        REST_OF_WARM_START,
        ITERATIONS
    }

    private final Search search;
    private final Strategy strategy;
    private final Budget budget;
    private final Kernels kernels;
    private final Stagnation stagnation;
    private Runnable afterIteration = SILENT;
    private Phase phase = Phase.FIRST_POPULATION;
    private int proposed;
    private @Nullable StopReason stopReason;

    public SearchLoop(Search search, Strategy strategy, Stagnation stagnation) {
        this.search = search;
        this.strategy = strategy;
        this.stagnation = stagnation;
        budget = search.budget();
        kernels = search.kernels();
    }

    /** Starts a search of at most {@code nanos}, and returns how many trials to evaluate: at least one. */
    public int begin(long seed, long nanos, Runnable afterIteration) {
        this.afterIteration = afterIteration;
        stopReason = null;
        budget.start(nanos);
        stagnation.reset();
        search.reset(seed);
        kernels.begin(0);
        phase = Phase.FIRST_POPULATION;
        proposed = search.placePopulation(strategy.reset());
        return handOver(keepAffordable(budget.affordable(proposed)));
    }

    /** Goes on once the trials are evaluated, and returns how many to evaluate next, or 0 if the search has ended. */
    public int resume() {
        if (kernels.isChoosing()) {
            kernels.end(proposed);
            kernels.begin(budget.nanosLeft());
        }
        int trials = 0;
        while (trials == 0) {
            search.offer(proposed);
            proposed = advance();
            if (stopReason != null) {
                return handOver(0);
            }
            trials = keepAffordable(budget.isInterrupted() ? 0 : budget.affordable(proposed));
        }
        return handOver(trials);
    }

    /** What ended the search, or null if it has not ended. */
    public @Nullable StopReason stopReason() {
        return stopReason;
    }

    /** The time of a caller's own function says nothing of the kernels. */
    private int handOver(int trials) {
        if (trials == 0 || !kernels.areEvaluating()) {
            kernels.end(trials);
        }
        return trials;
    }

    private int keepAffordable(int trials) {
        search.points().setHopeless(trials, proposed);
        return trials;
    }

    /** Hands the evaluated trials to whoever proposed them, and returns the number of new ones. */
    private int advance() {
        if (phase == Phase.ITERATIONS) {
            strategy.accept(proposed);
            return nextTrials();
        }
        if (phase == Phase.FIRST_POPULATION) {
            search.adoptPopulation();
            phase = Phase.REST_OF_WARM_START;
        }
        int rest = search.placeRestOfWarmStart();
        if (rest > 0) {
            return rest;
        }
        phase = Phase.ITERATIONS;
        strategy.start();
        return endsHere() ? 0 : nextTrials();
    }

    private int nextTrials() {
        while (true) {
            int trials = strategy.propose();
            if (trials != Strategy.END_OF_ITERATION) {
                return trials;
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

package org.cqmohho.internal.siting;

import java.time.Duration;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.search.Budget;

/**
 * The limits that the user gave a search; {@link #NONE} for each that was not given.
 *
 * @param evaluations hawks turned into plans
 * @param iterations of the algorithm, not counting its start
 * @param nanos on the clock
 */
public record SiteSearchLimits(long evaluations, long iterations, long nanos) {
    public static final long NONE = Budget.UNLIMITED;

    static SiteSearchLimits of(SolverSettings settings) {
        return new SiteSearchLimits(
                settings.evaluations().orElse(NONE),
                settings.iterations().orElse(NONE),
                settings.timeLimit().map(Duration::toNanos).orElse(NONE));
    }

    /** Whether the user gave none, so that the default budget and the stagnation stop apply. */
    public boolean isDefault() {
        return evaluations == NONE && iterations == NONE && nanos == NONE;
    }

    /** The default budget. An evaluation also takes longer in a larger case, so this grows slowly, and then no more. */
    public static long defaultEvaluations(int centers) {
        return 500 + 10 * Math.round(3 * Math.sqrt(Math.min(centers, 1000)));
    }
}

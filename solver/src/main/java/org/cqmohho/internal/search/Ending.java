package org.cqmohho.internal.search;

/** The rule that ended a search. */
public enum Ending {
    EVALUATIONS,
    ITERATIONS,
    TIME_LIMIT,
    STAGNATION,
    CANCELLED
}

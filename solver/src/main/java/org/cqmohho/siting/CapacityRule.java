package org.cqmohho.siting;

import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;

/** How a fuzzy load must fit a fuzzy capacity. Thread-safe. */
public enum CapacityRule {
    /** Low fits low, likely fits likely and high fits high: the paper's rule, eq. 25-27. */
    VERTEX,
    /** The high load fits the low capacity, so that the plan holds whatever comes. */
    WORST_CASE;

    private static final CapacityRows BY_VERTEX = new CapacityRows(VERTEX, Question.paper());
    private static final CapacityRows AT_WORST = new CapacityRows(WORST_CASE, Question.paper());

    /** Returns by how much the load overflows at its worst vertex, or 0 if it fits. */
    public double overflow(Fuzzy load, Fuzzy capacity) {
        return (this == VERTEX ? BY_VERTEX : AT_WORST).overflow(load, capacity);
    }
}

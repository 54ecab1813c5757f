package org.cqmohho.tune;

/**
 * A point to measure. Nobody may change its array, and it is then thread-safe; it allocates nothing.
 *
 * @param number its place in the run, from 1; 0 for a point that was known before
 * @param x the values, laid out as the problem's function takes them. NaN stands for a variable that is left out
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trial(long number, Stage stage, double[] x) {
    /** Why a point is measured. Immutable and thread-safe. */
    public enum Stage {
        /** To find good points. An exact problem has no other stage. */
        SEARCH,
        /** To choose among the finalists. */
        SELECTION,
        /** To estimate a point that has been chosen, or the default. No choice rests on it. */
        CONFIRMATION
    }
}

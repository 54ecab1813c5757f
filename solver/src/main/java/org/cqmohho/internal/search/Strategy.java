package org.cqmohho.internal.search;

import java.util.function.DoubleSupplier;

/**
 * An algorithm, working on the rows of one {@link Search}. It never evaluates: it proposes trials, and {@link
 * SearchLoop} has them evaluated and hands them back. A search that is interrupted ends without another call. It allocates only when constructed.
 */
public interface Strategy {
    /** What {@link #propose} returns once an iteration has no more trials. */
    int END_OF_ITERATION = -1;

    /** Forgets any earlier solve, and returns the numbers from 0 to 1 that place the first population. */
    DoubleSupplier reset();

    /** Sees each evaluated batch of the start while it is in the trial rows. There may be many, of any size. */
    default void observeStart(int trials) {}

    /** Takes over the first population, which has been evaluated. */
    void start();

    /** Writes the next trials into the rows from 0, and returns their number, or {@link #END_OF_ITERATION}. */
    int propose();

    /**
     * Learns from the trials last proposed. Each has been offered to the archive; any that the budget did not reach is
     * hopeless.
     */
    void accept(int trials);

    /** How many numbers {@link #exportMemory} writes. */
    default int memoryLength() {
        return 0;
    }

    /** Writes what the search has learnt so far. A later solve finds it in {@link WarmStart#memory()}. */
    default void exportMemory(double[] into) {}
}

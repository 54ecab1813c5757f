package org.cqmohho.internal.siting.master;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/** The nodes that wait, least bound first. Allocates only when constructed. */
final class NodeQueue {
    private static final int MOST_WORDS = 1 << 17;

    private final int width;
    private final long[] words;
    private final double[] bounds;
    private final int[] branched;
    private final double[] changes;
    private final IntHeapPriorityQueue heap;
    private final int[] spare;

    /** The slots below this have been used. */
    private int used;

    private int spareCount;

    NodeQueue(Choices sample) {
        width = sample.words.length;
        bounds = new double[MOST_WORDS / Math.max(4, width)];
        words = new long[width * bounds.length];
        branched = new int[bounds.length];
        changes = new double[bounds.length];
        spare = new int[bounds.length];
        heap = new IntHeapPriorityQueue(
                bounds.length, (first, second) -> Double.compare(bounds[first], bounds[second]));
    }

    void clear() {
        heap.clear();
        used = 0;
        spareCount = 0;
    }

    /** Returns whether there was room. */
    boolean add(Choices choices, double bound) {
        if (heap.size() == bounds.length) {
            return false;
        }
        int slot = spareCount > 0 ? spare[--spareCount] : used++;
        System.arraycopy(choices.words, 0, words, width * slot, width);
        bounds[slot] = bound;
        branched[slot] = choices.branched;
        changes[slot] = choices.change;
        heap.enqueue(slot);
        return true;
    }

    /** Infinite while none waits. */
    double leastBound() {
        return heap.isEmpty() ? Double.POSITIVE_INFINITY : bounds[heap.firstInt()];
    }

    /** Takes out the node of the {@link #leastBound}. */
    void take(Choices choices) {
        int slot = heap.dequeueInt();
        System.arraycopy(words, width * slot, choices.words, 0, width);
        choices.branched = branched[slot];
        choices.change = changes[slot];
        spare[spareCount++] = slot;
    }
}

package org.cqmohho.internal.space;

import java.util.Arrays;

/**
 * A set of well-mixed 48-bit keys that is emptied in constant time, as no library's is: each slot carries the
 * generation in which it was written, and a slot of an older one is free. Allocates only when constructed.
 */
final class KeySet {
    /** A key is given in the bits above these, which are ignored. */
    static final int GENERATION_BITS = 16;

    private static final long GENERATION = (1L << GENERATION_BITS) - 1;

    private final long[] slots;
    private final int shift;
    private long generation = 1;
    private int size;

    @SuppressWarnings("UnusedVariable") // Written so that the reads of a prefetch are not dead code.
    private long sink;

    /** Makes room for so many keys, with a quarter of the slots to spare. */
    KeySet(int capacity) {
        slots = new long[2 * Integer.highestOneBit(capacity + capacity / 3 + 1)];
        shift = Long.numberOfLeadingZeros(slots.length - 1);
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
        if (++generation > GENERATION) {
            Arrays.fill(slots, 0);
            generation = 1;
        }
    }

    boolean contains(long key) {
        return isTaken(slotOf(key));
    }

    /** Reads the slots of these keys into the cache. Nothing here waits for a read, so the misses overlap. */
    void prefetch(long[] keys, int count) {
        long read = 0;
        for (int at = 0; at < count; at++) {
            read ^= slots[(int) (keys[at] >>> shift)];
        }
        sink = read;
    }

    /** Returns whether the key is new. */
    boolean add(long key) {
        int slot = slotOf(key);
        if (isTaken(slot)) {
            return false;
        }
        slots[slot] = entry(key);
        size++;
        return true;
    }

    void remove(long key) {
        int slot = slotOf(key);
        if (!isTaken(slot)) {
            return;
        }
        slots[slot] = 0;
        size--;
        // The keys that follow may have passed over that slot, and would no longer be found.
        for (int later = next(slot); isTaken(later); later = next(later)) {
            long entry = slots[later];
            slots[later] = 0;
            slots[slotOf(entry)] = entry;
        }
    }

    /** The slot that holds a key, or the free one that would. */
    private int slotOf(long key) {
        long entry = entry(key);
        int slot = (int) (entry >>> shift);
        while (slots[slot] != entry && isTaken(slot)) {
            slot = next(slot);
        }
        return slot;
    }

    private long entry(long key) {
        return (key & ~GENERATION) | generation;
    }

    private boolean isTaken(int slot) {
        return (slots[slot] & GENERATION) == generation;
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}

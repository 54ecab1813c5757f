package org.cqmohho.internal.pareto;

import java.util.Arrays;

/**
 * Knows which of some numbered values is the least. Unlike a heap, a tournament tree is updated without a branch that
 * depends on the values. Allocates only when constructed. Not thread-safe.
 */
final class Tournament {
    static final int ABSENT = Integer.MAX_VALUE;

    /** Each node holds a value above its number. The root is node 1, and the leaves are the second half. */
    private final long[] nodes;

    Tournament(int count) {
        nodes = new long[4 * Integer.highestOneBit(Math.max(1, count - 1))];
        clear();
    }

    void clear() {
        Arrays.fill(nodes, (long) ABSENT << Integer.SIZE);
    }

    /** The value must not be negative. */
    void set(int number, int value) {
        int node = nodes.length / 2 + number;
        long winner = (long) value << Integer.SIZE | number;
        nodes[node] = winner;
        for (; node > 1; node >>= 1) {
            long lead = nodes[node ^ 1] - winner;
            winner += lead & (lead >> 63);
            nodes[node >> 1] = winner;
        }
    }

    int value(int number) {
        return (int) (nodes[nodes.length / 2 + number] >> Integer.SIZE);
    }

    int leastValue() {
        return (int) (nodes[1] >> Integer.SIZE);
    }

    /** The number of the least value, unless all are absent. */
    int least() {
        return (int) nodes[1];
    }
}

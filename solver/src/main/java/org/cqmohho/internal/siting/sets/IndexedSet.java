package org.cqmohho.internal.siting.sets;

/** A set of small numbers that adds, removes and draws a member in constant time. Allocates only when constructed. */
final class IndexedSet {
    private final int[] members;
    private final int[] positions;
    private int size;

    IndexedSet(int limit) {
        members = new int[limit];
        positions = new int[limit];
    }

    void clear() {
        size = 0;
    }

    boolean has(int number) {
        return positions[number] < size && members[positions[number]] == number;
    }

    void add(int number) {
        if (!has(number)) {
            positions[number] = size;
            members[size++] = number;
        }
    }

    /** It must be a member. */
    void remove(int number) {
        int last = members[--size];
        members[positions[number]] = last;
        positions[last] = positions[number];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }
}

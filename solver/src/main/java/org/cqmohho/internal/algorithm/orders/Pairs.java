package org.cqmohho.internal.algorithm.orders;

/** The pairs of which an objective of a permutation may be a sum, as a tour's length is of its legs. */
public enum Pairs {
    /** Two items that stand side by side, in either order: distances. */
    NEIGHBOURS,
    /** An item and the next: one-way distances, and set-up times. */
    SUCCESSORS,
    /** An item and its place: the costs of an assignment. */
    PLACES;

    /** The most pairs that an edit breaks, and so makes. */
    static final int MOST = 3;

    /** Whether an edit changes only a few of these pairs. */
    boolean follows(Edit.Kind kind) {
        return switch (this) {
            case NEIGHBOURS -> kind != Edit.Kind.SWAP;
            case SUCCESSORS -> kind == Edit.Kind.INSERTION;
            case PLACES -> kind == Edit.Kind.SWAP;
        };
    }

    /**
     * Writes the numbers of the {@link #MOST} pairs that an edit makes, and then of those that it breaks. A pair is
     * numbered {@code one * (size + 1) + other}, and one that is not needed is the item {@code size} with itself.
     *
     * @param ring what comes before the first place, then the items in order, then what comes after the last
     */
    void list(Edit edit, int[] ring, int size, int[] into, int at) {
        int before = ring[edit.from];
        int first = ring[edit.from + 1];
        int last = ring[edit.to];
        int after = ring[edit.to + 1];
        into[at + 2] = number(size, size, size);
        into[at + 5] = into[at + 2];
        if (this == PLACES) {
            into[at] = number(last, edit.from, size);
            into[at + 1] = number(first, edit.to - 1, size);
            into[at + 3] = number(first, edit.from, size);
            into[at + 4] = number(last, edit.to - 1, size);
            return;
        }
        into[at + 3] = number(before, first, size);
        into[at + 4] = number(last, after, size);
        if (edit.kind == Edit.Kind.REVERSAL) {
            into[at] = number(before, last, size);
            into[at + 1] = number(first, after, size);
        } else {
            into[at] = number(before, ring[edit.middle + 1], size);
            into[at + 1] = number(ring[edit.middle], after, size);
            into[at + 2] = number(last, first, size);
            into[at + 5] = number(ring[edit.middle], ring[edit.middle + 1], size);
        }
    }

    private int number(int one, int other, int size) {
        return this == NEIGHBOURS ? Math.min(one, other) * (size + 1) + Math.max(one, other) : one * (size + 1) + other;
    }
}

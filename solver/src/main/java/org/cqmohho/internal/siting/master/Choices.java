package org.cqmohho.internal.siting.master;

import org.cqmohho.internal.siting.model.OpenSet;

/** The centers that a node of the search tree has opened and closed, as bits. Allocates only when constructed. */
final class Choices {
    /** The words of the opened centers, and then those of the closed ones. */
    final long[] words;

    private final int centers;
    private final int half;

    Choices(int centers) {
        this.centers = centers;
        half = (centers + Long.SIZE - 1) / Long.SIZE;
        words = new long[2 * half];
    }

    boolean isOpened(int center) {
        return (words[center / Long.SIZE] & 1L << center) != 0;
    }

    boolean isClosed(int center) {
        return (words[half + center / Long.SIZE] & 1L << center) != 0;
    }

    boolean isFree(int center) {
        return !isOpened(center) && !isClosed(center);
    }

    void choose(int center, boolean open) {
        free(center);
        words[(open ? 0 : half) + center / Long.SIZE] |= 1L << center;
    }

    void free(int center) {
        words[center / Long.SIZE] &= ~(1L << center);
        words[half + center / Long.SIZE] &= ~(1L << center);
    }

    /** The first center that is neither opened nor closed, or {@link OpenSet#NONE}. */
    int firstFree() {
        for (int center = 0; center < centers; center++) {
            if (isFree(center)) {
                return center;
            }
        }
        return OpenSet.NONE;
    }
}

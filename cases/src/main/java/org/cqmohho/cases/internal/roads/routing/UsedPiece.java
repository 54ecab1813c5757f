package org.cqmohho.cases.internal.roads.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** A piece of road on a plan's routes, in one direction or both, and what is known of the harm in losing it. */
final class UsedPiece {
    final int piece;
    /** The ends in the direction of its first trip. */
    final int tail;

    final int head;
    /** The positions of the trips that pass, in rising order. */
    final IntList trips = new IntArrayList();

    boolean usedBothWays;
    /** The sum of the trips' weights. */
    double weight;

    /** Whether the figures below are the harm itself. Until then, {@code delay} is a bound from above. */
    boolean exact;
    /** The weight of the trips that would have no route. */
    double cutOff;
    /** The added seconds of the others, each times its weight. */
    double delay = Double.POSITIVE_INFINITY;
    /** By position in {@link #trips}; infinite for one that is cut off. */
    double[] addedSeconds = {};

    UsedPiece(int piece, int tail, int head) {
        this.piece = piece;
        this.tail = tail;
        this.head = head;
    }
}

package org.cqmohho.internal.siting.sets;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.OpenSet;

/**
 * How often each open set came up under one weighting, and its bound. A set may push out another, which costs only a
 * repeat. Allocates only when constructed.
 */
public final class SetMemory {
    private final long[] hashes;
    private final int[] visits;
    private final float[] bounds;
    private long context;

    /** Makes room for two to this power of sets. */
    public SetMemory(int bits) {
        hashes = new long[1 << bits];
        visits = new int[hashes.length];
        bounds = new float[hashes.length];
    }

    /** Turns to the weighting with this hash. Each has sets of its own. */
    public void turnTo(long weighting) {
        context = weighting;
    }

    public void clear() {
        Arrays.fill(visits, 0);
    }

    /** Whether an earlier pricing showed that this set cannot get below the cutoff. */
    public boolean rulesOut(OpenSet open, double cutoff) {
        return knows(open) && bounds[index(open)] >= cutoff;
    }

    /** Counts a visit, and returns how many there have been. */
    public int visit(OpenSet open) {
        int index = index(open);
        if (!knows(open)) {
            hashes[index] = open.hash() ^ context;
            visits[index] = 0;
            bounds[index] = 0;
        }
        return ++visits[index];
    }

    /** Notes the bound of the set last visited. */
    public void noteBound(OpenSet open, double bound) {
        bounds[index(open)] = (float) bound;
    }

    private boolean knows(OpenSet open) {
        return visits[index(open)] > 0 && hashes[index(open)] == (open.hash() ^ context);
    }

    private int index(OpenSet open) {
        return (int) (open.hash() ^ context) & (hashes.length - 1);
    }
}

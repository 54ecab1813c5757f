package org.cqmohho.internal.siting.model;

import java.util.function.BooleanSupplier;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * What one thread is working on: a weighting and its blended costs, a random stream, and the work done.
 *
 * <p>Work is counted, not timed, so that sharing it out keeps a run reproducible. A unit is roughly a nanosecond.
 * Allocates only when constructed.
 */
public final class Subproblem {
    /** The work between two looks at the clock. */
    private static final long WORK_PER_LOOK = 5_000;

    private final Network network;
    private final BooleanSupplier halt;
    private final RandomStream random = new RandomStream();
    private final float[] costs;
    private Weighting weighting;
    private long work;
    private long nextLook;
    private boolean halted;

    public Subproblem(Network network, BooleanSupplier halt) {
        this.network = network;
        this.halt = halt;
        costs = new float[network.blocks().count() * SitingTiles.WIDTH];
        weighting = new Weighting(network);
    }

    public void begin(Weighting weighting, long seed) {
        this.weighting = weighting;
        weighting.blendInto(costs);
        random.seed(seed);
        work = 4L * network.blocks().count();
        nextLook = 0;
        halted = false;
    }

    public Network network() {
        return network;
    }

    public Weighting weighting() {
        return weighting;
    }

    /** The blended cost of each slot. Only {@link #begin} writes it. */
    public float[] costs() {
        return costs;
    }

    public RandomStream random() {
        return random;
    }

    public void spend(long units) {
        work += units;
    }

    public long work() {
        return work;
    }

    /** Whether the solve is out of time or cancelled. Cheap enough for every loop. */
    public boolean isHalted() {
        if (work >= nextLook && !halted) {
            nextLook = work + WORK_PER_LOOK;
            halted = halt.getAsBoolean();
        }
        return halted;
    }
}

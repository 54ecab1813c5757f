package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * What one thread is working on: an aim and its blended costs, a random stream, and the work done.
 *
 * <p>Work is counted, not timed, so that sharing it out keeps a run reproducible. A unit is roughly a nanosecond.
 * Allocates only when constructed.
 */
public final class Subproblem {
    /** The work between two looks at the clock. */
    private static final long WORK_PER_LOOK = 5_000;

    private static final int NOISE_BITS = 8;

    private final Network network;
    private final BooleanSupplier halt;
    private final RandomStream random = new RandomStream();
    private final Blend blend;
    private final float[] costs;

    /** Evenly spaced quantiles of the exponential distribution: the Metropolis rule without a logarithm. */
    private final double[] noise = new double[1 << NOISE_BITS];

    private Scalarization aim;
    private boolean written;
    private long work;
    private long nextLook;
    private boolean halted;

    public Subproblem(Network network, BooleanSupplier halt) {
        this.network = network;
        this.halt = halt;
        costs = new float[network.blocks().count() * SitingTiles.WIDTH];
        blend = new Blend(network);
        aim = new Scalarization(network);
        Arrays.setAll(noise, index -> -StrictMath.log((index + 0.5) / noise.length));
    }

    public void begin(Scalarization newAim, long seed) {
        random.seed(seed);
        work = 0;
        nextLook = 0;
        halted = false;
        turnTo(newAim);
    }

    /** Goes on with another aim, or a changed one. The work counts even where the last task left the same costs. */
    public void turnTo(Scalarization newAim) {
        aim = newAim;
        if (blend.set(aim, aim.capPrices(), aim.sumCaps()) || !written) {
            blend.write(costs, 0, costs.length);
            written = true;
        }
        work += (long) blend.blockWork() * network.blocks().count();
    }

    /** Puts other prices on the aim's capped sums. */
    public void reprice(double[] capPrices) {
        if (blend.set(aim, capPrices, aim.sumCaps())) {
            blend.write(costs, 0, costs.length);
            work += (long) blend.blockWork() * network.blocks().count();
        }
    }

    public Network network() {
        return network;
    }

    public Scalarization aim() {
        return aim;
    }

    /** What {@link #costs} are a blend of. */
    public Blend blend() {
        return blend;
    }

    /** The blended cost of each slot. Only this class writes it. */
    public float[] costs() {
        return costs;
    }

    public RandomStream random() {
        return random;
    }

    /** Draws how far uphill a move may go at a temperature of 1. */
    public double thermalNoise() {
        return noise[(int) (random.nextLong() >>> (Long.SIZE - NOISE_BITS))];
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

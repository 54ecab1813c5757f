package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.simd.siting.SitingKernels;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * What one thread is working on: a scalarization and its blended costs, a random stream, and the work done.
 *
 * <p>Work is counted, not timed, so that sharing it out keeps a run reproducible. A unit is roughly a nanosecond.
 * Allocates only when constructed.
 */
public final class Subproblem {
    /** The work between two looks at the clock. */
    private static final long WORK_PER_LOOK = 5_000;

    /** The work that the kernels' twins are compared by, while it is open which is faster. */
    private static final long WORK_PER_STRETCH = 100_000;

    private static final int NOISE_BITS = 8;

    private final FlatModel model;
    private final LongSupplier nanosLeft;
    private final Kernels chooser;
    private final Twins<SitingKernels> kernels;
    private final RandomStream random = new RandomStream();
    private final Lagrangian lagrangian;
    private final float[] costs;

    /** Evenly spaced quantiles of the exponential distribution: the Metropolis rule without a logarithm. */
    private final double[] noise = new double[1 << NOISE_BITS];

    private Scalarization scalarization;
    private boolean written;
    private long work;
    private long nextLook;
    private long stretchStart = -1;
    private boolean halted;

    /** The solve is halted once {@code nanosLeft} is not above 0. */
    public Subproblem(FlatModel model, Kernels chooser, LongSupplier nanosLeft) {
        this.model = model;
        this.chooser = chooser;
        this.nanosLeft = nanosLeft;
        kernels = chooser.twins(SitingKernels.of(false, model.tiles()), () -> SitingKernels.of(true, model.tiles()));
        costs = new float[model.blocks().count() * SitingTiles.WIDTH];
        lagrangian = new Lagrangian(model);
        scalarization = new Scalarization(model);
        Arrays.setAll(noise, index -> -StrictMath.log((index + 0.5) / noise.length));
    }

    /** Another for the same thread, on another model. Its work and its clock are the caller's to look after. */
    public Subproblem sibling(FlatModel other) {
        return new Subproblem(other, chooser, nanosLeft);
    }

    public void begin(Scalarization next, long seed) {
        end();
        random.seed(seed);
        work = 0;
        nextLook = 0;
        halted = false;
        turnTo(next);
    }

    /** Ends a task. */
    public void end() {
        if (stretchStart >= 0) {
            chooser.end(work - stretchStart);
            stretchStart = -1;
        }
    }

    /** Goes on with another scalarization, or a changed one. The work counts even where the last task left the same costs. */
    public void turnTo(Scalarization next) {
        scalarization = next;
        if (lagrangian.set(scalarization, scalarization.capPrices(), scalarization.sumCaps()) || !written) {
            lagrangian.write(costs, 0, costs.length);
            written = true;
        }
        work += (long) lagrangian.blockWork() * model.blocks().count();
    }

    /** Puts other prices on the scalarization's capped sums. */
    public void reprice(double[] capPrices) {
        if (lagrangian.set(scalarization, capPrices, scalarization.sumCaps())) {
            lagrangian.write(costs, 0, costs.length);
            work += (long) lagrangian.blockWork() * model.blocks().count();
        }
    }

    public FlatModel model() {
        return model;
    }

    /** Ask at each use, since the twin that runs may change. */
    public SitingKernels kernels() {
        return kernels.get();
    }

    public Scalarization scalarization() {
        return scalarization;
    }

    /** The Lagrangian that {@link #costs} come from. */
    public Lagrangian lagrangian() {
        return lagrangian;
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
            long left = nanosLeft.getAsLong();
            halted = left <= 0;
            if (chooser.isChoosing() && (stretchStart < 0 || work - stretchStart >= WORK_PER_STRETCH)) {
                end();
                chooser.begin(left);
                stretchStart = work;
            }
        }
        return halted;
    }
}

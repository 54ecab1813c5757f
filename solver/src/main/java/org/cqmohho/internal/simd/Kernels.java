package org.cqmohho.internal.simd;

/** The one place that chooses between the twins of the hot loops. Immutable and thread-safe. */
public final class Kernels {
    /** Sums that any thread may use, on a point without padding too. */
    public static final SumKernels SCALAR_SUMS = new ScalarSumKernels();

    private final boolean vector;

    private Kernels(boolean vector) {
        this.vector = vector;
    }

    public static Kernels scalar() {
        return new Kernels(false);
    }

    /** Needs {@link VectorSupport#isPresent()}. */
    public static Kernels vector() {
        return new Kernels(true);
    }

    public boolean isVector() {
        return vector;
    }

    public ParetoKernels pareto() {
        return vector ? VectorParetoKernels.create() : new ScalarParetoKernels();
    }

    public NoiseKernels noise() {
        return vector ? VectorNoiseKernels.create() : new ScalarNoiseKernels();
    }

    /** Sums for one thread. */
    public SumKernels sums() {
        return vector ? VectorSumKernels.create() : SCALAR_SUMS;
    }

    /** The moves on the rows of {@code x}, which lie {@link Box#stride()} apart. */
    public MoveKernels moves(double[] x, Box box) {
        return vector ? VectorMoveKernels.create(x, box) : new ScalarMoveKernels(x, box);
    }
}

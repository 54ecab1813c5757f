package org.cqmohho.internal.simd;

import org.cqmohho.internal.random.RandomStream;

/** The distributions that moves draw from, all fed by one stream. Allocates only when constructed. Not thread-safe. */
public final class Noise {
    private final Twins<NoiseKernels> kernels;
    private final RandomStream random = new RandomStream();
    private final double[] scratch;
    private final Draws uniform;
    private final Draws laplace;
    private final Draws levy;
    private final Draws rareLaplace;
    private final Draws rareLevy;
    private final Draws crossover;
    private double crossoverExponent = 1;

    /** Makes noise for rows of this stride. */
    public Noise(Kernels choice, int stride) {
        kernels = choice.noise(stride);
        scratch = new double[Draws.lengthFor(stride)];
        uniform = new Draws(2 * stride, this::fillUniform);
        laplace = new Draws(stride, values -> fillLaplace(kernels.get(), values));
        levy = new Draws(stride, values -> fillLevy(kernels.get(), values));
        NoiseKernels scalar = new ScalarNoiseKernels();
        rareLaplace = new Draws(stride, values -> fillLaplace(scalar, values));
        rareLevy = new Draws(stride, values -> fillLevy(scalar, values));
        crossover = new Draws(stride, this::fillCrossover);
    }

    public void seed(long seed) {
        random.seed(seed);
        uniform.discard();
        laplace.discard();
        levy.discard();
        rareLaplace.discard();
        rareLevy.discard();
        crossover.discard();
    }

    /** Uniform in (0, 1). */
    public Draws uniform() {
        return uniform;
    }

    /** {@code ln(1/u)} with a random sign: where a particle in a delta well of unit width is observed. */
    public Draws laplace() {
        return laplace;
    }

    /** Levy steps by Mantegna's method, with beta = 1.5 and a scale of 1. */
    public Draws levy() {
        return levy;
    }

    /**
     * Levy steps for a move that takes few, from the scalar twin. The JIT would need hundreds of solves to get round to
     * the vector one, which until then is slow and allocates.
     */
    public Draws rareLevy() {
        return rareLevy;
    }

    /** As {@link #laplace()}, for a move that takes few, for the reason of {@link #rareLevy()}. */
    public Draws rareLaplace() {
        return rareLaplace;
    }

    /**
     * The shares of the way from one parent to the other that simulated binary crossover moves a variable. A noise has
     * one distribution index: the last given.
     */
    public Draws crossover(double index) {
        crossoverExponent = 1 / (index + 1);
        return crossover;
    }

    private void fillUniform(double[] values) {
        kernels.get().uniform(random.nextLong(), values);
    }

    private void fillLaplace(NoiseKernels twin, double[] values) {
        twin.uniform(random.nextLong(), values);
        twin.toLaplace(values);
    }

    private void fillLevy(NoiseKernels twin, double[] values) {
        fillLaplace(twin, values);
        twin.uniform(random.nextLong(), scratch);
        twin.toSine(scratch);
        twin.toLevy(values, scratch);
    }

    private void fillCrossover(double[] values) {
        fillLaplace(kernels.get(), values);
        fillUniform(scratch);
        kernels.get().toCrossover(values, crossoverExponent, scratch);
    }
}

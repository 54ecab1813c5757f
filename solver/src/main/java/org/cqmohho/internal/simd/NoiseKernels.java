package org.cqmohho.internal.simd;

/**
 * Fills arrays with random numbers, and turns one distribution into another in place. A number depends on the key and
 * its place alone, never on a lane.
 *
 * <p>Lengths are multiples of {@link Box#BLOCK}. Both twins give the same bits and allocate nothing. Not thread-safe.
 */
public interface NoiseKernels {
    /** Uniform in (0, 1), and never exactly a half. */
    void uniform(long key, double[] values);

    /** Turns uniform u into {@code ln(1 / |2u - 1|)} with the sign of {@code 2u - 1}. */
    void toLaplace(double[] values);

    /** Turns uniform u into {@code sin(u * pi / 2)}. */
    void toSine(double[] values);

    /**
     * Turns Laplace numbers into Mantegna's {@code sigma * u / |v|^(2/3)}. The normal pair is Box and Muller's: its
     * radius is {@code sqrt(2 * |value|)}, v is the radius times the sine, and u takes the sign of the value.
     */
    void toLevy(double[] values, double[] sines);

    /**
     * Turns Laplace numbers into the shares of simulated binary crossover, whose spread factor is
     * {@code beta = exp(value * exponent)}: 0 where the choice is below 0.5, {@code (1 - beta) / 2} where it is below
     * 0.75, and else {@code (1 + beta) / 2}, which swaps the children.
     */
    void toCrossover(double[] values, double exponent, double[] choices);
}

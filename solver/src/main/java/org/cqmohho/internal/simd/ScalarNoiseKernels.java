package org.cqmohho.internal.simd;

import org.cqmohho.internal.random.RandomStream;

/** The plain twin of {@link VectorNoiseKernels}. */
final class ScalarNoiseKernels implements NoiseKernels {
    /** Taken from a number in [1, 2), this leaves one in (0, 1) exactly. */
    static final double ALMOST_ONE = 1 - 0x1p-53;

    /** Mantegna's sigma for beta = 1.5. */
    static final double LEVY_SIGMA = 0.6965745025576968;

    @Override
    public void uniform(long key, double[] values) {
        for (int at = 0; at < values.length; at++) {
            long bits = RandomStream.hash(key + at * RandomStream.GAMMA);
            values[at] = Double.longBitsToDouble(bits >>> 12 | Polynomials.ONE_BITS) - ALMOST_ONE;
        }
    }

    @Override
    public void toLaplace(double[] values) {
        for (int at = 0; at < values.length; at++) {
            double signed = values[at] * 2 - 1;
            values[at] = Math.copySign(Polynomials.log(Math.abs(signed)), signed);
        }
    }

    @Override
    public void toSine(double[] values) {
        for (int at = 0; at < values.length; at++) {
            values[at] = Polynomials.sine(values[at] * (Math.PI / 2));
        }
    }

    @Override
    public void toLevy(double[] values, double[] sines) {
        for (int at = 0; at < values.length; at++) {
            double square = sines[at] * sines[at];
            double radius = Math.sqrt(Math.abs(values[at]) * 2);
            double size = Math.sqrt(Math.abs(square - 1)) * LEVY_SIGMA * Polynomials.inverseCubeRoot(square / radius);
            values[at] = Math.copySign(size, values[at]);
        }
    }

    @Override
    public void toCrossover(double[] values, double exponent, double[] choices) {
        for (int at = 0; at < values.length; at++) {
            double half = Math.copySign(Polynomials.exp(values[at] * exponent) * 0.5, choices[at] - 0.75);
            values[at] = choices[at] < 0.5 ? 0 : half + 0.5;
        }
    }
}

package org.cqmohho.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cqmohho.internal.simd.Lanes.DOUBLES;
import static org.cqmohho.internal.simd.Lanes.LANES;
import static org.cqmohho.internal.simd.Lanes.LONGS;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.cqmohho.internal.random.RandomStream;

/**
 * The vector twin of {@link ScalarNoiseKernels}, with the steps of {@link Polynomials} written out. A product starts from 1
 * where its first factor crosses an iteration, for the reason given in {@link VectorParetoKernels}.
 *
 * <p>Each loop is a {@link Pass} of its own. C2 loses track of vectors' classes, and allocates them, beyond some fifty
 * operations in one compilation, inlined ones included. It inlines nothing at a call that reaches many targets.
 */
final class VectorNoiseKernels implements NoiseKernels {
    private interface Pass {
        void run(double[] values, double[] others);
    }

    private final long[] laneOffsets = new long[LANES];
    private final Pass uniform = (values, unused) -> fillUniform(values);
    private final Pass exponents = this::extractExponents;
    private final Pass ratios = this::extractRatios;
    private final Pass logarithms = this::sumLogarithms;
    private final Pass sine = (values, unused) -> takeSines(values);
    private final Pass levy = this::combineToLevy;
    private final Pass crossover = this::combineToCrossover;

    // What the passes of one call share.
    private final double[] wholeParts;
    private final double[] fractions;
    private long key;
    private double exponent;

    private VectorNoiseKernels(int longest) {
        wholeParts = new double[longest];
        fractions = new double[longest];
        Arrays.setAll(laneOffsets, lane -> lane * RandomStream.GAMMA);
    }

    static NoiseKernels create(int longest) {
        return new VectorNoiseKernels(longest);
    }

    @Override
    public void uniform(long key, double[] values) {
        this.key = key;
        run(uniform, values, values);
    }

    @Override
    public void toLaplace(double[] values) {
        run(exponents, values, wholeParts);
        run(ratios, values, fractions);
        run(logarithms, values, fractions);
    }

    @Override
    public void toSine(double[] values) {
        run(sine, values, values);
    }

    @Override
    public void toLevy(double[] values, double[] sines) {
        run(levy, values, sines);
    }

    @Override
    public void toCrossover(double[] values, double exponent, double[] choices) {
        this.exponent = exponent;
        run(crossover, values, choices);
    }

    private static void run(Pass pass, double[] values, double[] others) {
        pass.run(values, others);
    }

    private void fillUniform(double[] values) {
        for (int at = 0; at < values.length; at += LANES) {
            LongVector bits = LongVector.fromArray(LONGS, laneOffsets, 0).add(key + at * RandomStream.GAMMA);
            bits = bits.lanewise(XOR, bits.lanewise(LSHR, 30)).mul(RandomStream.FIRST_MULTIPLIER);
            bits = bits.lanewise(XOR, bits.lanewise(LSHR, 27)).mul(RandomStream.SECOND_MULTIPLIER);
            bits = bits.lanewise(XOR, bits.lanewise(LSHR, 31));
            DoubleVector oneToTwo =
                    bits.lanewise(LSHR, 12).or(Polynomials.ONE_BITS).reinterpretAsDoubles();
            oneToTwo.sub(ScalarNoiseKernels.ALMOST_ONE).intoArray(values, at);
        }
    }

    private void extractExponents(double[] values, double[] into) {
        for (int at = 0; at < values.length; at += LANES) {
            fromArray(DOUBLES, values, at)
                    .mul(2.0)
                    .sub(1.0)
                    .abs()
                    .reinterpretAsLongs()
                    .add(Polynomials.ONE_BITS - Polynomials.ROOT_HALF_BITS)
                    .lanewise(LSHR, 52)
                    .or(Polynomials.TWO_TO_52_BITS)
                    .reinterpretAsDoubles()
                    .sub(Polynomials.EXPONENT_OFFSET)
                    .mul(Polynomials.LN2)
                    .intoArray(into, at);
        }
    }

    private void extractRatios(double[] values, double[] into) {
        for (int at = 0; at < values.length; at += LANES) {
            DoubleVector mantissa = fromArray(DOUBLES, values, at)
                    .mul(2.0)
                    .sub(1.0)
                    .reinterpretAsLongs()
                    .add(Polynomials.ONE_BITS - Polynomials.ROOT_HALF_BITS)
                    .and(Polynomials.MANTISSA)
                    .add(Polynomials.ROOT_HALF_BITS)
                    .reinterpretAsDoubles();
            mantissa.sub(1.0).div(mantissa.add(1.0)).intoArray(into, at);
        }
    }

    private void sumLogarithms(double[] values, double[] ratios) {
        for (int at = 0; at < values.length; at += LANES) {
            DoubleVector ratio = fromArray(DOUBLES, ratios, at);
            DoubleVector square = ratio.mul(ratio);
            DoubleVector series = square.mul(2.0 / 13).add(2.0 / 11).mul(square).add(2.0 / 9);
            series = series.mul(square).add(2.0 / 7).mul(square).add(2.0 / 5);
            series = series.mul(square).add(2.0 / 3).mul(square).add(2.0);
            DoubleVector size =
                    series.mul(ratio).add(fromArray(DOUBLES, wholeParts, at)).abs();
            size.blend(size.neg(), fromArray(DOUBLES, values, at).lt(0.5)).intoArray(values, at);
        }
    }

    private void takeSines(double[] values) {
        for (int at = 0; at < values.length; at += LANES) {
            DoubleVector angle = fromArray(DOUBLES, values, at).mul(Math.PI / 2);
            DoubleVector square = angle.mul(angle);
            DoubleVector series = square.mul(Polynomials.SIN9).add(Polynomials.SIN8);
            series = series.mul(square).add(Polynomials.SIN7).mul(square).add(Polynomials.SIN6);
            series = series.mul(square).add(Polynomials.SIN5).mul(square).add(Polynomials.SIN4);
            series = series.mul(square).add(Polynomials.SIN3).mul(square).add(Polynomials.SIN2);
            series.mul(square)
                    .add(Polynomials.SIN1)
                    .mul(square)
                    .add(1.0)
                    .mul(angle)
                    .intoArray(values, at);
        }
    }

    private void combineToLevy(double[] values, double[] sines) {
        DoubleVector one = broadcast(DOUBLES, 1.0);
        for (int at = 0; at < values.length; at += LANES) {
            DoubleVector value = fromArray(DOUBLES, values, at);
            DoubleVector sine = fromArray(DOUBLES, sines, at);
            DoubleVector square = sine.mul(sine);
            DoubleVector cube = square.div(value.abs().mul(2.0).sqrt());
            LongVector third = cube.reinterpretAsLongs().lanewise(LSHR, 32).mul(Polynomials.THIRD_OF_2_TO_32);
            DoubleVector root = LongVector.broadcast(LONGS, Polynomials.INVERSE_CUBE_ROOT_BITS)
                    .sub(third)
                    .reinterpretAsDoubles();
            DoubleVector scaled = cube.mul(-1.0 / 3);
            for (int step = 0; step < Polynomials.NEWTON_STEPS; step++) {
                root = one.mul(root)
                        .mul(root)
                        .mul(scaled.mul(root))
                        .add(4.0 / 3)
                        .mul(root);
            }
            DoubleVector size = square.sub(1.0)
                    .abs()
                    .sqrt()
                    .mul(ScalarNoiseKernels.LEVY_SIGMA)
                    .mul(root);
            size.blend(size.neg(), value.lt(0.0)).intoArray(values, at);
        }
    }

    private void combineToCrossover(double[] values, double[] choices) {
        DoubleVector one = broadcast(DOUBLES, 1.0);
        for (int at = 0; at < values.length; at += LANES) {
            DoubleVector small = fromArray(DOUBLES, values, at).mul(exponent).mul(1.0 / (1 << Polynomials.SQUARINGS));
            DoubleVector power = small.mul(1.0 / 720).add(1.0 / 120).mul(small).add(1.0 / 24);
            power = power.mul(small).add(1.0 / 6).mul(small).add(0.5);
            power = power.mul(small).add(1.0).mul(small).add(1.0);
            for (int squaring = 0; squaring < Polynomials.SQUARINGS; squaring++) {
                power = one.mul(power).mul(power);
            }
            DoubleVector choice = fromArray(DOUBLES, choices, at);
            DoubleVector half =
                    broadcast(DOUBLES, 0.5).blend(-0.5, choice.lt(0.75)).mul(power);
            half.add(0.5).blend(0.0, choice.lt(0.5)).intoArray(values, at);
        }
    }
}

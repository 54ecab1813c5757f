package org.cqmohho.internal.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cqmohho.internal.simd.FormulaPolynomials.EXP2;
import static org.cqmohho.internal.simd.FormulaPolynomials.LOG2;
import static org.cqmohho.internal.simd.FormulaPolynomials.MANTISSA_BITS;
import static org.cqmohho.internal.simd.FormulaPolynomials.MOST_DOUBLINGS;
import static org.cqmohho.internal.simd.FormulaPolynomials.ROOT_HALF_BITS;
import static org.cqmohho.internal.simd.FormulaPolynomials.ROUNDER_BITS;
import static org.cqmohho.internal.simd.FormulaPolynomials.SINE;
import static org.cqmohho.internal.simd.Polynomials.ROUNDER;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The test problems' loops on the Vector API, operation for operation as {@link ScalarFormulaKernels}. No vector
 * crosses a call of ours, since one that the compiler does not inline would box it.
 */
final class VectorFormulaKernels implements FormulaKernels {
    private static final VectorSpecies<Double> SPECIES = Lanes.DOUBLES;
    private static final FormulaKernels INSTANCE = new VectorFormulaKernels();

    /** Returns the interface, so that verifying a caller does not load this class. */
    static FormulaKernels instance() {
        return INSTANCE;
    }

    @Override
    public void sinPi(double[] values, int count) {
        for (int i = 0; i < count; i += SPECIES.length()) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, values, i);
            DoubleVector rounded = value.add(ROUNDER);
            DoubleVector rest = value.sub(rounded.sub(ROUNDER));
            DoubleVector square = rest.mul(rest);
            DoubleVector sum = square.mul(SINE[0]).add(SINE[1]);
            for (int k = 2; k < SINE.length; k++) {
                sum = sum.mul(square).add(SINE[k]);
            }
            LongVector signIfOdd = rounded.reinterpretAsLongs().lanewise(LSHL, 63);
            sum.mul(rest)
                    .reinterpretAsLongs()
                    .lanewise(XOR, signIfOdd)
                    .reinterpretAsDoubles()
                    .intoArray(values, i);
        }
    }

    @Override
    public void power(double[] values, double[] exponents, int count) {
        for (int i = 0; i < count; i += SPECIES.length()) {
            log2(values, i);
            exp2OfProduct(values, exponents, i);
        }
    }

    @Override
    public void multiply(double[] matrix, double[] in, double[] out, int size) {
        for (int row = 0; row < size; row += SPECIES.length()) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int column = 0; column < size; column++) {
                sum = sum.add(DoubleVector.fromArray(SPECIES, matrix, column * size + row)
                        .mul(in[column]));
            }
            sum.intoArray(out, row);
        }
    }

    /** Gives minus infinity where the value counts as 0. */
    private static void log2(double[] values, int at) {
        DoubleVector value = DoubleVector.fromArray(SPECIES, values, at);
        LongVector bits = value.reinterpretAsLongs();
        LongVector exponent = bits.sub(ROOT_HALF_BITS).lanewise(ASHR, MANTISSA_BITS);
        DoubleVector mantissa = bits.sub(exponent.lanewise(LSHL, MANTISSA_BITS)).reinterpretAsDoubles();
        DoubleVector ratio = mantissa.sub(1).div(mantissa.add(1));
        DoubleVector square = ratio.mul(ratio);
        DoubleVector sum = square.mul(LOG2[0]).add(LOG2[1]);
        for (int k = 2; k < LOG2.length; k++) {
            sum = sum.mul(square).add(LOG2[k]);
        }
        // AVX2 cannot convert a long to a double, but it can add one to the rounder's bits.
        DoubleVector whole = exponent.add(ROUNDER_BITS).reinterpretAsDoubles().sub(ROUNDER);
        sum.mul(ratio)
                .add(whole)
                .blend(Double.NEGATIVE_INFINITY, value.lt(Double.MIN_NORMAL))
                .intoArray(values, at);
    }

    private static void exp2OfProduct(double[] logarithms, double[] exponents, int at) {
        DoubleVector logarithm = DoubleVector.fromArray(SPECIES, logarithms, at);
        DoubleVector doublings = logarithm.mul(DoubleVector.fromArray(SPECIES, exponents, at));
        DoubleVector limited = doublings.max(-MOST_DOUBLINGS).min(MOST_DOUBLINGS);
        DoubleVector rounded = limited.add(ROUNDER);
        DoubleVector rest = limited.sub(rounded.sub(ROUNDER));
        DoubleVector sum = rest.mul(EXP2[0]).add(EXP2[1]);
        for (int k = 2; k < EXP2.length; k++) {
            sum = sum.mul(rest).add(EXP2[k]);
        }
        LongVector scaled =
                sum.reinterpretAsLongs().add(rounded.reinterpretAsLongs().lanewise(LSHL, MANTISSA_BITS));
        scaled.reinterpretAsDoubles()
                .blend(0.0, logarithm.eq(Double.NEGATIVE_INFINITY))
                .intoArray(logarithms, at);
    }
}

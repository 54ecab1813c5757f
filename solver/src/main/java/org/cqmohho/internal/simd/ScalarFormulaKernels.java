package org.cqmohho.internal.simd;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;
import static org.cqmohho.internal.simd.FormulaPolynomials.EXP2;
import static org.cqmohho.internal.simd.FormulaPolynomials.LOG2;
import static org.cqmohho.internal.simd.FormulaPolynomials.MANTISSA_BITS;
import static org.cqmohho.internal.simd.FormulaPolynomials.MOST_DOUBLINGS;
import static org.cqmohho.internal.simd.FormulaPolynomials.ROOT_HALF_BITS;
import static org.cqmohho.internal.simd.FormulaPolynomials.SINE;
import static org.cqmohho.internal.simd.Polynomials.ROUNDER;

import java.util.Arrays;

/** The test problems' loops in plain Java. */
final class ScalarFormulaKernels implements FormulaKernels {
    static final FormulaKernels INSTANCE = new ScalarFormulaKernels();

    @Override
    public void sinPi(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            double rounded = values[i] + ROUNDER;
            double rest = values[i] - (rounded - ROUNDER);
            long signIfOdd = doubleToRawLongBits(rounded) << 63;
            values[i] = longBitsToDouble(doubleToRawLongBits(horner(SINE, rest * rest) * rest) ^ signIfOdd);
        }
    }

    @Override
    public void power(double[] values, double[] exponents, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = values[i] < Double.MIN_NORMAL ? 0 : exp2(log2(values[i]) * exponents[i]);
        }
    }

    @Override
    public void multiply(double[] matrix, double[] in, double[] out, int size) {
        Arrays.fill(out, 0, size, 0);
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                out[row] += matrix[column * size + row] * in[column];
            }
        }
    }

    private static double log2(double value) {
        long bits = doubleToRawLongBits(value);
        long exponent = (bits - ROOT_HALF_BITS) >> MANTISSA_BITS;
        double mantissa = longBitsToDouble(bits - (exponent << MANTISSA_BITS));
        double ratio = (mantissa - 1) / (mantissa + 1);
        return horner(LOG2, ratio * ratio) * ratio + (double) exponent;
    }

    private static double exp2(double doublings) {
        double limited = Math.min(Math.max(doublings, -MOST_DOUBLINGS), MOST_DOUBLINGS);
        double rounded = limited + ROUNDER;
        double fraction = horner(EXP2, limited - (rounded - ROUNDER));
        return longBitsToDouble(doubleToRawLongBits(fraction) + (doubleToRawLongBits(rounded) << MANTISSA_BITS));
    }

    private static double horner(double[] coefficients, double at) {
        double sum = coefficients[0];
        for (int k = 1; k < coefficients.length; k++) {
            sum = sum * at + coefficients[k];
        }
        return sum;
    }
}

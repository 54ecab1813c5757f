package org.cqmohho.internal.simd;

/** The constants that both twins of {@link FormulaKernels} compute with. Coefficients are in Horner's order. */
final class FormulaPolynomials {
    /** A whole number added to the rounder stands in its lowest bits. */
    static final long ROUNDER_BITS = Double.doubleToRawLongBits(Polynomials.ROUNDER);

    static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
    static final int MANTISSA_BITS = 52;
    static final double LN2 = 0.6931471805599453;

    /** Keeps a power of two within the normal doubles. */
    static final double MOST_DOUBLINGS = 1020;

    /** Taylor's series of sin(pi r) / r in r^2, for r within 1/2 of 0. */
    static final double[] SINE = new double[11];

    /** The series of log2((1 + s) / (1 - s)) / s in s^2, for s within 0.172 of 0. */
    static final double[] LOG2 = new double[11];

    /** Taylor's series of 2^r, for r within 1/2 of 0. */
    static final double[] EXP2 = new double[14];

    static {
        double term = Math.PI;
        for (int k = 0; k < SINE.length; k++) {
            SINE[SINE.length - 1 - k] = term;
            term *= -Math.PI * Math.PI / ((2 * k + 2) * (2 * k + 3));
        }
        for (int k = 0; k < LOG2.length; k++) {
            LOG2[LOG2.length - 1 - k] = 2 / ((2 * k + 1) * LN2);
        }
        term = 1;
        for (int k = 0; k < EXP2.length; k++) {
            EXP2[EXP2.length - 1 - k] = term;
            term *= LN2 / (k + 1);
        }
    }

    private FormulaPolynomials() {}
}

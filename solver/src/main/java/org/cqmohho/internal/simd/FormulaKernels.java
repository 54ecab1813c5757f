package org.cqmohho.internal.simd;

/**
 * The costly loops of the test problems. The scalar and vector twins give the same bits on every JDK, which
 * {@link Math#sin} and {@link Math#pow} do not.
 *
 * <p>Every array must be {@link #SLACK} longer than the part in use, and that slack may be overwritten, so that no
 * loop needs a tail. Stateless and thread-safe; nothing allocates.
 */
public interface FormulaKernels {
    /** The most doubles in a vector. */
    int SLACK = Box.BLOCK;

    /** Returns the scalar twin, or the vector one, which needs its module. */
    static FormulaKernels of(boolean vector) {
        return vector ? VectorFormulaKernels.instance() : ScalarFormulaKernels.INSTANCE;
    }

    /** Replaces each of the first {@code count} values t by sin(pi t). */
    void sinPi(double[] values, int count);

    /** Raises each of the first {@code count} values to its positive exponent. A value below 2^-1022 counts as 0. */
    void power(double[] values, double[] exponents, int count);

    /** Multiplies {@code in} by a square matrix, whose column j starts at {@code matrix[j * size]}. */
    void multiply(double[] matrix, double[] in, double[] out, int size);
}

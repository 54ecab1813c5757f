package org.cqmohho.internal.problems;

import org.cqmohho.internal.simd.FormulaKernels;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.Twins;

/** One thread's kernels and work space for a {@link Formula}. No array carries anything between evaluations. */
final class Scratch {
    private final Twins<FormulaKernels> kernels;

    /** How far each variable is from its optimum. */
    final double[] offsets;

    /** What a kernel works on in place. */
    final double[] terms;

    final double[] exponents;

    /** The point in the coordinates of the problem that a {@link Far} one wraps. */
    final double[] moved;

    Scratch(Kernels kernels, int variables) {
        this.kernels = kernels.formulas();
        offsets = new double[variables + FormulaKernels.SLACK];
        terms = new double[variables + FormulaKernels.SLACK];
        exponents = new double[variables + FormulaKernels.SLACK];
        moved = new double[variables];
    }

    FormulaKernels kernels() {
        return kernels.get();
    }

    /** Returns sin(pi t), overwriting the terms. */
    double sinPi(double t) {
        terms[0] = t;
        FormulaKernels.of(false).sinPi(terms, 1);
        return terms[0];
    }

    /** Returns a power, overwriting the terms and exponents. */
    double power(double base, double exponent) {
        terms[0] = base;
        exponents[0] = exponent;
        FormulaKernels.of(false).power(terms, exponents, 1);
        return terms[0];
    }

    /** Writes the point of a sphere's octant at two angles, given as shares of a right angle. Overwrites the terms. */
    void sphere(double elevation, double azimuth, double radius, double[] f) {
        terms[0] = (1 - elevation) / 2;
        terms[1] = (1 - azimuth) / 2;
        terms[2] = azimuth / 2;
        terms[3] = elevation / 2;
        // Four values just stored one by one would stall a vector load.
        FormulaKernels.of(false).sinPi(terms, 4);
        f[0] = radius * terms[0] * terms[1];
        f[1] = radius * terms[0] * terms[2];
        f[2] = radius * terms[3];
    }
}

package org.cqmohho.internal.simd;

/**
 * The polynomials that both twins use for elementary functions, since the JVM's own differ between scalar and vector
 * code. The vector twins repeat these steps one for one, and never fuse a multiplication with an addition.
 */
public final class Polynomials {
    /** Adding and then subtracting this rounds to a whole number. */
    static final double ROUNDER = 0x1.8p52;

    // The Taylor series of sin(x) / x in x^2, which is within 1e-16 up to pi / 2.
    static final double SIN1 = -1.0 / 6;
    static final double SIN2 = -SIN1 / (4 * 5);
    static final double SIN3 = -SIN2 / (6 * 7);
    static final double SIN4 = -SIN3 / (8 * 9);
    static final double SIN5 = -SIN4 / (10 * 11);
    static final double SIN6 = -SIN5 / (12 * 13);
    static final double SIN7 = -SIN6 / (14 * 15);
    static final double SIN8 = -SIN7 / (16 * 17);
    static final double SIN9 = -SIN8 / (18 * 19);

    static final long ONE_BITS = 0x3ff0000000000000L;
    static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    static final long MANTISSA = (1L << 52) - 1;

    /** A small whole number in the low bits of 2^52 is that number plus 2^52. */
    static final long TWO_TO_52_BITS = 0x4330000000000000L;

    static final double EXPONENT_OFFSET = 0x1p52 + 1023;
    static final double LN2 = 0.6931471805599453;

    /** Less a third of a number's bits, this is within 4% of its inverse cube root. */
    static final long INVERSE_CUBE_ROOT_BITS = 0x553ef0ff289dd796L;

    static final long THIRD_OF_2_TO_32 = 0x55555555L;
    static final int NEWTON_STEPS = 4;
    static final int SQUARINGS = 6;

    private Polynomials() {}

    /** {@code e^x}, within 1e-12 of it for x up to 2 in size, and within 1e-3 up to 37. */
    public static double exp(double x) {
        double small = x * (1.0 / (1 << SQUARINGS));
        double high = ((small * (1.0 / 720) + 1.0 / 120) * small + 1.0 / 24) * small + 1.0 / 6;
        double power = ((high * small + 0.5) * small + 1) * small + 1;
        for (int squaring = 0; squaring < SQUARINGS; squaring++) {
            power *= power;
        }
        return power;
    }

    /** {@code ln(x)} for a positive normal x, within 1e-12. */
    static double log(double x) {
        long bits = Double.doubleToRawLongBits(x) + (ONE_BITS - ROOT_HALF_BITS);
        double exponent = Double.longBitsToDouble(bits >>> 52 | TWO_TO_52_BITS) - EXPONENT_OFFSET;
        double mantissa = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF_BITS);
        double ratio = (mantissa - 1) / (mantissa + 1);
        double square = ratio * ratio;
        double high = ((square * (2.0 / 13) + 2.0 / 11) * square + 2.0 / 9) * square + 2.0 / 7;
        return (((high * square + 2.0 / 5) * square + 2.0 / 3) * square + 2) * ratio + exponent * LN2;
    }

    /** {@code x^(-1/3)} for a positive normal x. */
    static double inverseCubeRoot(double x) {
        long third = (Double.doubleToRawLongBits(x) >>> 32) * THIRD_OF_2_TO_32;
        double root = Double.longBitsToDouble(INVERSE_CUBE_ROOT_BITS - third);
        double scaled = x * (-1.0 / 3);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            root *= root * root * (root * scaled) + 4.0 / 3;
        }
        return root;
    }

    /** {@code cos(2 pi * turns)}. */
    public static double cosineOfTurns(double turns) {
        return sine((0.25 - Math.abs(turns - (turns + ROUNDER - ROUNDER))) * (2 * Math.PI));
    }

    /** The sine of an angle of at most pi / 2 in size. */
    static double sine(double angle) {
        double square = angle * angle;
        double high = (((square * SIN9 + SIN8) * square + SIN7) * square + SIN6) * square + SIN5;
        return (((((high * square + SIN4) * square + SIN3) * square + SIN2) * square + SIN1) * square + 1) * angle;
    }
}

package org.cqmohho.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cqmohho.internal.simd.Polynomials;

/** What tells the ZDT problems apart: their sizes, bounds, and the two objectives as functions of g. */
enum ZdtShape {
    ZDT1,
    ZDT2,
    ZDT3,
    ZDT4,
    ZDT6;

    private static final int REFERENCE_POINTS = 1000;
    private static final int ZDT3_SAMPLES = 200_000;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    int usualVariables() {
        return this == ZDT4 || this == ZDT6 ? 10 : 30;
    }

    /** The lower bound of every variable but the first. */
    double lower() {
        return this == ZDT4 ? -5 : 0;
    }

    double upper() {
        return this == ZDT4 ? 5 : 1;
    }

    double first(double x) {
        if (this != ZDT6) {
            return x;
        }
        double sine = Polynomials.cosineOfTurns(3 * x - 0.25);
        double cube = sine * sine * sine;
        double decay = Polynomials.exp(-2 * x);
        return 1 - decay * decay * cube * cube;
    }

    /** The paper's g, which is 1 on the front, from the sum over {@code terms} variables. */
    double distance(double sum, int terms) {
        if (this == ZDT4) {
            return 1 + sum;
        }
        return 1 + 9 * (this == ZDT6 ? Math.sqrt(Math.sqrt(sum / terms)) : sum / terms);
    }

    double second(double first, double g) {
        if (this == ZDT2 || this == ZDT6) {
            return g - first * first / g;
        }
        double convex = g - Math.sqrt(first * g);
        return this == ZDT3 ? convex - first * Polynomials.cosineOfTurns(5 * first - 0.25) : convex;
    }

    /** Points evenly spaced in the first objective, over those stretches of it that are on the front. */
    double[][] referenceFront() {
        double least = this == ZDT6 ? first(StrictMath.atan(9 * Math.PI) / (6 * Math.PI)) : 0;
        int samples = this == ZDT3 ? ZDT3_SAMPLES : REFERENCE_POINTS;
        List<double[]> front = new ArrayList<>();
        double lowest = Double.POSITIVE_INFINITY;
        for (int sample = 0; sample < samples; sample++) {
            double first = least + (1 - least) * sample / (samples - 1);
            double second = second(first, 1);
            if (second < lowest) {
                lowest = second;
                front.add(new double[] {first, second});
            }
        }
        double[][] evenly = new double[REFERENCE_POINTS][];
        for (int point = 0; point < REFERENCE_POINTS; point++) {
            evenly[point] = front.get(point * (front.size() - 1) / (REFERENCE_POINTS - 1));
        }
        return evenly;
    }
}

package org.cqmohho.internal.problems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * UF1 to UF10 of the CEC 2009 competition (Zhang et al.), whose variables are linked: the best value of each depends
 * on where the point lies on the front. The variables after the placing ones take turns to burden the objectives.
 */
final class Uf extends Formula {
    private static final int USUAL_VARIABLES = 30;

    private final int number;
    private final int placing;

    /** The paper's j / n, where j counts the variables from 1. */
    private final double[] phases;

    Uf(int number) {
        this(number, USUAL_VARIABLES);
    }

    private Uf(int number, int variables) {
        super("uf" + number, placing(number) + 1, bounds(number, variables, -1), bounds(number, variables, 1));
        this.number = number;
        placing = placing(number);
        phases = new double[variables];
        Arrays.setAll(phases, i -> (i + 1.0) / variables);
    }

    static List<Uf> all() {
        return IntStream.rangeClosed(1, 10).mapToObj(Uf::new).toList();
    }

    private static int placing(int number) {
        return number <= 7 ? 1 : 2;
    }

    private static double[] bounds(int number, int variables, int side) {
        double[] bounds = filled(variables, number == 4 || number >= 8 ? 2 * side : side);
        Arrays.fill(bounds, 0, number == 3 ? variables : placing(number), Math.max(0, side));
        return bounds;
    }

    @Override
    public Uf withVariables(int variables) {
        return new Uf(number, checked(variables, 2 * placing + 1, 1_000_000));
    }

    @Override
    void compute(double[] x, double[] f, double[] g, Scratch scratch) {
        place(x, f, scratch);
        switch (number) {
            case 2 -> offsetsFromSpiral(x, scratch);
            case 3 -> offsetsFromPowers(x, scratch);
            case 8, 9, 10 -> offsetsFromWave(x, 2 * x[0], 2 * x[1], scratch);
            default -> offsetsFromWave(x, 6 * x[0], 1, scratch);
        }
        switch (number) {
            case 3, 6 -> addGriewank(f, scratch);
            case 4 -> addPlateaus(f, scratch);
            case 5 -> addRipples(2, f, scratch);
            case 10 -> addRipples(4, f, scratch);
            default -> addSquares(f, scratch);
        }
    }

    @Override
    public double[][] referenceFront() {
        return switch (number) {
            case 1, 2, 3 -> Fronts.graph(first -> 1 - Math.sqrt(first));
            case 4 -> Fronts.graph(first -> 1 - first * first);
            case 5 -> Fronts.along(21, first -> new double[] {first, 1 - first});
            case 6 ->
                Arrays.stream(Fronts.along(2 * Fronts.POINTS + 1, first -> new double[] {first, 1 - first}))
                        .filter(f -> f[0] == 0 || (f[0] >= 0.25 && f[0] <= 0.5) || f[0] >= 0.75)
                        .toArray(double[][]::new);
            case 7 -> Fronts.graph(first -> 1 - first);
            case 9 ->
                Arrays.stream(Fronts.triangle(1))
                        .filter(f -> 3 * f[0] <= f[1] + 1e-12 || 3 * f[1] <= f[0] + 1e-12)
                        .toArray(double[][]::new);
            default -> Fronts.sphere();
        };
    }

    /** Writes the objectives that the point would have if all its other variables were at their best. */
    private void place(double[] x, double[] f, Scratch scratch) {
        switch (number) {
            case 1, 2, 3 -> set(f, x[0], 1 - Math.sqrt(x[0]), 0);
            case 4 -> set(f, x[0], 1 - x[0] * x[0], 0);
            case 5 -> set(f, x[0], 1 - x[0], 0.15 * Math.abs(scratch.sinPi(20 * x[0])));
            case 6 -> set(f, x[0], 1 - x[0], Math.max(0, 0.7 * scratch.sinPi(4 * x[0])));
            case 7 -> {
                double root = scratch.power(x[0], 0.2);
                set(f, root, 1 - root, 0);
            }
            case 9 -> {
                double bump = Math.max(0, 1.1 * (1 - 4 * (2 * x[0] - 1) * (2 * x[0] - 1)));
                set(f, x[0] * x[1], (1 - x[0]) * x[1], bump * x[1] / 2);
                f[2] = 1 - x[1];
            }
            default -> scratch.sphere(x[0], x[1], 1, f);
        }
    }

    private static void set(double[] f, double first, double second, double bump) {
        f[0] = first + bump;
        f[1] = second + bump;
    }

    private void offsetsFromWave(double[] x, double start, double height, Scratch scratch) {
        double[] offsets = scratch.offsets;
        for (int i = 0; i < x.length; i++) {
            offsets[i] = start + phases[i];
        }
        scratch.kernels().sinPi(offsets, x.length);
        for (int i = 0; i < x.length; i++) {
            offsets[i] = x[i] - height * offsets[i];
        }
    }

    /** Half a unit more turns a sine into a cosine. */
    private void offsetsFromSpiral(double[] x, Scratch scratch) {
        for (int i = 0; i < x.length; i++) {
            scratch.terms[i] = 24 * x[0] + 4 * phases[i] + 0.5;
            scratch.offsets[i] = 6 * x[0] + phases[i] + (i % 2 == 0 ? 0.5 : 0);
        }
        scratch.kernels().sinPi(scratch.terms, x.length);
        scratch.kernels().sinPi(scratch.offsets, x.length);
        for (int i = 0; i < x.length; i++) {
            scratch.offsets[i] = x[i] - 0.3 * x[0] * (x[0] * scratch.terms[i] + 2) * scratch.offsets[i];
        }
    }

    private static void offsetsFromPowers(double[] x, Scratch scratch) {
        double step = 1.5 / (x.length - 2);
        for (int i = 0; i < x.length; i++) {
            scratch.offsets[i] = x[0];
            scratch.exponents[i] = 0.5 + step * Math.max(0, i - 1);
        }
        scratch.kernels().power(scratch.offsets, scratch.exponents, x.length);
        for (int i = 0; i < x.length; i++) {
            scratch.offsets[i] = x[i] - scratch.offsets[i];
        }
    }

    private void addSquares(double[] f, Scratch scratch) {
        for (int i = 0; i < phases.length; i++) {
            scratch.terms[i] = scratch.offsets[i] * scratch.offsets[i];
        }
        addMeans(f, scratch.terms);
    }

    private void addPlateaus(double[] f, Scratch scratch) {
        for (int i = 0; i < phases.length; i++) {
            scratch.terms[i] = Math.E;
            scratch.exponents[i] = 2 * Math.abs(scratch.offsets[i]);
        }
        scratch.kernels().power(scratch.terms, scratch.exponents, phases.length);
        for (int i = 0; i < phases.length; i++) {
            scratch.terms[i] = Math.abs(scratch.offsets[i]) / (1 + scratch.terms[i]);
        }
        addMeans(f, scratch.terms);
    }

    /** Adds k y^2 + 1 - cos(2 k pi y), whose last two terms are 2 sin(k pi y)^2. */
    private void addRipples(int k, double[] f, Scratch scratch) {
        for (int i = 0; i < phases.length; i++) {
            scratch.terms[i] = k * scratch.offsets[i];
        }
        scratch.kernels().sinPi(scratch.terms, phases.length);
        for (int i = 0; i < phases.length; i++) {
            scratch.terms[i] = k * scratch.offsets[i] * scratch.offsets[i] + 2 * scratch.terms[i] * scratch.terms[i];
        }
        addMeans(f, scratch.terms);
    }

    private void addGriewank(double[] f, Scratch scratch) {
        for (int i = 0; i < phases.length; i++) {
            scratch.terms[i] = 20 * scratch.offsets[i] / Math.sqrt(i + 1.0) + 0.5;
        }
        scratch.kernels().sinPi(scratch.terms, phases.length);
        for (int first = placing; first < placing + f.length; first++) {
            double squares = 0;
            double product = 1;
            int count = 0;
            for (int i = first; i < phases.length; i += f.length, count++) {
                squares += scratch.offsets[i] * scratch.offsets[i];
                product *= scratch.terms[i];
            }
            f[first % f.length] += 2 * (4 * squares - 2 * product + 2) / count;
        }
    }

    private void addMeans(double[] f, double[] terms) {
        for (int first = placing; first < placing + f.length; first++) {
            double sum = 0;
            int count = 0;
            for (int i = first; i < phases.length; i += f.length, count++) {
                sum += terms[i];
            }
            f[first % f.length] += 2 * sum / count;
        }
    }
}

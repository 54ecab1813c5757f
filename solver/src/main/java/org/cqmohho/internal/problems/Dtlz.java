package org.cqmohho.internal.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** DTLZ1 to DTLZ7 with three objectives (Deb, Thiele, Laumanns and Zitzler, 2002). Two variables place a point. */
final class Dtlz extends Formula {
    private static final int PLACING = 2;
    private static final int[] USUAL_VARIABLES = {7, 12, 12, 12, 12, 12, 22};
    private static final int PATCH_GRID = 32;

    private final int number;

    Dtlz(int number) {
        this(number, USUAL_VARIABLES[number - 1]);
    }

    private Dtlz(int number, int variables) {
        super("dtlz" + number, 3, new double[variables], filled(variables, 1));
        this.number = number;
    }

    static List<Dtlz> all() {
        return IntStream.rangeClosed(1, 7).mapToObj(Dtlz::new).toList();
    }

    @Override
    public Dtlz withVariables(int variables) {
        return new Dtlz(number, checked(variables, PLACING + 1, 1_000_000));
    }

    @Override
    void compute(double[] x, double[] f, double[] g, Scratch scratch) {
        switch (number) {
            case 1 -> plane(x, 1 + ripples(x, scratch), f);
            case 2 -> scratch.sphere(x[0], x[1], 1 + bowl(x), f);
            case 3 -> scratch.sphere(x[0], x[1], 1 + ripples(x, scratch), f);
            case 4 -> scratch.sphere(hundredthPower(x[0]), hundredthPower(x[1]), 1 + bowl(x), f);
            case 5 -> arc(x, bowl(x), f, scratch);
            case 6 -> arc(x, tenthRoots(x, scratch), f, scratch);
            default -> patches(x, f, scratch);
        }
    }

    @Override
    public double[][] referenceFront() {
        return switch (number) {
            case 1 -> Fronts.triangle(0.5);
            case 2, 3, 4 -> Fronts.sphere();
            case 5, 6 ->
                Fronts.along(Fronts.POINTS, share -> {
                    double side = StrictMath.cos(share * Math.PI / 2) * Math.sqrt(0.5);
                    return new double[] {side, side, StrictMath.sin(share * Math.PI / 2)};
                });
            default -> patchesFront();
        };
    }

    private static double bowl(double[] x) {
        double sum = 0;
        for (int i = PLACING; i < x.length; i++) {
            sum += (x[i] - 0.5) * (x[i] - 0.5);
        }
        return sum;
    }

    private static double ripples(double[] x, Scratch scratch) {
        int count = x.length - PLACING;
        for (int i = 0; i < count; i++) {
            scratch.terms[i] = 10 * (x[PLACING + i] - 0.5);
        }
        scratch.kernels().sinPi(scratch.terms, count);
        // 1 - cos(2a) is 2 sin(a)^2, which does not cancel near the optimum.
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += scratch.terms[i] * scratch.terms[i];
        }
        return 100 * (bowl(x) + 2 * sum);
    }

    private static double tenthRoots(double[] x, Scratch scratch) {
        int count = x.length - PLACING;
        System.arraycopy(x, PLACING, scratch.terms, 0, count);
        Arrays.fill(scratch.exponents, 0, count, 0.1);
        scratch.kernels().power(scratch.terms, scratch.exponents, count);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += scratch.terms[i];
        }
        return sum;
    }

    private static double hundredthPower(double value) {
        double fifth = (value * value) * (value * value) * value;
        double twentyFifth = (fifth * fifth) * (fifth * fifth) * fifth;
        return (twentyFifth * twentyFifth) * (twentyFifth * twentyFifth);
    }

    private static void plane(double[] x, double scale, double[] f) {
        f[0] = 0.5 * scale * x[0] * x[1];
        f[1] = 0.5 * scale * x[0] * (1 - x[1]);
        f[2] = 0.5 * scale * (1 - x[0]);
    }

    private static void arc(double[] x, double distance, double[] f, Scratch scratch) {
        scratch.sphere(x[0], (1 + 2 * distance * x[1]) / (2 * (1 + distance)), 1 + distance, f);
    }

    private static void patches(double[] x, double[] f, Scratch scratch) {
        double sum = 0;
        for (int i = PLACING; i < x.length; i++) {
            sum += x[i];
        }
        f[0] = x[0];
        f[1] = x[1];
        f[2] = 3 * (2 + 9 * sum / (x.length - PLACING))
                - x[0] * (1 + scratch.sinPi(3 * x[0]))
                - x[1] * (1 + scratch.sinPi(3 * x[1]));
    }

    /** The third objective is a sum of one term for each of the others, so the front is a product of two curves. */
    private static double[][] patchesFront() {
        double[][] curve = Fronts.bestOf(PATCH_GRID, List.of(t ->
                new double[] {t, 3 - t * (1 + StrictMath.sin(3 * Math.PI * t))}));
        List<double[]> points = new ArrayList<>();
        for (double[] first : curve) {
            for (double[] second : curve) {
                points.add(new double[] {first[0], second[0], first[1] + second[1]});
            }
        }
        return points.toArray(double[][]::new);
    }
}

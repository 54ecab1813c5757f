package org.cqmohho.internal.problems;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Classic problems of two objectives whose fronts follow their constraints. They are too small for vectors. */
abstract class Constrained extends Formula {
    /** How far rounding may push a point of a constraint's own boundary across it. */
    private static final double ROUNDING = 1e-12;

    private final int constraints;

    private Constrained(String name, int constraints, double[] lower, double[] upper) {
        super(name, 2, lower, upper);
        this.constraints = constraints;
    }

    static List<Constrained> all() {
        return List.of(new Osyczka(), new Srinivas(), new Tanaka());
    }

    private static double square(double value) {
        return value * value;
    }

    /** Paths through the variables, from 0 to 1, that hold the Pareto set between them. */
    abstract List<DoubleFunction<double[]>> paths();

    @Override
    public final int constraints() {
        return constraints;
    }

    @Override
    public final double[][] referenceFront() {
        return Fronts.bestOf(
                Fronts.POINTS, paths().stream().map(this::objectivesAlong).toList());
    }

    private DoubleFunction<double[]> objectivesAlong(DoubleFunction<double[]> path) {
        return share -> {
            double[] f = new double[2];
            double[] g = new double[constraints];
            evaluate(path.apply(share), f, g);
            return Arrays.stream(g).allMatch(value -> value <= ROUNDING) ? f : new double[0];
        };
    }

    /** Osyczka and Kundu (1995): the front has five pieces, each under other constraints. */
    private static final class Osyczka extends Constrained {
        Osyczka() {
            super("osyczka", 6, new double[] {0, 0, 1, 0, 1, 0}, new double[] {10, 10, 5, 6, 5, 10});
        }

        @Override
        void compute(double[] x, double[] f, double[] g, Scratch scratch) {
            f[0] = -(25 * square(x[0] - 2) + square(x[1] - 2) + square(x[2] - 1) + square(x[3] - 4) + square(x[4] - 1));
            f[1] = square(x[0]) + square(x[1]) + square(x[2]) + square(x[3]) + square(x[4]) + square(x[5]);
            g[0] = 2 - x[0] - x[1];
            g[1] = x[0] + x[1] - 6;
            g[2] = x[1] - x[0] - 2;
            g[3] = x[0] - 3 * x[1] - 2;
            g[4] = square(x[2] - 3) + x[3] - 4;
            g[5] = 4 - square(x[4] - 3) - x[5];
        }

        @Override
        List<DoubleFunction<double[]>> paths() {
            return List.of(
                    t -> new double[] {5, 1, 1 + 4 * t, 0, 5, 0},
                    t -> new double[] {5, 1, 1 + 4 * t, 0, 1, 0},
                    t -> new double[] {4 + t, (2 + t) / 3, 1, 0, 1, 0},
                    t -> new double[] {0, 2, 1 + 4 * t, 0, 1, 0},
                    t -> new double[] {t, 2 - t, 1, 0, 1, 0});
        }
    }

    /** Srinivas and Deb (1994): a straight front, with a bend along a constraint at each end. */
    private static final class Srinivas extends Constrained {
        Srinivas() {
            super("srinivas", 2, filled(2, -20), filled(2, 20));
        }

        @Override
        void compute(double[] x, double[] f, double[] g, Scratch scratch) {
            f[0] = square(x[0] - 2) + square(x[1] - 1) + 2;
            f[1] = 9 * x[0] - square(x[1] - 1);
            g[0] = square(x[0]) + square(x[1]) - 225;
            g[1] = x[0] - 3 * x[1] + 10;
        }

        @Override
        List<DoubleFunction<double[]>> paths() {
            return List.of(
                    t -> new double[] {-2.5, 2.5 + 12.5 * t}, t -> new double[] {-2.5 + 15 * t, 2.5 + 5 * t}, t ->
                            new double[] {-2.5 - 12.5 * t, Math.sqrt(225 - square(2.5 + 12.5 * t))});
        }
    }

    /** Tanaka et al. (1995): the objectives are the variables, and the front is parts of a wavy circle. */
    private static final class Tanaka extends Constrained {
        Tanaka() {
            super("tanaka", 2, filled(2, 0), filled(2, Math.PI));
        }

        @Override
        void compute(double[] x, double[] f, double[] g, Scratch scratch) {
            double squaredRadius = square(x[0]) + square(x[1]);
            // cos(16 a) for a = atan(x0 / x1), by doubling the angle four times.
            double cosine = squaredRadius == 0 ? 1 : (square(x[1]) - square(x[0])) / squaredRadius;
            for (int doubling = 1; doubling < 4; doubling++) {
                cosine = 2 * square(cosine) - 1;
            }
            f[0] = x[0];
            f[1] = x[1];
            g[0] = 1 + 0.1 * cosine - squaredRadius;
            g[1] = square(x[0] - 0.5) + square(x[1] - 0.5) - 0.5;
        }

        @Override
        List<DoubleFunction<double[]>> paths() {
            return List.of(t -> {
                double angle = t * Math.PI / 2;
                double radius = Math.sqrt(1 + 0.1 * StrictMath.cos(16 * angle));
                return new double[] {radius * StrictMath.sin(angle), radius * StrictMath.cos(angle)};
            });
        }
    }
}

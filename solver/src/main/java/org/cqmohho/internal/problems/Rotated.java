package org.cqmohho.internal.problems;

import java.util.Arrays;
import java.util.List;

/**
 * Problems whose valleys follow no axis and whose optimum lies on no bound, so that changing one variable at a time
 * gains little. The variables that do not place a point are taken from their optimum, rotated and perhaps stretched.
 */
final class Rotated extends Formula {
    /** Ratio of a valley's length to its width, where the distance is a sum of squares: a round one hides rotation. */
    private static final double STRETCH = 10;

    enum Kind {
        ZDT1("zdt1", 30, 1, 1),
        ZDT3("zdt3", 30, 1, 1),
        DTLZ2("dtlz2", 12, 2, STRETCH),
        /** Squared distances from two points, so that even the Pareto set runs aslant. */
        ELLIPSOIDS("ellipsoids", 10, 0, STRETCH);

        private final String id;
        private final int usualVariables;
        private final int placing;
        private final double stretch;

        Kind(String id, int usualVariables, int placing, double stretch) {
            this.id = id;
            this.usualVariables = usualVariables;
            this.placing = placing;
            this.stretch = stretch;
        }
    }

    private final Kind kind;
    private final double[] matrix;
    private final double[] optimum;

    /** From the first centre of the ellipsoids to the second, which mirrors it in the middle of the box; rotated. */
    private final double[] axis;

    private final double squaredAxis;

    Rotated(Kind kind) {
        this(kind, kind.usualVariables);
    }

    private Rotated(Kind kind, int variables) {
        super("rotated-" + kind.id, kind == Kind.DTLZ2 ? 3 : 2, new double[variables], filled(variables, 1));
        this.kind = kind;
        int size = variables - kind.placing;
        matrix = Rotation.matrix(size, kind.stretch);
        optimum = new double[size];
        Arrays.setAll(optimum, i -> 0.2 + 0.6 * ((i + 1) * 0.6180339887498949 % 1));
        axis = new double[size];
        for (int cell = 0; cell < size * size; cell++) {
            axis[cell % size] += matrix[cell] * (1 - 2 * optimum[cell / size]);
        }
        squaredAxis = squares(axis);
    }

    static List<Rotated> all() {
        return Arrays.stream(Kind.values()).map(Rotated::new).toList();
    }

    @Override
    public Rotated withVariables(int variables) {
        return new Rotated(kind, checked(variables, kind.placing + 2, 1000));
    }

    @Override
    void compute(double[] x, double[] f, double[] g, Scratch scratch) {
        double[] rotated = scratch.offsets;
        for (int i = 0; i < optimum.length; i++) {
            scratch.terms[i] = x[kind.placing + i] - optimum[i];
        }
        scratch.kernels().multiply(matrix, scratch.terms, rotated, optimum.length);
        if (kind == Kind.DTLZ2) {
            scratch.sphere(x[0], x[1], 1 + squares(rotated), f);
        } else if (kind == Kind.ELLIPSOIDS) {
            f[0] = squares(rotated) / squaredAxis;
            for (int i = 0; i < axis.length; i++) {
                rotated[i] -= axis[i];
            }
            f[1] = squares(rotated) / squaredAxis;
        } else {
            double distance = 1 + 9 * magnitudes(rotated) / optimum.length;
            f[0] = x[0];
            f[1] = distance - Math.sqrt(x[0] * distance) - (kind == Kind.ZDT3 ? x[0] * scratch.sinPi(10 * x[0]) : 0);
        }
    }

    @Override
    public double[][] referenceFront() {
        return kind == Kind.ELLIPSOIDS
                ? Fronts.along(Fronts.POINTS, share -> new double[] {share * share, (1 - share) * (1 - share)})
                : Catalog.named(kind.id).referenceFront();
    }

    private double squares(double[] values) {
        double sum = 0;
        for (int i = 0; i < optimum.length; i++) {
            sum += values[i] * values[i];
        }
        return sum;
    }

    private double magnitudes(double[] values) {
        double sum = 0;
        for (int i = 0; i < optimum.length; i++) {
            sum += Math.abs(values[i]);
        }
        return sum;
    }
}

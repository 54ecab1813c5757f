package org.cqmohho.bench.functions;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Coordinates around a random optimum, along the variables or along random orthogonal axes. Not thread-safe. */
public final class Frame {
    private static final double FARTHEST_OPTIMUM = 4;

    public final double[] origin;

    /** Row j is the image of variable j; no rows for no rotation. */
    private final double[][] rotation;

    private final double[] local;

    public Frame(int variables, boolean rotated, SplittableRandom random) {
        origin = random.doubles(variables, -FARTHEST_OPTIMUM, FARTHEST_OPTIMUM).toArray();
        rotation = new double[rotated ? variables : 0][];
        for (int row = 0; row < rotation.length; row++) {
            rotation[row] = orthogonalTo(row, normal(variables, random));
        }
        local = new double[variables];
    }

    static double[] normal(int length, SplittableRandom random) {
        double[] values = new double[length];
        Arrays.setAll(values, any -> random.nextGaussian());
        return values;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int j = 0; j < one.length; j++) {
            sum += one[j] * other[j];
        }
        return sum;
    }

    /** The coordinates of a point, valid until the next call. */
    public double[] of(double[] x) {
        for (int j = 0; j < local.length; j++) {
            local[j] = rotation.length == 0 ? x[j] - origin[j] : 0;
        }
        for (int row = 0; row < rotation.length; row++) {
            double offset = x[row] - origin[row];
            double[] image = rotation[row];
            for (int j = 0; j < local.length; j++) {
                local[j] += offset * image[j];
            }
        }
        return local;
    }

    private double[] orthogonalTo(int rows, double[] vector) {
        for (int row = 0; row < rows; row++) {
            double[] earlier = rotation[row];
            double along = dot(vector, earlier);
            Arrays.setAll(vector, j -> vector[j] - along * earlier[j]);
        }
        double length = Math.sqrt(dot(vector, vector));
        return Arrays.stream(vector).map(value -> value / length).toArray();
    }
}

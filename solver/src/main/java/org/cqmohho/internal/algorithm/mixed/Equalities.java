package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;

/**
 * Moves candidates to where a model expects the equalities to hold, by Newton steps of least length in the real
 * variables. No random move would hit so thin a set.
 *
 * <p>An equality {@code h = 0} with the tolerance t is a pair of the last constraints, {@code h - t} and {@code -h - t}.
 * Allocates only when constructed.
 */
final class Equalities {
    private static final int MOST_STEPS = 6;

    /** Newton stops within this share of the tolerance, and leaves the rest to the model's error. */
    private static final double CLOSE = 0.1;

    private final Box box;
    private final int[] reals;
    private final double[] tolerances;
    private final int firstOutput;
    private final Regression model;
    private final double[] predicted;

    // The slopes of the equalities, made orthogonal, and the step. All are in units of the box's widths.
    private final double[][] normals;
    private final double[] step;
    private final boolean[] blocked;

    Equalities(Space space, TrainingSet data, int outputs, double[] tolerances) {
        this.tolerances = tolerances;
        box = space.box();
        reals = IntStream.range(0, space.variables())
                .filter(variable -> !space.isWhole(variable) && box.width(variable) > 0)
                .toArray();
        firstOutput = outputs - 2 * tolerances.length;
        int[] upperSides = new int[tolerances.length];
        Arrays.setAll(upperSides, this::upperSide);
        model = new Regression(space, data, upperSides, Warp.Kind.EQUALITY);
        predicted = new double[outputs];
        normals = new double[tolerances.length][reals.length];
        step = new double[reals.length];
        blocked = new boolean[reals.length];
    }

    Regression model() {
        return model;
    }

    /** Writes both sides of each equality into their places among all outputs. */
    void predict(Points points, int row, double[] all) {
        model.predict(points, row, 0, all);
        for (int equality = 0; equality < tolerances.length; equality++) {
            all[upperSide(equality) + 1] = -all[upperSide(equality)] - 2 * tolerances[equality];
        }
    }

    void settle(Points points, int row) {
        Arrays.fill(blocked, false);
        for (int steps = 0; steps < MOST_STEPS && reals.length > 0 && !isSettled(points, row); steps++) {
            findStep(points, row);
            for (int real = 0; real < reals.length; real++) {
                double wanted = points.variable(row, reals[real]) + step[real] * box.width(reals[real]);
                if (Double.isFinite(wanted)) {
                    points.setVariable(row, reals[real], box.clamp(reals[real], wanted));
                    blocked[real] |= points.variable(row, reals[real]) != wanted;
                }
            }
        }
    }

    private boolean isSettled(Points points, int row) {
        model.predict(points, row, 0, predicted);
        for (int equality = 0; equality < tolerances.length; equality++) {
            if (Math.abs(miss(equality)) > CLOSE * tolerances[equality]) {
                return false;
            }
        }
        return true;
    }

    private void findStep(Points points, int row) {
        Arrays.fill(step, 0);
        for (int equality = 0; equality < tolerances.length; equality++) {
            double[] normal = normals[equality];
            for (int real = 0; real < reals.length; real++) {
                normal[real] =
                        blocked[real] ? 0 : model.slope(points, row, equality, reals[real]) * box.width(reals[real]);
            }
            double left = miss(equality) + dot(normal, step);
            double whole = dot(normal, normal);
            for (int earlier = 0; earlier < equality; earlier++) {
                Cholesky.addMultiple(normal, -dot(normal, normals[earlier]), normals[earlier], 0, reals.length);
            }
            double own = dot(normal, normal);
            double scale = own > 1e-8 * whole ? 1 / Math.sqrt(own) : 0;
            for (int real = 0; real < reals.length; real++) {
                normal[real] *= scale;
                step[real] -= left * scale * normal[real];
            }
        }
    }

    private double dot(double[] one, double[] other) {
        return Cholesky.dot(one, other, 0, reals.length);
    }

    private double miss(int equality) {
        return predicted[upperSide(equality)] + tolerances[equality];
    }

    private int upperSide(int equality) {
        return firstOutput + 2 * equality;
    }
}

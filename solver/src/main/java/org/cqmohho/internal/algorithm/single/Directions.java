package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.simd.WellKernels;

/**
 * A quadratic model of the function, as directions that are conjugate and along each of which it curves by 1. It learns
 * by the BFGS update in product form (Brodlie, Gourlay and Greenstadt, 1973), from slopes and curvatures along those
 * directions alone.
 */
final class Directions {
    /** Once the directions have a scale, one measurement changes it by at most this factor. */
    private static final double GREATEST_RESCALING = 10;

    /** A smaller change is left out, since it would spoil the conjugacy that earlier steps have reached. */
    private static final double LEAST_RESCALING = 2.5;

    private static final double[] WHOLE = {1};

    private final Twins<WellKernels> kernels;
    private final int variables;
    private final int stride;

    /** A row for each direction. */
    private final double[] rows;

    // For each direction.
    private final double[] slopes;
    private final double[] lastSlopes;
    private final double[] factors;
    private final double[] shares;
    private final double[] planned;
    private final double[] ones;

    /** The model's way to its lowest point. */
    private final double[] step;

    private final double[] squares;

    /** The share of the last step that was taken; 0 if there is none to learn from. */
    private double taken;

    private boolean scaled;

    Directions(Box box, Twins<WellKernels> kernels) {
        this.kernels = kernels;
        variables = box.variables();
        stride = box.stride();
        rows = new double[variables <= Axes.MOST_FULL ? stride * stride : 0];
        slopes = new double[stride];
        lastSlopes = new double[stride];
        factors = new double[stride];
        shares = new double[stride];
        planned = new double[stride];
        ones = new double[stride];
        Arrays.fill(ones, 1);
        step = new double[stride];
        squares = new double[stride];
    }

    double[] rows() {
        return rows;
    }

    /** Forgets all. Every direction is then 0, until it is {@linkplain #setAlong set}. */
    void clear() {
        Arrays.fill(rows, 0);
        taken = 0;
        scaled = false;
    }

    /** Before the first step, makes the direction of a variable that variable alone, with this length. */
    void setAlong(int variable, double length) {
        rows[variable * stride + variable] = length;
    }

    void load(double[] from, int at) {
        System.arraycopy(from, at, rows, 0, rows.length);
        taken = 0;
        scaled = true;
    }

    boolean isScaled() {
        return scaled;
    }

    /** Takes what probes have shown of one direction. */
    void measure(int direction, double slope, double curvature) {
        double factor = 1 / Math.sqrt(Math.abs(curvature));
        if (scaled) {
            factor = factor < LEAST_RESCALING && factor > 1 / LEAST_RESCALING ? 1 : factor;
            factor = Math.max(1 / GREATEST_RESCALING, Math.min(GREATEST_RESCALING, factor));
        } else {
            // Where it hardly curves, the first step is the direction's own length.
            factor = Math.min(factor, 1 / Math.sqrt(Math.abs(slope)));
        }
        factors[direction] = factor < Double.POSITIVE_INFINITY ? factor : 0;
        lastSlopes[direction] = slopes[direction];
        slopes[direction] = slope;
    }

    /** Learns from the measurements, and plans a step. Returns how fast the function falls along that. */
    double plan(StepLimits limits) {
        double moved = 0;
        double turned = 0;
        for (int direction = 0; taken > 0 && direction < variables; direction++) {
            double move = taken * planned[direction];
            moved += move * move / (factors[direction] * factors[direction]);
            turned += move * (slopes[direction] - lastSlopes[direction]);
        }
        turn(moved, turned);
        for (int direction = 0; direction < variables; direction++) {
            planned[direction] = -slopes[direction];
        }
        limits.bend(rows, planned, step);
        double fall = 0;
        for (int direction = 0; direction < variables; direction++) {
            fall -= slopes[direction] * planned[direction];
        }
        scaled = true;
        taken = 0;
        return fall;
    }

    double[] step() {
        return step;
    }

    /** Tells what share of the planned step was taken. */
    void take(double share) {
        taken = share;
    }

    /** For each variable, the sum of its squares in all directions. Valid until the next call. */
    double[] squares() {
        kernels.get().sumSquares(rows, ones, variables, squares);
        return squares;
    }

    /** Rescales each direction, and adds so much of the last step to it that the model fits how the slopes changed. */
    private void turn(double moved, double turned) {
        boolean convex = turned > 0 && moved * turned < Double.POSITIVE_INFINITY;
        double norm = Math.sqrt(moved * turned);
        double slopeOfMove = 0;
        for (int direction = 0; direction < variables; direction++) {
            double move = taken * planned[direction];
            double change = slopes[direction] - lastSlopes[direction];
            shares[direction] =
                    convex ? taken * (move / factors[direction] / norm - change * factors[direction] / turned) : 0;
            slopeOfMove += convex ? planned[direction] * slopes[direction] : 0;
        }
        if (!convex) {
            Arrays.fill(step, 0);
        }
        kernels.get().reshape(rows, factors, shares, step, WHOLE, 1);
        for (int direction = 0; direction < variables; direction++) {
            slopes[direction] = slopes[direction] * factors[direction] + shares[direction] * slopeOfMove;
        }
    }
}

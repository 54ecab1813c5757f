package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.simd.WellKernels;

/**
 * How far a step of {@link Directions} may move each variable. A step that goes further is bent at the least cost that
 * the model knows, since cutting it off would lead out of a narrow valley.
 */
final class StepLimits {
    /** A variable that is beyond its limit by less than this share of its range is there by rounding. */
    private static final double TOLERANCE = 1e-9;

    /** A limit that depends on those before it, but for this share of its square, cannot be met as well. */
    private static final double DEPENDENT = 1e-20;

    /** Each release costs a new start. The step is within the limits after any number of them. */
    private static final int MOST_RELEASES = 6;

    private final Box box;
    private final Twins<WellKernels> kernels;
    private final int variables;
    private final double[] least;
    private final double[] most;

    /** Orthonormal rows that span the limits met so far, in shares of the directions. */
    private final double[] normals;

    // For each limit that binds: its variable, whether it is the upper one, and how far its normal moves the variable.
    private final int[] binding;
    private final boolean[] upward;
    private final double[] lengths;

    // For each direction: its share before bending, and what the multipliers so far leave of the change.
    private final double[] wanted;
    private final double[] unexplained;

    StepLimits(Box box, Twins<WellKernels> kernels, int matrixLength) {
        this.box = box;
        this.kernels = kernels;
        variables = box.variables();
        least = new double[variables];
        most = new double[variables];
        binding = new int[variables];
        upward = new boolean[variables];
        lengths = new double[variables];
        wanted = new double[variables];
        unexplained = new double[variables];
        normals = new double[matrixLength];
    }

    /** Lets a variable go from a value to within a margin of its bounds. */
    void set(int variable, double from, double margin) {
        least[variable] = Math.min(0, box.lower(variable) + margin - from);
        most[variable] = Math.max(0, box.upper(variable) - margin - from);
    }

    /** Computes the step from the share of each row, and changes the shares until it is within the limits. */
    void bend(double[] rows, double[] shares, double[] step) {
        System.arraycopy(shares, 0, wanted, 0, variables);
        int met = meet(rows, shares, step, 0);
        for (int round = 0; round < MOST_RELEASES; round++) {
            int idle = mostIdle(rows, shares, met);
            if (idle < 0) {
                return;
            }
            binding[idle] = binding[met - 1];
            upward[idle] = upward[met - 1];
            System.arraycopy(wanted, 0, shares, 0, variables);
            met = meet(rows, shares, step, met - 1);
        }
    }

    /** How many times a step within the limits could be taken. */
    double reach(double[] step) {
        double reach = Double.POSITIVE_INFINITY;
        for (int variable = 0; variable < variables; variable++) {
            if (Math.abs(step[variable]) > TOLERANCE * box.width(variable)) {
                reach = Math.min(reach, (step[variable] > 0 ? most[variable] : least[variable]) / step[variable]);
            }
        }
        return Math.max(1, reach);
    }

    /** Meets the first few binding limits, and then each that is still broken. Returns how many bind. */
    private int meet(double[] rows, double[] shares, double[] step, int known) {
        for (int met = 0; ; met++) {
            kernels.get().sum(rows, shares, variables, step);
            int variable = met == variables ? -1 : met < known ? binding[met] : furthestOut(step);
            double length = variable < 0 ? 0 : addNormal(rows, variable, met);
            if (length == 0) {
                return met;
            }
            binding[met] = variable;
            upward[met] = met < known ? upward[met] : step[variable] > most[variable];
            lengths[met] = length;
            double way = (step[variable] - (upward[met] ? most[variable] : least[variable])) / length;
            for (int direction = 0; direction < variables; direction++) {
                shares[direction] -= way * normals[met * variables + direction];
            }
        }
    }

    /** The binding limit that pulls hardest where it should push, by its Lagrange multiplier; or -1. */
    private int mostIdle(double[] rows, double[] shares, int met) {
        for (int direction = 0; direction < variables; direction++) {
            unexplained[direction] = shares[direction] - wanted[direction];
        }
        int idle = -1;
        double hardest = 0;
        for (int limit = met - 1; limit >= 0; limit--) {
            double along = 0;
            for (int direction = 0; direction < variables; direction++) {
                along += unexplained[direction] * normals[limit * variables + direction];
            }
            double multiplier = along / lengths[limit];
            for (int direction = 0; direction < variables; direction++) {
                unexplained[direction] -= multiplier * rows[direction * box.stride() + binding[limit]];
            }
            double pull = (upward[limit] ? multiplier : -multiplier) * box.width(binding[limit]);
            idle = pull > hardest ? limit : idle;
            hardest = Math.max(hardest, pull);
        }
        return idle;
    }

    private int furthestOut(double[] step) {
        int furthest = -1;
        double greatest = TOLERANCE;
        for (int variable = 0; variable < variables; variable++) {
            double share = Math.abs(excess(variable, step)) / box.width(variable);
            if (share > greatest) {
                greatest = share;
                furthest = variable;
            }
        }
        return furthest;
    }

    private double excess(int variable, double[] step) {
        return step[variable] - Math.max(least[variable], Math.min(most[variable], step[variable]));
    }

    /** Writes the shares that move a variable and none that is at its limit. Returns how far they move it, or 0. */
    private double addNormal(double[] rows, int variable, int met) {
        int at = met * variables;
        for (int direction = 0; direction < variables; direction++) {
            normals[at + direction] = rows[direction * box.stride() + variable];
        }
        double whole = dot(at, at);
        for (int earlier = 0; earlier < at; earlier += variables) {
            double along = dot(at, earlier);
            for (int direction = 0; direction < variables; direction++) {
                normals[at + direction] -= along * normals[earlier + direction];
            }
        }
        double rest = dot(at, at);
        double length = rest > DEPENDENT * whole ? Math.sqrt(rest) : 0;
        for (int direction = 0; length > 0 && direction < variables; direction++) {
            normals[at + direction] /= length;
        }
        return length;
    }

    private double dot(int one, int other) {
        double sum = 0;
        for (int direction = 0; direction < variables; direction++) {
            sum += normals[one + direction] * normals[other + direction];
        }
        return sum;
    }
}

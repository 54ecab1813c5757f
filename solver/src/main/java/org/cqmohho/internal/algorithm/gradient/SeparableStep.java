package org.cqmohho.internal.algorithm.gradient;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Space;

/**
 * The step from the base that is best for a weighted sum of the objectives, if every output is the sum of its {@link
 * Slopes}' parabolas. With a multiplier for each constraint the variables part, and each has its least in closed form;
 * the multipliers are found one at a time by bisection. This is the dual method of Svanberg's (2002) convex separable
 * approximations. A damping term keeps the step within about a given radius.
 *
 * <p>Allocates only when constructed. Not thread-safe.
 */
final class SeparableStep {
    /** The most multipliers that one step seeks, the same one again included. */
    private static final int MOST_SEARCHES = 12;

    private static final int WIDENINGS = 12;
    private static final int BISECTIONS = 16;

    private final Slopes measured;
    private final Points points;
    private final Space space;
    private final int objectives;
    private final int size;

    /** By output: the root mean square of its slopes, over the variables' ranges. */
    private final double[] norms;

    // By variable: the room to its bounds, and what rounds its step if it is whole.
    private final double[] down;
    private final double[] up;
    private final double[] rounders;

    /** By variable: one over the square of its range. */
    private final double[] stiffness;

    // By variable: the slope and curvature of the weighted outputs, and the step to their least.
    private final double[] slope;
    private final double[] curvature;
    private final double[] step;

    SeparableStep(Slopes measured, Points points, Space space, int objectives) {
        this.measured = measured;
        this.points = points;
        this.space = space;
        this.objectives = objectives;
        size = measured.variables.length;
        norms = new double[measured.values.length];

        down = new double[size];
        up = new double[size];
        rounders = new double[size];
        slope = new double[size];
        curvature = new double[size];
        step = new double[size];
        stiffness = new double[size];
        Arrays.setAll(stiffness, at -> 1 / range(at) / range(at));
        Arrays.setAll(rounders, at -> isRounded(measured.variables[at]) ? 0x1.8p52 : 0);
    }

    /** Call this once the slopes are measured. Returns whether any output has one. */
    boolean prepare() {
        for (int at = 0; at < size; at++) {
            int variable = measured.variables[at];
            double place = points.variable(measured.base, variable);
            down[at] = (isRounded(variable) ? space.bounds() : space.box()).lower(variable) - place;
            up[at] = (isRounded(variable) ? space.bounds() : space.box()).upper(variable) - place;
        }
        boolean any = false;
        for (int output = 0; output < norms.length; output++) {
            double squares = 0;
            for (int at = 0; at < size; at++) {
                double rise = measured.slopes[output][at] * range(at);
                squares += rise * rise;
            }
            norms[output] = Math.sqrt(squares / size);
            any |= isSloped(output);
        }
        return any;
    }

    /** The product of two objectives' normalised slopes, over the variables that are not on a bound. */
    double overlap(int one, int other) {
        double sum = 0;
        for (int at = 0; at < size && isSloped(one) && isSloped(other); at++) {
            if (down[at] < 0 && up[at] > 0) {
                sum += normalised(one, at) * normalised(other, at);
            }
        }
        return sum;
    }

    /**
     * Finds the step that takes no notice of the constraints.
     *
     * @param weights of the normalised objectives; they sum to 1
     * @param radius as a share of the ranges: how far a variable of the usual slope and no curvature moves
     * @param caution what the objectives' curvatures are multiplied by
     */
    void aim(double[] weights, double radius, double caution) {
        double damping = 1 / radius;
        for (int at = 0; at < size; at++) {
            slope[at] = 0;
            curvature[at] = damping * stiffness[at];
        }
        for (int objective = 0; objective < objectives; objective++) {
            add(objective, isSloped(objective) ? weights[objective] / norms[objective] : 0, caution);
        }
        solve(0, 0);
    }

    /** Writes the base and its step into a trial. */
    void write(int trial) {
        points.copyVariables(measured.base, trial);
        for (int at = 0; at < size; at++) {
            int variable = measured.variables[at];
            points.setVariable(
                    trial, variable, points.variable(trial, variable) + (Double.isNaN(step[at]) ? 0 : step[at]));
        }
    }

    /**
     * Bends the step, going round the constraints until it breaks none.
     *
     * @param margin how far inside them to aim, as a share of the ranges
     * @param level whether those that the base only just meets should keep their values. An equality is written as a
     *     narrow band, and the slopes see only one of its sides
     */
    void meetConstraints(double margin, boolean level) {
        int constraints = norms.length - objectives;
        int searches = 0;
        for (int turn = 0, quiet = 0; quiet < constraints && searches < MOST_SEARCHES; turn++, quiet++) {
            int output = objectives + turn % constraints;
            double atBase = measured.values[output];
            double target = -margin * norms[output];
            boolean kept = level && turn < constraints && atBase > -norms[output];
            target = kept ? Math.min(atBase, target) : target;
            double excess = isSloped(output) ? predict(output) - target : 0;
            if (excess > 0 || (kept && excess < 0)) {
                seekMultiplier(output, target, Math.signum(excess), Math.abs(excess));
                searches++;
                quiet = 0;
            }
        }
    }

    /** Moves a constraint's multiplier, up or down as {@code sign} says, until the step reaches the target. */
    private void seekMultiplier(int output, double target, double sign, double excess) {
        double low = 0;
        double high = sign / norms[output];
        double excessAtLow = excess;
        double excessAtHigh = sign * excess(output, high, target);
        for (int widening = 0; widening < WIDENINGS && excessAtHigh > 0; widening++) {
            low = high;
            excessAtLow = excessAtHigh;
            high *= 4;
            excessAtHigh = sign * excess(output, high, target);
        }
        for (int cut = 0; cut <= BISECTIONS && excessAtHigh < 0; cut++) {
            // By the last cut the constraint is all but linear between the two, so it goes to just past the root.
            double share = cut < BISECTIONS ? 0.5 : (1 - 1e-6) * excessAtHigh / (excessAtHigh - excessAtLow);
            double middle = high + share * (low - high);
            double found = sign * excess(output, middle, target);
            if (found <= 0) {
                high = middle;
                excessAtHigh = found;
            } else {
                low = middle;
                excessAtLow = found;
            }
        }
        solve(output, high);
        add(output, high, 1);
    }

    private double excess(int output, double multiplier, double target) {
        solve(output, multiplier);
        return predict(output) - target;
    }

    private void add(int output, double weight, double caution) {
        for (int at = 0; at < size; at++) {
            slope[at] += weight * measured.slopes[output][at];
            curvature[at] += Math.abs(weight) * caution * convex(measured.curvatures[output][at]);
        }
    }

    /** Finds the step with one more output added. */
    private void solve(int output, double weight) {
        double[] slopes = measured.slopes[output];
        double[] curvatures = measured.curvatures[output];
        for (int at = 0; at < size; at++) {
            double free =
                    -(slope[at] + weight * slopes[at]) / (curvature[at] + Math.abs(weight) * convex(curvatures[at]));
            step[at] = Math.max(down[at], Math.min(up[at], free)) + rounders[at] - rounders[at];
        }
    }

    private double predict(int output) {
        double[] slopes = measured.slopes[output];
        double[] curvatures = measured.curvatures[output];
        double value = measured.values[output];
        for (int at = 0; at < size; at++) {
            value += step[at] * (slopes[at] + 0.5 * curvatures[at] * step[at]);
        }
        return value;
    }

    private double normalised(int output, int at) {
        return measured.slopes[output][at] * range(at) / norms[output];
    }

    private boolean isSloped(int output) {
        return norms[output] > 0 && norms[output] < Double.POSITIVE_INFINITY;
    }

    private boolean isRounded(int variable) {
        return space.isWhole(variable) && !space.isLogarithmic(variable);
    }

    private double range(int at) {
        return space.box().width(measured.variables[at]);
    }

    /** A curvature, or 0 in place of a negative one. */
    private static double convex(double curvature) {
        return 0.5 * (curvature + Math.abs(curvature));
    }
}

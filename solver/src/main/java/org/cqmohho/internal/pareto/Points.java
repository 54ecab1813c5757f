package org.cqmohho.internal.pareto;

import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.cqmohho.internal.simd.Box;

/**
 * Numbered rows, each a point with its objectives and the sum of its constraint violations.
 *
 * <p>Variable j of row r is at {@code x[r * stride + j]}, and the padding of a row stays 0. A <i>hopeless</i> row, one
 * not evaluated or with an objective that is not finite, has infinite objectives and violation. Allocates only when
 * constructed. Threads may write different rows at once.
 *
 * <p>There are always two objectives, and the busiest methods write those out: entering a loop costs more.
 */
public final class Points {
    final double[] f;
    private final Box box;
    private final int stride;
    private final int objectives;
    private final double[] x;
    private final double[] violations;
    private final IntComparator lexicographicOrder = this::compareObjectives;

    public Points(int rows, Box box, int objectives) {
        this.box = box;
        this.objectives = objectives;
        stride = box.stride();
        x = new double[rows * stride];
        f = new double[rows * objectives];
        violations = new double[rows];
    }

    /** The sum of the constraint values above 0, or NaN if one is. */
    public static double violationOf(double[] g, int at, int constraints) {
        double sum = 0;
        for (int constraint = 0; constraint < constraints; constraint++) {
            sum += Math.max(0, g[at + constraint]);
        }
        return sum;
    }

    /** The array of all rows' variables, for the kernels. */
    public double[] variables() {
        return x;
    }

    /** Where a row starts in {@link #variables()}. */
    public int start(int row) {
        return row * stride;
    }

    public int objectives() {
        return objectives;
    }

    public double variable(int row, int variable) {
        return x[row * stride + variable];
    }

    /** Sets a variable to the nearest value within its bounds. */
    public void setVariable(int row, int variable, double value) {
        x[row * stride + variable] = box.clamp(variable, value);
    }

    /** Adds a finite step to a variable, stopping at its bounds, and returns how far it has moved. */
    public double shiftVariable(int row, int variable, double step) {
        int at = row * stride + variable;
        double before = x[at];
        x[at] = Math.min(box.upper(variable), Math.max(box.lower(variable), before + step));
        return x[at] - before;
    }

    public double objective(int row, int objective) {
        return f[row * objectives + objective];
    }

    public double violation(int row) {
        return violations[row];
    }

    public boolean isFeasible(int row) {
        return violations[row] == 0;
    }

    public boolean isHopeless(int row) {
        return violations[row] == Double.POSITIVE_INFINITY;
    }

    public void readVariables(int row, double[] into, int at) {
        System.arraycopy(x, row * stride, into, at, box.variables());
    }

    /** Sets all variables of a row, each moved into its bounds. */
    public void writeVariables(int row, double[] from, int at) {
        for (int variable = 0; variable < box.variables(); variable++) {
            setVariable(row, variable, from[at + variable]);
        }
    }

    public void readObjectives(int row, double[] into, int at) {
        System.arraycopy(f, row * objectives, into, at, objectives);
    }

    /** Records an evaluation. Negative zero becomes zero, so that sorting and dominance agree. */
    public void setResult(int row, double[] from, int at, double violation) {
        f[row * objectives] = from[at] + 0.0;
        f[row * objectives + 1] = from[at + 1] + 0.0;
        double zeroIfFinite = violation * 0 + (from[at] * 0 + from[at + 1] * 0);
        for (int objective = 2; objective < objectives; objective++) {
            double value = from[at + objective];
            f[row * objectives + objective] = value + 0.0;
            zeroIfFinite += value * 0;
        }
        violations[row] = violation;
        if (zeroIfFinite != 0) {
            setHopeless(row, row + 1);
        }
    }

    public void setHopeless(int from, int to) {
        Arrays.fill(f, from * objectives, to * objectives, Double.POSITIVE_INFINITY);
        Arrays.fill(violations, from, to, Double.POSITIVE_INFINITY);
    }

    public void copyVariables(int from, int to) {
        System.arraycopy(x, from * stride, x, to * stride, stride);
    }

    public void copy(int from, int to) {
        copyVariables(from, to);
        f[to * objectives] = f[from * objectives];
        f[to * objectives + 1] = f[from * objectives + 1];
        for (int objective = 2; objective < objectives; objective++) {
            f[to * objectives + objective] = f[from * objectives + objective];
        }
        violations[to] = violations[from];
    }

    /** Deb's constrained dominance: the smaller violation wins, and between feasible rows Pareto dominance. */
    public boolean dominates(int row, int other) {
        if (violations[row] + violations[other] > 0) {
            return violations[row] < violations[other];
        }
        boolean noWorse = true;
        boolean better = false;
        for (int objective = 0; objective < objectives; objective++) {
            noWorse &= objective(row, objective) <= objective(other, objective);
            better |= objective(row, objective) < objective(other, objective);
        }
        return noWorse && better;
    }

    /** Whether a feasible row is no worse than another in any objective. */
    boolean covers(int row, int other) {
        long signs = 0;
        for (int objective = 0; objective < objectives; objective++) {
            signs |= Double.doubleToRawLongBits(objective(other, objective) - objective(row, objective));
        }
        return signs >= 0;
    }

    /** Orders rows by their first objective, then their second, and so on. */
    public IntComparator lexicographicOrder() {
        return lexicographicOrder;
    }

    int compareObjectives(int row, int other) {
        for (int objective = 0; objective < objectives; objective++) {
            if (objective(row, objective) != objective(other, objective)) {
                return objective(row, objective) < objective(other, objective) ? -1 : 1;
            }
        }
        return 0;
    }
}

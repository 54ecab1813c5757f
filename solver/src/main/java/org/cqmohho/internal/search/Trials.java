package org.cqmohho.internal.search;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Permutation;
import org.cqmohho.internal.space.Space;

/**
 * The trial rows as a problem's function sees them: values rather than coordinates, and objectives in their own signs.
 * Every result enters a search here, and is checked here.
 *
 * <p>Allocates only when constructed. Threads may read and write different rows at once.
 */
public final class Trials {
    private static final int NO_FAULT = -1;

    private final Points points;
    private final Signature signature;
    private final Space space;
    private final int constraints;

    // By row.
    private final double[] columns;
    private final double[] constraintValues;
    private final int[] faults;
    private final boolean[] moved;

    public Trials(Points points, Signature signature, int rows) {
        this.points = points;
        this.signature = signature;
        space = signature.space();
        constraints = signature.constraints();
        columns = new double[signature.isDirect() ? 0 : rows * signature.columns()];
        constraintValues = new double[rows * constraints];
        faults = new int[rows];
        moved = new boolean[rows];
        Arrays.fill(faults, NO_FAULT);
    }

    public Points points() {
        return points;
    }

    public Signature signature() {
        return signature;
    }

    /** A constraint's value at a row that has been evaluated. */
    public double constraint(int row, int constraint) {
        return constraintValues[row * constraints + constraint];
    }

    /** Packs the values of the rows from {@code from} up to {@code to} into {@code x}. */
    public void read(int from, int to, double[] x) {
        for (int row = from; row < to; row++) {
            space.readValues(points, row, x, (row - from) * space.variables());
        }
    }

    void read(int row, double[] x) {
        space.readValues(points, row, x, 0);
    }

    /** Takes the packed results of the rows from {@code from} up to {@code to}. */
    public void write(int from, int to, double[] f, double[] g) {
        for (int row = from; row < to; row++) {
            write(row, f, (row - from) * signature.objectives(), g, (row - from) * constraints);
        }
    }

    /**
     * Keeps the packed points that a function gave back with its results. One that has left the space fails: moving it
     * back would pair it with another point's objectives.
     */
    public void repair(int from, int to, double[] x) {
        for (int row = from; row < to; row++) {
            int at = (row - from) * space.variables();
            if (isUnchanged(row, x, at)) {
                continue;
            }
            int stray = firstStray(x, at);
            if (stray == NO_FAULT) {
                move(row, x, at);
            } else {
                points.setHopeless(row, row + 1);
                faults[row] = stray;
            }
        }
    }

    /** The first variable of a packed point that has a value which it may not take, there or at all, or -1. */
    public int firstStray(double[] x, int at) {
        for (int variable = 0; variable < space.variables(); variable++) {
            if (!space.holds(variable, x[at + variable])) {
                return variable;
            }
        }
        for (Permutation permutation : space.permutations()) {
            int repeat = permutation.firstRepeat(x, at);
            if (repeat >= 0) {
                return repeat;
            }
        }
        return NO_FAULT;
    }

    /** Whether a row has been given other values since this was last asked. */
    boolean takeMoved(int row) {
        boolean was = moved[row];
        moved[row] = false;
        return was;
    }

    /** A quick test, which may say no of a row that has not changed. */
    private boolean isUnchanged(int row, double[] x, int at) {
        int start = points.start(row);
        return space.isLinear()
                && Arrays.equals(x, at, at + space.variables(), points.variables(), start, start + space.variables());
    }

    /** Gives a row other values. Unchanged ones keep their coordinates, which a logarithm would not give back. */
    void move(int row, double[] x, int at) {
        moved[row] = true;
        for (int variable = 0; variable < space.variables(); variable++) {
            if (x[at + variable] != space.value(points, row, variable)) {
                space.setValue(points, row, variable, x[at + variable]);
            }
        }
    }

    /** Tells {@code misses} of the failures among the first rows, and if asked of the nearest, in the rows' order. */
    void report(int count, Misses misses, boolean seekingNearest) {
        for (int row = 0; row < count; row++) {
            if (faults[row] != NO_FAULT) {
                misses.countFailure(faults[row]);
                faults[row] = NO_FAULT;
            } else if (seekingNearest) {
                misses.offer(this, row);
            }
        }
    }

    void forgetFaults() {
        Arrays.fill(moved, false);
        Arrays.fill(faults, NO_FAULT);
    }

    /** Reads a row's values, objectives and constraints, one after the other. */
    void readAll(int row, double[] into) {
        space.readValues(points, row, into, 0);
        signature.readObjectives(points, row, into, space.variables());
        System.arraycopy(constraintValues, row * constraints, into, into.length - constraints, constraints);
    }

    void write(int row, double[] f, int atF, double[] g, int atG) {
        double violation = 0;
        if (constraints > 0) {
            violation = Points.violationOf(g, atG, constraints);
            System.arraycopy(g, atG, constraintValues, row * constraints, constraints);
        }
        if (signature.isDirect()) {
            points.setResult(row, f, atF, violation);
        } else {
            int at = row * signature.columns();
            for (int objective = 0; objective < signature.objectives(); objective++) {
                columns[at + objective] = signature.signed(objective, f[atF + objective]);
            }
            points.setResult(row, columns, at, violation);
        }
        if (points.isHopeless(row)) {
            faults[row] = space.variables() + faultyResult(row, f, atF);
        }
    }

    /** The first objective that is not finite, or else the constraint that is NaN or greatest, numbered after them. */
    private int faultyResult(int row, double[] f, int at) {
        for (int objective = 0; objective < signature.objectives(); objective++) {
            if (!Double.isFinite(f[at + objective])) {
                return objective;
            }
        }
        int worst = 0;
        for (int constraint = 1; constraint < constraints; constraint++) {
            worst = Double.compare(constraint(row, constraint), constraint(row, worst)) > 0 ? constraint : worst;
        }
        return signature.objectives() + worst;
    }
}

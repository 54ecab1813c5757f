package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.simd.Box;

/**
 * What the best descent has learnt, and how far the best point has moved since the warm start. Later descents begin
 * from it, and so does the next solve, to which the front carries it as plain numbers.
 */
final class Memory {
    // The layout: whether a descent is saved; then the drift of each variable; then that descent.
    private static final int HAS_DESCENT = 0;
    private static final int DRIFT = 1;

    private final Box box;
    private final Descent descent;
    private final int descentAt;
    private final double[] values;
    private final double[] start;
    private boolean warm;

    Memory(Box box, Descent descent) {
        this.box = box;
        this.descent = descent;
        descentAt = DRIFT + box.variables();
        values = new double[descentAt + descent.savedLength()];
        start = new double[box.variables()];
    }

    int length() {
        return values.length;
    }

    /** Begins a solve with what {@link #export} wrote in an earlier one, or with nothing if that has another length. */
    void begin(double[] carried) {
        warm = false;
        if (carried.length == values.length) {
            System.arraycopy(carried, 0, values, 0, values.length);
        } else {
            Arrays.fill(values, 0, descentAt, 0);
        }
    }

    /** Notes the best point of a warm start, from which this solve's drift counts. */
    void startFrom(Incumbent best) {
        warm = true;
        for (int variable = 0; variable < start.length; variable++) {
            start[variable] = best.variable(variable);
        }
    }

    /** How far a variable moved in the solve before. */
    double drift(int variable) {
        return values[DRIFT + variable];
    }

    /** The root mean square of the drifts, as shares of their ranges. */
    double driftOfRange() {
        double squares = 0;
        for (int variable = 0; variable < start.length; variable++) {
            double share = box.width(variable) > 0 ? drift(variable) / box.width(variable) : 0;
            squares += share * share;
        }
        return Math.sqrt(squares / start.length);
    }

    void saveDescent() {
        saveDescent(values);
    }

    /** Gives the descent just begun what is known. */
    void loadDescent() {
        if (values[HAS_DESCENT] != 0) {
            descent.load(values, descentAt);
        }
    }

    /** Writes it all out, with the running descent in place of the saved one if {@code running}. Changes nothing. */
    void export(double[] into, Incumbent best, boolean running) {
        System.arraycopy(values, 0, into, 0, values.length);
        if (running) {
            saveDescent(into);
        }
        for (int variable = 0; variable < start.length; variable++) {
            into[DRIFT + variable] = warm ? best.variable(variable) - start[variable] : 0;
        }
    }

    private void saveDescent(double[] into) {
        into[HAS_DESCENT] = 1;
        descent.save(into, descentAt);
    }
}

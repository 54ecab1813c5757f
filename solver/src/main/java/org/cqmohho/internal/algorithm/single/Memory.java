package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.simd.Box;

/**
 * What the best descent and the quasi-Newton search have learnt, and how far the best point has moved since the warm start. Later descents begin
 * from it, and so does the next solve, to which the front carries it as plain numbers.
 */
final class Memory {
    // The layout: two marks, the drift of each variable, a descent, and the directions of a quasi-Newton search.
    private static final int HAS_DESCENT = 0;

    /** 1 where directions are saved. Below 0, so many solves are to do without that search. */
    private static final int SMOOTHNESS = 1;

    private static final int DRIFT = 2;

    /** In a loop of short solves, a search that does not suit the function would take much of each. */
    private static final int SOLVES_OF_REST = 16;

    private final Box box;
    private final Descent descent;
    private final QuasiNewton newton;
    private final int descentAt;
    private final int directionsAt;
    private final double[] values;
    private final double[] start;
    private boolean warm;

    Memory(Box box, Descent descent, QuasiNewton newton) {
        this.newton = newton;
        this.box = box;
        this.descent = descent;
        descentAt = DRIFT + box.variables();
        directionsAt = descentAt + descent.savedLength();
        values = new double[directionsAt + newton.savedLength()];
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

    boolean hasDirections() {
        return values[SMOOTHNESS] > 0;
    }

    boolean isKnownToBeRough() {
        return values[SMOOTHNESS] < 0;
    }

    /** Gives the quasi-Newton search just begun the directions that are saved, and probes of this share of a range. */
    void loadDirections(double probe) {
        newton.load(values, directionsAt, probe);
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
        if (newton.hasDoneWell()) {
            into[SMOOTHNESS] = 1;
            newton.save(into, directionsAt);
        } else if (isKnownToBeRough()) {
            into[SMOOTHNESS]++;
        } else if (newton.hasBegun()) {
            into[SMOOTHNESS] = -SOLVES_OF_REST;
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

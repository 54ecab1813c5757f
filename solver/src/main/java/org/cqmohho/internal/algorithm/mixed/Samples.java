package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.search.Trials;

/**
 * The mixed search's own rows: points with their <i>outputs</i>, which are the objectives to minimise and then each
 * constraint, and the number of the evaluation that gave them. Allocates only when constructed.
 */
final class Samples {
    private final Points points;
    private final int objectives;
    private final int constraints;
    private final double[] constraintValues;
    private final long[] serials;
    private final double[] columns;

    Samples(Signature signature, int rows) {
        points = new Points(rows, signature.space().box(), signature.columns());
        objectives = signature.objectives();
        constraints = signature.constraints();
        constraintValues = new double[rows * constraints];
        serials = new long[rows];
        columns = new double[signature.columns()];
    }

    Points points() {
        return points;
    }

    int objectives() {
        return objectives;
    }

    int outputs() {
        return objectives + constraints;
    }

    double output(int row, int output) {
        return output < objectives
                ? points.objective(row, output)
                : constraintValues[row * constraints + output - objectives];
    }

    long serial(int row) {
        return serials[row];
    }

    void take(Trials trials, int trial, int row, long serial) {
        Points source = trials.points();
        points.writeVariables(row, source.variables(), source.start(trial));
        source.readObjectives(trial, columns, 0);
        points.setResult(row, columns, 0, source.violation(trial));
        for (int constraint = 0; constraint < constraints; constraint++) {
            constraintValues[row * constraints + constraint] = trials.constraint(trial, constraint);
        }
        serials[row] = serial;
    }

    /** Gives a row other outputs, such as a model's. */
    void setOutputs(int row, double[] outputs) {
        System.arraycopy(outputs, 0, columns, 0, objectives);
        System.arraycopy(outputs, objectives, constraintValues, row * constraints, constraints);
        points.setResult(row, columns, 0, Points.violationOf(outputs, objectives, constraints));
    }

    void copy(int from, int to) {
        points.copy(from, to);
        System.arraycopy(constraintValues, from * constraints, constraintValues, to * constraints, constraints);
        serials[to] = serials[from];
    }
}

package org.cqmohho.internal.search;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;

/** Evaluates with a function of many points, packed without padding, and keeps the points that it repairs. */
public final class BatchEvaluation implements Evaluation {
    /** The function of many points. */
    public interface Function {
        void evaluate(int count, double[] x, double[] f, double[] g);
    }

    private final Function function;
    private final int variables;
    private final int objectives;
    private final int constraints;
    private final double[] x;
    private final double[] f;
    private final double[] g;

    public BatchEvaluation(int variables, int objectives, int constraints, int maxBatch, Function function) {
        this.function = function;
        this.variables = variables;
        this.objectives = objectives;
        this.constraints = constraints;
        x = new double[maxBatch * variables];
        f = new double[maxBatch * objectives];
        g = new double[maxBatch * constraints];
    }

    @Override
    public void evaluate(Points points, int from, int to) {
        int count = to - from;
        for (int point = 0; point < count; point++) {
            points.readVariables(from + point, x, point * variables);
        }
        Arrays.fill(f, 0, count * objectives, Double.NaN);
        Arrays.fill(g, 0, count * constraints, 0);
        function.evaluate(count, x, f, g);
        for (int point = 0; point < count; point++) {
            points.writeVariables(from + point, x, point * variables);
            double violation = Points.violationOf(g, point * constraints, constraints);
            points.setResult(from + point, f, point * objectives, violation);
        }
    }

    @Override
    public boolean isBatched() {
        return true;
    }
}

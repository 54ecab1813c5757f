package org.cqmohho.internal.search;

import java.util.Arrays;

/** Evaluates with a function of many points, packed without padding, and keeps the points that it repairs. */
public final class BatchEvaluation implements Evaluation {
    /** The function of many points. */
    public interface Function {
        void evaluate(int count, double[] x, double[] f, double[] g);
    }

    private final Function function;
    private final Signature signature;
    private final double[] x;
    private final double[] f;
    private final double[] g;

    public BatchEvaluation(Signature signature, int maxBatch, Function function) {
        this.function = function;
        this.signature = signature;
        x = new double[maxBatch * signature.variables()];
        f = new double[maxBatch * signature.objectives()];
        g = new double[maxBatch * signature.constraints()];
    }

    @Override
    public void evaluate(Trials trials, int from, int to) {
        int count = to - from;
        trials.read(from, to, x);
        Arrays.fill(f, 0, count * signature.objectives(), Double.NaN);
        Arrays.fill(g, 0, count * signature.constraints(), 0);
        function.evaluate(count, x, f, g);
        trials.write(from, to, f, g);
        trials.repair(from, to, x);
    }

    @Override
    public boolean isBatched() {
        return true;
    }
}

package org.cqmohho.internal.problems;

import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.PointEvaluation;
import org.cqmohho.internal.simd.Kernels;

/** A benchmark problem with a known front. Immutable and thread-safe; a new one is a line in {@link Catalog}. */
public interface TestProblem {
    String name();

    double[] lower();

    double[] upper();

    int objectives();

    default int constraints() {
        return 0;
    }

    /** Evaluates one point without allocating. A constraint is met where its value is at most 0. */
    void evaluate(double[] x, double[] f, double[] g);

    /** Computes points spread over the true front, a row for each. */
    double[][] referenceFront();

    /** Returns this problem with another number of variables and the same front. */
    default TestProblem withVariables(int variables) {
        if (variables != lower().length) {
            throw new IllegalArgumentException(name() + " always has " + lower().length + " variables");
        }
        return this;
    }

    /**
     * Returns the evaluation for one thread of a search. Override it to own scratch space or to use the kernels; it
     * must give the same bits as {@link #evaluate}.
     */
    default Evaluation evaluation(Kernels kernels, int maxBatch) {
        return new PointEvaluation(lower().length, objectives(), constraints(), this::evaluate);
    }
}

package org.cqmohho.internal.problems;

import java.util.Arrays;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.PointEvaluation;
import org.cqmohho.internal.simd.Kernels;

/** A test problem that is written once, for scalar and vector kernels alike. */
abstract class Formula implements TestProblem {
    private final String name;
    private final int objectives;
    private final double[] lower;
    private final double[] upper;

    /** Serves single evaluations outside a search, which any thread may ask for. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Scratch> ownScratch;

    Formula(String name, int objectives, double[] lower, double[] upper) {
        this.name = name;
        this.objectives = objectives;
        this.lower = lower;
        this.upper = upper;
        ownScratch = ThreadLocal.withInitial(() -> new Scratch(Kernels.scalar(), lower.length));
    }

    static double[] filled(int variables, double value) {
        double[] bounds = new double[variables];
        Arrays.fill(bounds, value);
        return bounds;
    }

    /** Evaluates one point without allocating. */
    abstract void compute(double[] x, double[] f, double[] g, Scratch scratch);

    /** Returns {@code variables}, having refused fewer than {@code least} or more than {@code most}. */
    final int checked(int variables, int least, int most) {
        if (variables < least || variables > most) {
            throw new IllegalArgumentException(
                    name + " takes from " + least + " to " + most + " variables, not " + variables);
        }
        return variables;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final int objectives() {
        return objectives;
    }

    @Override
    public final double[] lower() {
        return lower.clone();
    }

    @Override
    public final double[] upper() {
        return upper.clone();
    }

    @Override
    public final void evaluate(double[] x, double[] f, double[] g) {
        compute(x, f, g, ownScratch.get());
    }

    @Override
    public final Evaluation evaluation(Kernels kernels, int maxBatch) {
        Scratch scratch = new Scratch(kernels, lower.length);
        return new PointEvaluation(lower.length, objectives, constraints(), (x, f, g) -> compute(x, f, g, scratch));
    }
}

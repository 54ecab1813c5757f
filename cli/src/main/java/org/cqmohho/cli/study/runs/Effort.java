package org.cqmohho.cli.study.runs;

/** What a study gives each algorithm the same amount of, and so the axis along which convergence is drawn. */
public enum Effort {
    EVALUATIONS,
    ITERATIONS,
    SECONDS;

    public double of(double evaluations, double iterations, double seconds) {
        return switch (this) {
            case EVALUATIONS -> evaluations;
            case ITERATIONS -> iterations;
            case SECONDS -> seconds;
        };
    }
}

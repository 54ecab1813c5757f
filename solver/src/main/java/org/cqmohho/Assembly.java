package org.cqmohho;

import org.cqmohho.internal.algorithm.baselines.GreyWolves;
import org.cqmohho.internal.algorithm.baselines.Nsga2;
import org.cqmohho.internal.algorithm.hawks.AdaptiveHawks;
import org.cqmohho.internal.algorithm.hawks.PaperHawks;
import org.cqmohho.internal.algorithm.hawks.PlainHawks;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.Ending;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.Evaluator;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Shape;
import org.cqmohho.internal.search.Stagnation;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.simd.Kernels;

/** Turns a builder's settings into the parts of a solver, filling in the defaults. */
final class Assembly {
    static final double[] NO_POINTS = {};

    private static final int PAPER_POPULATION = 200;
    private static final int PAPER_ITERATIONS = 100;
    private static final int POPULATION = 100;
    private static final int PATIENCE = 20;
    private static final double THRESHOLD = 1e-6;

    private Assembly() {}

    static Search search(Solver.Builder builder, KernelMode mode, RunState state) {
        Problem problem = builder.problem;
        int population = population(builder);
        Shape shape = new Shape(problem.box(), problem.objectives(), population, builder.archive);
        shape.requireFit(problem.constraints(), builder.threads);
        Kernels kernels = mode == KernelMode.VECTOR ? Kernels.vector() : Kernels.scalar();
        Evaluation[] evaluations = new Evaluation[builder.threads];
        for (int worker = 0; worker < evaluations.length; worker++) {
            evaluations[worker] = problem.evaluation(kernels, population);
        }
        Budget budget = budget(builder, population, state);
        Evaluator evaluator = new Evaluator(evaluations, new Workers(builder.executor, builder.threads), budget);
        return new Search(shape, kernels, evaluator, budget, stagnation(builder));
    }

    static Strategy strategy(Algorithm algorithm, Search search, Parameters settings) {
        return switch (algorithm) {
            case CQ_MOHHO -> new AdaptiveHawks(search, settings);
            case CQ_MOHHO_PAPER -> new PaperHawks(search, settings);
            case MOHHO -> new PlainHawks(search);
            case NSGA2 -> new Nsga2(search, settings);
            case MOGWO -> new GreyWolves(search);
        };
    }

    static StopReason reasonFor(Ending ending) {
        return switch (ending) {
            case EVALUATIONS -> StopReason.EVALUATIONS;
            case ITERATIONS -> StopReason.ITERATIONS;
            case TIME_LIMIT -> StopReason.TIME_LIMIT;
            case STAGNATION -> StopReason.STAGNATION;
            case CANCELLED -> StopReason.CANCELLED;
        };
    }

    private static int population(Solver.Builder builder) {
        if (builder.population > 0) {
            return builder.population;
        }
        return builder.algorithm == Algorithm.CQ_MOHHO_PAPER ? PAPER_POPULATION : POPULATION;
    }

    private static boolean hasBudget(Solver.Builder builder) {
        return Math.min(builder.evaluations, Math.min(builder.iterations, builder.nanos)) != Budget.UNLIMITED;
    }

    private static Budget budget(Solver.Builder builder, int population, RunState state) {
        if (hasBudget(builder)) {
            return new Budget(builder.evaluations, builder.iterations, builder.nanos, state);
        }
        if (builder.algorithm == Algorithm.CQ_MOHHO_PAPER) {
            return new Budget(Budget.UNLIMITED, PAPER_ITERATIONS, Budget.UNLIMITED, state);
        }
        long evaluations = Math.max(20_000, Math.max(100L * population, 500L * builder.problem.variables()));
        return new Budget(evaluations, Budget.UNLIMITED, Budget.UNLIMITED, state);
    }

    private static Stagnation stagnation(Solver.Builder builder) {
        int objectives = builder.problem.objectives();
        if (builder.patience > 0) {
            return new Stagnation(objectives, builder.patience, builder.threshold);
        }
        return new Stagnation(objectives, hasBudget(builder) ? Stagnation.NEVER : PATIENCE, THRESHOLD);
    }
}

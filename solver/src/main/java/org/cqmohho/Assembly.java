package org.cqmohho;

import java.time.Duration;
import org.cqmohho.internal.algorithm.baselines.GreyWolves;
import org.cqmohho.internal.algorithm.baselines.Nsga2;
import org.cqmohho.internal.algorithm.hawks.AdaptiveHawks;
import org.cqmohho.internal.algorithm.hawks.PaperHawks;
import org.cqmohho.internal.algorithm.hawks.PlainHawks;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.Evaluator;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.SearchLoop;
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
    private static final int MANY_OBJECTIVES = 9;
    private static final int PATIENCE = 20;
    private static final double THRESHOLD = 1e-6;

    private Assembly() {}

    /** Solves of one kind run the same loops at much the same sizes, so the same kernels are the faster for all. */
    static String kindOfWork(Solver.Builder builder) {
        return builder.settings.algorithm().id() + " " + Math.min(builder.problem.objectives(), MANY_OBJECTIVES) + " "
                + Integer.highestOneBit(builder.problem.box().stride());
    }

    static Search search(Solver.Builder builder, Kernels kernels, RunState state) {
        Problem problem = builder.problem;
        int population = population(builder.settings);
        Shape shape = new Shape(problem.box(), problem.objectives(), population, builder.settings.archive());
        shape.requireFit(problem.constraints(), builder.settings.threads());
        return new Search(shape, kernels, budget(builder, population, state));
    }

    static Evaluator evaluator(Solver.Builder builder, Kernels kernels, Search search) {
        SolverSettings settings = builder.settings;
        Evaluation[] evaluations = new Evaluation[settings.threads()];
        for (int worker = 0; worker < evaluations.length; worker++) {
            evaluations[worker] = builder.problem.evaluation(kernels, search.population());
        }
        return new Evaluator(evaluations, new Workers(settings.executor(), settings.threads()), search.budget());
    }

    static SearchLoop loop(Solver.Builder builder, Search search) {
        return new SearchLoop(search, strategy(builder.settings, search), stagnation(builder));
    }

    private static Strategy strategy(SolverSettings settings, Search search) {
        Parameters parameters = settings.tuning().settings();
        return switch (settings.algorithm()) {
            case CQ_MOHHO -> new AdaptiveHawks(search, parameters);
            case CQ_MOHHO_PAPER -> new PaperHawks(search, parameters);
            case MOHHO -> new PlainHawks(search);
            case NSGA2 -> new Nsga2(search, parameters);
            case MOGWO -> new GreyWolves(search);
        };
    }

    private static int population(SolverSettings settings) {
        return settings.population()
                .orElse(settings.algorithm() == Algorithm.CQ_MOHHO_PAPER ? PAPER_POPULATION : POPULATION);
    }

    private static Budget budget(Solver.Builder builder, int population, RunState state) {
        if (builder.settings.hasBudget()) {
            return new Budget(
                    builder.settings.evaluations().orElse(Budget.UNLIMITED),
                    builder.settings.iterations().orElse(Budget.UNLIMITED),
                    builder.settings.timeLimit().map(Duration::toNanos).orElse(Budget.UNLIMITED),
                    state);
        }
        if (builder.settings.algorithm() == Algorithm.CQ_MOHHO_PAPER) {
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
        return new Stagnation(objectives, builder.settings.hasBudget() ? Stagnation.NEVER : PATIENCE, THRESHOLD);
    }
}

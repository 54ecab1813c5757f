package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.cqmohho.internal.algorithm.baselines.GreyWolves;
import org.cqmohho.internal.algorithm.baselines.Nsga2;
import org.cqmohho.internal.algorithm.hawks.AdaptiveHawks;
import org.cqmohho.internal.algorithm.hawks.PaperHawks;
import org.cqmohho.internal.algorithm.hawks.PlainHawks;
import org.cqmohho.internal.algorithm.hawks.SoloHawks;
import org.cqmohho.internal.algorithm.mixed.MixedSearch;
import org.cqmohho.internal.algorithm.mixed.SurrogateBatches;
import org.cqmohho.internal.algorithm.single.SingleObjectiveSearch;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.Evaluator;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.SearchLoop;
import org.cqmohho.internal.search.Shape;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.search.Stagnation;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/** Turns a builder's settings into the parts of a solver, filling in the defaults. */
final class Assembly {
    static final double[] NO_POINTS = {};

    private static final int PAPER_POPULATION = 200;
    private static final int PAPER_ITERATIONS = 100;
    private static final int POPULATION = 100;
    private static final int MANY_OBJECTIVES = 9;
    private static final int MIXED_POPULATION = 16;
    private static final int SOLO_POPULATION = 32;
    private static final int COSTLY_EVALUATIONS = 1000;
    private static final int PATIENCE = 20;
    private static final double THRESHOLD = 1e-6;

    private Assembly() {}

    /** Solves of one kind run the same loops at much the same sizes, so the same kernels are the faster for all. */
    static String kindOfWork(Solver.Builder builder) {
        String search = method(builder).nameUnder(builder.settings())
                + (builder.problem.signature().space().hasWholeVariables() ? " whole" : "");
        return search + " " + Math.min(builder.problem.objectives(), MANY_OBJECTIVES) + " "
                + Integer.highestOneBit(
                        builder.problem.signature().space().box().stride());
    }

    static Search search(Solver.Builder builder, Kernels kernels, RunState state) {
        Problem problem = builder.problem;
        Signature signature = problem.signature();
        int population = population(builder);
        Shape shape = new Shape(
                signature.space().box(),
                signature.columns(),
                population,
                builder.settings().archive());
        shape.requireFit(problem.constraints(), builder.settings().threads());
        return new Search(shape, kernels, budget(builder, population, state));
    }

    static Evaluator evaluator(Solver.Builder builder, Kernels kernels, SearchLoop loop) {
        Search search = loop.search();
        SolverSettings settings = builder.settings();
        Evaluation[] evaluations = new Evaluation[settings.threads()];
        for (int worker = 0; worker < evaluations.length; worker++) {
            evaluations[worker] = builder.problem.evaluation(kernels, search.population());
        }
        return new Evaluator(
                evaluations, new Workers(settings.executor(), settings.threads()), loop.trials(), search.budget());
    }

    static SearchLoop loop(Solver.Builder builder, Search search) {
        Problem problem = builder.problem;
        Space space = problem.signature().space();
        Trials trials = new Trials(search.points(), problem.signature(), search.population());
        Method method = method(builder);
        boolean mayRepeat = space.hasWholeVariables() && method != Method.MATRIX_ADAPTATION;
        SeenPoints seen = mayRepeat || problem.isCostly() || method == Method.ELITIST
                ? new SeenPoints(
                        space, search.budget().maxEvaluations(), problem.isCostly(), search.kernels(), search.random())
                : null;
        Strategy strategy = strategy(builder, search, trials, seen);
        int leastBatch =
                problem.isCostly() ? search.population() : builder.settings().threads();
        return new SearchLoop(search, trials, strategy, stagnation(builder), seen, leastBatch);
    }

    static Method method(Solver.Builder builder) {
        return Method.of(builder.problem, builder.settings());
    }

    private static Strategy strategy(Solver.Builder builder, Search search, Trials trials, @Nullable SeenPoints seen) {
        Parameters parameters = builder.settings().tuning().settings();
        return switch (method(builder)) {
            case SURROGATE -> new SurrogateBatches(search, trials, requireNonNull(seen));
            case ELITIST -> new MixedSearch(search, trials, requireNonNull(seen));
            case MATRIX_ADAPTATION -> new SingleObjectiveSearch(search, trials, parameters);
            case SOLO_HAWKS -> new SoloHawks(search, trials, requireNonNull(seen), parameters);
            case AS_NAMED ->
                switch (builder.settings().algorithm()) {
                    case CQ_MOHHO -> new AdaptiveHawks(search, trials, seen, parameters);
                    case CQ_MOHHO_PAPER -> new PaperHawks(search, parameters);
                    case MOHHO -> new PlainHawks(search);
                    case NSGA2 -> new Nsga2(search, parameters);
                    case MOGWO -> new GreyWolves(search);
                };
        };
    }

    private static int population(Solver.Builder builder) {
        int usual =
                switch (method(builder)) {
                    case SURROGATE ->
                        builder.problem.isPointwise() ? builder.settings().threads() : MIXED_POPULATION;
                    case ELITIST -> MIXED_POPULATION;
                    case MATRIX_ADAPTATION -> SingleObjectiveSearch.usualPopulation(builder.problem.variables());
                    case SOLO_HAWKS -> SOLO_POPULATION;
                    case AS_NAMED ->
                        builder.settings().algorithm() == Algorithm.CQ_MOHHO_PAPER ? PAPER_POPULATION : POPULATION;
                };
        return builder.settings().population().orElse(usual);
    }

    private static Budget budget(Solver.Builder builder, int population, RunState state) {
        if (builder.settings().hasBudget()) {
            return new Budget(
                    builder.settings().evaluations().orElse(Budget.UNLIMITED),
                    builder.settings().iterations().orElse(Budget.UNLIMITED),
                    builder.settings().timeLimit().map(Duration::toNanos).orElse(Budget.UNLIMITED),
                    state);
        }
        if (builder.problem.isCostly()) {
            return new Budget(COSTLY_EVALUATIONS, Budget.UNLIMITED, Budget.UNLIMITED, state);
        }
        if (builder.settings().algorithm() == Algorithm.CQ_MOHHO_PAPER) {
            return new Budget(Budget.UNLIMITED, PAPER_ITERATIONS, Budget.UNLIMITED, state);
        }
        long evaluations = Math.max(20_000, Math.max(100L * population, 500L * builder.problem.variables()));
        return new Budget(evaluations, Budget.UNLIMITED, Budget.UNLIMITED, state);
    }

    private static Stagnation stagnation(Solver.Builder builder) {
        int objectives = builder.problem.signature().columns();
        if (builder.patience > 0) {
            return new Stagnation(objectives, builder.patience, builder.threshold);
        }
        // The other searches start afresh when they stagnate, and a front of whole variables moves in rare jumps.
        boolean whole = builder.problem.signature().space().hasWholeVariables();
        boolean endless = builder.settings().hasBudget()
                || method(builder) != Method.AS_NAMED
                || (whole && builder.settings().algorithm() == Algorithm.CQ_MOHHO);
        return new Stagnation(objectives, endless ? Stagnation.NEVER : PATIENCE, THRESHOLD);
    }
}

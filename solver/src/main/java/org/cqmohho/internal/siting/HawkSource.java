package org.cqmohho.internal.siting;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.AskAndTell;
import org.cqmohho.KernelMode;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The chosen algorithm, as a source of hawks: asked for a batch, and told the goals of the plans made of them. It knows
 * the search's budget only because its moves narrow as that is spent. Allocates only when constructed.
 */
public final class HawkSource {
    /** The algorithm's own archive only leads the hawks, and more than this would just take room. */
    private static final int MOST_LEADERS = 100;

    /** With more centers than this, evaluations are few and hawks are long, so there are fewer of them by default. */
    private static final int MANY_CENTERS = 1500;

    private static final int FEW_HAWKS = 24;

    private final Solver algorithm;

    /** The measures that the algorithm is told. A lone goal is joined by the first tie breaker, to keep the hawks apart. */
    private final int[] told;

    private final double[] genes;
    private final double[] objectives;
    private final double[] violations;
    private final double[] worst;
    private @Nullable AskAndTell batches;
    private long iterations;
    private boolean hasWorst;

    HawkSource(FlatModel model, int genesPerHawk, SolverSettings settings) {
        Measures measures = model.measures();
        told = measures.goals() > 1
                ? IntStream.range(0, measures.goals()).toArray()
                : new int[] {0, measures.firstTieBreaker()};
        double[] upper = new double[genesPerHawk];
        Arrays.fill(upper, 1);
        Problem keys = Problem.ofBatch(new double[genesPerHawk], upper, told.length, 1, (count, x, f, g) -> {
            throw new IllegalStateException("The site search evaluates its own hawks");
        });
        // The hawks move too seldom for vector code to be compiled soon, and until then it would allocate.
        algorithm = Solver.builder(keys)
                .settings(settings)
                // A small change of a key changes no plan, so probing for a gradient would only waste hawks.
                .tuning(settings.tuning().with("gradient-steps", "off"))
                .archive(leaders(settings, model.centers()))
                .executor(Runnable::run, 1)
                .kernels(KernelMode.SCALAR)
                .cancelWhen(() -> false)
                .onProgress(progress -> iterations = progress.iteration())
                .build();
        genes = new double[algorithm.maxBatch() * genesPerHawk];
        objectives = new double[algorithm.maxBatch() * told.length];
        violations = new double[algorithm.maxBatch()];
        worst = new double[told.length];
    }

    /** Returns the settings with the default population for this many centers. */
    public static SolverSettings withDefaults(SolverSettings settings, int centers) {
        return centers > MANY_CENTERS && settings.population().isEmpty()
                ? settings.withPopulation(FEW_HAWKS)
                : settings;
    }

    /** The size of the algorithm's own archive. */
    public static int leaders(SolverSettings settings, int centers) {
        return Math.min(settings.archive(), centers > MANY_CENTERS ? FEW_HAWKS : MOST_LEADERS);
    }

    void begin(long seed) {
        iterations = 0;
        batches = algorithm.askAndTell(seed);
    }

    /** Writes the next hawks into {@link #genes}, and returns their number; 0 once the algorithm has no more. */
    int ask() {
        Arrays.fill(objectives, Double.NaN);
        return requireNonNull(batches).ask(genes);
    }

    /** Each hawk's genes in a row. What a caller writes here, the algorithm takes as that hawk. */
    double[] genes() {
        return genes;
    }

    /** Notes the plan that was made of a hawk. One without a plan counts as failed. */
    void note(int hawk, Solution plan) {
        violations[hawk] = plan.violation();
        for (int index = 0; index < told.length; index++) {
            objectives[told.length * hawk + index] = plan.value(told[index]);
        }
    }

    void tell() {
        requireNonNull(batches).tell(genes, objectives, violations);
    }

    void end() {
        if (batches != null) {
            batches.close();
            batches = null;
            hasWorst = algorithm.worst(worst);
        }
    }

    long iterations() {
        return iterations;
    }

    int population() {
        return algorithm.population();
    }

    /** A goal of the last search's {@link Solver#worst}, or NaN. */
    double worst(int goal) {
        return hasWorst ? worst[goal] : Double.NaN;
    }
}

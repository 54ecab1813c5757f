package org.cqmohho.internal.siting.recourse;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Solves all the scenarios for one first stage, under caps on the outcomes: for cuts, or for a plan.
 *
 * <p>The scenarios are dealt into bundles, and each bundle gives one cut. Threads take whole bundles, and the sums run in
 * one order, so they change no result. Allocates only when constructed.
 */
public final class Recourse {

    private static final int FEWEST_BUNDLES = 16;
    private static final int MOST_BUNDLES = 64;

    /** With fewer links than this, waking a thread takes longer than a pass. */
    private static final int LINKS_WORTH_THREADS = 12_000;

    /** For a plan, the goals without weight and then each tie breaker count this much less than what came before. */
    private static final double TRACE = 1e-5;

    private final FlatModel model;
    private final Outcomes outcomes;
    private final Workers workers;
    private final BooleanSupplier halt;
    private final Scorer scorer;
    private final ScenarioProblem[] problems;
    private final Bundle[] bundles;
    private final CappedProblem[] capped;
    private final WeightedProblem whole;
    private final Workers.Task solvingBundle = this::solveBundle;
    private final double[] caps;
    private final double[] passWeights;
    private final double[] planWeights;
    private final double[] totals;

    // The passes that a plan mixes: the weights of each, and its part.
    private final double[][] mixedWeights;
    private final double[] mixedParts;
    private int mixed;

    private FirstStage stage;
    private Scalarization scalarization;

    private Purpose purpose = Purpose.PLAN;

    /** What one bundle gave in the last pass. */
    private final class Bundle {
        final Cut optimality = new Cut(model, outcomes);
        final Cut feasibility = new Cut(model, outcomes);
        final Cut scratch = new Cut(model, outcomes);
        final double[] ofScenario = new double[outcomes.count()];
        final double[] sums = new double[outcomes.count()];
        boolean solved;
    }

    public Recourse(FlatModel model, Workers workers, BooleanSupplier halt) {
        this.model = model;
        this.workers = model.costs().links() < LINKS_WORTH_THREADS ? new Workers(Runnable::run, 1) : workers;
        this.halt = halt;
        outcomes = new Outcomes(model);
        scorer = new Scorer(model);
        problems = new ScenarioProblem[this.workers.threads()];
        Arrays.setAll(problems, worker -> new ScenarioProblem(model, outcomes));
        // More cuts save passes, and make the master problem slower.
        int worthwhile = (int) Math.cbrt(model.costs().links());
        bundles = new Bundle
                [Math.min(model.scenarios().count(), Math.max(FEWEST_BUNDLES, Math.min(MOST_BUNDLES, worthwhile)))];
        Arrays.setAll(bundles, bundle -> new Bundle());
        capped = new CappedProblem[outcomes.means()];
        WeightedProblem outer = new Pass();
        for (int outcome = 0; outcome < capped.length; outcome++) {
            capped[outcome] = new CappedProblem(outer, outcome, outcomes.count());
            outer = capped[outcome];
        }
        whole = outer;
        caps = new double[outcomes.count()];
        passWeights = new double[caps.length];
        planWeights = new double[caps.length];
        totals = new double[caps.length];
        mixedWeights = new double[1 << capped.length][caps.length];
        mixedParts = new double[mixedWeights.length];
        stage = new FirstStage(model);
        scalarization = new Scalarization(model);
    }

    public Outcomes outcomes() {
        return outcomes;
    }

    /** Turns to a first stage. The outcomes are capped by what it leaves of the scalarization's caps, less a margin. */
    public void turnTo(FirstStage next, Scalarization asked, double margin) {
        stage = next;
        scalarization = asked;
        for (int outcome = 0; outcome < caps.length; outcome++) {
            int measure = outcomes.measure(outcome);
            caps[outcome] = (target(model, asked, measure, margin) - next.value(measure)) / outcomes.unit(outcome);
        }
    }

    /** What to aim at under a cap: less a part as a margin, and with a limit's tolerance left for rounding. */
    public static double target(FlatModel model, Scalarization scalarization, int measure, double margin) {
        double limit = model.measures().limit(measure) / FlatModel.TOLERANCE_FACTOR;
        return Math.min(limit, scalarization.cap(measure)) * (1 - margin);
    }

    /** Holds every scenario to a worst case, which is itself a choice of the first stage. */
    public void capWorst(int outcome, double most) {
        caps[outcome] = Math.min(caps[outcome], most);
    }

    /** Makes one pass with these weights on the means, whatever their caps, and leaves its cuts. */
    public void cutAt(double[] weights, Purpose cuts) {
        aimAt(cuts);
        pass(weights, totals);
    }

    /** Looks for the caps' prices, and leaves the cuts at those. Returns false if the cuts show instead that no deliveries keep the caps. */
    public boolean cutUnderCaps(double[] weights, Purpose cuts) {
        aimAt(cuts);
        return whole.solve(weights, totals);
    }

    /** Writes and scores the best deliveries from a set, which the first stage must open. They may break a limit. */
    public void write(OpenSet open, Solution plan, boolean keepsCrumbs) {
        aimAt(Purpose.PLAN);
        weighForPlan();
        mixed = 0;
        plan.clear();
        boolean written = whole.deliver(planWeights, 1);
        ScenarioProblem scenarios = problems[0];
        for (int scenario = 0; written && scenario < model.scenarios().count(); scenario++) {
            scenarios.load(scenario, stage, scalarization, caps, purpose);
            for (int index = 0; index < mixed; index++) {
                scenarios.problem().deliver(mixedWeights[index], mixedParts[index]);
            }
            written = scenarios.writer().write(plan, stage, keepsCrumbs);
        }
        if (written) {
            plan.open().copy(open);
            scorer.score(plan);
        }
    }

    /** The least stock that a center needs for the plan last written. */
    public double stockNeeded(int center) {
        return scorer.stock(center);
    }

    private void aimAt(Purpose next) {
        purpose = next;
        for (int outcome = 0; outcome < capped.length; outcome++) {
            capped[outcome].setCap(caps[outcome], next);
        }
    }

    /** A worst case that is held by a cap needs no weight. Without one, each scenario pays for it by its probability. */
    private void weighForPlan() {
        double heaviest = 0;
        for (int outcome = 0; outcome < caps.length; outcome++) {
            double weight = scalarization.perUnit(outcomes.measure(outcome)) * outcomes.unit(outcome);
            boolean held = caps[outcome] < Double.POSITIVE_INFINITY;
            planWeights[outcome] = !outcomes.isWorst(outcome)
                    ? weight
                    : held ? 0 : weight / model.scenarios().count();
            heaviest = Math.max(heaviest, planWeights[outcome]);
        }
        double trace = heaviest > 0 ? TRACE * heaviest : 1;
        boolean traced = false;
        for (int outcome = 0; outcome < outcomes.means(); outcome++) {
            if (planWeights[outcome] == 0
                    && outcomes.measure(outcome) < model.measures().goals()) {
                planWeights[outcome] = trace;
                traced = true;
            }
        }
        trace *= traced ? TRACE : 1;
        List<Integer> tieBreakers = model.measures().tieBreakers();
        for (int index = 0; index < tieBreakers.size(); index++) {
            int outcome = outcomes.of(tieBreakers.get(index));
            if (outcome >= 0 && planWeights[outcome] == 0) {
                planWeights[outcome] = trace;
                trace *= TRACE;
            }
        }
    }

    private boolean pass(double[] weights, double[] result) {
        System.arraycopy(weights, 0, passWeights, 0, weights.length);
        workers.run(bundles.length, solvingBundle);
        Arrays.fill(result, 0);
        boolean solved = true;
        for (Bundle bundle : bundles) {
            solved &= bundle.solved;
            for (int outcome = 0; outcome < result.length; outcome++) {
                result[outcome] += outcomes.isWorst(outcome) ? 0 : bundle.sums[outcome];
            }
        }
        return solved;
    }

    private void solveBundle(int worker, int number) {
        Bundle bundle = bundles[number];
        ScenarioProblem scenarios = problems[worker];

        bundle.optimality.clear();
        bundle.feasibility.clear();
        Arrays.fill(bundle.sums, 0);
        bundle.solved = !halt.getAsBoolean();
        double deepest = 0;
        int count = bundle.solved ? model.scenarios().count() : 0;
        for (int scenario = number; scenario < count; scenario += bundles.length) {
            scenarios.load(scenario, stage, scalarization, caps, purpose);
            if (!scenarios.problem().solve(passWeights, bundle.ofScenario)) {
                bundle.solved = false;
                deepest = noteFailure(bundle, scenarios, deepest);
                continue;
            }
            for (int outcome = 0; outcome < caps.length; outcome++) {
                bundle.sums[outcome] += bundle.ofScenario[outcome];
            }
            if (purpose != Purpose.PLAN) {
                scenarios.addTo(bundle.optimality, stage);
            }
        }
    }

    /** Keeps the cut of the scenario that misses by most, and returns by how much. A lack of room comes before any cap. */
    private double noteFailure(Bundle bundle, ScenarioProblem scenarios, double deepest) {
        bundle.scratch.clear();
        scenarios.addTo(bundle.scratch, stage);
        double miss = bundle.scratch.least(stage);
        for (int outcome = outcomes.means(); outcome < outcomes.tracked(); outcome++) {
            miss -= bundle.scratch.weights[outcome] > 0 ? bundle.scratch.weights[outcome] * caps[outcome] : 0;
        }
        miss *= scenarios.lacksRoom() ? 1 / TRACE : 1;
        if (miss > deepest) {
            bundle.feasibility.copy(bundle.scratch);
        }
        return Math.max(miss, deepest);
    }

    public int bundles() {
        return bundles.length;
    }

    /** The cut on a bundle's outcomes from the last pass. Scenarios that failed count as costing nothing. */
    public Cut optimalityCut(int bundle) {
        return bundles[bundle].optimality;
    }

    /** The cut of a scenario of the bundle that failed in the last pass; else one that says nothing. */
    public Cut feasibilityCut(int bundle) {
        return bundles[bundle].feasibility;
    }

    /** Returns the work since the last call, whichever threads did it. */
    public long takeWork() {
        long work = 0;
        for (ScenarioProblem problem : problems) {
            work += problem.takeWork();
        }
        return work;
    }

    private final class Pass implements WeightedProblem {
        @Override
        public boolean solve(double[] weights, double[] result) {
            return pass(weights, result);
        }

        @Override
        public boolean deliver(double[] weights, double part) {
            System.arraycopy(weights, 0, mixedWeights[mixed], 0, weights.length);
            mixedParts[mixed++] = part;
            return true;
        }
    }
}

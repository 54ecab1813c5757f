package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.algorithm.gradient.GradientSteps;
import org.cqmohho.internal.algorithm.hawks.MoveSet.Tactic;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The default CQ-MOHHO for one objective and whole variables. It has the moves of {@link AdaptiveHawks}, but there are
 * no trade-offs to share out: the hawks are the best points so far, and the prey is one of the best of them. Hawks that
 * are stuck start anew, and one scout {@linkplain Annealing anneals}. An iteration is a trial for each hawk.
 */
public final class SoloHawks implements Strategy {
    /** A small batch learns often. It is a quarter of the population, and this much at least. */
    private static final int LEAST_BATCH = 8;

    /** The scout's share of the trials, where all variables are {@linkplain Space#coarseShare coarse}. */
    private static final double SHARE_OF_SCOUT = 0.75;

    /** The hawks' trials without progress before they start anew: for each hawk, and for each variable. */
    private static final int PATIENCE_PER_HAWK = 15;

    private static final int PATIENCE_PER_VARIABLE = 20;

    /** The gain of a step toward feasibility, and the least of any step forward. */
    private static final double NOMINAL_GAIN = 0.02;

    private static final double MEMORY = 0.97;

    private final Search search;
    private final Points points;
    private final RandomStream random;
    private final DoubleSupplier uniform;
    private final Start start;
    private final Subpopulation everyone;
    private final Standings standings;
    private final MatingPool pool;
    private final MoveSet moves;
    private final Tactic[] tactics;
    private final MoveSelector selector;
    private final @Nullable Annealing scout;
    private final @Nullable GradientSteps gradient;
    private final boolean restarting;
    private final boolean needsMean;
    private final double shareOfScout;
    private final int batch;

    // By trial: its tactic, and the objective and violation of the point that it started from.
    private final int[] tacticsUsed;
    private final double[] valuesBefore;
    private final double[] violationsBefore;

    private int chosen;
    private int trialsLeft;
    private int scouting;
    private double turnsOfScout;
    private double schedule;
    private int madeInIteration;
    private long idleTrials;
    private boolean scattered;

    // What a round of gradient steps is held against: the best value and the evaluations when the last one ended, the
    // hawks' gain by an evaluation since then, and the best value when this one began.
    private double valueAfterRound;
    private long evaluationsAfterRound;
    private double gainOfHawks;
    private double valueBeforeRound;

    public SoloHawks(Search search, Trials trials, SeenPoints seen, Parameters settings) {
        this.search = search;
        points = search.points();
        random = search.random();
        uniform = random::nextDouble;
        start = new Start(search, settings.isOn(Parameter.CHAOS));
        everyone = Subpopulation.divide(search, false)[0];
        standings = new Standings(search);
        ReferenceRays rays = new ReferenceRays(search.population(), 2);
        pool = new MatingPool(search, rays, everyone);
        moves = new MoveSet(search, trials.signature(), rays, seen, settings);
        tactics = moves.tactics();
        boolean adaptive = settings.isOn(Parameter.ADAPTATION);
        selector = new MoveSelector(tactics, adaptive, MEMORY);
        restarting = settings.isOn(Parameter.SCOUTS);
        Tactic[] steps = moves.smallSteps();
        shareOfScout = restarting && steps.length > 0
                ? SHARE_OF_SCOUT * trials.signature().space().coarseShare()
                : 0;
        scout = shareOfScout > 0
                ? new Annealing(
                        search,
                        steps,
                        adaptive,
                        trials.signature().space().permutations().length > 0,
                        search.spare(Spares.SCOUT))
                : null;
        gradient = settings.isOn(Parameter.GRADIENT_STEPS) && GradientSteps.suit(trials)
                ? new GradientSteps(search, trials, search.spare(Spares.GRADIENT_BASE))
                : null;
        needsMean = moves.needsMeans();
        batch = Math.min(search.population(), Math.max(LEAST_BATCH, search.population() / 4));
        tacticsUsed = new int[batch];
        valuesBefore = new double[batch];
        violationsBefore = new double[batch];
    }

    @Override
    public DoubleSupplier reset() {
        everyone.random().seed(random.nextLong());
        selector.reset();
        moves.reset();
        if (gradient != null) {
            gradient.reset();
        }
        standings.clear(search.population());
        return start.restart();
    }

    @Override
    public void start() {
        for (int hawk = 0; hawk < search.population(); hawk++) {
            standings.offer(search.member(hawk));
        }
        // A warm start may have had more points than the population has room for.
        if (search.archive().size() > 0 && standings.isBetter(search.archive().row(0), standings.row(0))) {
            standings.offer(search.archive().row(0));
        }
        if (scout != null) {
            scout.start(standings.row(0));
        }
        trialsLeft = 0;
        turnsOfScout = 0;
        madeInIteration = 0;
        idleTrials = 0;
        noteEndOfRound();
    }

    @Override
    public int propose() {
        if (madeInIteration >= search.population()
                || (madeInIteration > 0 && search.budget().isExhausted())) {
            madeInIteration = 0;
            return END_OF_ITERATION;
        }
        scattered = standings.size() < standings.capacity();
        int count = scattered ? scatter() : gradient != null && gradient.isUnderWay() ? gradient.propose() : hunt();
        madeInIteration += count;
        return count;
    }

    @Override
    public void accept(int trials) {
        if (scattered) {
            for (int trial = 0; trial < trials; trial++) {
                offer(trial);
            }
            noteEndOfRound();
        } else if (gradient != null && gradient.isUnderWay()) {
            settleRound(gradient, trials);
        } else {
            settleHunt();
        }
    }

    private int scatter() {
        int count = Math.min(search.population(), standings.capacity() - standings.size());
        for (int trial = 0; trial < count; trial++) {
            search.scatter(trial, uniform);
        }
        return count;
    }

    /** The scout's trials come first. */
    private int hunt() {
        schedule = search.budget().schedule();
        pool.gatherCompany(standings.hawks(), standings.size());
        moves.wells().beginBatch();
        selector.update(true);
        if (needsMean) {
            everyone.updateMean(search);
        }
        turnsOfScout += shareOfScout * batch;
        scouting = (int) turnsOfScout;
        turnsOfScout -= scouting;
        for (int trial = 0; trial < batch; trial++) {
            double energy = PrintedMoves.escapeEnergy(random.nextSigned(), schedule);
            pool.form(everyone, standings.hawks()[random.nextInt(standings.size())], false, energy, false);
            if (scout != null && trial < scouting) {
                scout.make(trial, pool);
            } else {
                makeTrial(trial);
            }
        }
        return batch;
    }

    private void makeTrial(int trial) {
        if (--trialsLeft <= 0) {
            chosen = selector.tacticFor(random.nextDouble());
            trialsLeft = tactics[chosen].trials();
        }
        tacticsUsed[trial] = chosen;
        Tactic tactic = tactics[chosen];
        if (!tactic.amongNeighbours() && Math.abs(pool.energy()) < 1) {
            int leaders = (standings.size() + 3) / 4;
            pool.centerOn(standings.row(Math.min(random.nextInt(leaders), random.nextInt(leaders))));
        }
        valuesBefore[trial] = points.objective(pool.center(), 0);
        violationsBefore[trial] = points.violation(pool.center());
        tactic.move().make(trial, pool);
    }

    private void settleHunt() {
        moves.learn(batch);
        if (scout != null && scouting > 0) {
            scout.settle(scouting, schedule);
        }
        double spread = standings.spread();
        for (int trial = 0; trial < batch; trial++) {
            if (trial >= scouting) {
                double gain = offer(trial) ? gainOf(trial, spread) : 0;
                selector.record(tacticsUsed[trial], gain);
                moves.wells().learn(trial, gain);
            } else if (search.wasAdmitted(trial)) {
                offer(trial);
            }
        }
        idleTrials = standings.takeProgress() ? 0 : idleTrials + batch - scouting;
        if (restarting
                && idleTrials
                        > PATIENCE_PER_HAWK * (long) standings.size()
                                + PATIENCE_PER_VARIABLE * (long) search.box().variables()) {
            standings.clear(2 * standings.capacity());
            idleTrials = 0;
        } else if (gradient != null) {
            gradient.beginIfDue();
            valueBeforeRound = points.objective(standings.row(0), 0);
            gainOfHawks = (valueAfterRound - valueBeforeRound)
                    / (double) Math.max(1, search.budget().evaluations() - evaluationsAfterRound);
        }
    }

    private void settleRound(GradientSteps round, int trials) {
        boolean feasible = points.isFeasible(standings.row(0));
        double violation = points.violation(standings.row(0));
        if (!round.isStepping()) {
            round.takeProbes(trials);
        }
        for (int trial = 0; trial < trials; trial++) {
            if (standings.isBetter(trial, standings.row(0))) {
                offer(trial);
            }
        }
        if (round.isStepping()) {
            double gain = valueBeforeRound - points.objective(standings.row(0), 0);
            round.end(
                    feasible
                            ? gain > Math.max(0, gainOfHawks * round.cost())
                            : points.violation(standings.row(0)) < violation / 2);
            noteEndOfRound();
        }
    }

    private void noteEndOfRound() {
        valueAfterRound = points.objective(standings.row(0), 0);
        evaluationsAfterRound = search.budget().evaluations();
    }

    /** Returns whether the hawks have kept a trial. The scout follows a record, and gradient steps their best. */
    private boolean offer(int trial) {
        int place = standings.offer(trial);
        boolean probing = gradient != null && gradient.isUnderWay() && !gradient.isStepping();
        if (place == 0 && gradient != null && !probing && !points.isHopeless(trial)) {
            gradient.startFrom(trial);
        }
        if (scout != null && search.wasAdmitted(trial)) {
            scout.moveTo(trial);
        }
        return place >= 0;
    }

    private double gainOf(int trial, double spread) {
        if (points.violation(trial) != violationsBefore[trial]) {
            return points.violation(trial) < violationsBefore[trial] ? NOMINAL_GAIN : 0;
        }
        double gain = valuesBefore[trial] - points.objective(trial, 0);
        return gain > 0 ? NOMINAL_GAIN + (gain < spread ? gain / spread : 1) : 0;
    }
}

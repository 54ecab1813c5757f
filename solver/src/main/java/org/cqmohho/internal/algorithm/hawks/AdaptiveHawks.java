package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.algorithm.gradient.GradientSteps;
import org.cqmohho.internal.algorithm.hawks.MoveSet.Tactic;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.SeenPoints;
import org.jspecify.annotations.Nullable;

/**
 * The default CQ-MOHHO: the paper's chaotic start, subpopulations, escape energy, sieges and observations, with moves
 * that do not depend on the origin and that each subpopulation chooses by their success. docs/algorithm.md describes it.
 *
 * <p>Trials wait, if need be into the next iteration, until they fill a batch.
 */
public final class AdaptiveHawks implements Strategy {
    /** A greater population is evaluated in smaller batches, down to half of it, so that it learns as often. */
    private static final int BATCH = 100;

    private static final double MEMORY = 0.9;

    /** What one gradient step gains for a few hawks soon reaches the others: this share of it counts for all. */
    private static final double SPREAD_OF_A_LEAP = 0.3;

    private static final double LEAST_GAIN_OF_A_ROUND = 1e-4;

    /** The number of the scouts' selector, after the subpopulations'. */
    private static final int SCOUTS = 2;

    /** The batches of one iteration. Only hawks that share their prey have the first two. */
    private enum Stage {
        LEFTOVERS,
        BLENDS,
        HUNT
    }

    private final Search search;
    private final Start start;
    private final Subpopulation[] subpopulations;
    private final Roster[] rosters;
    private final Prey sharedPrey;
    private final MoveSet moves;
    private final Wells wells;
    private final Tactic[] tactics;
    private final MoveSelector[] selectors = new MoveSelector[SCOUTS + 1];
    private final MatingPool pool;
    private final Scouts scouts;
    private final Replacement replacement;
    private final @Nullable GradientSteps gradient;
    private final int batch;
    private final boolean ownPrey;
    private final boolean needsMeans;

    // By waiting trial.

    private final int[] selectorsUsed;
    private final int[] tacticsUsed;
    private int waiting;
    private boolean exhausted;

    // Where the iteration stands. A batch may fill in the middle of a hawk's trials.
    private Stage stage = Stage.HUNT;
    private boolean restarting;
    private double schedule;
    private int hunts;
    private int hunter;
    private int selector;
    private int chosen;
    private boolean sharesAreNew;
    private int trialsLeft;

    /** A space with whole variables needs the memory of seen points. */
    public AdaptiveHawks(Search search, Trials trials, @Nullable SeenPoints seen, Parameters settings) {
        this.search = search;
        int hawks = search.population();
        batch = Math.max(Math.min(hawks, BATCH), (hawks + 1) / 2);
        selectorsUsed = new int[batch];
        tacticsUsed = new int[batch];
        start = new Start(search, settings.isOn(Parameter.CHAOS));
        subpopulations = Subpopulation.divide(search, settings.isOn(Parameter.SUBPOPULATIONS));
        rosters = new Roster[subpopulations.length];
        for (int index = 0; index < rosters.length; index++) {
            rosters[index] = new Roster(subpopulations[index]);
        }
        sharedPrey = new Prey(search, subpopulations, settings.isOn(Parameter.COLLABORATION));
        ReferenceRays rays = new ReferenceRays(hawks, search.points().objectives());
        moves = new MoveSet(search, trials.signature(), rays, seen, settings);
        wells = moves.wells();
        tactics = moves.tactics();
        for (int index = 0; index < selectors.length; index++) {
            selectors[index] = new MoveSelector(tactics, settings.isOn(Parameter.ADAPTATION), MEMORY);
        }

        boolean directed = settings.isOn(Parameter.DIRECTIONS);
        pool = new MatingPool(search, rays, subpopulations[0]);
        scouts = new Scouts(search, rays, directed && settings.isOn(Parameter.SCOUTS));
        replacement = new Replacement(search, rays, scouts, directed);
        ownPrey = settings.isOn(Parameter.OWN_PREY);
        needsMeans = moves.needsMeans();
        gradient = settings.isOn(Parameter.GRADIENT_STEPS) && GradientSteps.suit(trials)
                ? new GradientSteps(search, trials, search.spare(Spares.GRADIENT_BASE))
                : null;
    }

    @Override
    public DoubleSupplier reset() {
        for (Subpopulation subpopulation : subpopulations) {
            subpopulation.random().seed(search.random().nextLong());
        }
        for (MoveSelector each : selectors) {
            each.reset();
        }
        moves.reset();
        if (gradient != null) {
            gradient.reset();
        }
        scouts.reset();
        restarting = false;
        return start.restart();
    }

    @Override
    public void start() {
        replacement.start();
        beginIteration();
        beginBatch();
    }

    @Override
    public int propose() {
        if (restarting) {
            return scouts.scatter();
        }
        if (gradient != null && gradient.isUnderWay()) {
            return gradient.propose();
        }
        return switch (stage) {
            case LEFTOVERS -> waiting;
            case BLENDS -> sharedPrey.blend();
            case HUNT -> fillBatch();
        };
    }

    @Override
    public void accept(int trials) {
        if (restarting) {
            restarting = false;
            scouts.restart();
            selectors[SCOUTS].reset();
            beginBatch();
            return;
        }
        if (gradient != null && gradient.isUnderWay()) {
            settleRound(gradient, trials);
            return;
        }
        if (stage == Stage.BLENDS) {
            sharedPrey.choose(trials);
        } else {
            settle();
        }
        stage = stage == Stage.LEFTOVERS ? Stage.BLENDS : Stage.HUNT;
    }

    private void beginIteration() {
        stage = ownPrey ? Stage.HUNT : Stage.LEFTOVERS;
        hunts = 0;
        trialsLeft = 0;
    }

    private int fillBatch() {
        if (hunts == 0) {
            schedule = search.budget().schedule();
        }
        while (waiting < batch) {
            if (trialsLeft == 0) {
                if (hunts == search.population() || exhausted) {
                    beginIteration();
                    return END_OF_ITERATION;
                }
                hunt();
            }
            makeTrials();
        }
        return waiting;
    }

    /** While the prey has the energy to escape, a hawk explores: it moves from its own place, among the company. */
    private void hunt() {
        int index = hunts < subpopulations[0].end() ? 0 : 1;
        Subpopulation subpopulation = subpopulations[index];
        Roster roster = rosters[index];
        if (hunts++ == subpopulation.first()) {
            roster.begin(scouts.share());
            if (needsMeans) {
                subpopulation.updateMean(search);
            }
        }
        hunter = roster.next();
        selector = roster.isScouting() ? SCOUTS : index;
        // Tickets rise, so the search for a tactic goes on from the last, unless they or the shares have begun anew.
        chosen = selectors[selector].tacticAfter(sharesAreNew || roster.isFirstTicket() ? 0 : chosen, roster.ticket());
        sharesAreNew = false;
        Tactic tactic = tactics[chosen];
        // In the second half no prey can escape, and only the printed moves care how much energy it has left.
        double energy = schedule < 0.5 || needsMeans
                ? PrintedMoves.escapeEnergy(subpopulation.random().nextSigned(), schedule)
                : 0;
        boolean exploring = Math.abs(energy) >= 1;
        pool.form(subpopulation, hunter, roster.isScouting(), energy, tactic.amongNeighbours() && !exploring);
        if (!tactic.amongNeighbours() && !roster.isScouting() && !exploring) {
            pool.centerOn(prey(index));
        }
        trialsLeft = tactic.trials();
    }

    /** Makes as many of a hawk's trials as the batch has room for. */
    private void makeTrials() {
        Move move = tactics[chosen].move();
        do {
            move.make(waiting, pool);
            replacement.makers[waiting] = hunter;
            replacement.byScout[waiting] = selector / SCOUTS;
            selectorsUsed[waiting] = selector;
            tacticsUsed[waiting++] = chosen;
        } while (--trialsLeft > 0 && waiting < batch);
    }

    private int prey(int subpopulation) {
        if (!ownPrey) {
            return sharedPrey.of(subpopulation);
        }
        Archive archive = search.archive();
        return archive.size() == 0
                ? search.member(hunter)
                : archive.row(archive.lonelierOfTwo(subpopulations[subpopulation].random()));
    }

    private void settle() {
        moves.learn(waiting);
        double[] gains = replacement.offer(waiting, schedule);
        for (int trial = 0; trial < waiting; trial++) {
            double gain = gains[trial];
            selectors[selectorsUsed[trial]].record(tacticsUsed[trial], gain);
            wells.learn(trial, gain);
        }
        restarting = scouts.review(schedule);
        if (gradient != null && !restarting) {
            chooseBase(gradient, waiting);
            gradient.beginIfDue();
        }
        beginBatch();
    }

    /** Probes are nearly all alike, so the hawks see only those that the archive has taken. */
    private void settleRound(GradientSteps round, int trials) {
        double usual = scouts.gainOfHawks() * round.cost() / search.population();
        double sum = 0;
        double greatest = 0;
        double[] gains = replacement.offerUnasked(trials, round.isStepping(), schedule);
        for (int trial = 0; trial < trials; trial++) {
            sum += gains[trial];
            greatest = Math.max(greatest, gains[trial]);
        }
        if (round.isStepping()) {
            round.end(Math.max(sum / search.population(), greatest * SPREAD_OF_A_LEAP) > usual + LEAST_GAIN_OF_A_ROUND);
        } else {
            round.takeProbes(trials);
        }
        beginBatch();
    }

    /** A trial that has entered the archive, or while that is empty the least infeasible. */
    private void chooseBase(GradientSteps round, int trials) {
        int first = search.random().nextInt(Math.max(1, trials));
        int nearest = 0;
        for (int passed = 0; passed < trials; passed++) {
            int trial = first + passed < trials ? first + passed : first + passed - trials;
            if (search.wasAdmitted(trial)) {
                round.startFrom(trial);
                return;
            }
            nearest = search.points().violation(trial) < search.points().violation(nearest) ? trial : nearest;
        }
        if (search.archive().size() == 0 && trials > 0 && !search.points().isHopeless(nearest)) {
            round.startFrom(nearest);
        }
    }

    private void beginBatch() {
        waiting = 0;
        sharesAreNew = true;
        exhausted = search.budget().isExhausted();
        pool.gatherCompany();
        wells.beginBatch();
        for (MoveSelector each : selectors) {
            each.update(scouts.arePulled());
        }
    }
}

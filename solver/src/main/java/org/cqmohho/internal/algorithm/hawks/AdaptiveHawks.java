package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.algorithm.hawks.MoveSet.Tactic;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;

/**
 * The default CQ-MOHHO: the paper's chaotic start, flocks, escape energy, sieges and observations, with moves that do
 * not depend on the origin and that each subpopulation chooses by their success. docs/algorithm.md has the measurements.
 *
 * <p>Trials wait, if need be into the next iteration, until they fill a batch.
 */
public final class AdaptiveHawks implements Strategy {
    /** A greater population is evaluated in smaller batches, down to half of it, so that it learns as often. */
    private static final int BATCH = 100;

    /** The batches of one iteration. Only hawks that share their prey have the first two. */
    private enum Stage {
        LEFTOVERS,
        BLENDS,
        HUNT
    }

    private final Search search;
    private final Start start;
    private final Subpopulation[] flocks;
    private final Prey sharedPrey;
    private final Tactic[] tactics;
    private final MoveSelector[] selector;
    private final MatingPool pool;
    private final Replacement replacement;
    private final boolean ownPrey;
    private final boolean needsMeans;

    // By waiting trial.
    private final int[] makers;
    private final int[] tacticsUsed;
    private int waiting;
    private boolean exhausted;

    // Where the iteration stands. A batch may fill in the middle of a hawk's trials.
    private Stage stage = Stage.HUNT;
    private double schedule;
    private int hawksPassed;
    private int chosen;
    private int trialsLeft;

    public AdaptiveHawks(Search search, Parameters settings) {
        this.search = search;
        start = new Start(search, settings.isOn(Parameter.CHAOS));
        flocks = Subpopulation.divide(search, settings.isOn(Parameter.SUBPOPULATIONS));
        sharedPrey = new Prey(search, flocks, settings.isOn(Parameter.COLLABORATION));
        tactics = MoveSet.of(search, settings);
        selector = new MoveSelector[flocks.length];
        for (int subpopulation = 0; subpopulation < flocks.length; subpopulation++) {
            selector[subpopulation] = new MoveSelector(tactics, settings.isOn(Parameter.ADAPTATION));
        }
        ReferenceRays directions = ReferenceRays.of(search);
        pool = new MatingPool(search, directions, flocks[0]);
        replacement = new Replacement(search, directions, settings.isOn(Parameter.DIRECTIONS));
        ownPrey = settings.isOn(Parameter.OWN_PREY);
        needsMeans = !settings.isOn(Parameter.RELATIVE_SIEGES) || !settings.isOn(Parameter.SPARSE_OBSERVATION);
        int hawks = search.population();
        makers = new int[Math.max(Math.min(hawks, BATCH), (hawks + 1) / 2)];
        tacticsUsed = new int[makers.length];
    }

    @Override
    public DoubleSupplier reset() {
        for (int subpopulation = 0; subpopulation < flocks.length; subpopulation++) {
            flocks[subpopulation].random().seed(search.random().nextLong());
            selector[subpopulation].reset();
        }
        return start.restart();
    }

    @Override
    public void start() {
        beginIteration();
        beginBatch();
    }

    @Override
    public int propose() {
        return switch (stage) {
            case LEFTOVERS -> waiting;
            case BLENDS -> sharedPrey.blend();
            case HUNT -> fillBatch();
        };
    }

    @Override
    public void accept(int trials) {
        if (stage == Stage.BLENDS) {
            sharedPrey.choose(trials);
        } else {
            settle();
        }
        stage = stage == Stage.LEFTOVERS ? Stage.BLENDS : Stage.HUNT;
    }

    private void beginIteration() {
        stage = ownPrey ? Stage.HUNT : Stage.LEFTOVERS;
        hawksPassed = 0;
        trialsLeft = 0;
    }

    private int fillBatch() {
        if (hawksPassed == 0) {
            schedule = search.budget().schedule();
        }
        while (waiting < makers.length) {
            if (trialsLeft == 0) {
                if (hawksPassed == search.population() || exhausted) {
                    beginIteration();
                    return END_OF_ITERATION;
                }
                hunt(hawksPassed++);
            }
            makeTrials(hawksPassed - 1);
        }
        return waiting;
    }

    /** While the prey has the energy to escape, a hawk explores: it moves from its own place, among the company. */
    private void hunt(int hawk) {
        int subpopulation = hawk < flocks[0].end() ? 0 : 1;
        if (needsMeans && hawk == flocks[subpopulation].first()) {
            flocks[subpopulation].updateMean(search);
        }
        double energy = PrintedMoves.escapeEnergy(flocks[subpopulation].random().nextSigned(), schedule);
        boolean exploring = Math.abs(energy) >= 1;
        chosen = selector[subpopulation].draw(flocks[subpopulation].random());
        Tactic tactic = tactics[chosen];
        int center = exploring || tactic.amongNeighbours() ? search.member(hawk) : prey(subpopulation, hawk);
        pool.form(flocks[subpopulation], hawk, energy, center, tactic.amongNeighbours() && !exploring);
        trialsLeft = tactic.trials();
    }

    /** Makes as many of a hawk's trials as the batch has room for. */
    private void makeTrials(int hawk) {
        Move move = tactics[chosen].move();
        int end = Math.min(makers.length, waiting + trialsLeft);
        for (int trial = waiting; trial < end; trial++) {
            move.make(trial, pool);
            makers[trial] = hawk;
            tacticsUsed[trial] = chosen;
        }
        trialsLeft -= end - waiting;
        waiting = end;
    }

    private int prey(int subpopulation, int hawk) {
        if (!ownPrey) {
            return sharedPrey.of(subpopulation);
        }
        Archive archive = search.archive();
        return archive.size() == 0
                ? search.member(hawk)
                : archive.row(archive.lonelierOfTwo(flocks[subpopulation].random()));
    }

    private void settle() {
        replacement.prepare(waiting);
        for (int trial = 0; trial < waiting; trial++) {
            int subpopulation = makers[trial] < flocks[0].end() ? 0 : 1;
            selector[subpopulation].record(tacticsUsed[trial], replacement.offer(trial, makers[trial]));
        }
        beginBatch();
    }

    private void beginBatch() {
        waiting = 0;
        exhausted = search.budget().isExhausted();
        pool.gatherCompany();
        for (MoveSelector ofFlock : selector) {
            ofFlock.update();
        }
    }
}

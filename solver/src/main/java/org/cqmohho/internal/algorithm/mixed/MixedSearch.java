package org.cqmohho.internal.algorithm.mixed;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The default search where variables are whole, the objective is one, or evaluations are costly. Each iteration is one
 * small batch of moves from the {@link Elite}. For a costly problem, most trials are the most promising of many
 * candidates, as a {@link Surrogate} judges them.
 *
 * <p>It reads neither the budget nor the archive, so a longer run begins as a shorter one does.
 */
public final class MixedSearch implements Strategy {
    /** Candidates for each trial, in turn. Some go unjudged, so that a wrong model cannot hold the search captive. */
    private static final int[] CANDIDATES = {64, 16, 64, 1};

    private static final double CHANCE_OF_DETOUR = 0.25;

    /** A front's ends are a small part of it, and the first points that anyone looks at. */
    private static final double CHANCE_OF_AIMING_AT_AN_END = 0.1;

    private static final int TRIES_FOR_A_NEW_POINT = 8;

    /** A start samples the space until twice as many points as variables, or so many, have not failed. */
    private static final int LONGEST_START = 48;

    private final Search search;
    private final Trials trials;
    private final Space space;
    private final SeenPoints seen;
    private final RandomStream random;
    private final Points points;
    private final LatinHypercube design;
    private final Elite elite;
    private final RecentPoints recent;
    private final Restarts restarts;
    private final MixedMoves moves;
    private final Detour detour;
    private final @Nullable Surrogate surrogate;

    // Scratch rows: the move just made, the most promising so far, and the start of a detour.
    private final int candidate;
    private final int chosen;
    private final int origin;

    private boolean iterated;

    public MixedSearch(Search search, Trials trials, SeenPoints seen, boolean costly) {
        this.search = search;
        this.trials = trials;
        this.seen = seen;
        space = trials.signature().space();
        random = search.random();
        int batch = search.population();
        candidate = Elite.rowsFor(batch) + RecentPoints.CAPACITY;
        chosen = candidate + 1;
        origin = chosen + 1;
        Samples samples = new Samples(trials.signature(), origin + 1);
        points = samples.points();
        design = new LatinHypercube(space.variables(), batch, random);
        elite = new Elite(samples, batch, search.kernels().pareto(), random);
        recent = new RecentPoints(samples, Elite.rowsFor(batch));
        restarts = new Restarts(samples, elite, space.variables(), costly);
        moves = new MixedMoves(space, points, elite, random);
        detour = new Detour(space, points, recent, random);
        surrogate = costly ? new Surrogate(space, samples, elite, recent, batch) : null;
    }

    @Override
    public DoubleSupplier reset() {
        restarts.reset();
        forget();
        return design.restart();
    }

    @Override
    public void observeStart(int count) {
        learn(count);
    }

    @Override
    public void start() {
        iterated = false;
    }

    @Override
    public int propose() {
        if (iterated) {
            iterated = false;
            return END_OF_ITERATION;
        }
        if (elite.size() < Math.min(LONGEST_START, 2 * space.variables())) {
            sample();
        } else {
            breed();
        }
        return search.population();
    }

    @Override
    public void accept(int count) {
        iterated = true;
        learn(count);
    }

    private void learn(int count) {
        for (int trial = 0; trial < count; trial++) {
            int row = recent.add(trials, trial);
            if (!points.isHopeless(row)) {
                elite.add(row);
                search.points().copy(trial, search.member(trial));
            }
        }
        elite.sort();
        if (restarts.restartIfStuck(recent.count())) {
            forget();
        }
    }

    private void forget() {
        recent.clear();
        if (surrogate != null) {
            surrogate.reset();
        }
    }

    private void sample() {
        design.restart();
        for (int trial = 0; trial < search.population(); trial++) {
            search.scatter(trial, design);
        }
    }

    private void breed() {
        if (surrogate != null) {
            surrogate.fit();
        }
        for (int trial = 0; trial < search.population(); trial++) {
            int candidates = CANDIDATES[(int) ((recent.count() + trial) % CANDIDATES.length)];
            choose(surrogate == null ? 1 : candidates);
            search.points().writeVariables(trial, points.variables(), points.start(chosen));
        }
    }

    /** The first half of the candidates start from parents or a detour, and the second from the most promising. */
    private void choose(int candidates) {
        boolean detouring = detour.isPossible() && random.nextDouble() < CHANCE_OF_DETOUR;
        int aim = aim();
        int bestParent = aim == Surrogate.WHOLE_FRONT ? elite.parent() : elite.bestIn(aim);
        if (detouring) {
            detour.begin(origin, bestParent);
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int made = 0; made < candidates; made++) {
            boolean refining = 2 * made >= candidates;
            int parent = refining || detouring || aim != Surrogate.WHOLE_FRONT ? bestParent : elite.parent();
            makeUnseen(refining ? chosen : detouring ? origin : parent, parent);
            double promise = surrogate == null ? 0 : surrogate.promise(candidate, aim);
            if (made == 0 || promise > best) {
                best = promise;
                bestParent = parent;
                points.copyVariables(candidate, chosen);
            }
        }
        detour.end();
        if (surrogate != null) {
            surrogate.expect(chosen);
        }
    }

    private int aim() {
        int objectives = trials.signature().objectives();
        return objectives > 1 && elite.frontSize() > 0 && random.nextDouble() < CHANCE_OF_AIMING_AT_AN_END
                ? random.nextInt(objectives)
                : Surrogate.WHOLE_FRONT;
    }

    private void makeUnseen(int start, int parent) {
        moves.make(candidate, start, parent);
        detour.hold(candidate);
        for (int tries = 0; tries < TRIES_FOR_A_NEW_POINT && seen.contains(points, candidate); tries++) {
            moves.observe(candidate, parent);
            detour.hold(candidate);
        }
    }
}

package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;

/**
 * What the searches of this package share: the best and the latest points, and the moves that breed candidates from
 * them. Allocates only when constructed.
 */
final class Breeder {
    static final int USUAL_MEMORY = 512;
    static final int SPARE_ROWS = 4;

    private static final double CHANCE_OF_DETOUR = 0.25;

    /** A front's ends are a small part of it, and the first points that anyone looks at. */
    private static final double CHANCE_OF_AIMING_AT_AN_END = 0.1;

    private static final int TRIES_FOR_A_NEW_POINT = 8;

    private final SeenPoints seen;
    private final RandomStream random;
    private final Samples samples;
    private final Elite elite;
    private final RecentPoints recent;
    private final MixedMoves moves;
    private final Detour detour;

    /** The scratch row where a detour starts. The spare rows follow it. */
    private final int origin;

    private boolean detouring;
    private int aim;
    private int parent;

    /** The elite takes {@code batch} points between sorts, and the latest {@code memory} points are kept. */
    Breeder(Signature signature, int batch, int memory, SeenPoints seen, Kernels kernels, RandomStream random) {
        this.seen = seen;
        this.random = random;
        Space space = signature.space();
        origin = Elite.rowsFor(batch) + memory;
        samples = new Samples(signature, origin + 1 + SPARE_ROWS);
        Points points = samples.points();
        elite = new Elite(samples, batch, kernels.pareto(), random);
        recent = new RecentPoints(samples, Elite.rowsFor(batch), memory);
        moves = new MixedMoves(space, points, elite, random);
        detour = new Detour(space, points, recent, random);
    }

    Samples samples() {
        return samples;
    }

    Elite elite() {
        return elite;
    }

    RecentPoints recent() {
        return recent;
    }

    /** A row of the samples that a search may use as it likes. */
    int spare(int index) {
        return origin + 1 + index;
    }

    /** Begins a trial: draws its aim, which it returns, its parent, and perhaps a detour. */
    int begin() {
        detour.end();
        detouring = detour.isPossible() && random.nextDouble() < CHANCE_OF_DETOUR;
        int objectives = samples.objectives();
        aim = objectives > 1 && elite.frontSize() > 0 && random.nextDouble() < CHANCE_OF_AIMING_AT_AN_END
                ? random.nextInt(objectives)
                : Surrogate.WHOLE_FRONT;
        parent = aim == Surrogate.WHOLE_FRONT ? elite.parent() : elite.bestIn(aim);
        if (detouring) {
            detour.begin(origin, parent);
        }
        return aim;
    }

    /** Breeds a candidate for the trial, and returns its parent. */
    int breed(int candidate) {
        int own = detouring || aim != Surrogate.WHOLE_FRONT ? parent : elite.parent();
        vary(candidate, detouring ? origin : own, own);
        return own;
    }

    /** Moves a candidate away from the row {@code start}, if it can to a point that is new. */
    void vary(int candidate, int start, int parent) {
        moves.make(candidate, start, parent);
        hold(candidate);
        for (int tries = 0; tries < TRIES_FOR_A_NEW_POINT && seen.contains(samples.points(), candidate); tries++) {
            moves.observe(candidate, parent);
            hold(candidate);
        }
    }

    /** Keeps a candidate on the trial's detour, if it has one. */
    void hold(int candidate) {
        detour.hold(candidate);
    }

    void endDetour() {
        detour.end();
        detouring = false;
    }
}

package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;

/**
 * Step 4 as printed: every hawk explores or lays one of the four sieges. The first moves of all hawks are one batch,
 * and the dives after failed ambushes a second.
 */
final class Attack {
    private final Search search;
    private final Points points;
    private final PrintedMoves moves;
    private final boolean[] ambushing;
    private final int[] divers;

    Attack(Search search) {
        this.search = search;
        points = search.points();
        moves = new PrintedMoves(search.moves());
        ambushing = new boolean[search.population()];
        divers = new int[search.population()];
    }

    /** Writes a hawk's move into the trial row of the same number. */
    void aim(int hawk, Subpopulation subpopulation, int prey, double energy) {
        RandomStream random = subpopulation.random();
        int row = search.member(hawk);
        boolean heads = random.nextBoolean();
        ambushing[hawk] = !heads && Math.abs(energy) < 1;
        if (heads) {
            moves.perchOrSiege(hawk, row, prey, search.member(subpopulation.randomHawk()), energy, random);
        } else {
            moves.perchOrAmbush(hawk, row, prey, subpopulation.meanRow(), energy, random);
        }
    }

    /** Makes those evaluated moves that the paper allows, writes a dive for each failed ambush, and counts them. */
    int strike() {
        int dives = 0;
        for (int hawk = 0; hawk < search.population(); hawk++) {
            if (ambushing[hawk] ? points.dominates(hawk, search.member(hawk)) : !points.isHopeless(hawk)) {
                points.copy(hawk, search.member(hawk));
            } else if (ambushing[hawk]) {
                moves.dive(dives, hawk, search.noise().uniform(), search.noise().levy());
                divers[dives++] = hawk;
            }
        }
        return dives;
    }

    /** Makes those evaluated dives that dominate their hawks. */
    void land(int dives) {
        for (int dive = 0; dive < dives; dive++) {
            if (points.dominates(dive, search.member(divers[dive]))) {
                points.copy(dive, search.member(divers[dive]));
            }
        }
    }
}

package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.pareto.Ranking;
import org.cqmohho.internal.search.Search;

/** Step 5 as printed: each subpopulation's prey, Ra and Rb, and the Rbest that they yield by collaboration. */
final class Prey {
    private static final int BLENDS = 3;

    private final Search search;
    private final Points points;
    private final Ranking ranking;
    private final Subpopulation[] subpopulations;
    private final boolean collaborating;
    private final int[] chosen;

    Prey(Search search, Subpopulation[] subpopulations, boolean collaborating) {
        this.search = search;
        this.subpopulations = subpopulations;
        this.collaborating = collaborating && subpopulations.length == 2;
        points = search.points();
        ranking = search.ranking();
        chosen = new int[subpopulations.length];
    }

    /** The row of a subpopulation's prey: a copy, which stays put while the hawks move. */
    int of(int subpopulation) {
        return search.spare(Spares.PREY + subpopulation);
    }

    /** Picks each subpopulation's best, writes the trials that blend them, and returns the number of those. */
    int blend() {
        for (int subpopulation = 0; subpopulation < subpopulations.length; subpopulation++) {
            chosen[subpopulation] = lonelierOfTwoBest(subpopulations[subpopulation]);
        }
        int blends = collaborating ? Math.min(BLENDS, search.population()) : 0;
        for (int trial = 0; trial < blends; trial++) {
            search.moves()
                    .get()
                    .blend(trial, chosen[0], chosen[1], search.noise().uniform());
        }
        return blends;
    }

    /** Sets the prey, once the blends are evaluated. */
    void choose(int blends) {
        int best = collaborating ? collaborate(chosen[0], chosen[1], blends) : -1;
        for (int subpopulation = 0; subpopulation < subpopulations.length; subpopulation++) {
            points.copy(collaborating ? best : chosen[subpopulation], of(subpopulation));
        }
    }

    private int lonelierOfTwoBest(Subpopulation subpopulation) {
        ranking.rank(search.member(subpopulation.first()), subpopulation.size());
        int best = 1;
        while (best < subpopulation.size() && ranking.rankOf(ranking.rowAt(best)) == 0) {
            best++;
        }
        return ranking.better(
                ranking.rowAt(subpopulation.random().nextInt(best)),
                ranking.rowAt(subpopulation.random().nextInt(best)));
    }

    /**
     * A blend that dominates both prey. Such a point need not exist, and then Rbest is the less crowded of two from the
     * archive, which by now has been offered both prey and their blends.
     */
    private int collaborate(int one, int other, int blends) {
        for (int trial = 0; trial < blends; trial++) {
            if (points.dominates(trial, one) && points.dominates(trial, other)) {
                return trial;
            }
        }
        Archive archive = search.archive();
        return archive.size() == 0 ? search.leastInfeasible() : archive.row(archive.lonelierOfTwo(search.random()));
    }
}

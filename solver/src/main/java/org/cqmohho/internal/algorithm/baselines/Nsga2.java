package org.cqmohho.internal.algorithm.baselines;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.QuickSelect;
import org.cqmohho.internal.pareto.Ranking;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.simd.Draws;

/**
 * NSGA-II (Deb et al., 2002): crowded tournaments, simulated binary crossover of every pair, polynomial mutation, and
 * survival by rank and crowding. Its result is the shared archive, which is no worse a front than its population.
 */
public final class Nsga2 implements Strategy {
    private final Search search;
    private final int population;
    private final Ranking ranking;
    private final RandomStream random;
    private final DoubleSupplier unit;
    private final Draws shares;
    private final PolynomialMutation mutation;
    private final double[] crowding;
    private final QuickSelect selection;
    private final int[] lastRank;
    private final boolean[] survives;

    /** For each member, the row that it had when it was ranked. */
    private final int[] rankedAs;

    private boolean iterated;

    public Nsga2(Search search, Parameters settings) {
        this.search = search;
        population = search.population();
        ranking = search.ranking();
        random = search.random();
        unit = random::nextDouble;
        shares = search.noise().crossover(settings.value(Parameter.CROSSOVER_INDEX));
        mutation = new PolynomialMutation(search, settings.value(Parameter.MUTATION_INDEX));
        crowding = new double[2 * population];
        selection = new QuickSelect(2 * population);
        lastRank = new int[2 * population];
        survives = new boolean[2 * population];
        rankedAs = new int[population];
    }

    @Override
    public DoubleSupplier reset() {
        return unit;
    }

    @Override
    public void start() {
        iterated = false;
        ranking.rank(search.member(0), population);
        for (int index = 0; index < population; index++) {
            rankedAs[index] = search.member(index);
        }
    }

    @Override
    public int propose() {
        if (iterated) {
            iterated = false;
            return END_OF_ITERATION;
        }
        for (int child = 0; child < population; child += 2) {
            int sibling = child + 1 < population ? child + 1 : search.spare(0);
            search.moves().get().cross(child, sibling, tournament(), tournament(), shares);
        }
        mutation.mutate(population);
        return population;
    }

    @Override
    public void accept(int trials) {
        iterated = true;
        ranking.rank(0, 2 * population);
        markSurvivors();
        replaceTheFallen();
    }

    private int tournament() {
        int one = random.nextInt(population);
        int other = random.nextInt(population);
        return search.member(ranking.better(rankedAs[one], rankedAs[other]) == rankedAs[one] ? one : other);
    }

    /** Whole ranks survive while they fit, and of the next the least crowded. */
    private void markSurvivors() {
        int cutRank = ranking.rankOf(ranking.rowAt(population - 1));
        int places = population;
        int contenders = 0;
        for (int place = 0; place < 2 * population; place++) {
            int row = ranking.rowAt(place);
            survives[row] = ranking.rankOf(row) < cutRank;
            if (survives[row]) {
                places--;
            } else if (ranking.rankOf(row) == cutRank) {
                crowding[contenders] = ranking.crowdingOf(row);
                lastRank[contenders++] = row;
            }
        }
        double least = selection.greatest(crowding, contenders, places);
        for (int place = 0; place < contenders; place++) {
            survives[lastRank[place]] = crowding[place] > least;
            places -= crowding[place] > least ? 1 : 0;
        }
        for (int place = 0; places > 0; place++) {
            if (crowding[place] == least) {
                survives[lastRank[place]] = true;
                places--;
            }
        }
    }

    private void replaceTheFallen() {
        int child = 0;
        for (int index = 0; index < population; index++) {
            rankedAs[index] = search.member(index);
            if (!survives[search.member(index)]) {
                while (!survives[child]) {
                    child++;
                }
                search.points().copy(child, search.member(index));
                rankedAs[index] = child++;
            }
        }
    }
}

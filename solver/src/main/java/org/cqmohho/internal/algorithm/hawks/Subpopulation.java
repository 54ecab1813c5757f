package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;

/** A sub-population: the hawks from {@code first} up to {@code end}, with their own random stream and mean. */
record Subpopulation(int first, int end, int meanRow, RandomStream random) {

    /** Step 2: two halves, or one subpopulation where that is asked for or there is one hawk. */
    static Subpopulation[] divide(Search search, boolean inTwo) {
        int hawks = search.population();
        if (!inTwo || hawks < 2) {
            return new Subpopulation[] {new Subpopulation(0, hawks, search.spare(Spares.MEANS), new RandomStream())};
        }
        return new Subpopulation[] {
            new Subpopulation(0, hawks / 2, search.spare(Spares.MEANS), new RandomStream()),
            new Subpopulation(hawks / 2, hawks, search.spare(Spares.MEANS + 1), new RandomStream())
        };
    }

    int size() {
        return end - first;
    }

    int randomHawk() {
        return first + random.nextInt(size());
    }

    /** The X_m of eq. 28. */
    void updateMean(Search search) {
        search.moves().get().mean(meanRow, search.member(first), size());
    }
}

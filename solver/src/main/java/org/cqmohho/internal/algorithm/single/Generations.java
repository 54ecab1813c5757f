package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Signature;

/** The sizes of generations. Each is even, since samples come in pairs. */
final class Generations {
    /** Ranking takes time in the square of the size. */
    private static final int LARGEST_GIVEN = 1024;

    private static final int LARGEST_GROWN = 512;

    /** The most variables, or constraints, of all the samples of a grown generation: 2 MiB of them. */
    private static final int MOST_NUMBERS = 1 << 18;

    private Generations() {}

    /** The usual 4 + 3 ln n. */
    static int usual(int variables) {
        return 2 * (int) Math.round(2 + 1.5 * StrictMath.log(Math.max(2, variables)));
    }

    static int first(int variables, int population) {
        return Math.max(usual(variables), Math.min(LARGEST_GIVEN, (population + 1) & -2));
    }

    static int largest(Search search, Signature signature) {
        int fitting = MOST_NUMBERS / Math.max(search.box().stride(), signature.constraints());
        return Math.max(first(signature.variables(), search.population()), Math.min(LARGEST_GROWN, fitting & -2));
    }
}

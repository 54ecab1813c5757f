package org.cqmohho.internal.algorithm.mixed;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.random.RandomStream;

/**
 * Numbers from 0 to 1, a point's variables after each other, such that in each batch every variable visits each of its
 * strata once (McKay, Beckman and Conover, 1979). Allocates only when constructed.
 */
final class LatinHypercube implements DoubleSupplier {
    private final int variables;
    private final int batch;
    private final RandomStream random;

    /** For each variable a permutation of the strata, shuffled as it is read. */
    private final int[] strata;

    private int drawn;

    LatinHypercube(int variables, int batch, RandomStream random) {
        this.variables = variables;
        this.batch = batch;
        this.random = random;
        strata = new int[variables * batch];
    }

    /** Starts a batch, as it does by itself after a whole one. */
    LatinHypercube restart() {
        for (int at = 0; at < strata.length; at++) {
            strata[at] = at % batch;
        }
        drawn = 0;
        return this;
    }

    @Override
    public double getAsDouble() {
        if (drawn == strata.length) {
            restart();
        }
        int point = drawn / variables;
        int own = drawn++ % variables * batch + point;
        int other = own + random.nextInt(batch - point);
        int stratum = strata[other];
        strata[other] = strata[own];
        return (stratum + random.nextDouble()) / batch;
    }
}

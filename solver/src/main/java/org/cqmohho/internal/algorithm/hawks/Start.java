package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.search.Search;

/** Step 1: places the first hawks, by the logistic map or by uniform numbers. */
final class Start {
    private final Search search;
    private final LogisticMap map;
    private final DoubleSupplier unit;

    Start(Search search, boolean chaotic) {
        this.search = search;
        map = new LogisticMap(search.random());
        unit = chaotic ? map : search.random()::nextDouble;
    }

    DoubleSupplier restart() {
        map.startAt(search.random().nextDouble());
        return unit;
    }
}

package org.cqmohho.cases.internal.table;

import java.util.List;
import java.util.function.Predicate;

/** Collects the first rows of a scan, within a number of cells that keeps a wide matrix out of memory. */
final class TopRows implements Predicate<Row> {
    private static final int MOST_CELLS = 250_000;

    private final List<Row> rows;
    private final int most;
    private long cells;

    TopRows(List<Row> rows, int most) {
        this.rows = rows;
        this.most = most;
    }

    @Override
    public boolean test(Row row) {
        rows.add(row);
        cells += row.size();
        return rows.size() < most && cells < MOST_CELLS;
    }
}

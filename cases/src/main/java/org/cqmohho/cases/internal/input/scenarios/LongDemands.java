package org.cqmohho.cases.internal.input.scenarios;

import java.util.List;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.places.PlaceTable;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Site;
import org.jspecify.annotations.Nullable;

/** Demands as a row for each scenario and site that it strikes. */
final class LongDemands {
    private final Columns columns;
    private final Table table;
    private final Cells cells;
    private final Needs needs;
    private final List<Site> sites;
    private final Predicate<Row> isOfItem;
    private @Nullable Row firstZero;

    /** Where the table has no demands, a site that it lists needs its own. */
    LongDemands(Columns columns, Needs needs, List<Site> sites, Predicate<Row> isOfItem) {
        this.columns = columns;
        this.needs = needs;
        this.sites = sites;
        this.isOfItem = isOfItem;
        table = columns.table();
        cells = new Cells(columns);
    }

    /** Reads a table that names its sites. A row with no site stands for a scenario in which nothing is needed. */
    void read() {
        columns.warnOfNearMisses();
        int site = columns.of(Field.SITE);
        table.forEach(row -> {
            int scenario = scenarioOf(row);
            if (scenario >= 0 && isOfItem.test(row) && !(row.isEmpty(site) && needsNothing(row))) {
                add(scenario, needs.site(table, row, site), row);
            }
        });
        warnOfZeros();
    }

    /** Reads the table of the sites themselves. A row with no scenario lists a site that none strikes. */
    void read(PlaceTable places) {
        table.forEach(row -> {
            int site = places.placeOf(row);
            boolean isOfNone = cells.isBlank(row, Field.SCENARIO) && cells.isBlank(row, Field.PROBABILITY);
            if (site >= 0 && !(isOfNone && needsNothing(row))) {
                int scenario = scenarioOf(row);
                if (scenario >= 0 && isOfItem.test(row)) {
                    add(scenario, site, row);
                }
            }
        });
        warnOfZeros();
    }

    /** The rows of other items count too: a scenario that needs none of this one can still happen. */
    private int scenarioOf(Row row) {
        int scenario = needs.scenario(table, row, columns.of(Field.SCENARIO));
        if (scenario >= 0) {
            needs.scenarios.weigh(scenario, cells, table, row, columns.of(Field.PROBABILITY));
        }
        return scenario;
    }

    private boolean needsNothing(Row row) {
        return cells.isBlank(row, Field.DEMAND) || cells.text(row, Field.DEMAND).matches("0([.,]0*)?");
    }

    private void add(int scenario, int site, Row row) {
        if (site < 0) {
            return;
        }
        if (columns.has(Field.DEMAND) && cells.text(row, Field.DEMAND).isEmpty()) {
            cells.error(row, Field.DEMAND, "empty. Give the demand, or delete the row if the site needs nothing.");
            return;
        }
        Fuzzy demand = columns.has(Field.DEMAND)
                ? cells.fuzzy(row, Field.DEMAND)
                : sites.get(site).demand();
        if (demand != null) {
            needs.add(scenario, site, demand, columns, row);
            firstZero = firstZero == null && demand.high() == 0 ? row : firstZero;
        }
    }

    private void warnOfZeros() {
        if (firstZero != null) {
            table.warn(
                    firstZero,
                    columns.of(Field.DEMAND),
                    "a site that is listed with 0 is still given a center in that scenario, which counts in distance,"
                            + " farthest and slowest. If it is not struck, delete this row and those like it.");
        }
    }
}

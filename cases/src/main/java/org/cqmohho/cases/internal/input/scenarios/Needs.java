package org.cqmohho.cases.internal.input.scenarios;

import static org.cqmohho.cases.internal.text.Wording.quote;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.DemandHeader;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.fuzzy.Fuzzy;

/** What the readers of demands share: the sites, the scenarios, and the row in which each pair of them was met. */
final class Needs {
    final ScenarioList scenarios;
    final IdLookup sites;
    final DemandHeader header;
    private final Long2IntMap rowOfPair = new Long2IntOpenHashMap();
    private boolean onlyListed;

    Needs(ScenarioList scenarios, IdLookup sites, DemandHeader header) {
        this.scenarios = scenarios;
        this.sites = sites;
        this.header = header;
    }

    /** From now on, if any scenarios have been listed, another is an error. */
    void keepToListed() {
        onlyListed = !scenarios.isEmpty();
    }

    /** Returns the scenario with this id, which may be new; or -1 with an error. Row -1 is the header. */
    int scenario(String id, Table table, int row, int column) {
        int scenario = onlyListed ? scenarios.find(id) : scenarios.add(id, table, row);
        if (scenario < 0) {
            table.findings()
                    .error((row < 0 ? table.headerPlace() : table.place(row, column)) + ": " + scenarios.fault(id));
        }
        return scenario;
    }

    /** Returns the site that a cell names, or -1 with an error. */
    int site(Table table, Row row, int column) {
        String cell = row.label(column);
        List<Integer> found = cell.isEmpty() ? List.of() : sites.find(cell);
        if (found.size() == 1) {
            return found.get(0);
        }
        if (CellText.isTotal(cell)) {
            table.warn(row, -1, "looks like a totals row, so it is not read.");
        } else {
            table.error(row, column, cell.isEmpty() ? "empty. Give a site's id." : sites.fault(cell, "site"));
        }
        return -1;
    }

    /** Returns the scenario that a cell names, which may be new; or -1, with an error unless the row is a total. */
    int scenario(Table table, Row row, int column) {
        String id = row.label(column);
        if (scenarios.has(id)) {
            return scenarios.find(id);
        }
        if (CellText.isTotal(id) || (id.isEmpty() && row.filled().stream().anyMatch(CellText::isTotal))) {
            table.warn(row, -1, "looks like a totals row, so it is not read.");
        } else if (id.isEmpty()) {
            table.error(row, column, "empty. Name the scenario in each of its rows.");
        } else if (CellText.isErrorValue(id)) {
            table.error(row, column, id + " is a formula that failed. Mend it.");
        } else if (row.isUncalculated(column)) {
            table.error(row, column, Numbers.uncalculated(row.text(column)));
        } else {
            return scenario(id, table, row.number(), column);
        }
        return -1;
    }

    /** Strikes a site, unless an earlier row has: demands are never added up. */
    void add(int scenario, int site, Fuzzy demand, Columns columns, Row row) {
        int earlier = rowOfPair.putIfAbsent((long) scenario << Integer.SIZE | site, row.number());
        if (earlier == rowOfPair.defaultReturnValue()) {
            scenarios.demand(scenario, site, sites.id(site), demand, columns.table());
            return;
        }
        columns.table()
                .error(
                        row,
                        -1,
                        "what " + quote(sites.id(site)) + " needs in " + quote(scenarios.id(scenario)) + " is in row "
                                + earlier + " too. Keep one row, with the whole demand." + otherMend(columns));
    }

    private static String otherMend(Columns columns) {
        String flag = "--column " + columns.kind().label();
        if (!columns.has(Field.SCENARIO)) {
            return " If a column tells which scenario a row is of, say " + flag + ".scenario=HEADER.";
        }
        return columns.has(Field.ITEM) || columns.unreadNames().isEmpty()
                ? ""
                : " If the rows are of different goods, say " + flag + ".item=HEADER and --item NAME.";
    }
}

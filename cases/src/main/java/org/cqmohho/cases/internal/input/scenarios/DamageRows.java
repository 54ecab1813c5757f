package org.cqmohho.cases.internal.input.scenarios;

import static org.cqmohho.cases.internal.text.Wording.quote;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.ColumnSearch;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.Items;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.places.Gaps;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;
import org.jspecify.annotations.Nullable;

/** Reads what the scenarios leave of the centers. A row may name a group, and so each of its centers. */
public final class DamageRows {
    private static final Pattern LOSS = Pattern.compile(".*(damage|loss|lost|destr).*");

    private final Columns columns;
    private final Table table;
    private final ScenarioList scenarios;
    private final IdLookup centers;
    private final IntPredicate unlimited;
    private final Set<String> leftOut;
    private final Long2IntMap rowOfPair = new Long2IntOpenHashMap();
    /** The first row that leaves a part of a center with no limit. */
    private @Nullable Row idle;

    /** The lookup is of these centers. */
    public DamageRows(Columns columns, ScenarioList scenarios, List<Center> centers, IdLookup lookup, Items items) {
        this.columns = columns;
        this.scenarios = scenarios;
        this.centers = lookup;
        table = columns.table();
        unlimited = center -> centers.get(center).capacity().isEmpty();
        leftOut = items.labelsOfOtherItems(TableKind.CENTERS);
        items.narrow(columns);
    }

    /** Gives the scenarios their damage, and returns a line on how it was read. */
    public String read(boolean holdsStock) {
        ColumnSearch.byCells(columns, Field.CENTER, cell -> !centersIn(cell).isEmpty());
        ColumnSearch.byCells(columns, Field.SCENARIO, cell -> scenarios.find(cell) >= 0);
        requireColumns();
        table.findings().throwIfErrors();
        Cells cells = new Cells(columns);
        Gaps shares = new Gaps(columns, Field.SURVIVING, "1: the center is whole");
        table.forEach(row -> {
            if (isTotal(row)) {
                table.warn(row, -1, "looks like a totals row, so it is not read.");
            } else {
                add(row, share(cells, row));
                shares.see(row);
            }
        });
        shares.warn();
        if (idle != null && !holdsStock) {
            table.warn(
                    idle,
                    columns.of(Field.SURVIVING),
                    "has no effect, since the center has no capacity and the question"
                            + " no stock: a part of it still serves any demand. Give it a capacity, or limit 'stock'.");
        }
        return "the damage of " + Figures.count(rowOfPair.size(), "pair") + " of scenario and center from "
                + table.name() + ": " + columns.describe();
    }

    private void requireColumns() {
        List<Integer> losses =
                columns.unread(name -> LOSS.matcher(CellText.key(name)).matches());
        for (Field field : List.of(Field.SCENARIO, Field.CENTER, Field.SURVIVING)) {
            if (field == Field.SURVIVING && !columns.has(field) && !losses.isEmpty()) {
                table.findings()
                        .error(table.headerPlace() + ": " + quote(table.header().get(losses.get(0)))
                                + " looks like what is lost. Give what is left in a column 'surviving':"
                                + " 0 for a center that is destroyed, 1 for one that is whole.");
            } else if (!columns.has(field)) {
                columns.reportMissing(field);
            }
        }
    }

    private boolean isTotal(Row row) {
        return centersIn(row.label(columns.of(Field.CENTER))).isEmpty()
                && row.filled().stream().anyMatch(CellText::isTotal);
    }

    private double share(Cells cells, Row row) {
        int column = columns.of(Field.SURVIVING);
        double share = cells.share(row, column);
        if (share > 1) {
            table.error(
                    row,
                    column,
                    quote(row.label(column)) + " is more than the whole center. Give the share that is"
                            + " left, from 0 to 1, or from 0% to 100%.");
        }
        return share <= 1 ? share : 1;
    }

    private void add(Row row, double share) {
        String named = row.label(columns.of(Field.SCENARIO));
        String cell = row.label(columns.of(Field.CENTER));
        int scenario = scenarios.find(named);
        List<Integer> struck = centersIn(cell);
        if (scenario < 0) {
            table.error(
                    row,
                    columns.of(Field.SCENARIO),
                    named.isEmpty() ? "empty. Name the scenario in each of its rows." : scenarios.fault(named));
        }
        if (struck.isEmpty() && !leftOut.contains(cell)) {
            table.error(
                    row,
                    columns.of(Field.CENTER),
                    cell.isEmpty() ? "empty. Give a center's id." : centers.fault(cell, "center"));
        }
        for (int center : scenario < 0 ? List.<Integer>of() : struck) {
            int earlier = rowOfPair.putIfAbsent((long) scenario << Integer.SIZE | center, row.number());
            if (earlier == rowOfPair.defaultReturnValue()) {
                scenarios.builder(scenario).surviving(centers.id(center), share);
                scenarios.count(table);
                idle = idle == null && share > 0 && share < 1 && unlimited.test(center) ? row : idle;
            } else {
                table.error(
                        row,
                        -1,
                        "what " + quote(named) + " leaves of " + quote(centers.id(center)) + " is in row " + earlier
                                + " too. Keep one.");
            }
        }
    }

    /** The options of a group often share its name, which is then no one center's. */
    private List<Integer> centersIn(String cell) {
        List<Integer> options = centers.options(cell);
        return options.isEmpty() && centers.knows(cell) ? centers.find(cell) : options;
    }
}

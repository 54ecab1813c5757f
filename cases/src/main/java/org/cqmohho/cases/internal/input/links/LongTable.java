package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.MeasureColumns;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Link;
import org.jspecify.annotations.Nullable;

/** Links as a row for each pair. */
final class LongTable {
    /** Enough for the most places. */
    private static final int BITS_PER_END = 20;

    private final Columns columns;
    private final Table table;
    private final Links links;
    private final MeasureColumns measures;
    private final RowEnds ends;
    private final RowScenarios scenarios;
    private final FigureColumns figures;
    private final Cells cells;
    private final LinkSink sink;
    /** pgRouting lists a path edge by edge. Its last row, whose edge is -1, holds the whole cost. */
    private final int edgeColumn;
    /** Each pair that is listed, as its scenario, center and site in one number. */
    private final LongArrayList pairs = new LongArrayList();

    private boolean derivedReported;

    LongTable(Columns columns, MeasureColumns measures, Links links) {
        this.columns = columns;
        this.measures = measures;
        this.links = links;
        table = columns.table();
        columns.unread(links.placeColumns::contains)
                .forEach(column -> columns.alsoRead(column, table.header().get(column)));
        ends = new RowEnds(columns, links);
        scenarios = new RowScenarios(columns, links.scenarios);
        table.findings().throwIfErrors();
        figures = new FigureColumns(columns, links);
        cells = new Cells(columns);
        edgeColumn = table.column("path_seq") >= 0 ? table.column("edge") : -1;
        int count =
                count(Field.DISTANCE, 1) + count(Field.UNIT_COST, 1) + count(Field.HOURS, 3) + count(Field.PENALTY, 3);
        sink = new LinkSink(links, table.name(), count + measures.names().size(), table.findings());
        if (count == 0 && !columns.unreadNames().isEmpty() && !columns.isChosen(Field.DISTANCE)) {
            table.findings()
                    .warn(table.headerPlace() + ": none of " + columns.headerNames() + " is read as a distance,"
                            + " so straight lines are used. Name one with --column links.distance=HEADER.");
        }
    }

    String read() {
        columns.warnOfNearMisses();
        ends.settleDirection();
        ColumnUnit length = columns.has(Field.DISTANCE) ? cells.convert(Field.DISTANCE, links.distanceUnit) : null;
        ColumnUnit time = columns.has(Field.HOURS) ? cells.convert(Field.HOURS, figures.timeUnit()) : null;
        if (length == null && links.distanceUnit != null) {
            table.findings().warn("distance-unit has no effect: " + table.name() + " has no column of distances.");
        }
        if (time == null && links.timeUnit != null) {
            table.findings().warn("time-unit has no effect: " + table.name() + " has no column of travel times.");
        }
        table.findings().throwIfErrors();
        table.forEach(this::add);
        reportRepeats();
        sink.finish(length, time);
        if (sink.usualLinks() == 0 && table.findings().errorCount() == 0) {
            scenarios.reportNoUsualRow(links.allOnMap);
        }
        if (length != null && length.isAssumed() && !sink.isCheckedOnMap() && table.column("InputID") >= 0) {
            table.findings()
                    .warn(table.headerPlace() + ": read in km, but QGIS writes the layer's unit, which is most often"
                            + " metres. Say --distance-unit m, or km.");
        }
        return sink.describe(length, time) + ": " + columns.describe();
    }

    private void add(Row row) {
        if ((edgeColumn >= 0 && !row.text(edgeColumn).equals("-1"))) {
            return;
        }
        int[] centers = links.centers.findAll(ends.center(row));
        int site = links.sites.find(ends.site(row));
        if (centers.length == 0 || site == Ends.UNKNOWN) {
            reportEnds(row, centers.length > 0, site);
            return;
        }
        int scenario = scenarios.read(row);
        if (scenario != RowScenarios.UNKNOWN) {
            for (int center : centers) {
                add(row, scenario, center, site);
            }
        }
    }

    private void add(Row row, int scenario, int center, int site) {
        pairs.add(pair(scenario, center, site));
        boolean noDistance = cells.isBlank(row, Field.DISTANCE);
        boolean noTime = cells.isBlank(row, Field.HOURS);
        int errors = table.findings().errorCount();
        double km = noDistance ? Double.NaN : cells.limit(row, Field.DISTANCE);
        if (km == Double.POSITIVE_INFINITY || (!noTime && cells.isInfinite(row, Field.HOURS))) {
            addNoRoad(scenario, center, site);
            return;
        }
        Fuzzy hours = noTime ? null : cells.fuzzy(row, Field.HOURS);
        Fuzzy penalty = columns.has(Field.PENALTY) ? cells.fuzzy(row, Field.PENALTY) : null;
        double unitCost = cells.amount(row, Field.UNIT_COST);
        if (table.findings().errorCount() > errors) {
            return;
        }
        boolean routed = columns.has(Field.DISTANCE) || columns.has(Field.HOURS);
        if (routed && noDistance && noTime && penalty == null && Double.isNaN(unitCost)) {
            addNoRoad(scenario, center, site);
        } else if (!noDistance || sink.canDerive(center, site, hours != null, table, row)) {
            UnaryOperator<Link> rest = link -> withRest(link, row, unitCost, penalty);
            if (scenario == RowScenarios.EVERY) {
                sink.add(center, site, km, hours, rest);
            } else {
                sink.addIn(scenario, center, site, km, hours, rest);
            }
            warnIfDerived(row, noDistance);
        }
    }

    private void addNoRoad(int scenario, int center, int site) {
        if (scenario == RowScenarios.EVERY) {
            sink.addNoRoad();
        } else {
            sink.cutIn(scenario, center, site);
        }
    }

    private Link withRest(Link measured, Row row, double unitCost, @Nullable Fuzzy penalty) {
        Link link = penalty == null ? measured : measured.withPenalty(penalty);
        for (int measure = 0; measure < measures.names().size(); measure++) {
            link = link.withMeasure(measures.names().get(measure), measures.read(cells, row, measure));
        }
        return Double.isNaN(unitCost) ? link : link.withUnitCost(unitCost);
    }

    private void reportEnds(Row row, boolean knowsCenter, int site) {
        int centerColumn = columns.of(Field.CENTER);
        int siteColumn = columns.of(Field.SITE);
        if (ends.isSurplus(row)
                || links.centers.isLeftOut(ends.center(row))
                || links.sites.isLeftOut(ends.site(row))
                || (row.isEmpty(siteColumn) && links.centers.isTotal(table, row, centerColumn))
                || (row.isEmpty(centerColumn) && links.sites.isTotal(table, row, siteColumn))) {
            return;
        }
        if (!knowsCenter) {
            table.error(row, centerColumn, links.centers.fault(ends.center(row)));
        }
        if (site == Ends.UNKNOWN) {
            table.error(row, siteColumn, links.sites.fault(ends.site(row)));
        }
    }

    /** Sorting takes less time and room than a set would. Only a table with repeats is read again, for their rows. */
    private void reportRepeats() {
        long[] sorted = pairs.elements();
        Arrays.sort(sorted, 0, pairs.size());
        LongSet repeated = new LongOpenHashSet();
        for (int i = 1; i < pairs.size(); i++) {
            if (sorted[i] == sorted[i - 1]) {
                repeated.add(sorted[i]);
            }
        }
        pairs.clear();
        pairs.trim();
        if (repeated.isEmpty()) {
            return;
        }
        LongSet seen = new LongOpenHashSet();
        table.preview(row -> {
            int scenario = scenarios.find(row);
            int site = links.sites.find(ends.site(row));
            if ((edgeColumn < 0 || row.text(edgeColumn).equals("-1"))
                    && Arrays.stream(links.centers.findAll(ends.center(row)))
                            .mapToLong(center -> pair(scenario, center, site))
                            .anyMatch(pair -> repeated.contains(pair) && !seen.add(pair))) {
                cells.error(
                        row,
                        Field.SITE,
                        "the link from " + quote(ends.center(row)) + " to " + quote(ends.site(row))
                                + scenarios.describe(row) + " is in an earlier row too. Keep one.");
            }
            return true;
        });
    }

    /** A row that names something unknown gives a negative number. */
    private static long pair(int scenario, int center, int site) {
        return ((scenario + 1L) << BITS_PER_END | center) << BITS_PER_END | site;
    }

    private void warnIfDerived(Row row, boolean noDistance) {
        if (noDistance && !derivedReported && columns.has(Field.DISTANCE)) {
            derivedReported = true;
            table.warn(
                    row,
                    columns.of(Field.DISTANCE),
                    "no distance beside other figures, so " + (links.allOnMap ? "the straight line" : "time x speed")
                            + " is used, here and in rows like it." + " For no road, write inf.");
        }
    }

    private int count(Field field, int numbers) {
        return columns.has(field) ? numbers : 0;
    }
}

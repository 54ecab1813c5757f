package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.input.columns.Amounts;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.fuzzy.Fuzzy;
import org.jspecify.annotations.Nullable;

/** Distances or times, with centers down the side and sites across the top, or the other way round. */
final class Matrix {
    /** Columns of numbers that are no distances. */
    private static final Set<String> DESCRIPTIONS = Set.of("", "id", "lat", "lon", "latitude", "longitude");

    private static final int SAMPLED_CELLS = 500;

    private final Table table;
    private final Links links;
    private final Row firstRow;
    private final int labelColumn;
    private final boolean centersDown;
    private final boolean allPairs;
    private final Ends down;
    private final Ends across;
    private final MatrixUnit unit;
    private final LinkSink sink;

    Matrix(Table table, Links links) {
        this.table = table;
        this.links = links;
        firstRow = table.firstRow();
        labelColumn = labelColumn();
        // One more label than there are columns tells the sides apart, without reading a long file twice.
        Set<String> labels = new HashSet<>();
        table.preview(row -> labels.add(row.label(labelColumn))
                && labels.size() <= table.header().size());
        Set<String> heads = new HashSet<>();
        for (int column = 0; column < table.header().size(); column++) {
            if (column != labelColumn && !table.header().get(column).isEmpty()) {
                heads.add(table.header().get(column));
            }
        }
        allPairs = labels.equals(heads);
        centersDown = hasCentersDown(labels, heads);
        down = centersDown ? links.centers : links.sites;
        across = centersDown ? links.sites : links.centers;
        unit = new MatrixUnit(table, corner(), labelColumn, links);
        sink = new LinkSink(links, table.name(), unit.holdsTimes() ? 3 : 1, table.findings());
    }

    /** Returns the grid under its row of ids, or null if it has none. */
    static @Nullable Table find(Grid grid, Links links, Reading reading) {
        Table trial =
                Table.scored(grid, row -> idsIn(row, links), reading.trial()).withCornerIfMissing();
        long ids = trial.header().stream().filter(links::knows).count();
        long numbers = trial.header().stream()
                .filter(cell -> !links.knows(cell) && NumberText.isNumber(cell))
                .count();
        // A row of a long table also has ids, but no corner.
        boolean hasCorner = ids + numbers < trial.header().size()
                || !links.knows(trial.header().get(0));
        if (numbers >= ids || !hasCorner) {
            return null;
        }
        return Table.scored(grid, row -> idsIn(row, links), reading).withCornerIfMissing();
    }

    String read() {
        int[][] placesOfColumn = placesAcross();
        table.findings().throwIfErrors();
        Amounts amounts = new Amounts(
                table,
                table.numbers(IntStream.range(0, placesOfColumn.length)
                        .filter(column -> placesOfColumn[column].length > 0)
                        .toArray()));
        BitSet seen = new BitSet();
        table.forEach(row -> {
            String label = row.label(labelColumn);
            if ((allPairs && !down.knows(label) && across.knows(label))
                    || down.isLeftOut(label)
                    || down.isTotal(table, row, labelColumn)) {
                return;
            }
            int[] places = down.findAll(label);
            if (places.length == 0) {
                table.error(row, labelColumn, down.fault(label));
            } else if (!areNew(places, seen)) {
                table.error(row, labelColumn, quote(label) + " has an earlier row too. Keep one.");
            } else {
                for (int place : places) {
                    addRow(row, place, placesOfColumn, amounts);
                }
            }
        });
        ColumnUnit length = unit.holdsTimes() ? null : unit.figures();
        ColumnUnit time = unit.holdsTimes() ? unit.figures() : null;
        unit.checkRemarks();
        sink.finish(length, time);
        if (!sink.isCheckedOnMap()) {
            unit.reportIfAssumed();
        }
        return sink.describe(length, time) + ": a matrix with a row for each " + down.kind();
    }

    /** Marks places as seen, and returns whether none was before. */
    private static boolean areNew(int[] places, BitSet seen) {
        boolean allNew = true;
        for (int place : places) {
            allNew &= !seen.get(place);
            seen.set(place);
        }
        return allNew;
    }

    private void addRow(Row row, int place, int[][] placesOfColumn, Amounts amounts) {
        for (int column = 0; column < placesOfColumn.length; column++) {
            for (int other : placesOfColumn[column]) {
                double figure = table.isBlank(row, column)
                        ? Double.POSITIVE_INFINITY
                        : unit.figures().read(row, column, row.text(column), amounts);
                add(row, centersDown ? place : other, centersDown ? other : place, figure);
            }
        }
    }

    private void add(Row row, int center, int site, double figure) {
        if (figure > Amounts.MOST) {
            sink.addNoRoad();
        } else if (!Double.isNaN(figure) && !unit.holdsTimes()) {
            sink.add(center, site, figure, null, link -> link);
        } else if (!Double.isNaN(figure) && sink.canDerive(center, site, true, table, row)) {
            sink.add(center, site, Double.NaN, Fuzzy.of(figure), link -> link);
        }
    }

    /** A matrix of all pairs also holds the ways between centers and between sites, which are not needed. */
    private int[][] placesAcross() {
        List<String> header = table.header();
        int[][] places = new int[header.size()][];
        BitSet seen = new BitSet();
        for (int column = 0; column < places.length; column++) {
            String name = header.get(column);
            places[column] = column == labelColumn ? new int[0] : across.findAll(name);
            String place = table.headerPlace() + ", column " + (column + 1) + ": ";
            if (places[column].length > 0) {
                if (!areNew(places[column], seen)) {
                    table.findings().error(place + quote(name) + " has an earlier column too. Keep one.");
                }
            } else if (column != labelColumn && holdsDistances(column) && !(allPairs && down.knows(name))) {
                table.findings().error(place + across.fault(name));
            }
        }
        return places;
    }

    private boolean holdsDistances(int column) {
        String name = table.header().get(column);
        return !DESCRIPTIONS.contains(CellText.key(name))
                && !across.isLeftOut(name)
                && !links.placeColumns.contains(name)
                && !CellText.isTotal(name)
                && (links.knows(name) || NumberText.isNumber(firstRow.text(column)));
    }

    /** The ids of the rows stand in the first column that has an id below a header that is none. */
    private int labelColumn() {
        int found = -1;
        for (int column = 0; column < table.header().size(); column++) {
            String cell = firstRow.label(column);
            if (!links.knows(table.header().get(column)) && !cell.isEmpty()) {
                if (links.knows(cell)) {
                    return column;
                }
                found = found < 0 && !NumberText.isNumber(cell) ? column : found;
            }
        }
        return Math.max(found, 0);
    }

    private boolean hasCentersDown(Set<String> labels, Set<String> heads) {
        long centersDownFit = known(labels, links.centers) + known(heads, links.sites);
        long sitesDownFit = known(labels, links.sites) + known(heads, links.centers);
        if (centersDownFit != sitesDownFit) {
            return centersDownFit > sitesDownFit;
        }
        String corner = CellText.key(corner());
        boolean eitherWay =
                heads.stream().filter(links::knows).allMatch(id -> links.centers.knows(id) && links.sites.knows(id));
        if (corner.startsWith("site") || corner.startsWith("cent") || !(allPairs || eitherWay)) {
            return !corner.startsWith("site");
        }
        if (!eitherWay) {
            table.findings()
                    .note(table.name()
                            + " holds all pairs of places, of which the ways from centers to sites are read");
            return true;
        }
        Orientation map = new Orientation(links);
        int[] cells = {0};
        table.preview(row -> {
            for (int column = 0;
                    column < Math.min(row.size(), table.header().size()) && column < SAMPLED_CELLS;
                    column++) {
                if (column != labelColumn) {
                    map.see(row.label(labelColumn), table.header().get(column), row.text(column));
                    cells[0]++;
                }
            }
            return cells[0] < Orientation.ENOUGH;
        });
        boolean rows = !map.originsAreSites();
        map.report(
                table.name(),
                rows ? "the row" : "the column",
                rows ? "the column" : "the row",
                "To settle it, write 'center' or 'site' in the corner, for what the rows are.",
                table.findings());
        return rows;
    }

    private String corner() {
        return labelColumn < table.header().size() ? table.header().get(labelColumn) : "";
    }

    private static long known(Set<String> cells, Ends ends) {
        return cells.stream().filter(ends::knows).count();
    }

    /** Whole distances can look like numeric ids, so each id counts once, and a row's own label does not. */
    private static long idsIn(Row row, Links links) {
        Set<String> ids = new HashSet<>();
        for (int column = 1; column < Math.min(row.size(), SAMPLED_CELLS); column++) {
            if (links.knows(row.label(column))) {
                ids.add(row.label(column));
            }
        }
        return ids.size();
    }
}

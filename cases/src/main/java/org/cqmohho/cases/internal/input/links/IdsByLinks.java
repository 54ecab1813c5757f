package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.formats.RouteMatrix;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the ids of a table that heads none as such: they are the column that holds the labels of the links. */
public final class IdsByLinks {
    private static final int SAMPLED_ROWS = 5000;

    private final Grid grid;
    private final List<ColumnChoice> choices;
    private final Reading reading;
    private @Nullable LinkLabels labels;

    /** How a column, or the rows' numbers for -1, fits the labels of one end. */
    private record Fit(int column, double share, boolean sameHeader, boolean inEveryRow) {
        double rank() {
            return share + (sameHeader ? 1 : 0);
        }
    }

    public IdsByLinks(Grid links, List<ColumnChoice> choices, Reading reading) {
        grid = links;
        this.choices = choices;
        this.reading = reading;
    }

    /** Reads the ids from the unread column that fits the links best, unless the names or row numbers do. */
    public void settle(Columns places) {
        Table table = places.table();
        boolean hasOwnIds =
                places.has(Field.ID) && places.of(Field.ID) != table.grid().keyColumn();
        List<Integer> unread = places.unread(name -> true);
        if (hasOwnIds || places.isChosen(Field.ID) || unread.isEmpty() || grid instanceof RouteMatrix) {
            return;
        }
        int usual = places.of(places.has(Field.ID) ? Field.ID : Field.NAME);
        List<Integer> columns = new ArrayList<>(
                new LinkedHashSet<>(List.of(usual, places.has(Field.NAME) ? places.of(Field.NAME) : usual)));
        int standing = columns.size();
        columns.addAll(unread);
        List<Fit> fits = fits(table, columns);
        double toBeat =
                fits.subList(0, standing).stream().mapToDouble(Fit::share).max().orElseThrow();
        double best = fits.stream().mapToDouble(Fit::rank).max().orElseThrow();
        List<Integer> leaders = fits.subList(standing, fits.size()).stream()
                .filter(fit -> fit.rank() == best && fit.share > 0)
                .filter(fit -> fit.share > toBeat || (usual < 0 && fit.sameHeader))
                .map(Fit::column)
                .toList();
        if (leaders.isEmpty()) {
            warnOfRival(places, usual, fits.subList(standing, fits.size()), toBeat);
        } else if (leaders.stream().allMatch(column -> agree(table, column, leaders.get(0)))) {
            places.assign(Field.ID, leaders.get(0));
            table.findings()
                    .note(table.name() + " has no column 'id', so the ids are " + quoted(table, leaders.get(0))
                            + ", which the links use");
        } else {
            table.findings()
                    .error(table.headerPlace() + ": " + quoted(table, leaders.get(0)) + " and "
                            + quoted(table, leaders.get(1))
                            + " both hold the labels of the links. Choose with --column "
                            + places.kind().label() + ".id=HEADER.");
        }
    }

    /** Links that count from 1 fit the rows' numbers, and just as well a column of those numbers in another order. */
    private static void warnOfRival(Columns places, int usual, List<Fit> unread, double share) {
        Table table = places.table();
        for (Fit fit : usual < 0 && share > 0 ? unread : List.<Fit>of()) {
            if (fit.share == share && fit.inEveryRow && !agree(table, fit.column, usual)) {
                table.findings()
                        .warn(table.headerPlace()
                                + ": the links' numbers are read as those of the rows, from 1. If they are those in "
                                + quoted(table, fit.column) + ", say --column "
                                + places.kind().label() + ".id="
                                + table.header().get(fit.column) + ".");
                return;
            }
        }
    }

    private List<Fit> fits(Table table, List<Integer> columns) {
        if (labels == null) {
            labels = LinkLabels.of(grid, choices, reading, SAMPLED_ROWS);
        }
        List<Fit> fits = new ArrayList<>();
        columns.forEach(column -> fits.add(new Fit(column, 0, false, false)));
        for (LinkLabels.Side side : labels.sides) {
            Set<String> wanted =
                    side.labels().keySet().stream().map(IdsByLinks::loose).collect(Collectors.toSet());
            List<Set<String>> hits = Stream.<Set<String>>generate(HashSet::new)
                    .limit(columns.size())
                    .toList();
            BitSet repeats = new BitSet();
            int[] rows = {0};
            table.previewRecords(row -> {
                rows[0]++;
                for (int at = 0; at < columns.size(); at++) {
                    String cell = loose(cell(row, columns.get(at), rows[0]));
                    if (wanted.contains(cell) && !hits.get(at).add(cell)) {
                        repeats.set(at);
                    }
                }
                return true;
            });
            for (int at = 0; at < columns.size(); at++) {
                int column = columns.get(at);
                int found = hits.get(at).size();
                // A table of all pairs has more labels than either kind has places, and a sample may have fewer.
                boolean holdsMost = !repeats.get(at) && 2 * found > Math.min(wanted.size(), rows[0]);
                boolean sameHeader = column >= 0
                        && !side.header().isEmpty()
                        && CellText.key(side.header())
                                .equals(CellText.key(table.header().get(column)));
                Fit fit = new Fit(column, (double) found / wanted.size(), sameHeader, found == rows[0]);
                if (holdsMost && fit.rank() > fits.get(at).rank()) {
                    fits.set(at, fit);
                }
            }
        }
        return fits;
    }

    private static boolean agree(Table table, int column, int other) {
        int[] rows = {0};
        boolean[] agree = {true};
        table.previewRecords(row -> {
            rows[0]++;
            agree[0] = loose(cell(row, column, rows[0])).equals(loose(cell(row, other, rows[0])));
            return agree[0];
        });
        return agree[0];
    }

    private static String cell(Row row, int column, int number) {
        return column < 0 ? Integer.toString(number) : row.label(column);
    }

    private static String loose(String label) {
        return IdLookup.loose(label, DecimalMark.POINT);
    }

    private static String quoted(Table table, int column) {
        String header = table.header().get(column);
        return header.isEmpty() ? "column " + (column + 1) : quote(header);
    }
}

package org.cqmohho.cases.internal.input.links;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The labels by which a table of links names its places, found before any place is known. */
final class LinkLabels {
    // The keys of the columns that describe a row's place.
    static final String CENTER_FIGURES = "(capacity|fixedcost)(low|high|min|max)?|status|existing";
    static final String SITE_FIGURES =
            "demand(low|high|min|max|\\d{4})?|need|quantity|(total)?pop(ulation)?(\\d{4})?|urgency";
    static final String NAME_AND_POSITION = "name|lat|lon|lng|long|latitude|longitude";

    private static final Pattern DESCRIPTION =
            Pattern.compile(String.join("|", CENTER_FIGURES, SITE_FIGURES, NAME_AND_POSITION, "supply"));
    private static final int SEARCHED_ROWS = 50;
    private static final int MOST_LABEL_COLUMNS = 12;

    final Table table;
    final boolean isMatrix;
    /** The two ends, the centers' first if the headers tell; in a long table with other headers, all that may be. */
    final List<Side> sides = new ArrayList<>();

    /** Whether the user has said which column holds the centers, and which the sites. */
    boolean endsChosen;

    /** A label that two rows of a matrix have, which shows that it is none. */
    @Nullable
    String repeated;

    /**
     * The labels of one end, each with the first row that has it.
     *
     * @param column where they stand, or -1 for those across a matrix's top
     */
    record Side(String header, int column, Map<String, Row> labels) {}

    private LinkLabels(Table table, boolean isMatrix) {
        this.table = table;
        this.isMatrix = isMatrix;
    }

    /** Gathers the labels of the first {@code mostRows} rows, and records nothing. */
    static LinkLabels of(Grid grid, List<ColumnChoice> choices, Reading reading, int mostRows) {
        Table named = Table.named(grid, Columns.expectedNames(TableKind.LINKS, choices), reading.trial());
        Columns columns =
                named.header().size() > Limits.NAMED_COLUMNS ? null : Columns.of(named, TableKind.LINKS, choices);
        LinkLabels found;
        if (columns != null && isLong(columns)) {
            found = new LinkLabels(named, false);
            found.findEnds(columns);
        } else {
            found = new LinkLabels(Table.matrix(grid, reading.trial()), true);
            found.findMargins();
        }
        found.gather(mostRows);
        return found;
    }

    /** A matrix may have "minutes" in its corner, but not beside two columns of labels. */
    private static boolean isLong(Columns columns) {
        List<Integer> figures = new ArrayList<>(List.of(columns.of(Field.DISTANCE), columns.of(Field.HOURS)));
        figures.addAll(columns.unread(name -> CellText.key(name).matches("(total|agg|unit)?cost|traveltimep\\d+")));
        Row first = columns.table().firstRow();
        return Links.namesBothEnds(columns)
                || figures.stream().anyMatch(column -> column > 1 && !isWord(first.label(column)));
    }

    private void findEnds(Columns columns) {
        List<Integer> others = columns.unread(name -> !name.isEmpty() && !describesPlace(name));
        List<Integer> ends = new ArrayList<>();
        if (!columns.has(Field.CENTER) && columns.has(Field.SITE) && table.column("name") >= 0) {
            ends.add(table.column("name"));
        }
        Stream.of(Field.CENTER, Field.SITE)
                .filter(columns::has)
                .map(columns::of)
                .forEach(ends::add);
        if (ends.size() < 2) {
            int at = columns.has(Field.SITE) ? 0 : ends.size();
            ends.addAll(at, others.subList(0, Math.min(others.size(), MOST_LABEL_COLUMNS)));
        }
        endsChosen = columns.isChosen(Field.CENTER) || columns.isChosen(Field.SITE);
        ends.forEach(column -> sides.add(new Side(table.header().get(column), column, new LinkedHashMap<>())));
    }

    /** The rows' labels are the first column of words, so as to pass over pandas's row numbers; or else the first. */
    private void findMargins() {
        List<String> header = table.header();
        Row first = table.firstRow();
        int down = IntStream.range(0, Math.min(header.size(), MOST_LABEL_COLUMNS))
                .filter(column -> isWord(first.label(column)))
                .findFirst()
                .orElse(0);
        boolean labelsLast = down == header.size() - 1;
        down = labelsLast || header.isEmpty() || header.get(0).isEmpty() ? down : 0;
        Map<String, Row> across = new LinkedHashMap<>();
        for (int column = labelsLast ? 0 : down + 1; column < header.size(); column++) {
            String name = header.get(column);
            if (column != down
                    && !name.isEmpty()
                    && !CellText.isTotal(name)
                    && !describesPlace(name)
                    && !isWordColumn(column, first)) {
                across.putIfAbsent(name, first);
            }
        }
        sides.add(new Side(header.isEmpty() ? "" : header.get(down), down, new LinkedHashMap<>()));
        sides.add(new Side("", -1, across));
    }

    private boolean isWordColumn(int column, Row first) {
        return isWord(first.label(column)) && table.holds(column, SEARCHED_ROWS, LinkLabels::isWord);
    }

    private void gather(int mostRows) {
        int[] rows = {0};
        table.previewRecords(row -> {
            for (Side side : sides) {
                String label = row.label(side.column);
                if (!label.isEmpty() && !CellText.isTotal(label)) {
                    if (side.labels.putIfAbsent(label, row) != null && isMatrix && repeated == null) {
                        repeated = label;
                    }
                    if (side.labels.size() > Limits.PLACES) {
                        throw Limits.exceeded(
                                table.name(), Limits.PLACES, "places", "Merge those that lie close together.");
                    }
                }
            }
            return ++rows[0] < mostRows;
        });
    }

    /** Returns whether a header names a figure of a place, such as its demand, rather than a place. */
    static boolean describesPlace(String header) {
        return DESCRIPTION.matcher(bareKey(header)).matches();
    }

    /** Returns a header's key without the unit in its brackets. */
    static String bareKey(String header) {
        return CellText.key(header.replaceFirst("[(\\[].*", ""));
    }

    private static boolean isWord(String cell) {
        return !CellText.isBlank(cell)
                && !NumberText.isNumber(cell)
                && !ColumnUnit.isStatedIn(cell, Unit.LENGTHS)
                && !ColumnUnit.isStatedIn(cell, Unit.TIMES)
                && !cell.matches("\\d+:\\d\\d");
    }
}

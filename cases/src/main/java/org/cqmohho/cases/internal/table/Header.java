package org.cqmohho.cases.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.cqmohho.cases.BadInputException;

/**
 * A table's column names, found below any titles.
 *
 * @param titles the rows above the names, each as one text
 * @param units the row of units below the names, or a row without cells
 * @param tags the row of HXL hashtags below the names, or a row without cells
 * @param row the number of the header's last row
 */
record Header(List<String> titles, List<String> names, Row units, Row tags, int row) {
    /** Wider than any table that names its columns, and it keeps the search quick in a matrix. */
    private static final int SEARCHED_COLUMNS = 2000;

    private static final Row NO_ROW = new Row(0, List.of(), null);
    private static final Set<String> VERTICES = Set.of("low", "likely", "high", "min", "max", "mode", "mid");
    private static final Set<String> UNITS = Set.of(("km m mi miles meters metres kilometers kilometres ft feet yd nmi"
                    + " h hr hrs hours min mins minutes s sec seconds days t tons tonnes kg lb l litres liters m3"
                    + " deg degrees units people persons usd eur gbp")
            .split(" "));

    /** Takes the first row with the highest score. */
    static Header find(Grid grid, ToLongFunction<Row> score, Findings findings) {
        List<Row> top = grid.top(grid.hasSchema() ? 1 : Table.SEARCHED_ROWS);
        if (top.isEmpty()) {
            throw new BadInputException(grid.name() + ": empty. It needs a header row, and rows below that.");
        }
        int best = 0;
        long bestScore = Long.MIN_VALUE;
        for (int i = 0; i < top.size(); i++) {
            long rowScore = score.applyAsLong(top.get(i));
            if (rowScore > bestScore) {
                best = i;
                bestScore = rowScore;
            }
        }
        if (best > 0 && isHashtags(top.get(best)) && top.get(best - 1).filled().size() > 1) {
            best--;
        }
        List<String> titles = new ArrayList<>();
        for (Row title : top.subList(0, best)) {
            warnIfData(grid, title, findings);
            titles.add(String.join(": ", title.filled()));
        }
        Header header = at(top, best, titles);
        for (Row below : top) {
            if (below.number() <= header.row) {
                continue;
            }
            if (header.tags == NO_ROW && isHashtags(below)) {
                header = new Header(titles, header.names, header.units, below, below.number());
            } else if (header.units == NO_ROW && namesUnits(below, top.get(best))) {
                header = new Header(titles, header.names, below, header.tags, below.number());
            } else {
                break;
            }
        }
        return header;
    }

    Header withNames(List<String> replacements) {
        return new Header(titles, replacements, units, tags, row);
    }

    private static Header at(List<Row> top, int best, List<String> titles) {
        Row row = top.get(best);
        if (best > 0 && namesVertices(row)) {
            return new Header(
                    titles.subList(0, best - 1), joined(top.get(best - 1), row), NO_ROW, NO_ROW, row.number());
        }
        if (best + 1 < top.size() && namesVertices(top.get(best + 1))) {
            Row details = top.get(best + 1);
            return new Header(titles, joined(row, details), NO_ROW, NO_ROW, details.number());
        }
        List<String> names = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            names.add(row.label(column));
        }
        return new Header(titles, names, NO_ROW, isHashtags(row) ? row : NO_ROW, row.number());
    }

    /** Scores a row by the expected names in it, and then by its width. */
    static ToLongFunction<Row> byNames(Predicate<String> isColumnName) {
        return row -> (long) namesIn(row, isColumnName) * Limits.COLUMNS
                + row.filled().size();
    }

    static int namesIn(Row row, Predicate<String> isColumnName) {
        int names = 0;
        for (int column = 0; column < Math.min(row.size(), SEARCHED_COLUMNS); column++) {
            String text = row.text(column);
            names += !text.isEmpty() && !Character.isDigit(text.charAt(0)) && isColumnName.test(text) ? 1 : 0;
        }
        return names;
    }

    /** The Humanitarian Exchange Language puts a row such as "#loc+name, #geo+lat" below the header. */
    private static boolean isHashtags(Row row) {
        List<String> cells = row.filled();
        for (String cell : cells) {
            if (!cell.startsWith("#") || !cell.matches("#[A-Za-z]\\w*+(?: ?\\+ ?\\w++){0,20} ?")) {
                return false;
            }
        }
        return cells.size() > 1;
    }

    /**
     * Ids may be as short as "m" and "t", but then their row also holds a number or a longer word. A name that is
     * merged over both rows stands in each.
     */
    private static boolean namesUnits(Row row, Row names) {
        int units = 0;
        for (int column = 0; column < row.size(); column++) {
            String key = CellText.key(row.text(column));
            if (!key.isEmpty() && !row.text(column).equals(names.text(column))) {
                if (!UNITS.contains(key) && !(key.startsWith("in") && UNITS.contains(key.substring(2)))) {
                    return false;
                }
                units++;
            }
        }
        return row.isEmpty(0)
                || !Character.isLetter(row.text(0).charAt(0))
                || row.text(0).equals(names.text(0))
                || units > 2;
    }

    private static boolean namesVertices(Row row) {
        Set<String> vertices = new HashSet<>();
        for (int column = 0; column < Math.min(row.size(), SEARCHED_COLUMNS); column++) {
            String key = CellText.key(row.text(column));
            if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
                return false;
            }
            if (VERTICES.contains(key)) {
                vertices.add(key);
            }
        }
        return vertices.size() >= 2;
    }

    /** Joins a merged "Demand" with the "Low", "Likely" and "High" below it, and "Distance" with "miles". */
    private static List<String> joined(Row groups, Row details) {
        List<String> names = new ArrayList<>();
        String group = "";
        for (int column = 0; column < Math.max(groups.size(), details.size()); column++) {
            group = groups.isEmpty(column) ? group : groups.text(column);
            String detail = details.text(column);
            if (VERTICES.contains(CellText.key(detail))) {
                names.add(detail + " " + group);
            } else if (UNITS.contains(CellText.key(detail)) && !groups.isEmpty(column) && !detail.equals(group)) {
                names.add(group + (detail.startsWith("(") ? " " + detail : " (" + detail + ")"));
            } else {
                names.add(detail.isEmpty() ? groups.text(column) : detail);
            }
        }
        return names;
    }

    private static void warnIfData(Grid grid, Row title, Findings findings) {
        long numbers = title.filled().stream().filter(NumberText::isNumber).count();
        if (numbers * 2 >= title.filled().size()) {
            findings.warn(
                    grid.place(title.number()) + ": holds numbers, but stands above the header, so it is not read.");
        }
    }
}

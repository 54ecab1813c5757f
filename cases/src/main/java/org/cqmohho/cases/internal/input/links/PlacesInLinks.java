package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.RouteMatrix;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.input.columns.StatedUnits;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;

/** Makes a table of centers or sites from the labels of the links, for a case that has none. */
public final class PlacesInLinks {
    private static final Pattern CENTER_WORD =
            Pattern.compile("(cent(er|re)|depot|facilit(y|ie)|warehouse|candidate|station)s?(id|name)?");
    private static final Pattern SITE_WORD = Pattern.compile("(site|demand|demandpoint|customer)s?(id|name)?");

    private final LinkLabels labels;
    private final Table table;
    private final Findings findings;
    private final Set<String> taken = new HashSet<>();

    /** The places' ids, and those of their figures that the links hold. */
    private record Places(String name, Table source, List<Row> rows) implements Grid {
        @Override
        public void scan(Predicate<Row> visitor) {
            Grid.scan(rows, visitor);
        }

        @Override
        public boolean hasSchema() {
            return true;
        }

        @Override
        public String place(int row) {
            return row == 0 ? source.headerPlace() : source.place(row, -1);
        }
    }

    public PlacesInLinks(Grid links, List<ColumnChoice> choices, Reading reading) {
        if (links instanceof RouteMatrix) {
            throw new BadInputException(links.name()
                    + ": names no places. Give them with --centers and --sites, in the order of the request.");
        }
        labels = LinkLabels.of(links, choices, reading, Integer.MAX_VALUE);
        table = labels.table;
        findings = reading.findings();
        if (labels.sides.size() != 2
                || labels.sides.stream().anyMatch(side -> side.labels().isEmpty())) {
            throw refusal(
                    "cannot tell which of " + Wording.some(table.header(), 8) + " name the places. Head two columns"
                            + " 'center' and 'site', or make it a matrix with ids in its first row and column.");
        }
        if (labels.isMatrix) {
            checkMargins();
        }
    }

    /** Returns the centers and the sites, where the case has neither. */
    public List<Grid> both() {
        LinkLabels.Side first = labels.sides.get(0);
        LinkLabels.Side second = labels.sides.get(1);
        if (labels.isMatrix && second.labels().size() < 2) {
            throw refusal(
                    "holds no matrix of two or more columns. If it lists places, name it with --centers or --sites.");
        }
        boolean centersFirst = areCentersFirst(first, second);
        return List.of(
                places(centersFirst ? first : second, TableKind.CENTERS),
                places(centersFirst ? second : first, TableKind.SITES));
    }

    /** Returns the table of one kind, from the end that the places of the other kind do not fill. */
    public Grid besides(Table others, TableKind kind) {
        Set<String> cells = new HashSet<>();
        int[] rows = {0};
        others.previewRecords(row -> {
            rows[0]++;
            row.filled().forEach(cell -> cells.add(IdLookup.loose(cell, DecimalMark.POINT)));
            return true;
        });
        // Where both ends count from 1, only their lengths tell them apart.
        Comparator<LinkLabels.Side> byFit = Comparator.<LinkLabels.Side>comparingDouble(side -> shareAmong(side, cells))
                .thenComparingInt(side -> -Math.abs(side.labels().size() - rows[0]));
        int lead = byFit.compare(labels.sides.get(0), labels.sides.get(1));
        boolean isFirst = lead == 0 ? kind == TableKind.CENTERS : lead < 0;
        findings.warn("the case has no " + kind.label() + ".csv, so its " + kind.label() + " are the other places that "
                + table.name() + " names. If a file lists them, name it with --" + kind.label() + ".");
        return places(labels.sides.get(isFirst ? 0 : 1), kind);
    }

    /** Returns the headers of the links' columns that are read as figures of the places. */
    public Set<String> takenColumns() {
        return taken;
    }

    /**
     * Refuses a matrix that nothing shows to hold distances or times. Any table of figures has the look of one, so the
     * file's being the whole case is not enough.
     */
    public void requireUnit() {
        Row first = table.firstRow();
        String cell = first.label(first.usedWidth() - 1);
        boolean stated = !StatedUnits.inLabel(labels.sides.get(0).header() + "; " + table.unit(first.usedWidth() - 1))
                        .units()
                        .isEmpty()
                || !StatedUnits.around(table).units().isEmpty()
                || ColumnUnit.isStatedIn(cell, Unit.LENGTHS)
                || ColumnUnit.isStatedIn(cell, Unit.TIMES);
        if (labels.isMatrix && !stated) {
            throw refusal("states no unit. If it is a matrix of distances or times, say --distance-unit "
                    + Unit.choices(Unit.LENGTHS) + " or --time-unit " + Unit.choices(Unit.TIMES)
                    + ". If it lists places, name it with --centers or --sites.");
        }
    }

    private static double shareAmong(LinkLabels.Side side, Set<String> cells) {
        return side.labels().keySet().stream()
                .mapToInt(label -> cells.contains(IdLookup.loose(label, DecimalMark.POINT)) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private boolean areCentersFirst(LinkLabels.Side first, LinkLabels.Side second) {
        String firstAre = labels.isMatrix ? "the rows" : "the places under " + quote(first.header());
        String secondAre = labels.isMatrix ? "the columns" : "the places under " + quote(second.header());
        int told = kindOf(first) != 0 ? kindOf(first) : -kindOf(second);
        boolean samePlaces = first.labels().keySet().equals(second.labels().keySet());
        String mend = labels.isMatrix
                ? "write 'center' or 'site' in the corner, for what the rows are, as in 'site (minutes)'."
                : "say --column links.center=HEADER --column links.site=HEADER.";
        if (told != 0 || samePlaces) {
            findings.note(
                    samePlaces
                            ? "each place in " + table.name() + " is both a site and a candidate center"
                            : "the centers are " + (told > 0 ? firstAre : secondAre) + " of " + table.name());
            return told >= 0;
        }
        int lead = second.labels().size() - first.labels().size();
        if (lead == 0) {
            throw refusal(
                    "cannot tell whether " + firstAre + " or " + secondAre + " are the centers. To settle it, " + mend);
        }
        List<String> centers = List.copyOf((lead > 0 ? first : second).labels().keySet());
        findings.warn(table.name() + ": " + (lead > 0 ? firstAre : secondAre)
                + " are fewer, so they are taken for the centers: " + Wording.some(centers, 3) + ". If that is wrong, "
                + mend);
        return lead > 0;
    }

    /** Returns 1 where an end is said to be the centers, -1 for the sites, and else 0. */
    private int kindOf(LinkLabels.Side side) {
        if (side.column() < 0) {
            return 0;
        }
        if (labels.endsChosen) {
            return side.column() == labels.sides.get(0).column() ? 1 : -1;
        }
        String word = CellText.key(side.header().split("[ (\\\\/]", -1)[0]);
        int named = CENTER_WORD.matcher(word).matches()
                ? 1
                : SITE_WORD.matcher(word).matches() ? -1 : 0;
        if (named != 0 || !labels.isMatrix) {
            return named;
        }
        return Integer.signum(figures(LinkLabels.CENTER_FIGURES).size()
                - figures(LinkLabels.SITE_FIGURES).size());
    }

    private List<Integer> figures(String keys) {
        return IntStream.range(0, table.header().size())
                .filter(column -> LinkLabels.bareKey(table.header().get(column)).matches(keys))
                .filter(column -> labels.sides.stream().noneMatch(side -> side.column() == column))
                .boxed()
                .toList();
    }

    private Grid places(LinkLabels.Side side, TableKind kind) {
        String own = kind == TableKind.CENTERS ? LinkLabels.CENTER_FIGURES : LinkLabels.SITE_FIGURES;
        List<Integer> carried = side.column() < 0
                ? List.of()
                : figures(labels.isMatrix ? own + "|" + LinkLabels.NAME_AND_POSITION : own);
        requireOneValueEach(side, carried);
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(0, table.header(), null).select("id", carried));
        side.labels().forEach((label, row) -> rows.add(row.select(label, carried)));
        taken.addAll(carried.stream().map(table.header()::get).toList());
        return new Places(table.name(), table, rows);
    }

    /** A long table repeats a site's demand in each of its rows. */
    private void requireOneValueEach(LinkLabels.Side side, List<Integer> carried) {
        if (carried.isEmpty() || labels.isMatrix) {
            return;
        }
        table.previewRecords(row -> {
            Row first = side.labels().getOrDefault(row.label(side.column()), row);
            for (int column : carried) {
                if (!row.text(column).equals(first.text(column))) {
                    throw new BadInputException(table.place(row, column) + ": " + quote(row.label(side.column()))
                            + " has another value in row " + first.number()
                            + ". Give it one, or list the places in tables of their own.");
                }
            }
            return true;
        });
    }

    private void checkMargins() {
        LinkLabels.Side down = labels.sides.get(0);
        if (NumberText.isNumber(down.header())) {
            throw refusal("holds only figures. Put the places' ids in a first row and column.");
        }
        if (labels.repeated != null) {
            throw refusal(
                    "is no matrix, since " + quote(labels.repeated) + " heads two rows. If it lists links, head its"
                            + " columns 'center', 'site' and 'km' or 'minutes'. If it lists places, name it with --centers or --sites.");
        }
        for (String label : down.labels().keySet()) {
            if (CellText.key(label).matches("demand|capacity|supply|fixedcost|population|urgency")) {
                throw refusal(
                        "the row " + quote(label) + " is no place. Move it to a column of centers.csv or sites.csv.");
            }
        }
    }

    private BadInputException refusal(String message) {
        return new BadInputException(table.name() + ": " + message);
    }
}

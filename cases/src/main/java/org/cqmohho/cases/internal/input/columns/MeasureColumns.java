package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Row;

/** The columns of a table that hold measures of the case's own, such as co2. Bind them before its {@link Cells}. */
public final class MeasureColumns {
    private final List<String> names = new ArrayList<>();
    private final List<Integer> found = new ArrayList<>();
    private final Columns columns;

    /** A measure's column has its name, perhaps with a unit behind it, unless a choice names another. */
    public MeasureColumns(Columns columns, List<String> measures, List<ColumnChoice> choices) {
        this.columns = columns;
        for (String measure : measures) {
            int column = choices.stream()
                    .filter(choice -> choice.kind == columns.kind() && choice.isOf(measure))
                    .findFirst()
                    .map(columns::find)
                    .orElseGet(() -> named(measure));
            if (column >= 0) {
                names.add(measure);
                found.add(column);
                columns.alsoRead(column, measure);
            }
        }
    }

    /** Returns the measures that this table has. */
    public List<String> names() {
        return names;
    }

    /** Returns the headers of the table's columns that nothing reads. */
    public List<String> unreadNames() {
        return columns.unreadNames();
    }

    /** Returns the value of one of the {@link #names}. An empty cell is 0. */
    public double read(Cells cells, Row row, int measure) {
        int column = found.get(measure);
        double value = columns.table().isBlank(row, column) ? 0 : cells.amount(row, column);
        return Double.isNaN(value) ? 0 : value;
    }

    /** Refuses a measure whose headers here and in another table give different units, since its values are added. */
    public void requireSameUnits(MeasureColumns other) {
        for (String measure : names) {
            if (other.names.contains(measure)) {
                String unit = unit(measure);
                String otherUnit = other.unit(measure);
                double factor = GoodsUnit.of(unit).in(GoodsUnit.of(otherUnit));
                if (!unit.isEmpty() && !otherUnit.isEmpty() && factor != 1 && !Double.isNaN(factor)) {
                    columns.table()
                            .findings()
                            .error(columns.table().headerPlace() + ": " + quote(header(measure)) + " is added to "
                                    + quote(other.header(measure)) + " of "
                                    + other.columns.table().name()
                                    + ". Give both in one unit.");
                }
            }
        }
    }

    private String header(String measure) {
        return columns.table().header().get(found.get(names.indexOf(measure)));
    }

    private String unit(String measure) {
        String key = CellText.key(header(measure));
        return key.startsWith(CellText.key(measure))
                ? key.substring(CellText.key(measure).length())
                : "";
    }

    private int named(String measure) {
        String wanted = CellText.key(measure);
        List<Integer> matches = matching(name -> CellText.key(name).equals(wanted));
        if (matches.isEmpty()) {
            matches = matching(name -> CellText.key(Heading.nameOf(name)).equals(wanted)
                    || (CellText.key(name).startsWith(wanted)
                            && GoodsUnit.isKnown(Heading.unitOf(name, Field.DEMAND))
                            && CellText.key(name).equals(wanted + Heading.unitOf(name, Field.DEMAND))));
        }
        if (matches.size() > 1) {
            columns.table()
                    .findings()
                    .error(columns.table().headerPlace() + ": " + matches.size() + " columns could be " + quote(measure)
                            + ". Rename all but one, or choose with --column "
                            + columns.kind().label() + "." + measure + "=HEADER.");
        }
        return matches.isEmpty() ? -1 : matches.get(0);
    }

    private List<Integer> matching(Predicate<String> test) {
        List<String> header = columns.table().header();
        return IntStream.range(0, header.size())
                .filter(column -> test.test(header.get(column)))
                .boxed()
                .toList();
    }
}

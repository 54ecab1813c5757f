package org.cqmohho.cases.internal.input.places;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.locationtech.jts.geom.Geometry;

/** A geometry of any vector file, with its attributes. */
public final class Feature {
    private final Columns columns;
    private final Row row;
    private final Geometry geometry;
    private final Map<Integer, Numbers> numbers;

    Feature(Columns columns, Row row, Geometry geometry, Map<Integer, Numbers> numbers) {
        this.columns = columns;
        this.row = row;
        this.geometry = geometry;
        this.numbers = numbers;
    }

    /** Returns it with longitudes as x and latitudes as y, in WGS 84. It is not empty, and may be a collection. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns its file and number, for messages. */
    public String where() {
        return columns.table().place(row, -1);
    }

    /** Returns its name, or empty. */
    public String name() {
        return row.label(columns.of(Field.NAME));
    }

    /** Returns an attribute's value, or NaN if it has none. Text that is no number is recorded as an error. */
    public double number(String attribute) {
        int column = column(attribute);
        return column < 0 || columns.table().isBlank(row, column)
                ? Double.NaN
                : numbers.computeIfAbsent(column, columns.table()::numbers).read(row, column);
    }

    /** Returns an attribute's text, or empty. */
    public String text(String attribute) {
        int column = column(attribute);
        return column < 0 ? "" : row.label(column);
    }

    /** Returns the names of the attributes that give neither its name nor its place. */
    public List<String> otherAttributes() {
        return columns.unread(name -> !name.isEmpty()).stream()
                .map(columns.table().header()::get)
                .toList();
    }

    private int column(String attribute) {
        Table table = columns.table();
        int column = table.column(attribute);
        for (int other = 0; column < 0 && other < table.header().size(); other++) {
            if (CellText.isNearly(CellText.key(table.header().get(other)), CellText.key(attribute))) {
                table.findings()
                        .warn(table.headerPlace() + ": " + quote(table.header().get(other)) + " is not read. If it is "
                                + quote(attribute) + ", rename it.");
            }
        }
        return column;
    }
}

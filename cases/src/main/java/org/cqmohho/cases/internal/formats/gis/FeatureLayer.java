package org.cqmohho.cases.internal.formats.gis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.table.Row;
import org.jspecify.annotations.Nullable;

/** Features in memory: a row for each, a column for each attribute, and perhaps a shape. Row 0 names the columns. */
public final class FeatureLayer implements Grid {
    private final String name;
    private final String caption;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<@Nullable Object[]> records = new ArrayList<>();
    private final List<@Nullable FeatureShape> shapes = new ArrayList<>();
    private String crs = "";
    private int keyColumn = -1;

    FeatureLayer(String name, String caption) {
        this.name = name;
        this.caption = caption;
    }

    /** Adds a feature. An attribute is text, a {@link Numeral}, or a list of those. */
    void add(Map<String, ?> attributes, @Nullable FeatureShape shape) {
        for (String column : attributes.keySet()) {
            columns.putIfAbsent(column, columns.size());
        }
        if (columns.size() > Limits.NAMED_COLUMNS) {
            throw Limits.exceeded(name, Limits.NAMED_COLUMNS, "attributes", "Export only those that are needed.");
        }
        @Nullable Object[] record = new Object[columns.size()];
        attributes.forEach((column, value) -> record[Objects.requireNonNull(columns.get(column))] = value);
        records.add(record);
        shapes.add(shape);
    }

    /** Returns where the next feature would be, for messages. */
    String nextPlace() {
        return place(records.size() + 1);
    }

    void setCrs(String definition) {
        crs = definition;
    }

    void setKeyColumn(String column) {
        keyColumn = columns.getOrDefault(column, -1);
    }

    /** Returns the file's own definition of its coordinate system, or empty. */
    public String crs() {
        return crs;
    }

    /** Returns each feature's shape, in the order of the rows' numbers. */
    public List<@Nullable FeatureShape> shapes() {
        return shapes;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String caption() {
        return caption;
    }

    @Override
    public boolean hasSchema() {
        return true;
    }

    @Override
    public int keyColumn() {
        return keyColumn;
    }

    @Override
    public String place(int row) {
        return row == 0 ? name : name + ", feature " + row;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        boolean more = visitor.test(new Row(0, List.copyOf(columns.keySet()), null));
        for (int i = 0; more && i < records.size(); i++) {
            List<String> cells = new ArrayList<>(columns.size());
            BitSet numbers = new BitSet();
            for (Object value : records.get(i)) {
                numbers.set(cells.size(), value instanceof Numeral || value instanceof List);
                cells.add(text(value));
            }
            more = visitor.test(new Row(i + 1, cells, numbers));
        }
    }

    private static String text(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining("; ", "(", ")"))
                : Objects.toString(value, "");
    }
}

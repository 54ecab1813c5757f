package org.cqmohho.cases.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of several named tables: the sheets of a workbook, or the layers of a GIS file. It holds no open file. */
public interface Book {
    /** Returns what the format calls a table: "sheet" or "layer". */
    String noun();

    List<String> names();

    /** Opens the table with one of the {@link #names}. */
    Grid open(String name);

    /** Returns all tables as one, or null where the format keeps them apart. */
    default @Nullable Grid whole() {
        return null;
    }

    /** Returns the parts that hold records which {@code read} lacks, where the format would let them belong to it. */
    default List<String> namesOutside(Grid read) {
        return List.of();
    }
}

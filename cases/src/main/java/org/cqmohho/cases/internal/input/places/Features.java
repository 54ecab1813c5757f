package org.cqmohho.cases.internal.input.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.formats.gis.FeatureLayer;
import org.cqmohho.cases.internal.formats.gis.FeatureShape;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.table.Book;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Reading;
import org.locationtech.jts.geom.Geometry;

/** Reads the geometries of any file that could hold a case's places. */
public final class Features {
    private Features() {}

    /** Returns the closures in a file, or throws {@link BadInputException} with all of its faults. */
    public static List<Feature> readClosed(Path file, Reading reading) {
        TableKind kind = TableKind.CLOSED;
        Book book = Formats.book(file, reading);
        // The folders of a KML file sort its closures; they do not set some apart as something else.
        Grid grid = book == null || book.whole() == null ? null : Formats.named(book, file, kind.names(), reading);
        grid = grid == null && book != null ? book.whole() : grid;
        if (grid == null) {
            grid = Formats.grid(file, kind.names(), kind::isColumnName, reading);
        }
        List<Feature> features = new ArrayList<>();
        if (grid instanceof FeatureLayer layer && layer.shapes().isEmpty()) {
            return features;
        }
        Columns columns = Columns.of(grid, kind, List.of(), reading);
        Positions positions = new Positions(columns, true);
        reading.findings().throwIfErrors();
        Map<Integer, Numbers> numbers = new HashMap<>();
        columns.table().forEach(row -> {
            Geometry geometry = positions.read(row, FeatureShape::inDegrees);
            if (geometry != null) {
                features.add(new Feature(columns, row, geometry, numbers));
            }
        });
        reading.findings().throwIfErrors();
        return features;
    }
}

package org.cqmohho.cases.internal.formats.gis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cqmohho.cases.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** The shapes of a .shp file, as ESRI's Shapefile Technical Description lays them out. Heights are passed over. */
final class ShapeRecords {
    private static final int FILE_CODE = 9994;
    private static final int FILE_HEADER_BYTES = 100;
    private static final int FILE_LENGTH_AT = 24;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int BOX_BYTES = 32;
    private static final int HEAP_BYTES_PER_FILE_BYTE = 5;

    // A type's last digit. Its tens say whether it has heights or measures.
    private static final int NULL = 0;
    private static final int POINT = 1;
    private static final int POLYLINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH = 31;

    private ShapeRecords() {}

    /** Returns a shape, or null, for each record. */
    static List<@Nullable FeatureShape> read(Part file) {
        ByteBuffer bytes = ByteBuffer.wrap(file.bytes(HEAP_BYTES_PER_FILE_BYTE));
        List<@Nullable FeatureShape> shapes = new ArrayList<>();
        try {
            if (bytes.getInt(0) != FILE_CODE) {
                throw new IllegalArgumentException("not a shapefile");
            }
            for (int start : recordStarts(bytes, file.sibling(".shx"))) {
                ByteBuffer record = bytes.slice(start + RECORD_HEADER_BYTES, 2 * bytes.getInt(start + 4));
                shapes.add(shape(record.order(ByteOrder.LITTLE_ENDIAN)));
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException failure) {
            throw new BadInputException(
                    file + ": cut short, damaged, or not a shapefile of points, lines or polygons. Export it again.",
                    failure);
        }
        return shapes;
    }

    /** An edit in place leaves gaps and moved records, which only the index knows. Offsets count 16-bit words. */
    private static int[] recordStarts(ByteBuffer shapes, @Nullable Part indexFile) {
        IntArrayList starts = new IntArrayList();
        if (indexFile != null) {
            ByteBuffer index = ByteBuffer.wrap(indexFile.bytes(2));
            for (int at = FILE_HEADER_BYTES; at < 2L * index.getInt(FILE_LENGTH_AT); at += RECORD_HEADER_BYTES) {
                starts.add(2 * index.getInt(at));
            }
            return starts.toIntArray();
        }
        for (int at = FILE_HEADER_BYTES; at < 2L * shapes.getInt(FILE_LENGTH_AT); ) {
            starts.add(at);
            at += RECORD_HEADER_BYTES + 2 * Objects.checkIndex(shapes.getInt(at + 4), shapes.limit() / 2);
        }
        return starts.toIntArray();
    }

    private static @Nullable FeatureShape shape(ByteBuffer record) {
        int type = Objects.checkIndex(record.getInt(), MULTIPATCH) % 10;
        if (type == NULL || type == POINT) {
            return type == NULL ? null : FeatureShape.point(record.getDouble(), record.getDouble());
        }
        record.position(record.position() + BOX_BYTES);
        if (type == MULTIPOINT) {
            return GeometryShape.of(Geometries.collection(vertices(record, record.getInt()).stream()
                    .map(Geometries::point)
                    .toList()));
        }
        if (type != POLYLINE && type != POLYGON) {
            throw new IllegalArgumentException("unknown type");
        }
        int[] starts = new int[Objects.checkIndex(record.getInt(), record.limit()) + 1];
        starts[starts.length - 1] = record.getInt();
        for (int part = 0; part + 1 < starts.length; part++) {
            starts[part] = record.getInt();
        }
        List<List<Coordinate>> parts = new ArrayList<>();
        for (int part = 0; part + 1 < starts.length; part++) {
            parts.add(vertices(record, starts[part + 1] - starts[part]));
        }
        return GeometryShape.of(Geometries.collection(
                type == POLYGON
                        ? polygons(parts)
                        : parts.stream().map(Geometries::line).toList()));
    }

    private static List<Coordinate> vertices(ByteBuffer record, int count) {
        List<Coordinate> vertices = new ArrayList<>(Objects.checkIndex(count, record.limit()));
        for (int i = 0; i < count; i++) {
            vertices.add(new Coordinate(record.getDouble(), record.getDouble()));
        }
        return vertices;
    }

    /** Outlines run clockwise, and holes the other way, in any order. A hole in no outline is one drawn backwards. */
    private static List<Geometry> polygons(List<List<Coordinate>> parts) {
        List<LinearRing> largestFirst = parts.stream()
                .filter(part -> !part.isEmpty())
                .map(Geometries::ring)
                .map(ring -> Map.entry(ring, -Area.ofRing(ring.getCoordinates())))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        List<List<LinearRing>> polygons = new ArrayList<>();
        for (LinearRing ring : largestFirst) {
            int around = Orientation.isCCW(ring.getCoordinates()) ? polygons.size() - 1 : -1;
            while (around >= 0 && !surrounds(polygons.get(around).get(0), ring)) {
                around--;
            }
            if (around < 0) {
                polygons.add(new ArrayList<>(List.of(ring)));
            } else {
                polygons.get(around).add(ring);
            }
        }
        return polygons.stream().map(Geometries::polygon).toList();
    }

    private static boolean surrounds(LinearRing outline, LinearRing hole) {
        return outline.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                && PointLocation.isInRing(hole.getCoordinate(), outline.getCoordinates());
    }
}

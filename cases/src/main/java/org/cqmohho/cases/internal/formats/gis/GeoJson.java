package org.cqmohho.cases.internal.formats.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Gathers the features of a GeoJSON file as they are parsed. */
public final class GeoJson {
    private final FeatureLayer layer;
    private boolean hasOwnIds;
    private boolean hasIdProperty;

    public GeoJson(String name) {
        layer = new FeatureLayer(name, "");
    }

    /** Takes a member of "features", and returns a stand-in that takes no room. */
    public Object add(Object member) {
        if (!(member instanceof Map<?, ?> feature)) {
            throw new BadInputException(layer.nextPlace() + ": not a GeoJSON feature. Export the file again.");
        }
        Map<String, Object> attributes = new LinkedHashMap<>();
        if (feature.get("properties") instanceof Map<?, ?> properties) {
            properties.forEach((key, value) -> attributes.put(CellText.clean(String.valueOf(key)), value));
        }
        boolean hasId =
                attributes.keySet().stream().anyMatch(key -> CellText.key(key).equals("id"));
        hasIdProperty |= hasId;
        if (!hasId && feature.get("id") != null) {
            hasOwnIds = true;
            attributes.put("id", feature.get("id"));
        }
        layer.add(attributes, feature.get("geometry") instanceof Map<?, ?> geometry ? shape(geometry) : null);
        return "";
    }

    /** Returns the features of a FeatureCollection, or the file's one feature or geometry. */
    public FeatureLayer finish(Map<?, ?> root, Findings findings) {
        checkWhole(root, findings);
        if (root.containsKey("geometry")) {
            add(root);
        } else if (root.containsKey("coordinates") || root.containsKey("geometries")) {
            add(Map.of("geometry", root));
        } else if (!(root.get("features") instanceof List) || root.containsKey("geometryType")) {
            throw new BadInputException(
                    layer.name()
                            + ": neither a GeoJSON FeatureCollection nor a routing service's matrix. Export it as one, or as CSV.");
        }
        if (hasOwnIds && !hasIdProperty) {
            layer.setKeyColumn("id");
        }
        if (root.get("crs") instanceof Map<?, ?> crs) {
            layer.setCrs(crsName(crs));
        }
        return layer;
    }

    /** A server hands out a page of features at a time. ArcGIS marks one that is not the last, and OGC's count all. */
    private void checkWhole(Map<?, ?> root, Findings findings) {
        int held = layer.shapes().size();
        for (Object holder : Arrays.asList(root, root.get("properties"))) {
            if (holder instanceof Map<?, ?> members && "true".equals(members.get("exceededTransferLimit"))) {
                throw new BadInputException(layer.name() + ": the server cut this download short after "
                        + Figures.count(held) + " features, and marked it exceededTransferLimit. Download the whole"
                        + " layer. If these are all that you want, delete that mark from the file.");
            }
        }
        for (String count : List.of("numberMatched", "totalFeatures")) {
            double matched = Numeral.valueOf(root.get(count));
            if (matched > held) {
                findings.warn(layer.name() + ": holds " + Figures.count(held) + " features, but its " + count + " is "
                        + Figures.count((long) matched) + ". If the server cut it short, download the whole layer.");
                return;
            }
        }
    }

    /** The standard of 2016 has only WGS 84, but GDAL and QGIS still write the "crs" of its forerunner. */
    private static String crsName(Map<?, ?> crs) {
        if (!(crs.get("properties") instanceof Map<?, ?> properties)) {
            return crs.toString();
        }
        Object code = properties.get("code");
        return code != null
                ? "EPSG:" + code
                : String.valueOf(properties.get(properties.containsKey("href") ? "href" : "name"));
    }

    private @Nullable FeatureShape shape(Map<?, ?> geometry) {
        try {
            if (typeOf(geometry).equals("point")
                    && !list(geometry.get("coordinates")).isEmpty()) {
                double[] position = position(geometry.get("coordinates"));
                return FeatureShape.point(position[0], position[1]);
            }
            return Extended.shape(geometry);
        } catch (IllegalArgumentException malformed) {
            throw new BadInputException(
                    layer.nextPlace() + ": its geometry, " + Wording.quote(String.valueOf(geometry.get("type")))
                            + ", is no valid point, line or polygon. Export the file again.",
                    malformed);
        }
    }

    private static String typeOf(Map<?, ?> geometry) {
        return CellText.key(String.valueOf(geometry.get("type")));
    }

    private static List<?> list(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items;
        }
        throw new IllegalArgumentException("not an array");
    }

    private static double[] position(@Nullable Object value) {
        List<?> pair = list(value);
        if (pair.size() < 2) {
            throw new IllegalArgumentException("not a position");
        }
        double[] position = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            position[axis] = Numeral.valueOf(String.valueOf(pair.get(axis)).replace(',', '.'));
            if (!Double.isFinite(position[axis])) {
                throw new IllegalArgumentException("not a number");
            }
        }
        return position;
    }

    /** The geometries other than points, apart so that only they load the geometry library. */
    private static final class Extended {
        static @Nullable FeatureShape shape(Map<?, ?> geometry) {
            return GeometryShape.of(geometry(geometry));
        }

        private static Geometry geometry(@Nullable Object value) {
            if (!(value instanceof Map<?, ?> geometry)) {
                throw new IllegalArgumentException("not a geometry");
            }
            String type = typeOf(geometry);
            if (type.equals("geometrycollection")) {
                return Geometries.collection(each(geometry.get("geometries"), Extended::geometry));
            }
            Object coordinates = geometry.get("coordinates");
            return type.startsWith("multi")
                    ? Geometries.collection(each(coordinates, part -> single(type.substring(5), part)))
                    : single(type, coordinates);
        }

        private static Geometry single(String type, @Nullable Object coordinates) {
            return switch (type) {
                case "point" -> Geometries.line(list(coordinates).isEmpty() ? List.of() : List.of(vertex(coordinates)));
                case "linestring" -> Geometries.line(each(coordinates, Extended::vertex));
                case "polygon" ->
                    Geometries.polygon(each(coordinates, ring -> Geometries.ring(each(ring, Extended::vertex))));
                default -> throw new IllegalArgumentException("unknown type");
            };
        }

        private static Coordinate vertex(@Nullable Object value) {
            double[] position = position(value);
            return new Coordinate(position[0], position[1]);
        }

        private static <T> List<T> each(@Nullable Object items, Function<Object, T> reader) {
            List<T> read = new ArrayList<>();
            for (Object item : list(items)) {
                read.add(reader.apply(item));
            }
            return read;
        }
    }
}

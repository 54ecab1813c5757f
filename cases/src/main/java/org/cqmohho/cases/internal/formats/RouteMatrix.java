package org.cqmohho.cases.internal.formats;

import static org.cqmohho.cases.internal.text.Wording.quote;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.gis.Crs;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * A routing service's answer: the seconds and the length from each source to each destination, and null for no route.
 * OSRM, openrouteservice, GraphHopper and Valhalla differ only in what they call these, and where they put them.
 */
public final class RouteMatrix implements Grid {
    private static final String VALHALLA = "sources_to_targets";
    private static final List<String> FIGURES = List.of("durations", "times", "distances", "weights");

    private final String name;
    private final Map<?, ?> root;
    /** The object that holds the matrices. */
    private final Map<?, ?> figures;

    /** Where the router put a place, and how far in km that is from where it was asked. */
    public record Waypoint(Coordinates at, double snappedKm) {}

    RouteMatrix(String name, Map<?, ?> root) {
        this.name = name;
        this.root = root;
        Object inner = root.get(root.containsKey(VALHALLA) ? VALHALLA : "solution");
        figures = inner instanceof Map<?, ?> nested ? nested : inner instanceof List<?> rows ? fromPairs(rows) : root;
        if (figures.containsKey("weights")
                && Stream.of("durations", "times", "distances").noneMatch(figures::containsKey)) {
            throw new BadInputException(
                    name + ": holds only GraphHopper's weights, which are neither times nor distances."
                            + " Ask with out_array=times and out_array=distances.");
        }
    }

    static boolean isOne(Map<?, ?> root) {
        Map<?, ?> holder = root.get("solution") instanceof Map<?, ?> solution ? solution : root;
        return !root.containsKey("features")
                && (root.containsKey(VALHALLA) || FIGURES.stream().anyMatch(holder::containsKey));
    }

    /** Keeps a row of figures as an array, and a row of Valhalla's pairs as an array of each figure. */
    static Object compact(String member, Object item) {
        if (item instanceof List<?> pairs && member.equals(VALHALLA)) {
            return new PairRow(column(pairs, "time"), column(pairs, "distance"));
        }
        return item instanceof List<?> row && FIGURES.contains(member) ? amounts(row) : item;
    }

    private record PairRow(DoubleList seconds, DoubleList lengths) {}

    /** Infinity stands for no route, and NaN for what is no amount. */
    private static double[] amounts(List<?> row) {
        return row.stream().mapToDouble(RouteMatrix::amount).toArray();
    }

    private static double amount(@Nullable Object cell) {
        return "".equals(cell) ? Double.POSITIVE_INFINITY : Numeral.valueOf(cell);
    }

    private static DoubleList column(List<?> pairs, String figure) {
        double[] column = new double[pairs.size()];
        for (int target = 0; target < column.length; target++) {
            boolean inPlace = pairs.get(target) instanceof Map<?, ?> pair
                    && (!pair.containsKey("to_index") || amount(pair.get("to_index")) == target);
            column[target] = inPlace ? amount(((Map<?, ?>) pairs.get(target)).get(figure)) : Double.NaN;
        }
        return DoubleList.of(column);
    }

    private static Map<?, ?> fromPairs(List<?> rows) {
        List<Object> seconds = new ArrayList<>();
        List<Object> lengths = new ArrayList<>();
        for (Object row : rows) {
            seconds.add(row instanceof PairRow pairs ? pairs.seconds.toDoubleArray() : row);
            lengths.add(row instanceof PairRow pairs ? pairs.lengths.toDoubleArray() : row);
        }
        return Map.of("durations", seconds, "distances", lengths);
    }

    /** Returns the service whose form the answer has. */
    public String service() {
        if (root.containsKey(VALHALLA)) {
            return "Valhalla";
        }
        if (figures.containsKey("times") || figures.containsKey("weights") || root.containsKey("info")) {
            return "GraphHopper";
        }
        return root.containsKey("metadata") ? "openrouteservice" : "OSRM";
    }

    /** Returns whether it holds nothing but matrices, so that anyone may have written it, in any units. */
    public boolean isBare() {
        return root.keySet().stream().allMatch(member -> FIGURES.contains(String.valueOf(member)));
    }

    /** Returns the members that look like a matrix, and are none that a known service writes. */
    public List<String> unknownMatrices() {
        List<String> unknown = new ArrayList<>();
        figures.forEach((member, value) -> {
            if (!FIGURES.contains(String.valueOf(member))
                    && !"fallback_speed_cells".equals(member)
                    && value instanceof List<?> rows
                    && !rows.isEmpty()
                    && rows.get(0) instanceof List<?> row
                    && !row.isEmpty()
                    && row.get(0) instanceof Numeral) {
                unknown.add(String.valueOf(member));
            }
        });
        return unknown;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        throw new BadInputException(
                name + ": holds " + service() + "'s table of routes, and no places. Name it with --links.");
    }

    /** Returns the seconds by source and destination, or null if they were not asked for. */
    public double @Nullable [][] durations() {
        return matrix(figures.containsKey("durations") ? "durations" : "times");
    }

    /** Returns the lengths by source and destination, or null if they were not asked for. */
    public double @Nullable [][] distances() {
        return matrix("distances");
    }

    /** Returns the unit of the distances, which openrouteservice and Valhalla let a request choose. */
    public String distanceUnit() {
        if (root.containsKey(VALHALLA)) {
            return root.get("units") instanceof String unit ? unit : "km";
        }
        return root.get("metadata") instanceof Map<?, ?> metadata
                        && metadata.get("query") instanceof Map<?, ?> query
                        && query.get("units") instanceof String unit
                ? unit
                : "m";
    }

    /** Returns the "sources" or "destinations", or none where the answer leaves any of them out. */
    public List<Waypoint> waypoints(String member) {
        List<Waypoint> waypoints = new ArrayList<>();
        Object listed = root.get(member.equals("destinations") && root.containsKey(VALHALLA) ? "targets" : member);
        List<?> items = listed instanceof List<?> list ? list : List.of();
        // Older releases of Valhalla wrap the list in another.
        for (Object item : items.size() == 1 && items.get(0) instanceof List<?> inner ? inner : items) {
            if (!(item instanceof Map<?, ?> waypoint)) {
                return List.of();
            }
            Coordinates at = waypoint.get("location") instanceof List<?> pair && pair.size() >= 2
                    ? position(pair.get(0), pair.get(1))
                    : position(waypoint.get("lon"), waypoint.get("lat"));
            if (at == null) {
                return List.of();
            }
            double metres =
                    Numeral.valueOf(waypoint.get(waypoint.containsKey("distance") ? "distance" : "snapped_distance"));
            waypoints.add(new Waypoint(at, metres > 0 ? metres / 1000 : 0));
        }
        return waypoints;
    }

    private static @Nullable Coordinates position(@Nullable Object lon, @Nullable Object lat) {
        double x = Numeral.valueOf(lon);
        double y = Numeral.valueOf(lat);
        return Double.isNaN(x + y) ? null : Crs.WGS84.toDegrees(x, y);
    }

    /** Returns how many pairs had no route, and were given a straight line by the option fallback_speed. */
    public int estimatedCells() {
        return root.get("fallback_speed_cells") instanceof List<?> cells ? cells.size() : 0;
    }

    private double @Nullable [][] matrix(String member) {
        if (!(figures.get(member) instanceof List<?> rows)) {
            return null;
        }
        double[][] matrix = new double[rows.size()][];
        for (int source = 0; source < matrix.length; source++) {
            Object stored = rows.get(source) instanceof List<?> cells ? amounts(cells) : rows.get(source);
            if (!(stored instanceof double[] row)
                    || (source > 0 && row.length != matrix[0].length)
                    || Arrays.stream(row).anyMatch(Double::isNaN)) {
                throw new BadInputException(name + ": row " + (source + 1) + " of " + quote(member)
                        + " is not a list of numbers and nulls as long as the first. Save " + service()
                        + "'s answer again.");
            }
            matrix[source] = row;
        }
        return matrix;
    }
}

package org.cqmohho.cli.formats;

import static org.cqmohho.cli.error.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.cqmohho.cli.error.BadInputException;
import org.cqmohho.cli.formats.gis.Crs;
import org.cqmohho.cli.table.Grid;
import org.cqmohho.cli.table.Numeral;
import org.cqmohho.cli.table.Row;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * The answer of OSRM's table service: seconds and metres from each source to each destination, and null for no route.
 * The matrix of openrouteservice has the same form.
 */
public final class OsrmTable implements Grid {
    private final String name;
    private final Map<?, ?> root;

    /** Where the router put a place, and how far in km that is from where it was asked. */
    public record Waypoint(Coordinates at, double snappedKm) {}

    OsrmTable(String name, Map<?, ?> root) {
        this.name = name;
        this.root = root;
        Object code = root.get("code");
        if (code != null && !root.containsKey("durations") && !root.containsKey("distances")) {
            throw new BadInputException(name + ": holds OSRM's refusal " + quote(code.toString()) + ", "
                    + quote(Objects.toString(root.get("message"), "")) + ", and no table. Mend the request.");
        }
    }

    static boolean isOne(Map<?, ?> root) {
        return root.containsKey("durations")
                || root.containsKey("distances")
                || (root.containsKey("code") && root.containsKey("message"));
    }

    /** Keeps a row of figures as an array, with infinity for no route and NaN for what is no amount. */
    static Object compact(String member, Object item) {
        if (!(item instanceof List<?> row && (member.equals("durations") || member.equals("distances")))) {
            return item;
        }
        return row.stream()
                .mapToDouble(cell -> "".equals(cell) ? Double.POSITIVE_INFINITY : Numeral.valueOf(cell))
                .toArray();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        throw new BadInputException(name + ": holds OSRM's table of routes, and no places. Name it with --links.");
    }

    /** Returns the seconds by source and destination, or null if they were not asked for. */
    public double @Nullable [][] durations() {
        return matrix("durations");
    }

    /** Returns the lengths by source and destination, or null if they were not asked for. */
    public double @Nullable [][] distances() {
        return matrix("distances");
    }

    /** Returns the unit of the distances, which openrouteservice lets a request choose. */
    public String distanceUnit() {
        return root.get("metadata") instanceof Map<?, ?> metadata
                        && metadata.get("query") instanceof Map<?, ?> query
                        && query.get("units") instanceof String unit
                ? unit
                : "m";
    }

    /** Returns the "sources" or "destinations", or none where the answer leaves any of them out. */
    public List<Waypoint> waypoints(String member) {
        List<Waypoint> waypoints = new ArrayList<>();
        for (Object item : root.get(member) instanceof List<?> items ? items : List.of()) {
            if (!(item instanceof Map<?, ?> waypoint
                    && waypoint.get("location") instanceof List<?> pair
                    && pair.size() >= 2)) {
                return List.of();
            }
            Coordinates at = Crs.WGS84.toDegrees(Numeral.valueOf(pair.get(0)), Numeral.valueOf(pair.get(1)));
            if (at == null) {
                return List.of();
            }
            double metres =
                    Numeral.valueOf(waypoint.get(waypoint.containsKey("distance") ? "distance" : "snapped_distance"));
            waypoints.add(new Waypoint(at, metres > 0 ? metres / 1000 : 0));
        }
        return waypoints;
    }

    /** Returns how many pairs had no route, and were given a straight line by the option fallback_speed. */
    public int estimatedCells() {
        return root.get("fallback_speed_cells") instanceof List<?> cells ? cells.size() : 0;
    }

    private double @Nullable [][] matrix(String member) {
        if (!(root.get(member) instanceof List<?> rows)) {
            return null;
        }
        double[][] matrix = new double[rows.size()][];
        for (int source = 0; source < matrix.length; source++) {
            if (!(rows.get(source) instanceof double[] row)
                    || (source > 0 && row.length != matrix[0].length)
                    || Arrays.stream(row).anyMatch(Double::isNaN)) {
                throw new BadInputException(name + ": row " + (source + 1) + " of " + quote(member)
                        + " is not a list of numbers and nulls as long as the first. Save OSRM's answer again.");
            }
            matrix[source] = row;
        }
        return matrix;
    }
}

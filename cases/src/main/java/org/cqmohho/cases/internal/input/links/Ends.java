package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.input.places.Place;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;

/** The centers, or the sites, that links may name. */
final class Ends {
    static final int UNKNOWN = -1;

    private static final int PACKED_CHARS = 9;

    private final String kind;
    private final List<Place> places;
    private final IdLookup lookup;
    /** Short ids as numbers. In a large case, each look-up of a string misses the processor's cache several times. */
    private final Long2IntOpenHashMap byPackedId = new Long2IntOpenHashMap();
    /** Each place as a point on the unit sphere, or NaN. */
    private final double[] points;

    private Set<String> leftOut = Set.of();

    Ends(String kind, List<Place> places, IdLookup lookup) {
        this.kind = kind;
        this.places = places;
        this.lookup = lookup;
        points = new double[3 * places.size()];
        for (int place = 0; place < places.size(); place++) {
            Coordinates at = places.get(place).coordinates();
            System.arraycopy(pointOf(at), 0, points, 3 * place, 3);
            String id = places.get(place).id();
            if (packed(id) != 0 && lookup.find(id).equals(List.of(place))) {
                byPackedId.put(packed(id), place);
            }
        }
    }

    String kind() {
        return kind;
    }

    List<Place> places() {
        return places;
    }

    String id(int place) {
        return places.get(place).id();
    }

    /** Returns a place's name in quotes, for messages. */
    String quoted(int place) {
        return quote(places.get(place).name());
    }

    boolean knows(String cell) {
        return lookup.knows(cell) || !lookup.options(cell).isEmpty();
    }

    /** Returns the place that a cell names, or the first of its group, or {@link #UNKNOWN}. */
    int find(String cell) {
        int exact = byPackedId.getOrDefault(packed(cell), UNKNOWN);
        if (exact != UNKNOWN) {
            return exact;
        }
        if (!lookup.options(cell).isEmpty()) {
            return lookup.options(cell).get(0);
        }
        List<Integer> found = cell.isEmpty() ? List.of() : lookup.find(cell);
        return found.size() == 1 ? found.get(0) : UNKNOWN;
    }

    /** Returns each place that a cell names: none, one, or all the options of a group. */
    int[] findAll(String cell) {
        List<Integer> options = lookup.options(cell);
        if (!options.isEmpty()) {
            return options.stream().mapToInt(Integer::intValue).toArray();
        }
        int place = find(cell);
        return place == UNKNOWN ? IntArrays.EMPTY_ARRAY : new int[] {place};
    }

    /** Takes the labels of places that their table has, but only for another kind of goods. */
    void leaveOut(Set<String> labels) {
        leftOut = labels;
    }

    boolean isLeftOut(String cell) {
        return leftOut.contains(cell) && !knows(cell);
    }

    /** Says why a cell names no place, and how to mend it. */
    String fault(String cell) {
        return cell.isEmpty() ? "empty. Give a " + kind + "'s id." : lookup.fault(cell, kind);
    }

    /** Returns whether the cell labels a totals row and no place, having warned of it. */
    boolean isTotal(Table table, Row row, int column) {
        boolean total = !knows(row.text(column)) && CellText.isTotal(row.text(column));
        if (total) {
            table.warn(row, -1, "looks like a totals row, so it is not read.");
        }
        return total;
    }

    /** Returns the km from one of these places to one of the others as the crow flies, or NaN without coordinates. */
    double straightKm(int place, Ends others, int other) {
        double x = points[3 * place] - others.points[3 * other];
        double y = points[3 * place + 1] - others.points[3 * other + 1];
        double z = points[3 * place + 2] - others.points[3 * other + 2];
        double chord = Math.sqrt(x * x + y * y + z * z);
        // Up to 600 km, the chord is the arc to within a part in 2,000, and spares millions of arcsines.
        return 6371 * (chord < 0.1 ? chord : 2 * Math.asin(Math.min(1, chord / 2)));
    }

    /** Returns a short ASCII text's characters side by side, or 0 for any other. */
    private static long packed(String text) {
        long packed = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (at == PACKED_CHARS || c == 0 || c > 127) {
                return 0;
            }
            packed = packed << 7 | c;
        }
        return packed;
    }

    private static double[] pointOf(@Nullable Coordinates at) {
        double lat = at == null ? Double.NaN : Math.toRadians(at.lat());
        double lon = at == null ? Double.NaN : Math.toRadians(at.lon());
        return new double[] {Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)};
    }
}

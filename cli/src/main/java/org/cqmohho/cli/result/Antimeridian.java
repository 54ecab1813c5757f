package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.siting.Coordinates;

/** Cuts lines where they cross the 180th meridian, as RFC 7946 asks. */
final class Antimeridian {
    private Antimeridian() {}

    /** Returns the short way between two places: one segment, or two where it crosses the antimeridian. */
    static List<List<Coordinates>> segments(Coordinates from, Coordinates to) {
        if (Math.abs(to.lon() - from.lon()) <= 180) {
            return List.of(List.of(from, to));
        }
        // A place on the meridian itself lies on whichever side the other end does.
        if (Math.abs(from.lon()) == 180) {
            return List.of(List.of(new Coordinates(from.lat(), -from.lon()), to));
        }
        if (Math.abs(to.lon()) == 180) {
            return List.of(List.of(from, new Coordinates(to.lat(), -to.lon())));
        }
        double edge = Math.copySign(180, from.lon());
        double share = (edge - from.lon()) / (to.lon() + 2 * edge - from.lon());
        double lat = Math.max(-90, Math.min(90, from.lat() + share * (to.lat() - from.lat())));
        return List.of(List.of(from, new Coordinates(lat, edge)), List.of(new Coordinates(lat, -edge), to));
    }

    /** Returns a route's lines: one, and another each time that it crosses the antimeridian. */
    static List<List<Coordinates>> lines(List<Coordinates> route) {
        List<List<Coordinates>> lines = new ArrayList<>();
        List<Coordinates> line = new ArrayList<>();
        for (int point = 1; point < route.size(); point++) {
            for (List<Coordinates> segment : segments(route.get(point - 1), route.get(point))) {
                if (line.isEmpty() || !line.get(line.size() - 1).equals(segment.get(0))) {
                    line = new ArrayList<>(segment.subList(0, 1));
                    lines.add(line);
                }
                line.add(segment.get(1));
            }
        }
        return lines;
    }
}

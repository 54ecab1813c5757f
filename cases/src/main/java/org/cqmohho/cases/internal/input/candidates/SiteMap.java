package org.cqmohho.cases.internal.input.candidates;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** The sites on a flat map, which tells what lies near a point. All of them have coordinates. */
final class SiteMap {
    static final double KM_PER_DEGREE = new Coordinates(0, 0).distanceTo(new Coordinates(1, 0));

    private static final List<String> DIRECTIONS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private final List<Site> sites;
    private final double middleLon;
    private final double narrowing;
    private final Set<Coordinates> spots = new HashSet<>();
    private final STRtree index = new STRtree();

    SiteMap(List<Site> sites) {
        this.sites = sites;
        double east = 0;
        double north = 0;
        double lats = 0;
        for (Site site : sites) {
            east += StrictMath.sin(Math.toRadians(placeOf(site).lon()));
            north += StrictMath.cos(Math.toRadians(placeOf(site).lon()));
            lats += placeOf(site).lat();
        }
        middleLon = Math.toDegrees(StrictMath.atan2(east, north));
        narrowing = StrictMath.cos(Math.toRadians(lats / sites.size()));
        for (Site site : sites) {
            if (spots.add(placeOf(site))) {
                index.insert(onMap(placeOf(site)), site);
            }
        }
    }

    /** Returns the sites in degrees, with longitudes as x that do not jump at the 180th meridian. */
    Coordinate[] unwrapped() {
        return sites.stream()
                .map(SiteMap::placeOf)
                .map(place -> new Coordinate(unwrapped(place.lon()), place.lat()))
                .toArray(Coordinate[]::new);
    }

    /** Returns how far a site lies from its nearest neighbour on average, or 0 if all are at one spot. */
    double meanGapKm() {
        double sum = 0;
        for (Coordinates spot : spots) {
            double gap = 0;
            // The nearest is the site itself.
            for (Object near : index.nearestNeighbour(onMap(spot), spot, SiteMap::distance, 2)) {
                gap = Math.max(gap, spot.distanceTo(placeOf((Site) near)));
            }
            sum += gap;
        }
        return sum / spots.size();
    }

    /** Names a point by the nearest site, as in "1.2 km NE of Oster". */
    String describe(Coordinates point) {
        Site nearest = (Site) index.nearestNeighbour(onMap(point), point, SiteMap::distance);
        Envelope from = onMap(placeOf(nearest));
        Envelope to = onMap(point);
        double turns = StrictMath.atan2(to.getMinX() - from.getMinX(), to.getMinY() - from.getMinY()) / (2 * Math.PI);
        String direction = DIRECTIONS.get(Math.floorMod(Math.round(turns * DIRECTIONS.size()), DIRECTIONS.size()));
        double km = point.distanceTo(placeOf(nearest));
        String gap = km < 1 ? Math.round(1000 * km) + " m" : String.format(Locale.ROOT, "%.1f km", km);
        return gap + " " + direction + " of " + nearest.name();
    }

    private Envelope onMap(Coordinates place) {
        return new Envelope(new Coordinate(narrowing * unwrapped(place.lon()), place.lat()));
    }

    private double unwrapped(double lon) {
        return lon - 360 * Math.rint((lon - middleLon) / 360);
    }

    private static double distance(ItemBoundable one, ItemBoundable other) {
        return ((Envelope) one.getBounds()).distance((Envelope) other.getBounds());
    }

    private static Coordinates placeOf(Site site) {
        return site.coordinates().orElseThrow();
    }
}

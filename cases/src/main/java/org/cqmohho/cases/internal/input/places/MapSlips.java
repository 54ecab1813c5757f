package org.cqmohho.cases.internal.input.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;

/** Warns of coordinates that are allowed but likely wrong: swapped, at (0, 0), or far from all others. */
public final class MapSlips {
    /** A place is far at this many times the radius that holds three quarters of the sites. */
    private static final double FAR_RADII = 6;

    private static final double LEAST_RADIUS_KM = 25;
    private static final int MOST_SEARCHES = 20;
    private static final int SAMPLE = 1001;

    private final Findings findings;
    private final List<Coordinates> all = new ArrayList<>();
    private final Coordinates middle;
    private final double far;
    private int searches;

    private MapSlips(List<Coordinates> centers, List<Coordinates> sites, Findings findings) {
        this.findings = findings;
        all.addAll(centers);
        all.addAll(sites);
        List<Coordinates> sample = sample(sites);
        middle = middle(sample);
        double[] distances = new double[sample.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = middle.distanceTo(sample.get(i));
        }
        Arrays.sort(distances);
        far = FAR_RADII * Math.max(LEAST_RADIUS_KM, distances[(distances.length - 1) * 3 / 4]);
    }

    public static void check(@Nullable PlaceTable centers, PlaceTable sites, Findings findings) {
        List<Coordinates> sitePoints = points(sites);
        if (sitePoints.isEmpty()) {
            return;
        }
        List<Coordinates> centerPoints = centers == null ? List.of() : points(centers);
        MapSlips slips = new MapSlips(centerPoints, sitePoints, findings);
        if (centers != null && !centerPoints.isEmpty() && slips.isFarUnlessSwapped(middle(sample(centerPoints)))) {
            findings.warn(
                    centers.columns().table().name() + " and "
                            + sites.columns().table().name()
                            + " lie far apart, but would not if latitude and longitude were swapped in one of them. Check both.");
        } else if (centers != null) {
            slips.checkEach(centers);
        }
        slips.checkEach(sites);
    }

    private void checkEach(PlaceTable table) {
        for (Place place : table.places()) {
            Coordinates at = place.coordinates();
            String slip = at == null ? "" : slip(at);
            if (!slip.isEmpty()) {
                findings.warn(table.where(place) + ": " + Wording.quote(place.name()) + " " + slip);
            }
        }
    }

    private String slip(Coordinates at) {
        if (at.lat() == 0 && at.lon() == 0) {
            return "is at (0, 0), in the Atlantic, where failed address look-ups end. Check its coordinates.";
        }
        if (!isFar(at)) {
            return "";
        }
        if (isFarUnlessSwapped(at)) {
            return "is far from the others, but would not be with latitude and longitude swapped. Check them.";
        }
        double nearest = searches++ < MOST_SEARCHES ? nearestTo(at) : 0;
        return nearest > far / 2
                ? "is " + Figures.count(Math.round(nearest))
                        + " km from the nearest other place. Check its coordinates."
                : "";
    }

    private boolean isFar(Coordinates at) {
        // A degree is at most 112 km, which clears most places without trigonometry.
        double degrees = Math.abs(at.lat() - middle.lat()) + Math.abs(at.lon() - middle.lon());
        return 112 * degrees > far && middle.distanceTo(at) > far;
    }

    private boolean isFarUnlessSwapped(Coordinates at) {
        return Math.abs(at.lon()) <= 90
                && middle.distanceTo(at) > far / 2
                && middle.distanceTo(new Coordinates(at.lon(), at.lat())) < Math.min(far, middle.distanceTo(at) / 3);
    }

    /** A town may be both a site and a center, with the same slip in each, so places on the spot do not count. */
    private double nearestTo(Coordinates at) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < all.size() && nearest > far / 2; i++) {
            Coordinates other = all.get(i);
            if (other.lat() != at.lat() || other.lon() != at.lon()) {
                nearest = Math.min(nearest, at.distanceTo(other));
            }
        }
        return nearest;
    }

    private static List<Coordinates> points(PlaceTable table) {
        List<Coordinates> points = new ArrayList<>();
        for (Place place : table.places()) {
            Coordinates at = place.coordinates();
            if (at != null) {
                points.add(at);
            }
        }
        return points;
    }

    private static List<Coordinates> sample(List<Coordinates> points) {
        List<Coordinates> sample = new ArrayList<>();
        for (int i = 0; i < points.size(); i += 1 + points.size() / SAMPLE) {
            sample.add(points.get(i));
        }
        return sample;
    }

    /** The median of the points in space, which neither a slip nor the 180th meridian moves. */
    private static Coordinates middle(List<Coordinates> points) {
        double[][] axes = new double[3][points.size()];
        for (int i = 0; i < points.size(); i++) {
            double lat = Math.toRadians(points.get(i).lat());
            double lon = Math.toRadians(points.get(i).lon());
            axes[0][i] = Math.cos(lat) * Math.cos(lon);
            axes[1][i] = Math.cos(lat) * Math.sin(lon);
            axes[2][i] = Math.sin(lat);
        }
        for (double[] axis : axes) {
            Arrays.sort(axis);
        }
        int median = points.size() / 2;
        double x = axes[0][median];
        double y = axes[1][median];
        return new Coordinates(
                Math.toDegrees(Math.atan2(axes[2][median], Math.hypot(x, y))), Math.toDegrees(Math.atan2(y, x)));
    }
}

package org.cqmohho.cases.internal.input.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.cqmohho.siting.Coordinates;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The points of a grid that lie among some sites: within one spacing of a site, or inside the sites' convex outline
 * and not far from one.
 *
 * <p>The grid is fixed to the globe and not to the sites, so a point keeps its position when sites come and go. Its rows
 * are parallels, and each is divided evenly from the 180th meridian.
 */
final class SiteGrid {
    /** The least distance from every site at which a point inside the outline is dropped. */
    private static final double LEAST_FAR_KM = 5;

    /** The columns of one row that are kept, counted from {@code first}. Columns wrap round the globe. */
    private record Row(double lat, long columns, long first, BitSet kept) {}

    private final double spacingDegrees;
    private final double farDegrees;
    /** From south to north, with the longitude as x, which goes on past the 180th meridian. */
    private final Coordinate[] sites;

    private final Coordinate[] outline;

    SiteGrid(SiteMap map, double spacingKm) {
        spacingDegrees = spacingKm / SiteMap.KM_PER_DEGREE;
        farDegrees = Math.max(spacingKm, Math.max(LEAST_FAR_KM, map.meanGapKm())) / SiteMap.KM_PER_DEGREE;
        sites = map.unwrapped();
        outline = new ConvexHull(sites.clone(), new GeometryFactory())
                .getConvexHull()
                .getCoordinates();
        Arrays.sort(sites, Comparator.comparingDouble(site -> site.y));
    }

    /** Returns how many points there are, without making them. It stops counting once it has passed {@code most}. */
    long count(long most) {
        long count = 0;
        for (long row = firstRow(); row <= lastRow() && count <= most; row++) {
            count += row(row).kept().cardinality();
        }
        return count;
    }

    /** Returns the points from south to north, and from west to east. */
    List<Coordinates> points() {
        List<Coordinates> points = new ArrayList<>();
        for (long number = firstRow(); number <= lastRow(); number++) {
            Row row = row(number);
            row.kept().stream()
                    .mapToLong(offset -> Math.floorMod(row.first() + offset, row.columns()))
                    .distinct()
                    .forEach(column -> points.add(new Coordinates(row.lat(), 360.0 * column / row.columns() - 180)));
        }
        return points;
    }

    private long firstRow() {
        return (long) Math.ceil(Math.max(-90, sites[0].y - spacingDegrees) / spacingDegrees);
    }

    private long lastRow() {
        return (long) Math.floor(Math.min(90, sites[sites.length - 1].y + spacingDegrees) / spacingDegrees);
    }

    private Row row(long number) {
        double lat = Math.max(-90, Math.min(90, number * spacingDegrees));
        double narrowing = StrictMath.cos(Math.toRadians(lat));
        long columns = Math.max(1, Math.round(360 * narrowing / spacingDegrees));
        double[] inside = crossingOfOutline(lat);
        List<double[]> spans = new ArrayList<>();
        for (int index = firstSiteNorthOf(lat - farDegrees);
                index < sites.length && sites[index].y <= lat + farDegrees;
                index++) {
            Coordinate site = sites[index];
            double near = halfChord(spacingDegrees, site.y - lat, narrowing);
            double far = halfChord(farDegrees, site.y - lat, narrowing);
            spans.add(new double[] {site.x - near, site.x + near});
            spans.add(new double[] {Math.max(inside[0], site.x - far), Math.min(inside[1], site.x + far)});
        }
        spans.removeIf(span -> !(span[0] <= span[1]));
        double west = spans.stream().mapToDouble(span -> span[0]).min().orElse(0);
        long first = (long) Math.ceil((west + 180) / 360 * columns);
        BitSet kept = new BitSet();
        for (double[] span : spans) {
            long from = (long) Math.ceil((span[0] + 180) / 360 * columns);
            long to = (long) Math.floor((span[1] + 180) / 360 * columns);
            kept.set((int) (from - first), (int) (to + 1 - first));
        }
        return new Row(lat, columns, first, kept);
    }

    /** Returns the degrees of longitude that a circle reaches to each side along a row; NaN if it misses the row. */
    private static double halfChord(double radius, double north, double narrowing) {
        return Math.min(180, Math.sqrt(radius * radius - north * north) / narrowing);
    }

    /** Returns the west and east ends of a parallel's way through the outline; backwards if it misses it. */
    private double[] crossingOfOutline(double lat) {
        double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int corner = 1; corner < outline.length; corner++) {
            Coordinate from = outline[corner - 1];
            Coordinate to = outline[corner];
            if ((from.y <= lat) != (to.y <= lat)) {
                double lon = from.x + (to.x - from.x) * (lat - from.y) / (to.y - from.y);
                ends[0] = Math.min(ends[0], lon);
                ends[1] = Math.max(ends[1], lon);
            }
        }
        return ends;
    }

    private int firstSiteNorthOf(double lat) {
        // No site compares as equal, so the search ends at the first that is not south of the latitude.
        return -1 - Arrays.binarySearch(sites, new Coordinate(0, lat), (site, key) -> site.y < key.y ? -1 : 1);
    }
}

package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CenterGrid;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.internal.siting.figures.ScenarioLinks;
import org.jspecify.annotations.Nullable;

/**
 * Finds the centers that reach a site. It agrees with {@link SitingCase#delivery} to the bit, but settles most pairs by
 * their chord through the Earth, which needs no trigonometry. Immutable.
 */
final class Reach implements Links {
    /** Chords within this part of the limit are settled by the haversine itself. */
    private static final double DOUBT = 1e-6;

    // The arcsine's series in x², over x. It serves from about 130 m, below which a chord has lost digits, to 1,270 km.
    private static final double[] ARCSINE = {1, 1.0 / 6, 3.0 / 40, 5.0 / 112, 35.0 / 1152, 63.0 / 2816, 231.0 / 13312};
    private static final double LEAST_SQUARED_SINE = 1e-10;
    private static final double GREATEST_SQUARED_SINE = 0.01;

    private static final int STRIDE = 4;
    private static final int COS_LAT = 3;

    private final SitingCase sitingCase;
    private final @Nullable LinkTable links;
    private final double[] limits;
    private final double[] squaredChords;

    // For each place: its point on the unit sphere, then the cosine of its latitude.
    private final double[] centerPoints;
    private final double[] sitePoints;

    /** Null where links say who reaches whom, or every center reaches every site. */
    private final @Nullable CenterGrid grid;

    /** No center reaches beyond {@code farthest} km. */
    Reach(SitingCase sitingCase, double farthest) {
        this.sitingCase = sitingCase;
        links = sitingCase.links();
        limits = new double[sitingCase.centers().size()];
        squaredChords = new double[limits.length];
        centerPoints = new double[STRIDE * limits.length];
        for (int center = 0; center < limits.length; center++) {
            limits[center] = Math.min(farthest, sitingCase.reach(center));
            double halfAngle = limits[center] / (2 * Coordinates.EARTH_RADIUS_KM);
            double chord = halfAngle < Math.PI / 2 ? 2 * StrictMath.sin(halfAngle) : 3;
            squaredChords[center] = chord * chord;
            place(sitingCase.centers().get(center).coordinates(), centerPoints, STRIDE * center);
        }
        sitePoints = new double[STRIDE * sitingCase.sites().size()];
        for (int site = 0; site < sitingCase.sites().size(); site++) {
            place(sitingCase.sites().get(site).coordinates(), sitePoints, STRIDE * site);
        }
        double longestChord = Math.sqrt(Arrays.stream(squaredChords).max().orElseThrow());
        boolean limited = Arrays.stream(limits).anyMatch(Double::isFinite);
        grid = links == null && limited ? new CenterGrid(centerPoints, STRIDE, longestChord) : null;
    }

    private static void place(Optional<Coordinates> coordinates, double[] points, int at) {
        if (coordinates.isPresent()) {
            double cosLat = coordinates.get().cosLat();
            double lon = Math.toRadians(coordinates.get().lon());
            points[at] = cosLat * StrictMath.cos(lon);
            points[at + 1] = cosLat * StrictMath.sin(lon);
            points[at + 2] = StrictMath.sin(Math.toRadians(coordinates.get().lat()));
            points[at + COS_LAT] = cosLat;
        }
    }

    @Override
    public void centersReaching(int site, IntArrayList centers) {
        centers.clear();
        if (links != null) {
            for (int entry = links.start(site); entry < links.start(site + 1); entry++) {
                int center = links.center(entry);
                if (distance(links.distance(entry), center, site) <= limits[center]) {
                    centers.add(center);
                }
            }
        } else if (grid == null) {
            centers.size(limits.length);
            Arrays.setAll(centers.elements(), center -> center);
        } else {
            grid.forEachNear(sitePoints, STRIDE * site, center -> {
                if (reachesOverGreatCircle(center, site)) {
                    centers.add(center);
                }
            });
            Arrays.sort(centers.elements(), 0, centers.size());
        }
    }

    @Override
    public ScenarioLinks in(int scenario) {
        return sitingCase.scenarios().isEmpty()
                ? this
                : new ScenarioReach(sitingCase, this, sitingCase.scenario(scenario));
    }

    double limit(int center) {
        return limits[center];
    }

    /** The case's own link of a pair that it allows. */
    Link link(int center, int site) {
        return links == null ? Link.derived() : links.link(links.find(center, site));
    }

    private boolean reachesOverGreatCircle(int center, int site) {
        double squared = squaredChord(center, site);
        double doubt = DOUBT * squaredChords[center] + 1e-18;
        return squared <= squaredChords[center] + doubt
                && (squared < squaredChords[center] - doubt || greatCircle(center, site) <= limits[center]);
    }

    private double squaredChord(int center, int site) {
        double x = centerPoints[STRIDE * center] - sitePoints[STRIDE * site];
        double y = centerPoints[STRIDE * center + 1] - sitePoints[STRIDE * site + 1];
        double z = centerPoints[STRIDE * center + 2] - sitePoints[STRIDE * site + 2];
        return x * x + y * y + z * z;
    }

    @Override
    public double farness(int center, int site) {
        return links == null ? squaredChord(center, site) : distance(center, site);
    }

    @Override
    public double distance(int center, int site) {
        double given = links == null ? Double.NaN : links.distance(links.find(center, site));
        return Double.isNaN(given) ? arcOverChord(center, site) : given;
    }

    /** The great circle from the series of the arcsine, since StrictMath calls native code in JDK 17. */
    private double arcOverChord(int center, int site) {
        double squared = squaredChord(center, site) / 4;
        if (squared < LEAST_SQUARED_SINE || squared > GREATEST_SQUARED_SINE) {
            return greatCircle(center, site);
        }
        double series = 0;
        for (int term = ARCSINE.length - 1; term >= 0; term--) {
            series = series * squared + ARCSINE[term];
        }
        return 2 * Coordinates.EARTH_RADIUS_KM * Math.sqrt(squared) * series;
    }

    @Override
    public boolean isPerKm(Goal measure) {
        return switch (measure.kind) {
            case URGENCY -> sitingCase.settings().delay() == 0 && (links == null || !links.givesTimes());
            case ECONOMIC -> links == null || !links.givesUnitCosts();
            case TRAVEL, UNMET -> true;
            default -> false;
        };
    }

    @Override
    public Delivery derived(int site, double km) {
        return new Delivery(sitingCase, -1, site, sitingCase.sites().get(site).demand(), Link.derived(), km);
    }

    @Override
    public boolean gives(Goal measure) {
        return sitingCase.linksGive(measure.id());
    }

    @Override
    public Delivery delivery(int center, int site) {
        Link link = link(center, site);
        Fuzzy demand = sitingCase.sites().get(site).demand();
        return new Delivery(sitingCase, center, site, demand, link, distance(link.distance, center, site));
    }

    double distance(double given, int center, int site) {
        return Double.isNaN(given) ? greatCircle(center, site) : given;
    }

    @Override
    public double centerHeight(int center) {
        return centerPoints[STRIDE * center + 2];
    }

    @Override
    public double[] sitePoints() {
        double[] points = new double[sitePoints.length / STRIDE * COS_LAT];
        Arrays.setAll(points, at -> sitePoints[at / COS_LAT * STRIDE + at % COS_LAT]);
        return points;
    }

    @Override
    public double siteHeight(int site) {
        return sitePoints[STRIDE * site + 2];
    }

    @Override
    public double greatCircle(int center, int site) {
        Coordinates from = sitingCase.centers().get(center).coordinates().orElseThrow();
        Coordinates to = sitingCase.sites().get(site).coordinates().orElseThrow();
        return from.haversine(to, centerPoints[STRIDE * center + COS_LAT] * sitePoints[STRIDE * site + COS_LAT]);
    }
}

package org.cqmohho.cases.internal.formats.gis;

import java.util.Set;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/** A system that Proj4J converts. */
final class Proj4Crs implements Crs {
    /** A point far outside a projection's area comes out as some place, which does not project back to it. */
    private static final double ROUND_TRIP_UNITS = 50;

    /** No country stretches one zone of a transverse Mercator this far from its meridian. A northing does reach it. */
    private static final double WIDEST_ZONE_METRES = 1_700_000;

    private static final int WEB_MERCATOR = 3857;
    private static final Set<Integer> OLD_WEB_MERCATORS = Set.of(900_913, 102_100, 102_113);

    /** Those that Proj4J inverts, though it says that it cannot. */
    private static final Set<String> INVERTIBLE = Set.of("longlat", "krovak", "nzmg");

    private final String name;
    private final String method;
    private final Projection projection;
    private final boolean geographic;
    private final boolean approximate;
    private final CoordinateTransform toWgs84;
    private final CoordinateTransform fromWgs84;

    private Proj4Crs(String name, ProjTerms terms) {
        CoordinateReferenceSystem system = new CRSFactory().createFromParameters(name, terms.toString());
        this.name = name;
        geographic = system.isGeographic();
        projection = system.getProjection();
        method = terms.method();
        Ellipsoid ellipsoid = projection.getEllipsoid();
        if (Math.abs(ellipsoid.getA() / Ellipsoid.WGS84.getA() - 1) > 0.01) {
            throw new IllegalArgumentException("not on the Earth");
        }
        approximate = KnownFaults.isLoose(terms.get("towgs84"))
                || !(terms.tiesDatum() || isOfSatellites(ellipsoid.getA(), ellipsoid.getB()));
        if (!(projection.hasInverse() || INVERTIBLE.contains(method)) || KnownFaults.isWrong(terms.get("towgs84"))) {
            throw new IllegalArgumentException("no reliable inverse");
        }
        if (method.equals("merc") && projection.getTrueScaleLatitude() != 0) {
            // Proj4J passes over Mercator's latitude of true scale.
            double sine = Math.sin(projection.getTrueScaleLatitude());
            projection.setScaleFactor(Math.cos(projection.getTrueScaleLatitude())
                    / Math.sqrt(1 - projection.getEllipsoid().getEccentricitySquared() * sine * sine));
        }
        CoordinateReferenceSystem wgs84 = new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
        toWgs84 = new CoordinateTransformFactory().createTransform(system, wgs84);
        fromWgs84 = new CoordinateTransformFactory().createTransform(wgs84, system);
    }

    /** Nearly every datum on the ellipsoid of GPS is within a few metres of WGS 84. */
    static boolean isOfSatellites(double major, double minor) {
        return Math.abs(major - Ellipsoid.WGS84.getA()) < 1 && Math.abs(minor - Ellipsoid.WGS84.getB()) < 1;
    }

    /** Rounds to a centimetre, which gives a place that was typed in degrees, and then projected, its old digits. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e7) / 1e7;
    }

    static Crs ofCode(String authority, int code) throws UnknownCrsException {
        String name = OLD_WEB_MERCATORS.contains(code) ? "EPSG:" + WEB_MERCATOR : authority + ":" + code;
        try {
            ProjTerms terms = new ProjTerms(
                    OLD_WEB_MERCATORS.contains(code)
                            ? EpsgNames.definition("EPSG", WEB_MERCATOR)
                            : EpsgNames.definition(authority, code));
            // The geographic systems of Paris are in grads, which their definitions do not say.
            if (KnownFaults.isMisdefined(authority, code)
                    || (terms.method().equals("longlat") && terms.get("pm").equals("paris"))) {
                throw new IllegalArgumentException("misdefined");
            }
            return new Proj4Crs(name, terms);
        } catch (RuntimeException unknown) {
            throw new UnknownCrsException(name + " is an unknown projection", unknown);
        }
    }

    static Crs webMercator() throws UnknownCrsException {
        return ofCode("EPSG", WEB_MERCATOR);
    }

    static Crs ofParameters(String name, String parameters) throws UnknownCrsException {
        try {
            return new Proj4Crs(name, new ProjTerms(parameters));
        } catch (RuntimeException unknown) {
            throw new UnknownCrsException(name + " is an unknown projection", unknown);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isGeographic() {
        return geographic;
    }

    @Override
    public boolean isApproximate() {
        return approximate;
    }

    @Override
    public @Nullable Coordinates toDegrees(double x, double y) {
        if (!isInRange(x, y)) {
            return null;
        }
        try {
            ProjCoordinate degrees = toWgs84.transform(new ProjCoordinate(x, y), new ProjCoordinate());
            ProjCoordinate back = fromWgs84.transform(new ProjCoordinate(degrees.x, degrees.y), new ProjCoordinate());
            return geographic || Math.hypot(back.x - x, back.y - y) <= ROUND_TRIP_UNITS
                    ? WGS84.toDegrees(rounded(degrees.x), rounded(degrees.y))
                    : null;
        } catch (RuntimeException outside) {
            return null;
        }
    }

    private boolean isInRange(double x, double y) {
        return switch (method) {
            case "krovak" -> x <= 0 && y <= 0;
            case "utm", "tmerc" ->
                Math.abs(x / projection.getFromMetres() - projection.getFalseEasting()) <= WIDEST_ZONE_METRES;
            default -> !geographic || WGS84.toDegrees(x, y) != null;
        };
    }
}

package org.cqmohho.cli.formats.gis;

import java.util.Set;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/** A system that Proj4J converts. */
final class Proj4Crs implements Crs {
    /** A point far outside a projection's area comes out as some place, which does not project back to it. */
    private static final double ROUND_TRIP_UNITS = 50;

    private static final int WEB_MERCATOR = 3857;
    private static final Set<Integer> OLD_WEB_MERCATORS = Set.of(900_913, 102_100, 102_113);

    private final String name;
    private final boolean geographic;
    private final boolean approximate;
    private final CoordinateTransform toWgs84;
    private final CoordinateTransform fromWgs84;

    private Proj4Crs(String name, CoordinateReferenceSystem system, boolean approximate) {
        this.name = name;
        this.approximate = approximate;
        geographic = system.isGeographic();
        if (!system.getProjection().hasInverse() || system.getParameterString().contains("geocent")) {
            throw new IllegalArgumentException("no map projection");
        }
        CoordinateReferenceSystem wgs84 = new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
        toWgs84 = new CoordinateTransformFactory().createTransform(system, wgs84);
        fromWgs84 = new CoordinateTransformFactory().createTransform(wgs84, system);
    }

    static Crs ofCode(String authority, int code) throws UnknownCrsException {
        String name = OLD_WEB_MERCATORS.contains(code) ? "EPSG:" + WEB_MERCATOR : authority + ":" + code;
        try {
            return new Proj4Crs(name, new CRSFactory().createFromName(name), false);
        } catch (RuntimeException unknown) {
            throw new UnknownCrsException(name + " is an unknown projection", unknown);
        }
    }

    static Crs webMercator() throws UnknownCrsException {
        return ofCode("EPSG", WEB_MERCATOR);
    }

    static Crs ofParameters(String name, String parameters, boolean approximate) throws UnknownCrsException {
        // Grids are files, which a definition must not make us open. The rest says nothing of the projection.
        String known = parameters
                .replace("+nadgrids=@null", "+nadgrids=@ null")
                .replaceAll("\\+?(type|vunits|geoidgrids)=\\S*", "");
        try {
            if (known.replace("+nadgrids=@ null", "").contains("nadgrids")) {
                throw new IllegalArgumentException("needs a grid");
            }
            return new Proj4Crs(
                    name,
                    new CRSFactory()
                            .createFromParameters(
                                    name, known.replace("@ null", "@null").strip()),
                    approximate);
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
        if (geographic && WGS84.toDegrees(x, y) == null) {
            return null;
        }
        try {
            ProjCoordinate degrees = toWgs84.transform(new ProjCoordinate(x, y), new ProjCoordinate());
            ProjCoordinate back = fromWgs84.transform(new ProjCoordinate(degrees.x, degrees.y), new ProjCoordinate());
            return geographic || Math.hypot(back.x - x, back.y - y) <= ROUND_TRIP_UNITS
                    ? WGS84.toDegrees(degrees.x, degrees.y)
                    : null;
        } catch (RuntimeException outside) {
            return null;
        }
    }
}

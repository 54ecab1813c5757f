package org.cqmohho.cases.internal.formats.gis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Reads a coordinate system from well-known text, which Proj4J cannot. A known code settles it. ESRI's .prj files have
 * none, so their method and parameters are put into a PROJ string.
 */
final class WktCrs {
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("transversemercator", "tmerc"),
            Map.entry("gausskruger", "tmerc"),
            Map.entry("lambertconformalconic", "lcc"),
            Map.entry("lambertconformalconic1sp", "lcc"),
            Map.entry("lambertconformalconic2sp", "lcc"),
            Map.entry("albers", "aea"),
            Map.entry("albersconicequalarea", "aea"),
            Map.entry("lambertazimuthalequalarea", "laea"),
            Map.entry("mercator", "merc"),
            Map.entry("mercator1sp", "merc"),
            Map.entry("mercator2sp", "merc"),
            Map.entry("doublestereographic", "sterea"),
            Map.entry("obliquestereographic", "sterea"),
            Map.entry("cassini", "cass"),
            Map.entry("cassinisoldner", "cass"),
            Map.entry("mollweide", "moll"),
            Map.entry("rectifiedskeworthomorphicnaturalorigin", "omerc"),
            Map.entry("hotineobliquemercatorazimuthnaturalorigin", "omerc"),
            Map.entry("newzealandmapgrid", "nzmg"),
            Map.entry("hotineobliquemercatorazimuthcenter", "somerc"));

    private final WktNode system;
    private final WktNode geographic;
    private final Map<String, Double> parameters = new HashMap<>();

    private WktCrs(WktNode system) {
        this.system = system;
        geographic = system.keyword().equals("GEOGCS") ? system : system.get("GEOGCS");
        for (WktNode child : system.children()) {
            if (child.keyword().equals("PARAMETER")) {
                parameters.put(CellText.key(child.name()), child.number(1));
            }
        }
    }

    static Crs parse(String text) throws UnknownCrsException {
        String name = text;
        try {
            WktNode system = WktNode.parse(text);
            if (system.keyword().startsWith("COMP")) {
                // The horizontal system comes first, and then that of the heights.
                system = system.children().get(0);
            }
            name = system.name();
            WktNode authority = system.find("AUTHORITY", "ID");
            String code = authority == null
                    ? ""
                    : authority.name() + ":" + authority.values().get(1);
            return authority != null && Crs.isKnown(code) ? Crs.of(code) : new WktCrs(system).convert();
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw new UnknownCrsException(Wording.quote(name) + " is an unknown projection", unreadable);
        }
    }

    private Crs convert() throws UnknownCrsException {
        WktNode datum = geographic.get("DATUM");
        WktNode spheroid = datum.get("SPHEROID");
        WktNode shift = datum.find("TOWGS84");
        double minor = spheroid.number(1) * (spheroid.number(2) == 0 ? 1 : 1 - 1 / spheroid.number(2));
        boolean modern = Proj4Crs.isOfSatellites(spheroid.number(1), minor);
        double meridian = geographic.get("PRIMEM").number(1);
        boolean plain = modern && shift == null && datum.name().matches("(?i).*(WGS|North_American|ETRS).*");
        if (system.keyword().equals("GEOGCS") && plain && meridian == 0) {
            return Crs.WGS84;
        }
        String method = system.keyword().equals("GEOGCS")
                ? ""
                : CellText.key(system.get("PROJECTION").name());
        if (method.equals("mercatorauxiliarysphere")
                || CellText.key(system.name()).matches(".*(pseudo|web)mercator.*")) {
            return Proj4Crs.webMercator();
        }
        String toWgs84 = shift != null
                ? "+towgs84=" + String.join(",", shift.values())
                : plain ? "+towgs84=0,0,0" : shiftOf(datum, modern);
        String projection = method.isEmpty() ? longitudeAndLatitude() : projection(method);
        if (projection == null) {
            return Proj4Crs.ofCode("EPSG", EpsgNames.projectedCode(system.name()));
        }
        return Proj4Crs.ofParameters(
                Wording.quote(system.name()),
                projection
                        + term("a", spheroid.number(1))
                        + term("b", minor)
                        + (meridian == 0 ? "" : term("pm", meridian))
                        + " " + toWgs84);
    }

    /** Returns the term of a PROJ string that shifts a datum to WGS 84, or empty if it is unknown. */
    private String shiftOf(WktNode datum, boolean modern) {
        Integer code = EpsgNames.geographicCode(datum.name(), geographic.name());
        try {
            String term = code == null ? "" : new ProjTerms(EpsgNames.definition("EPSG", code)).datumTerm();
            // A datum that needs no shift is a modern namesake of this one.
            return !modern && term.matches("\\+towgs84=[0,]+") ? "" : term;
        } catch (IllegalArgumentException unknown) {
            return "";
        }
    }

    private String longitudeAndLatitude() {
        if (Math.abs(degreesPerUnit() - 1) > 1e-6) {
            throw new IllegalArgumentException("not in degrees");
        }
        return "+proj=longlat";
    }

    /** Returns null for a method that only its system's name can settle. */
    private @Nullable String projection(String method) {
        String proj = METHODS.get(method);
        // Only the oblique Mercator that runs due east is the Swiss one.
        if (proj == null || (proj.equals("somerc") && value(0, "azimuth") != 90)) {
            return null;
        }
        if (system.children().stream().anyMatch(WktCrs::isReversedAxis)) {
            throw new IllegalArgumentException("its axes run west or south");
        }
        double metres = system.get("UNIT").number(1);
        double origin = angle(0, "latitudeoforigin", "latitudeofcenter");
        double parallel = angle(origin, "standardparallel1");
        double meridian = angle(0, "centralmeridian", "longitudeofcenter", "longitudeoforigin");
        double azimuth = angle(0, "azimuth");
        String own =
                switch (proj) {
                    case "lcc", "aea" -> term("lat_1", parallel) + term("lat_2", angle(parallel, "standardparallel2"));
                    case "merc" -> term("lat_ts", parallel);
                    case "omerc" ->
                        term("lonc", meridian) + term("alpha", azimuth)
                                + term("gamma", angle(azimuth, "xyplanerotation")) + " +no_uoff";
                    default -> "";
                };
        return "+proj=" + proj + own + term("lat_0", origin) + (proj.equals("omerc") ? "" : term("lon_0", meridian))
                + term("k_0", value(1, "scalefactor")) + term("x_0", metres * value(0, "falseeasting"))
                + term("y_0", metres * value(0, "falsenorthing")) + term("to_meter", metres);
    }

    private static boolean isReversedAxis(WktNode node) {
        return node.keyword().equals("AXIS") && node.values().get(1).matches("(?i)west|south");
    }

    private double angle(double otherwise, String... names) {
        double value = value(Double.NaN, names);
        return Double.isNaN(value) ? otherwise : value * degreesPerUnit();
    }

    private double value(double otherwise, String... names) {
        return Arrays.stream(names)
                .map(parameters::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }

    private double degreesPerUnit() {
        double degrees = Math.toDegrees(geographic.get("UNIT").number(1));
        return Math.abs(degrees - 1) < 1e-9 ? 1 : degrees;
    }

    private static String term(String name, double value) {
        return " +" + name + "=" + Figures.plain(value);
    }
}

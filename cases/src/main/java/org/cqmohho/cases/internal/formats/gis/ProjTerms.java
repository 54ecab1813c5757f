package org.cqmohho.cases.internal.formats.gis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.text.Figures;
import org.locationtech.proj4j.units.Units;

/**
 * The terms of a PROJ string, restated so that Proj4J reads them as PROJ does. Left alone, it takes a unit that it does
 * not know for metres, and a meridian for Greenwich.
 */
final class ProjTerms {
    private static final Set<String> OF_HEIGHTS = Set.of("type", "vunits", "vto_meter", "geoidgrids", "geoid_crs");
    private static final String MERIDIANS =
            "greenwich|lisbon|paris|bogota|madrid|rome|bern|jakarta|ferro|brussels|stockholm|athens|oslo|-?[\\d.]+";

    /** The mean for the contiguous United States. Proj4J would want grids. */
    private static final String NAD27_SHIFT = "-8,160,176";

    private final Map<String, String> terms = new LinkedHashMap<>();

    /** @throws IllegalArgumentException if Proj4J would misplace its points */
    ProjTerms(String parameters) {
        for (String term : parameters.strip().split("\\s+", -1)) {
            String[] sides = term.replaceFirst("^\\+", "").split("=", 2);
            if (!OF_HEIGHTS.contains(sides[0]) && !sides[0].isEmpty()) {
                terms.put(sides[0], sides.length == 1 ? "" : sides[1]);
            }
        }
        if (method().matches("latlong?|lonlat")) {
            terms.put("proj", "longlat");
        }
        restateEarth();
        restateUnit();
        if (method().equals("stere") && Math.abs(number("lat_0")) == 90) {
            terms.putIfAbsent("lat_ts", get("lat_0"));
        }
        require(!isMisplaced(), "no reliable inverse");
        require(!has("pm") || get("pm").matches(MERIDIANS), "unknown meridian");
    }

    String method() {
        return get("proj");
    }

    /** Returns a term's value, or empty. */
    String get(String name) {
        return terms.getOrDefault(name, "");
    }

    /** Returns whether the terms say how the datum lies to WGS 84. */
    boolean tiesDatum() {
        return has("datum") || has("towgs84") || has("nadgrids");
    }

    /** Returns the term that ties the datum to WGS 84, or empty. */
    String datumTerm() {
        return has("datum") ? "+datum=" + get("datum") : has("towgs84") ? "+towgs84=" + get("towgs84") : "";
    }

    @Override
    public String toString() {
        return terms.entrySet().stream()
                .map(term -> "+" + term.getKey() + (term.getValue().isEmpty() ? "" : "=" + term.getValue()))
                .collect(Collectors.joining(" "));
    }

    private void restateEarth() {
        // Grids are files, which a definition must not make us open.
        require(!has("nadgrids") || get("nadgrids").equals("@null"), "needs a grid");
        if (get("datum").equals("NAD27")) {
            terms.remove("datum");
            terms.put("ellps", "clrk66");
            terms.putIfAbsent("towgs84", NAD27_SHIFT);
        }
        if (get("ellps").equals("clrk80ign")) {
            terms.remove("ellps");
            terms.put("a", "6378249.2");
            terms.put("b", "6356515");
        }
        if (has("R")) {
            terms.put("a", get("R"));
            terms.remove("R");
        }
        // Proj4J takes the flattening and its inverse for each other, and a lone radius for WGS 84.
        if (has("a") && !has("b") && !has("es") && !has("ellps")) {
            double flattening = has("rf") ? 1 / number("rf") : has("f") ? number("f") : 0;
            terms.put("b", Figures.plain(number("a") * (1 - flattening)));
            terms.keySet().removeAll(Set.of("rf", "f"));
        }
        require(!has("rf") && !has("f"), "a flattening without a radius");
    }

    private void restateUnit() {
        if (get("units").equals("link")) {
            terms.remove("units");
            terms.put("to_meter", "0.201168");
        }
        require(
                !has("units") || get("units").equals("m") || !Units.METRES.equals(Units.findUnits(get("units"))),
                "unknown unit");
    }

    /** Held against PROJ, Proj4J puts places of these kinds kilometres off. */
    private boolean isMisplaced() {
        return switch (method()) {
            case "geocent", "poly", "eqdc" -> true;
            case "mill", "sinu", "vandg" -> !has("a") || number("a") != number("b");
            case "eqc" -> number("lat_ts") != 0;
            case "omerc" -> !has("no_uoff");
            case "cass" -> has("pm");
            case "krovak" -> has("axis");
            default -> false;
        };
    }

    private boolean has(String name) {
        return terms.containsKey(name);
    }

    private double number(String name) {
        return has(name) ? Double.parseDouble(get(name)) : 0;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

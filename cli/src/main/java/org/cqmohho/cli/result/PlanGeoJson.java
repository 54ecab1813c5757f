package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.trimmed;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** Writes plan.geojson (RFC 7946): a point for each center and site, and a line for each delivery. */
public final class PlanGeoJson {
    /** The ways that deliveries take. */
    @FunctionalInterface
    public interface Routes {
        /** Returns the points from a center to a site, or none for a straight line. */
        List<Coordinates> between(int center, int site);
    }

    /** How much of a plan the file holds. */
    public enum Detail {
        WHOLE(""),
        NO_LINES("plan.geojson leaves out the lines of the deliveries."),
        SITES_BY_CENTER(
                "plan.geojson has one feature for all the sites of a center, without their ids, figures or lines."),
        CENTERS_ONLY("plan.geojson has the centers, but no sites or deliveries.");

        private final String omission;

        Detail(String omission) {
            this.omission =
                    omission.isEmpty() ? "" : omission + " plan.csv has every delivery, and --unabridged writes all.";
        }

        /** Says what is left out, and where it is. */
        public Optional<String> omission() {
            return omission.isEmpty() ? Optional.empty() : Optional.of(omission);
        }
    }

    /** About a metre. */
    private static final double STEPS_PER_DEGREE = 1e5;

    private final SitingCase sitingCase;
    private final Routes routes;
    private final JsonGenerator json;

    private PlanGeoJson(SitingCase sitingCase, Routes routes, JsonGenerator json) {
        this.routes = routes;
        this.sitingCase = sitingCase;
        this.json = json;
    }

    /** Writes a feasible plan. */
    public static void write(SitingCase sitingCase, Plan plan, Routes routes, Detail detail, Writer out)
            throws IOException {
        try (JsonGenerator json = Json.start(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (detail != Detail.WHOLE) {
                json.writeStringField("abridged", detail.omission);
            }
            json.writeArrayFieldStart("features");
            new PlanGeoJson(sitingCase, routes, json).writeFeatures(plan, detail);
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    /** Returns the most detail that keeps within the limits, or else the least. */
    public static Detail detailWithin(SizeLimits limits, SitingCase sitingCase, Plan plan, Routes routes)
            throws IOException {
        if (!limits.applyTo(sitingCase)) {
            return Detail.WHOLE;
        }
        for (Detail detail : List.of(Detail.WHOLE, Detail.NO_LINES, Detail.SITES_BY_CENTER)) {
            SizeLimits.Content file =
                    out -> write(sitingCase, plan, routes, detail, new OutputStreamWriter(out, StandardCharsets.UTF_8));
            if (SizeLimits.measure(file, limits.geoJsonBytes()) <= limits.geoJsonBytes()) {
                return detail;
            }
        }
        return Detail.CENTERS_ONLY;
    }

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
    private static List<List<Coordinates>> lines(List<Coordinates> route) {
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

    private void writeFeatures(Plan plan, Detail detail) throws IOException {
        Map<Integer, Depot> depots = new HashMap<>();
        for (Depot depot : Depot.allOf(sitingCase, plan)) {
            depots.put(depot.index(), depot);
        }
        for (int center = 0; center < sitingCase.centers().size(); center++) {
            writeCenter(sitingCase.centers().get(center), depots.get(center));
        }
        if (detail == Detail.SITES_BY_CENTER) {
            writeSitesByCenter(plan);
        } else if (detail != Detail.CENTERS_ONLY) {
            for (Supply supply : Supply.allOf(plan)) {
                writeSite(supply, plan.centerOf(supply.site()) != Plan.UNSERVED);
            }
        }
        if (detail == Detail.WHOLE) {
            for (Plan.Share sent : plan.deliveries()) {
                writeLine(sent);
            }
        }
    }

    /** A site that is split stands with each of its centers, and one that goes short with no center too. */
    private void writeSitesByCenter(Plan plan) throws IOException {
        Map<Integer, List<Coordinates>> placesOf = new TreeMap<>();
        for (Supply supply : Supply.allOf(plan)) {
            sitingCase.sites().get(supply.site()).coordinates().ifPresent(place -> {
                for (Plan.Share sent : supply.deliveries()) {
                    placesOf.computeIfAbsent(sent.center(), center -> new ArrayList<>())
                            .add(rounded(place));
                }
                if (supply.missing() > 0) {
                    placesOf.computeIfAbsent(Plan.UNSERVED, center -> new ArrayList<>())
                            .add(rounded(place));
                }
            });
        }
        for (Map.Entry<Integer, List<Coordinates>> group : placesOf.entrySet()) {
            int center = group.getKey();
            startFeature("sites");
            json.writeStringField(
                    "center",
                    center == Plan.UNSERVED
                            ? null
                            : sitingCase.centers().get(center).id());
            json.writeNumberField("sites", group.getValue().size());
            startGeometry("MultiPoint");
            writePositions(group.getValue());
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    private static Coordinates rounded(Coordinates place) {
        return new Coordinates(
                Math.rint(place.lat() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                Math.rint(place.lon() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
    }

    private void writeCenter(Center center, @Nullable Depot depot) throws IOException {
        startFeature("center");
        json.writeStringField("center", center.id());
        json.writeStringField("name", center.name());
        json.writeBooleanField("open", depot != null);
        json.writeNumberField("sites", depot == null ? 0 : depot.deliveries().size());
        writeFuzzy("quantity", depot == null ? Fuzzy.ZERO : depot.load());
        if (center.capacity().isPresent()) {
            writeFuzzy("capacity", center.capacity().get());
        }
        endWithPoint(center.coordinates().orElse(null));
    }

    private void writeSite(Supply supply, boolean whole) throws IOException {
        Site site = sitingCase.sites().get(supply.site());
        startFeature("site");
        if (whole) {
            writeDelivery(supply.deliveries().get(0));
        } else {
            json.writeStringField("site", site.id());
            json.writeNullField("center");
            writeFuzzy("quantity", site.demand().times(1 - supply.missing()));
            json.writeNumberField("share", 1 - supply.missing());
            writeCovered(supply.missing() == 0
                    && supply.deliveries().stream()
                            .allMatch(sent -> deliveryOf(sent).isWithin()));
        }
        json.writeStringField("name", site.name());
        json.writeNumberField("urgency", site.urgency());
        endWithPoint(site.coordinates().orElse(null));
    }

    private void writeLine(Plan.Share sent) throws IOException {
        int center = sent.center();
        int site = sent.site();
        Coordinates from = sitingCase.centers().get(center).coordinates().orElse(null);
        Coordinates to = sitingCase.sites().get(site).coordinates().orElse(null);
        // GIS tools hold a line of no length to be invalid.
        if (from == null || to == null || (from.lat() == to.lat() && from.lon() == to.lon())) {
            return;
        }
        startFeature("delivery");
        writeDelivery(sent);
        List<Coordinates> route = routes.between(sent.center(), sent.site());
        List<List<Coordinates>> lines = lines(route.isEmpty() ? List.of(from, to) : route);
        startGeometry(lines.size() == 1 ? "LineString" : "MultiLineString");
        if (lines.size() == 1) {
            writePositions(lines.get(0));
        } else {
            json.writeStartArray();
            for (List<Coordinates> line : lines) {
                writePositions(line);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeDelivery(Plan.Share sent) throws IOException {
        Delivery delivery = deliveryOf(sent);
        Site site = sitingCase.sites().get(sent.site());
        json.writeStringField("site", site.id());
        json.writeStringField("center", sitingCase.centers().get(sent.center()).id());
        writeFuzzy("quantity", site.demand().times(sent.share()));
        json.writeNumberField("distance_km", trimmed(delivery.distance()));
        if (sitingCase.hasEstimatedDistances()) {
            json.writeBooleanField("distance_estimated", true);
        }
        json.writeNumberField("hours", trimmed(delivery.hours().likely()));
        if (ResultFormat.of(sitingCase).hasShares()) {
            json.writeNumberField("share", sent.share());
            writeCovered(delivery.isWithin());
        }
    }

    private void writeCovered(boolean covered) throws IOException {
        if (sitingCase.question().withinKm().isPresent()
                || sitingCase.question().withinHours().isPresent()) {
            json.writeBooleanField("covered", covered);
        }
    }

    private Delivery deliveryOf(Plan.Share sent) {
        return sitingCase.delivery(sent.center(), sent.site()).orElseThrow();
    }

    private void writeFuzzy(String name, Fuzzy value) throws IOException {
        json.writeNumberField(name + "_low", value.low());
        json.writeNumberField(name, value.likely());
        json.writeNumberField(name + "_high", value.high());
    }

    private void startFeature(String kind) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("kind", kind);
    }

    /** Ends the properties, and writes the geometry up to its coordinates. */
    private void startGeometry(String type) throws IOException {
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void endWithPoint(@Nullable Coordinates place) throws IOException {
        if (place == null) {
            json.writeEndObject();
            json.writeNullField("geometry");
        } else {
            startGeometry("Point");
            writePosition(place);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writePositions(List<Coordinates> line) throws IOException {
        json.writeStartArray();
        for (Coordinates point : line) {
            writePosition(point);
        }
        json.writeEndArray();
    }

    private void writePosition(Coordinates place) throws IOException {
        json.writeArray(new double[] {place.lon(), place.lat()}, 0, 2);
    }
}

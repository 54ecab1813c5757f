package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.trimmed;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * Writes plan.geojson (RFC 7946): a point for each center and site, and a line for each delivery. With scenarios, its
 * figures are their means.
 */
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

    /**
     * What a site needs and gets, on average over the scenarios.
     *
     * @param missing the share of its demand that is not sent
     * @param struck in how many scenarios it needs anything
     */
    private record Served(int site, List<Flow> flows, Fuzzy demand, Fuzzy sent, double missing, int struck) {}

    /** About a metre. */
    private static final double STEPS_PER_DEGREE = 1e5;

    private final SitingCase sitingCase;
    private final Routes routes;
    private final JsonGenerator json;
    private final boolean hasShares;
    private final boolean hasFleets;

    private PlanGeoJson(SitingCase sitingCase, Routes routes, JsonGenerator json) {
        this.routes = routes;
        this.sitingCase = sitingCase;
        this.json = json;
        hasShares = ResultFormat.of(sitingCase).hasShares();
        hasFleets = sitingCase.centers().stream().anyMatch(center -> center.vehicles() != 1);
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
        // Over many scenarios, even a few sites may have a line from every center.
        if (!limits.applyTo(sitingCase)
                && (sitingCase.scenarios().isEmpty()
                        || Flow.allOf(sitingCase, plan).size() <= limits.wholeUpToSites())) {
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

    private void writeFeatures(Plan plan, Detail detail) throws IOException {
        Map<Integer, OpenCenter> open = new HashMap<>();
        OpenCenter.allOf(sitingCase, plan).forEach(center -> open.put(center.index(), center));
        for (Place place : Place.allOf(sitingCase)) {
            int center = place.shown(plan);
            writeCenter(place, sitingCase.centers().get(center), open.get(center));
        }
        if (detail == Detail.CENTERS_ONLY) {
            return;
        }
        List<Flow> flows = Flow.allOf(sitingCase, plan);
        List<Served> sites = servedBy(flows, plan);
        if (detail == Detail.SITES_BY_CENTER) {
            writeSitesByCenter(sites);
            return;
        }
        for (Served served : sites) {
            writeSite(served);
        }
        if (detail == Detail.WHOLE) {
            for (Flow flow : flows) {
                writeLine(flow);
            }
        }
    }

    /** Returns one for each site, in their order. */
    private List<Served> servedBy(List<Flow> flows, Plan plan) {
        int count = sitingCase.sites().size();
        Fuzzy[] demands = new Fuzzy[count];
        Fuzzy[] sent = new Fuzzy[count];
        Arrays.fill(demands, Fuzzy.ZERO);
        Arrays.fill(sent, Fuzzy.ZERO);
        double[] missing = new double[count];
        int[] struck = new int[count];
        Demand demand = new Demand(sitingCase);
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            double probability = sitingCase.probability(scenario);
            for (Supply supply : Supply.allOf(sitingCase, plan, scenario)) {
                int site = supply.site();
                Fuzzy needed = sitingCase.demand(scenario, site).times(probability);
                demands[site] = demands[site].plus(needed);
                sent[site] = sent[site].plus(needed.times(1 - supply.missing()));
                double part = demand.of(site) > 0 ? demand.of(scenario, site) / demand.of(site) : 1;
                missing[site] += probability * part * supply.missing();
                struck[site]++;
            }
        }
        List<Served> sites = new ArrayList<>();
        int next = 0;
        for (int site = 0; site < count; site++) {
            int first = next;
            while (next < flows.size() && flows.get(next).site() == site) {
                next++;
            }
            sites.add(new Served(
                    site,
                    flows.subList(first, next),
                    demands[site],
                    sent[site],
                    Math.min(1, missing[site]),
                    struck[site]));
        }
        return sites;
    }

    /** A site that is split stands with each of its centers, and one that goes short with no center too. */
    private void writeSitesByCenter(List<Served> sites) throws IOException {
        Map<Integer, List<Coordinates>> placesOf = new TreeMap<>();
        for (Served served : sites) {
            sitingCase.sites().get(served.site).coordinates().ifPresent(place -> {
                for (Flow flow : served.flows) {
                    placesOf.computeIfAbsent(flow.center(), center -> new ArrayList<>())
                            .add(rounded(place));
                }
                if (served.missing > 0) {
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

    /** A group is one feature. Where none of its options opens, it has no center, and so no capacity. */
    private void writeCenter(Place place, Center center, @Nullable OpenCenter open) throws IOException {
        boolean isUnchosen = open == null && place.options().size() > 1;
        startFeature("center");
        json.writeStringField("center", isUnchosen ? null : center.id());
        json.writeStringField("name", isUnchosen ? place.name() : center.name());
        json.writeBooleanField("open", open != null);
        json.writeNumberField("sites", open == null ? 0 : open.sites());
        writeFuzzy("quantity", open == null ? Fuzzy.ZERO : open.load());
        if (center.capacity().isPresent() && !isUnchosen) {
            writeFuzzy("capacity", center.capacity().get());
        }
        if (center.group().isPresent()) {
            json.writeStringField("group", place.name());
            json.writeNumberField("options", place.options().size());
        }
        if (hasFleets) {
            json.writeNumberField("vehicles", open == null ? 0 : center.vehicles());
        }
        if (sitingCase.question().holdsStock()) {
            json.writeNumberField("stock", open == null ? 0 : open.stock().orElse(0));
        }
        endWithPoint(center.coordinates().orElse(null));
    }

    private void writeSite(Served served) throws IOException {
        Site site = sitingCase.sites().get(served.site);
        startFeature("site");
        if (served.flows.size() == 1 && served.missing == 0) {
            writeFlow(served.flows.get(0));
        } else {
            json.writeStringField("site", site.id());
            json.writeNullField("center");
            writeFuzzy("quantity", served.sent);
            json.writeNumberField("share", 1 - served.missing);
            writeCovered(served.missing == 0 && served.flows.stream().allMatch(Flow::isWithin));
        }
        if (!sitingCase.scenarios().isEmpty()) {
            writeFuzzy("demand", served.demand);
            json.writeNumberField("scenarios", served.struck);
        }
        json.writeStringField("name", site.name());
        json.writeNumberField("urgency", site.urgency());
        endWithPoint(site.coordinates().orElse(null));
    }

    private void writeLine(Flow flow) throws IOException {
        Coordinates from = sitingCase.centers().get(flow.center()).coordinates().orElse(null);
        Coordinates to = sitingCase.sites().get(flow.site()).coordinates().orElse(null);
        // GIS tools hold a line of no length to be invalid.
        if (from == null || to == null || (from.lat() == to.lat() && from.lon() == to.lon())) {
            return;
        }
        startFeature("delivery");
        writeFlow(flow);
        if (!sitingCase.scenarios().isEmpty()) {
            json.writeNumberField("scenarios", flow.scenarios());
        }
        List<Coordinates> route = routes.between(flow.center(), flow.site());
        List<List<Coordinates>> lines = Antimeridian.lines(route.isEmpty() ? List.of(from, to) : route);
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

    private void writeFlow(Flow flow) throws IOException {
        json.writeStringField("site", sitingCase.sites().get(flow.site()).id());
        json.writeStringField("center", sitingCase.centers().get(flow.center()).id());
        writeFuzzy("quantity", flow.quantity());
        json.writeNumberField("distance_km", trimmed(flow.km()));
        if (sitingCase.hasEstimatedDistances()) {
            json.writeBooleanField("distance_estimated", true);
        }
        json.writeNumberField("hours", trimmed(flow.hours()));
        if (hasShares) {
            json.writeNumberField("share", flow.share());
            writeCovered(flow.isWithin());
        }
    }

    private void writeCovered(boolean covered) throws IOException {
        if (sitingCase.question().withinKm().isPresent()
                || sitingCase.question().withinHours().isPresent()) {
            json.writeBooleanField("covered", covered);
        }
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

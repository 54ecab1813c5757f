package org.cqmohho.cli.report.planner;

import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;
import static org.cqmohho.cli.report.planner.FrontTotals.shortened;
import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.report.map.PlanMap;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Flow;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.OpenCenter;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.ScenarioOutcome;
import org.cqmohho.cli.result.Service;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Writes a case's scenarios, and how each plan does in them. scene.js and service.js state their shapes. */
final class ScenarioData {
    private final Outcome outcome;
    private final SitingCase sitingCase;
    private final FrontTotals totals;
    // Each takes a pass over a plan's deliveries, and a large page is written several times, until it fits.
    private final Map<Integer, List<ScenarioOutcome>> outcomes = new HashMap<>();
    private final Map<Integer, List<Flow>> flows = new HashMap<>();
    private final Map<Integer, List<OpenCenter>> centers = new HashMap<>();

    ScenarioData(Outcome outcome, FrontTotals totals) {
        this.outcome = outcome;
        this.sitingCase = outcome.sitingCase();
        this.totals = totals;
    }

    /** The page shows no scenario's costs, which spares an assessment of every plan. */
    List<ScenarioOutcome> worstFirst(int plan) {
        return outcomes.computeIfAbsent(
                plan,
                unknown -> ScenarioOutcome.worstFirst(IntStream.range(0, sitingCase.scenarioCount())
                        .mapToObj(scenario -> new ScenarioOutcome(
                                scenario,
                                Names.idOfScenario(sitingCase, scenario),
                                sitingCase.probability(scenario),
                                Service.of(sitingCase, planAt(plan), scenario),
                                Costs.of(List.of(), measure -> 0)))
                        .toList()));
    }

    List<Flow> flows(int plan) {
        return flows.computeIfAbsent(plan, unknown -> Flow.allOf(sitingCase, planAt(plan)));
    }

    private Plan planAt(int plan) {
        return outcome.plans().get(plan).plan();
    }

    /** Writes the field {@code scenarios}. One that no plan is drawn in has only its name and chance. */
    void writeScenarios(JsonGenerator json, Excerpt excerpt, ShownSites shown, PlanMap.Drawing map) throws IOException {
        json.writeArrayFieldStart("scenarios");
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            String id = Names.idOfScenario(sitingCase, scenario);
            json.writeStartObject();
            json.writeStringField("id", id);
            if (!escape(id).equals(id)) {
                json.writeStringField("cell", escape(id));
            }
            json.writeNumberField("chance", shortened(sitingCase.probability(scenario)));
            if (excerpt.holds(scenario)) {
                writeNeeds(json, scenario, shown);
                writeDamage(json, scenario);
                map.writeScenario(json, scenario);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeNeeds(JsonGenerator json, int scenario, ShownSites shown) throws IOException {
        int[] struck = Arrays.stream(sitingCase.sitesIn(scenario))
                .filter(shown::contains)
                .toArray();
        writeArray(json, "sites", Arrays.stream(struck).map(shown::positionOf).toArray());
        json.writeArrayFieldStart("demands");
        for (int site : struck) {
            Fuzzy need = sitingCase.demand(scenario, site);
            if (need.low() == need.high()) {
                json.writeNumber(need.likely());
            } else {
                json.writeArray(new double[] {need.low(), need.likely(), need.high()}, 0, 3);
            }
        }
        json.writeEndArray();
    }

    private void writeDamage(JsonGenerator json, int scenario) throws IOException {
        json.writeArrayFieldStart("damage");
        for (int center = 0; center < sitingCase.centers().size(); center++) {
            double surviving = sitingCase.surviving(scenario, center);
            if (surviving < 1) {
                json.writeStartArray();
                json.writeNumber(center);
                json.writeNumber(surviving);
                json.writeEndArray();
            }
        }
        json.writeEndArray();
    }

    /** Writes a plan's fields. */
    void writePlan(JsonGenerator json, int plan, Excerpt excerpt, ShownSites shown, UsedLinks links)
            throws IOException {
        writeMeans(json, plan, excerpt.hasFlows(plan), shown, links);
        writeService(json, worstFirst(plan));
        json.writeArrayFieldStart("longest");
        for (PlanTotals.Trip trip : totals.of(plan).worstOff()) {
            int site = shown.positionOf(trip.site());
            int link = links.positionIn(trip.scenario(), site, trip.center());
            json.writeArray(new int[] {site, link, trip.scenario()}, 0, 3);
        }
        json.writeEndArray();
        if (totals.hasDepots(plan)) {
            writeWork(json, plan);
        }
        json.writeArrayFieldStart("outcomes");
        int held = excerpt.worstHeld(plan);
        for (int rank = 0; rank < Math.min(sitingCase.scenarioCount(), Math.max(held, Excerpt.LISTED)); rank++) {
            ScenarioOutcome one = worstFirst(plan).get(rank);
            json.writeStartObject();
            writeFigures(json, one);
            if (rank < held) {
                writeDeliveries(json, planAt(plan), one.scenario(), shown, links);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Without its flows, a plan still says what the neediest sites get. */
    private void writeMeans(JsonGenerator json, int plan, boolean withFlows, ShownSites shown, UsedLinks links)
            throws IOException {
        json.writeArrayFieldStart("shares");
        for (Flow flow : withFlows ? flows(plan) : List.<Flow>of()) {
            if (shown.contains(flow.site())) {
                int site = shown.positionOf(flow.site());
                UsedLinks.writeShare(json, site, links.positionOf(site, flow.center()), shortened(flow.share()));
            }
        }
        json.writeEndArray();
        if (!withFlows) {
            json.writeObjectFieldStart("received");
            for (PlanTotals.Shortfall site : totals.of(plan).neediest()) {
                json.writeNumberField(Integer.toString(shown.positionOf(site.site())), site.received());
            }
            json.writeEndObject();
        }
    }

    private static void writeService(JsonGenerator json, List<ScenarioOutcome> all) throws IOException {
        double sent = 0;
        double unitHours = 0;
        int whollyMet = 0;
        for (ScenarioOutcome one : all) {
            sent += one.probability() * one.service().sent();
            unitHours += one.probability() * one.service().unitHours();
            whollyMet += one.unsent() == 0 ? 1 : 0;
        }
        json.writeObjectFieldStart("service");
        json.writeNumberField("meanHours", sent > 0 ? unitHours / sent : 0);
        json.writeNumberField("whollyMet", whollyMet);
        json.writeEndObject();
    }

    private void writeWork(JsonGenerator json, int plan) throws IOException {
        json.writeArrayFieldStart("work");
        for (OpenCenter center : centers.computeIfAbsent(plan, unknown -> OpenCenter.allOf(sitingCase, planAt(plan)))) {
            json.writeStartArray();
            json.writeNumber(center.sites());
            json.writeNumber(shortened(center.peak()));
            json.writeNumber(shortened(center.chanceOfUse()));
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void writeFigures(JsonGenerator json, ScenarioOutcome one) throws IOException {
        Service service = one.service();
        json.writeNumberField("scenario", one.scenario());
        json.writeNumberField("demand", service.demand());
        json.writeNumberField("unsent", one.unsent());
        json.writeNumberField("meanHours", service.meanHours());
        json.writeNumberField("slowest", service.slowest());
        json.writeNumberField("shortSites", service.sitesShort());
    }

    private static void writeDeliveries(JsonGenerator json, Plan plan, int scenario, ShownSites shown, UsedLinks links)
            throws IOException {
        json.writeArrayFieldStart("shares");
        for (Plan.Share sent : plan.deliveries(scenario)) {
            if (shown.contains(sent.site())) {
                int site = shown.positionOf(sent.site());
                UsedLinks.writeShare(json, site, links.positionIn(scenario, site, sent.center()), sent.share());
            }
        }
        json.writeEndArray();
    }
}

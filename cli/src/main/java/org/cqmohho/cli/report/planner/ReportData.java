package org.cqmohho.cli.report.planner;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.report.map.PlanMap;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.History;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.Today;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * Writes the JSON that the scripts of the report and the brief read. A fuzzy number is {@code [low, likely, high]}, and
 * a place is {@code [lon, lat]}. A site's {@code links} are {@code [center, km, unit cost, crisp hours, three hours]},
 * followed by 0 where the link is beyond {@code within}. A plan's {@code choices} say which of them serves each site
 * whole, or are -1, and its {@code shares} are {@code [site, link, share]}. What is shown is not rounded here, or it
 * could read otherwise than in the summary.
 */
final class ReportData {
    /** What a page holds of the case. Only a case with scenarios has an excerpt. */
    record Extent(
            ShownSites sites, PlanMap.Drawing map, @Nullable Excerpt excerpt) {}

    private final PlannerReport report;
    private final Outcome outcome;
    private final SitingCase sitingCase;
    private final Demand demand;
    private final CenterLabels labels;
    private final Optional<Today> today;
    private final PlaceData places;
    private final FrontTotals totals;
    private final ScenarioData scenarios;
    private final PlanFigures figures;

    ReportData(PlannerReport report, long pageBytes) {
        this.report = report;
        outcome = report.outcome();
        sitingCase = outcome.sitingCase();
        demand = new Demand(sitingCase);
        labels = new CenterLabels(sitingCase);
        today = report.appraisal().changes().map(Changes::today);
        places = new PlaceData(outcome, labels, demand, today);
        totals = new FrontTotals(outcome, demand, pageBytes);
        scenarios = new ScenarioData(outcome, totals);
        figures = new PlanFigures(outcome, report.appraisal(), labels, demand);
    }

    Abridgement abridgement() {
        return new Abridgement(outcome, totals);
    }

    /** Returns the extent of a page with these sites, and about so many bytes of scenarios. */
    Extent extent(ShownSites sites, PlanMap.Drawing map, long scenarioBytes) {
        return new Extent(
                sites,
                map,
                sitingCase.scenarios().isEmpty() ? null : Excerpt.within(scenarioBytes, outcome, scenarios));
    }

    /** Says what a report of this extent leaves out, and where that is. */
    Optional<String> omission(Extent extent) {
        List<String> held = new ArrayList<>();
        if (!extent.sites().areAll()) {
            held.add(Abridgement.describe(extent.sites(), sitingCase.sites().size()));
        }
        Optional.ofNullable(extent.excerpt()).flatMap(Excerpt::describe).ifPresent(held::add);
        return held.isEmpty()
                ? Optional.empty()
                : Optional.of("report.html holds " + String.join(". It holds ", held) + ". Its figures count all of"
                        + " them. plan.csv has every delivery of the picked plan, and result.json of every plan."
                        + " --unabridged writes all.");
    }

    void writeReport(JsonGenerator json, Extent extent) throws IOException {
        json.writeStartObject();
        writeWords(json);
        json.writeStringField("omission", omission(extent).orElse(""));
        writeVerdict(json);
        writeHistory(json);
        writePlansAndPlaces(json, IntStream.range(0, outcome.plans().size()).toArray(), extent);
        new QuestionData(outcome, json).writeAppraisal(report.appraisal(), labels);
        json.writeEndObject();
    }

    /** Writes the picked plan alone, on the map of a report. */
    void writeBrief(JsonGenerator json, Extent ofReport) throws IOException {
        json.writeStartObject();
        json.writeNumberField("chosen", 0);
        Excerpt means = ofReport.excerpt() == null ? null : Excerpt.ofMeans(outcome, scenarios);
        writePlansAndPlaces(json, new int[] {outcome.chosen()}, new Extent(ofReport.sites(), ofReport.map(), means));
        report.brief(labels).writeTo(json);
        json.writeEndObject();
    }

    private void writePlansAndPlaces(JsonGenerator json, int[] plans, Extent extent) throws IOException {
        ShownSites shown = extent.sites();
        Excerpt excerpt = extent.excerpt();
        UsedLinks links = new UsedLinks(sitingCase, shown);
        new QuestionData(outcome, json).write();
        if (!shown.areAll()) {
            json.writeObjectFieldStart("abridged");
            json.writeNumberField("sites", sitingCase.sites().size());
            json.writeNumberField("demand", demand.total());
            json.writeEndObject();
        }
        // The plans come before the sites, whose links they collect.
        json.writeArrayFieldStart("plans");
        for (int index : plans) {
            Plan plan = outcome.plans().get(index).plan();
            json.writeStartObject();
            figures.writeTo(json, index);
            writeLayout(json, plan);
            if (excerpt == null) {
                writeDeliveries(json, plan, shown, links);
            } else {
                scenarios.writePlan(json, index, excerpt, shown, links);
            }
            if (excerpt != null || !shown.areAll()) {
                totals.writeTo(json, index);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (excerpt != null) {
            scenarios.writeScenarios(json, excerpt, shown, extent.map());
        }
        places.writeCenters(json);
        places.writeSites(json, shown, links);
        extent.map().writeTo(json);
    }

    private void writeWords(JsonGenerator json) throws IOException {
        json.writeStringField("title", report.title());
        writeArray(json, "warnings", report.warnings());
        writeArray(json, "planColumns", PlanCsv.columns(sitingCase));
        if (!report.saving().flags().isEmpty()) {
            writeArray(
                    json,
                    "planFlags",
                    List.of(
                            PlanCsv.FLAGS_COLUMN,
                            PlanCsv.BEFORE_FLAGS + report.saving().flags()));
        }
        if (today.isPresent()) {
            json.writeStringField("today", today.get().caveat().orElse(""));
        }
        json.writeStringField("evaluateCommand", report.saving().command());
        json.writeObjectFieldStart("facts");
        for (Map.Entry<String, String> fact : report.facts().entrySet()) {
            json.writeStringField(fact.getKey(), fact.getValue());
        }
        json.writeEndObject();
    }

    private void writeVerdict(JsonGenerator json) throws IOException {
        json.writeBooleanField("exact", outcome.exact());
        json.writeStringField("cutShort", report.run().end().caveat().orElse(""));
        json.writeNumberField("chosen", outcome.chosen());
        Costs weights = outcome.weights();
        if (weights != null) {
            writeArray(json, "weights", weights.toArray());
        }
        json.writeObjectFieldStart("picks");
        for (Map.Entry<String, Integer> pick : outcome.picks().entrySet()) {
            json.writeNumberField(pick.getKey(), pick.getValue());
        }
        json.writeEndObject();
        writeArray(json, "bounds", outcome.bounds().toArray());
        Costs worst = outcome.worst();
        if (worst != null) {
            writeArray(json, "worst", worst.toArray());
        }
        writeArray(json, "bestSeen", outcome.bestSeen().toArray());
        json.writeBooleanField("keepsEveryBest", outcome.keepsEveryBest());
        writeArray(json, "proofs", outcome.goals().stream().map(outcome::proof).toList());
    }

    private void writeHistory(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("history");
        for (History.Step step : report.history().steps()) {
            json.writeStartObject();
            json.writeNumberField("evaluations", step.evaluations());
            writeArray(json, "best", step.best().toArray());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeLayout(JsonGenerator json, Plan plan) throws IOException {
        writeArray(json, "open", plan.open());
        if (plan.hasStock()) {
            writeArray(
                    json,
                    "stocks",
                    Arrays.stream(plan.open()).mapToDouble(plan::stock).toArray());
        }
    }

    private static void writeDeliveries(JsonGenerator json, Plan plan, ShownSites shown, UsedLinks links)
            throws IOException {
        writeArray(json, "choices", links.add(plan));
        json.writeArrayFieldStart("shares");
        for (Plan.Share sent : plan.shares()) {
            if (shown.contains(sent.site())) {
                int site = shown.positionOf(sent.site());
                UsedLinks.writeShare(json, site, links.positionOf(site, sent.center()), sent.share());
            }
        }
        json.writeEndArray();
    }
}

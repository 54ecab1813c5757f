package org.cqmohho.cli.report.planner;

import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;
import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.result.Caveats;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.History;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * Writes the JSON that the report's scripts read. A fuzzy number is {@code [low, likely, high]}, and a place is
 * {@code [lon, lat]}. A site's {@code links} are {@code [center, km, unit cost, crisp hours, three hours]}, followed by 0
 * where the link is beyond {@code within}. What is shown is not rounded here, or it could read otherwise than in the summary. A plan's {@code choices} say which of them serves each site whole, or are -1, and its
 * {@code shares} are {@code [site, link, share]}.
 */
final class ReportData {
    private final PlannerReport report;
    private final Outcome outcome;
    private final SitingCase sitingCase;
    private final Demand demand;
    private final Caveats caveats;
    // These take a pass over all sites, and a large page is written several times, until it fits.
    private final Map<Integer, List<String>> caveatsOfPlans = new HashMap<>();
    private final Map<Integer, Assessment> assessments = new HashMap<>();

    ReportData(PlannerReport report) {
        this.report = report;
        this.outcome = report.outcome();
        this.sitingCase = outcome.sitingCase();
        this.demand = new Demand(sitingCase);
        this.caveats = new Caveats(sitingCase, Center::name);
    }

    /** Writes a page with these sites. It needs an abridgement unless they are all. */
    void writeTo(JsonGenerator json, ShownSites shown, @Nullable Abridgement abridgement) throws IOException {
        UsedLinks links = new UsedLinks(shown);
        json.writeStartObject();
        writeWords(json);
        new QuestionData(outcome, report.appraisal(), json).write();
        writeVerdict(json);
        writeHistory(json);
        if (abridgement != null) {
            abridgement.writeTo(json, shown);
        }
        // The plans come before the sites, whose links they collect.
        json.writeArrayFieldStart("plans");
        for (int index = 0; index < outcome.plans().size(); index++) {
            json.writeStartObject();
            writeFigures(json, index);
            writeDeliveries(json, outcome.plans().get(index).plan(), shown, links);
            if (abridgement != null) {
                abridgement.writeTotals(json, index);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        writeCenters(json);
        writeSites(json, shown, links);
        report.map().writeTo(json, shown);
        json.writeEndObject();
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

    /** Fuzzy objectives take a pass over all sites, and are shown for named plans only. */
    private void writeFigures(JsonGenerator json, int index) throws IOException {
        ScoredPlan scored = outcome.plans().get(index);
        List<Goal> goals = outcome.goals();
        writeArray(json, "objectives", Costs.of(goals, scored.costs()::get).toArray());
        writeArray(
                json,
                "glosses",
                goals.stream()
                        .map(goal -> demand.gloss(goal, scored.costs().get(goal), scored.plan()))
                        .toList());
        writeArray(
                json,
                "limited",
                outcome.question().limits().keySet().stream()
                        .mapToDouble(scored.costs()::get)
                        .toArray());
        if (outcome.question().allowsShortage()) {
            json.writeStringField("unsent", demand.unsent(scored.plan()));
        }
        writeArray(json, "caveats", caveatsOfPlans.computeIfAbsent(index, unknown -> caveats.of(scored.plan())));
        if (outcome.picks().containsValue(index)) {
            Assessment assessment = assessments.computeIfAbsent(index, unknown -> sitingCase.assess(scored.plan()));
            json.writeObjectFieldStart("ranges");
            for (Goal objective : Question.paper().goals()) {
                writeArray(json, objective.id(), assessment.fuzzyValue(objective));
            }
            json.writeEndObject();
        }
    }

    private static void writeDeliveries(JsonGenerator json, Plan plan, ShownSites shown, UsedLinks links)
            throws IOException {
        writeArray(json, "open", plan.open());
        writeArray(json, "choices", links.add(plan));
        json.writeArrayFieldStart("shares");
        for (Plan.Share sent : plan.shares()) {
            if (shown.contains(sent.site())) {
                int site = shown.positionOf(sent.site());
                json.writeStartArray();
                json.writeNumber(site);
                json.writeNumber(links.positionOf(site, sent.center()));
                json.writeNumber(sent.share());
                json.writeEndArray();
            }
        }
        json.writeEndArray();
    }

    private void writeCenters(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("centers");
        for (Center center : sitingCase.centers()) {
            startPlace(json, center.id(), center.name(), center.coordinates());
            json.writeStringField("status", center.status().name().toLowerCase(Locale.ROOT));
            writeArray(json, "fixedCost", center.fixedCost());
            if (center.capacity().isPresent()) {
                writeArray(json, "capacity", center.capacity().get());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeSites(JsonGenerator json, ShownSites shown, UsedLinks links) throws IOException {
        json.writeArrayFieldStart("sites");
        for (int position = 0; position < shown.size(); position++) {
            int index = shown.siteAt(position);
            Site site = sitingCase.sites().get(index);
            startPlace(json, site.id(), site.name(), site.coordinates());
            writeArray(json, "demand", site.demand());
            json.writeNumberField("urgency", site.urgency());
            json.writeArrayFieldStart("links");
            for (int center : links.centersOf(position)) {
                writeLink(json, center, sitingCase.delivery(center, index).orElseThrow());
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeLink(JsonGenerator json, int center, Delivery delivery) throws IOException {
        Fuzzy hours = delivery.hours();
        json.writeStartArray();
        json.writeNumber(center);
        json.writeNumber(delivery.distance());
        json.writeNumber(delivery.unitCost());
        json.writeNumber(delivery.value(Goal.SLOWEST));
        json.writeNumber(trimmed(hours.low()));
        json.writeNumber(trimmed(hours.likely()));
        json.writeNumber(trimmed(hours.high()));
        if (!delivery.isWithin()) {
            json.writeNumber(0);
        }
        json.writeEndArray();
    }

    private static void startPlace(JsonGenerator json, String id, String name, Optional<Coordinates> place)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        json.writeStringField("name", name);
        List<String> cells = List.of(escape(id), escape(name));
        if (!cells.equals(List.of(id, name))) {
            writeArray(json, "cells", cells);
        }
        if (place.isPresent()) {
            writeArray(json, "at", place.get().lon(), place.get().lat());
        }
    }
}

package org.cqmohho.cli.report.planner;

import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;
import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
    private final JsonGenerator json;
    private final UsedLinks links;
    private final Demand demand;
    private final Caveats caveats;

    ReportData(PlannerReport report, JsonGenerator json) {
        this.report = report;
        this.outcome = report.outcome();
        this.sitingCase = outcome.sitingCase();
        this.json = json;
        this.demand = new Demand(sitingCase);
        this.caveats = new Caveats(sitingCase, Center::name);
        this.links = new UsedLinks(sitingCase.sites().size());
    }

    void write() throws IOException {
        json.writeStartObject();
        writeWords();
        new QuestionData(outcome, report.appraisal(), json).write();
        writeVerdict();
        writeHistory();
        // The plans come before the sites, whose links they collect.
        writePlans();
        writeCenters();
        writeSites();
        report.map().writeTo(json);
        json.writeEndObject();
    }

    private void writeWords() throws IOException {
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

    private void writeVerdict() throws IOException {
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
        writeArray(json, "bestSeen", outcome.bestSeen().toArray());
        json.writeBooleanField("keepsEveryBest", outcome.keepsEveryBest());
        writeArray(json, "proofs", outcome.goals().stream().map(outcome::proof).toList());
    }

    private void writeHistory() throws IOException {
        json.writeArrayFieldStart("history");
        for (History.Step step : report.history().steps()) {
            json.writeStartObject();
            json.writeNumberField("evaluations", step.evaluations());
            writeArray(json, "best", step.best().toArray());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writePlans() throws IOException {
        json.writeArrayFieldStart("plans");
        for (int index = 0; index < outcome.plans().size(); index++) {
            writePlan(outcome.plans().get(index), outcome.picks().containsValue(index));
        }
        json.writeEndArray();
        Costs worst = outcome.worst();
        if (worst != null) {
            writeArray(json, "worst", worst.toArray());
        }
    }

    /** Fuzzy objectives take a pass over all sites, and are shown for named plans only. */
    private void writePlan(ScoredPlan scored, boolean named) throws IOException {
        json.writeStartObject();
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
        writeArray(json, "caveats", caveats.of(scored.plan()));
        writeArray(json, "open", scored.plan().open());
        writeArray(json, "choices", links.add(scored.plan()));
        json.writeArrayFieldStart("shares");
        for (Plan.Share sent : scored.plan().shares()) {
            json.writeStartArray();
            json.writeNumber(sent.site());
            json.writeNumber(links.positionOf(sent.site(), sent.center()));
            json.writeNumber(sent.share());
            json.writeEndArray();
        }
        json.writeEndArray();
        if (named) {
            Assessment assessment = sitingCase.assess(scored.plan());
            json.writeObjectFieldStart("ranges");
            for (Goal objective : Question.paper().goals()) {
                writeArray(json, objective.id(), assessment.fuzzyValue(objective));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeCenters() throws IOException {
        json.writeArrayFieldStart("centers");
        for (Center center : sitingCase.centers()) {
            startPlace(center.id(), center.name(), center.coordinates());
            json.writeStringField("status", center.status().name().toLowerCase(Locale.ROOT));
            writeArray(json, "fixedCost", center.fixedCost());
            if (center.capacity().isPresent()) {
                writeArray(json, "capacity", center.capacity().get());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeSites() throws IOException {
        json.writeArrayFieldStart("sites");
        for (int index = 0; index < sitingCase.sites().size(); index++) {
            Site site = sitingCase.sites().get(index);
            startPlace(site.id(), site.name(), site.coordinates());
            writeArray(json, "demand", site.demand());
            json.writeNumberField("urgency", site.urgency());
            json.writeArrayFieldStart("links");
            for (int center : links.centersOf(index)) {
                writeLink(center, sitingCase.delivery(center, index).orElseThrow());
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeLink(int center, Delivery delivery) throws IOException {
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

    private void startPlace(String id, String name, Optional<Coordinates> place) throws IOException {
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

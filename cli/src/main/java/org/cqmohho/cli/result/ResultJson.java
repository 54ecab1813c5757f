package org.cqmohho.cli.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** Writes result.json, as docs/results.md describes it. Within a format, keys may be added but never changed. */
public final class ResultJson {
    private final JsonGenerator json;

    private ResultJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Outcome outcome, RunRecord run, Writer out) throws IOException {
        try (JsonGenerator json = Json.start(out)) {
            ResultJson result = new ResultJson(json);
            json.writeStartObject();
            json.writeNumberField("format", outcome.format().number());
            if (outcome.format().statesQuestion()) {
                Json.writeArray(
                        json, "goals", outcome.goals().stream().map(Goal::id).toList());
            }
            result.writeRun(run);
            result.writeSettings(outcome.sitingCase(), run.search());
            result.writeVerdict(outcome);
            result.writePlans(outcome);
            json.writeEndObject();
        }
    }

    private void writeRun(RunRecord run) throws IOException {
        json.writeStringField("version", Version.current());
        Json.writeArray(json, "arguments", run.arguments());
        json.writeStringField("input_sha256", run.inputHash());
        json.writeStringField("algorithm", run.algorithm());
        json.writeNumberField("seed", run.seed());
        json.writeStringField("kernels", run.kernels());
        json.writeNumberField("evaluations", run.end().evaluations());
        json.writeNumberField("solve_seconds", run.end().seconds());
        json.writeStringField("stop_reason", run.end().reason().id());
        if (run.end().isCutShort()) {
            json.writeBooleanField("cut_short", true);
        }
    }

    private void writeSettings(SitingCase sitingCase, Map<String, Object> search) throws IOException {
        json.writeObjectFieldStart("settings");
        for (Map.Entry<String, Object> setting : search.entrySet()) {
            json.writeObjectField(setting.getKey(), setting.getValue());
        }
        ModelSettings model = sitingCase.settings();
        int mostOpen = Math.min(model.maxOpen(), sitingCase.centers().size());
        Json.writeArray(json, "open", new int[] {model.minOpen(), mostOpen});
        json.writeObjectField("max_distance", Double.isFinite(model.maxDistance()) ? model.maxDistance() : null);
        Json.writeArray(json, "speed", model.speed());
        json.writeNumberField("time_penalty", model.timePenalty());
        json.writeNumberField("transport_cost", model.transportCost());
        json.writeNumberField("gmir_k", model.gmirK());
        json.writeStringField(
                "capacity_rule",
                model.capacityRule().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (model.delay() != 0 || model.timeFactor() != 1) {
            json.writeNumberField("delay_hours", model.delay());
            json.writeNumberField("time_factor", model.timeFactor());
        }
        Json.writeArray(json, "required", idsOf(sitingCase, Center.Status.REQUIRED));
        Json.writeArray(json, "excluded", idsOf(sitingCase, Center.Status.EXCLUDED));
        if (ResultFormat.of(sitingCase).statesQuestion()) {
            writeQuestion(sitingCase.question());
        }
        json.writeEndObject();
    }

    private void writeQuestion(Question question) throws IOException {
        json.writeObjectFieldStart("limits");
        writeCosts(new Costs(question.limits()));
        json.writeEndObject();
        writeOrNull("within_km", question.withinKm());
        writeOrNull("within_hours", question.withinHours());
        json.writeStringField("delivery", question.delivery().id());
        writeOrNull("credibility", question.credibility());
        if (question.minShare() > 0 && question.allowsShortage()) {
            json.writeNumberField("min_share", question.minShare());
        }
        if (question.busy().isPresent()) {
            json.writeNumberField("busy", question.busy().getAsDouble());
        }
    }

    private void writeOrNull(String name, OptionalDouble value) throws IOException {
        json.writeObjectField(name, value.isPresent() ? value.getAsDouble() : null);
    }

    private void writeVerdict(Outcome outcome) throws IOException {
        json.writeObjectFieldStart("bounds");
        writeCosts(outcome.bounds());
        json.writeEndObject();
        json.writeObjectFieldStart("picks");
        for (Map.Entry<String, Integer> pick : outcome.picks().entrySet()) {
            json.writeNumberField(pick.getKey(), pick.getValue());
        }
        json.writeEndObject();
        json.writeNumberField("picked", outcome.chosen());
        json.writeBooleanField("exact", outcome.exact());
        if (outcome.sitingCase().hasEstimatedDistances()) {
            json.writeBooleanField("distances_estimated", true);
        }
    }

    private void writePlans(Outcome outcome) throws IOException {
        SitingCase sitingCase = outcome.sitingCase();
        Json.writeArray(
                json, "centers", sitingCase.centers().stream().map(Center::id).toList());
        Json.writeArray(json, "sites", sitingCase.sites().stream().map(Site::id).toList());
        if (outcome.format().hasScenarios()) {
            Json.writeArray(
                    json,
                    "scenarios",
                    sitingCase.scenarios().stream().map(Scenario::id).toList());
        }
        json.writeArrayFieldStart("plans");
        for (ScoredPlan scored : outcome.plans()) {
            json.writeStartObject();
            writeCosts(scored.costs());
            Json.writeArray(json, "open", scored.plan().open());
            if (outcome.format().hasScenarios()) {
                writeStocksAndDeliveries(scored.plan());
            } else {
                writeAssignment(scored.plan().assignment());
                if (outcome.format().hasShares()) {
                    writeShares(scored.plan().shares());
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeAssignment(int[] assignment) throws IOException {
        json.writeArrayFieldStart("assignment");
        for (int center : assignment) {
            if (center == Plan.UNSERVED) {
                json.writeNull();
            } else {
                json.writeNumber(center);
            }
        }
        json.writeEndArray();
    }

    private void writeShares(List<Plan.Share> shares) throws IOException {
        json.writeArrayFieldStart("shares");
        for (Plan.Share sent : shares) {
            json.writeStartArray();
            endWith(sent);
        }
        json.writeEndArray();
    }

    private void writeStocksAndDeliveries(Plan plan) throws IOException {
        if (plan.hasStock()) {
            Json.writeArray(
                    json,
                    "stocks",
                    Arrays.stream(plan.open()).mapToDouble(plan::stock).toArray());
        }
        json.writeArrayFieldStart("deliveries");
        for (int scenario = 0; scenario < plan.scenarioCount(); scenario++) {
            for (Plan.Share sent : plan.deliveries(scenario)) {
                json.writeStartArray();
                json.writeNumber(scenario);
                endWith(sent);
            }
        }
        json.writeEndArray();
    }

    private void endWith(Plan.Share sent) throws IOException {
        json.writeNumber(sent.site());
        json.writeNumber(sent.center());
        if (sent.share() == 1) {
            json.writeNumber(1);
        } else {
            json.writeNumber(sent.share());
        }
        json.writeEndArray();
    }

    private void writeCosts(Costs costs) throws IOException {
        for (Map.Entry<Goal, Double> figure : costs.figures().entrySet()) {
            json.writeNumberField(figure.getKey().id(), figure.getValue());
        }
    }

    private static List<String> idsOf(SitingCase sitingCase, Center.Status status) {
        return sitingCase.centers().stream()
                .filter(center -> center.status() == status)
                .map(Center::id)
                .toList();
    }
}

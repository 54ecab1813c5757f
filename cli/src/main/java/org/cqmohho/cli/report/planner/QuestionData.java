package org.cqmohho.cli.report.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.cqmohho.cli.report.Asked;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Json;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;

/** Writes the report's {@code question}, and the {@code appraisal} of the plan that it shows first. */
record QuestionData(Outcome outcome, JsonGenerator json) {
    void write() throws IOException {
        Question question = outcome.question();
        QuestionWords words = new QuestionWords(question);
        Asked asked = Asked.of(outcome.sitingCase());
        json.writeObjectFieldStart("question");
        json.writeBooleanField("paper", !outcome.format().statesQuestion());
        json.writeStringField("sentences", words.sentences());
        json.writeBooleanField("aboutTime", asked.aboutTime());
        json.writeBooleanField("shortage", question.allowsShortage());
        json.writeBooleanField("scenarios", !outcome.sitingCase().scenarios().isEmpty());
        json.writeBooleanField("stock", question.holdsStock());
        json.writeBooleanField("backups", asked.backups());
        if (question.busy().isPresent()) {
            json.writeNumberField("busy", question.busy().getAsDouble());
        }
        if (words.reach().isPresent()) {
            json.writeStringField("reach", words.reach().get());
            json.writeNumberField(
                    "within", question.withinHours().orElse(question.withinKm().orElse(0)));
        }
        json.writeNumberField(
                "benefit",
                question.goals()
                        .indexOf(
                                outcome.format().statesQuestion()
                                        ? Appraisal.benefit(question.goals())
                                        : Goal.ECONOMIC));
        writeModel(outcome.sitingCase().settings(), question);
        writeMeasures(question);
        json.writeEndObject();
    }

    /** The caution is how far demand is taken towards high and capacity towards low; the vertex rule has none. */
    private void writeModel(ModelSettings model, Question question) throws IOException {
        json.writeNumberField("gmirK", model.gmirK());
        if (question.credibility().isPresent() || model.capacityRule() == CapacityRule.WORST_CASE) {
            json.writeNumberField("caution", 2 * question.credibility().orElse(1) - 1);
        }
    }

    private void writeMeasures(Question question) throws IOException {
        json.writeArrayFieldStart("goals");
        for (Goal goal : question.goals()) {
            startMeasure(goal);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("limits");
        for (Map.Entry<Goal, Double> limit : question.limits().entrySet()) {
            startMeasure(limit.getKey());
            json.writeNumberField("most", limit.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void startMeasure(Goal measure) throws IOException {
        GoalWords words = GoalWords.of(measure);
        json.writeStartObject();
        json.writeStringField("pick", measure.id());
        json.writeStringField("title", words.title());
        json.writeStringField("unit", words.unit());
        json.writeStringField("bestPlan", words.bestPlan());
        json.writeStringField("least", words.least());
        json.writeStringField("meaning", words.meaning());
    }

    void writeAppraisal(Appraisal appraisal, CenterLabels labels) throws IOException {
        json.writeObjectFieldStart("appraisal");
        json.writeStringField("oneMore", appraisal.oneMoreCenter(labels::of));
        json.writeStringField("benefit", Appraisal.benefit(outcome.goals()).id());
        json.writeNumberField("safeEnough", Safety.ENOUGH);
        Json.writeArray(json, "robustness", appraisal.robustness());
        Safety safety = appraisal.safety().orElse(null);
        if (safety != null) {
            json.writeNumberField("draws", safety.reliability().samples());
            json.writeNumberField("held", safety.reliability().held());
            json.writeStringField("advice", safety.advice().orElse(""));
        }
        json.writeEndObject();
    }
}

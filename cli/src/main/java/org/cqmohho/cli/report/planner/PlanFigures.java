package org.cqmohho.cli.report.planner;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.cli.report.Asked;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.Caveats;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.Service;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** Writes each plan's figures. They take passes over all its deliveries, so they are kept for the next page. */
final class PlanFigures {
    private final Outcome outcome;
    private final Appraisal appraisal;
    private final SitingCase sitingCase;
    private final CenterLabels labels;
    private final Demand demand;
    private final Caveats caveats;
    private final boolean backups;
    private final Optional<Service> serviceToday;
    private final Map<Integer, OfPlan> known = new HashMap<>();

    PlanFigures(Outcome outcome, Appraisal appraisal, CenterLabels labels, Demand demand) {
        this.outcome = outcome;
        this.appraisal = appraisal;
        this.labels = labels;
        this.demand = demand;
        sitingCase = outcome.sitingCase();
        caveats = new Caveats(sitingCase, labels::of);
        backups = Asked.of(sitingCase).backups();
        serviceToday = appraisal
                .changes()
                .map(changes -> Service.of(sitingCase, changes.today().plan()));
    }

    void writeTo(JsonGenerator json, int plan) throws IOException {
        known.computeIfAbsent(plan, OfPlan::new).writeTo(json);
    }

    private final class OfPlan {
        private final ScoredPlan scored;
        private final List<String> glosses;
        private final String unsent;
        private final List<String> warnings;
        private final Map<Goal, Fuzzy> ranges = new LinkedHashMap<>();
        private final Map<String, Double> shares = new LinkedHashMap<>();
        private Optional<ChangesData> changes = Optional.empty();

        OfPlan(int index) {
            scored = outcome.plans().get(index);
            glosses = outcome.goals().stream()
                    .map(goal -> demand.gloss(goal, scored.costs().get(goal), scored.plan()))
                    .toList();
            unsent = outcome.question().allowsShortage() ? demand.unsent(scored.plan()) : "";
            warnings = caveats.of(scored.plan());
            if (scored.plan().hasStock() && demand.total() > 0) {
                shares.put(
                        "deliverable",
                        demand.deliverable(Layout.of(scored.plan()).totalStock()) / demand.total());
            }
            boolean isNamed = outcome.picks().containsValue(index);
            if (isNamed || backups || appraisal.changes().isPresent()) {
                boolean isPicked = index == outcome.chosen();
                assess(isPicked ? appraisal.assessment() : sitingCase.assess(scored.plan()), isNamed, isPicked);
            }
        }

        private void assess(Assessment assessment, boolean isNamed, boolean isPicked) {
            if (isNamed) {
                Question.paper().goals().forEach(goal -> ranges.put(goal, assessment.fuzzyValue(goal)));
            }
            if (backups) {
                shares.put("backed", shareBut(assessment.value(Goal.UNBACKED)));
                if (outcome.question().busy().isPresent()) {
                    shares.put("free", shareBut(assessment.value(Goal.MISSED)));
                }
            }
            changes = appraisal
                    .changes()
                    .map(picked ->
                            isPicked ? picked : Changes.of(sitingCase, picked.today(), scored.plan(), assessment))
                    .map(found -> new ChangesData(sitingCase, labels, found, serviceToday.orElseThrow()));
        }

        private double shareBut(double quantity) {
            return demand.total() > 0 ? Math.max(0, 1 - quantity / demand.total()) : 1;
        }

        void writeTo(JsonGenerator json) throws IOException {
            writeArray(
                    json,
                    "objectives",
                    Costs.of(outcome.goals(), scored.costs()::get).toArray());
            writeArray(json, "glosses", glosses);
            writeArray(
                    json,
                    "limited",
                    outcome.question().limits().keySet().stream()
                            .mapToDouble(scored.costs()::get)
                            .toArray());
            if (!unsent.isEmpty()) {
                json.writeStringField("unsent", unsent);
            }
            writeArray(json, "caveats", warnings);
            if (!ranges.isEmpty()) {
                json.writeObjectFieldStart("ranges");
                for (Map.Entry<Goal, Fuzzy> range : ranges.entrySet()) {
                    writeArray(json, range.getKey().id(), range.getValue());
                }
                json.writeEndObject();
            }
            for (Map.Entry<String, Double> share : shares.entrySet()) {
                json.writeNumberField(share.getKey(), share.getValue());
            }
            if (changes.isPresent()) {
                changes.get().writeTo(json);
            }
        }
    }
}

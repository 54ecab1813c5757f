package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** Writes stress.csv: a row for each open center. */
public final class StressCsv {
    private static final List<String> COLUMNS = List.of(
            "center",
            "center_name",
            "sites",
            "overflow_share",
            "added_urgency",
            "added_economic",
            "added_distance",
            "unserved_quantity",
            "stand_in",
            "unserved_sites");

    private static final List<String> OF_FALLBACK = List.of("plan", "plan_moves", "plan_opens", "plan_unsent");

    /**
     * The plan that was written for a lost center.
     *
     * @param moved the demand that it takes from today's centers
     * @param opened the centers that it adds
     * @param unsent the demand that it does not send
     */
    public record Fallback(String file, double moved, List<Center> opened, double unsent) {
        public static Fallback of(String file, SitingCase sitingCase, Today today, Plan plan) {
            Changes changes = Changes.of(sitingCase, today, plan);
            List<Center> opened = new ArrayList<>(changes.opened());
            changes.resized().forEach(resize -> opened.add(resize.to()));
            return new Fallback(
                    file,
                    changes.movedQuantity(),
                    opened,
                    Service.of(sitingCase, plan).unsent());
        }
    }

    private StressCsv() {}

    /** Returns the measures by which losses are told: those that were asked for, or else the paper's. */
    public static List<Goal> shown(Question question) {
        List<Goal> asked = movable(question.measures().stream()
                .filter(measure ->
                        question.goals().contains(measure) || question.limits().containsKey(measure))
                .toList());
        return asked.isEmpty() ? Question.paper().goals() : asked;
    }

    /** Returns those of the measures that moving a site can change. */
    private static List<Goal> movable(List<Goal> measures) {
        return measures.stream()
                .filter(measure -> !GoalWords.isOfLayout(measure))
                .toList();
    }

    /** The losses follow the depots that {@code reliability} was drawn for. Fallbacks go by their centers' numbers. */
    public static void write(
            Question question,
            List<OpenCenter> centers,
            List<CenterLoss> losses,
            Reliability reliability,
            Map<Integer, Fallback> fallbacks,
            Writer out)
            throws IOException {
        List<Goal> further = new ArrayList<>(movable(question.measures()));
        further.removeAll(Question.paper().goals());
        List<String> columns = new ArrayList<>(COLUMNS);
        further.forEach(measure -> columns.add("added_" + measure.id()));
        columns.addAll(OF_FALLBACK);
        try (CsvWriter csv = ExcelCsv.start(out, columns)) {
            for (int depot = 0; depot < losses.size(); depot++) {
                CenterLoss loss = losses.get(depot);
                List<String> row = new ArrayList<>(row(
                        loss,
                        centers.get(depot).sites(),
                        (double) reliability.overflows(depot) / reliability.samples()));
                further.forEach(measure -> row.add(exact(loss.added(measure))));
                row.addAll(cells(fallbacks.get(loss.lost().index())));
                csv.writeRecord(row);
            }
        }
    }

    private static List<String> cells(@Nullable Fallback fallback) {
        if (fallback == null) {
            return List.of("", "", "", "");
        }
        return List.of(
                fallback.file,
                exact(fallback.moved),
                escape(fallback.opened.stream().map(Center::id).collect(Collectors.joining(ExcelCsv.LIST_SEPARATOR))),
                exact(fallback.unsent));
    }

    private static List<String> row(CenterLoss loss, int sites, double overflowShare) {
        return List.of(
                escape(loss.lost().center().id()),
                escape(loss.lost().center().name()),
                Integer.toString(sites),
                exact(overflowShare),
                exact(loss.added(Goal.URGENCY)),
                exact(loss.added(Goal.ECONOMIC)),
                exact(loss.added(Goal.DISTANCE)),
                exact(loss.unservedDemand().likely()),
                escape(loss.standIn().map(Center::id).orElse("")),
                escape(loss.unserved().stream().map(Site::id).collect(Collectors.joining(ExcelCsv.LIST_SEPARATOR))));
    }
}

package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.Site;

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

    private StressCsv() {}

    /** Returns those of the measures that moving a site can change. */
    public static List<Goal> movable(List<Goal> measures) {
        return measures.stream()
                .filter(measure -> !GoalWords.isOfLayout(measure))
                .toList();
    }

    /** The losses follow the depots that {@code reliability} was drawn for. */
    public static void write(Question question, List<CenterLoss> losses, Reliability reliability, Writer out)
            throws IOException {
        List<Goal> further = new ArrayList<>(movable(question.measures()));
        further.removeAll(Question.paper().goals());
        List<String> columns = new ArrayList<>(COLUMNS);
        further.forEach(measure -> columns.add("added_" + measure.id()));
        try (CsvWriter csv = ExcelCsv.start(out, columns)) {
            for (int depot = 0; depot < losses.size(); depot++) {
                CenterLoss loss = losses.get(depot);
                List<String> row =
                        new ArrayList<>(row(loss, (double) reliability.overflows(depot) / reliability.samples()));
                further.forEach(measure -> row.add(exact(loss.added(measure))));
                csv.writeRecord(row);
            }
        }
    }

    private static List<String> row(CenterLoss loss, double overflowShare) {
        return List.of(
                escape(loss.lost().center().id()),
                escape(loss.lost().center().name()),
                Integer.toString(loss.lost().deliveries().size()),
                exact(overflowShare),
                exact(loss.added(Goal.URGENCY)),
                exact(loss.added(Goal.ECONOMIC)),
                exact(loss.added(Goal.DISTANCE)),
                exact(loss.unservedDemand().likely()),
                escape(loss.standIn().map(Center::id).orElse("")),
                escape(loss.unserved().stream().map(Site::id).collect(Collectors.joining(ExcelCsv.LIST_SEPARATOR))));
    }
}

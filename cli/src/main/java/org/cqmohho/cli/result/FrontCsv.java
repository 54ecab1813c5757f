package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;

/** Writes front.csv: a row for each plan, numbered from 1 as in the summary and the report. */
public final class FrontCsv {
    private static final List<String> COLUMNS =
            List.of("plan", "urgency", "economic", "distance", "centers_open", "picks", "open");

    private FrontCsv() {}

    public static void write(Outcome outcome, Writer out) throws IOException {
        List<Goal> further =
                outcome.columns().stream().skip(Question.paper().goals().size()).toList();
        List<String> columns = new ArrayList<>(COLUMNS);
        further.forEach(measure -> columns.add(escape(measure.id())));
        try (CsvWriter csv = ExcelCsv.start(out, columns)) {
            for (int index = 0; index < outcome.plans().size(); index++) {
                Costs costs = outcome.plans().get(index).costs();
                int[] open = outcome.plans().get(index).plan().open();
                List<String> row = new ArrayList<>(List.of(
                        Integer.toString(index + 1),
                        exact(costs.get(Goal.URGENCY)),
                        exact(costs.get(Goal.ECONOMIC)),
                        exact(costs.get(Goal.DISTANCE)),
                        Integer.toString(open.length),
                        escape(picksOf(outcome, index)),
                        escape(idsOf(outcome, open))));
                further.forEach(measure -> row.add(exact(costs.get(measure))));
                csv.writeRecord(row);
            }
        }
    }

    private static String picksOf(Outcome outcome, int index) {
        StringJoiner names = new StringJoiner(ExcelCsv.LIST_SEPARATOR);
        outcome.picks().forEach((name, plan) -> {
            if (plan == index) {
                names.add(name);
            }
        });
        return names.toString();
    }

    private static String idsOf(Outcome outcome, int[] centers) {
        StringJoiner ids = new StringJoiner(ExcelCsv.LIST_SEPARATOR);
        for (int center : centers) {
            ids.add(outcome.sitingCase().centers().get(center).id());
        }
        return ids.toString();
    }
}

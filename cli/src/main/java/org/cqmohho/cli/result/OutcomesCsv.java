package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes outcomes.csv: a row for each scenario. */
public final class OutcomesCsv {
    private static final List<String> COLUMNS = List.of(
            "scenario", "probability", "demand", "sent", "share_met", "sites_short", "mean_hours", "slowest_hours");

    private OutcomesCsv() {}

    /** Takes one outcome or more. */
    public static void write(List<ScenarioOutcome> outcomes, Writer out) throws IOException {
        List<String> columns = new ArrayList<>(COLUMNS);
        outcomes.get(0).costs().figures().keySet().forEach(measure -> columns.add(escape(measure.id())));
        try (CsvWriter csv = ExcelCsv.start(out, columns)) {
            for (ScenarioOutcome outcome : outcomes) {
                Service service = outcome.service();
                List<String> row = new ArrayList<>(List.of(
                        escape(outcome.id()),
                        exact(outcome.probability()),
                        exact(service.demand()),
                        exact(service.sent()),
                        exact(service.shareMet()),
                        Integer.toString(service.sitesShort()),
                        service.sent() > 0 ? exact(trimmed(service.meanHours())) : "",
                        service.sent() > 0 ? exact(trimmed(service.slowest())) : ""));
                outcome.costs().figures().values().forEach(figure -> row.add(exact(figure)));
                csv.writeRecord(row);
            }
        }
    }
}

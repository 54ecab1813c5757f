package org.cqmohho.cli.result;

import static org.cqmohho.cli.io.SpreadsheetText.escape;
import static org.cqmohho.cli.result.Figures.exact;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Objective;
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

    /** The losses follow the depots that {@code reliability} was drawn for. */
    public static void write(List<CenterLoss> losses, Reliability reliability, Writer out) throws IOException {
        try (CsvWriter csv = ExcelCsv.start(out, COLUMNS)) {
            for (int depot = 0; depot < losses.size(); depot++) {
                CenterLoss loss = losses.get(depot);
                csv.writeRecord(
                        escape(loss.lost().center().id()),
                        escape(loss.lost().center().name()),
                        Integer.toString(loss.lost().sites().size()),
                        exact(reliability.overflowShare(depot)),
                        exact(loss.added(Objective.URGENCY)),
                        exact(loss.added(Objective.ECONOMIC)),
                        exact(loss.added(Objective.DISTANCE)),
                        exact(loss.unservedDemand().likely()),
                        escape(loss.standIn().map(Center::id).orElse("")),
                        escape(loss.unserved().stream()
                                .map(Site::id)
                                .collect(Collectors.joining(ExcelCsv.LIST_SEPARATOR))));
            }
        }
    }
}

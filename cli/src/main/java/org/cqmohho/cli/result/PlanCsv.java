package org.cqmohho.cli.result;

import static org.cqmohho.cli.io.SpreadsheetText.escape;
import static org.cqmohho.cli.result.Figures.exact;
import static org.cqmohho.cli.result.Figures.trimmed;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Writes plan.csv: a row for each site, then one without a site for each open center that serves none. The report's
 * plan-csv.js writes the same bytes.
 */
public final class PlanCsv {
    public static final List<String> COLUMNS = List.of(
            "site",
            "center",
            "site_name",
            "center_name",
            "quantity_low",
            "quantity",
            "quantity_high",
            "distance_km",
            "hours_low",
            "hours",
            "hours_high");

    private PlanCsv() {}

    /** Writes a feasible plan. */
    public static void write(SitingCase sitingCase, Plan plan, Writer out) throws IOException {
        try (CsvWriter csv = ExcelCsv.start(out, COLUMNS)) {
            for (int site = 0; site < sitingCase.sites().size(); site++) {
                csv.writeRecord(row(sitingCase, plan.centerOf(site), site));
            }
            for (Depot depot : Depot.allOf(sitingCase, plan)) {
                if (depot.sites().isEmpty()) {
                    Center idle = depot.center();
                    csv.writeRecord("", escape(idle.id()), "", escape(idle.name()), "", "", "", "", "", "", "");
                }
            }
        }
    }

    private static List<String> row(SitingCase sitingCase, int centerIndex, int siteIndex) {
        Center center = sitingCase.centers().get(centerIndex);
        Site site = sitingCase.sites().get(siteIndex);
        Delivery delivery = sitingCase.delivery(centerIndex, siteIndex).orElseThrow();
        return List.of(
                escape(site.id()),
                escape(center.id()),
                escape(site.name()),
                escape(center.name()),
                exact(site.demand().low()),
                exact(site.demand().likely()),
                exact(site.demand().high()),
                exact(trimmed(delivery.distance())),
                exact(trimmed(delivery.hours().low())),
                exact(trimmed(delivery.hours().likely())),
                exact(trimmed(delivery.hours().high())));
    }
}

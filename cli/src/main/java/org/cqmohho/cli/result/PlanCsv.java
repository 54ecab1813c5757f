package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * Writes plan.csv: a row for each delivery, one without a center for what a site does not get, and then one without a
 * site for each open center that serves none. The flags of the question, if any, stand in one more cell of the
 * first row. The report's plan-csv.js writes the same bytes.
 */
public final class PlanCsv {
    private static final List<String> COLUMNS = List.of(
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
            "hours_high",
            "share");

    /** The column of the flags. Its cell starts with a word, since a spreadsheet takes a dash for a formula. */
    public static final String FLAGS_COLUMN = "evaluate_with";

    public static final String BEFORE_FLAGS = "flags: ";

    private static final String ESTIMATE_COLUMN = "distance_estimated";

    private PlanCsv() {}

    /** Returns the header but for the flags. */
    public static List<String> columns(SitingCase sitingCase) {
        return ofCase(COLUMNS, sitingCase, ESTIMATE_COLUMN);
    }

    /** Returns those of a row's cells that the case has, with {@code mark} after them where distances are estimates. */
    private static List<String> ofCase(List<String> row, SitingCase sitingCase, String mark) {
        List<String> cells =
                row.subList(0, COLUMNS.size() - (ResultFormat.of(sitingCase).hasShares() ? 0 : 1));
        return sitingCase.hasEstimatedDistances() ? with(cells, mark) : cells;
    }

    /** Writes a feasible plan, and the flags that {@code evaluate} needs for it, which may be empty. */
    public static void write(SitingCase sitingCase, Plan plan, String flags, Writer out) throws IOException {
        List<String> columns = columns(sitingCase);
        try (CsvWriter csv = ExcelCsv.start(out, flags.isEmpty() ? columns : with(columns, FLAGS_COLUMN))) {
            String note = BEFORE_FLAGS + flags;
            for (List<String> row : rows(sitingCase, plan)) {
                boolean hasTrip = !row.get(COLUMNS.indexOf("distance_km")).isEmpty();
                List<String> cells = ofCase(row, sitingCase, hasTrip ? "true" : "");
                csv.writeRecord(flags.isEmpty() ? cells : with(cells, note));
                note = "";
            }
        }
    }

    private static List<List<String>> rows(SitingCase sitingCase, Plan plan) {
        List<List<String>> rows = new ArrayList<>();
        for (Supply supply : Supply.allOf(plan)) {
            Site site = sitingCase.sites().get(supply.site());
            for (Plan.Share sent : supply.deliveries()) {
                Delivery delivery =
                        sitingCase.delivery(sent.center(), sent.site()).orElseThrow();
                rows.add(row(site, sitingCase.centers().get(sent.center()), trip(delivery), sent.share()));
            }
            if (supply.missing() > 0) {
                rows.add(row(site, null, Collections.nCopies(4, ""), supply.missing()));
            }
        }
        for (Depot depot : Depot.allOf(sitingCase, plan)) {
            if (depot.deliveries().isEmpty()) {
                Stream<String> names = Stream.of(
                        "",
                        escape(depot.center().id()),
                        "",
                        escape(depot.center().name()));
                rows.add(Stream.concat(names, Stream.generate(() -> ""))
                        .limit(COLUMNS.size())
                        .toList());
            }
        }
        return rows;
    }

    private static List<String> with(List<String> cells, String last) {
        List<String> longer = new ArrayList<>(cells);
        longer.add(last);
        return longer;
    }

    private static List<String> trip(Delivery delivery) {
        Fuzzy hours = delivery.hours();
        return DoubleStream.of(delivery.distance(), hours.low(), hours.likely(), hours.high())
                .mapToObj(figure -> exact(trimmed(figure)))
                .toList();
    }

    private static List<String> row(Site site, @Nullable Center center, List<String> trip, double share) {
        Fuzzy quantity = site.demand().times(share);
        return List.of(
                escape(site.id()),
                center == null ? "" : escape(center.id()),
                escape(site.name()),
                center == null ? "" : escape(center.name()),
                exact(quantity.low()),
                exact(quantity.likely()),
                exact(quantity.high()),
                trip.get(0),
                trip.get(1),
                trip.get(2),
                trip.get(3),
                exact(share));
    }
}

package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cqmohho.cases.internal.input.plans.PlanFile;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Writes plan.csv. Each scenario has a row for each delivery, and one without a center for what a site does not get.
 * Then follows a row without a site for each open center that serves none, or holds stock. The report's plan-csv.js
 * writes the same bytes.
 */
public final class PlanCsv {
    public static final String FLAGS_COLUMN = PlanFile.FLAGS_COLUMN;
    public static final String BEFORE_FLAGS = PlanFile.BEFORE_FLAGS;

    private static final List<String> OF_EVERY_FORMAT = List.of(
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
    private static final String SHARE = "share";
    private static final String SCENARIO = "scenario";
    private static final String STOCK = "stock";
    private static final String ESTIMATED = "distance_estimated";

    private final SitingCase sitingCase;
    private final List<String> columns;
    private final FlaggedCsv csv;
    private final String[] row;

    private PlanCsv(SitingCase sitingCase, List<String> columns, FlaggedCsv csv) {
        this.sitingCase = sitingCase;
        this.columns = columns;
        this.csv = csv;
        row = new String[columns.size()];
        Arrays.fill(row, "");
    }

    /** Returns the header but for the flags. */
    public static List<String> columns(SitingCase sitingCase) {
        ResultFormat format = ResultFormat.of(sitingCase);
        List<String> columns = new ArrayList<>(OF_EVERY_FORMAT);
        if (format.hasShares()) {
            columns.add(SHARE);
        }
        if (format.hasScenarios()) {
            columns.add(SCENARIO);
        }
        if (sitingCase.question().holdsStock()) {
            columns.add(STOCK);
        }
        if (sitingCase.hasEstimatedDistances()) {
            columns.add(ESTIMATED);
        }
        return columns;
    }

    /** Writes a plan whose deliveries all have links, and the flags that {@code evaluate} needs, which may be empty. */
    public static void write(SitingCase sitingCase, Plan plan, String flags, Writer out) throws IOException {
        List<String> columns = columns(sitingCase);
        try (FlaggedCsv csv = new FlaggedCsv(out, columns, flags)) {
            new PlanCsv(sitingCase, columns, csv).writeRows(plan);
        }
    }

    private void writeRows(Plan plan) {
        BitSet sending = new BitSet();
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (Supply supply : Supply.allOf(sitingCase, plan, scenario)) {
                for (Plan.Share sent : supply.deliveries()) {
                    sending.set(sent.center());
                    setCenter(sent.center());
                    setTrip(sitingCase
                            .delivery(scenario, sent.center(), sent.site())
                            .orElseThrow());
                    endWithSite(scenario, supply.site(), sent.share());
                }
                if (supply.missing() > 0) {
                    endWithSite(scenario, supply.site(), supply.missing());
                }
            }
        }
        for (int center : plan.open()) {
            if (plan.hasStock() || !sending.get(center)) {
                setCenter(center);
                set(STOCK, plan.hasStock() ? exact(plan.stock(center)) : "");
                endRow();
            }
        }
    }

    private void setCenter(int index) {
        Center center = sitingCase.centers().get(index);
        set("center", escape(center.id()));
        set("center_name", escape(center.name()));
    }

    private void setTrip(Delivery trip) {
        set("distance_km", exact(trimmed(trip.distance())));
        Fuzzy hours = trip.hours();
        setFuzzy("hours_low", trimmed(hours.low()), trimmed(hours.likely()), trimmed(hours.high()));
        set(ESTIMATED, "true");
    }

    private void endWithSite(int scenario, int index, double share) {
        Site site = sitingCase.sites().get(index);
        Fuzzy quantity = sitingCase.demand(scenario, index).times(share);
        set("site", escape(site.id()));
        set("site_name", escape(site.name()));
        setFuzzy("quantity_low", quantity.low(), quantity.likely(), quantity.high());
        set(SHARE, exact(share));
        set(SCENARIO, escape(Names.idOfScenario(sitingCase, scenario)));
        endRow();
    }

    /** Fills this column and the two after it. Most figures have no range, and are then spelled once. */
    private void setFuzzy(String first, double low, double likely, double high) {
        int column = columns.indexOf(first);
        String spelled = exact(likely);
        row[column] = low == likely ? spelled : exact(low);
        row[column + 1] = spelled;
        row[column + 2] = high == likely ? spelled : exact(high);
    }

    /** Fills a cell, if the case has that column. */
    private void set(String name, String text) {
        int column = columns.indexOf(name);
        if (column >= 0) {
            row[column] = text;
        }
    }

    private void endRow() {
        csv.write(Arrays.asList(row));
        Arrays.fill(row, "");
    }
}

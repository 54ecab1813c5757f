package org.cqmohho.cases.internal.input.plans;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** What a plan's rows give each site, in each scenario. With a column of shares, a site may have several rows. */
final class Receipts {
    /** The scenario of a row that names none. It holds wherever its site has no rows of its own. */
    static final int EVERY_SCENARIO = -1;
    /** The center of a row for what a site does not get. */
    static final int NO_CENTER = -1;

    private static final double MODEL_ROUNDING = 1e-9;
    private static final double TYPED_ROUNDING = 2e-6;

    private record Part(int row, int center, double share) {}

    private final PlanTable columns;
    private final SitingCase sitingCase;
    private final boolean readsShares;
    private final Map<Long, List<Part>> partsOfSite = new HashMap<>();
    private boolean warnedOfShares;

    Receipts(PlanTable columns, SitingCase sitingCase, boolean readsShares) {
        this.columns = columns;
        this.sitingCase = sitingCase;
        this.readsShares = readsShares && columns.share >= 0;
    }

    /** Takes a row and its {@link #share}, or records why it does not go with the site's others. */
    void add(Row row, int scenario, int site, int center, double share) {
        List<Part> parts = partsOfSite.computeIfAbsent(key(scenario, site), unseen -> new ArrayList<>(1));
        for (Part other : parts) {
            if (other.center == center || !readsShares) {
                String mend = other.center == center
                        ? "Keep one row."
                        : "A site has one center: keep one row, or give --delivery split and a column 'share'.";
                columns.table.error(row, columns.site, name(site) + " is also in row " + other.row + ". " + mend);
                return;
            }
        }
        parts.add(new Part(row.number(), center, center == NO_CENTER ? 0 : share));
        if (received(parts) > 1 + TYPED_ROUNDING) {
            columns.table.error(
                    row,
                    columns.share,
                    "the shares of " + name(site) + " add up to " + Figures.brief(received(parts))
                            + ". Make that 1 at most; an empty share is 1.");
        }
    }

    /** Returns a row's share, or records why it has none. */
    double share(Row row) {
        if (row.isEmpty(columns.share)) {
            return 1;
        }
        String text = row.text(columns.share);
        // No share reaches a thousand, so a comma is a decimal mark.
        double share = NumberText.parse(text.replace("%", "").replace(',', '.').strip(), DecimalMark.POINT)
                / (text.endsWith("%") ? 100 : 1);
        if (!readsShares) {
            if (share != 1 && !warnedOfShares) {
                columns.table.warn(
                        row,
                        columns.share,
                        "not read, so each site gets all its demand. For shares, give --delivery split.");
                warnedOfShares = true;
            }
            return 1;
        }
        if (!(share >= 0 && share <= 1 + TYPED_ROUNDING)) {
            columns.table.error(row, columns.share, quote(text) + " is no share. Give 0 to 1, such as 0.25 or 25%.");
            return 0;
        }
        return share;
    }

    /** Returns the deliveries of each scenario, to the sites that it strikes. */
    List<List<Plan.Share>> deliveries() {
        List<List<Plan.Share>> all = new ArrayList<>();
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            List<Plan.Share> deliveries = new ArrayList<>();
            for (int site : sitingCase.sitesIn(scenario)) {
                List<Part> own = partsOfSite.get(key(scenario, site));
                List<Part> parts = own != null ? own : partsOfSite.getOrDefault(key(EVERY_SCENARIO, site), List.of());
                double whole = meantAsWhole(parts);
                for (Part part : parts) {
                    if (part.share > 0) {
                        deliveries.add(new Plan.Share(site, part.center, Math.min(1, Math.min(1, part.share) / whole)));
                    }
                }
            }
            all.add(deliveries);
        }
        return all;
    }

    /** Returns the sum of shares that miss 1 only as three times 0.333333 does, and otherwise 1. */
    private double meantAsWhole(List<Part> parts) {
        double received = received(parts);
        double off = Math.abs(received - 1);
        if (off <= MODEL_ROUNDING || off > TYPED_ROUNDING || (parts.size() == 1 && received > 1)) {
            return 1;
        }
        // However little a row says that a site does not get, that is meant.
        boolean goesShort = columns.isExact() || parts.stream().anyMatch(part -> part.center == NO_CENTER);
        return received < 1 && goesShort ? 1 : received;
    }

    private static double received(List<Part> parts) {
        double received = 0;
        for (Part part : parts) {
            received += part.share;
        }
        return received;
    }

    private long key(int scenario, int site) {
        return (scenario + 1L) * sitingCase.sites().size() + site;
    }

    private String name(int site) {
        return "site " + quote(sitingCase.sites().get(site).id());
    }
}

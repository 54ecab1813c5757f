package org.cqmohho.cli.report.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Outcome;

/** The {@link PlanTotals} of each plan, worked out on first use. */
final class FrontTotals {
    /** A row of the table of centers takes about 90 bytes. These may have two fifths of the page. */
    private static final int BYTES_PER_DEPOT_ROW = 225;

    private final Outcome outcome;
    private final Demand demand;
    private final PlanTotals.Deliveries deliveries;
    private final Map<Integer, PlanTotals> ofPlans = new HashMap<>();
    private final boolean allDepots;

    FrontTotals(Outcome outcome, Demand demand, long pageBytes) {
        this.outcome = outcome;
        this.demand = demand;
        deliveries = new PlanTotals.Deliveries(outcome.sitingCase());
        long depots = outcome.plans().stream()
                .mapToLong(scored -> scored.plan().open().length)
                .sum();
        allDepots = depots * BYTES_PER_DEPOT_ROW <= pageBytes;
    }

    PlanTotals of(int plan) {
        return ofPlans.computeIfAbsent(
                plan,
                unknown -> new PlanTotals(
                        outcome.sitingCase(), outcome.plans().get(plan).plan(), demand, deliveries));
    }

    /** Returns whether the page has room for a plan's table of centers. */
    boolean hasDepots(int plan) {
        return allDepots || isNamed(plan);
    }

    /** The summary may show a named plan's figures too, so those are not rounded. */
    void writeTo(JsonGenerator json, int plan) throws IOException {
        of(plan).writeTo(json, hasDepots(plan), isNamed(plan) ? figure -> figure : FrontTotals::shortened);
    }

    private boolean isNamed(int plan) {
        return plan == outcome.chosen() || outcome.picks().containsValue(plan);
    }

    /** Keeps six digits, or the whole part. */
    static double shortened(double figure) {
        double scale = figure > 0 ? Math.pow(10, Math.max(0, Math.min(15, 5 - Math.floor(Math.log10(figure))))) : 1;
        return Math.rint(figure * scale) / scale;
    }
}

package org.cqmohho.cli.report.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.siting.SitingCase;

/**
 * What a page holds of a case that is too large for it: every plan's totals, the sites that its lists name, the largest
 * sites, and a sample of the others.
 */
final class Abridgement {
    /** As many as the map labels. */
    private static final int LANDMARKS = 20;

    /** A row of the table of centers takes about 90 bytes. These may have two fifths of the page. */
    private static final int BYTES_PER_DEPOT_ROW = 225;

    /** The multiples of the golden ratio spread evenly, and fall in with no grid's rows. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Outcome outcome;
    private final int allSites;
    private final double totalDemand;
    private final List<PlanTotals> totals = new ArrayList<>();
    private final BitSet listed = new BitSet();
    private final boolean allDepots;

    Abridgement(Outcome outcome, int pageBytes) {
        this.outcome = outcome;
        SitingCase sitingCase = outcome.sitingCase();
        allSites = sitingCase.sites().size();
        Demand demand = new Demand(sitingCase);
        totalDemand = demand.total();
        PlanTotals.Deliveries deliveries = new PlanTotals.Deliveries(sitingCase);
        long depots = 0;
        for (ScoredPlan scored : outcome.plans()) {
            PlanTotals ofPlan = new PlanTotals(sitingCase, scored.plan(), demand, deliveries);
            totals.add(ofPlan);
            ofPlan.listedSites().forEach(listed::set);
            depots += scored.plan().open().length;
        }
        allDepots = depots * BYTES_PER_DEPOT_ROW <= pageBytes;
        Leaders largest = new Leaders(LANDMARKS);
        for (int site = 0; site < allSites; site++) {
            largest.offer(site, sitingCase.sites().get(site).demand().likely());
        }
        largest.sites().forEach(listed::set);
    }

    /** Returns the sites that must be shown, and about {@code sample} others. */
    ShownSites sites(int sample) {
        return new ShownSites(allSites, site -> listed.get(site) || site * GOLDEN % 1 * allSites < sample);
    }

    /** Says what a page with these sites leaves out, and where that is. */
    String omission(ShownSites shown) {
        return "report.html holds " + Figures.count(shown.size()) + " of the " + Figures.count(allSites, "site")
                + ": the largest, the worst off, and a sample of the rest. Its figures count all of them."
                + " plan.csv has every delivery of the picked plan, and result.json of every plan. --unabridged writes all.";
    }

    /** Writes the field {@code abridged}. */
    void writeTo(JsonGenerator json, ShownSites shown) throws IOException {
        json.writeObjectFieldStart("abridged");
        json.writeNumberField("sites", allSites);
        json.writeNumberField("demand", totalDemand);
        json.writeStringField("note", omission(shown));
        json.writeEndObject();
    }

    /** The summary may show a named plan's figures too, so those are not rounded. */
    void writeTotals(JsonGenerator json, int plan) throws IOException {
        boolean named = plan == outcome.chosen() || outcome.picks().containsValue(plan);
        totals.get(plan).writeTo(json, named || allDepots, named ? figure -> figure : Abridgement::shortened);
    }

    /** Keeps six digits, or the whole part. */
    private static double shortened(double figure) {
        double scale = figure > 0 ? Math.pow(10, Math.max(0, Math.min(15, 5 - Math.floor(Math.log10(figure))))) : 1;
        return Math.rint(figure * scale) / scale;
    }
}

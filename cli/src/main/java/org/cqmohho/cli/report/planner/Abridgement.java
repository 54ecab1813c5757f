package org.cqmohho.cli.report.planner;

import java.util.BitSet;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.siting.SitingCase;

/**
 * The sites that a page holds of a case that is too large for it: those that its lists name, the largest, and a sample
 * of the others.
 */
final class Abridgement {
    /** As many as the map labels. */
    private static final int LANDMARKS = 20;

    /** The multiples of the golden ratio spread evenly, and fall in with no grid's rows. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final int allSites;
    private final BitSet listed = new BitSet();

    Abridgement(Outcome outcome, FrontTotals totals) {
        SitingCase sitingCase = outcome.sitingCase();
        allSites = sitingCase.sites().size();
        for (int plan = 0; plan < outcome.plans().size(); plan++) {
            totals.of(plan).listedSites().forEach(listed::set);
        }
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

    /** Says which of a case's sites a page holds. */
    static String describe(ShownSites shown, int allSites) {
        return Figures.count(shown.size()) + " of the " + Figures.count(allSites, "site")
                + ": the largest, the worst off, and a sample of the rest";
    }
}

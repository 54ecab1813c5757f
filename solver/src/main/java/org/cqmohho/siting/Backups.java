package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cqmohho.internal.siting.figures.ScenarioLinks;

/** The measures that count the open centers in reach of each site, whoever serves it, in each scenario. Immutable. */
final class Backups {
    private final double[] unbacked;
    private final double[] missed;

    Backups(SitingCase sitingCase, Plan plan) {
        unbacked = new double[sitingCase.scenarioCount()];
        missed = new double[unbacked.length];
        double busy = sitingCase.question().busy().orElse(0);
        Reach reach =
                new Reach(sitingCase, 1.001 * sitingCase.question().withinKm().orElse(Double.POSITIVE_INFINITY));
        IntArrayList reaching = new IntArrayList();
        for (int scenario = 0; scenario < unbacked.length; scenario++) {
            ScenarioLinks links = reach.in(scenario);
            for (int site : sitingCase.sitesIn(scenario)) {
                links.centersReaching(site, reaching);
                int centers = 0;
                long vehicles = 0;
                for (int at = 0; at < reaching.size(); at++) {
                    int index = reaching.getInt(at);
                    Center center = sitingCase.centers().get(index);
                    if (plan.isOpen(index)
                            && center.status() != Center.Status.EXCLUDED
                            && links.delivery(index, site).isWithin()) {
                        centers++;
                        vehicles += center.vehicles();
                    }
                }
                double quantity = sitingCase
                        .demand(scenario, site)
                        .crisp(sitingCase.settings().gmirK());
                unbacked[scenario] += centers < 2 ? quantity : 0;
                missed[scenario] += quantity * StrictMath.pow(busy, (double) vehicles);
            }
        }
    }

    static boolean gives(Goal measure) {
        return measure.kind == Goal.Kind.UNBACKED || measure.kind == Goal.Kind.MISSED;
    }

    double value(int scenario, Goal measure) {
        return measure.kind == Goal.Kind.UNBACKED ? unbacked[scenario] : missed[scenario];
    }
}

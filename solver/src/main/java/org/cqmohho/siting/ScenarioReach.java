package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.cqmohho.internal.siting.figures.ScenarioLinks;

/** A case's reach, less what a scenario destroys and with the links that it changes. Immutable. */
final class ScenarioReach implements ScenarioLinks {
    private final SitingCase sitingCase;
    private final Reach intact;
    private final NumberedScenario scenario;

    ScenarioReach(SitingCase sitingCase, Reach intact, NumberedScenario scenario) {
        this.sitingCase = sitingCase;
        this.intact = intact;
        this.scenario = scenario;
    }

    @Override
    public void centersReaching(int site, IntArrayList centers) {
        intact.centersReaching(site, centers);
        int[] changed = scenario.changedAt(site);
        int kept = 0;
        for (int at = 0; at < centers.size(); at++) {
            int center = centers.getInt(at);
            if (scenario.surviving(center) > 0 && Arrays.binarySearch(changed, center) < 0) {
                centers.set(kept++, center);
            }
        }
        centers.size(kept);
        for (int center : changed) {
            double km = farness(center, site);
            if (scenario.surviving(center) > 0 && Double.isFinite(km) && km <= intact.limit(center)) {
                centers.add(center);
            }
        }
        if (centers.size() > kept) {
            Arrays.sort(centers.elements(), 0, centers.size());
        }
    }

    @Override
    public double farness(int center, int site) {
        Link changed = scenario.link(center, site);
        return changed == null ? intact.distance(center, site) : intact.distance(changed.distance, center, site);
    }

    @Override
    public Delivery delivery(int center, int site) {
        Link link = Objects.requireNonNullElseGet(scenario.link(center, site), () -> intact.link(center, site));
        return new Delivery(
                sitingCase, center, site, scenario.demand(site), link, intact.distance(link.distance, center, site));
    }
}

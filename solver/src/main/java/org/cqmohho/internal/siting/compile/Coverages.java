package org.cqmohho.internal.siting.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.internal.siting.figures.ScenarioLinks;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.CoverageRows;
import org.cqmohho.internal.siting.model.Loss;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.ModelSource;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;

/** Compiles the measures that count the open centers in reach of each site, whoever serves it. */
final class Coverages {
    private Coverages() {}

    /** The links must hold all that are within: neither a capacity nor a limit on deliveries puts a center out of reach. */
    static Coverage of(Goal measure, Measure.Kind kind, ModelSource source, Needs needs, Links links) {
        SitingCase sitingCase = needs.sitingCase();
        List<Center> centers = sitingCase.centers();
        CoverageRows rows = measure.base().equals(Goal.UNBACKED)
                ? new CoverageRows(source, kind, Loss.belowTwo(), center -> 1)
                : new CoverageRows(
                        source,
                        kind,
                        Loss.allBusy(sitingCase.question().busy().orElseThrow()),
                        center -> centers.get(center).vehicles());
        IntArrayList inReach = new IntArrayList();
        for (int demand = 0; demand < needs.demands(); demand += needs.demandsPerSite()) {
            int scenario = needs.scenario(demand);
            int site = needs.site(demand);
            ScenarioLinks there = links.in(scenario);
            there.centersReaching(site, inReach);
            inReach.removeIf(center ->
                    source.isExcluded(center) || !there.delivery(center, site).isWithin());
            rows.add(scenario, sitingCase.probability(scenario) * needs.crispOfSite(demand), inReach);
        }
        return rows.build();
    }
}

package org.cqmohho.cli.tasks;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.SolverSettings;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingSolver;

/**
 * How to search for plans.
 *
 * @param recorded the settings by their names in result.json
 * @param hint what to tell the user once the search starts
 */
public record SearchRequest(
        SolverSettings settings, boolean localSearch, long seed, Map<String, Object> recorded, Optional<String> hint) {
    SearchRequest withArchive(int archive) {
        return new SearchRequest(settings.withArchive(archive), localSearch, seed, recorded, hint);
    }

    SearchRequest withTimeLimit(Duration limit) {
        return new SearchRequest(settings.withTimeLimit(limit), localSearch, seed, recorded, hint);
    }

    SitingSolver.Builder builder(SitingCase sitingCase) {
        return SitingSolver.builder(sitingCase).settings(settings).localSearch(localSearch);
    }

    BestDeliveries bestDeliveries(SitingCase sitingCase, Layout layout) {
        return builder(sitingCase).bestDeliveries(layout, seed);
    }
}

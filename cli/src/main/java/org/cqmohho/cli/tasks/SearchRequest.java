package org.cqmohho.cli.tasks;

import java.util.Map;
import java.util.Optional;
import org.cqmohho.SolverSettings;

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
}

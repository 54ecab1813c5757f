package org.cqmohho.cases.internal.roads;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Link;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.SitingCase;

/** The links that the scenarios' own closures change or cut. */
final class ScenarioLinks {
    /** A pair's figures in one scenario. Both are infinite where it is cut. */
    record Change(int center, int site, double km, double hours) {
        boolean isCut() {
            return Double.isInfinite(km);
        }
    }

    private final SitingCase places;
    private final List<List<Change>> ofScenarios = new ArrayList<>();
    private long count;

    ScenarioLinks(SitingCase places) {
        this.places = places;
        places.scenarios().forEach(scenario -> ofScenarios.add(new ArrayList<>()));
    }

    void add(int scenario, Change change) {
        ofScenarios.get(scenario).add(change);
        count++;
    }

    List<Change> in(int scenario) {
        return ofScenarios.get(scenario);
    }

    long count() {
        return count;
    }

    Fuzzy hours(Change change) {
        return RoadLinks.range(change.hours(), places.settings().speed());
    }

    /** Takes a builder for each scenario of the case, in their order. */
    void addTo(List<Scenario.Builder> scenarios) {
        for (int scenario = 0; scenario < ofScenarios.size(); scenario++) {
            for (Change change : in(scenario)) {
                String center = places.centers().get(change.center()).id();
                String site = places.sites().get(change.site()).id();
                if (change.isCut()) {
                    scenarios.get(scenario).cut(center, site);
                } else {
                    Link link = Link.ofDistance(change.km()).withHours(hours(change));
                    scenarios.get(scenario).link(center, site, link);
                }
            }
        }
    }
}

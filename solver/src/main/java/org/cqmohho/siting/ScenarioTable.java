package org.cqmohho.siting;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The scenarios of a case, or its own demands as the only one. Immutable. */
final class ScenarioTable {
    private final List<Scenario> given;
    private final Map<String, Integer> index;
    private final NumberedScenario[] numbered;
    private final double[] probabilities;
    private final Set<String> linkMeasures = new HashSet<>();

    ScenarioTable(
            List<Scenario> scenarios,
            List<Center> centers,
            List<Site> sites,
            Map<String, Integer> centerIndex,
            Map<String, Integer> siteIndex) {
        given = List.copyOf(scenarios);
        List<Site> places = List.copyOf(sites);
        if (given.isEmpty()) {
            index = Map.of();
            numbered = new NumberedScenario[] {new NumberedScenario(places)};
            probabilities = new double[] {1};
            return;
        }
        index = CaseChecks.index(given, Scenario::id);
        numbered = new NumberedScenario[given.size()];
        probabilities = new double[given.size()];
        double total = given.stream().mapToDouble(Scenario::probability).sum();
        for (int at = 0; at < numbered.length; at++) {
            Scenario scenario = given.get(at);
            numbered[at] = new NumberedScenario(scenario, centers, places, centerIndex, siteIndex);
            probabilities[at] = scenario.probability() / total;
            linkMeasures.addAll(scenario.links == null ? List.of() : scenario.links.measures());
        }
    }

    List<Scenario> given() {
        return given;
    }

    int count() {
        return numbered.length;
    }

    int indexOf(String id) {
        return index.getOrDefault(id, -1);
    }

    NumberedScenario get(int scenario) {
        return numbered[scenario];
    }

    double probability(int scenario) {
        return probabilities[scenario];
    }

    /** The own measures that any changed link gives. */
    Set<String> linkMeasures() {
        return linkMeasures;
    }
}

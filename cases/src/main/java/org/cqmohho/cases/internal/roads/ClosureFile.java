package org.cqmohho.cases.internal.roads;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.places.Feature;
import org.cqmohho.cases.internal.input.places.Features;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.roads.routing.Closure;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Figures;

/** The file that {@code --closed} names, sorted by the scenarios in which its features hold. */
final class ClosureFile {
    private static final double MOST_SLOWDOWN = 1000;
    private static final String SCENARIO = "scenario";

    private final List<Closure> always = new ArrayList<>();
    private final List<List<Closure>> ofScenarios = new ArrayList<>();
    private final IdLookup scenarios;

    /** Starts without closures, for a case with these scenarios or none. */
    ClosureFile(List<String> scenarioIds) {
        scenarios = new IdLookup(scenarioIds, scenarioIds);
        scenarioIds.forEach(id -> ofScenarios.add(new ArrayList<>()));
    }

    /** Returns the closures that hold in every scenario. */
    List<Closure> always() {
        return always;
    }

    /** Returns each scenario's own. */
    List<List<Closure>> ofScenarios() {
        return ofScenarios;
    }

    void read(Path file, Reading reading) {
        Findings findings = reading.findings();
        List<Feature> features = Features.readClosed(file, reading);
        int named = 0;
        for (Feature feature : features) {
            Closure closure = closure(feature, findings);
            String scenario = feature.text(SCENARIO);
            named += scenario.isEmpty() ? 0 : 1;
            if (scenario.isEmpty() || ofScenarios.isEmpty()) {
                always.add(closure);
            } else {
                addToScenarios(closure, scenario, findings);
            }
        }
        if (named > 0 && ofScenarios.isEmpty()) {
            findings.warn(file + ": the property 'scenario' is on " + Figures.count(named, "closure")
                    + ", but the case has no scenarios, so all closures hold at once. Give the case a table of"
                    + " scenarios, or keep only one scenario's closures.");
        } else if (named == 0 && !ofScenarios.isEmpty()) {
            warnOfOtherProperty(file, features, findings);
        }
    }

    private static Closure closure(Feature feature, Findings findings) {
        double slowdown = feature.number("slowdown");
        if (slowdown < 1 || slowdown > MOST_SLOWDOWN) {
            findings.error(feature.where() + ": slowdown " + Figures.plain(slowdown) + " is not from 1 to 1000."
                    + " It multiplies the time, so half the speed is 2. Leave it empty to close the road.");
        }
        return new Closure(
                feature.geometry(),
                Double.isNaN(slowdown) ? Double.POSITIVE_INFINITY : slowdown,
                feature.name(),
                feature.where());
    }

    /** The text is one id, or several parted by commas or semicolons. A list in GeoJSON comes in brackets. */
    private void addToScenarios(Closure closure, String text, Findings findings) {
        List<String> ids = scenarios.knows(text)
                ? List.of(text)
                : Stream.of(text.replaceFirst("^\\((.*)\\)$", "$1").split("[,;]", -1))
                        .map(String::strip)
                        .toList();
        for (String id : ids) {
            if (scenarios.knows(id)) {
                ofScenarios.get(scenarios.find(id).get(0)).add(closure);
            } else {
                findings.error(closure.where() + ": " + scenarios.fault(id, SCENARIO)
                        + " Without a scenario, a closure holds in all.");
            }
        }
    }

    /** A property such as "event" that names the scenarios was meant to be read. */
    private void warnOfOtherProperty(Path file, List<Feature> features, Findings findings) {
        List<String> properties =
                features.isEmpty() ? List.of() : features.get(0).otherAttributes();
        for (String property : properties) {
            List<String> values = features.stream()
                    .map(feature -> feature.text(property))
                    .filter(value -> !value.isEmpty())
                    .toList();
            if (!property.equalsIgnoreCase("slowdown")
                    && !values.isEmpty()
                    && values.stream().allMatch(scenarios::knows)) {
                findings.warn(file + ": " + quote(property) + " is not read, so each closure holds in every scenario."
                        + " If it names the closure's scenario, rename it to 'scenario'.");
            }
        }
    }
}

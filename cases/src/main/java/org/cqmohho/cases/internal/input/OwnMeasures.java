package org.cqmohho.cases.internal.input;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.MeasureColumns;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Goal;
import org.jspecify.annotations.Nullable;

/**
 * The measures among a question's goals and limits whose values are columns of the case, such as co2. Without scenarios,
 * a column may also take a name such as "missed" or "worst-delay" from the measure that has it otherwise.
 */
final class OwnMeasures {
    private final List<Goal> asked;
    private final boolean hasScenarios;

    OwnMeasures(List<Goal> asked, boolean hasScenarios) {
        this.asked = asked;
        this.hasScenarios = hasScenarios;
    }

    /** Returns the names of the columns to look for. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Goal measure : asked) {
            for (Goal named : List.of(measure, measure.base())) {
                if (named.isOwn()
                        || named.equals(Goal.VEHICLES)
                        || (!hasScenarios && !Goal.builtIn().contains(named))) {
                    names.add(named.id());
                }
            }
        }
        return List.copyOf(names);
    }

    /** Returns the same for the centers, whose whole numbers of vehicles are a field. */
    List<String> namesIn(Columns centers) {
        List<String> names = new ArrayList<>(names());
        if (centers.has(Field.VEHICLES)) {
            names.remove(Goal.VEHICLES.id());
        }
        return names;
    }

    /** Records an error for each measure that neither table has, and says where a column has taken a name. */
    void check(@Nullable MeasureColumns centers, @Nullable MeasureColumns links, Findings findings) {
        List<String> ofCenters = centers == null ? List.of() : centers.names();
        List<String> found = new ArrayList<>(ofCenters);
        List<String> headers = new ArrayList<>(centers == null ? List.of() : centers.unreadNames());
        if (links != null) {
            found.addAll(links.names());
            headers.addAll(links.unreadNames());
            if (centers != null) {
                links.requireSameUnits(centers);
            }
        }
        for (Goal measure : asked) {
            Goal meant = found.contains(measure.id()) ? measure : measure.base();
            if (meant.isOwn() && !found.contains(meant.id())) {
                findings.error("--goals or --limit: " + fault(meant.id(), headers));
            } else if (!meant.isOwn() && found.contains(meant.id()) && !meant.equals(Goal.VEHICLES)) {
                String table = ofCenters.contains(meant.id()) ? "centers" : "links";
                findings.warn(quote(meant.id()) + " is the sum of the column of that name in the " + table
                        + ", and not the built-in measure. For that one, say --column " + table + "." + meant.id()
                        + "=");
            }
        }
    }

    private static String fault(String measure, List<String> headers) {
        List<String> builtIn = Goal.predefined().stream().map(Goal::id).toList();
        String sum = measure.replaceFirst("^worst-", "");
        if (!sum.equals(measure) && !sum.isBlank() && !Goal.named(sum).isOwn()) {
            return quote(sum) + " is already the greatest in any scenario. Name it in place of " + quote(measure) + ".";
        }
        String near = Stream.of(
                        builtIn.stream(), headers.stream(), builtIn.stream().map(name -> "worst-" + name))
                .flatMap(names -> names)
                .filter(name -> CellText.isNearly(CellText.key(measure), CellText.key(name)))
                .findFirst()
                .map(name -> " Did you mean " + quote(name) + "?")
                .orElse("");
        return quote(measure) + " is no built-in measure, and no column of the centers or links." + near
                + " Built in are "
                + String.join(", ", builtIn) + ", and worst-NAME for any sum."
                + (headers.isEmpty() ? "" : " Unread columns are " + Wording.some(headers, 8) + ".")
                + " For a column of another name, say --column links." + measure + "=HEADER.";
    }
}

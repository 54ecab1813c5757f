package org.cqmohho.cases.internal.input;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.columns.MeasureColumns;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Goal;
import org.jspecify.annotations.Nullable;

/** The measures among a question's goals and limits whose values are columns of the case, such as co2. */
final class OwnMeasures {
    private OwnMeasures() {}

    static List<String> of(List<Goal> measures) {
        List<String> names = new ArrayList<>();
        for (Goal measure : measures) {
            if (measure.isOwn()) {
                names.add(measure.id());
            }
        }
        return names;
    }

    /** Records an error for each measure that neither table has. */
    static void requireColumns(
            List<String> measures, MeasureColumns centers, @Nullable MeasureColumns links, Findings findings) {
        List<String> found = new ArrayList<>(centers.names());
        List<String> headers = new ArrayList<>(centers.unreadNames());
        if (links != null) {
            found.addAll(links.names());
            headers.addAll(links.unreadNames());
            links.requireSameUnits(centers);
        }
        List<String> builtIn = Goal.builtIn().stream().map(Goal::id).toList();
        for (String measure : measures) {
            if (!found.contains(measure)) {
                String near = Stream.concat(builtIn.stream(), headers.stream())
                        .filter(name -> CellText.isNearly(CellText.key(measure), CellText.key(name)))
                        .findFirst()
                        .map(name -> " Did you mean " + quote(name) + "?")
                        .orElse("");
                findings.error("--goals or --limit: " + quote(measure)
                        + " is no built-in measure, and no column of the centers or links." + near + " Built in are "
                        + String.join(", ", builtIn) + "."
                        + (headers.isEmpty() ? "" : " Unread columns are " + Wording.some(headers, 8) + ".")
                        + " For a column of another name, say --column links." + measure + "=HEADER.");
            }
        }
    }
}

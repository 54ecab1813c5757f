package org.cqmohho.cases.internal.input.places;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;

/** Checks the groups of centers, of each of which at most one opens. */
public final class Groups {
    /** The options of one place lie no farther apart than this. */
    private static final double MOST_KM_APART = 1;

    private static final String IF_LABEL = " If the column only sorts the centers, say --column centers.group=";

    private Groups() {}

    /** The centers are the table's, in its order, with the status that the flags have given them. */
    public static void check(List<Center> centers, PlaceTable table) {
        if (!table.columns().has(Field.GROUP)) {
            return;
        }
        Findings findings = table.columns().table().findings();
        Map<String, Center> firsts = new HashMap<>();
        Map<String, Center> required = new HashMap<>();
        Map<String, String> spellings = new HashMap<>();
        boolean warned = false;
        for (int at = 0; at < table.places().size(); at++) {
            Center center = centers.get(at);
            String group = center.group().orElse(null);
            if (group == null) {
                continue;
            }
            Center rival = center.status() == Center.Status.REQUIRED ? required.putIfAbsent(group, center) : null;
            Center first = firsts.putIfAbsent(group, center);
            String alike = first == null ? spellings.putIfAbsent(CellText.folded(group), group) : null;
            if (alike != null) {
                findings.warn(table.where(table.places().get(at)) + ": " + quote(group) + " and " + quote(alike)
                        + " are read as two groups, so a center of each may open. If they are one, spell them alike.");
            }
            if (rival != null) {
                findings.error(
                        table.where(table.places().get(at)) + ": " + quote(rival.id()) + " and " + quote(center.id())
                                + " are both required, but at most one center of their group " + quote(group)
                                + " opens. Require only one." + IF_LABEL);
            } else if (first != null && !warned && !isAtOnePlace(first, center)) {
                warned = true;
                findings.warn(table.where(table.places().get(at)) + ": at most one center of the group " + quote(group)
                        + " opens, though " + quote(first.id()) + " and " + quote(center.id())
                        + " lie at different places."
                        + IF_LABEL);
            }
        }
        if (!firsts.isEmpty()) {
            findings.note(Figures.count(firsts.size(), "group") + " of centers: at most one of a group opens");
        }
    }

    private static boolean isAtOnePlace(Center one, Center other) {
        return one.coordinates().isEmpty()
                || other.coordinates().isEmpty()
                || one.coordinates().get().distanceTo(other.coordinates().get()) <= MOST_KM_APART;
    }
}

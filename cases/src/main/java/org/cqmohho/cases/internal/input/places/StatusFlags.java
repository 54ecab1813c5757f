package org.cqmohho.cases.internal.input.places;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Center;

/** Applies {@code --require} and {@code --exclude}. */
public final class StatusFlags {
    private StatusFlags() {}

    /** Changes the status of the centers that the flags name. Each value is an id, or several parted by commas. */
    public static void apply(
            List<Center> centers, List<Place> places, List<String> required, List<String> excluded, Findings findings) {
        if (required.isEmpty() && excluded.isEmpty()) {
            return;
        }
        IdLookup lookup = IdLookup.of(places);
        BitSet open = named(required, "--require", lookup, findings);
        BitSet closed = named(excluded, "--exclude", lookup, findings);
        for (int center = 0; center < centers.size(); center++) {
            if (open.get(center) && closed.get(center)) {
                findings.error(
                        Wording.quote(lookup.id(center)) + " is in both --require and --exclude. Keep it in one.");
            } else if (open.get(center) || closed.get(center)) {
                centers.set(
                        center,
                        centers.get(center)
                                .withStatus(open.get(center) ? Center.Status.REQUIRED : Center.Status.EXCLUDED));
            }
        }
    }

    private static BitSet named(List<String> values, String flag, IdLookup lookup, Findings findings) {
        List<String> ids = new ArrayList<>();
        for (String value : values) {
            boolean isOneId = lookup.knows(CellText.clean(value))
                    && lookup.id(lookup.find(CellText.clean(value)).get(0)).contains(",");
            ids.addAll(isOneId ? List.of(value) : List.of(value.split(",", -1)));
        }
        BitSet centers = new BitSet();
        for (String typed : ids) {
            String id = CellText.clean(typed);
            if (lookup.knows(id)) {
                centers.set(lookup.find(id).get(0));
            } else if (!id.isEmpty()) {
                findings.error(flag + ": " + lookup.fault(id, "center"));
            }
        }
        return centers;
    }
}

package org.cqmohho.cases.internal.input.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;

/** Turns the setting {@code add} into a number of open centers. */
final class AddedCenters {
    private AddedCenters() {}

    /** Returns how many open in all, and records a fault at {@code place}, where the setting was written. */
    static int total(int added, List<Center> centers, String place, Findings findings) {
        int required = 0;
        int alone = 0;
        Set<String> freeGroups = new HashSet<>();
        Set<String> takenGroups = new HashSet<>();
        for (Center center : centers) {
            if (center.status() == Center.Status.REQUIRED) {
                required++;
                center.group().ifPresent(takenGroups::add);
            } else if (center.status() == Center.Status.CANDIDATE) {
                alone += center.group().isEmpty() ? 1 : 0;
                center.group().ifPresent(freeGroups::add);
            }
        }
        freeGroups.removeAll(takenGroups);
        int free = alone + freeGroups.size();
        if (added > free) {
            findings.error(place + ": " + Figures.count(added) + " more cannot open, since the case has "
                    + Figures.count(free, "place") + " beyond its required centers. Add fewer, or offer more, as with"
                    + " --candidates sites.");
        } else if (required == 0) {
            String fault =
                    place + ": no center is required, so " + Figures.count(added) + " open in all. To keep today's,"
                            + " give them the status 'required', or name them with --require.";
            if (added == 0) {
                findings.error(fault);
            } else {
                findings.warn(fault);
            }
        }
        return required + Math.min(added, free);
    }
}

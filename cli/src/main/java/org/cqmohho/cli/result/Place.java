package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * Where a center may open: a group with its options, or a center that is in none.
 *
 * @param name the group's, or the lone center's
 * @param options the numbers of its centers, ascending
 */
public record Place(String name, List<Integer> options) {
    /** Returns them in the order of their first centers. */
    public static List<Place> allOf(SitingCase sitingCase) {
        List<Place> places = new ArrayList<>();
        Map<String, Place> groups = new HashMap<>();
        for (int index = 0; index < sitingCase.centers().size(); index++) {
            Center center = sitingCase.centers().get(index);
            String group = center.group().orElse(null);
            Place place = group == null ? null : groups.get(group);
            if (place == null) {
                place = new Place(group == null ? center.name() : group, new ArrayList<>());
                places.add(place);
                if (group != null) {
                    groups.put(group, place);
                }
            }
            place.options.add(index);
        }
        return places;
    }

    /** Returns the option that a plan opens here, if it opens one. */
    public OptionalInt chosen(Plan plan) {
        for (int center : options) {
            if (plan.isOpen(center)) {
                return OptionalInt.of(center);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the center that stands for the place on a map: the chosen one, or else the first. */
    public int shown(Plan plan) {
        return chosen(plan).orElse(options.get(0));
    }
}

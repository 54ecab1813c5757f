package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderElement;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cases.Vehicle;

/**
 * The access tags that speak to one vehicle.
 *
 * @param keys the most specific first
 */
record AccessTags(List<String> keys, Set<String> allowing, Set<String> forbidding) {
    private static final Set<String> TO_ALL = Set.of("yes", "designated", "official", "permissive", "destination");
    private static final Set<String> TO_NONE =
            Set.of("no", "restricted", "military", "emergency", "private", "permit", "closed");
    private static final Set<String> TO_OTHER_WHEELS =
            union(TO_NONE, Set.of("agricultural", "forestry", "psv", "bus", "taxi", "foot", "bicycle"));

    static AccessTags of(Vehicle vehicle) {
        return switch (vehicle) {
            case CAR ->
                new AccessTags(
                        List.of("motorcar", "motor_vehicle", "vehicle", "access"),
                        TO_ALL,
                        union(TO_OTHER_WHEELS, Set.of("delivery")));
            case TRUCK ->
                new AccessTags(
                        List.of("hgv", "motorcar", "motor_vehicle", "vehicle", "access"),
                        union(TO_ALL, Set.of("delivery")),
                        TO_OTHER_WHEELS);
            case FOOT -> new AccessTags(List.of("foot", "access"), TO_ALL, TO_NONE);
        };
    }

    /** Returns the most specific of the keys that an element has, or empty. */
    String decidingKey(ReaderElement element) {
        int index = element.getFirstIndex(keys);
        return index < 0 ? "" : keys.get(index);
    }

    boolean allows(ReaderElement element) {
        return !Collections.disjoint(values(element, decidingKey(element)), allowing);
    }

    boolean forbids(ReaderElement element) {
        return forbidsBy(element, decidingKey(element));
    }

    /** Takes ":forward" or ":backward", and returns whether a tag such as hgv:forward=no closes that direction. */
    boolean forbidsDirection(ReaderElement element, String direction) {
        for (String key : keys) {
            if (element.hasTag(key + direction)) {
                return forbidsBy(element, key + direction);
            }
        }
        return false;
    }

    /** Returns the key of a tag such as access:conditional=no @ flood, or empty. */
    String closingCondition(ReaderElement element) {
        for (String key : keys) {
            if (TagValues.of(element, key + ":conditional").startsWith("no")) {
                return key + ":conditional";
            }
        }
        return "";
    }

    private boolean forbidsBy(ReaderElement element, String key) {
        List<String> values = values(element, key);
        return Collections.disjoint(values, allowing) && !Collections.disjoint(values, forbidding);
    }

    private static List<String> values(ReaderElement element, String key) {
        return TagValues.listed(TagValues.of(element, key));
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toUnmodifiableSet());
    }
}

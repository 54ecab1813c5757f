package org.cqmohho.siting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a case must meet to be built. Each check throws {@link IllegalArgumentException}, with the mend. */
final class CaseChecks {
    private CaseChecks() {}

    static void checkQuestion(Question question, Set<String> ownMeasures, boolean hasPlanInForce) {
        for (Goal measure : question.measures()) {
            if (measure.base().isOwn() && !ownMeasures.contains(measure.base().id())) {
                throw unknown(measure.base(), ownMeasures);
            }
        }
        for (Goal measure : List.of(Goal.UNCOVERED, Goal.UNBACKED, Goal.MISSED)) {
            if (question.names(measure)
                    && question.withinKm().isEmpty()
                    && question.withinHours().isEmpty()) {
                throw new IllegalArgumentException("'" + measure
                        + "' needs to know how near is near enough: add withinKm or withinHours to the question");
            }
        }
        if (question.names(Goal.MISSED) && question.busy().isEmpty()) {
            throw new IllegalArgumentException(
                    "'missed' needs to know for what share of the time a vehicle is away: add busy to the question");
        }
        if (question.names(Goal.MOVED) && !hasPlanInForce) {
            throw new IllegalArgumentException(
                    "'moved' needs a plan to move from: give the case its plan in force before the question");
        }
        if (question.holdsStock() && !question.delivery().allowsShares()) {
            throw new IllegalArgumentException("'stock' needs split delivery, not "
                    + question.delivery().id() + ": choose split, or leave the delivery unset");
        }
    }

    private static IllegalArgumentException unknown(Goal measure, Set<String> ownMeasures) {
        Goal noSum = Goal.afterWorstPrefix(measure.id());
        return new IllegalArgumentException(
                noSum != null
                        ? "There is no measure '" + measure + "': '" + noSum
                                + "' is already the greatest in any scenario, so name that"
                        : "No center or link has the measure '" + measure
                                + "': give it with withMeasure, or ask for one of " + Goal.predefined()
                                + (ownMeasures.isEmpty() ? "" : " or " + ownMeasures));
    }

    static void checkLinks(List<Center> centers, List<Site> sites, @Nullable LinkTable table) {
        if (table == null) {
            centers.forEach(center -> requireCoordinates(center, center.coordinates()));
            sites.forEach(site -> requireCoordinates(site, site.coordinates()));
            return;
        }
        for (int site = 0; site < sites.size(); site++) {
            int repeated = table.repeatedAt(site);
            if (repeated >= 0) {
                throw new IllegalArgumentException("The link from " + centers.get(table.center(repeated)) + " to "
                        + sites.get(site) + " is given twice: keep one");
            }
            for (int entry = table.start(site); entry < table.start(site + 1); entry++) {
                if (Double.isNaN(table.distance(entry))) {
                    requireCoordinates(centers.get(table.center(entry)), sites.get(site));
                }
            }
        }
    }

    static void requireCoordinates(Center center, Site site) {
        requireCoordinates(center, center.coordinates());
        requireCoordinates(site, site.coordinates());
    }

    private static void requireCoordinates(Object place, Optional<Coordinates> coordinates) {
        if (coordinates.isEmpty()) {
            throw new IllegalArgumentException(
                    "No distance can be derived for " + place + ": give it coordinates, or links with distances");
        }
    }

    /** The number of a place that a link names. */
    static int known(String kind, Map<String, Integer> index, String id) {
        Integer number = index.get(id);
        if (number == null) {
            throw new IllegalArgumentException("There is no " + kind + " " + id + ": add it before its links");
        }
        return number;
    }

    static void requireSameCount(String what, int expected, int given) {
        if (given != expected) {
            throw new IllegalArgumentException(
                    "Give " + expected + " " + what + ", not " + given + ", or build a new case");
        }
    }

    static <T> Map<String, Integer> index(List<T> places, Function<T, String> id) {
        Map<String, Integer> index = new HashMap<>();
        for (T place : places) {
            if (index.put(id.apply(place), index.size()) != null) {
                throw new IllegalArgumentException("The id of " + place + " is given twice: ids must be unique");
            }
        }
        return index;
    }
}

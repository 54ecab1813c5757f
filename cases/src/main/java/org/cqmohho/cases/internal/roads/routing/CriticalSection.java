package org.cqmohho.cases.internal.roads.routing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.SitingCase;
import org.locationtech.jts.geom.Coordinate;

/**
 * A stretch of road, of which the loss of any piece does the same harm to a plan.
 *
 * @param name that of its most telling piece: a bridge or tunnel, or else the longest
 * @param spot a point on that piece
 * @param cutOff the sites to which their center would have no route
 * @param stranded their centers, where it is these that are cut off while the sites keep their roads; else empty
 * @param cutOffDemand what those sites get from it, at likely demand; the mean over any scenarios
 * @param cutOffScenarios in how many scenarios it cuts a site off
 * @param delayed how many sites would wait longer for a delivery
 * @param delayedDemand what those sites get by it, counted as {@code cutOffDemand} is
 * @param longestDelay in hours
 * @param addedUrgency by what share the delays would raise the plan's urgency cost
 */
public record CriticalSection(
        String name,
        Coordinates spot,
        List<Coordinate[]> courses,
        List<Integer> cutOff,
        List<Integer> stranded,
        double cutOffDemand,
        int cutOffScenarios,
        int delayed,
        double delayedDemand,
        double longestDelay,
        double addedUrgency) {
    private static final int MOST_NAMED = 4;

    /** Says in a sentence or two what its loss would do. */
    public String harm(SitingCase sitingCase) {
        String centers = stranded.isEmpty()
                ? ""
                : (stranded.size() == 1 ? "the center " : "the centers ")
                        + some(
                                stranded,
                                center -> sitingCase.centers().get(center).name()) + " from ";
        boolean hasScenarios = !sitingCase.scenarios().isEmpty();
        String quantity = hasScenarios
                ? " in " + Figures.count(cutOffScenarios, "scenario") + ", with an expected quantity of "
                : ", with a quantity of ";
        String cuts = "Cuts off " + centers + Figures.count(cutOff.size(), "site") + quantity
                + Figures.brief(cutOffDemand) + ": "
                + some(cutOff, site -> sitingCase.sites().get(site).name()) + ".";
        String time = longestDelay < 1.0 / 60
                ? "less than a minute"
                : (delayed == 1 && !hasScenarios ? "" : "up to ") + Figures.duration(longestDelay);
        String delays = "Delays " + Figures.count(delayed, "site") + " by " + time + ", which adds "
                + (addedUrgency < 0.001 ? "less than 0.1%" : Figures.percent(addedUrgency)) + " to the urgency cost.";
        return cutOff.isEmpty() ? delays : delayed == 0 ? cuts : cuts + " " + delays;
    }

    private static String some(List<Integer> places, Function<Integer, String> name) {
        return places.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(", "))
                + (places.size() > MOST_NAMED ? " and " + Figures.count(places.size() - MOST_NAMED) + " more" : "");
    }
}

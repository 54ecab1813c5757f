package org.cqmohho.internal.siting.compile;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * Lets a large covering question be searched over only the links that cover. Where every center reaches every site and
 * has no capacity, and only coverage and the open set count, it does not matter to the search who serves a site that is
 * not covered. Afterwards this gives each such site to its nearest open center.
 *
 * <p>Allocates only when constructed. Not thread-safe.
 */
final class DistantDeliveries {
    /** With fewer pairs the search takes them all, and so can also break ties by the distant ones. */
    private static final long MANY_PAIRS = 2_000_000;

    private static final List<Goal> OF_COVERING =
            List.of(Goal.UNCOVERED, Goal.OPENING, Goal.CENTERS, Goal.VEHICLES, Goal.UNBACKED, Goal.MISSED);

    private final Links reach;
    private final int measures;

    /** What each site adds to each measure of a front for each km. Without links, all that it adds is in proportion. */
    private final double[] perKm;

    /** The centers by ascending latitude, and those of them that one plan opens. */
    private final int[] northwards;

    private final int[] open;
    private final double[] openHeights;

    DistantDeliveries(SitingCase sitingCase, Links.Source links) {
        reach = links.of(sitingCase, Double.POSITIVE_INFINITY);
        List<Goal> reported = sitingCase.question().measures();
        measures = reported.size();
        perKm = new double[measures * sitingCase.sites().size()];
        Arrays.setAll(perKm, at -> {
            Goal measure = reported.get(at % measures);
            Delivery oneKm = reach.derived(at / measures, 1);
            return measure.equals(Goal.UNCOVERED) ? 0 : oneKm.value(measure);
        });
        northwards = new int[sitingCase.centers().size()];
        Arrays.setAll(northwards, center -> center);
        IntArrays.mergeSort(
                northwards, (first, second) -> Double.compare(reach.centerHeight(first), reach.centerHeight(second)));
        open = new int[northwards.length];
        openHeights = new double[northwards.length];
    }

    static boolean suit(SitingCase sitingCase) {
        Question question = sitingCase.question();
        List<Center> centers = sitingCase.centers();
        return (long) centers.size() * sitingCase.sites().size() >= MANY_PAIRS
                && !sitingCase.hasLinks()
                && sitingCase.scenarios().isEmpty()
                && sitingCase.planInForce().isEmpty()
                && sitingCase.settings().delay() == 0
                && (question.names(Goal.UNCOVERED) || question.names(Goal.UNBACKED) || question.names(Goal.MISSED))
                && Stream.concat(question.goals().stream(), question.limits().keySet().stream())
                        .allMatch(measure -> measure.isOwn() || OF_COVERING.contains(measure))
                && sitingCase.settings().maxDistance() == Double.POSITIVE_INFINITY
                && centers.stream()
                        .allMatch(center -> center.capacity().isEmpty()
                                && center.maxDistance().isEmpty());
    }

    /** Serves the sites that a plan leaves out, and adds their terms to its measures from {@code values[at]}. */
    void complete(StoredPlan plan, double[] values, int at) {
        int count = 0;
        for (int center : northwards) {
            open[count] = center;
            openHeights[count] = reach.centerHeight(center);
            count += plan.isOpen(center) ? 1 : 0;
        }
        for (int site = 0; site < perKm.length / measures && count > 0; site++) {
            if (plan.centerOf(site) == Plan.UNSERVED) {
                int center = nearestOpen(site, count);
                double km = reach.greatCircle(center, site);
                plan.assign(site, center);
                for (int measure = 0; measure < measures; measure++) {
                    values[at + measure] += km * perKm[measures * site + measure];
                }
            }
        }
    }

    /** Looks north and south from the site, each way until the height alone is farther than the nearest so far. */
    private int nearestOpen(int site, int count) {
        double height = reach.siteHeight(site);
        int found = Arrays.binarySearch(openHeights, 0, count, height);
        int start = found < 0 ? -1 - found : found;
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int step = -1; step <= 1; step += 2) {
            for (int index = step < 0 ? start - 1 : start; index >= 0 && index < count; index += step) {
                if ((openHeights[index] - height) * (openHeights[index] - height) > least) {
                    break;
                }
                double squared = reach.farness(open[index], site);
                nearest = squared < least ? open[index] : nearest;
                least = Math.min(least, squared);
            }
        }
        return nearest;
    }
}

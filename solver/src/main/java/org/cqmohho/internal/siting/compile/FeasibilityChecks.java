package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.figures.Checks.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** The causes of infeasibility that show without a search, each told with its numbers and a mend. */
final class FeasibilityChecks {
    private static final int SITES_NAMED = 10;

    private final SitingCase sitingCase;
    private final Links.Source links;
    private final CrispCase crisp;
    private final CapacityRows rows;
    private final int centers;

    private FeasibilityChecks(SitingCase sitingCase, Links.Source links, CrispCase crisp) {
        this.sitingCase = sitingCase;
        this.links = links;
        this.crisp = crisp;
        rows = CapacityRows.of(sitingCase);
        centers = sitingCase.centers().size();
    }

    /** Throws {@link Infeasibility} for the first kind of cause found. */
    static void requireNone(SitingCase sitingCase, Links.Source links, CrispCase crisp) {
        FeasibilityChecks checks = new FeasibilityChecks(sitingCase, links, crisp);
        checks.checkGroups();
        checks.checkOpenCount();
        if (!crisp.allowsShortage()) {
            checks.checkSites();
            for (int row = CapacityRows.COUNT - 1; row >= 0; row--) {
                checks.checkCapacity(row);
            }
        }
    }

    private void checkGroups() {
        Map<String, Center> required = new HashMap<>();
        for (Center center : sitingCase.centers()) {
            String group =
                    center.status() == Center.Status.REQUIRED ? center.group().orElse(null) : null;
            Center other = group == null ? null : required.putIfAbsent(group, center);
            if (other != null) {
                throw new Infeasibility(
                        "Centers " + other.id() + " and " + center.id() + " are both required, but only one of group "
                                + group + " may open: require one of them, or give them different groups");
            }
        }
    }

    private void checkOpenCount() {
        ModelSettings settings = sitingCase.settings();
        int required = crisp.count(Center.Status.REQUIRED);
        int usable = centers - crisp.count(Center.Status.EXCLUDED);
        if (usable == 0) {
            throw new Infeasibility("All " + centers + " centers are excluded: allow at least one");
        }
        if (settings.maxOpen() == 0) {
            throw new Infeasibility("At most 0 centers may be open, so no site can be served: raise 'open'");
        }
        if (required > settings.maxOpen()) {
            throw new Infeasibility(required + " centers are required, but at most " + settings.maxOpen()
                    + " may be open: raise 'open', or require fewer");
        }
        if (usable < settings.minOpen()) {
            String cause = usable < centers ? usable + " of the " + centers + " are not excluded" : usable + " exist";
            throw new Infeasibility("At least " + settings.minOpen() + " centers must be open, but only " + cause
                    + ": lower 'open', or allow more centers");
        }
        if (crisp.maxOpen() < crisp.minOpen()) {
            throw new Infeasibility("At least " + Math.max(Math.max(1, required), settings.minOpen())
                    + " centers must be open, which the limit on 'centers' does not allow: raise it, or lower 'open'");
        }
    }

    private void checkSites() {
        int[] servers = new int[centers];
        List<String> causes = new ArrayList<>();
        int stranded = 0;
        CrispCase split = null;
        boolean mendedBySplit = true;
        for (int site = 0; site < crisp.demands(); site++) {
            if (!isServable(site, servers)) {
                if (++stranded <= SITES_NAMED) {
                    causes.add(whyStranded(site));
                }
                split = split != null
                        ? split
                        : new CrispCase(
                                sitingCase.withQuestion(sitingCase.question().delivery(DeliveryRule.SPLIT)), links);
                mendedBySplit &= split.suppliers(site, servers) > 0;
            }
        }
        if (stranded > SITES_NAMED) {
            causes.add("... and " + (stranded - SITES_NAMED) + " more sites that no center can serve");
        }
        if (stranded > 0) {
            throw new Infeasibility(String.join("\n", causes), true, mendedBySplit && holdsDemand());
        }
    }

    private boolean isServable(int site, int[] servers) {
        for (int index = crisp.suppliers(site, servers) - 1; index >= 0; index--) {
            if (crisp.hasRoomFor(site, servers[index])) {
                return true;
            }
        }
        return false;
    }

    private String whyStranded(int site) {
        Site place = sitingCase.sites().get(site);
        int nearest = -1;
        int largest = -1;
        Delivery shortest = null;
        double leastBeyond = Double.POSITIVE_INFINITY;
        for (int center = 0; center < centers; center++) {
            Delivery delivery = sitingCase.delivery(center, site).orElse(null);
            if (delivery == null || crisp.isExcluded(center)) {
                continue;
            }
            double beyond = delivery.distance() - sitingCase.reach(center);
            nearest = beyond < leastBeyond || nearest < 0 ? center : nearest;
            leastBeyond = Math.min(leastBeyond, beyond);
            if (beyond <= 0 && brokenLimit(delivery) != null) {
                shortest = shortest == null || delivery.distance() < shortest.distance() ? delivery : shortest;
            } else if (beyond <= 0 && (largest < 0 || crisp.capacity(center, 1) > crisp.capacity(largest, 1))) {
                largest = center;
            }
        }
        if (largest >= 0 && !crisp.fits(site, largest)) {
            Center center = sitingCase.centers().get(largest);
            return "Site " + place.id() + " needs " + plain(place.demand())
                    + ", which fits no center in reach; the largest, " + center.id() + ", holds "
                    + plain(center.capacity().orElseThrow())
                    + rows.note()
                    + ": raise a capacity, or split the site";
        }
        Goal limited = shortest == null ? null : brokenLimit(shortest);
        if (shortest != null && limited != null) {
            double most = sitingCase.question().limits().getOrDefault(limited, 0.0);
            String unit = limited.equals(Goal.SLOWEST) ? " h" : " km";
            return "Site " + place.id() + " is " + plain(shortest.value(limited), most) + unit
                    + " from its nearest center, and the limit on '" + limited + "' is " + plain(most) + unit
                    + ": raise the limit, or add a center";
        }
        if (nearest >= 0) {
            double distance = sitingCase.delivery(nearest, site).orElseThrow().distance();
            double reach = sitingCase.reach(nearest);
            return "Site " + place.id() + " is in reach of no center; "
                    + sitingCase.centers().get(nearest) + " is "
                    + plain(distance, reach) + " km away and reaches " + plain(reach, distance)
                    + " km: raise the max distance, or add a center";
        }
        return "Site " + place.id() + " has no link to a center that is not excluded: add a link, or allow a center";
    }

    private @Nullable Goal brokenLimit(Delivery delivery) {
        for (Goal measure : List.of(Goal.FARTHEST, Goal.SLOWEST)) {
            if (delivery.value(measure) > Checks.allowed(sitingCase.question(), measure)) {
                return measure;
            }
        }
        return null;
    }

    private boolean holdsDemand() {
        return IntStream.range(0, CapacityRows.COUNT).allMatch(row -> fits(demand(row), capacity(row)));
    }

    private static boolean fits(double demand, double capacity) {
        return demand <= capacity * (1 + 2 * CapacityRows.TOLERANCE);
    }

    private void checkCapacity(int row) {
        double demand = demand(row);
        double capacity = capacity(row);
        if (!fits(demand, capacity)) {

            boolean limited = crisp.maxOpen() < centers - crisp.count(Center.Status.EXCLUDED);
            String bound = crisp.maxOpen() < sitingCase.settings().maxOpen() ? "the limit on 'centers'" : "'open'";
            String message =
                    "Too little capacity: the sites' " + rows.demandName(row) + " is " + plain(demand, capacity)
                            + ", but the " + crisp.maxOpen() + " centers that may be open hold at most "
                            + plain(capacity, demand)
                            + rows.note() + ": add at least " + Checks.plainAtLeast(demand - capacity)
                            + (limited ? ", or raise " + bound : "");
            throw new Infeasibility(message, true, false);
        }
    }

    private double demand(int row) {
        double demand = 0;
        for (int site = 0; site < crisp.demands(); site++) {
            demand += crisp.quantity(site, row);
        }
        return demand;
    }

    /** That of the required centers and the largest of the others. */
    private double capacity(int row) {
        double capacity = 0;
        double[] optional = new double[centers];
        for (int center = 0; center < optional.length; center++) {
            capacity += crisp.isRequired(center) ? stated(center, row) : 0;
            optional[center] = crisp.isRequired(center) || crisp.isExcluded(center) ? 0 : stated(center, row);
        }
        Arrays.sort(optional);
        for (int rank = crisp.maxOpen() - crisp.count(Center.Status.REQUIRED); rank > 0; rank--) {
            capacity += optional[optional.length - rank];
        }
        return capacity;
    }

    private double stated(int center, int row) {
        Fuzzy capacity = sitingCase.centers().get(center).capacity().orElse(null);
        return capacity == null ? Double.POSITIVE_INFINITY : rows.capacity(capacity, row);
    }
}

package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.figures.Checks.plain;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.internal.siting.model.Places;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** The causes of infeasibility that show without a search, each told with its numbers and a mend. */
final class FeasibilityChecks {
    private static final int SITES_NAMED = 10;

    private final SitingCase sitingCase;
    private final Links.Source links;
    private final CrispCase crisp;
    private final Needs needs;
    private final CapacityRows rows;
    private final int centers;

    private FeasibilityChecks(SitingCase sitingCase, Links.Source links, CrispCase crisp) {
        this.sitingCase = sitingCase;
        this.links = links;
        this.crisp = crisp;
        needs = crisp.needs();
        rows = crisp.rooms().rows();
        centers = sitingCase.centers().size();
    }

    /** Throws {@link Infeasibility} for the first kind of cause found. */
    static void requireNone(SitingCase sitingCase, Links.Source links, CrispCase crisp) {
        FeasibilityChecks checks = new FeasibilityChecks(sitingCase, links, crisp);
        checks.checkGroups();
        checks.checkOpenCount();
        // A site's first demand is the one that may not go short, if any is.
        if (!crisp.mayGoShort(0)) {
            checks.checkSites();
            for (int row = CapacityRows.COUNT - 1; row >= 0; row--) {
                checks.checkCapacity(row);
            }
            checks.checkStock();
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
        int places = places(center -> 0).length + required;
        if (places < settings.minOpen()) {
            throw new Infeasibility("At least " + settings.minOpen() + " centers must be open, but only " + places
                    + " can be, since at most one of each group may: lower 'open', or add a place");
        }
        if (crisp.maxOpen() < crisp.minOpen()) {
            throw new Infeasibility("At least " + Math.max(Math.max(1, required), settings.minOpen())
                    + " centers must be open, which the limit on 'centers' does not allow: raise it, or lower 'open'");
        }
    }

    private void checkSites() {
        int[] servers = new int[centers + 1];
        List<String> causes = new ArrayList<>();
        int stranded = 0;
        CrispCase split = null;
        boolean mendedBySplit = true;
        for (int demand = 0; demand < crisp.demands(); demand += needs.demandsPerSite()) {
            if (!isServable(demand, servers)) {
                if (++stranded <= SITES_NAMED) {
                    causes.add(inScenario(needs.scenario(demand), whyStranded(demand)));
                }
                split = split != null
                        ? split
                        : new CrispCase(
                                sitingCase.withQuestion(sitingCase.question().delivery(DeliveryRule.SPLIT)), links);
                mendedBySplit &=
                        split.suppliers(split.needs().find(needs.scenario(demand), needs.site(demand)), servers) > 0;
            }
        }
        if (stranded > SITES_NAMED) {
            causes.add("... and " + (stranded - SITES_NAMED) + " more sites that no center can serve");
        }
        if (stranded > 0) {
            throw shortage(String.join("\n", causes), mendedBySplit && holdsDemand());
        }
    }

    /** Where the question lets sites go short, only its min-share keeps them from it. */
    private Infeasibility shortage(String message, boolean mendedBySplit) {
        Question question = sitingCase.question();
        if (!question.allowsShortage()) {
            return new Infeasibility(message, true, mendedBySplit);
        }
        String least = question.delivery().allowsShares()
                ? plain(question.minShare()) + " of its demand"
                : "all of its demand, since delivery is not split";
        return new Infeasibility(
                message + "\nUnder 'min-share' every site must get " + least + ": lower that to let sites go short",
                false,
                mendedBySplit);
    }

    private String inScenario(int scenario, String cause) {
        return sitingCase.scenarios().isEmpty()
                ? cause
                : "In " + sitingCase.scenarios().get(scenario) + ", " + Character.toLowerCase(cause.charAt(0))
                        + cause.substring(1);
    }

    private boolean isServable(int demand, int[] servers) {
        for (int index = crisp.suppliers(demand, servers) - 1; index >= 0; index--) {
            if (sitingCase.question().delivery().allowsShares() || crisp.fits(demand, servers[index])) {
                return true;
            }
        }
        return false;
    }

    private String whyStranded(int demand) {
        int scenario = needs.scenario(demand);
        int site = needs.site(demand);
        Site place = sitingCase.sites().get(site);
        int nearest = -1;
        int largest = -1;
        Delivery shortest = null;
        double leastBeyond = Double.POSITIVE_INFINITY;
        for (int center = 0; center < centers; center++) {
            Delivery delivery = sitingCase.delivery(scenario, center, site).orElse(null);
            if (delivery == null || crisp.isExcluded(center)) {
                continue;
            }
            double beyond = delivery.distance() - sitingCase.reach(center);
            nearest = beyond < leastBeyond || nearest < 0 ? center : nearest;
            leastBeyond = Math.min(leastBeyond, beyond);
            if (beyond <= 0 && brokenLimit(delivery) != null) {
                shortest = shortest == null || delivery.distance() < shortest.distance() ? delivery : shortest;
            } else if (beyond <= 0 && (largest < 0 || left(scenario, center, 1) > left(scenario, largest, 1))) {
                largest = center;
            }
        }
        if (largest >= 0 && !crisp.fits(demand, crisp.supplyOf(largest, scenario))) {
            Center center = sitingCase.centers().get(largest);
            return "Site " + place.id() + " needs " + plain(needs.ofSite(demand))
                    + ", which fits no center in reach; the largest, " + center.id() + ", holds "
                    + plain(center.capacity().orElseThrow().times(sitingCase.surviving(scenario, largest)))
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
            double distance =
                    sitingCase.delivery(scenario, nearest, site).orElseThrow().distance();
            double reach = sitingCase.reach(nearest);
            return "Site " + place.id() + " is in reach of no center; "
                    + sitingCase.centers().get(nearest) + " is "
                    + plain(distance, reach) + " km away and reaches " + plain(reach, distance)
                    + " km: raise the max distance, or add a center";
        }
        return "Site " + place.id() + " has no link to a center that is not excluded"
                + (sitingCase.scenarios().isEmpty() ? "" : " or destroyed") + ": add a link, or allow a center";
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
        return IntStream.range(0, CapacityRows.COUNT).allMatch(row -> shortestScenario(row) < 0);
    }

    private static boolean fits(double demand, double capacity) {
        return demand <= capacity * (1 + 2 * CapacityRows.TOLERANCE);
    }

    /** The scenario whose demand exceeds the capacity by most; or -1. */
    private int shortestScenario(int row) {
        int shortest = -1;
        double most = 0;
        for (int scenario = 0; scenario < crisp.scenarios(); scenario++) {
            double demand = demand(scenario, row);
            double capacity = capacity(scenario, row);
            if (!fits(demand, capacity) && demand - capacity > most) {
                shortest = scenario;
                most = demand - capacity;
            }
        }
        return shortest;
    }

    private void checkCapacity(int row) {
        int scenario = shortestScenario(row);
        if (scenario >= 0) {
            double demand = demand(scenario, row);
            double capacity = capacity(scenario, row);
            int places = places(center -> 0).length + crisp.count(Center.Status.REQUIRED);
            String bound = crisp.maxOpen() < sitingCase.settings().maxOpen() ? "the limit on 'centers'" : "'open'";
            String message = "Too little capacity: the sites' " + firm(rows.demandName(row)) + " is "
                    + plain(demand, capacity) + ", but the " + Math.min(places, crisp.maxOpen())
                    + " centers that may be open hold at most " + plain(capacity, demand) + rows.note()
                    + ": add at least " + Checks.plainAtLeast(demand - capacity)
                    + (crisp.maxOpen() < places ? ", or raise " + bound : "");
            throw shortage(inScenario(scenario, message), false);
        }
    }

    /** Without scenarios, the search says how near a plan comes to this limit, as for any other. */
    private void checkStock() {
        Question question = sitingCase.question();
        if (!question.holdsStock() || sitingCase.scenarios().isEmpty()) {
            return;
        }
        double stock = question.limits().getOrDefault(Goal.STOCK, Double.POSITIVE_INFINITY);
        int neediest = 0;
        for (int scenario = 1; scenario < crisp.scenarios(); scenario++) {
            neediest = demand(scenario, 0) > demand(neediest, 0) ? scenario : neediest;
        }
        double demand = demand(neediest, 0);
        if (!fits(demand, stock)) {
            String message = "The sites' " + firm("demand") + " is " + plain(demand, stock)
                    + ", but the limit on 'stock' is " + plain(stock, demand) + ": raise it to at least "
                    + Checks.plainAtLeast(demand);
            throw shortage(inScenario(neediest, message), false);
        }
    }

    private String firm(String demand) {
        return needs.demandsPerSite() > 1 ? "min-share of their " + demand : demand;
    }

    /** What may not go short. */
    private double demand(int scenario, int row) {
        double sum = 0;
        int end = needs.firstDemand(scenario + 1);
        for (int demand = needs.firstDemand(scenario); demand < end; demand += needs.demandsPerSite()) {
            sum += crisp.quantity(demand, row);
        }
        return sum;
    }

    /** That of the required centers and the largest of the other places. */
    private double capacity(int scenario, int row) {
        double capacity = 0;
        for (int center = 0; center < centers; center++) {
            capacity += crisp.isRequired(center) ? left(scenario, center, row) : 0;
        }
        double[] optional = places(center -> left(scenario, center, row));
        Arrays.sort(optional);
        for (int rank = Math.min(optional.length, crisp.maxOpen() - crisp.count(Center.Status.REQUIRED));
                rank > 0;
                rank--) {
            capacity += optional[optional.length - rank];
        }
        return capacity;
    }

    /** The size of each place that may open beside the required centers: for a group, that of its largest option. */
    private double[] places(IntToDoubleFunction size) {
        DoubleArrayList sizes = new DoubleArrayList();
        Map<Integer, Double> ofGroups = new HashMap<>();
        List<Integer> taken = new ArrayList<>();
        for (int center = 0; center < centers; center++) {
            int group = crisp.groupOf(center);
            if (crisp.isRequired(center)) {
                taken.add(group);
            } else if (!crisp.isExcluded(center) && group == Places.NO_GROUP) {
                sizes.add(size.applyAsDouble(center));
            } else if (!crisp.isExcluded(center)) {
                ofGroups.merge(group, size.applyAsDouble(center), Math::max);
            }
        }
        taken.forEach(ofGroups::remove);
        sizes.addAll(ofGroups.values());
        return sizes.toDoubleArray();
    }

    private double left(int scenario, int center, int row) {
        return crisp.rooms().left(scenario, center, row);
    }
}

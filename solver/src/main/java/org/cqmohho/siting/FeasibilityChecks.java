package org.cqmohho.siting;

import static org.cqmohho.siting.Checks.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;

/** The causes of infeasibility that show without a search, each told with its numbers and a mend. */
final class FeasibilityChecks {
    private static final int SITES_NAMED = 10;

    private final SitingCase sitingCase;
    private final CrispCase crisp;

    private FeasibilityChecks(SitingCase sitingCase, CrispCase crisp) {
        this.sitingCase = sitingCase;
        this.crisp = crisp;
    }

    /** Throws {@link InfeasibleCaseException} for the first kind of obstacle found. */
    static void requireNone(SitingCase sitingCase, CrispCase crisp) {
        FeasibilityChecks checks = new FeasibilityChecks(sitingCase, crisp);
        checks.checkOpenCount();
        checks.checkSites();
        for (int vertex = 2; vertex >= 0; vertex--) {
            checks.checkCapacity(vertex);
        }
    }

    private void checkOpenCount() {
        ModelSettings settings = sitingCase.settings();
        int required = crisp.count(Center.Status.REQUIRED);
        int usable = crisp.centers() - crisp.count(Center.Status.EXCLUDED);
        if (usable == 0) {
            throw new InfeasibleCaseException("All " + crisp.centers() + " centers are excluded: allow at least one");
        }
        if (settings.maxOpen() == 0) {
            throw new InfeasibleCaseException("At most 0 centers may be open, so no site can be served: raise 'open'");
        }
        if (required > settings.maxOpen()) {
            throw new InfeasibleCaseException(required + " centers are required, but at most " + settings.maxOpen()
                    + " may be open: raise 'open', or require fewer");
        }
        if (usable < settings.minOpen()) {
            String cause = usable < crisp.centers()
                    ? usable + " of the " + crisp.centers() + " are not excluded"
                    : usable + " exist";
            throw new InfeasibleCaseException("At least " + settings.minOpen() + " centers must be open, but only "
                    + cause + ": lower 'open', or allow more centers");
        }
    }

    private void checkSites() {
        int[] servers = new int[crisp.centers()];
        double[] farness = new double[servers.length];
        List<String> causes = new ArrayList<>();
        int stranded = 0;
        for (int site = 0; site < crisp.sites(); site++) {
            if (crisp.servers(site, servers, farness) == 0 && ++stranded <= SITES_NAMED) {
                causes.add(whyStranded(site));
            }
        }
        if (stranded > SITES_NAMED) {
            causes.add("... and " + (stranded - SITES_NAMED) + " more sites that no center can serve");
        }
        if (stranded > 0) {
            throw new InfeasibleCaseException(String.join("\n", causes), true, false);
        }
    }

    private String whyStranded(int site) {
        Site place = sitingCase.sites().get(site);
        int nearest = -1;
        int largest = -1;
        double leastBeyond = Double.POSITIVE_INFINITY;
        for (int center = 0; center < crisp.centers(); center++) {
            Delivery delivery = sitingCase.delivery(center, site).orElse(null);
            if (delivery == null || crisp.isExcluded(center)) {
                continue;
            }
            double beyond = delivery.distance() - sitingCase.reach(center);
            if (beyond < leastBeyond) {
                leastBeyond = beyond;
                nearest = center;
            }
            if (beyond <= 0 && (largest < 0 || crisp.capacity(center, 1) > crisp.capacity(largest, 1))) {
                largest = center;
            }
        }
        if (largest >= 0) {
            Center center = sitingCase.centers().get(largest);
            Fuzzy capacity = center.capacity().orElseThrow();
            return "Site " + place.id() + " needs " + plain(place.demand())
                    + ", which fits no center in reach; the largest, " + center.id() + ", holds " + plain(capacity)
                    + sitingCase.capacityRows().note() + ": raise a capacity, or split the site";
        }
        if (nearest >= 0) {
            double distance = sitingCase.delivery(nearest, site).orElseThrow().distance();
            return "Site " + place.id() + " is in reach of no center; "
                    + sitingCase.centers().get(nearest) + " is "
                    + plain(distance) + " km away and reaches " + plain(sitingCase.reach(nearest))
                    + " km: raise the max distance, or add a center";
        }
        return "Site " + place.id() + " has no link to a center that is not excluded: add a link, or allow a center";
    }

    /** Compares the demand with the required centers and the largest of the others. */
    private void checkCapacity(int vertex) {
        double demand = 0;
        for (int site = 0; site < crisp.sites(); site++) {
            demand += crisp.demand(site, vertex);
        }
        double capacity = 0;
        double[] optional = new double[crisp.centers()];
        for (int center = 0; center < optional.length; center++) {
            capacity += crisp.isRequired(center) ? stated(center, vertex) : 0;
            optional[center] = crisp.isRequired(center) || crisp.isExcluded(center) ? 0 : stated(center, vertex);
        }
        Arrays.sort(optional);
        for (int rank = crisp.maxOpen() - crisp.count(Center.Status.REQUIRED); rank > 0; rank--) {
            capacity += optional[optional.length - rank];
        }
        if (demand > capacity * (1 + 2 * CapacityRule.TOLERANCE)) {
            boolean limited = crisp.maxOpen() < crisp.centers() - crisp.count(Center.Status.EXCLUDED);
            throw new InfeasibleCaseException("Too little capacity: the sites' " + sitingCase.capacityRows().demandName(vertex) + " is "
                    + plain(demand) + ", but the " + crisp.maxOpen() + " centers that may be open hold at most "
                    + plain(capacity)
                    + sitingCase.capacityRows().note() + ": add at least " + Checks.plainAtLeast(demand - capacity) + (limited ? ", or raise 'open'" : ""), true, false);
        }
    }

    private double stated(int center, int vertex) {
        Fuzzy capacity = sitingCase.centers().get(center).capacity().orElse(null);
        return capacity == null
                ? Double.POSITIVE_INFINITY
                : sitingCase.capacityRows().capacity(capacity, vertex);
    }

}

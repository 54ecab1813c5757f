package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.model.CaseSource;

/** A case in crisp numbers, as the search reads it: with only the links that a feasible plan could use. */
final class CrispCase implements CaseSource {
    /** Just inside the model's tolerance, so that loads summed in another order still fit. */
    private static final double CAPACITY_FACTOR = 1 + 0.999 * CapacityRule.TOLERANCE;

    /** Where reach is limited, the blocks at its edge are partly empty. */
    private static final double SLOTS_PER_LINK = 1.4;

    private final SitingCase sitingCase;
    private final Reach reach;
    private final List<Center> centers;
    private final double[] demands;
    private final double[] capacities;
    private final boolean[] excluded;
    private final IntArrayList reaching = new IntArrayList();

    CrispCase(SitingCase sitingCase) {
        this.sitingCase = sitingCase;
        reach = new Reach(sitingCase, Double.POSITIVE_INFINITY);
        centers = sitingCase.centers();
        CapacityRows rule = sitingCase.capacityRows();
        demands = new double[3 * sitingCase.sites().size()];
        for (int at = 0; at < demands.length; at++) {
            demands[at] = rule.demand(sitingCase.sites().get(at / 3).demand(), at % 3);
        }
        capacities = new double[3 * centers.size()];
        excluded = new boolean[centers.size()];
        for (int at = 0; at < capacities.length; at++) {
            Optional<Fuzzy> capacity = centers.get(at / 3).capacity();
            capacities[at] = capacity.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : rule.capacity(capacity.get(), at % 3) * CAPACITY_FACTOR;
            excluded[at / 3] = centers.get(at / 3).status() == Center.Status.EXCLUDED;
        }
    }

    @Override
    public int centers() {
        return centers.size();
    }

    @Override
    public int sites() {
        return demands.length / 3;
    }

    @Override
    public double demand(int site, int vertex) {
        return demands[3 * site + vertex];
    }

    @Override
    public double capacity(int center, int vertex) {
        return capacities[3 * center + vertex];
    }

    @Override
    public double fixedCost(int center) {
        return centers.get(center).fixedCost().crisp(sitingCase.settings().gmirK());
    }

    @Override
    public boolean isRequired(int center) {
        return centers.get(center).status() == Center.Status.REQUIRED;
    }

    @Override
    public boolean isExcluded(int center) {
        return excluded[center];
    }

    @Override
    public int minOpen() {
        return Math.max(
                Math.max(1, count(Center.Status.REQUIRED)),
                sitingCase.settings().minOpen());
    }

    @Override
    public int maxOpen() {
        return Math.min(
                centers() - count(Center.Status.EXCLUDED), sitingCase.settings().maxOpen());
    }

    int count(Center.Status status) {
        int count = 0;
        for (Center center : centers) {
            count += center.status() == status ? 1 : 0;
        }
        return count;
    }

    @Override
    public int servers(int site, int[] servers, double[] farness) {
        reach.centersReaching(site, reaching);
        int count = 0;
        for (int index = 0; index < reaching.size(); index++) {
            int center = reaching.getInt(index);
            if (!excluded[center] && fits(site, center)) {
                farness[count] = reach.farness(center, site);
                servers[count++] = center;
            }
        }
        return count;
    }

    private boolean fits(int site, int center) {
        return demand(site, 0) <= capacity(center, 0)
                && demand(site, 1) <= capacity(center, 1)
                && demand(site, 2) <= capacity(center, 2);
    }

    @Override
    public void costs(int center, int site, double[] costs) {
        Delivery delivery = reach.delivery(center, site);
        costs[0] = delivery.cost(Objective.URGENCY);
        costs[1] = delivery.cost(Objective.ECONOMIC);
        costs[2] = delivery.cost(Objective.DISTANCE);
    }

    /** Estimates the slots of the usable links from an even sample of the sites, which takes a moment at any size. */
    double estimatedSlots() {
        int samples = Math.min(sites(), 64);
        int[] servers = new int[centers()];
        double[] farness = new double[centers()];
        double links = 0;
        for (int sample = 0; sample < samples; sample++) {
            links += servers((int) ((long) sample * sites() / samples), servers, farness);
        }
        return Math.min(SLOTS_PER_LINK * links * sites() / samples, (double) centers() * sites());
    }
}

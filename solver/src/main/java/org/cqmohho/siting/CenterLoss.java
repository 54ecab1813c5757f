package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.siting.Rehousing.Offer;
import org.cqmohho.siting.Rehousing.Orphan;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * What follows when one open center is lost. Its sites move to the other open centers as far as room and reach allow.
 * All other sites keep their centers, and the lost center's fixed cost stays spent.
 *
 * <p>Immutable and thread-safe. Making one allocates in proportion to the links of the lost center's sites.
 */
public final class CenterLoss {
    private final SitingCase sitingCase;
    private final CapacityRule rule;
    private final List<Depot> depots;
    private final Depot lost;
    private final Map<Objective, Double> added = new EnumMap<>(Objective.class);
    private final List<Integer> unserved = new ArrayList<>();
    private final boolean proved;
    private Fuzzy unservedDemand = Fuzzy.ZERO;

    /** Works out the loss of one of a feasible plan's depots. */
    public CenterLoss(SitingCase sitingCase, List<Depot> depots, Depot lost) {
        this.sitingCase = sitingCase;
        this.rule = sitingCase.settings().capacityRule();
        this.depots = depots;
        this.lost = lost;
        List<Orphan> orphans = lost.sites().stream()
                .map(this::orphan)
                .sorted(Comparator.comparingDouble(orphan -> -orphan.need()))
                .toList();
        Rehousing rehousing = new Rehousing(depots, orphans, rule);
        proved = rehousing.isProved();
        for (int next = 0; next < orphans.size(); next++) {
            settle(orphans.get(next), rehousing.choice(next));
        }
    }

    public Depot lost() {
        return lost;
    }

    /** Returns what the sites that moved add to an objective. */
    public double added(Objective objective) {
        return added.getOrDefault(objective, 0.0);
    }

    /** Returns the sites that found no center, the neediest first. */
    public List<Site> unserved() {
        return unserved.stream().map(sitingCase.sites()::get).toList();
    }

    public Fuzzy unservedDemand() {
        return unservedDemand;
    }

    /** Returns whether no other way of moving the sites leaves less need unserved. */
    public boolean isProved() {
        return proved;
    }

    /** Returns the cheapest closed candidate that could take all the unserved sites, if there are any. */
    public Optional<Center> standIn() {
        Center cheapest = null;
        double leastCost = Double.POSITIVE_INFINITY;
        boolean[] open = new boolean[sitingCase.centers().size()];
        depots.forEach(depot -> open[depot.index()] = true);
        for (int index = 0; index < open.length && !unserved.isEmpty(); index++) {
            double cost = open[index] ? Double.POSITIVE_INFINITY : costOfStandingIn(index);
            if (cost < leastCost) {
                cheapest = sitingCase.centers().get(index);
                leastCost = cost;
            }
        }
        return Optional.ofNullable(cheapest);
    }

    private double costOfStandingIn(int index) {
        Center center = sitingCase.centers().get(index);
        Depot standIn = new Depot(index, center, unserved, unservedDemand);
        if (center.status() == Center.Status.EXCLUDED || !standIn.holds(unservedDemand, rule)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = center.fixedCost().crisp(sitingCase.settings().gmirK());
        for (int site : unserved) {
            Optional<Delivery> delivery = inReach(index, site);
            if (delivery.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            cost += delivery.get().cost(Objective.ECONOMIC);
        }
        return cost;
    }

    private Orphan orphan(int index) {
        Site site = sitingCase.sites().get(index);
        List<Offer> offers = new ArrayList<>();
        for (int position = 0; position < depots.size(); position++) {
            Depot depot = depots.get(position);
            if (depot.index() != lost.index() && depot.holds(depot.load().plus(site.demand()), rule)) {
                Optional<Delivery> delivery = inReach(depot.index(), index);
                if (delivery.isPresent()) {
                    offers.add(new Offer(position, delivery.get()));
                }
            }
        }
        offers.sort(Comparator.comparingDouble(Offer::cost)
                .thenComparingDouble(offer -> offer.delivery().distance()));
        double need = site.urgency() * site.demand().crisp(sitingCase.settings().gmirK());
        return new Orphan(index, site.demand(), need, offers);
    }

    private Optional<Delivery> inReach(int center, int site) {
        return sitingCase.delivery(center, site).filter(delivery -> delivery.distance() <= sitingCase.reach(center));
    }

    private void settle(Orphan orphan, int choice) {
        if (choice == orphan.offers().size()) {
            unserved.add(orphan.site());
            unservedDemand = unservedDemand.plus(orphan.demand());
            return;
        }
        Delivery before = sitingCase.delivery(lost.index(), orphan.site()).orElseThrow();
        Delivery after = orphan.offers().get(choice).delivery();
        for (Objective objective : Objective.values()) {
            added.merge(objective, after.cost(objective) - before.cost(objective), Double::sum);
        }
    }
}

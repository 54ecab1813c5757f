package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Rehousing.Offer;
import org.cqmohho.siting.Rehousing.Orphan;

/**
 * What follows when one open center is lost. Its deliveries move to the other open centers as far as room, reach and
 * the question's rule of delivery allow. All others stay as they are, and the lost center's fixed cost stays spent. A
 * limit on {@link Goal#FARTHEST} or {@link Goal#SLOWEST} counts as reach, and one on a sum is set aside.
 *
 * <p>Immutable and thread-safe. Making one allocates in proportion to the links of the lost center's sites.
 */
public final class CenterLoss {
    private final Stress stress;
    private final SitingCase sitingCase;
    private final int gmirK;
    private final Depot lost;
    private final Map<Goal, Double> added = new HashMap<>();
    private final List<Plan.Share> unserved = new ArrayList<>();
    private final boolean proved;
    private Fuzzy unservedDemand = Fuzzy.ZERO;

    CenterLoss(Stress stress, Depot lost) {
        this.stress = stress;
        this.lost = lost;
        sitingCase = stress.sitingCase;
        gmirK = sitingCase.settings().gmirK();
        List<Orphan> orphans = lost.deliveries().stream()
                .map(this::orphan)
                .sorted(Comparator.comparingDouble(orphan -> -orphan.need()))
                .toList();
        proved = isSplit() ? shareOut(orphans) : moveWhole(orphans);
    }

    /** Returns the center that is lost. */
    public Depot lost() {
        return lost;
    }

    /**
     * Returns by how much one of the {@link Question#measures()} grows. Sites that cannot move add only to
     * {@link Goal#UNCOVERED} and {@link Goal#UNMET}, and lower nothing.
     *
     * @throws IllegalArgumentException for any other measure
     */
    public double added(Goal measure) {
        if (!sitingCase.question().measures().contains(measure)) {
            throw new IllegalArgumentException(
                    "The question measures " + sitingCase.question().measures() + ", not " + measure);
        }
        return added.getOrDefault(measure, 0.0);
    }

    /** Returns the sites for which some of what was lost finds no center, the neediest first. */
    public List<Site> unserved() {
        return unserved.stream()
                .map(part -> sitingCase.sites().get(part.site()))
                .toList();
    }

    /** Returns the demand that finds no center. */
    public Fuzzy unservedDemand() {
        return unservedDemand;
    }

    /** Returns whether no other way of moving the sites leaves less need unserved, need being demand times urgency. */
    public boolean isProved() {
        return proved;
    }

    /** Returns the cheapest closed candidate that could take all that is unserved, if anything is. */
    public Optional<Center> standIn() {
        if (unserved.isEmpty()) {
            return Optional.empty();
        }
        Center cheapest = null;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int index : sitingCase.centersReaching(unserved.get(0).site())) {
            double cost = stress.plan.isOpen(index) ? Double.POSITIVE_INFINITY : costOfStandingIn(index);
            if (cost < leastCost) {
                cheapest = sitingCase.centers().get(index);
                leastCost = cost;
            }
        }
        return Optional.ofNullable(cheapest);
    }

    private double costOfStandingIn(int index) {
        if (sitingCase.overflow(index, unservedDemand) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = Goal.ECONOMIC.ofOpening(sitingCase.centers().get(index), gmirK);
        for (Plan.Share part : unserved) {
            Delivery delivery = stress.usable(index, part.site()).orElse(null);
            if (delivery == null || delivery.distance() > farthestAllowed(part.site())) {
                return Double.POSITIVE_INFINITY;
            }
            cost += part.share() * delivery.value(Goal.ECONOMIC);
        }
        return cost;
    }

    private Orphan orphan(Plan.Share sent) {
        Site site = sitingCase.sites().get(sent.site());
        Fuzzy demand = site.demand().times(sent.share());
        double farthest = farthestAllowed(sent.site());
        List<Offer> offers = new ArrayList<>();
        for (int center : stress.openReaching(sent.site())) {
            int position = stress.positionOf(center);
            if (center != lost.index() && hasRoom(stress.depots().get(position), demand)) {
                stress.usable(center, sent.site())
                        .filter(delivery -> delivery.distance() <= farthest)
                        .ifPresent(delivery -> offers.add(new Offer(position, delivery)));
            }
        }
        offers.sort(Comparator.comparingDouble(Offer::cost)
                .thenComparingDouble(offer -> offer.delivery().distance()));
        return new Orphan(sent, demand, site.urgency() * demand.crisp(gmirK), offers);
    }

    private boolean hasRoom(Depot depot, Fuzzy demand) {
        double fitting = sitingCase.capacityRows().fitting(demand, depot.load(), depot.center());
        return isSplit() ? fitting > 0 : fitting == 1;
    }

    /** Under nearest delivery, the km to the nearest depot that is left; otherwise infinite. */
    private double farthestAllowed(int site) {
        double least = Double.POSITIVE_INFINITY;
        if (sitingCase.question().delivery() == DeliveryRule.NEAREST) {
            for (int center : stress.openReaching(site)) {
                if (center != lost.index()) {
                    least = Math.min(
                            least,
                            sitingCase.delivery(center, site).orElseThrow().distance());
                }
            }
        }
        return least * (1 + CapacityRule.TOLERANCE);
    }

    private boolean moveWhole(List<Orphan> orphans) {
        Rehousing rehousing = new Rehousing(sitingCase, stress.depots(), orphans);
        for (int next = 0; next < orphans.size(); next++) {
            Orphan orphan = orphans.get(next);
            int choice = rehousing.choice(next);
            if (choice == orphan.offers().size()) {
                abandon(orphan, 1);
            } else {
                move(orphan, orphan.offers().get(choice), 1);
            }
        }
        return rehousing.isProved();
    }

    /** Fills each orphan's cheapest offers in turn: the most urgent first, and then those with the least choice. */
    private boolean shareOut(List<Orphan> orphans) {
        Fuzzy[] loads = stress.depots().stream().map(Depot::load).toArray(Fuzzy[]::new);
        List<Orphan> inTurn = new ArrayList<>(orphans);
        inTurn.sort(
                Comparator.comparingDouble((Orphan orphan) -> -siteOf(orphan).urgency())
                        .thenComparingInt(orphan -> orphan.offers().size()));
        Map<Orphan, Double> left = new HashMap<>();
        for (Orphan orphan : inTurn) {
            double rest = 1;
            for (Offer offer : orphan.offers()) {
                Center center = stress.depots().get(offer.depot()).center();
                double taken = rest
                        * sitingCase.capacityRows().fitting(orphan.demand().times(rest), loads[offer.depot()], center);
                if (taken > 0) {
                    loads[offer.depot()] =
                            loads[offer.depot()].plus(orphan.demand().times(taken));
                    move(orphan, offer, taken);
                    rest -= taken;
                }
            }
            left.put(orphan, rest);
        }
        boolean unavoidable = true;
        for (Orphan orphan : orphans) {
            double rest = left.getOrDefault(orphan, 0.0);
            if (rest > 0) {
                abandon(orphan, rest);
                unavoidable &= orphan.offers().isEmpty() || orphans.size() == 1;
            }
        }
        return unavoidable;
    }

    private void move(Orphan orphan, Offer offer, double part) {
        for (Goal measure : sitingCase.question().measures()) {
            double after = offer.delivery().value(measure);
            if (measure.isSum()) {
                added.merge(measure, part * orphan.sent().share() * (after - before(orphan, measure)), Double::sum);
            } else {
                added.merge(measure, Math.max(0, after - stress.assessment().value(measure)), Math::max);
            }
        }
    }

    private void abandon(Orphan orphan, double part) {
        double share = part * orphan.sent().share();
        unserved.add(new Plan.Share(orphan.sent().site(), lost.index(), share));
        unservedDemand = unservedDemand.plus(orphan.demand().times(part));
        for (Goal measure : List.of(Goal.UNCOVERED, Goal.UNMET)) {
            added.merge(
                    measure,
                    share * (measure.ofUnserved(siteOf(orphan), gmirK) - before(orphan, measure)),
                    Double::sum);
        }
    }

    private double before(Orphan orphan, Goal measure) {
        return sitingCase
                .delivery(lost.index(), orphan.sent().site())
                .orElseThrow()
                .value(measure);
    }

    private Site siteOf(Orphan orphan) {
        return sitingCase.sites().get(orphan.sent().site());
    }

    private boolean isSplit() {
        return sitingCase.question().delivery() == DeliveryRule.SPLIT;
    }
}

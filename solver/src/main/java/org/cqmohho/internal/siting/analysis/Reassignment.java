package org.cqmohho.internal.siting.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.compile.ListedModel;
import org.cqmohho.internal.siting.figures.Goals;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Moves the displaced sites of a lost center into the room that the other open centers have left: first so that the
 * least need goes unserved, need being demand times urgency, and then at the least urgency cost. Immutable.
 */
final class Reassignment implements Aftermath {
    /** All the need counts this many times all the cost, so that one search puts need first. */
    private static final double NEED_FIRST = 1e6;

    /** A delivery that has lost its center, and the open centers that may take it over. */
    private record Displaced(Plan.Share sent, double need, Map<Integer, Delivery> offers) {
        double dearest() {
            return offers.values().stream()
                            .mapToDouble(offer -> offer.value(Goal.URGENCY))
                            .max()
                            .orElse(0)
                    * sent.share();
        }
    }

    private final StressedPlan stressed;
    private final SitingCase sitingCase;
    private final int lost;
    private final Map<Goal, Double> added = new HashMap<>();
    private final List<Plan.Share> unserved = new ArrayList<>();
    private final List<Plan.Share> moved = new ArrayList<>();
    private final boolean proved;
    private Fuzzy unservedDemand = Fuzzy.ZERO;

    /** Solves at once. */
    Reassignment(StressedPlan stressed, Depot depot) {
        this.stressed = stressed;
        sitingCase = stressed.sitingCase;
        lost = depot.index();
        List<Displaced> movable = new ArrayList<>();
        for (Plan.Share sent : depot.deliveries()) {
            Displaced displaced = displaced(sent);
            if (displaced.offers().isEmpty()) {
                abandon(sent, 1);
            } else {
                movable.add(displaced);
            }
        }
        proved = movable.isEmpty() || reassign(movable);
        unserved.sort(Comparator.comparingDouble(part -> -need(part)));
    }

    @Override
    public Plan plan() {
        Map<List<Integer>, Double> shares = new HashMap<>();
        Stream.concat(stressed.plan.deliveries().stream().filter(sent -> sent.center() != lost), moved.stream())
                .forEach(sent -> shares.merge(List.of(sent.site(), sent.center()), sent.share(), Double::sum));
        List<Plan.Share> deliveries = new ArrayList<>();
        shares.forEach((pair, share) -> deliveries.add(new Plan.Share(pair.get(0), pair.get(1), Math.min(1, share))));
        int[] open = Arrays.stream(stressed.plan.open())
                .filter(center -> center != lost)
                .toArray();
        return Plan.ofDeliveries(open, sitingCase.sites().size(), deliveries);
    }

    @Override
    public double added(Goal measure) {
        return Goals.isCoverage(measure)
                ? sitingCase.assess(plan()).value(measure)
                        - stressed.assessment().value(measure)
                : added.getOrDefault(measure, 0.0);
    }

    @Override
    public List<Integer> unserved() {
        return unserved.stream().map(Plan.Share::site).toList();
    }

    @Override
    public Fuzzy unservedDemand() {
        return unservedDemand;
    }

    @Override
    public boolean isProved() {
        return proved;
    }

    @Override
    public Optional<Center> replacement() {
        int[] candidates = unserved.isEmpty()
                ? new int[0]
                : sitingCase.centersReaching(unserved.get(0).site());
        Center cheapest = null;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int center : candidates) {
            double cost = stressed.mayAlsoOpen(center) ? costOfReplacing(center) : Double.POSITIVE_INFINITY;
            if (cost < leastCost) {
                cheapest = sitingCase.centers().get(center);
                leastCost = cost;
            }
        }
        return Optional.ofNullable(cheapest);
    }

    private double costOfReplacing(int center) {
        if (sitingCase.overflow(center, unservedDemand) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = Goal.ECONOMIC.ofOpening(sitingCase.centers().get(center), stressed.gmirK());
        for (Plan.Share part : unserved) {
            Delivery delivery = stressed.usable(center, part.site()).orElse(null);
            if (delivery == null || delivery.distance() > stressed.farthestAllowed(part.site(), lost)) {
                return Double.POSITIVE_INFINITY;
            }
            cost += part.share() * delivery.value(Goal.ECONOMIC);
        }
        return cost;
    }

    private Displaced displaced(Plan.Share sent) {
        double farthest = stressed.farthestAllowed(sent.site(), lost);
        Map<Integer, Delivery> offers = new TreeMap<>();
        for (int center : stressed.openReaching(sent.site())) {
            stressed.usable(center, sent.site())
                    .filter(delivery -> center != lost && delivery.distance() <= farthest)
                    .ifPresent(delivery -> offers.put(center, delivery));
        }
        return new Displaced(sent, need(sent), offers);
    }

    /** Asks the search, applies its plan, and returns whether that is proved to leave the least need. */
    private boolean reassign(List<Displaced> movable) {
        int[] centers = movable.stream()
                .flatMap(each -> each.offers().keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        double allNeed = movable.stream().mapToDouble(Displaced::need).sum();
        double allCost = movable.stream().mapToDouble(Displaced::dearest).sum();
        double unit = allCost > 0 ? allCost : 1;
        double perNeed = allNeed > 0 ? NEED_FIRST * unit / allNeed : 0;
        ListedModel model = new ListedModel(true, 0);
        for (int center : centers) {
            model.addCenter(true, 0).addSupply(stressed.room(center));
        }
        for (Displaced each : movable) {
            int demand = model.addDemand(
                    stressed.quantities(each.sent().site(), each.sent().share()));
            each.offers()
                    .forEach((center, offer) -> model.addLink(
                            Arrays.binarySearch(centers, center),
                            demand,
                            each.sent().share() * offer.value(Goal.URGENCY),
                            offer.distance()));
            // A site without need is still better served than not.
            model.addLink(
                    ListedModel.SHORTAGE, demand, perNeed * each.need() + each.dearest() + unit / movable.size(), 0);
        }

        ListedModel.Answer answer = model.solve(stressed.ruleAmongAllowed());
        double needLeft = 0;
        for (ListedModel.Part part : answer.parts()) {
            Displaced each = movable.get(part.demand());
            if (part.supply() == ListedModel.SHORTAGE) {
                abandon(each.sent(), part.share());
                needLeft += part.share() * each.need();
            } else {
                moved.add(new Plan.Share(
                        each.sent().site(),
                        centers[part.supply()],
                        part.share() * each.sent().share()));
                move(each.sent(), Objects.requireNonNull(each.offers().get(centers[part.supply()])), part.share());
            }
        }
        return needLeft == 0 || answer.value() - answer.bound() <= 2 * unit;
    }

    private void move(Plan.Share sent, Delivery to, double part) {
        for (Goal measure : sitingCase.question().measures()) {
            double after = to.value(measure);
            if (measure.isSum()) {
                added.merge(measure, part * sent.share() * (after - before(sent, measure)), Double::sum);
            } else {
                added.merge(measure, Math.max(0, after - stressed.assessment().value(measure)), Math::max);
            }
        }
    }

    private void abandon(Plan.Share sent, double part) {
        Site site = sitingCase.sites().get(sent.site());
        double share = part * sent.share();
        unserved.add(new Plan.Share(sent.site(), lost, share));
        unservedDemand = unservedDemand.plus(site.demand().times(share));
        for (Goal measure : sitingCase.question().measures()) {
            if (Stream.of(Goal.UNCOVERED, Goal.UNMET, Goal.MOVED)
                    .anyMatch(counted -> Goals.isBasedOn(measure, counted))) {
                double after = sitingCase.ofUnserved(0, sent.site(), measure);
                added.merge(measure, share * (after - before(sent, measure)), Double::sum);
            }
        }
    }

    private double before(Plan.Share sent, Goal measure) {
        return sitingCase.delivery(lost, sent.site()).orElseThrow().value(measure);
    }

    private double need(Plan.Share sent) {
        return sent.share() * Goal.UNMET.ofUnserved(sitingCase.sites().get(sent.site()), stressed.gmirK());
    }
}

package org.cqmohho.siting;

import static org.cqmohho.internal.siting.figures.CapacityRows.TOLERANCE;
import static org.cqmohho.internal.siting.figures.Checks.plain;
import static org.cqmohho.siting.Assessment.FUZZY_GOALS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.ScenarioLinks;
import org.cqmohho.siting.Violation.Kind;

/** What one scenario's deliveries and shortages add to an {@link Assessment}, which alone changes it, while it is made. */
final class ScenarioOutcome {
    private final SitingCase sitingCase;
    private final int scenario;
    private final Plan plan;
    private final List<Goal> measures;
    private final double[] values;
    private final Fuzzy[] fuzzyCosts = {Fuzzy.ZERO, Fuzzy.ZERO, Fuzzy.ZERO};
    private final Fuzzy[] loads;

    /** By a site's rank among the struck ones. */
    private final double[] received;

    private final List<Violation> violations = new ArrayList<>();

    ScenarioOutcome(SitingCase sitingCase, int scenario, Plan plan, List<Goal> measures) {
        this.sitingCase = sitingCase;
        this.scenario = scenario;
        this.plan = plan;
        this.measures = measures;
        values = new double[measures.size()];
        loads = new Fuzzy[sitingCase.centers().size()];
        Arrays.fill(loads, Fuzzy.ZERO);
        int[] sites = sitingCase.sitesIn(scenario);
        received = new double[sites.length];
        List<Plan.Share> deliveries = plan.deliveries(scenario);
        int next = 0;
        for (int rank = 0; rank < sites.length; rank++) {
            for (; next < deliveries.size() && deliveries.get(next).site() <= sites[rank]; next++) {
                addDelivery(deliveries.get(next));
            }
            addShortage(sites[rank], received[rank]);
        }
        deliveries.subList(next, deliveries.size()).forEach(this::addDelivery);
    }

    double value(int measure) {
        return values[measure];
    }

    Fuzzy fuzzyValue(Goal goal) {
        return fuzzyCosts[FUZZY_GOALS.indexOf(goal)];
    }

    Fuzzy load(int center) {
        return loads[center];
    }

    double received(int site) {
        int rank = sitingCase.scenario(scenario).rankOf(site);
        return rank < 0 ? 1 : received[rank];
    }

    List<Violation> violations() {
        return violations;
    }

    /** The least stock of which enough survives. A destroyed center has no links, and is faulted for that. */
    double stockNeeded(int center) {
        double surviving = sitingCase.surviving(scenario, center);
        return surviving == 0 ? 0 : loads[center].crisp(sitingCase.settings().gmirK()) / surviving;
    }

    private Violation report(Kind kind, int center, int site, double amount, String message) {
        Violation broken = new Violation(
                kind, center, site, amount, sitingCase.scenario(scenario).prefix() + message);
        violations.add(broken);
        return broken;
    }

    private void addDelivery(Plan.Share sent) {
        int site = sent.site();
        int center = sent.center();
        Site to = sitingCase.sites().get(site);
        Center from = sitingCase.centers().get(center);
        int rank = sitingCase.scenario(scenario).rankOf(site);
        if (rank < 0) {
            report(Kind.SHARE, center, site, sent.share(), from + " serves " + to + ", which is not struck");
            return;
        }
        loads[center] = loads[center].plus(sitingCase.demand(scenario, site).times(sent.share()));
        received[rank] += sent.share();
        if (!plan.isOpen(center)) {
            report(Kind.CLOSED_CENTER, center, site, 0, from + " serves " + to + " but is closed");
        }
        if (sent.share() < 1 && !sitingCase.question().delivery().allowsShares()) {
            String message =
                    from + " sends " + to + " a share of " + plain(sent.share()) + ", but delivery is not split";
            report(Kind.SHARE, center, site, sent.share(), message);
        }
        Delivery delivery = sitingCase.delivery(scenario, center, site).orElse(null);
        if (delivery == null) {
            String cause = sitingCase.surviving(scenario, center) == 0 ? " is destroyed, so it" : "";
            report(Kind.NO_LINK, center, site, 0, from + cause + " has no link to " + to);
            return;
        }
        double reach = sitingCase.reach(center);
        if (delivery.distance() > reach) {
            String message = to + " is " + plain(delivery.distance(), reach) + " km from " + from + ", which reaches "
                    + plain(reach, delivery.distance()) + " km";
            report(Kind.OUT_OF_REACH, center, site, delivery.distance() - reach, message);
        }
        addTerms(delivery, sent.share());
    }

    private void addTerms(Delivery delivery, double share) {
        for (int index = 0; index < values.length; index++) {
            double term = delivery.value(measures.get(index));
            values[index] = measures.get(index).isSum() ? values[index] + share * term : Math.max(values[index], term);
        }
        for (int index = 0; index < fuzzyCosts.length; index++) {
            fuzzyCosts[index] = fuzzyCosts[index].plus(
                    delivery.fuzzyValue(FUZZY_GOALS.get(index)).times(share));
        }
    }

    private void addShortage(int site, double share) {
        Site to = sitingCase.sites().get(site);
        double missing = 1 - share;
        if (missing < -TOLERANCE) {
            report(
                    Kind.SHARE,
                    -1,
                    site,
                    -missing,
                    "the shares of " + to + " add up to " + plain(share, 1) + ", more than 1");
        }
        if (missing <= TOLERANCE) {
            return;
        }
        for (int index = 0; index < values.length; index++) {
            values[index] += missing * sitingCase.ofUnserved(scenario, site, measures.get(index));
        }
        double least = sitingCase.question().minShare();
        if (!sitingCase.question().allowsShortage()) {
            String message = share == 0
                    ? "no center serves " + to
                    : "the shares of " + to + " add up to " + plain(share, 1) + ", less than 1";
            report(Kind.UNSERVED, -1, site, 0, message);
        } else if (share < least - TOLERANCE) {
            String message = to + " gets " + plain(share, least) + " of its demand, less than the min-share of "
                    + plain(least, share);
            report(Kind.MIN_SHARE, -1, site, least - share, message);
        }
    }

    /** Also adds what it finds to {@code all}. */
    void checkNearest(ScenarioLinks nearby, List<Violation> all) {
        IntArrayList rivals = new IntArrayList();
        for (Plan.Share sent : plan.deliveries(scenario)) {
            Delivery delivery =
                    sitingCase.delivery(scenario, sent.center(), sent.site()).orElse(null);
            if (delivery != null) {
                nearby.centersReaching(sent.site(), rivals);
                checkNearest(sent, delivery.distance(), rivals.toIntArray(), all);
            }
        }
    }

    private void checkNearest(Plan.Share sent, double distance, int[] rivals, List<Violation> all) {
        int center = sent.center();
        int site = sent.site();
        int nearest = center;
        double least = distance;
        for (int other : rivals) {
            if (plan.isOpen(other) && sitingCase.centers().get(other).status() != Center.Status.EXCLUDED) {
                double km =
                        sitingCase.delivery(scenario, other, site).orElseThrow().distance();
                nearest = km < least ? other : nearest;
                least = Math.min(least, km);
            }
        }
        if (distance > least * (1 + TOLERANCE)) {
            String message = sitingCase.sites().get(site) + " goes " + plain(distance, least) + " km to "
                    + sitingCase.centers().get(center) + ", but "
                    + sitingCase.centers().get(nearest) + " is open and "
                    + plain(least, distance) + " km away";
            all.add(report(Kind.NOT_NEAREST, center, site, distance - least, message));
        }
    }

    /** Holds a center's load to what survives of its capacity and stock, and also adds what it finds to {@code all}. */
    void checkLoad(int index, List<Violation> all) {
        if (loads[index].high() == 0) {
            return;
        }
        Center center = sitingCase.centers().get(index);
        double surviving = sitingCase.surviving(scenario, index);
        if (plan.hasStock() && stockNeeded(index) > plan.stock(index) * (1 + TOLERANCE)) {
            double sent = loads[index].crisp(sitingCase.settings().gmirK());
            double left = surviving * plan.stock(index);
            String message =
                    center + " must send " + plain(sent, left) + ", and has " + plain(left, sent) + " in stock";
            all.add(report(Kind.STOCK, index, -1, sent - left, message));
        }
        if (sitingCase.question().holdsStock() || center.capacity().isEmpty()) {
            return;
        }
        Fuzzy capacity = center.capacity().get().times(surviving);
        double overflow = sitingCase.capacityRows().overflow(loads[index], capacity);
        if (overflow > 0) {
            String message = center + " overflows by " + plain(overflow) + ": it must send " + plain(loads[index])
                    + " and holds " + plain(capacity)
                    + (sitingCase.question().credibility().isPresent()
                            ? sitingCase.capacityRows().note()
                            : "");
            all.add(report(Kind.OVER_CAPACITY, index, -1, overflow, message));
        }
    }
}

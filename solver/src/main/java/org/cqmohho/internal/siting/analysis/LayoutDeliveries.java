package org.cqmohho.internal.siting.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.Goals;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * Finds a layout's best deliveries: the search is asked about a case in which just its centers are required. It is first
 * held to all the question's rules. Failing that, sites may go short, and limits on sums are set aside.
 */
public final class LayoutDeliveries {
    /** From so many pairs of an open center and a struck site on, holding the shortage to its least takes seconds. */
    private static final long MANY_PAIRS = 40_000;

    /** A shortage of all that is needed then counts this many times what the deliveries cost. */
    private static final double SHORTAGE_FIRST = 1e6;

    /** The sums that grow with what is sent, and to which a shortage adds nothing. */
    private static final List<Goal> COSTS = List.of(Goal.URGENCY, Goal.ECONOMIC, Goal.TRAVEL);

    private final Inquiry inquiry;
    private final SitingCase sitingCase;
    private final Layout layout;
    private final Links links;

    /** Refuses a layout that does not suit the case, with {@link IllegalArgumentException}. */
    public LayoutDeliveries(Inquiry inquiry, SitingCase sitingCase, Layout layout) {
        int centers = sitingCase.centers().size();
        if (Arrays.stream(layout.open()).anyMatch(center -> center >= centers)) {
            throw new IllegalArgumentException("The layout is for another case: this one has " + centers + " centers");
        }
        if (layout.hasStock() && !sitingCase.question().holdsStock()) {
            throw new IllegalArgumentException("The layout gives stock, but the question holds none:"
                    + " add a limit on 'stock', such as the layout's total");
        }
        this.inquiry = inquiry;
        this.sitingCase = sitingCase;
        this.layout = layout;
        links = inquiry.links.of(sitingCase, Double.POSITIVE_INFINITY);
    }

    public BestDeliveries find() {
        return find(List.of());
    }

    /** Starts from these plans. */
    BestDeliveries find(List<Plan> starts) {
        boolean anyCenter = Arrays.stream(layout.open()).anyMatch(this::isUsable);
        boolean anySite = IntStream.range(0, sitingCase.scenarioCount())
                .anyMatch(scenario -> sitingCase.sitesIn(scenario).length > 0);
        if (!anyCenter || !anySite) {
            return withDeliveries(null, true);
        }
        SitingCase fixed = sitingCase
                .withCenters(fixedCenters())
                .withSettings(
                        sitingCase.settings().withOpen(1, sitingCase.centers().size()));
        Question strict = strictQuestion();
        Question loose = Questions.naming(
                        Questions.withoutLimits(
                                strict, limited -> limited.isSum() && !Goals.isBasedOn(limited, Goal.STOCK)),
                        Goal.UNMET)
                .minShare(0);
        return solve(fixed.withQuestion(strict), starts)
                .or(() -> solve(fixed.withQuestion(loose), starts))
                .map(answer -> withDeliveries(answer.plan(), answer.isProved()))
                .orElseGet(() -> withDeliveries(null, false));
    }

    /** An excluded center has no links, open or not. */
    private boolean isUsable(int center) {
        return layout.isOpen(center) && sitingCase.centers().get(center).status() != Center.Status.EXCLUDED;
    }

    /** Each has a group of its own, since a layout may open two of one. */
    private List<Center> fixedCenters() {
        List<Center> centers = new ArrayList<>();
        for (Center center : sitingCase.centers()) {
            int index = centers.size();
            Center fixed = center.withStatus(isUsable(index) ? Center.Status.REQUIRED : Center.Status.EXCLUDED);
            fixed = center.group().isPresent() ? fixed.withGroup(center.id()) : fixed;
            centers.add(layout.hasStock() ? fixed.withCapacity(Fuzzy.of(layout.stock(index))) : fixed);
        }
        return centers;
    }

    /** The search does not count a stock that is given, so its cost comes off the limits. */
    private Question strictQuestion() {
        Question asked = Questions.withoutLimits(sitingCase.question(), this::isSettled);
        Question strict = asked;
        for (Goal limited : asked.limits().keySet()) {
            double ofStock = Arrays.stream(layout.open())
                    .mapToDouble(center -> layout.stock(center)
                            * limited.ofStock(sitingCase.centers().get(center)))
                    .sum();
            strict = strict.limit(limited, Math.max(0, asked.limits().getOrDefault(limited, 0.0) - ofStock));
        }
        return strict;
    }

    /** Whether the layout alone gives a measure its value. */
    private boolean isSettled(Goal measure) {
        return Goals.isOfOpenSet(measure, links) || (layout.hasStock() && Goals.isBasedOn(measure, Goal.STOCK));
    }

    private Optional<Inquiry.Answer> solve(SitingCase fixed, List<Plan> starts) {
        Inquiry.Subject subject = new Inquiry.Subject(fixed, layout.hasStock(), Inquiry.Effort.DELIVERIES);
        List<Goal> order = order(fixed.question());
        if (!suitsPricing(fixed.question(), order)) {
            return inquiry.inOrder(subject, order, starts);
        }
        return inquiry.pricingShortage(subject, Goal.UNMET, 0)
                .flatMap(least -> cheapestByPrice(subject, order.get(1), least))
                .or(() -> inquiry.inOrder(subject, order, starts));
    }

    /** Whether it is many flows, each for itself, that are to leave least unmet and then cost least. */
    private boolean suitsPricing(Question asked, List<Goal> order) {
        long struck = IntStream.range(0, sitingCase.scenarioCount())
                .mapToLong(scenario -> sitingCase.sitesIn(scenario).length)
                .sum();
        return sitingCase.scenarioCount() > 1
                && struck * layout.open().length >= MANY_PAIRS
                && asked.delivery().allowsShares()
                && (layout.hasStock() || !asked.holdsStock())
                && order.size() == 2
                && order.get(0).equals(Goal.UNMET)
                && COSTS.contains(order.get(1))
                && asked.limits().keySet().stream()
                        .noneMatch(limited -> limited.base().equals(order.get(1)));
    }

    /** Empty if the price proves too low. The shortage drowns the cost in the bound, so that there is no proof. */
    private Optional<Inquiry.Answer> cheapestByPrice(Inquiry.Subject subject, Goal cost, Inquiry.Answer least) {
        SitingCase fixed = subject.sitingCase();
        double need = withDeliveries(null, false).assessment().value(Goal.UNMET);
        double price = SHORTAGE_FIRST * fixed.assess(least.plan()).value(cost) / need;
        if (!(price > 0 && Double.isFinite(price))) {
            return Optional.empty();
        }
        return inquiry.pricingShortage(subject, cost, price)
                .filter(found -> fixed.assess(found.plan()).value(Goal.UNMET) <= least.value() + need / SHORTAGE_FIRST)
                .map(found -> new Inquiry.Answer(found.plan(), found.value(), false));
    }

    /** Unless they share a stock that is still to be chosen, what is best for a sum is best in each scenario, the worst too. */
    private List<Goal> order(Question asked) {
        boolean independent = layout.hasStock() || !asked.holdsStock();
        List<Goal> goals = asked.goals().stream()
                .filter(goal -> !isSettled(goal))
                .map(goal -> independent ? goal.base() : goal)
                .toList();
        Set<Goal> order = new LinkedHashSet<>();
        goals.stream().filter(goal -> Goals.isBasedOn(goal, Goal.UNMET)).forEach(order::add);
        order.addAll(asked.allowsShortage() ? List.of(Goal.UNMET) : List.of());
        order.addAll(goals);
        return order.isEmpty() ? List.of(Goal.URGENCY) : List.copyOf(order);
    }

    /** The layout with the deliveries of a plan, or with none. */
    private BestDeliveries withDeliveries(@Nullable Plan found, boolean isProved) {
        List<List<Plan.Share>> deliveries =
                found == null ? Collections.nCopies(sitingCase.scenarioCount(), List.of()) : Plans.deliveriesOf(found);
        int[] open = layout.open();
        Plan plan = Plan.ofScenarios(open, sitingCase.sites().size(), deliveries);
        if (sitingCase.question().holdsStock()) {
            plan = plan.withStocks(Arrays.stream(open)
                    .mapToDouble(
                            center -> layout.hasStock() || found == null ? layout.stock(center) : found.stock(center))
                    .toArray());
        }
        return new BestDeliveries(plan, sitingCase.assess(plan), isProved);
    }
}

package org.cqmohho.internal.siting.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** A feasible plan with its figures, and the look-ups that the analyses share. Immutable. */
public final class StressedPlan {
    final SitingCase sitingCase;
    final Links.Source links;
    final Plan plan;
    final CapacityRows rows;
    private final Assessment assessment;
    private final List<Depot> depots;
    private final int[] open;
    private final boolean sparse;

    /** Refuses a plan that is not feasible, with {@link IllegalArgumentException}. */
    public StressedPlan(SitingCase sitingCase, Links.Source links, Plan plan) {
        this.sitingCase = sitingCase;
        this.links = links;
        this.plan = plan;
        rows = CapacityRows.of(sitingCase);
        assessment = sitingCase.assess(plan);
        if (!assessment.isFeasible()) {
            throw new IllegalArgumentException("Only a feasible plan can be stressed: assess it to see what it breaks");
        }
        depots = Depot.allOf(sitingCase, plan);
        open = plan.open();
        sparse = sitingCase.hasLinks()
                || IntStream.range(0, sitingCase.centers().size())
                        .allMatch(center -> Double.isFinite(sitingCase.reach(center)));
    }

    public SitingCase sitingCase() {
        return sitingCase;
    }

    public Assessment assessment() {
        return assessment;
    }

    public List<Depot> depots() {
        return depots;
    }

    DeliveryRule rule() {
        return sitingCase.question().delivery();
    }

    /** The rule that is left once the links have been cut to {@link #farthestAllowed}. */
    DeliveryRule ruleAmongAllowed() {
        return rule() == DeliveryRule.NEAREST ? DeliveryRule.SINGLE : rule();
    }

    /** Whether a new center's delivery draws a site: by being the nearest where that is the rule, and else by what it saves. */
    boolean draws(Delivery delivery, double farthestAllowed, double saving) {
        return rule() == DeliveryRule.NEAREST ? delivery.distance() <= farthestAllowed : saving > 0;
    }

    int gmirK() {
        return sitingCase.settings().gmirK();
    }

    Depot depotOf(int center) {
        return depots.get(Arrays.binarySearch(open, center));
    }

    /** The open centers that reach a site. Where every candidate may, it is quicker to ask the open ones. */
    int[] openReaching(int site) {
        return sparse
                ? Arrays.stream(sitingCase.centersReaching(site))
                        .filter(plan::isOpen)
                        .toArray()
                : Arrays.stream(open)
                        .filter(center -> km(center, site) <= sitingCase.reach(center))
                        .toArray();
    }

    /** How far a site may be served from while the open centers, but for one, stay: infinite unless it goes to the nearest. */
    double farthestAllowed(int site, int closed) {
        if (rule() != DeliveryRule.NEAREST) {
            return Double.POSITIVE_INFINITY;
        }
        double nearest = Arrays.stream(openReaching(site))
                .filter(center -> center != closed)
                .mapToDouble(center -> km(center, site))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return nearest * (1 + CapacityRows.TOLERANCE);
    }

    private double km(int center, int site) {
        return sitingCase.delivery(center, site).orElseThrow().distance();
    }

    /** Whether a pair has a link that the center's status and reach, and the limits on single deliveries, allow. */
    Optional<Delivery> usable(int center, int site) {
        Question question = sitingCase.question();
        return sitingCase
                .delivery(center, site)
                .filter(delivery -> sitingCase.centers().get(center).status() != Center.Status.EXCLUDED
                        && delivery.distance() <= sitingCase.reach(center)
                        && delivery.value(Goal.FARTHEST) <= Checks.allowed(question, Goal.FARTHEST)
                        && delivery.value(Goal.SLOWEST) <= Checks.allowed(question, Goal.SLOWEST));
    }

    /** What a share of a site's demand loads on a center in each row. */
    double[] quantities(int site, double share) {
        Fuzzy demand = sitingCase.sites().get(site).demand().times(share);
        return IntStream.range(0, CapacityRows.COUNT)
                .mapToDouble(row -> rows.demand(demand, row))
                .toArray();
    }

    /** What a center has left in each row, open or not. */
    double[] room(int center) {
        Fuzzy load = plan.isOpen(center) ? depotOf(center).load() : Fuzzy.ZERO;
        return IntStream.range(0, CapacityRows.COUNT)
                .mapToDouble(row -> rows.room(sitingCase.centers().get(center), load, row))
                .toArray();
    }
}

package org.cqmohho.internal.siting.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.KernelMode;
import org.cqmohho.SolverSettings;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.figures.Goals;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Mend;
import org.cqmohho.siting.NextCenter;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** A feasible plan with its figures, and the look-ups that the analyses share. Thread-safe. */
public final class StressedPlan {
    final SitingCase sitingCase;
    final Links.Source links;
    final Plan plan;
    final CapacityRows rows;
    private final Assessment assessment;
    private final List<Depot> depots;
    private final int[] open;
    private final boolean sparse;

    /** The layout's best deliveries, made on first use. Threads that race only make them twice. */
    private volatile @Nullable Assessment intact;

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

    /** Whether its deliveries are only decided once the need is known, so that a change may remake them all. */
    private boolean hasRecourse() {
        return !sitingCase.scenarios().isEmpty() || sitingCase.question().holdsStock();
    }

    public Aftermath lose(Depot lost) {
        if (!hasRecourse()) {
            return new Reassignment(this, lost);
        }
        Assessment whole = intact;
        if (whole == null) {
            whole = bestDeliveries(open).assessment();
            intact = whole;
        }
        int[] left =
                Arrays.stream(open).filter(center -> center != lost.index()).toArray();
        return new Redelivery(sitingCase, lost.index(), whole, bestDeliveries(left));
    }

    private BestDeliveries bestDeliveries(int[] centers) {
        SitingCase unlimited = sitingCase.withQuestion(Questions.withoutLimits(sitingCase.question(), Goal::isSum));
        return new LayoutDeliveries(newInquiry(), unlimited, Plans.layoutOf(sitingCase, plan, centers))
                .find(List.of(plan));
    }

    /** The feasible plan with the least change, once a center and the other options of its place are excluded. */
    public Optional<Mend> mendWithout(int lost) {
        List<Center> centers = IntStream.range(0, sitingCase.centers().size())
                .mapToObj(center -> center == lost || shareGroup(center, lost)
                        ? sitingCase.centers().get(center).withStatus(Center.Status.EXCLUDED)
                        : sitingCase.centers().get(center))
                .toList();
        return new LeastChange(newInquiry(), sitingCase.withCenters(centers), PlanInForce.of(sitingCase, plan))
                .find(List.of(plan));
    }

    public Optional<NextCenter> nextCenter(Goal measure) {
        Goal meant = sitingCase.meaningOf(measure);
        return hasRecourse() || Goals.isCoverage(meant)
                ? WiderLayout.find(this, meant)
                : new NextCenterSearch(this, meant).find();
    }

    Inquiry newInquiry() {
        return new Inquiry(links, SolverSettings.defaults().withKernels(KernelMode.SCALAR), 1);
    }

    /** Whether a center is closed, and no open one is an option of the same place. */
    boolean mayAlsoOpen(int center) {
        return !plan.isOpen(center) && Arrays.stream(open).noneMatch(other -> shareGroup(center, other));
    }

    private boolean shareGroup(int center, int other) {
        Optional<String> group = sitingCase.centers().get(center).group();
        return group.isPresent() && group.equals(sitingCase.centers().get(other).group());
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

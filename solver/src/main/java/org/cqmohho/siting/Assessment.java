package org.cqmohho.siting;

import static org.cqmohho.internal.siting.figures.Checks.plain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.siting.Violation.Kind;

/**
 * A plan's measures, loads and broken constraints, worked out from the case alone, without the solver's arrays. A
 * delivery that has no link adds no cost.
 *
 * <p>Immutable and thread-safe. Making one allocates in proportion to the sites and centers.
 */
public final class Assessment {
    private static final List<Goal> FUZZY_GOALS = Question.paper().goals();

    private final SitingCase sitingCase;
    private final List<Goal> measures;
    private final double[] values;
    private final Fuzzy[] fuzzyCosts = {Fuzzy.ZERO, Fuzzy.ZERO, Fuzzy.ZERO};
    private final Fuzzy[] loads;
    private final double[] received;
    private final List<Violation> violations = new ArrayList<>();

    Assessment(SitingCase sitingCase, Plan plan) {
        requireSameShape(sitingCase, plan);
        this.sitingCase = sitingCase;
        measures = Stream.concat(
                        Goal.builtIn().stream(),
                        sitingCase.ownMeasures().stream().map(Goal::named))
                .toList();
        values = new double[measures.size()];
        loads = new Fuzzy[sitingCase.centers().size()];
        Arrays.fill(loads, Fuzzy.ZERO);
        received = new double[sitingCase.sites().size()];
        List<Plan.Share> deliveries = plan.deliveries();
        int next = 0;
        for (int site = 0; site < received.length; site++) {
            for (; next < deliveries.size() && deliveries.get(next).site() == site; next++) {
                addDelivery(plan, deliveries.get(next));
            }
            addShortage(site);
        }
        if (sitingCase.question().delivery() == DeliveryRule.NEAREST) {
            Reach nearby = new Reach(sitingCase, value(Goal.FARTHEST));
            IntArrayList rivals = new IntArrayList();
            for (Plan.Share sent : deliveries) {
                nearby.centersReaching(sent.site(), rivals);
                sitingCase
                        .delivery(sent.center(), sent.site())
                        .ifPresent(delivery -> checkNearest(plan, sent, delivery.distance(), rivals.toIntArray()));
            }
        }
        for (int center = 0; center < loads.length; center++) {
            addCenter(center, plan.isOpen(center));
        }
        checkOpenCount(sitingCase.settings(), plan.open().length);
        sitingCase.question().limits().forEach(this::checkLimit);
    }

    /**
     * Returns an objective's crisp value.
     *
     * @deprecated use {@link #value}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double objective(Objective objective) {
        return value(Goal.of(objective));
    }

    /**
     * Returns any measure, whether or not the question names it. Without {@code within}, only what is not sent is
     * uncovered.
     *
     * @throws IllegalArgumentException if it is neither built in nor the case's own
     */
    public double value(Goal measure) {
        int index = measures.indexOf(measure);
        if (index < 0) {
            throw new IllegalArgumentException("The case has no measure '" + measure + "', only " + measures);
        }
        return values[index];
    }

    /**
     * Returns one of the paper's three goals with every input at its low, likely and high vertex in turn (eq. 7-9).
     *
     * @throws IllegalArgumentException for any other measure
     */
    public Fuzzy fuzzyValue(Goal goal) {
        if (!FUZZY_GOALS.contains(goal)) {
            throw new IllegalArgumentException("Only " + FUZZY_GOALS + " have fuzzy values, not " + goal);
        }
        return fuzzyCosts[FUZZY_GOALS.indexOf(goal)];
    }

    /**
     * Returns an objective's fuzzy value.
     *
     * @deprecated use {@link #fuzzyValue}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Fuzzy fuzzyObjective(Objective objective) {
        return fuzzyValue(Goal.of(objective));
    }

    /** Returns the summed demand that a center sends. */
    public Fuzzy load(int center) {
        return loads[center];
    }

    /** Returns the part of its demand that a site gets: 1 for all of it. */
    public double received(int site) {
        return received[site];
    }

    /** Returns all that the plan breaks: first the constraints of the case, then the rules of the question. */
    public List<Violation> allViolations() {
        return violations.stream()
                .sorted(Comparator.comparing(broken -> broken.kind().isOfQuestion()))
                .toList();
    }

    /** Returns those of {@link #allViolations()} that are constraints of the case, whatever is asked of it. */
    public List<Violation> violations() {
        return violations.stream()
                .filter(broken -> !broken.kind().isOfQuestion())
                .toList();
    }

    /**
     * Returns every broken rule of the question.
     *
     * @deprecated use {@link #allViolations()}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public List<Breach> breaches() {
        return violations.stream()
                .filter(broken -> broken.kind().isOfQuestion())
                .map(broken -> new Breach(
                        Breach.Kind.valueOf(broken.kind().name()),
                        broken.center(),
                        broken.site(),
                        broken.amount(),
                        broken.message()))
                .toList();
    }

    /** Returns whether the plan breaks nothing. */
    public boolean isFeasible() {
        return violations.isEmpty();
    }

    static void requireSameShape(SitingCase sitingCase, Plan plan) {
        int[] assignment = plan.assignment();
        int centers = sitingCase.centers().size();
        int sites = sitingCase.sites().size();
        if (assignment.length != sites
                || Arrays.stream(assignment).anyMatch(center -> center >= centers)
                || plan.shares().stream().anyMatch(share -> share.center() >= centers)
                || Arrays.stream(plan.open()).anyMatch(center -> center >= centers)) {
            throw new IllegalArgumentException(
                    "The plan is for another case: this one has " + centers + " centers and " + sites + " sites");
        }
    }

    private void addDelivery(Plan plan, Plan.Share sent) {
        int site = sent.site();
        int center = sent.center();
        Site to = sitingCase.sites().get(site);
        Center from = sitingCase.centers().get(center);
        loads[center] = loads[center].plus(to.demand().times(sent.share()));
        received[site] += sent.share();
        if (!plan.isOpen(center)) {
            violations.add(
                    new Violation(Kind.CLOSED_CENTER, center, site, 0, from + " serves " + to + " but is closed"));
        }
        if (sent.share() < 1 && sitingCase.question().delivery() != DeliveryRule.SPLIT) {
            String message =
                    from + " sends " + to + " a share of " + plain(sent.share()) + ", but delivery is not split";
            violations.add(new Violation(Kind.SHARE, center, site, sent.share(), message));
        }
        Delivery delivery = sitingCase.delivery(center, site).orElse(null);
        if (delivery == null) {
            violations.add(new Violation(Kind.NO_LINK, center, site, 0, from + " has no link to " + to));
            return;
        }
        double reach = sitingCase.reach(center);
        if (delivery.distance() > reach) {
            String message = to + " is " + plain(delivery.distance(), reach) + " km from " + from + ", which reaches "
                    + plain(reach, delivery.distance()) + " km";
            violations.add(new Violation(Kind.OUT_OF_REACH, center, site, delivery.distance() - reach, message));
        }
        addTerms(delivery, sent.share());
    }

    private void addTerms(Delivery delivery, double share) {
        for (int index = 0; index < values.length; index++) {
            double term = delivery.value(measures.get(index));
            values[index] = measures.get(index).isSum() ? values[index] + share * term : Math.max(values[index], term);
        }
        for (Goal goal : FUZZY_GOALS) {
            addFuzzy(goal, delivery.fuzzyValue(goal).times(share));
        }
    }

    private void checkNearest(Plan plan, Plan.Share sent, double distance, int[] rivals) {
        int center = sent.center();
        int site = sent.site();
        int nearest = center;
        double least = distance;
        for (int other : rivals) {
            if (plan.isOpen(other) && sitingCase.centers().get(other).status() != Center.Status.EXCLUDED) {
                double km = sitingCase.delivery(other, site).orElseThrow().distance();
                nearest = km < least ? other : nearest;
                least = Math.min(least, km);
            }
        }
        if (distance > least * (1 + CapacityRows.TOLERANCE)) {
            String message = sitingCase.sites().get(site) + " goes " + plain(distance, least) + " km to "
                    + sitingCase.centers().get(center) + ", but "
                    + sitingCase.centers().get(nearest) + " is open and "
                    + plain(least, distance) + " km away";
            violations.add(new Violation(Kind.NOT_NEAREST, center, site, distance - least, message));
        }
    }

    private void addShortage(int site) {
        Site to = sitingCase.sites().get(site);
        double missing = 1 - received[site];
        if (missing < -CapacityRows.TOLERANCE) {
            String message = "the shares of " + to + " add up to " + plain(received[site], 1) + ", more than 1";
            violations.add(new Violation(Kind.SHARE, -1, site, -missing, message));
        }
        if (missing <= CapacityRows.TOLERANCE) {
            return;
        }
        for (int index = 0; index < values.length; index++) {
            values[index] += missing
                    * measures.get(index).ofUnserved(to, sitingCase.settings().gmirK());
        }
        if (!sitingCase.question().allowsShortage()) {
            String message = received[site] == 0
                    ? "no center serves " + to
                    : "the shares of " + to + " add up to " + plain(received[site], 1) + ", less than 1";
            violations.add(new Violation(Kind.UNSERVED, -1, site, 0, message));
        }
    }

    private void addCenter(int index, boolean open) {
        Center center = sitingCase.centers().get(index);
        if (open) {
            for (int measure = 0; measure < values.length; measure++) {
                values[measure] += measures.get(measure)
                        .ofOpening(center, sitingCase.settings().gmirK());
            }
            addFuzzy(Goal.ECONOMIC, center.fixedCost());
        }
        if (center.status() == (open ? Center.Status.EXCLUDED : Center.Status.REQUIRED)) {
            String message = center + (open ? " is excluded but open" : " is required but closed");
            violations.add(new Violation(Kind.STATUS, index, -1, 0, message));
        }
        double overflow = sitingCase.overflow(index, loads[index]);
        if (overflow > 0) {
            String message = center + " overflows by " + plain(overflow) + ": it must send " + plain(loads[index])
                    + " and holds " + plain(center.capacity().orElseThrow())
                    + (sitingCase.question().credibility().isPresent()
                            ? sitingCase.capacityRows().note()
                            : "");
            violations.add(new Violation(Kind.OVER_CAPACITY, index, -1, overflow, message));
        }
    }

    private void checkOpenCount(ModelSettings settings, int count) {
        int least = Math.max(settings.minOpen(), sitingCase.question().allowsShortage() ? 1 : 0);
        int allowed = Math.max(least, Math.min(settings.maxOpen(), count));
        if (allowed != count) {
            String message = "the number of open centers is " + count + ", and must be at "
                    + (count < allowed ? "least " : "most ") + allowed;
            violations.add(new Violation(Kind.OPEN_COUNT, -1, -1, Math.abs(count - allowed), message));
        }
    }

    private void checkLimit(Goal measure, double most) {
        double value = value(measure);
        if (value > Checks.allowed(sitingCase.question(), measure)) {
            String message = measure + " is " + plain(value, most) + ", above its limit of " + plain(most, value);
            violations.add(new Violation(Kind.LIMIT, -1, -1, value - most, message));
        }
    }

    private void addFuzzy(Goal goal, Fuzzy cost) {
        int index = FUZZY_GOALS.indexOf(goal);
        fuzzyCosts[index] = fuzzyCosts[index].plus(cost);
    }
}

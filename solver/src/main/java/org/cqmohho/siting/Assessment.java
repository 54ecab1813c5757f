package org.cqmohho.siting;

import static org.cqmohho.internal.siting.figures.Checks.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.siting.Violation.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A plan's measures, loads and broken constraints, worked out from the case alone, without the solver's arrays. A
 * delivery that has no link adds no cost.
 *
 * <p>Immutable and thread-safe. Making one allocates in proportion to the sites and centers of each scenario.
 */
public final class Assessment {
    static final List<Goal> FUZZY_GOALS = Question.paper().goals();

    private final SitingCase sitingCase;
    private final Plan plan;

    /** All but the worsts. */
    private final List<Goal> measures;

    private final double[] values;
    private final double[] ofCenters;
    private final Fuzzy[] fuzzyCosts = {Fuzzy.ZERO, Fuzzy.ZERO, Fuzzy.ZERO};
    private final double[] stocks;
    private final ScenarioOutcome[] outcomes;
    private final List<Violation> violations = new ArrayList<>();

    /** Made on first use, since it looks at every link of the open centers. Threads that race only make it twice. */
    private @Nullable Backups backups;

    Assessment(SitingCase sitingCase, Plan plan) {
        requireSameShape(sitingCase, plan);
        this.sitingCase = sitingCase;
        this.plan = plan;
        measures = Stream.concat(
                        Goal.predefined().stream(),
                        sitingCase.ownMeasures().stream().map(Goal::own))
                .map(sitingCase::meaningOf)
                .distinct()
                .toList();
        values = new double[measures.size()];
        ofCenters = new double[measures.size()];
        outcomes = new ScenarioOutcome[sitingCase.scenarioCount()];
        for (int scenario = 0; scenario < outcomes.length; scenario++) {
            outcomes[scenario] = new ScenarioOutcome(sitingCase, scenario, plan, measures);
            addScenario(outcomes[scenario], sitingCase.probability(scenario));
        }
        if (sitingCase.question().delivery() == DeliveryRule.NEAREST) {
            Reach nearby = new Reach(sitingCase, value(Goal.FARTHEST));
            for (int scenario = 0; scenario < outcomes.length; scenario++) {
                outcomes[scenario].checkNearest(nearby.in(scenario), violations);
            }
        }
        stocks = new double[sitingCase.centers().size()];
        for (int center = 0; center < stocks.length; center++) {
            stocks[center] = stockOf(plan, center);
            addCenter(center, plan.isOpen(center));
        }
        checkGroups(plan.open());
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
     * uncovered, and every link is near enough for a backup. Without {@code busy}, no vehicle is ever away.
     *
     * @throws IllegalArgumentException if it is neither built in nor the case's own
     */
    public double value(Goal measure) {
        Goal meant = sitingCase.meaningOf(measure);
        if (!meant.isWorst() && !Backups.gives(meant)) {
            return values[indexOf(meant)];
        }
        double value = 0;
        for (int scenario = 0; scenario < outcomes.length; scenario++) {
            double there = value(scenario, meant);
            value = meant.isWorst() ? Math.max(value, there) : value + sitingCase.probability(scenario) * there;
        }
        return value;
    }

    /** Returns a measure if one scenario comes true: what the centers add plus what it adds. A worst is its sum here. */
    public double value(int scenario, Goal measure) {
        Goal sum = sitingCase.meaningOf(measure).base();
        if (!Backups.gives(sum)) {
            return ofCenters[indexOf(sum)] + outcomes[scenario].value(indexOf(sum));
        }
        Backups known = backups;
        if (known == null) {
            known = new Backups(sitingCase, plan);
            backups = known;
        }
        return known.value(scenario, sum);
    }

    private int indexOf(Goal measure) {
        int index = measures.indexOf(measure);
        if (index < 0) {
            throw new IllegalArgumentException("The case has no measure '" + measure + "', only " + measures);
        }
        return index;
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

    /** Returns the summed demand that a center sends; with scenarios, its expected value. */
    public Fuzzy load(int center) {
        Fuzzy load = Fuzzy.ZERO;
        for (int scenario = 0; scenario < outcomes.length; scenario++) {
            load = load.plus(load(scenario, center).times(sitingCase.probability(scenario)));
        }
        return load;
    }

    /** Returns the summed demand that a center sends in a scenario. */
    public Fuzzy load(int scenario, int center) {
        return outcomes[scenario].load(center);
    }

    /**
     * Returns the part of its demand that a site gets: 1 for all of it. With several scenarios it is the part of its
     * expected demand, and 1 if it never needs anything.
     */
    public double received(int site) {
        if (outcomes.length == 1) {
            return received(0, site);
        }
        double needed = 0;
        double sent = 0;
        for (int scenario = 0; scenario < outcomes.length; scenario++) {
            double need = sitingCase.probability(scenario)
                    * sitingCase
                            .demand(scenario, site)
                            .crisp(sitingCase.settings().gmirK());
            needed += need;
            sent += need * received(scenario, site);
        }
        return needed == 0 ? 1 : sent / needed;
    }

    /** Returns the part of its demand that a site gets in a scenario; 1 if it is not struck. */
    public double received(int scenario, int site) {
        return outcomes[scenario].received(
                Objects.checkIndex(site, sitingCase.sites().size()));
    }

    /** Returns a center's stock. Where the question holds stock and the plan gives none, it is the least that will do. */
    public double stock(int center) {
        return stocks[center];
    }

    /** Returns those of {@link #allViolations()} that arise in this scenario's deliveries. */
    public List<Violation> violationsIn(int scenario) {
        return List.copyOf(outcomes[scenario].violations());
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
                        broken.kind() == Kind.MIN_SHARE
                                ? Breach.Kind.SHARE
                                : Breach.Kind.valueOf(broken.kind().name()),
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
        int centers = sitingCase.centers().size();
        int sites = sitingCase.sites().size();
        int scenarios = sitingCase.scenarioCount();
        if (plan.siteCount() != sites || !plan.staysBelow(centers) || plan.scenarioCount() != scenarios) {
            throw new IllegalArgumentException(
                    "The plan is for another case: this one has " + centers + " centers and " + sites + " sites"
                            + (plan.scenarioCount() == scenarios
                                    ? ""
                                    : ", and needs " + scenarios + " sets of deliveries, not " + plan.scenarioCount()));
        }
    }

    /** What the plan says, or else, where the question holds stock, the least that its deliveries need. */
    private double stockOf(Plan plan, int center) {
        if (plan.hasStock() || !sitingCase.question().holdsStock() || !plan.isOpen(center)) {
            return plan.stock(center);
        }
        double needed = 0;
        for (ScenarioOutcome outcome : outcomes) {
            needed = Math.max(needed, outcome.stockNeeded(center));
        }
        return needed;
    }

    private void addScenario(ScenarioOutcome outcome, double probability) {
        for (int index = 0; index < values.length; index++) {
            double value = outcome.value(index);
            values[index] =
                    measures.get(index).isSum() ? values[index] + probability * value : Math.max(values[index], value);
        }
        for (Goal goal : FUZZY_GOALS) {
            addFuzzy(goal, outcome.fuzzyValue(goal).times(probability));
        }
        violations.addAll(outcome.violations());
    }

    private void addCenter(int index, boolean open) {
        Center center = sitingCase.centers().get(index);
        if (open) {
            for (int measure = 0; measure < values.length; measure++) {
                double term = measures.get(measure)
                                .ofOpening(center, sitingCase.settings().gmirK())
                        + stocks[index] * measures.get(measure).ofStock(center);
                values[measure] += term;
                ofCenters[measure] += term;
            }
            addFuzzy(Goal.ECONOMIC, center.fixedCost().plus(Fuzzy.of(stocks[index] * center.stockCost())));
        }
        if (center.status() == (open ? Center.Status.EXCLUDED : Center.Status.REQUIRED)) {
            String message = center + (open ? " is excluded but open" : " is required but closed");
            violations.add(new Violation(Kind.STATUS, index, -1, 0, message));
        }
        double room = center.capacity().isEmpty()
                ? Double.POSITIVE_INFINITY
                : center.capacity().get().crisp(sitingCase.settings().gmirK());
        if (stocks[index] > room * (1 + CapacityRows.TOLERANCE)) {
            String message = center + " needs room for a stock of " + plain(stocks[index], room) + ", and holds "
                    + plain(room, stocks[index]);
            violations.add(new Violation(Kind.STOCK, index, -1, stocks[index] - room, message));
        }
        for (ScenarioOutcome outcome : outcomes) {
            outcome.checkLoad(index, violations);
        }
    }

    private void checkGroups(int[] open) {
        Map<String, Center> chosen = new HashMap<>();
        for (int index : open) {
            Center center = sitingCase.centers().get(index);
            Center other = center.group().isEmpty()
                    ? null
                    : chosen.putIfAbsent(center.group().get(), center);
            if (other != null) {
                String message = other + " and " + center + " are both open, but only one of group "
                        + center.group().orElseThrow() + " may be";
                violations.add(new Violation(Kind.GROUP, index, -1, 0, message));
            }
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

package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cqmohho.StopReason;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.compile.CompiledQuestion;
import org.cqmohho.internal.siting.compile.StoredPlan;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.front.Picks;
import org.cqmohho.internal.siting.front.PlanArchive;

/**
 * The feasible, mutually non-dominated plans that a solve found, by ascending first goal, with proved lower bounds. It is
 * empty if none was found: see {@link #isProvedInfeasible()} and {@link #nearestMiss()}.
 *
 * <p>Only {@link SitingSolver#solveInto} changes it, and between solves any number of threads may read it. Methods that
 * return a number or a boolean allocate nothing.
 */
public final class SitingFront {
    private final List<Goal> measures;
    private final int goals;

    /** Measure k of plan i is at {@code points[measures.size() * i + k]}. The goals come first. */
    private final double[] points;

    private final StoredPlan[] plans;
    private final int[] order;
    private final IntComparator lexicographic = this::compareUnsorted;
    private final Picks picks;
    private final double[] bounds;
    private final double[] bestSeen;
    private final double[] worst;
    private SitingCase sitingCase;
    private int size;
    private boolean hasMiss;
    private boolean exact;
    private boolean infeasible;
    private long evaluations;
    private long iterations;
    private long elapsedNanos;
    private StopReason stopReason = StopReason.CANCELLED;

    SitingFront(CompiledQuestion compiled, int capacity) {
        sitingCase = compiled.sitingCase();
        measures = sitingCase.question().measures();
        goals = sitingCase.question().goals().size();
        bounds = new double[measures.size()];
        bestSeen = new double[measures.size()];
        worst = new double[measures.size()];
        Arrays.fill(worst, Double.NaN);
        points = new double[measures.size() * capacity];
        plans = new StoredPlan[capacity];
        Arrays.setAll(plans, plan -> compiled.newPlan());
        order = new int[capacity];
        picks = new Picks(points, measures.size(), goals);
    }

    /** Returns the case that was solved. */
    public SitingCase sitingCase() {
        return sitingCase;
    }

    /** Returns the number of plans. */
    public int size() {
        return size;
    }

    /**
     * Returns a plan's value of an objective.
     *
     * @deprecated use {@link #value}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double objective(int plan, Objective objective) {
        return value(plan, Goal.of(objective));
    }

    /** Returns the goals of the question that was asked. */
    public List<Goal> goals() {
        return sitingCase.question().goals();
    }

    /**
     * Returns a plan's value of one of the {@link Question#measures()}. {@link SitingCase#assess} gives all others.
     *
     * @throws IllegalArgumentException for any other measure, as do all methods here that take one
     */
    public double value(int plan, Goal measure) {
        return points[measures.size() * Objects.checkIndex(plan, size) + column(measure)];
    }

    /** Returns whether a plan opens a center. */
    public boolean isOpen(int plan, int center) {
        return plans[Objects.checkIndex(plan, size)].isOpen(center);
    }

    /**
     * Returns the center that serves a site whole in a plan, or {@link Plan#UNSERVED}.
     *
     * @throws IllegalStateException if the case has several scenarios: see {@link Plan#deliveries(int)}
     */
    public int centerOf(int plan, int site) {
        Plan.requireOneScenario(sitingCase.scenarioCount());
        return plans[Objects.checkIndex(plan, size)].centerOf(site);
    }

    /** Returns a copy of a plan, which later solves leave alone. */
    public Plan plan(int plan) {
        return copyOf(Objects.checkIndex(plan, size));
    }

    /** Returns copies of all the plans. */
    public List<Plan> plans() {
        return IntStream.range(0, size).mapToObj(this::copyOf).toList();
    }

    /**
     * Returns the number of a named plan.
     *
     * @throws IllegalStateException if the front is empty
     */
    public int pick(Pick pick) {
        requirePlans();
        return switch (pick) {
            case URGENCY -> pickBest(Goal.URGENCY);
            case ECONOMIC -> pickBest(Goal.ECONOMIC);
            case DISTANCE -> pickBest(Goal.DISTANCE);
            case IDEAL -> picks.loneliest();
            case BALANCED -> picks.balanced();
        };
    }

    /**
     * Returns the number of the plan that is best on a measure.
     *
     * @throws IllegalStateException if the front is empty
     */
    public int pickBest(Goal measure) {
        requirePlans();
        return picks.least(column(measure));
    }

    /**
     * Returns the number of the plan to show first: where {@link Goal#UNMET} or its worst is a goal the best on the
     * first such, where {@link Goal#MOVED} is the first goal the best on that, and else the balanced one.
     *
     * @throws IllegalStateException if the front is empty
     */
    public int defaultPick() {
        for (int goal = 0; goal < goals; goal++) {
            if (goals().get(goal).base().equals(Goal.UNMET)) {
                return pickBest(goals().get(goal));
            }
        }
        return goals().get(0).kind == Goal.Kind.MOVED ? pickBest(Goal.MOVED) : pick(Pick.BALANCED);
    }

    /**
     * Returns the number of the plan with the least weighted sum, each of three goals scaled to the front's range.
     *
     * @throws IllegalArgumentException if a weight is negative or not finite, all are 0, or the goals are not three
     * @throws IllegalStateException if the front is empty
     */
    public int pick(double urgency, double economic, double distance) {
        return weighted(3, urgency, economic, distance, 0);
    }

    /** Returns the same for any question, with one weight for each of its goals. */
    public int pickWeighted(double... weights) {
        return weighted(weights.length, at(weights, 0), at(weights, 1), at(weights, 2), at(weights, 3));
    }

    private static double at(double[] weights, int index) {
        return index < weights.length ? weights[index] : 0;
    }

    private int weighted(int count, double first, double second, double third, double fourth) {
        if (count != goals) {
            throw new IllegalArgumentException("Give one weight for each of " + goals() + ", not " + count);
        }
        double sum = first + second + third + fourth;
        if (!(first >= 0 && second >= 0 && third >= 0 && fourth >= 0 && sum > 0 && Double.isFinite(sum))) {
            throw new IllegalArgumentException("Weights must be finite, at least 0 and not all 0, not "
                    + DoubleStream.of(first, second, third, fourth)
                            .limit(count)
                            .mapToObj(String::valueOf)
                            .collect(Collectors.joining(", ")));
        }
        requirePlans();
        return picks.weighted(first, second, third, fourth);
    }

    /**
     * Returns the bound on an objective.
     *
     * @deprecated use {@link #boundOn}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double bound(Objective objective) {
        return boundOn(Goal.of(objective));
    }

    /**
     * Returns a value of a goal that no feasible plan undercuts. It is a proof, and improves with the budget. For a
     * measure that is no goal it is 0.
     */
    public double boundOn(Goal goal) {
        return bounds[column(goal)];
    }

    /**
     * Returns the gap on an objective.
     *
     * @deprecated use {@link #gapOn}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double gap(Objective objective) {
        return gapOn(Goal.of(objective));
    }

    /**
     * Returns by what fraction of its own value this front's best plan on a goal can at most be undercut, from 0 to 1.
     *
     * @throws IllegalStateException if the front is empty
     */
    public double gapOn(Goal goal) {
        double best = value(pickBest(goal), goal);
        return best > 0 ? (best - boundOn(goal)) / best : 0;
    }

    /** Returns whether this front holds a plan that is proved the best on a goal, to within a millionth. */
    public boolean isProved(Goal goal) {
        return size > 0 && meetsBound(value(pickBest(goal), goal), boundOn(goal));
    }

    /** Returns whether a value is no more than a lower bound, to within a millionth: the one test of "proved". */
    public static boolean meetsBound(double value, double bound) {
        return Checks.meetsBound(value, bound);
    }

    /**
     * Returns the least value of a goal in any plan that the search saw; infinite if there was none. An archive smaller
     * than the number of goals may have had no room for that plan. For another measure it is the least in this front.
     */
    public double bestSeenOn(Goal measure) {
        return bestSeen[column(measure)];
    }

    /** Returns whether this is proved to be the whole Pareto front, which happens for small cases. */
    public boolean isExact() {
        return exact;
    }

    /** Returns whether the search proved that no plan is feasible. An empty front without this proves nothing. */
    public boolean isProvedInfeasible() {
        return infeasible;
    }

    /** Returns, for an empty front, the plan that came nearest. {@link SitingCase#assess} lists what it breaks. */
    public Optional<Plan> nearestMiss() {
        return hasMiss ? Optional.of(copyOf(0)) : Optional.empty();
    }

    /**
     * Returns an objective of the paper's "worst solution".
     *
     * @deprecated use {@link #worstOn}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double worst(Objective objective) {
        return worstOn(Goal.of(objective));
    }

    /**
     * Returns a goal of the paper's "worst solution": the plan with the greatest crowding distance in the last feasible rank
     * of the final population. NaN if the population held no feasible plan, and for a measure that is no goal.
     */
    public double worstOn(Goal goal) {
        return worst[column(goal)];
    }

    /** Returns how many hawks were turned into plans. */
    public long evaluations() {
        return evaluations;
    }

    /** Returns how many iterations ran, not counting the start. */
    public long iterations() {
        return iterations;
    }

    /** Returns how long the solve took, in nanoseconds. */
    public long elapsedNanos() {
        return elapsedNanos;
    }

    /** Returns why the solve ended. One that proves its answer before any limit is reached ends by {@link StopReason#PROOF}. */
    public StopReason stopReason() {
        return stopReason;
    }

    boolean fits(CompiledQuestion compiled, int capacity) {
        SitingCase other = compiled.sitingCase();
        return order.length >= capacity
                && measures.equals(other.question().measures())
                && goals == other.question().goals().size()
                && compiled.fitsInto(plans[0]);
    }

    void fill(CompiledQuestion compiled, StopReason reason) {
        SiteSearch search = compiled.search();
        PlanArchive archive = search.archive();
        sitingCase = compiled.sitingCase();
        size = archive.size();
        for (int plan = 0; plan < size; plan++) {
            order[plan] = plan;
            readMeasures(archive, plan, plan);
        }
        IntArrays.quickSort(order, 0, size, lexicographic);
        for (int plan = 0; plan < size; plan++) {
            readMeasures(archive, order[plan], plan);
            compiled.store(archive.plan(order[plan]), plans[plan], points, measures.size() * plan);
            picks.sends(plan, plans[plan].sent());
        }
        picks.measure(size);
        hasMiss = size == 0 && archive.nearestMiss().exists();
        if (hasMiss) {
            compiled.store(archive.nearestMiss(), plans[0], points, 0);
        }
        describe(search, reason);
    }

    private void describe(SiteSearch search, StopReason reason) {
        for (int measure = 0; measure < bounds.length; measure++) {
            bounds[measure] = search.bound(measure);
            bestSeen[measure] = measure < goals || size == 0
                    ? search.archive().leastSeen(measure)
                    : points[measures.size() * picks.least(measure) + measure];
            worst[measure] = search.worst(measure);
        }
        exact = search.isExact();
        infeasible = search.provesInfeasible();
        evaluations = search.evaluations();
        iterations = search.iterations();
        elapsedNanos = search.elapsedNanos();
        stopReason = reason;
    }

    private void readMeasures(PlanArchive archive, int from, int to) {
        for (int measure = 0; measure < measures.size(); measure++) {
            points[measures.size() * to + measure] = archive.plan(from).value(measure);
        }
    }

    private int compareUnsorted(int first, int second) {
        int comparison = 0;
        for (int goal = 0; goal < goals && comparison == 0; goal++) {
            comparison =
                    Double.compare(points[measures.size() * first + goal], points[measures.size() * second + goal]);
        }
        return comparison;
    }

    private Plan copyOf(int row) {
        return plans[row].toPlan();
    }

    private int column(Goal measure) {
        int column = measures.indexOf(measure);
        if (column < 0) {
            throw new IllegalArgumentException(
                    "The front holds " + measures + ", not " + measure + ": assess the plan for that");
        }
        return column;
    }

    private void requirePlans() {
        if (size == 0) {
            throw new IllegalStateException("The front is empty: check size() first, and see nearestMiss()");
        }
    }
}

package org.cqmohho.siting;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.StopReason;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.Network;

/**
 * The feasible, mutually non-dominated plans that a solve found, by ascending urgency, with proved lower bounds. It is
 * empty if none was found: see {@link #isProvedInfeasible()} and {@link #nearestMiss()}.
 *
 * <p>Only {@link SitingSolver#solveInto} changes it, and between solves any number of threads may read it. Methods that
 * return a number or a boolean allocate nothing.
 */
public final class SitingFront {
    private final double[] points;
    private final boolean[][] open;
    private final int[][] assignments;
    private final int[] order;
    private final IntComparator lexicographic = this::compareUnsorted;
    private final Picks picks;
    private final double[] bounds = new double[3];
    private final double[] worst = {Double.NaN, Double.NaN, Double.NaN};
    private SitingCase sitingCase;
    private int size;
    private boolean hasMiss;
    private boolean exact;
    private boolean infeasible;
    private long evaluations;
    private long iterations;
    private long elapsedNanos;
    private StopReason stopReason = StopReason.CANCELLED;

    SitingFront(SitingCase sitingCase, int capacity) {
        this.sitingCase = sitingCase;
        points = new double[3 * capacity];
        open = new boolean[capacity][sitingCase.centers().size()];
        assignments = new int[capacity][sitingCase.sites().size()];
        order = new int[capacity];
        picks = new Picks(points);
    }

    /** Returns the case that was solved. */
    public SitingCase sitingCase() {
        return sitingCase;
    }

    /** Returns the number of plans. */
    public int size() {
        return size;
    }

    /** Returns a plan's value of an objective. */
    public double objective(int plan, Objective objective) {
        return points[3 * Objects.checkIndex(plan, size) + objective.index()];
    }

    /** Returns whether a plan opens a center. */
    public boolean isOpen(int plan, int center) {
        return open[Objects.checkIndex(plan, size)][center];
    }

    /** Returns the center that serves a site in a plan. */
    public int centerOf(int plan, int site) {
        return assignments[Objects.checkIndex(plan, size)][site];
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
        return picks.pick(pick);
    }

    /**
     * Returns the number of the plan with the least weighted sum, each objective scaled to the front's range.
     *
     * @throws IllegalArgumentException if a weight is negative or not finite, or all are 0
     * @throws IllegalStateException if the front is empty
     */
    public int pick(double urgency, double economic, double distance) {
        double sum = urgency + economic + distance;
        if (!(urgency >= 0 && economic >= 0 && distance >= 0 && sum > 0 && Double.isFinite(sum))) {
            throw new IllegalArgumentException("Weights must be finite, at least 0 and not all 0, not " + urgency + ", "
                    + economic + ", " + distance);
        }
        requirePlans();
        return picks.weighted(urgency, economic, distance);
    }

    /** Returns a value of an objective that no feasible plan undercuts. It is a proof, and improves with the budget. */
    public double bound(Objective objective) {
        return bounds[objective.index()];
    }

    /**
     * Returns by what fraction of its own value the best plan on an objective can at most be undercut, from 0 to 1.
     *
     * @throws IllegalStateException if the front is empty
     */
    public double gap(Objective objective) {
        double best = Double.POSITIVE_INFINITY;
        requirePlans();
        for (int plan = 0; plan < size; plan++) {
            best = Math.min(best, objective(plan, objective));
        }
        return best > 0 ? (best - bound(objective)) / best : 0;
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
     * Returns an objective of the paper's "worst solution": the plan with the greatest crowding distance in the last
     * feasible rank of the final population. NaN if the population held no feasible plan.
     */
    public double worst(Objective objective) {
        return worst[objective.index()];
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

    /** Returns why the solve ended. One that has proved its answer ends by {@link StopReason#STAGNATION}. */
    public StopReason stopReason() {
        return stopReason;
    }

    boolean fits(SitingCase other, int capacity) {
        return order.length >= capacity
                && open[0].length == other.centers().size()
                && assignments[0].length == other.sites().size();
    }

    void fill(SitingCase solved, Network network, SiteSearch search, StopReason reason) {
        PlanArchive archive = search.archive();
        sitingCase = solved;
        size = archive.size();
        for (int plan = 0; plan < size; plan++) {
            order[plan] = plan;
            readObjectives(archive, plan, plan);
        }
        IntArrays.quickSort(order, 0, size, lexicographic);
        for (int plan = 0; plan < size; plan++) {
            readObjectives(archive, order[plan], plan);
            PlanTransfer.write(network, archive.plan(order[plan]), open[plan], assignments[plan]);
        }
        picks.measure(size);
        hasMiss = size == 0 && archive.nearestMiss().exists();
        if (hasMiss) {
            PlanTransfer.write(network, archive.nearestMiss(), open[0], assignments[0]);
        }
        describe(search, reason);
    }

    private void describe(SiteSearch search, StopReason reason) {
        for (int objective = 0; objective < 3; objective++) {
            bounds[objective] = search.bound(objective);
            worst[objective] = search.worst(objective);
        }
        exact = search.isExact();
        infeasible = search.provesInfeasible();
        evaluations = search.evaluations();
        iterations = search.iterations();
        elapsedNanos = search.elapsedNanos();
        stopReason = reason;
    }

    private void readObjectives(PlanArchive archive, int from, int to) {
        for (int objective = 0; objective < 3; objective++) {
            points[3 * to + objective] = archive.plan(from).objective(objective);
        }
    }

    private int compareUnsorted(int first, int second) {
        int byUrgency = Double.compare(points[3 * first], points[3 * second]);
        return byUrgency != 0 ? byUrgency : Double.compare(points[3 * first + 1], points[3 * second + 1]);
    }

    private Plan copyOf(int row) {
        int[] opened = IntStream.range(0, open[row].length)
                .filter(center -> open[row][center])
                .toArray();
        return Plan.owning(opened, assignments[row].clone());
    }

    private void requirePlans() {
        if (size == 0) {
            throw new IllegalStateException("The front is empty: check size() first, and see nearestMiss()");
        }
    }
}

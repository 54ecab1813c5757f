package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * The ε-constraint method: a search under caps on the goals. It can also push one goal down that weights do not reach
 * well, such as the farthest site or the number of centers: each plan that it finds then lowers that goal's cap.
 * Allocates only when constructed.
 */
final class CappedSearch {
    static final int NO_GOAL = -1;

    /** The share of a measure that only breaks ties. */
    static final double TRACE = 1e-3;

    // A push asks for a part less than the last plan. That grows while plans come, and shrinks while they do not.
    private static final double LEAST_PUSH = 0.004;
    private static final double GREATEST_PUSH = 0.25;
    private static final int PASSES_BEFORE_EASING = 6;

    private final Network network;
    private final Measures measures;
    private final Standing standing;
    private final WeightedSearch search;
    private final Solution found;
    private final double[] shares;
    private final double[] caps;
    private final boolean[] strict;
    private int pushed;
    private double reached;
    private double push;
    private long workAtCap;

    CappedSearch(Network network, Standing standing) {
        this.network = network;
        this.standing = standing;
        measures = network.measures();
        search = new WeightedSearch(network, true, false);
        found = new Solution(network);
        shares = new double[measures.count()];
        caps = new double[measures.goals()];
        strict = new boolean[caps.length];
    }

    /** Forgets the aim. Follow with weights and caps, and then {@link #start}. */
    void clear() {
        Arrays.fill(shares, 0);
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
        Arrays.fill(strict, false);
        pushed = NO_GOAL;
        found.clear();
    }

    void weigh(int goal, double share) {
        shares[goal] = share;
    }

    /** Keeps a goal at or, if {@code below}, under a value. */
    void cap(int goal, double value, boolean below) {
        caps[goal] = value;
        strict[goal] = below;
    }

    /** Pushes a goal down from this value, which is infinite while there is no plan. */
    void push(int goal, double from) {
        pushed = goal;
        reached = from;
        push = 0;
    }

    /** Starts from the archive's best plan for the aim. */
    void start() {
        completeWeights();
        aim();
        search.walk().adopt(standing.archive().best(search.aim()));
    }

    /** Every sum gets at least a trace, so that no plan is found that another plainly dominates. */
    private void completeWeights() {
        boolean weighted = false;
        boolean onLinks = false;
        for (int goal = 0; goal < caps.length; goal++) {
            weighted |= shares[goal] > 0;
            shares[goal] = measures.isSum(goal) ? Math.max(shares[goal], TRACE) : 0;
            onLinks |= network.costs().isLinkSum(goal);
        }
        for (int measure = 0; measure < shares.length && !weighted; measure++) {
            boolean scarce = measures.matters(measure) && network.costs().isLinkSum(measure);
            shares[measure] = scarce ? 1 : shares[measure];
            onLinks |= scarce;
        }
        if (!measures.tieBreakers().isEmpty()) {
            shares[measures.firstTieBreaker()] += onLinks ? TRACE * TRACE : weighted ? TRACE : 1;
        }
    }

    private void aim() {
        Scalarization aim = search.aim();
        aim.set(shares, standing.ranges());
        for (int goal = 0; goal < caps.length; goal++) {
            if (strict[goal]) {
                aim.capBelow(goal, caps[goal]);
            } else {
                aim.capAt(goal, caps[goal]);
            }
        }
        if (pushed != NO_GOAL && reached < Double.POSITIVE_INFINITY) {
            aim.capBelow(pushed, reached);
            aim.capAt(pushed, Math.max(standing.bound(pushed), reached * (1 - push)));
        }
        search.restart(false);
        workAtCap = 0;
    }

    /** The least value of the pushed goal that it knows of. */
    double reached() {
        return reached;
    }

    boolean isDone() {
        return search.isDone() || (pushed != NO_GOAL && standing.isLeast(pushed, reached));
    }

    void run(Workspace workspace, long work, long seed) {
        workspace.begin(search.aim(), seed);
        if (pushed == NO_GOAL) {
            search.advance(workspace, work, false);
            return;
        }
        long patience = PASSES_BEFORE_EASING * network.passWork();
        while (workspace.subproblem.work() < work && !workspace.subproblem.isHalted() && !isDone()) {
            long before = workspace.subproblem.work();
            search.advance(workspace, push > 0 ? Math.min(work, before + patience) : work, true);
            workAtCap += workspace.subproblem.work() - before;
            if (search.walk().isAdmitted()) {
                found.copy(search.walk().best());
                double gain = reached < Double.POSITIVE_INFINITY ? 1 - found.value(pushed) / reached : 0;
                reached = found.value(pushed);
                aimAnew(workspace, Math.min(GREATEST_PUSH, Math.max(LEAST_PUSH, 2 * gain)));
            } else if (push > 0 && (workAtCap >= patience || search.isDone())) {
                aimAnew(workspace, push > 4 * LEAST_PUSH ? push / 4 : 0);
            }
        }
    }

    private void aimAnew(Workspace workspace, double nextPush) {
        push = nextPush;
        if (!standing.isLeast(pushed, reached)) {
            aim();
            workspace.turnTo(search.aim());
            search.walk().adopt(found);
        }
    }

    void collect() {
        if (pushed != NO_GOAL && found.exists()) {
            standing.archive().offer(found);
        } else if (search.walk().takeImprovement()) {
            standing.archive().offer(search.walk().best());
        }
    }
}

package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * The ε-constraint method: a search under caps on the goals. It can also push one goal down that weights do not reach
 * well, such as the farthest demand or the number of centers: each plan that it finds then lowers that goal's cap.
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

    private final FlatModel model;
    private final Measures measures;
    private final SearchState state;
    private final WeightedSearch search;
    private final Solution found;
    private final double[] shares;
    private final double[] caps;
    private final boolean[] strict;
    private int pushed;
    private double reached;
    private double push;
    private long workAtCap;

    CappedSearch(FlatModel model, SearchState state) {
        this.model = model;
        this.state = state;
        measures = model.measures();
        search = new WeightedSearch(model, true, false);
        found = new Solution(model);
        shares = new double[measures.count()];
        caps = new double[measures.goals()];
        strict = new boolean[caps.length];
    }

    /** Forgets the scalarization. Follow with weights and caps, and then {@link #start}. */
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

    /** Starts from the archive's best plan for the scalarization. */
    void start() {
        completeWeights();
        scalarization();
        search.walk().adopt(state.archive().best(search.scalarization()));
    }

    /** Every sum gets at least a trace, so that no plan is found that another plainly dominates. */
    private void completeWeights() {
        boolean weighted = false;
        boolean onLinks = false;
        for (int goal = 0; goal < caps.length; goal++) {
            weighted |= shares[goal] > 0;
            shares[goal] = measures.isSum(goal) ? Math.max(shares[goal], TRACE) : 0;
            onLinks |= model.costs().isSiteSum(goal);
        }
        for (int measure = 0; measure < shares.length && !weighted; measure++) {
            boolean scarce = measures.matters(measure) && model.costs().isLinkSum(measure);
            shares[measure] = scarce ? 1 : shares[measure];
            onLinks |= scarce;
        }
        if (!measures.tieBreakers().isEmpty()) {
            shares[measures.firstTieBreaker()] += onLinks ? TRACE * TRACE : weighted ? TRACE : 1;
        }
    }

    private void scalarization() {
        Scalarization scalarization = search.scalarization();
        scalarization.set(shares, state.ranges());
        for (int goal = 0; goal < caps.length; goal++) {
            if (strict[goal]) {
                scalarization.capBelow(goal, caps[goal]);
            } else {
                scalarization.capAt(goal, caps[goal]);
            }
        }
        if (pushed != NO_GOAL && reached < Double.POSITIVE_INFINITY) {
            scalarization.capBelow(pushed, reached);
            scalarization.capAt(pushed, Math.max(state.bound(pushed), reached * (1 - push)));
        }
        search.restart(false);
        workAtCap = 0;
    }

    /** The least value of the pushed goal that it knows of. */
    double reached() {
        return reached;
    }

    boolean isDone() {
        return search.isDone() || (pushed != NO_GOAL && state.isLeast(pushed, reached));
    }

    void run(Workspace workspace, long work, long seed) {
        workspace.begin(search.scalarization(), seed);
        if (pushed == NO_GOAL) {
            search.advance(workspace, work, false);
            return;
        }
        long patience = PASSES_BEFORE_EASING * model.passWork();
        while (workspace.subproblem.work() < work && !workspace.subproblem.isHalted() && !isDone()) {
            long before = workspace.subproblem.work();
            search.advance(workspace, push > 0 ? Math.min(work, before + patience) : work, true);
            workAtCap += workspace.subproblem.work() - before;
            if (search.walk().isAdmitted()) {
                found.copy(search.walk().best());
                double gain = reached < Double.POSITIVE_INFINITY ? 1 - found.value(pushed) / reached : 0;
                reached = found.value(pushed);
                tighten(workspace, Math.min(GREATEST_PUSH, Math.max(LEAST_PUSH, 2 * gain)));
            } else if (push > 0 && (workAtCap >= patience || search.isDone())) {
                tighten(workspace, push > 4 * LEAST_PUSH ? push / 4 : 0);
            }
        }
    }

    private void tighten(Workspace workspace, double nextPush) {
        push = nextPush;
        if (!state.isLeast(pushed, reached)) {
            scalarization();
            workspace.turnTo(search.scalarization());
            search.walk().adopt(found);
        }
    }

    void collect() {
        if (pushed != NO_GOAL && found.exists()) {
            state.archive().offer(found);
        } else if (search.walk().takeImprovement()) {
            state.archive().offer(search.walk().best());
        }
    }
}

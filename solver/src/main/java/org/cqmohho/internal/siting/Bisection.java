package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.bound.Branching;
import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Bounds a goal that is the greatest of its terms, by bisecting on a threshold. With only the links up to the threshold,
 * it bounds whatever is scarce: the number of centers, or a limited sum. Where that needs more than there is, every plan
 * has a link above the threshold. Allocates only when constructed.
 */
final class Bisection implements PortfolioMember {
    /** A threshold is given up once the bound, at the pace of this many steps, would need too many times as long. */
    private static final int REVIEW_STEPS = 30;

    private static final int FIRST_PATIENCE = 3;
    private static final int MOST_PATIENCE = 2000;
    private static final int NODES_PER_PATIENCE = 4;

    /** The relaxation reaches this far above what it has to exceed. */
    private static final double OVERSHOOT = 1.1;

    private final FlatModel model;
    private final LinkCosts costs;
    private final SearchState state;
    private final int goal;
    private final int scarce;
    private final double available;
    private final double[] shares;
    private final Scalarization scalarization;
    private final Relaxation relaxation;
    private final Branching branching;

    // Links' terms: no plan is below the first, and from the second on there is a plan, or no proof has been found.
    private double proved;
    private double unproved;
    private double threshold;
    private double reviewedBound;
    private int patience;
    private boolean branches;

    Bisection(FlatModel model, SearchState state, int goal) {
        this.model = model;
        this.state = state;
        this.goal = goal;
        costs = model.costs();
        scarce = scarceMeasure(model);
        available = scarce == model.measures().centers()
                ? model.maxOpen()
                : model.measures().limit(scarce);
        shares = new double[model.measures().count()];
        scalarization = new Scalarization(model);
        relaxation = new Relaxation(model, false);
        branching = new Branching(model, relaxation);
    }

    private static int scarceMeasure(FlatModel model) {
        boolean countIsFree = model.maxOpen() == model.places().count();
        for (int measure = 0; countIsFree && measure < model.measures().count(); measure++) {
            if (model.measures().isSum(measure) && model.measures().limit(measure) < Double.POSITIVE_INFINITY) {
                return measure;
            }
        }
        return model.measures().centers();
    }

    @Override
    public void reset() {
        proved = state.bound(goal);
        unproved = Double.POSITIVE_INFINITY;
        threshold = Double.NaN;
        patience = FIRST_PATIENCE;
    }

    @Override
    public double prepare() {
        unproved = Math.min(unproved, state.archive().leastSeen(goal));
        if (unproved <= proved && proved < state.archive().leastSeen(goal) && patience < MOST_PATIENCE) {
            patience *= 8;
            unproved = state.archive().leastSeen(goal);
            threshold = Double.NaN;
        }
        threshold = threshold < unproved ? threshold : Double.NaN;
        return proved < unproved ? FULL_CLAIM : 0;
    }

    @Override
    public void run(Workspace workspace, long work, long seed) {
        if (Double.isNaN(threshold)) {
            bisect();
        }
        workspace.begin(scalarization, seed);
        Subproblem subproblem = workspace.subproblem;
        while (subproblem.work() < work && proved < unproved && !subproblem.isHalted()) {
            double most = available * scalarization.perUnit(scarce);
            double cutoff = most * (1 + FlatModel.TOLERANCE) + Double.MIN_NORMAL;
            if (branches) {
                branching.step(subproblem, workspace.relaxed, cutoff);
            } else {
                double step = costs.isWhole(scarce) ? scalarization.perUnit(scarce) : 0;
                relaxation.step(subproblem, workspace.relaxed, OVERSHOOT * most + step + 1e-3);
                branches = relaxation.hasSettled() || isHopeless(most);
            }
            if (relaxation.provesInfeasible() || Math.max(relaxation.bound(), branching.bound()) >= cutoff) {
                proved = costs.leastAbove(goal, threshold);
            } else if (branches && (!branching.mayReach(cutoff) || branching.nodes() > mostNodes())) {
                unproved = costs.greatestUpTo(goal, threshold);
            } else {
                continue;
            }
            subproblem.spend(20L * model.blocks().count());
            bisect();
            workspace.turnTo(scalarization);
        }
    }

    /** The first pass over the thresholds does not branch, and each later one has more nodes. */
    private int mostNodes() {
        return patience == FIRST_PATIENCE ? 0 : NODES_PER_PATIENCE * patience;
    }

    private boolean isHopeless(double most) {
        if (relaxation.steps() % REVIEW_STEPS != 1) {
            return false;
        }
        double gain = relaxation.bound() - reviewedBound;
        reviewedBound = relaxation.bound();
        return relaxation.steps() > (patience > FIRST_PATIENCE ? 4 : 2) * REVIEW_STEPS
                && most - reviewedBound > Math.min(patience, REVIEW_STEPS) * gain;
    }

    /** With no plan known it asks first whether there is any at all. */
    private void bisect() {
        double middle = Math.min(Math.nextDown(unproved), proved + (unproved - proved) / 2);
        threshold = unproved == Double.POSITIVE_INFINITY ? costs.greatestLink(goal) : middle;
        Arrays.fill(shares, 0);
        shares[scarce] = 1;
        scalarization.set(shares, state.ranges());
        scalarization.uncap(scarce);
        scalarization.capAt(goal, threshold);
        relaxation.reset();
        branching.reset();
        branches = false;
        reviewedBound = Double.NEGATIVE_INFINITY;
    }

    @Override
    public void collect() {
        if (proved == Double.POSITIVE_INFINITY) {
            state.noteInfeasible();
        } else {
            state.raiseBound(goal, proved);
        }
    }
}

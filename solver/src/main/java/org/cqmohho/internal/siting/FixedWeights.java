package org.cqmohho.internal.siting;

import org.cqmohho.internal.siting.model.FlatModel;
import org.jspecify.annotations.Nullable;

/** The weighted-sum method: one search along one weighting of the goals. Allocates only when constructed. */
final class FixedWeights implements PortfolioMember {
    /** What a weighting is for. */
    enum Role {
        /** One goal alone, whose bound is reported. */
        CORNER,
        /** A second search at or right beside a corner. */
        SECOND,
        /** A point between the corners. It starts once the front has an extent. */
        BETWEEN
    }

    /** A weighting between the corners claims work by its gap up to this one. Above it, the gap is mostly the bound's weakness. */
    private static final double WIDE_GAP = 0.005;

    private final FlatModel model;
    private final SearchState state;
    private final Role role;
    private final double[] shares;
    private final WeightedSearch search;
    private @Nullable FixedWeights lender;
    private int rescalings;

    FixedWeights(FlatModel model, SearchState state, Role role, double[] shares, boolean localSearch) {
        this.model = model;
        this.state = state;
        this.role = role;
        this.shares = shares;
        search = new WeightedSearch(model, localSearch, role == Role.CORNER);
    }

    /** Leaves the bound to the corner of a lone goal, so as to spend all its work on plans. */
    FixedWeights borrowingFrom(FixedWeights corner) {
        lender = corner;
        return this;
    }

    @Override
    public void reset() {
        rescalings = state.rescalings();
        search.scalarization().set(shares, state.ranges());
        search.restart(true);
    }

    @Override
    public double prepare() {
        if (role == Role.BETWEEN && state.rescalings() == 0) {
            return 0;
        }
        if (role != Role.CORNER && rescalings != state.rescalings()) {
            reset();
        }
        if (lender != null) {
            search.borrowBound(
                    lender.search,
                    search.scalarization().perUnit(0)
                            / lender.search.scalarization().perUnit(0));
        }
        search.walk().adopt(state.archive().best(search.scalarization()));
        if (search.isDone()) {
            return 0;
        }
        if (role == Role.BETWEEN) {
            return Math.min(search.gapOverSpan(), WIDE_GAP);
        }
        if (model.measures().goals() == 1) {
            return role == Role.CORNER && search.isAtRoot() ? 2 * FULL_CLAIM : FULL_CLAIM;
        }
        return FULL_CLAIM * Math.min(1, search.gapOverValue() / (2 * WIDE_GAP));
    }

    @Override
    public void sketch(Workspace workspace, long seed) {
        workspace.begin(search.scalarization(), seed);
        search.sketch(workspace);
    }

    @Override
    public void run(Workspace workspace, long work, long seed) {
        workspace.begin(search.scalarization(), seed);
        search.advance(workspace, work, false);
    }

    @Override
    public void collect() {
        if (search.walk().takeImprovement()) {
            state.archive().offer(search.walk().best());
        }
        if (role == Role.CORNER && search.provesInfeasible()) {
            state.noteInfeasible();
        }
        for (int goal = 0; role == Role.CORNER && goal < model.measures().goals(); goal++) {
            if (shares[goal] > 0) {
                state.raiseBound(goal, search.bound() / search.scalarization().perUnit(goal));
            }
        }
    }
}

package org.cqmohho.internal.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.FixedWeights.Role;
import org.cqmohho.internal.siting.front.WeightLattice;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;

/** Chooses the members that a question calls for, from the kinds of its goals alone. */
final class PortfolioMembers {
    /** The most that any question gets. */
    static final int MOST = 56;

    private static final int WEIGHTINGS = 21;
    private static final int WEIGHTINGS_OF_TWO = 9;
    private static final int PROBES = 8;
    private static final int GAP_FILLERS = 2;
    private static final int FEASIBILITY_SEARCHES = 2;

    /** The share of distance in a corner's second search. It breaks the ties that stall a corner where every link costs the same. */
    private static final double SECOND_TRACE = 0.005;

    private final FlatModel model;
    private final Measures measures;
    private final SearchState state;
    private final int[] sums;
    private final List<PortfolioMember> chosen = new ArrayList<>();

    PortfolioMembers(FlatModel model, SearchState state) {
        this.model = model;
        this.state = state;
        measures = model.measures();
        sums = IntStream.range(0, measures.goals()).filter(measures::isSum).toArray();
    }

    /** The first ones, one for each goal, give its bound. Without local search there are no others. */
    List<PortfolioMember> choose(RandomStream random, boolean localSearch) {
        for (int goal = 0; goal < measures.goals(); goal++) {
            chosen.add(
                    measures.isSum(goal)
                            ? new FixedWeights(model, state, Role.CORNER, alone(goal), localSearch)
                            : new Bisection(model, state, goal));
        }
        if (localSearch) {
            addSearches(random);
        }
        return chosen;
    }

    private void addSearches(RandomStream random) {
        double[][] lattice = WeightLattice.of(sums.length, sums.length == 2 ? WEIGHTINGS_OF_TWO : WEIGHTINGS);
        for (int index = sums.length; index < lattice.length; index++) {
            double[] shares = new double[measures.count()];
            for (int sum = 0; sum < sums.length; sum++) {
                shares[sums[sum]] = lattice[index][sum];
            }
            chosen.add(new FixedWeights(model, state, Role.BETWEEN, shares, true));
        }
        for (int goal = 0; goal < measures.goals(); goal++) {
            addForGoal(goal);
        }
        for (int search = 0; search < FEASIBILITY_SEARCHES && model.priceCount() > 0; search++) {
            chosen.add(new FeasibilitySearch(model, state));
        }
        int probes = measures.goals() > 1 ? PROBES : model.costs().isSiteSum(0) ? 0 : 1;
        for (int probe = 0; probe < probes && measures.needsCaps(); probe++) {
            chosen.add(new FrontProbe(model, state, random));
        }
        for (int member = 0;
                member < ParetoLocalSearch.MEMBERS && measures.goals() > 1 && measures.needsCaps();
                member++) {
            chosen.add(new ParetoLocalSearch(model, state, member));
        }
        int[] linkSums = Arrays.stream(sums).filter(model.costs()::isLinkSum).toArray();
        for (int filler = 0; filler < GAP_FILLERS && linkSums.length > 1 && measures.needsCaps(); filler++) {
            chosen.add(new GapFiller(model, state, linkSums));
        }
    }

    /** A goal that pays for centers is the hardest, and a lone goal has all threads to itself: those get more searches. */
    private void addForGoal(int goal) {
        boolean lone = measures.goals() == 1;
        boolean onSites = model.costs().isSiteSum(goal);
        if (measures.isSum(goal) && (lone || model.costs().isOnCenters(goal))) {
            double[] shares = alone(goal);
            shares[measures.distance()] += lone ? CappedSearch.TRACE * CappedSearch.TRACE : SECOND_TRACE;
            chosen.add(second(shares));
        }
        if (!onSites && measures.needsCaps()) {
            chosen.add(new Descent(model, state, goal));
        }
        if (lone) {
            chosen.add(onSites ? second(alone(goal)) : new Descent(model, state, goal));
        }
    }

    private FixedWeights second(double[] shares) {
        FixedWeights second = new FixedWeights(model, state, Role.SECOND, shares, true);
        return measures.goals() == 1 && chosen.get(0) instanceof FixedWeights corner
                ? second.borrowingFrom(corner)
                : second;
    }

    private double[] alone(int goal) {
        double[] shares = new double[measures.count()];
        shares[goal] = 1;
        return shares;
    }
}

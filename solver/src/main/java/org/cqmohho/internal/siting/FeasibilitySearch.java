package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.assign.Repacker;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * While no plan is feasible, repacks the one that comes nearest. If that finds one, the case is too tight for annealing, and
 * so it goes on to look for cheaper ones. Allocates only when constructed.
 */
final class FeasibilitySearch implements PortfolioMember {
    /** It takes over from the rest of the portfolio only once that has had this many rounds. */
    private static final int ROUNDS_TO_WAIT = 2;

    private final SearchState state;
    private final Repacker repacker;
    private final Scalarization scalarization;
    private final double[] shares;
    private final Solution found;
    private int rounds;
    private boolean started;
    private boolean startsAnew;

    /** Whether it has fitted a plan into the capacities, and whether that plan then met every limit too. */
    private boolean fitted;

    private boolean succeeded;

    FeasibilitySearch(FlatModel model, SearchState state) {
        this.state = state;
        repacker = new Repacker(model);
        scalarization = new Scalarization(model);
        found = new Solution(model);
        Measures measures = model.measures();
        shares = new double[measures.count()];
        Arrays.setAll(shares, measure -> measures.isSum(measure) && measures.matters(measure) ? 1 : 0);
        shares[measures.distance()] += CappedSearch.TRACE;
    }

    @Override
    public void reset() {
        rounds = 0;
        started = false;
        fitted = false;
        succeeded = false;
        found.clear();
    }

    @Override
    public double prepare() {
        Solution miss = state.archive().nearestMiss();
        if (state.archive().size() > 0) {
            return succeeded ? 4 * FULL_CLAIM : 0;
        }
        if (rounds++ < ROUNDS_TO_WAIT || !miss.exists()) {
            return 0;
        }
        if (!started
                || startsAnew
                || repacker.plan().open().hash() != miss.open().hash()) {
            started = miss.reachesEveryDemand() && miss.open().holdsDemand();
            startsAnew = true;
            fitted = false;
            scalarization.set(shares, state.ranges());
        }
        // A plan that fits and still misses breaks a limit, which is for the others to mend.
        return started && !fitted ? 25 * FULL_CLAIM : 0;
    }

    @Override
    public void run(Workspace workspace, long work, long seed) {
        workspace.begin(scalarization, seed);
        if (startsAnew) {
            repacker.begin(workspace.subproblem, state.archive().nearestMiss());
            startsAnew = false;
        }
        while (workspace.subproblem.work() < work && repacker.advance(workspace.subproblem, work)) {
            fitted = true;
            workspace.trial.copy(repacker.plan());
            workspace.scorer.score(workspace.trial);
            if (scalarization.value(workspace.trial) < scalarization.value(found)) {
                found.copy(workspace.trial);
            }
            if (!found.isFeasible() || workspace.subproblem.isHalted()) {
                return;
            }
            repacker.loosen(workspace.subproblem);
            workspace.subproblem.spend(20L * workspace.subproblem.model().demands());
        }
    }

    @Override
    public void collect() {
        succeeded |= found.isFeasible();
        state.archive().offer(found);
        found.clear();
    }
}

package org.cqmohho.siting;

import java.util.List;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.analysis.Aftermath;
import org.cqmohho.internal.siting.analysis.StressedPlan;

/**
 * What follows when one open center is lost. Its deliveries move to the other open centers as far as room, reach and
 * the question's rule of delivery allow. All others stay as they are, and the lost center's fixed cost stays spent. A
 * limit on {@link Goal#FARTHEST} or {@link Goal#SLOWEST} counts as reach, and one on a sum is set aside.
 *
 * <p>With scenarios or stock, deliveries are only decided once the need is known. The centers that are left then make
 * their {@link BestDeliveries} from the stock that they have. Each figure is the expected change from the best deliveries
 * of the whole layout, and none is below 0.
 *
 * <p>Immutable and thread-safe. Making one allocates in proportion to the links of the lost center's sites, or with
 * scenarios or stock to all links of the open centers.
 */
public final class CenterLoss {
    private final SitingCase sitingCase;
    private final Depot lost;
    private final StressedPlan stressed;
    private final Aftermath moves;

    CenterLoss(StressedPlan stressed, Depot lost) {
        this.lost = lost;
        sitingCase = stressed.sitingCase();
        this.stressed = stressed;
        moves = stressed.lose(lost);
    }

    /** Returns the center that is lost. */
    public Depot lost() {
        return lost;
    }

    /** Returns the plan without that center. It need not be feasible: what finds no center is not sent. */
    public Plan plan() {
        return moves.plan();
    }

    /**
     * Searches for the feasible plan that moves least once the center, and any other of its group, is excluded. Unlike
     * {@link #plan()} it may move other sites to make room, and open centers. Empty if none is found.
     */
    public Optional<Mend> mended() {
        return stressed.mendWithout(lost.index());
    }

    /**
     * Returns by how much one of the {@link Question#measures()} grows. Sites that cannot move add only to
     * {@link Goal#UNCOVERED}, {@link Goal#UNMET} and {@link Goal#MOVED}, and lower nothing.
     *
     * @throws IllegalArgumentException for any other measure
     */
    public double added(Goal measure) {
        if (!sitingCase.question().measures().contains(measure)) {
            throw new IllegalArgumentException(
                    "The question measures " + sitingCase.question().measures() + ", not " + measure);
        }
        return moves.added(measure);
    }

    /** Returns the sites for which some of what was lost finds no center, the neediest first. */
    public List<Site> unserved() {
        return moves.unserved().stream().map(sitingCase.sites()::get).toList();
    }

    /** Returns the demand that finds no center. */
    public Fuzzy unservedDemand() {
        return moves.unservedDemand();
    }

    /** Returns whether no other way of moving the sites leaves less need unserved, need being demand times urgency. */
    public boolean isProved() {
        return moves.isProved();
    }

    /**
     * Returns the cheapest closed candidate that could take all that is unserved, if anything is. With scenarios or stock
     * none is looked for: see {@link #mended()}.
     */
    public Optional<Center> standIn() {
        return moves.replacement();
    }
}

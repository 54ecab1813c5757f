package org.cqmohho.siting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cqmohho.internal.siting.analysis.NextCenterSearch;
import org.cqmohho.internal.siting.analysis.OverflowDraws;
import org.cqmohho.internal.siting.analysis.StressedPlan;

/**
 * Asks "what if" of a feasible plan: a lost center, more demand, bad luck, or one more center.
 *
 * <pre>{@code
 * Stress stress = Stress.of(sitingCase, front.plan(front.defaultPick()));
 * double holds = stress.reliability(10_000, 1).share();
 * }</pre>
 *
 * <p>Immutable and thread-safe. Each answer allocates in proportion to the links that it looks at.
 */
public final class Stress {
    private final StressedPlan stressed;

    private Stress(SitingCase sitingCase, Plan plan) {
        stressed = new StressedPlan(sitingCase, Reach::new, plan);
    }

    /**
     * Starts the questions.
     *
     * @throws IllegalArgumentException if the plan is not feasible
     */
    public static Stress of(SitingCase sitingCase, Plan plan) {
        return new Stress(sitingCase, plan);
    }

    /** Returns the plan's figures with nothing changed. */
    public Assessment assessment() {
        return stressed.assessment();
    }

    /** Returns the open centers, in the order of the case. */
    public List<Depot> depots() {
        return stressed.depots();
    }

    /** Returns what the loss of each depot would do, in their order. */
    public List<CenterLoss> losses() {
        return depots().stream().map(this::loss).toList();
    }

    /**
     * Returns what the loss of one depot would do.
     *
     * @throws IllegalArgumentException if it is none of {@link #depots()}
     */
    public CenterLoss loss(Depot lost) {
        if (!depots().contains(lost)) {
            throw new IllegalArgumentException("This depot is of another plan: take one from depots()");
        }
        return new CenterLoss(stressed, lost);
    }

    /** Returns the depot that overflows first as all demands rise together. */
    public Depot fullest() {
        return Collections.max(depots(), Comparator.comparingDouble(Depot::fullness));
    }

    /** Returns by what fraction all demands can rise together before a depot overflows; it may be infinite. */
    public double headroom() {
        return Math.max(0, 1 / fullest().fullness() - 1);
    }

    /** Draws all demands and capacities this many times, at least once. One seed always gives the same counts. */
    public Reliability reliability(int samples, long seed) {
        if (samples < 1) {
            throw new IllegalArgumentException("Make at least 1 draw, not " + samples);
        }
        return new Reliability(new OverflowDraws(stressed.sitingCase(), depots(), samples, seed));
    }

    /**
     * Looks for the closed center whose opening lowers a measure most, while the open ones stay. Limits on the number of
     * centers and on sums are set aside. It is empty if none is found that helps.
     */
    public Optional<NextCenter> nextCenter(Goal measure) {
        return new NextCenterSearch(stressed, measure).find();
    }
}

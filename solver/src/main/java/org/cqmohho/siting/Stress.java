package org.cqmohho.siting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    private final Plan plan;

    private Stress(SitingCase sitingCase, Plan plan) {
        this.plan = plan;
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

    /** Returns the open centers, in the order of the case. With scenarios each is as in its {@link #hardestScenario}. */
    public List<Depot> depots() {
        return stressed.depots();
    }

    /** Returns the open centers as they are in one scenario. */
    public List<Depot> depots(int scenario) {
        return Depot.allOf(stressed.sitingCase(), plan, scenario);
    }

    /**
     * Returns the number of the scenario that fills a depot most, or else that loads it most.
     *
     * @throws IllegalArgumentException if it is none of {@link #depots()}
     */
    public int hardestScenario(Depot depot) {
        int position = positionOf(depot);
        int scenario = 0;
        while (!isAlike(depots(scenario).get(position), depot)) {
            scenario++;
        }
        return scenario;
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
        return new CenterLoss(stressed, depots().get(positionOf(lost)));
    }

    private int positionOf(Depot depot) {
        for (int position = 0; position < depots().size(); position++) {
            if (depots().get(position).index() == depot.index() && isAlike(depots().get(position), depot)) {
                return position;
            }
        }
        throw new IllegalArgumentException("This depot is of another plan: take one from depots()");
    }

    /** A damaged depot has a new center each time that it is made, and centers are equal only to themselves. */
    private static boolean isAlike(Depot first, Depot second) {
        return first.deliveries().equals(second.deliveries())
                && first.load().equals(second.load())
                && first.fullness() == second.fullness();
    }

    /** Returns the depot that overflows first as all demands rise together. */
    public Depot fullest() {
        return Collections.max(depots(), Comparator.comparingDouble(Depot::fullness));
    }

    /** Returns by what fraction all demands can rise together before a depot overflows; it may be infinite. */
    public double headroom() {
        return Math.max(0, 1 / fullest().fullness() - 1);
    }

    /** Draws a scenario, and all its demands and capacities, this many times, at least once. One seed always gives the same counts. */
    public Reliability reliability(int samples, long seed) {
        if (samples < 1) {
            throw new IllegalArgumentException("Make at least 1 draw, not " + samples);
        }
        return new Reliability(new OverflowDraws(stressed.sitingCase(), plan, samples, seed));
    }

    /**
     * Looks for the closed center whose opening lowers a measure most, while the open ones stay. Limits on the number of
     * centers and on sums are set aside. It is empty if none is found that helps. With scenarios or stock, all deliveries
     * are made anew and the same total of stock is laid out anew, with no more left unmet.
     */
    public Optional<NextCenter> nextCenter(Goal measure) {
        return stressed.nextCenter(measure);
    }
}

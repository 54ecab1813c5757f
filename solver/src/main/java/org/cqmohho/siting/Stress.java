package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
    final SitingCase sitingCase;
    final Plan plan;

    private final Assessment assessment;
    private final List<Depot> depots;
    private final int[] open;
    private final boolean sparse;

    private Stress(SitingCase sitingCase, Plan plan) {
        this.sitingCase = sitingCase;
        this.plan = plan;
        assessment = sitingCase.assess(plan);
        if (!assessment.isFeasible()) {
            throw new IllegalArgumentException("Only a feasible plan can be stressed: assess it to see what it breaks");
        }
        depots = Depot.allOf(sitingCase, plan);
        open = plan.open();
        sparse = sitingCase.hasLinks()
                || IntStream.range(0, sitingCase.centers().size())
                        .allMatch(center -> Double.isFinite(sitingCase.reach(center)));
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
        return assessment;
    }

    /** Returns the open centers, in the order of the case. */
    public List<Depot> depots() {
        return depots;
    }

    /** Returns what the loss of each depot would do, in their order. */
    public List<CenterLoss> losses() {
        List<CenterLoss> losses = new ArrayList<>();
        for (Depot lost : depots) {
            losses.add(new CenterLoss(this, lost));
        }
        return List.copyOf(losses);
    }

    /** Returns the depot that overflows first as all demands rise together. */
    public Depot fullest() {
        return Collections.max(depots, Comparator.comparingDouble(Depot::fullness));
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
        return new Reliability(sitingCase, depots, samples, seed);
    }

    /**
     * Looks for the closed center whose opening lowers a measure most, while the open ones stay. Limits on the number of
     * centers and on sums are set aside. It is empty if none is found that helps.
     */
    public Optional<NextCenter> nextCenter(Goal measure) {
        return new NextCenterSearch(this, measure).find();
    }

    /** The position of an open center among the depots. */
    int positionOf(int center) {
        return Arrays.binarySearch(open, center);
    }

    /** The open centers that reach a site. Where every candidate may, it is quicker to ask the open ones. */
    int[] openReaching(int site) {
        return sparse
                ? Arrays.stream(sitingCase.centersReaching(site))
                        .filter(plan::isOpen)
                        .toArray()
                : Arrays.stream(open)
                        .filter(center ->
                                sitingCase.delivery(center, site).orElseThrow().distance() <= sitingCase.reach(center))
                        .toArray();
    }

    /** Whether a pair has a link that the center's status and reach, and the limits on single deliveries, allow. */
    Optional<Delivery> usable(int center, int site) {
        Question question = sitingCase.question();
        return sitingCase
                .delivery(center, site)
                .filter(delivery -> sitingCase.centers().get(center).status() != Center.Status.EXCLUDED
                        && delivery.distance() <= sitingCase.reach(center)
                        && delivery.value(Goal.FARTHEST) <= question.allowed(Goal.FARTHEST)
                        && delivery.value(Goal.SLOWEST) <= question.allowed(Goal.SLOWEST));
    }
}

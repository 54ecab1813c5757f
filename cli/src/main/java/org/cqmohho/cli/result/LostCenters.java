package org.cqmohho.cli.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Stress;

/** What is left of a plan without one of its centers. That of the busiest is looked for beside the writing. */
public final class LostCenters {
    /** A plan with more is left to {@code stress}. */
    private static final int MOST_DELIVERIES = 20_000;

    private final Stress stress;
    private final List<OpenCenter> busiestFirst;
    private final boolean isSearched;
    private final BackgroundWork<Plan> withoutBusiest;

    LostCenters(SitingCase sitingCase, Plan plan, Stress stress, BooleanSupplier isOverdue) {
        this.stress = stress;
        int gmirK = sitingCase.settings().gmirK();
        busiestFirst = OpenCenter.allOf(sitingCase, plan).stream()
                .filter(center -> center.load().high() > 0)
                .sorted(Comparator.comparingDouble(center -> -center.load().crisp(gmirK)))
                .toList();
        long deliveries = 0;
        for (int scenario = 0; scenario < plan.scenarioCount(); scenario++) {
            deliveries += plan.deliveries(scenario).size();
        }
        isSearched = deliveries <= MOST_DELIVERIES && plan.open().length > 1 && !busiestFirst.isEmpty();
        withoutBusiest = new BackgroundWork<>("The loss of the busiest center", isOverdue, () -> search(0));
    }

    /** Returns the open centers that send anything. */
    public List<OpenCenter> busiestFirst() {
        return busiestFirst;
    }

    /** Returns the plan without the center of this rank. Empty if that is the only one, or it would take too long. */
    public Optional<Plan> without(int rank) {
        return rank == 0 ? withoutBusiest.get() : search(rank);
    }

    private Optional<Plan> search(int rank) {
        return stress.depots().stream()
                .filter(depot ->
                        isSearched && depot.index() == busiestFirst.get(rank).index())
                .findFirst()
                .map(depot -> stress.loss(depot).plan());
    }
}

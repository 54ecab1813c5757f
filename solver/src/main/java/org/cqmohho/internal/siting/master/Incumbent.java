package org.cqmohho.internal.siting.master;

import org.cqmohho.internal.siting.front.ExactSearch;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.jspecify.annotations.Nullable;

/** The best value that any plan has had for the scalarization in hand. Allocates only when constructed. */
final class Incumbent {
    private final PlanArchive archive;
    private Scalarization scalarization;
    private double negligible;
    private double best;
    private long admissions;

    Incumbent(FlatModel model, PlanArchive archive) {
        this.archive = archive;
        scalarization = new Scalarization(model);
    }

    /** A gain in value of {@code negligibleGain} is not worth a search. If that is infinite, any plan will do. */
    void turnTo(Scalarization next, double negligibleGain) {
        scalarization = next;
        negligible = negligibleGain;
        best = Double.POSITIVE_INFINITY;
        admissions = -1;
    }

    void offer(Solution plan) {
        archive.offer(plan);
        note(plan);
    }

    private void note(Solution plan) {
        best = scalarization.admits(plan) ? Math.min(best, scalarization.value(plan)) : best;
    }

    /** The archive's best plan among those that are admitted, or else its nearest among the others; null if it has none. */
    @Nullable
    Solution nearest(boolean admitted) {
        Solution nearest = null;
        for (int index = 0; index < archive.size(); index++) {
            Solution plan = archive.plan(index);
            if (scalarization.admits(plan) == admitted
                    && (nearest == null || scalarization.value(plan) < scalarization.value(nearest))) {
                nearest = plan;
            }
        }
        return nearest;
    }

    /** What a plan must be below to be worth finding; infinite while there is none. */
    double cutoff() {
        if (admissions != archive.admissions()) {
            admissions = archive.admissions();
            note(archive.best(scalarization));
        }
        return best == Double.POSITIVE_INFINITY
                ? best
                : Math.max(0, best * (1 - ExactSearch.PROOF_TOLERANCE) - negligible);
    }
}

package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.Coarsening;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Opens the search of a large model: it searches the coarse model, and refines that one's front. Only the fine plans and
 * the fine bounds count. Allocates only when constructed.
 */
final class CoarsePhase {
    /** The part of a time limit that the coarse search may take. */
    private static final double TIME_SHARE = 0.35;

    /** So many plans are refined before the goals are bounded, and then between two calls of the listener. */
    private static final int BATCH = 8;

    /** So many are refined whatever work that takes. */
    private static final int FEWEST_REFINED = 32;

    /** The passes over the fine model that its portfolio may take in its first round. */
    private static final int GRANTED_PASSES = 30;

    private final Coarsening coarsening;
    private final SiteSearch search;
    private final Rounds fine;
    private final PlanArchive archive;
    private final Refinement refinement;
    private final Heartbeat heartbeat;
    private final long mostWork;
    private final Runnable afterRound = this::afterRound;
    private boolean hasCorners;
    private double refined;

    /** The archive is that of the fine rounds. */
    CoarsePhase(
            Coarsening coarsening,
            SiteSearch search,
            Rounds fine,
            PlanArchive archive,
            Refinement refinement,
            long mostWork,
            Heartbeat heartbeat) {
        this.coarsening = coarsening;
        this.search = search;
        this.fine = fine;
        this.archive = archive;
        this.refinement = refinement;
        this.mostWork = mostWork;
        this.heartbeat = heartbeat;
    }

    /** The coarse model's own search. */
    SiteSearch search() {
        return search;
    }

    void warmStart(Solution[] plans) {
        search.warmStart(Arrays.stream(plans).map(coarsening::coarsen).toArray(Solution[]::new));
    }

    /** Takes the place of {@link Rounds#open}, in a search that may take this long. */
    void open(long seed, long nanos) {
        hasCorners = false;
        refined = 0;
        fine.reset(seed);
        fine.offerWarmPlans();
        search.search(seed, nanos == Budget.UNLIMITED ? nanos : Math.max(1, (long) (TIME_SHARE * nanos)), afterRound);
        int count = refinement.turnTo(search.archive());
        refine(0, count);
        if (archive.size() == 0) {
            fine.makeFirstPlan();
        }
        fine.sketchCorners();
        for (int from = BATCH; from < count && (from < FEWEST_REFINED || fine.workDone() < mostWork); from += BATCH) {
            refine(from, count);
        }
        refined = 1;
        fine.grant(GRANTED_PASSES * coarsening.fine().passWork());
    }

    private void refine(int from, int count) {
        fine.takeIn(refinement, from, Math.min(count, from + BATCH));
        refined = Math.min(1, Math.max((from + BATCH) / (count + 1.0), (double) fine.workDone() / mostWork));
        heartbeat.beatIfDue();
    }

    /** The first coarse plans are refined at once, so that a listener sees plans, and a cancelled search has some. */
    private void afterRound() {
        if (!hasCorners && search.archive().size() > 0) {
            hasCorners = true;
            int goals = coarsening.fine().measures().goals();
            fine.takeIn(refinement, 0, Math.min(goals, refinement.turnTo(search.archive())));
        }
        heartbeat.beat();
    }

    /** How much of the whole search's work is done, roughly, given that of the fine rounds. */
    double fraction(double ofRounds) {
        return 0.4 * (refined > 0 ? 1 : search.fraction()) + 0.4 * refined + 0.2 * ofRounds;
    }
}

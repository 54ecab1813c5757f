package org.cqmohho.internal.siting.compile;

import java.util.List;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** A case and its question, made ready for the search, with the way back from solutions to plans. Not thread-safe. */
public final class CompiledQuestion {
    /** The part of the heap that a search may take. */
    private static final double HEAP_SHARE = 0.9;

    private final SitingCase sitingCase;
    private final FlatModel model;
    private final SiteSearch search;
    private final @Nullable DistantDeliveries distant;

    /**
     * Allocates all that a search needs.
     *
     * @throws Infeasibility if the case plainly has no feasible plan
     * @throws IllegalArgumentException if the search cannot fit the heap
     */
    public CompiledQuestion(
            SitingCase sitingCase, Links.Source links, SolverSettings settings, boolean localSearch, RunState state) {
        this.sitingCase = sitingCase;
        CrispCase crisp = new CrispCase(sitingCase, links);
        Variant variant = new Variant(crisp, sitingCase.question().delivery());
        requireRoom(HeapEstimate.bytes(crisp, variant, crisp.estimatedSlots(), settings));
        FeasibilityChecks.requireNone(sitingCase, links, crisp);
        Blocks blocks = new Blocks(crisp);
        requireRoom(HeapEstimate.bytes(crisp, variant, (double) blocks.count() * SitingTiles.WIDTH, settings));
        model = new FlatModel(crisp, blocks, variant.deliveries());
        distant = crisp.leavesDistantOut() ? new DistantDeliveries(sitingCase, links) : null;
        search = CoarseChoice.search(crisp, model, sitingCase.question().delivery(), settings, localSearch, state);
    }

    /** Roughly the bytes of a search and one front. Quick, and allocates little. */
    public static long estimatedBytes(SitingCase sitingCase, Links.Source links, SolverSettings settings) {
        CrispCase crisp = new CrispCase(sitingCase, links);
        Variant variant = new Variant(crisp, sitingCase.question().delivery());
        return (long) HeapEstimate.bytes(crisp, variant, crisp.estimatedSlots(), settings);
    }

    private static void requireRoom(double needed) {
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > HEAP_SHARE * heap) {
            throw new IllegalArgumentException("This case needs about " + ((long) (needed / HEAP_SHARE) >> 20)
                    + " MiB of heap, and there are " + (heap >> 20)
                    + " MiB: raise -Xmx, or set a smaller max distance, archive or number of threads");
        }
    }

    public SitingCase sitingCase() {
        return sitingCase;
    }

    public SiteSearch search() {
        return search;
    }

    /** Writes a solution as a plan, and completes its measures from {@code values[at]}. Allocates nothing. */
    public void store(Solution solution, StoredPlan plan, double[] values, int at) {
        plan.write(model, solution);
        if (distant != null) {
            distant.complete(plan, values, at);
        }
        plan.weigh(sitingCase);
    }

    /** Carries plans of any case over to this one, by the ids of their places. */
    public Solution[] solutionsOf(List<Plan> plans, SitingCase theirCase) {
        return plans.stream()
                .map(new PlanTransfer(theirCase, sitingCase, model)::carry)
                .toArray(Solution[]::new);
    }
}

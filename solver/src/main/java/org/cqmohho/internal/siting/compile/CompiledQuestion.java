package org.cqmohho.internal.siting.compile;

import java.util.List;
import java.util.stream.Stream;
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
    /** The part of the heap that may be filled. The rest is for the estimate's error, and for the collector. */
    private static final double HEAP_SHARE = 0.85;

    private static final double BYTES_PER_PLACE = 300;
    private static final double PROGRAM_BYTES = 4e6;

    private final SitingCase sitingCase;
    private final Needs needs;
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
        this(new CrispCase(sitingCase, links), links, settings, localSearch, state);
    }

    private CompiledQuestion(
            CrispCase crisp, Links.Source links, SolverSettings settings, boolean localSearch, RunState state) {
        needs = crisp.needs();
        sitingCase = needs.sitingCase();
        Variant variant = new Variant(crisp, sitingCase.question().delivery());
        HeapEstimate estimate = new HeapEstimate(crisp, variant, settings);
        requireRoom(estimate.bytes(crisp.estimatedSlots(), 1));
        FeasibilityChecks.requireNone(sitingCase, links, crisp);
        Blocks blocks = new Blocks(crisp);
        double slots = (double) blocks.count() * SitingTiles.WIDTH;
        requireRoom(estimate.bytes(slots, 1));
        // Threads change no result, so it is better to use fewer than to refuse.
        int threads = settings.threads();
        while (threads > 1
                && heapFor(estimate.bytes(slots, threads))
                        > Runtime.getRuntime().maxMemory()) {
            threads--;
        }
        model = new FlatModel(crisp, blocks, variant.deliveries());
        distant = crisp.leavesDistantOut() ? new DistantDeliveries(sitingCase, links) : null;
        search = CoarseChoice.search(
                crisp,
                model,
                sitingCase.question().delivery(),
                settings.withExecutor(settings.executor(), threads),
                localSearch,
                state);
        if (sitingCase.planInForce().isPresent()) {
            search.warmStart(solutionsOf(List.of(), sitingCase));
        }
    }

    /** The same for an analysis, which always searches locally. */
    public static CompiledQuestion of(
            Purpose purpose, SitingCase sitingCase, Links.Source links, SolverSettings settings, RunState state) {
        return new CompiledQuestion(new CrispCase(sitingCase, links, purpose), links, settings, true, state);
    }

    /** Roughly the bytes of a search and one front. Quick, and allocates little. */
    public static long estimatedBytes(SitingCase sitingCase, Links.Source links, SolverSettings settings) {
        CrispCase crisp = new CrispCase(sitingCase, links);
        Variant variant = new Variant(crisp, sitingCase.question().delivery());
        return (long) new HeapEstimate(crisp, variant, settings).bytes(crisp.estimatedSlots(), settings.threads());
    }

    /** The heap in which a search of this size has room, beside the case and the program that asks. */
    private double heapFor(double search) {
        int places = sitingCase.sites().size() + sitingCase.centers().size();
        return (search + BYTES_PER_PLACE * places + PROGRAM_BYTES) / HEAP_SHARE;
    }

    private void requireRoom(double search) {
        long heap = Runtime.getRuntime().maxMemory();
        if (heapFor(search) > heap) {
            throw new IllegalArgumentException(
                    "This case needs about " + ((long) Math.ceil(heapFor(search) / (1 << 20)))
                            + " MiB of heap, and there are " + (heap >> 20)
                            + " MiB: raise -Xmx, or set a smaller max distance or archive"
                            + (sitingCase.scenarioCount() > 1 ? ", or sample the scenarios" : ""));
        }
    }

    public SitingCase sitingCase() {
        return sitingCase;
    }

    public SiteSearch search() {
        return search;
    }

    /** The work of looking once at every link. */
    public long passWork() {
        return model.passWork();
    }

    /** Returns room for one plan. */
    public StoredPlan newPlan() {
        return new StoredPlan(needs, model);
    }

    /** Whether a plan, which may be another question's, has room for this one's. Allocates nothing. */
    public boolean fitsInto(StoredPlan plan) {
        return plan.hasRoomFor(model);
    }

    /** Writes a solution as a plan, and completes its measures from {@code values[at]}. Allocates nothing. */
    public void store(Solution solution, StoredPlan plan, double[] values, int at) {
        plan.write(needs, model, solution);
        if (distant != null) {
            distant.complete(plan, values, at);
        }
        plan.weigh();
    }

    /** Carries plans of any case over to this one, by the ids of their places, and adds the plan in force. */
    public Solution[] solutionsOf(List<Plan> plans, SitingCase theirCase) {
        PlanTransfer transfer = new PlanTransfer(needs, model);
        return Stream.concat(
                        plans.stream().map(plan -> transfer.carry(plan, theirCase)),
                        sitingCase.planInForce().map(transfer::carry).stream())
                .toArray(Solution[]::new);
    }
}

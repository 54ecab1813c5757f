package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the open sets depth first, deciding one free center at each level. It turns back where even the best link
 * of every demand, among all centers not yet closed, could give no new plan. Allocates only when constructed.
 */
final class SetTree {
    private static final byte UNTRIED = 0;
    private static final byte CLOSED = 1;
    private static final byte OPENED = 2;

    private final FlatModel model;
    private final TrackedMeasures tracked;
    private final OpenSet open;
    private final @Nullable ForcedLoads forced;
    private final TreeCoverage[] coverages;
    private final int levels;
    private final int demands;
    private final byte[] decisions;

    // Each demand's least term of each tracked measure: among the open centers, by how many free ones that is, and
    // among
    // the free centers from each level on.
    private final double[][] amongOpen;
    private final double[][] amongUndecided;

    /** The capacity of the free centers from each level on, at each vertex. */
    private final double[][] undecidedCapacity;

    /** What the open centers add to each measure, by how many free ones they are. */
    private final double[][] totals;

    private final double[] least;
    private int depth;
    private long work;

    SetTree(FlatModel model, TrackedMeasures tracked, @Nullable ForcedLoads forced) {
        this.model = model;
        this.tracked = tracked;
        open = new OpenSet(model);
        this.forced = forced;
        coverages = model.costs()
                .coverageMeasures()
                .mapToObj(measure -> new TreeCoverage(model, measure))
                .toArray(TreeCoverage[]::new);
        levels = model.freeCenters();
        demands = model.tiles().paddedDemands();
        decisions = new byte[levels + 1];
        amongOpen = new double[levels + 1][tracked.onLinks.length * demands];
        amongUndecided = new double[levels + 1][tracked.onLinks.length * demands];
        undecidedCapacity = new double[levels + 1][FlatModel.VERTICES];
        totals = new double[levels + 1][model.measures().count()];
        least = new double[model.measures().count()];
        Arrays.fill(amongOpen[0], Double.POSITIVE_INFINITY);
        Arrays.fill(amongUndecided[levels], Double.POSITIVE_INFINITY);
        includeBlocks(model.firstBlock(model.centers()), model.blocks().count(), amongOpen[0], amongOpen[0]);
        for (int center = 0; center < model.centers(); center++) {
            if (model.isRequired(center)) {
                include(center, amongOpen[0], amongOpen[0]);
                addTerms(center, totals[0], totals[0]);
            }
        }
        for (int level = levels - 1; level >= 0; level--) {
            include(model.freeCenter(level), amongUndecided[level + 1], amongUndecided[level]);
            for (int vertex = 0; vertex < FlatModel.VERTICES; vertex++) {
                undecidedCapacity[level][vertex] =
                        undecidedCapacity[level + 1][vertex] + model.centerCapacity(model.freeCenter(level), vertex);
            }
        }
    }

    void reset() {
        open.reset();
        depth = 0;
        decisions[0] = UNTRIED;
    }

    boolean isComplete() {
        return depth < 0;
    }

    /** Visits one node, and returns whether {@link #set} is now a whole set that could give a new plan. */
    boolean step() {
        work = 10;
        if (decisions[depth] == UNTRIED) {
            boolean whole = depth == levels || open.count() == model.maxOpen();
            boolean promising = isPromising(whole ? levels : depth);
            if (whole || !promising) {
                depth--;
                return promising;
            }
            descend(CLOSED);
        } else if (decisions[depth] == CLOSED && open.rival(model.freeCenter(depth)) == OpenSet.NONE) {
            int center = model.freeCenter(depth);
            include(center, amongOpen[opened()], amongOpen[opened() + 1]);
            addTerms(center, totals[opened()], totals[opened() + 1]);
            if (forced != null) {
                forced.open(center, opened());
            }
            for (TreeCoverage coverage : coverages) {
                coverage.open(center, opened());
            }
            open.set(center, true);
            descend(OPENED);
        } else {
            open.set(model.freeCenter(depth--), false);
        }
        return false;
    }

    OpenSet set() {
        return open;
    }

    /** What the set's centers add to each measure, and the whole of each that they settle. */
    double[] totals() {
        return totals[opened()];
    }

    /** The work of the last step. */
    long work() {
        return work;
    }

    private int opened() {
        return open.count() - model.requiredCenters();
    }

    private void descend(byte decision) {
        decisions[depth++] = decision;
        decisions[depth] = UNTRIED;
    }

    private boolean isPromising(int level) {
        if (open.count() + levels - level < model.minOpen() || !open.holdsDemandWith(undecidedCapacity[level])) {
            return false;
        }

        for (TreeCoverage coverage : coverages) {
            totals()[coverage.measure] = coverage.least(opened(), level);
            work += coverage.work();
        }
        System.arraycopy(totals(), 0, least, 0, least.length);
        double[] decided = amongOpen[opened()];
        double[] undecided = amongUndecided[level];
        for (int index = 0; index < tracked.onLinks.length; index++) {
            int measure = tracked.onLinks[index];
            double value = least[measure];
            for (int at = index * demands; at < index * demands + model.demands(); at++) {
                value = tracked.join(measure, value, TrackedMeasures.lesser(decided[at], undecided[at]));
            }
            least[measure] = value;
        }
        work += 2L * decided.length + tracked.work();
        if (tracked.rulesOut(least)) {
            return false;
        }
        work += forced != null ? 8L * demands : 0;
        return forced == null || (forced.addShortage(opened(), level, least) && !tracked.rulesOut(least));
    }

    private void include(int center, double[] before, double[] after) {
        includeBlocks(model.firstBlock(center), model.firstBlock(center + 1), before, after);
    }

    private void includeBlocks(int from, int to, double[] before, double[] after) {
        SitingTiles tiles = model.tiles();
        System.arraycopy(before, 0, after, 0, before.length);
        for (int index = 0; index < tracked.onLinks.length; index++) {
            for (int slot = from * WIDTH; slot < to * WIDTH; slot++) {
                int at = index * demands + tiles.demandOf(slot);
                after[at] = TrackedMeasures.lesser(after[at], model.costs().exact(slot, tracked.onLinks[index]));
            }
        }
        work += 3L * before.length;
    }

    private void addTerms(int center, double[] before, double[] after) {
        for (int measure = 0; measure < after.length; measure++) {
            after[measure] = before[measure] + model.costs().centerTerm(center, measure);
        }
    }
}

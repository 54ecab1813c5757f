package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the open sets depth first, deciding one free center at each level. It turns back where even the best link
 * of every site, among all centers not yet closed, could give no new plan. Allocates only when constructed.
 */
final class SetTree {
    private static final byte UNTRIED = 0;
    private static final byte CLOSED = 1;
    private static final byte OPENED = 2;

    private final Network network;
    private final Tally tally;
    private final OpenSet open;
    private final @Nullable ForcedLoads forced;
    private final int levels;
    private final int sites;
    private final byte[] decisions;

    // Each site's least term of each tallied measure: among the open centers, by how many free ones that is, and among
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

    SetTree(Network network, Tally tally) {
        this.network = network;
        this.tally = tally;
        open = new OpenSet(network);
        forced = ForcedLoads.matter(network) ? new ForcedLoads(network) : null;
        levels = network.freeCenters();
        sites = network.tiles().paddedSites();
        decisions = new byte[levels + 1];
        amongOpen = new double[levels + 1][tally.onLinks.length * sites];
        amongUndecided = new double[levels + 1][tally.onLinks.length * sites];
        undecidedCapacity = new double[levels + 1][Network.VERTICES];
        totals = new double[levels + 1][network.measures().count()];
        least = new double[network.measures().count()];
        Arrays.fill(amongOpen[0], Double.POSITIVE_INFINITY);
        Arrays.fill(amongUndecided[levels], Double.POSITIVE_INFINITY);
        for (int center = 0; center < network.centers(); center++) {
            if (network.isRequired(center)) {
                include(center, amongOpen[0], amongOpen[0]);
                addTerms(center, totals[0], totals[0]);
            }
        }
        for (int level = levels - 1; level >= 0; level--) {
            include(network.freeCenter(level), amongUndecided[level + 1], amongUndecided[level]);
            for (int vertex = 0; vertex < Network.VERTICES; vertex++) {
                undecidedCapacity[level][vertex] =
                        undecidedCapacity[level + 1][vertex] + network.capacity(network.freeCenter(level), vertex);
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
            boolean whole = depth == levels || open.count() == network.maxOpen();
            boolean promising = isPromising(whole ? levels : depth);
            if (whole || !promising) {
                depth--;
                return promising;
            }
            descend(CLOSED);
        } else if (decisions[depth] == CLOSED) {
            int center = network.freeCenter(depth);
            include(center, amongOpen[opened()], amongOpen[opened() + 1]);
            addTerms(center, totals[opened()], totals[opened() + 1]);
            if (forced != null) {
                forced.open(center, opened());
            }
            open.set(center, true);
            descend(OPENED);
        } else {
            open.set(network.freeCenter(depth--), false);
        }
        return false;
    }

    OpenSet set() {
        return open;
    }

    /** What the set's centers add to each measure. */
    double[] totals() {
        return totals[opened()];
    }

    /** The work of the last step. */
    long work() {
        return work;
    }

    private int opened() {
        return open.count() - network.requiredCenters();
    }

    private void descend(byte decision) {
        decisions[depth++] = decision;
        decisions[depth] = UNTRIED;
    }

    private boolean isPromising(int level) {
        if (open.count() + levels - level < network.minOpen() || !open.holdsDemandWith(undecidedCapacity[level])) {
            return false;
        }
        work += forced != null ? 8L * sites : 0;
        if (forced != null && forced.overflow(opened(), level)) {
            return false;
        }
        System.arraycopy(totals(), 0, least, 0, least.length);
        double[] decided = amongOpen[opened()];
        double[] undecided = amongUndecided[level];
        for (int index = 0; index < tally.onLinks.length; index++) {
            int measure = tally.onLinks[index];
            double value = least[measure];
            for (int at = index * sites; at < index * sites + network.sites(); at++) {
                value = tally.join(measure, value, Tally.lesser(decided[at], undecided[at]));
            }
            least[measure] = value;
        }
        work += 2L * decided.length + tally.work();
        return !tally.rulesOut(least);
    }

    private void include(int center, double[] before, double[] after) {
        SitingTiles tiles = network.tiles();
        System.arraycopy(before, 0, after, 0, before.length);
        for (int index = 0; index < tally.onLinks.length; index++) {
            for (int slot = tiles.firstBlock(center) * WIDTH; slot < tiles.firstBlock(center + 1) * WIDTH; slot++) {
                int at = index * sites + tiles.siteOf(slot);
                after[at] = Tally.lesser(after[at], network.costs().exact(slot, tally.onLinks[index]));
            }
        }
        work += 3L * before.length;
    }

    private void addTerms(int center, double[] before, double[] after) {
        for (int measure = 0; measure < after.length; measure++) {
            after[measure] = before[measure] + network.costs().centerTerm(center, measure);
        }
    }
}

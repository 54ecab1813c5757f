package org.cqmohho.internal.siting.sets;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Turns one key for each center into an open set. Keys above one half open their centers. More open, by descending key,
 * until every site is in reach and the demand fits, as far as the aim's caps let them. Allocates only when
 * constructed.
 */
public final class KeyDecoder {
    public static final double THRESHOLD = 0.5;

    private final Subproblem subproblem;
    private final Network network;
    private final double[] keys;
    private final int[] ranked;
    private final IntComparator byKey;
    private final boolean sparse;

    public KeyDecoder(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        keys = new double[network.centers()];
        ranked = new int[network.freeCenters()];
        byKey = (first, second) ->
                keys[first] != keys[second] ? Double.compare(keys[second], keys[first]) : first - second;
        sparse = network.costs().links() < (long) network.centers() * network.sites();
    }

    public void setKey(int center, double key) {
        keys[center] = key;
    }

    /** Raises, though not above the threshold, the key of the closed center that is cheapest for each unserved site. */
    public void favourServersOfUnserved(Solution plan) {
        Blocks blocks = network.blocks();
        for (int site = 0; site < network.sites(); site++) {
            int cheapest = -1;
            float least = SitingTiles.UNREACHED;
            for (int index = blocks.first(site);
                    index < blocks.end(site) && plan.block(site) == Solution.UNSERVED;
                    index++) {
                float cost = subproblem.costs()[SitingTiles.slot(blocks.at(index), site)];
                if (cost < least && keys[blocks.center(blocks.at(index))] <= THRESHOLD) {
                    least = cost;
                    cheapest = blocks.center(blocks.at(index));
                }
            }
            if (cheapest >= 0) {
                keys[cheapest] += (THRESHOLD - keys[cheapest]) / 4;
            }
        }
    }

    /** Writes the set, with {@code spare} more capacity than the demand, as a part of it. */
    public void decode(OpenSet open, double spare) {
        Scalarization aim = subproblem.aim();
        open.reset();
        for (int index = 0; index < ranked.length; index++) {
            ranked[index] = network.freeCenter(index);
            open.set(ranked[index], keys[ranked[index]] > THRESHOLD);
        }
        boolean sorted = !aim.hasRoom(open, OpenSet.NONE, OpenSet.NONE);
        if (sorted) {
            IntArrays.quickSort(ranked, byKey);
            for (int index = ranked.length - 1; index >= 0 && !aim.hasRoom(open, OpenSet.NONE, OpenSet.NONE); index--) {
                open.set(ranked[index], false);
            }
        }
        if ((sparse || aim.removesLinks()) && network.standIns() == 0) {
            reachEverySite(open);
        }
        if (needsMore(open, spare) && !sorted) {
            IntArrays.quickSort(ranked, byKey);
        }
        for (int index = 0; index < ranked.length && needsMore(open, spare); index++) {
            if (!open.has(ranked[index]) && aim.hasRoom(open, ranked[index], OpenSet.NONE)) {
                open.set(ranked[index], true);
            }
        }
        for (int index = 0; index < ranked.length && open.count() < aim.minOpen(); index++) {
            open.set(ranked[index], true);
        }
        subproblem.spend((sorted ? 120L : 40L) * ranked.length);
    }

    private boolean needsMore(OpenSet open, double spare) {
        Scalarization aim = subproblem.aim();
        boolean lacking = network.hasCapacities() && network.standIns() == 0 && !open.holdsDemand(1 + spare);
        return open.count() < aim.minOpen() || (lacking && open.count() < aim.maxOpen());
    }

    private void reachEverySite(OpenSet open) {
        int lastServer = -1;
        for (int site = 0;
                site < network.sites() && open.count() < subproblem.aim().maxOpen();
                site++) {
            // Neighbours share a tile, so the block that served the last site mostly serves this one.
            if (site % SitingTiles.WIDTH == 0 || lastServer < 0 || !reaches(lastServer, site)) {
                lastServer = server(open, site);
                if (lastServer >= 0) {
                    open.set(network.blocks().center(lastServer), true);
                }
            }
        }
    }

    /** The block of an open center that reaches the site, or else that of the one with the highest key; or -1. */
    private int server(OpenSet open, int site) {
        Blocks blocks = network.blocks();
        int best = -1;
        subproblem.spend(2L * (blocks.end(site) - blocks.first(site)));
        for (int index = blocks.first(site); index < blocks.end(site); index++) {
            int block = blocks.at(index);
            if (open.has(blocks.center(block)) && reaches(block, site)) {
                return block;
            }
            if ((best < 0 || keys[blocks.center(block)] > keys[blocks.center(best)])
                    && reaches(block, site)
                    && subproblem.aim().hasRoom(open, blocks.center(block), OpenSet.NONE)) {
                best = block;
            }
        }
        return best;
    }

    private boolean reaches(int block, int site) {
        return subproblem.costs()[SitingTiles.slot(block, site)] < SitingTiles.UNREACHED;
    }
}

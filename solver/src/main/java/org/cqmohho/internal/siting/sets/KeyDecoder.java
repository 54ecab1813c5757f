package org.cqmohho.internal.siting.sets;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Turns one key for each center into an open set. Keys above one half open their centers, but only the highest of a group.
 * More open, by descending key, until every demand is in reach and their total fits, as far as the scalarization's caps
 * let them. Allocates only when constructed.
 */
public final class KeyDecoder {
    public static final double THRESHOLD = 0.5;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final double[] keys;
    private final int[] ranked;
    private final IntComparator byKey;
    private final boolean sparse;

    public KeyDecoder(Subproblem subproblem) {
        this.subproblem = subproblem;
        model = subproblem.model();
        keys = new double[model.centers()];
        ranked = new int[model.freeCenters()];
        byKey = (first, second) ->
                keys[first] != keys[second] ? Double.compare(keys[second], keys[first]) : first - second;
        sparse = model.costs().links() < (long) model.supplies() * model.demands();
    }

    public void setKey(int center, double key) {
        keys[center] = key;
    }

    /** Raises, though not above the threshold, the key of the closed center that is cheapest for each unserved demand. */
    public void favourServersOfUnserved(Solution plan) {
        Blocks blocks = model.blocks();
        for (int demand = 0; demand < model.demands(); demand++) {
            int cheapest = -1;
            float least = SitingTiles.UNREACHED;
            for (int index = blocks.first(demand);
                    index < blocks.end(demand) && plan.block(demand) == Solution.UNSERVED;
                    index++) {
                float cost = subproblem.costs()[SitingTiles.slot(blocks.at(index), demand)];
                int center = model.centerOfBlock(blocks.at(index));
                if (cost < least && model.isOptional(center) && keys[center] <= THRESHOLD) {
                    least = cost;
                    cheapest = center;
                }
            }
            if (cheapest >= 0) {
                keys[cheapest] += (THRESHOLD - keys[cheapest]) / 4;
            }
        }
    }

    /** Writes the set, with {@code spare} more capacity than the total quantity, as a part of it. */
    public void decode(OpenSet open, double spare) {
        Scalarization scalarization = subproblem.scalarization();
        open.reset();
        for (int index = 0; index < ranked.length; index++) {
            ranked[index] = model.freeCenter(index);
            if (keys[ranked[index]] > THRESHOLD) {
                outbid(open, ranked[index]);
            }
        }
        boolean sorted = !scalarization.hasRoom(open, OpenSet.NONE, OpenSet.NONE);
        if (sorted) {
            IntArrays.quickSort(ranked, byKey);
            for (int index = ranked.length - 1;
                    index >= 0 && !scalarization.hasRoom(open, OpenSet.NONE, OpenSet.NONE);
                    index--) {
                open.set(ranked[index], false);
            }
        }
        if (sparse || scalarization.removesLinks()) {
            reachEveryDemand(open);
        }
        if (needsMore(open, spare) && !sorted) {
            IntArrays.quickSort(ranked, byKey);
        }
        for (int index = 0; index < ranked.length && needsMore(open, spare); index++) {
            addCapacity(open, ranked[index]);
        }
        for (int index = 0; index < ranked.length && open.count() < scalarization.minOpen(); index++) {
            if (open.rival(ranked[index]) == OpenSet.NONE) {
                open.set(ranked[index], true);
            }
        }
        subproblem.spend((sorted ? 120L : 40L) * ranked.length);
    }

    /** Opens a center, unless its group has an open one with a key as high. */
    private void outbid(OpenSet open, int center) {
        int rival = open.rival(center);
        if (rival == OpenSet.NONE || keys[center] > keys[rival]) {
            open.replace(rival, center);
        }
    }

    /** Opens a center if the caps have room, in place of a smaller one of its group if that has one open. */
    private void addCapacity(OpenSet open, int center) {
        int rival = open.rival(center);
        boolean grows =
                rival == OpenSet.NONE || (model.centerShare(center) > model.centerShare(rival) && !open.holdsDemand());
        if (!open.has(center) && grows && subproblem.scalarization().hasRoom(open, center, rival)) {
            open.replace(rival, center);
        }
    }

    private boolean needsMore(OpenSet open, double spare) {
        Scalarization scalarization = subproblem.scalarization();
        boolean lacking = !open.holdsDemand(1 + spare);
        boolean mayGrow = open.count() < scalarization.maxOpen() || model.groups() > 0;
        return open.count() < scalarization.minOpen() || (lacking && mayGrow);
    }

    private void reachEveryDemand(OpenSet open) {
        int lastServer = -1;
        for (int demand = 0;
                demand < model.demands()
                        && open.count() < subproblem.scalarization().maxOpen();
                demand++) {
            // Neighbours share a tile, so the block that served the last demand mostly serves this one.
            if (demand % SitingTiles.WIDTH == 0) {
                lastServer = -1;
            }
            if ((lastServer < 0 || !reaches(lastServer, demand)) && model.shortageSlot(demand) < 0) {
                lastServer = server(open, demand);
                if (lastServer >= 0) {
                    open.set(model.centerOfBlock(lastServer), true);
                }
            }
        }
    }

    /** The block of an open center that reaches the demand, or else that of the one with the highest key; or -1. */
    private int server(OpenSet open, int demand) {
        Blocks blocks = model.blocks();
        int best = -1;
        subproblem.spend(2L * (blocks.end(demand) - blocks.first(demand)));
        for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
            int block = blocks.at(index);
            int center = model.centerOfBlock(block);
            if (!reaches(block, demand)) {
                continue;
            }
            if (open.has(center)) {
                return block;
            }
            if ((best < 0 || keys[center] > keys[model.centerOfBlock(best)])
                    && subproblem.scalarization().hasRoom(open, center, OpenSet.NONE)) {
                best = block;
            }
        }
        return best;
    }

    private boolean reaches(int block, int demand) {
        return subproblem.costs()[SitingTiles.slot(block, demand)] < SitingTiles.UNREACHED;
    }
}

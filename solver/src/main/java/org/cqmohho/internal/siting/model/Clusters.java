package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * A large model's demands in groups of neighbours, each a stretch of their {@link DemandOrder}. A stretch is halved
 * further while it is much heavier than the others, or its members have too few links in common. Not thread-safe, but
 * for {@link #count} and {@link #first}.
 */
public final class Clusters {
    /** With fewer demands than this, no model is coarsened. */
    static final int LEAST_DEMANDS = 4096;

    /** A coarse model has to be this many times smaller to repay its search. */
    private static final int LEAST_SHRINKING = 3;

    private static final int FEWEST = 1024;

    /** No cluster of several demands holds more than this many times the mean quantity of a cluster. */
    private static final double HEAVIEST = 3;

    private final FlatModel model;
    private final IntArrayList firsts = new IntArrayList();
    private final int[] members;
    private final int[] suppliers;
    private final double heaviest;

    /** Forms about {@code wanted} clusters, a power of two. */
    public Clusters(FlatModel model, int wanted) {
        this.model = model;
        members = new int[model.supplies()];
        suppliers = new int[model.supplies()];
        heaviest = HEAVIEST * model.totalQuantity(model.vertices() - 1) / wanted;
        part(0, model.demands(), wanted);
        firsts.add(model.demands());
        firsts.trim();
    }

    /** The number of clusters to ask for: the power of two nearest to so many for each center, or 0 for no coarsening. */
    public static int wanted(int demands, int centers, int perCenter) {
        long wanted = Long.highestOneBit((long) (Math.sqrt(2) * Math.max(FEWEST, (long) perCenter * centers)));
        return shrinkEnough(demands, wanted) ? (int) wanted : 0;
    }

    /** Whether this many clusters are worth a coarse model. */
    public static boolean shrinkEnough(int demands, long clusters) {
        return demands >= Math.max(LEAST_DEMANDS, LEAST_SHRINKING * clusters);
    }

    private void part(int from, int to, int parts) {
        if (to - from == 1 || (parts <= 1 && size(from, to) <= heaviest && sharesLinks(from, to))) {
            firsts.add(from);
        } else {
            part(from, DemandOrder.middle(from, to), parts / 2);
            part(DemandOrder.middle(from, to), to, parts / 2);
        }
    }

    private double size(int from, int to) {
        double size = 0;
        for (int demand = from; demand < to; demand++) {
            size += model.size(demand);
        }
        return size;
    }

    /** Whether the centers' links that all members have are at least half of those that a member has on average. */
    private boolean sharesLinks(int from, int to) {
        countMembers(from, to);
        long links = 0;
        long common = 0;
        for (int supply = 0; supply < model.centerSupplies(); supply++) {
            links += members[supply];
            common += members[supply] == to - from ? members[supply] : 0;
        }
        return 2 * common >= links && (common > 0 || commonSuppliers(from, to, suppliers) > 0);
    }

    /** Counts, for each supply, the demands of a stretch that it has a link to. */
    private void countMembers(int from, int to) {
        Blocks blocks = model.blocks();
        Arrays.fill(members, 0);
        for (int start = from; start < to; start = tileEnd(start, to)) {
            for (int index = blocks.first(start); index < blocks.end(start); index++) {
                int slot = SitingTiles.slot(blocks.at(index), start);
                int linked = 0;
                for (int lane = tileEnd(start, to) - start - 1; lane >= 0; lane--) {
                    linked += model.costs().exists(slot + lane) ? 1 : 0;
                }
                members[blocks.supply(blocks.at(index))] += linked;
            }
        }
    }

    /** The end of a demand's tile, or of its stretch if that comes first. */
    private static int tileEnd(int demand, int to) {
        return Math.min(to, demand - demand % WIDTH + WIDTH);
    }

    /** Lists the supplies that reach every demand of a stretch, ascending, and returns how many there are. */
    int commonSuppliers(int from, int to, int[] listed) {
        countMembers(from, to);
        int count = 0;
        for (int supply = 0; supply < members.length; supply++) {
            if (members[supply] == to - from) {
                listed[count++] = supply;
            }
        }
        return count;
    }

    public int count() {
        return firsts.size() - 1;
    }

    /** A cluster has the demands from this one up to the next cluster's first. */
    public int first(int cluster) {
        return firsts.getInt(cluster);
    }
}

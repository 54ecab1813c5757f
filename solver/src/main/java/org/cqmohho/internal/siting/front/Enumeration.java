package org.cqmohho.internal.siting.front;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Completes the front of a small case by branch and bound, which finds the plans that no weighting favours.
 *
 * <p>For each open set it seats the sites, largest first, and turns back once the archive covers the best that the rest
 * could add. It runs in slices between the hawks' batches, whose plans sharpen that test. When it ends, the archive
 * holds the exact front, or there is none. Allocates only when constructed.
 */
public final class Enumeration {
    private static final int MAX_FREE_CENTERS = 14;
    private static final int MAX_CENTERS = 32;
    private static final int MAX_SITES = 40;

    /** After this much work the case is taken to be too hard, and the hawks get the time. */
    private static final long MAX_WORK = 400_000_000;

    private final Network network;
    private final PlanArchive archive;
    private final Scorer scorer;
    private final Solution plan;
    private final OpenSet open;
    private final int sites;
    private final int stride;

    // The links of the site at each depth are at depth * stride and on; each has three costs.
    private final int[] linkCount;
    private final int[] linkBlock;
    private final int[] linkCenter;
    private final double[] linkCosts;

    private final int[] tried;
    private final double[] spent;
    private final double[] room;
    private final double[] roomBefore;
    private final double[] leastRest;
    private int nextSet;
    private int depth;
    private long work;

    public Enumeration(Network network, PlanArchive archive) {
        this.network = network;
        this.archive = archive;
        boolean small = network.freeCenters() <= MAX_FREE_CENTERS
                && network.centers() <= MAX_CENTERS
                && network.sites() <= MAX_SITES;
        sites = small ? network.sites() : 0;
        stride = network.centers();
        scorer = new Scorer(network);
        plan = new Solution(network);
        open = new OpenSet(network);
        linkCount = new int[sites];
        linkBlock = new int[sites * stride];
        linkCenter = new int[sites * stride];
        linkCosts = new double[3 * sites * stride];
        tried = new int[sites + 1];
        spent = new double[3 * (sites + 1)];
        room = new double[3 * network.centers()];
        roomBefore = new double[3 * sites];
        leastRest = new double[3 * (sites + 1)];
    }

    public void reset() {
        nextSet = 0;
        depth = -1;
        work = 0;
    }

    /** Whether {@link #advance} still has something to do. */
    public boolean isActive() {
        return sites > 0 && work < MAX_WORK && !isComplete();
    }

    public boolean isComplete() {
        return sites > 0 && depth < 0 && nextSet == 1 << network.freeCenters();
    }

    /** Does about this much work. */
    public void advance(long units) {
        long end = work + units;
        while (work < end && !isComplete()) {
            if (depth < 0) {
                beginSet(nextSet++);
            } else if (depth == sites) {
                offerPlan();
                retreat();
            } else if (tried[depth] == linkCount[depth]) {
                retreat();
            } else {
                trySeating(depth * stride + tried[depth]++);
            }
        }
    }

    private void beginSet(int members) {
        open.reset();
        for (int index = 0; index < network.freeCenters(); index++) {
            open.set(network.freeCenter(index), (members >> index & 1) != 0);
        }
        work += 10L * stride;
        if (!open.hasAllowedCount() || !open.holdsDemand()) {
            return;
        }
        Arrays.fill(spent, 0, 3, 0);
        for (int center = 0; center < stride; center++) {
            spent[Network.ECONOMIC] += open.has(center) ? network.fixedCost(center) : 0;
            for (int vertex = 0; vertex < 3; vertex++) {
                room[3 * center + vertex] = network.capacity(center, vertex);
            }
        }
        for (int level = sites - 1; level >= 0; level--) {
            listLinks(level);
        }
        work += 10L * sites * stride;
        if (leastRest[0] < Double.POSITIVE_INFINITY) {
            depth = 0;
            tried[0] = 0;
        }
    }

    private void listLinks(int level) {
        int site = network.largest(level);
        Arrays.fill(leastRest, 3 * level, 3 * level + 3, Double.POSITIVE_INFINITY);
        linkCount[level] = 0;
        for (int index = network.blocks().first(site); index < network.blocks().end(site); index++) {
            int block = network.blocks().at(index);
            int slot = SitingTiles.slot(block, site);
            if (open.has(network.blocks().center(block)) && network.costs().exists(slot)) {
                int link = level * stride + linkCount[level]++;
                linkBlock[link] = block;
                linkCenter[link] = network.blocks().center(block);
                for (int objective = 0; objective < 3; objective++) {
                    double cost = network.costs().exact(slot, objective);
                    int at = 3 * level + objective;
                    linkCosts[3 * link + objective] = cost;
                    leastRest[at] = Math.min(leastRest[at], cost + leastRest[at + 3]);
                }
            }
        }
    }

    private void trySeating(int link) {
        int site = network.largest(depth);
        int center = linkCenter[link];
        int next = 3 * (depth + 1);
        work += 10;
        if (!fits(center, site)) {
            return;
        }
        for (int objective = 0; objective < 3; objective++) {
            spent[next + objective] = spent[next - 3 + objective] + linkCosts[3 * link + objective];
        }
        if (archive.covers(
                spent[next] + leastRest[next],
                spent[next + 1] + leastRest[next + 1],
                spent[next + 2] + leastRest[next + 2])) {
            return;
        }
        for (int vertex = 0; vertex < 3; vertex++) {
            roomBefore[3 * depth + vertex] = room[3 * center + vertex];
            room[3 * center + vertex] -= network.demand(site, vertex);
        }
        plan.assign(site, linkBlock[link]);
        tried[++depth] = 0;
        if (isHopeless()) {
            retreat();
        }
    }

    /** The sharper test: each remaining site takes only the links whose centers still have room for it. */
    private boolean isHopeless() {
        double urgency = spent[3 * depth];
        double economic = spent[3 * depth + 1];
        double distance = spent[3 * depth + 2];
        for (int level = depth; level < sites; level++) {
            int site = network.largest(level);
            double leastUrgency = Double.POSITIVE_INFINITY;
            double leastEconomic = Double.POSITIVE_INFINITY;
            double leastDistance = Double.POSITIVE_INFINITY;
            for (int link = level * stride; link < level * stride + linkCount[level]; link++) {
                if (fits(linkCenter[link], site)) {
                    leastUrgency = lesser(leastUrgency, linkCosts[3 * link]);
                    leastEconomic = lesser(leastEconomic, linkCosts[3 * link + 1]);
                    leastDistance = lesser(leastDistance, linkCosts[3 * link + 2]);
                }
            }
            urgency += leastUrgency;
            economic += leastEconomic;
            distance += leastDistance;
        }
        work += archive.size() + 4L * (sites - depth) * open.count();
        return urgency == Double.POSITIVE_INFINITY || archive.covers(urgency, economic, distance);
    }

    /** Math.min also minds NaN and -0.0, which costs it three times as much here. */
    private static double lesser(double first, double second) {
        return first < second ? first : second;
    }

    private boolean fits(int center, int site) {
        return room[3 * center] >= network.demand(site, 0)
                && room[3 * center + 1] >= network.demand(site, 1)
                && room[3 * center + 2] >= network.demand(site, 2);
    }

    private void retreat() {
        if (--depth >= 0) {
            System.arraycopy(roomBefore, 3 * depth, room, 3 * linkCenter[depth * stride + tried[depth] - 1], 3);
        }
    }

    private void offerPlan() {
        plan.open().copy(open);
        scorer.score(plan);
        archive.offer(plan);
        work += 20L * sites;
    }
}

package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.NearestLinks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Goes through the whole deliveries of one open set depth first, the largest site first and its nearest link first. It
 * turns back once the best that the other sites could add gives no new plan. Allocates only when constructed.
 */
final class AssignmentTree {
    private final Network network;
    private final Tally tally;
    private final PlanArchive archive;
    private final Scorer scorer;
    private final NearestLinks nearest;
    private final Solution plan;
    private final int sites;
    private final int width;
    private final int[] linkCount;

    // The links of the site at each level, and their terms of each tallied measure.
    private final int[][] linkSlots;
    private final int[][] linkCenters;
    private final double[][] linkTerms;

    private final int[] tried;
    private final double[][] spent;
    private final double[][] leastRest;
    private final double[] room;
    private final double[] roomBefore;
    private final double[] least;
    private final double[] ofSite;
    private int depth = -1;
    private long work;

    AssignmentTree(Network network, Tally tally, PlanArchive archive) {
        this.network = network;
        this.tally = tally;
        this.archive = archive;
        scorer = new Scorer(network);
        nearest = new NearestLinks(network);
        plan = new Solution(network);
        sites = network.sites();
        width = tally.onLinks.length;
        linkCount = new int[sites];
        linkSlots = new int[sites][network.maxOpen()];
        linkCenters = new int[sites][network.maxOpen()];
        linkTerms = new double[sites][width * network.maxOpen()];
        tried = new int[sites + 1];
        spent = new double[sites + 1][width];
        leastRest = new double[sites + 1][width];
        room = new double[VERTICES * network.centers()];
        roomBefore = new double[VERTICES * sites];
        least = new double[network.measures().count()];
        ofSite = new double[width];
    }

    void reset() {
        depth = -1;
    }

    boolean isComplete() {
        return depth < 0;
    }

    /** Starts on a set, which must stay as it is until this is complete. Returns the work of that. */
    long begin(OpenSet open, double[] centerTotals) {
        work = nearest.find(open) + 10L * sites * open.count();
        System.arraycopy(centerTotals, 0, least, 0, least.length);
        for (int index = 0; index < width; index++) {
            spent[0][index] = centerTotals[tally.onLinks[index]];
        }
        for (int at = 0; at < room.length; at++) {
            room[at] = network.capacity(at / VERTICES, at % VERTICES);
        }
        for (int level = sites - 1; level >= 0; level--) {
            if (!listLinks(open, level)) {
                return work;
            }
        }
        depth = 0;
        tried[0] = 0;
        return work;
    }

    private boolean listLinks(OpenSet open, int level) {
        int site = network.largest(level);
        Blocks blocks = network.blocks();
        int[] slots = linkSlots[level];
        int count = 0;
        for (int index = blocks.first(site); index < blocks.end(site); index++) {
            int center = blocks.center(blocks.at(index));
            int slot = SitingTiles.slot(blocks.at(index), site);
            if (open.has(center) && network.costs().exists(slot) && nearest.permits(center, site, slot)) {
                int place = count++;
                for (; place > 0 && center < network.realCenters() && isNearer(slot, slots[place - 1]); place--) {
                    slots[place] = slots[place - 1];
                }
                slots[place] = slot;
            }
        }
        linkCount[level] = count;
        Arrays.fill(ofSite, Double.POSITIVE_INFINITY);
        for (int link = 0; link < count; link++) {
            linkCenters[level][link] = blocks.center(slots[link] / SitingTiles.WIDTH);
            for (int index = 0; index < width; index++) {
                linkTerms[level][width * link + index] = network.costs().exact(slots[link], tally.onLinks[index]);
                ofSite[index] = Tally.lesser(ofSite[index], linkTerms[level][width * link + index]);
            }
        }
        for (int index = 0; index < width; index++) {
            leastRest[level][index] = tally.join(tally.onLinks[index], leastRest[level + 1][index], ofSite[index]);
        }
        return count > 0;
    }

    private boolean isNearer(int slot, int other) {
        return network.costs().distance(slot) < network.costs().distance(other);
    }

    /** Visits one node of the set's tree, and returns the work of that. */
    long step(OpenSet open) {
        work = 10;
        if (depth == sites) {
            plan.open().copy(open);
            scorer.score(plan);
            archive.offer(plan);
            work += 40L * sites;
            retreat();
        } else if (tried[depth] == linkCount[depth]) {
            retreat();
        } else {
            tryLink(tried[depth]++);
        }
        return work;
    }

    private void tryLink(int link) {
        int site = network.largest(depth);
        int center = linkCenters[depth][link];
        if (!fits(center, site)) {
            return;
        }
        for (int index = 0; index < width; index++) {
            int measure = tally.onLinks[index];
            spent[depth + 1][index] = tally.join(measure, spent[depth][index], linkTerms[depth][width * link + index]);
            least[measure] = tally.join(measure, spent[depth + 1][index], leastRest[depth + 1][index]);
        }
        if (tally.rulesOut(least)) {
            return;
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            roomBefore[VERTICES * depth + vertex] = room[VERTICES * center + vertex];
            room[VERTICES * center + vertex] -= network.demand(site, vertex);
        }
        plan.assign(site, linkSlots[depth][link] / SitingTiles.WIDTH);
        tried[++depth] = 0;
        work += tally.work();
        if (network.hasCapacities() && !network.goesToNearest() && isHopeless()) {
            retreat();
        }
    }

    /** The sharper test: each remaining site takes only the links whose centers still have room for it. */
    private boolean isHopeless() {
        for (int index = 0; index < width; index++) {
            least[tally.onLinks[index]] = spent[depth][index];
        }
        for (int level = depth; level < sites; level++) {
            if (!findLeastWithRoom(level)) {
                return true;
            }
            for (int index = 0; index < width; index++) {
                int measure = tally.onLinks[index];
                least[measure] = tally.join(measure, least[measure], ofSite[index]);
            }
        }
        return tally.rulesOut(least);
    }

    private boolean findLeastWithRoom(int level) {
        int site = network.largest(level);
        boolean any = false;
        for (int link = 0; link < linkCount[level]; link++) {
            if (fits(linkCenters[level][link], site)) {
                for (int index = 0; index < width; index++) {
                    double term = linkTerms[level][width * link + index];
                    ofSite[index] = any ? Tally.lesser(ofSite[index], term) : term;
                }
                any = true;
            }
        }
        work += 4L * linkCount[level];
        return any;
    }

    private boolean fits(int center, int site) {
        return room[VERTICES * center] >= network.demand(site, 0)
                && room[VERTICES * center + 1] >= network.demand(site, 1)
                && room[VERTICES * center + 2] >= network.demand(site, 2);
    }

    private void retreat() {
        if (--depth >= 0) {
            System.arraycopy(
                    roomBefore, VERTICES * depth, room, VERTICES * linkCenters[depth][tried[depth] - 1], VERTICES);
        }
    }
}

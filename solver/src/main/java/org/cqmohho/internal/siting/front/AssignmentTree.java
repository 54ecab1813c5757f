package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkRule;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Goes through the whole deliveries of one open set depth first, the largest demand first and its nearest link first. It
 * turns back once the best that the other demands could add gives no new plan. Allocates only when constructed.
 */
final class AssignmentTree {
    private final FlatModel model;
    private final TrackedMeasures tracked;
    private final PlanArchive archive;
    private final Scorer scorer;
    private final LinkRule rule;
    private final Solution plan;
    private final int demands;
    private final int width;
    private final int[] linkCount;

    // The links of the demand at each level, and their terms of each tracked measure.
    private final int[][] linkSlots;
    private final int[][] linkSupplies;
    private final double[][] linkTerms;

    private final int[] tried;
    private final double[][] spent;
    private final double[][] leastRest;
    private final double[] room;
    private final double[] roomBefore;
    private final double[] least;
    private final double[] ofDemand;
    private int depth = -1;

    /** Whether some demand could find one of its links full and take another, which the sharper test looks out for. */
    private boolean looksAhead;

    private long work;

    AssignmentTree(FlatModel model, TrackedMeasures tracked, PlanArchive archive) {
        this.model = model;
        this.tracked = tracked;
        this.archive = archive;
        scorer = new Scorer(model);
        rule = model.newLinkRule();
        plan = new Solution(model);
        demands = model.demands();
        width = tracked.onLinks.length;
        linkCount = new int[demands];
        int mostLinks = model.maxOpen() + 1;
        linkSlots = new int[demands][mostLinks];
        linkSupplies = new int[demands][mostLinks];
        linkTerms = new double[demands][width * mostLinks];
        tried = new int[demands + 1];
        spent = new double[demands + 1][width];
        leastRest = new double[demands + 1][width];
        room = new double[VERTICES * model.supplies()];
        roomBefore = new double[VERTICES * demands];
        least = new double[model.measures().count()];
        ofDemand = new double[width];
    }

    void reset() {
        depth = -1;
    }

    boolean isComplete() {
        return depth < 0;
    }

    /** Starts on a set, which must stay as it is until this is complete. Returns the work of that. */
    long begin(OpenSet open, double[] centerTotals) {
        looksAhead = false;
        work = rule.find(open) + 10L * demands * open.count();
        System.arraycopy(centerTotals, 0, least, 0, least.length);
        for (int index = 0; index < width; index++) {
            spent[0][index] = centerTotals[tracked.onLinks[index]];
        }
        for (int at = 0; at < room.length; at++) {
            room[at] = model.capacity(at / VERTICES, at % VERTICES);
        }
        for (int level = demands - 1; level >= 0; level--) {
            if (!listLinks(open, level)) {
                return work;
            }
        }
        depth = 0;
        tried[0] = 0;
        return work;
    }

    private boolean listLinks(OpenSet open, int level) {
        int demand = model.largest(level);
        Blocks blocks = model.blocks();
        int[] slots = linkSlots[level];
        int count = 0;
        for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
            int supply = blocks.supply(blocks.at(index));
            int slot = SitingTiles.slot(blocks.at(index), demand);
            if (open.hasSupply(supply) && model.costs().exists(slot) && rule.permits(supply, demand, slot)) {
                int place = count++;
                for (; place > 0 && supply < model.centerSupplies() && isNearer(slot, slots[place - 1]); place--) {
                    slots[place] = slots[place - 1];
                }
                slots[place] = slot;
            }
        }
        linkCount[level] = count;
        Arrays.fill(ofDemand, Double.POSITIVE_INFINITY);
        for (int link = 0; link < count; link++) {
            linkSupplies[level][link] = blocks.supply(slots[link] / SitingTiles.WIDTH);
            looksAhead |= count > 1 && model.share(linkSupplies[level][link]) < 1;
            for (int index = 0; index < width; index++) {
                linkTerms[level][width * link + index] = model.costs().exact(slots[link], tracked.onLinks[index]);
                ofDemand[index] = TrackedMeasures.lesser(ofDemand[index], linkTerms[level][width * link + index]);
            }
        }
        for (int index = 0; index < width; index++) {
            leastRest[level][index] =
                    tracked.join(tracked.onLinks[index], leastRest[level + 1][index], ofDemand[index]);
        }
        return count > 0;
    }

    private boolean isNearer(int slot, int other) {
        return model.costs().distance(slot) < model.costs().distance(other);
    }

    /** Visits one node of the set's tree, and returns the work of that. */
    long step(OpenSet open) {
        work = 10;
        if (depth == demands) {
            plan.open().copy(open);
            scorer.score(plan);
            archive.offer(plan);
            work += 40L * demands;
            retreat();
        } else if (tried[depth] == linkCount[depth]) {
            retreat();
        } else {
            tryLink(tried[depth]++);
        }
        return work;
    }

    private void tryLink(int link) {
        int demand = model.largest(depth);
        int supply = linkSupplies[depth][link];
        if (!fits(supply, demand)) {
            return;
        }
        for (int index = 0; index < width; index++) {
            int measure = tracked.onLinks[index];
            spent[depth + 1][index] =
                    tracked.join(measure, spent[depth][index], linkTerms[depth][width * link + index]);
            least[measure] = tracked.join(measure, spent[depth + 1][index], leastRest[depth + 1][index]);
        }
        if (tracked.rulesOut(least)) {
            return;
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            roomBefore[VERTICES * depth + vertex] = room[VERTICES * supply + vertex];
            room[VERTICES * supply + vertex] -= model.quantity(demand, vertex);
        }
        plan.assign(demand, linkSlots[depth][link] / SitingTiles.WIDTH);
        tried[++depth] = 0;
        work += tracked.work();
        if (looksAhead && isHopeless()) {
            retreat();
        }
    }

    /** The sharper test: each remaining demand takes only the links whose centers still have room for it. */
    private boolean isHopeless() {
        for (int index = 0; index < width; index++) {
            least[tracked.onLinks[index]] = spent[depth][index];
        }
        for (int level = depth; level < demands; level++) {
            if (!findLeastWithRoom(level)) {
                return true;
            }
            for (int index = 0; index < width; index++) {
                int measure = tracked.onLinks[index];
                least[measure] = tracked.join(measure, least[measure], ofDemand[index]);
            }
        }
        return tracked.rulesOut(least);
    }

    private boolean findLeastWithRoom(int level) {
        int demand = model.largest(level);
        boolean any = false;
        for (int link = 0; link < linkCount[level]; link++) {
            if (fits(linkSupplies[level][link], demand)) {
                for (int index = 0; index < width; index++) {
                    double term = linkTerms[level][width * link + index];
                    ofDemand[index] = any ? TrackedMeasures.lesser(ofDemand[index], term) : term;
                }
                any = true;
            }
        }
        work += 4L * linkCount[level];
        return any;
    }

    private boolean fits(int supply, int demand) {
        return room[VERTICES * supply] >= model.quantity(demand, 0)
                && room[VERTICES * supply + 1] >= model.quantity(demand, 1)
                && room[VERTICES * supply + 2] >= model.quantity(demand, 2);
    }

    private void retreat() {
        if (--depth >= 0) {
            System.arraycopy(
                    roomBefore, VERTICES * depth, room, VERTICES * linkSupplies[depth][tried[depth] - 1], VERTICES);
        }
    }
}

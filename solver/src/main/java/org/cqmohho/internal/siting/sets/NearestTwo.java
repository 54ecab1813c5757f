package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.simd.siting.SitingTiles.UNREACHED;
import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.OpenSet.NONE;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.simd.siting.TileLists;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * An open set, with each site's cheapest and second cheapest open link, whatever the capacities. From those, one pass
 * over a closed center's links values swapping it for every open center at once: the fast interchange of Whitaker (1983)
 * and of Resende and Werneck (2007).
 *
 * <p>Where a site lacks a link, its penalty stands in. Allocates only when constructed.
 */
public final class NearestTwo {
    private final Subproblem subproblem;
    private final Network network;
    private final SitingTiles tiles;
    private final OpenSet open;
    private final IndexedSet closable;
    private final IndexedSet unreached;
    private final float[] noPrices;
    private final float[] penalties;
    private final float[] first;
    private final float[] second;
    private final int[] firstCenter;
    private final int[] secondCenter;

    /** What closing each open center alone would add to the links' cost. */
    private final double[] loss;

    private final TileLists openBlocks;
    private final int[] slots;
    private final double[] relief;
    private final int[] relieved;
    private int relievedCount;
    private float linkFactor;
    private double linkCost;

    public NearestTwo(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        tiles = network.tiles();
        open = new OpenSet(network);
        closable = new IndexedSet(network.centers());
        unreached = new IndexedSet(network.sites());
        noPrices = new float[Network.VERTICES * network.centers()];
        penalties = new float[network.sites()];
        first = new float[network.sites()];
        second = new float[tiles.paddedSites()];
        firstCenter = new int[network.sites()];
        secondCenter = new int[network.sites()];
        loss = new double[network.centers()];
        openBlocks = new TileLists(tiles);
        slots = new int[second.length];
        relief = new double[network.centers()];
        relieved = new int[network.centers()];
    }

    /** Each site's penalty, which must exceed the cost of all its links. Write it before {@link #load}. */
    float[] penalties() {
        return penalties;
    }

    /** Starts from a set. Without {@code linkCosts}, all that counts is whether a site is reached. */
    void load(OpenSet set, boolean linkCosts) {
        linkFactor = linkCosts ? 1 : 0;
        linkCost = 0;
        open.copy(set);
        closable.clear();
        unreached.clear();
        openBlocks.clear();
        Arrays.fill(loss, 0);
        for (int center = 0; center < network.centers(); center++) {
            if (open.has(center)) {
                list(center);
            }
        }
        for (int site = 0; site < first.length; site++) {
            rank(site);
        }
        subproblem.spend(2L * network.centers());
    }

    private void list(int center) {
        if (!network.isRequired(center)) {
            closable.add(center);
        }
        openBlocks.addCenter(center);
        subproblem.spend(3L * tiles.blocksOf(center));
    }

    /** Finds a site's two links afresh, and counts them in. */
    private void rank(int site) {
        first[site] = penalties[site];
        second[site] = penalties[site];
        firstCenter[site] = NONE;
        secondCenter[site] = NONE;
        float[] costs = subproblem.costs();
        int end = openBlocks.end(site);
        for (int entry = openBlocks.first(site); entry < end; entry++) {
            float cost = costs[SitingTiles.slot(openBlocks.block(entry), site)];
            if (cost < second[site]) {
                insert(site, openBlocks.center(entry), cost * linkFactor);
            }
        }
        count(site, 1);
        subproblem.spend(15 + 3L * (end - openBlocks.first(site)));
    }

    private void insert(int site, int center, float cost) {
        if (cost < first[site]) {
            second[site] = first[site];
            secondCenter[site] = firstCenter[site];
            first[site] = cost;
            firstCenter[site] = center;
        } else {
            second[site] = cost;
            secondCenter[site] = center;
        }
    }

    private void count(int site, int sign) {
        linkCost += sign * first[site];
        if (firstCenter[site] != NONE) {
            loss[firstCenter[site]] += sign * ((double) second[site] - first[site]);
        } else if (sign > 0) {
            unreached.add(site);
        } else {
            unreached.remove(site);
        }
    }

    void open(int center) {
        int count = listUndercut(center);
        open.set(center, true);
        list(center);
        for (int index = 0; index < count; index++) {
            int site = tiles.siteOf(slots[index]);
            count(site, -1);
            insert(site, center, subproblem.costs()[slots[index]] * linkFactor);
            count(site, 1);
        }
        subproblem.spend(20 + 10L * count);
    }

    void close(int center) {
        open.set(center, false);
        closable.remove(center);
        for (int block = tiles.firstBlock(center); block < tiles.firstBlock(center + 1); block++) {
            int firstSite = tiles.siteOf(block * WIDTH);
            openBlocks.remove(block);
            for (int site = firstSite; site < Math.min(first.length, firstSite + WIDTH); site++) {
                if (firstCenter[site] == center || secondCenter[site] == center) {
                    count(site, -1);
                    rank(site);
                }
            }
            subproblem.spend(WIDTH + 5 + (openBlocks.end(firstSite) - openBlocks.first(firstSite)) / 4);
        }
        loss[center] = 0;
    }

    /** Gives a site that no center reaches another penalty. */
    void penalise(int site, float penalty) {
        linkCost += (double) penalty - penalties[site];
        penalties[site] = penalty;
        first[site] = penalty;
        second[site] = penalty;
    }

    private int listUndercut(int center) {
        subproblem.spend(15 + 4L * tiles.blocksOf(center));
        return subproblem.kernels().slotsBelow(subproblem.costs(), center, noPrices, second, 0, slots);
    }

    /** Returns what opening a closed center would save on links. {@link #lossBeside} then holds for that center. */
    double gain(int center) {
        for (int index = 0; index < relievedCount; index++) {
            relief[relieved[index]] = 0;
        }
        relievedCount = 0;
        int count = listUndercut(center);
        float[] costs = subproblem.costs();
        double gain = 0;
        for (int index = 0; index < count; index++) {
            int site = tiles.siteOf(slots[index]);
            float cost = costs[slots[index]] * linkFactor;
            double saving = (double) first[site] - cost;
            saving = 0.5 * (Math.abs(saving) + saving);
            gain += saving;
            int server = firstCenter[site];
            double spared = (double) second[site] - cost - saving;
            if (server != NONE && spared > 0) {
                relieved[relievedCount] = server;
                relievedCount += relief[server] == 0 ? 1 : 0;
                relief[server] += spared;
            }
        }
        subproblem.spend(4L * count + 8L * relievedCount);
        return gain;
    }

    /** How many open centers would lose less by closing if the center last valued were open. */
    int relievedCount() {
        return relievedCount;
    }

    int relieved(int index) {
        return relieved[index];
    }

    /** What closing a center would add to the links' cost once the center last valued is open. */
    double lossBeside(int center) {
        return loss[center] - relief[center];
    }

    double loss(int center) {
        return loss[center];
    }

    /** The cost of each site's cheapest link or penalty, summed. */
    double linkCost() {
        return linkCost;
    }

    /** The set itself, which only this class may change. */
    OpenSet set() {
        return open;
    }

    /** The open centers that are not required. */
    IndexedSet closable() {
        return closable;
    }

    IndexedSet unreached() {
        return unreached;
    }

    /** Whether a block has a link to a site of its tile. */
    boolean reaches(int block, int site) {
        return subproblem.costs()[SitingTiles.slot(block, site)] < UNREACHED;
    }
}

package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.simd.siting.SitingTiles.UNREACHED;
import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.OpenSet.NONE;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.simd.siting.TileLists;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * An open set, with each demand's cheapest and second cheapest open link, whatever the capacities. From those, one pass
 * over a closed center's links values swapping it for every open center at once: the fast interchange of Whitaker (1983)
 * and of Resende and Werneck (2007).
 *
 * <p>A demand that no open center serves costs its shortage, or where it may not go short, its penalty. Allocates only when constructed.
 */
public final class NearestTwo {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final SitingTiles tiles;
    private final OpenSet open;
    private final CoverageGains[] coverages;
    private final IndexedSet closable;
    private final IndexedSet unreached;
    private final float[] noPrices;
    private final int[] shortageSlots;
    private final float[] penalties;
    private final float[] first;
    private final float[] second;
    private final int[] firstCenter;
    private final int[] secondCenter;

    /** What closing each open center alone would add to the links' cost. */
    private final double[] loss;

    private final TileLists openBlocks;
    private final int[] slots;
    private final int[] moreSlots;
    private final double[] relief;
    private final int[] relieved;
    private int relievedCount;
    private float linkFactor;
    private double linkCost;

    public NearestTwo(Subproblem subproblem) {
        this.subproblem = subproblem;
        model = subproblem.model();
        tiles = model.tiles();
        open = new OpenSet(model);
        coverages = model.costs()
                .coverageMeasures()
                .mapToObj(measure -> new CoverageGains(subproblem, measure))
                .toArray(CoverageGains[]::new);
        closable = new IndexedSet(model.centers());
        unreached = new IndexedSet(model.demands());
        noPrices = new float[FlatModel.VERTICES * model.supplies()];
        shortageSlots = new int[model.demands()];
        Arrays.setAll(shortageSlots, model::shortageSlot);
        penalties = new float[model.demands()];
        first = new float[model.demands()];
        second = new float[tiles.paddedDemands()];
        firstCenter = new int[model.demands()];
        secondCenter = new int[model.demands()];
        loss = new double[model.centers()];
        openBlocks = new TileLists(tiles);
        slots = new int[second.length];
        moreSlots = new int[second.length];
        relief = new double[model.centers()];
        relieved = new int[model.centers()];
    }

    /** Each demand's penalty, which must exceed the cost of all its links. Write it before {@link #load}. */
    float[] penalties() {
        return penalties;
    }

    /** The gains of each coverage, which follow the set as it is loaded and changed. */
    CoverageGains[] coverages() {
        return coverages;
    }

    /** Starts from a set. Without {@code linkCosts}, all that counts is whether a demand is reached. */
    void load(OpenSet set, boolean linkCosts) {
        linkFactor = linkCosts ? 1 : 0;
        linkCost = 0;
        open.copy(set);
        closable.clear();
        unreached.clear();
        openBlocks.clear();
        Arrays.fill(loss, 0);
        for (int center = 0; center < model.centers(); center++) {
            if (open.has(center)) {
                list(center);
            }
        }
        for (int demand = 0; demand < first.length; demand++) {
            rank(demand);
        }
        for (CoverageGains coverage : coverages) {
            coverage.load(open);
        }
        subproblem.spend(2L * model.centers());
    }

    private void list(int center) {
        if (!model.isRequired(center)) {
            closable.add(center);
        }
        for (int supply = model.firstSupply(center); supply < model.firstSupply(center + 1); supply++) {
            openBlocks.addSupply(supply);
            subproblem.spend(3L * tiles.blocksOf(supply));
        }
    }

    /** Finds a demand's two links afresh, and counts them in. */
    private void rank(int demand) {
        float[] costs = subproblem.costs();
        first[demand] = mayGoShort(demand) ? costs[shortageSlots[demand]] * linkFactor : penalties[demand];
        second[demand] = first[demand];
        firstCenter[demand] = NONE;
        secondCenter[demand] = NONE;
        int end = openBlocks.end(demand);
        for (int entry = openBlocks.first(demand); entry < end; entry++) {
            float cost = costs[SitingTiles.slot(openBlocks.block(entry), demand)];
            if (cost < second[demand]) {
                insert(demand, model.centerOf(openBlocks.supply(entry)), cost * linkFactor);
            }
        }
        count(demand, 1);
        subproblem.spend(15 + 3L * (end - openBlocks.first(demand)));
    }

    /** A cap on the longest delivery can take away even the link to the shortage, where that carries a term. */
    private boolean mayGoShort(int demand) {
        return shortageSlots[demand] >= 0 && subproblem.costs()[shortageSlots[demand]] < UNREACHED;
    }

    private void insert(int demand, int center, float cost) {
        if (cost < first[demand]) {
            second[demand] = first[demand];
            secondCenter[demand] = firstCenter[demand];
            first[demand] = cost;
            firstCenter[demand] = center;
        } else {
            second[demand] = cost;
            secondCenter[demand] = center;
        }
    }

    private void count(int demand, int sign) {
        linkCost += sign * first[demand];
        if (firstCenter[demand] != NONE) {
            loss[firstCenter[demand]] += sign * ((double) second[demand] - first[demand]);
        } else if (mayGoShort(demand)) {
            return;
        } else if (sign > 0) {
            unreached.add(demand);
        } else {
            unreached.remove(demand);
        }
    }

    void open(int center) {
        int count = listUndercut(center);
        open.set(center, true);
        list(center);
        for (int index = 0; index < count; index++) {
            int demand = tiles.demandOf(slots[index]);
            count(demand, -1);
            insert(demand, center, subproblem.costs()[slots[index]] * linkFactor);
            count(demand, 1);
        }
        for (CoverageGains coverage : coverages) {
            coverage.set(center, true);
        }
        subproblem.spend(20 + 10L * count);
    }

    void close(int center) {
        open.set(center, false);
        closable.remove(center);
        for (int block = model.firstBlock(center); block < model.firstBlock(center + 1); block++) {
            int firstDemand = tiles.demandOf(block * WIDTH);
            openBlocks.remove(block);
            for (int demand = firstDemand; demand < Math.min(first.length, firstDemand + WIDTH); demand++) {
                if (firstCenter[demand] == center || secondCenter[demand] == center) {
                    count(demand, -1);
                    rank(demand);
                }
            }
            subproblem.spend(WIDTH + 5 + (openBlocks.end(firstDemand) - openBlocks.first(firstDemand)) / 4);
        }
        loss[center] = 0;
        for (CoverageGains coverage : coverages) {
            coverage.set(center, false);
        }
    }

    /** Gives a demand that no center reaches another penalty. */
    void penalise(int demand, float penalty) {
        linkCost += (double) penalty - penalties[demand];
        penalties[demand] = penalty;
        first[demand] = penalty;
        second[demand] = penalty;
    }

    /** Lists the slots of a center that are cheaper than their demand's second link. */
    private int listUndercut(int center) {
        int count = 0;
        for (int supply = model.firstSupply(center); supply < model.firstSupply(center + 1); supply++) {
            int[] into = count == 0 ? slots : moreSlots;
            int listed = subproblem.kernels().slotsBelow(subproblem.costs(), supply, noPrices, second, 0, into);
            if (count > 0) {
                System.arraycopy(moreSlots, 0, slots, count, listed);
            }
            count += listed;
            subproblem.spend(15 + 4L * tiles.blocksOf(supply));
        }
        return count;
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
            int demand = tiles.demandOf(slots[index]);
            float cost = costs[slots[index]] * linkFactor;
            double saving = (double) first[demand] - cost;
            saving = 0.5 * (Math.abs(saving) + saving);
            gain += saving;
            int server = firstCenter[demand];
            double spared = (double) second[demand] - cost - saving;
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

    /** The cost of each demand's cheapest link or penalty, summed. */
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

    /** Whether a block has a link to a demand of its tile. */
    boolean reaches(int block, int demand) {
        return subproblem.costs()[SitingTiles.slot(block, demand)] < UNREACHED;
    }
}

package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.cqmohho.internal.siting.model.FlatModel;

/**
 * Chooses the items of greatest gain that fit a capacity at all three vertices, by branch and bound within a fixed number
 * of nodes. Allocates only when constructed.
 */
final class VertexKnapsack {
    private static final int MOST_NODES = 4000;

    /** A branch must promise this part more than the best packing. It exceeds the tolerance that capacities are stretched by. */
    private static final double LEAST_GAIN = 1e-8;

    private final FlatModel model;
    private final int[] demands;
    private final double[] gains;

    // By descending gain for the quantity: each item's number, and the gain and quantity of all before it.
    private final int[] order;
    private final double[] gainBefore;
    private final double[] quantityBefore;

    private final boolean[] taken;
    private final boolean[] best;
    private final double[] room = new double[VERTICES];
    private final IntComparator byRatio = (first, second) -> Double.compare(ratio(second), ratio(first));
    private int count;
    private int tightest;
    private double bestGain;
    private int nodes;

    VertexKnapsack(FlatModel model) {
        this.model = model;
        demands = new int[model.demands()];
        gains = new double[demands.length];
        order = new int[demands.length];
        gainBefore = new double[demands.length + 1];
        quantityBefore = new double[demands.length + 1];
        taken = new boolean[demands.length];
        best = new boolean[demands.length];
    }

    /** Starts empty, with a supply's capacity. */
    void clear(int supply) {
        count = 0;
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            room[vertex] = model.capacity(supply, vertex);
        }
    }

    /** Loads a demand that has no other place. */
    void force(int demand) {
        load(demand, 1);
    }

    /** Adds a demand that gains this much, which is above 0, by being taken. */
    void add(int demand, double gain) {
        demands[count] = demand;
        gains[count++] = gain;
    }

    /** Whether the forced demands alone overflow. */
    boolean overflows() {
        return room[0] < 0 || room[1] < 0 || room[2] < 0;
    }

    /** Sorts the items for the vertex that they overfill most. Call it once they are all added. */
    void sort() {
        double most = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            double total = 1e-300;
            for (int item = 0; item < count; item++) {
                total += model.quantity(demands[item], vertex);
            }
            tightest = -room[vertex] / total > most ? vertex : tightest;
            most = Math.max(most, -room[vertex] / total);
        }
        for (int item = 0; item < count; item++) {
            order[item] = item;
        }
        IntArrays.quickSort(order, 0, count, byRatio);
        for (int rank = 0; rank < count; rank++) {
            gainBefore[rank + 1] = gainBefore[rank] + gains[order[rank]];
            quantityBefore[rank + 1] = quantityBefore[rank] + model.quantity(demands[order[rank]], tightest);
        }
    }

    int tightestVertex() {
        return tightest;
    }

    /** The gain for the quantity of the first item that does not fit whole at the tightest vertex; 0 if all do. */
    double criticalRatio() {
        int critical = critical(0);
        return critical == count ? 0 : ratio(order[critical]);
    }

    /** Packs, and returns a gain that no packing exceeds: that of its own, where the search ends. */
    double solve() {
        double bound = fractionalGain(0);
        bestGain = -1;
        nodes = 0;
        int rank = 0;
        double gain = 0;
        // Depth first, without recursion: takes whatever fits, then drops the last item taken and goes on behind it.
        while (true) {
            for (; rank < count && gain + fractionalGain(rank) > bestGain * (1 + LEAST_GAIN); rank++) {
                taken[rank] = fits(demands[order[rank]]);
                gain += taken[rank] ? gains[order[rank]] : 0;
                load(demands[order[rank]], taken[rank] ? 1 : 0);
                nodes++;
            }
            if (rank == count && gain > bestGain) {
                bestGain = gain;
                System.arraycopy(taken, 0, best, 0, count);
            }
            do {
                rank--;
            } while (rank >= 0 && !taken[rank]);
            if (rank < 0 || nodes > MOST_NODES + count) {
                return rank < 0 ? bestGain * (1 + LEAST_GAIN) : bound;
            }
            taken[rank] = false;
            gain -= gains[order[rank]];
            load(demands[order[rank++]], -1);
        }
    }

    /** The most that the items from this rank on could gain if they could be cut. */
    private double fractionalGain(int from) {
        int critical = critical(from);
        double left = Math.max(0, room[tightest] - (quantityBefore[critical] - quantityBefore[from]));
        return gainBefore[critical] - gainBefore[from] + (critical < count ? left * ratio(order[critical]) : 0);
    }

    private int critical(int from) {
        int low = from;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (quantityBefore[middle + 1] - quantityBefore[from] <= Math.max(0, room[tightest])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double ratio(int item) {
        return gains[item] / (model.quantity(demands[item], tightest) + 1e-200);
    }

    private boolean fits(int demand) {
        return model.quantity(demand, 0) <= room[0]
                && model.quantity(demand, 1) <= room[1]
                && model.quantity(demand, 2) <= room[2];
    }

    private void load(int demand, int times) {
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            room[vertex] -= times * model.quantity(demand, vertex);
        }
    }

    int count() {
        return count;
    }

    /** The demand of this rank. */
    int demand(int rank) {
        return demands[order[rank]];
    }

    boolean isTaken(int rank) {
        return best[rank];
    }

    long work() {
        return 25L * nodes + 40L * count;
    }
}

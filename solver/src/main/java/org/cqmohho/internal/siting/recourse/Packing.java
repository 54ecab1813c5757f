package org.cqmohho.internal.siting.recourse;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Serves each demand of one scenario whole, by depth-first search, largest first. Deliveries cost the flow's bound, plus
 * their links' reduced costs, plus the price of the room that they leave unused; the search adds up that excess, and
 * turns back once it is too great. Allocates only when constructed.
 */
final class Packing {
    private final FlatModel model;
    private final Outcomes outcomes;
    private final ScenarioNetwork links;
    private final MinCostFlow flow;

    // The demands, largest first, and what all from each on need at least: of room, and of each worst case.
    private final int[] order;
    private final double[] quantityLeft;
    private final double[][] outcomeLeft;

    // Each demand's links, in the order of their reduced costs.
    private final int[] ranked;
    private final double[] reduced;

    private final int[] priced;
    private final double[] spare;
    private final double[] allowance;
    private final int[] chosen;
    private final int[] best;
    private final IntComparator largerFirst = this::compareSizes;
    private final IntComparator cheaperFirst = this::compareLinks;
    private int pricedCount;
    private double lightest;
    private double mostExcess;
    private long nodesLeft;
    private boolean found;

    Packing(FlatModel model, Outcomes outcomes, ScenarioNetwork links, MinCostFlow flow) {
        this.model = model;
        this.outcomes = outcomes;
        this.links = links;
        this.flow = flow;
        order = new int[links.quantity.length];
        quantityLeft = new double[order.length + 1];
        outcomeLeft = new double[outcomes.tracked()][order.length + 1];
        ranked = new int[links.slot.length];
        reduced = new double[ranked.length];
        priced = new int[links.shortage];
        spare = new double[VERTICES * links.shortage];
        allowance = new double[outcomes.tracked()];
        chosen = new int[order.length];
        best = new int[order.length];
    }

    /** Takes the prices of the flow that was last solved, with these weights, and returns its bound. */
    double prepare(double[] weights, double[] caps) {
        double bound = 0;
        for (int demand = 0; demand < links.demands; demand++) {
            order[demand] = demand;
            bound += rankLinks(demand, weights);
        }
        IntArrays.quickSort(order, 0, links.demands, largerFirst);
        pricedCount = 0;
        for (int center = 0; center < links.shortage; center++) {
            for (int vertex = 0; vertex < VERTICES && links.supply[center] >= 0; vertex++) {
                spare[VERTICES * center + vertex] = model.capacity(links.supply[center], vertex);
            }
            if (links.supply[center] >= 0 && flow.price(center) > 0) {
                priced[pricedCount++] = center;
                bound -= flow.price(center) * spare[VERTICES * center + links.vertex];
            }
        }
        System.arraycopy(caps, 0, allowance, 0, allowance.length);
        addUpWhatIsLeft();
        found = false;
        flow.work += 30L * links.links();
        return bound;
    }

    /** Returns the demand's least priced cost. */
    private double rankLinks(int demand, double[] weights) {
        double least = Double.POSITIVE_INFINITY;
        for (int link = links.start[demand]; link < links.start[demand + 1]; link++) {
            ranked[link] = link;
            reduced[link] = flow.price(links.source[link]) * links.quantity[demand];
            for (int outcome = 0; outcome < outcomes.tracked(); outcome++) {
                reduced[link] += weights[outcome] * links.terms[outcome][link];
            }
            least = Math.min(least, reduced[link]);
        }
        for (int link = links.start[demand]; link < links.start[demand + 1]; link++) {
            reduced[link] -= least;
        }
        IntArrays.quickSort(ranked, links.start[demand], links.start[demand + 1], cheaperFirst);
        return least;
    }

    private int compareSizes(int first, int second) {
        return Double.compare(links.quantity[second], links.quantity[first]);
    }

    private int compareLinks(int first, int second) {
        return reduced[first] != reduced[second]
                ? Double.compare(reduced[first], reduced[second])
                : Double.compare(
                        model.costs().distance(links.slot[first]), model.costs().distance(links.slot[second]));
    }

    private void addUpWhatIsLeft() {
        quantityLeft[links.demands] = 0;
        lightest = links.demands == 0 ? 0 : links.quantity[order[links.demands - 1]];
        for (int depth = links.demands - 1; depth >= 0; depth--) {
            int demand = order[depth];
            quantityLeft[depth] = quantityLeft[depth + 1] + links.quantity[demand];
            for (int outcome = outcomes.means(); outcome < outcomes.tracked(); outcome++) {
                double least = Double.POSITIVE_INFINITY;
                for (int link = links.start[demand]; link < links.start[demand + 1]; link++) {
                    least = Math.min(least, links.terms[outcome][link]);
                }
                outcomeLeft[outcome][depth] = least + (depth + 1 < links.demands ? outcomeLeft[outcome][depth + 1] : 0);
            }
        }
    }

    /** Looks for the deliveries of least excess below the one given. Returns whether it saw them all within so many nodes. */
    boolean search(double excess, long nodes) {
        mostExcess = excess;
        nodesLeft = nodes;
        descend(0, 0);
        flow.work += (nodes - nodesLeft) * (25 + 3L * pricedCount);
        return nodesLeft > 0;
    }

    private void descend(int depth, double excess) {
        double least = excess + priceOfUnusableRoom(depth);
        if (--nodesLeft <= 0 || least >= mostExcess) {
            return;
        }
        if (depth == links.demands) {
            mostExcess = least;
            found = true;
            System.arraycopy(chosen, 0, best, 0, depth);
            return;
        }
        int demand = order[depth];
        for (int at = links.start[demand]; at < links.start[demand + 1] && nodesLeft > 0; at++) {
            int link = ranked[at];
            if (excess + reduced[link] >= mostExcess) {
                return;
            }
            if (fits(link, depth)) {
                chosen[depth] = link;
                take(link, demand, 1);
                descend(depth + 1, excess + reduced[link]);
                take(link, demand, -1);
            }
        }
    }

    private double priceOfUnusableRoom(int depth) {
        double sum = 0;
        for (int index = 0; index < pricedCount; index++) {
            double room = spare[VERTICES * priced[index] + links.vertex];
            sum += flow.price(priced[index]) * (room < lightest ? room : Math.max(0, room - quantityLeft[depth]));
        }
        return sum;
    }

    private boolean fits(int link, int depth) {
        int center = links.source[link];
        boolean fits = true;
        for (int vertex = 0; vertex < model.vertices() && center != links.shortage; vertex++) {
            fits &= model.quantity(links.firstDemand + order[depth], vertex) <= spare[VERTICES * center + vertex];
        }
        for (int outcome = outcomes.means(); outcome < allowance.length; outcome++) {
            double later = depth + 1 < links.demands ? outcomeLeft[outcome][depth + 1] : 0;
            fits &= links.terms[outcome][link] + later <= allowance[outcome];
        }
        return fits;
    }

    private void take(int link, int demand, int sign) {
        int center = links.source[link];
        for (int vertex = 0; vertex < model.vertices() && center != links.shortage; vertex++) {
            spare[VERTICES * center + vertex] -= sign * model.quantity(links.firstDemand + demand, vertex);
        }
        for (int outcome = outcomes.means(); outcome < allowance.length; outcome++) {
            allowance[outcome] -= sign * links.terms[outcome][link];
        }
    }

    /** Whether any search since {@link #prepare} has found deliveries. */
    boolean hasFound() {
        return found;
    }

    /** That of the deliveries found, or else what the last search was given. */
    double excess() {
        return mostExcess;
    }

    /** Without deliveries, it leaves the scenario's demands unserved. */
    void write(Solution plan) {
        for (int depth = 0; depth < links.demands; depth++) {
            int block = found ? links.slot[best[depth]] / SitingTiles.WIDTH : Solution.UNSERVED;
            plan.assign(links.firstDemand + order[depth], block);
        }
    }
}

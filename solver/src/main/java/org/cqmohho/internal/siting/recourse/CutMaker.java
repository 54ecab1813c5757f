package org.cqmohho.internal.siting.recourse;

import java.util.Arrays;

/**
 * Turns a reward for each demand of a scenario into a {@link Cut}. Deliveries cost at least the rewards, less what each
 * center could earn by packing the demands that pay best. That holds for any rewards, so a slip in the flow can weaken a
 * cut but not make it false. Allocates only when constructed.
 */
final class CutMaker {
    private static final int NONE = -1;

    private final ScenarioNetwork links;
    private final double[] earning;
    private final int[] demandOf;

    // Each source's list of the links that earn anything.
    private final int[] first;
    private final int[] next;

    // One center's knapsack: what each item earns for a unit of load, and its load.
    private final double[] rates;
    private final double[] loads;

    final double[] rewards;

    CutMaker(ScenarioNetwork links) {
        this.links = links;
        earning = new double[links.slot.length];
        demandOf = new int[earning.length];
        next = new int[earning.length];
        first = new int[links.shortage + 1];
        rewards = new double[links.quantity.length];
        rates = new double[rewards.length];
        loads = new double[rewards.length];
    }

    /** Adds the scenario's part to a cut, but for the weights, and returns the work. It is tightest at this first stage. */
    long add(double[] weights, FirstStage stage, Cut cut) {
        int earners = listEarnings(weights, cut);
        double usualStock = stage.usualStock();
        for (int link = first[links.shortage]; link != NONE; link = next[link]) {
            cut.floor -= earning[link];
        }
        for (int center = 0; center < links.shortage; center++) {
            if (first[center] != NONE) {
                addCenter(center, stage.open(center) > 0 ? stage.stock(center) / stage.open(center) : usualStock, cut);
            }
        }
        return 4L * links.links() + 25L * earners + 4L * first.length;
    }

    private int listEarnings(double[] weights, Cut cut) {
        int count = links.links();
        Arrays.fill(earning, 0, count, 0);
        for (int outcome = 0; outcome < weights.length; outcome++) {
            double weight = weights[outcome];
            double[] terms = links.terms[outcome];
            for (int link = 0; link < (weight > 0 ? count : 0); link++) {
                earning[link] -= weight * terms[link];
            }
        }
        Arrays.fill(first, NONE);
        int earners = 0;
        for (int demand = 0; demand < links.demands; demand++) {
            cut.floor += rewards[demand];
            for (int link = links.start[demand]; link < links.start[demand + 1]; link++) {
                earning[link] += rewards[demand];
                if (earning[link] > 0) {
                    demandOf[link] = demand;
                    next[link] = first[links.source[link]];
                    first[links.source[link]] = link;
                    earners++;
                }
            }
        }
        return earners;
    }

    /** At any price of its room, a center earns at most that price for all its room, and what links pay above it. */
    private void addCenter(int center, double stock, Cut cut) {
        double perStock = links.loadPerStock(center);
        boolean stocked = perStock < Double.POSITIVE_INFINITY;
        double room = stocked ? stock * perStock : links.capacity(center);
        int items = 0;
        double load = 0;
        for (int link = first[center]; link != NONE; link = next[link]) {
            double quantity = links.quantity[demandOf[link]];
            if (quantity > 0) {
                rates[items] = earning[link] / quantity;
                loads[items++] = quantity;
                load += quantity;
            }
        }
        double price = load > room ? criticalRate(items, room) : 0;
        for (int link = first[center]; link != NONE; link = next[link]) {
            cut.ofOpening[center] += Math.max(0, earning[link] - price * links.quantity[demandOf[link]]);
        }
        if (stocked) {
            cut.ofStock[center] += price * perStock;
        } else {
            cut.ofOpening[center] += price * room;
        }
    }

    /** The rate of the item at which the room runs out, the best being packed first. It is found by quickselect. */
    private double criticalRate(int items, double room) {
        int from = 0;
        int to = items;
        double left = room;
        double pivot = 0;
        while (from < to) {
            pivot = rates[(from + to) >>> 1];
            int better = from;
            int worse = to;
            double betterLoad = 0;
            double equalLoad = 0;
            for (int item = from; item < worse; ) {
                if (rates[item] > pivot) {
                    betterLoad += loads[item];
                    swap(item++, better++);
                } else if (rates[item] < pivot) {
                    swap(item, --worse);
                } else {
                    equalLoad += loads[item++];
                }
            }
            if (betterLoad > left) {
                to = better;
            } else if (betterLoad + equalLoad >= left) {
                return pivot;
            } else {
                left -= betterLoad + equalLoad;
                from = worse;
            }
        }
        return pivot;
    }

    private void swap(int one, int other) {
        double rate = rates[one];
        double load = loads[one];
        rates[one] = rates[other];
        loads[one] = loads[other];
        rates[other] = rate;
        loads[other] = load;
    }
}

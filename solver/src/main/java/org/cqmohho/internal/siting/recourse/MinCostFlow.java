package org.cqmohho.internal.siting.recourse;

import java.util.Arrays;

/**
 * Routes one scenario's demands at least cost, by successive shortest paths over the sources. A center that is partly
 * open may send no more than that part of any demand, which is what makes the cuts strong.
 *
 * <p>Each full source has a price, such that no demand uses an arc that is dearer, price included, than one that it could
 * use more. Allocates only when constructed.
 */
final class MinCostFlow {
    private static final int NONE = -1;

    /** Amounts below this part of a demand are rounding. */
    private static final double DUST = 1e-12;

    /**
     * Each demand that a path reroutes costs this part of the dearest arc. Among equal paths the shortest then wins, and
     * not the one that rounding favours, which may carry next to nothing for ever (Edmonds and Karp, 1972).
     */
    private static final double FRICTION = 1e-13;

    /** A demand is looked at again only from this many frictions nearer, since its arcs in use differ by those. */
    private static final double WORTH_A_SCAN = 100;

    private final ScenarioNetwork links;

    // An arc is a link of a source that is not closed. Its cost and flow are for each unit of its demand's size.
    private final int[] arcStart;
    private final int[] arcLink;
    private final int[] arcSource;
    private final int[] arcDemand;
    private final double[] cost;
    private final double[] most;
    private final double[] flow;

    // Each source's list of the arcs that have carried anything.
    private final int[] firstUsed;
    private final int[] nextUsed;
    private final boolean[] listed;

    private final double[] size;
    private final double[] room;
    private final double[] spare;
    private final double[] price;

    // The search for a path: the sources reached, the settled ones first, and the arcs that lead to each.
    private final int[] reached;
    private final double[] distance;
    private final boolean[] settled;
    private final int[] gainingArc;
    private final int[] losingArc;
    private final double[] demandDistance;
    private int reachedCount;
    private int settledCount;

    private double dust;
    private double friction;
    private int arcs;
    long work;

    MinCostFlow(ScenarioNetwork links) {
        this.links = links;
        int mostArcs = links.slot.length;
        arcStart = new int[links.start.length];
        arcLink = new int[mostArcs];
        arcSource = new int[mostArcs];
        arcDemand = new int[mostArcs];
        cost = new double[mostArcs];
        most = new double[mostArcs];
        flow = new double[mostArcs];
        nextUsed = new int[mostArcs];
        listed = new boolean[mostArcs];
        size = new double[links.quantity.length];
        demandDistance = new double[size.length];
        int sources = links.shortage + 1;
        firstUsed = new int[sources];
        room = new double[sources];
        spare = new double[sources];
        price = new double[sources];
        reached = new int[sources];
        distance = new double[sources];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        settled = new boolean[sources];
        gainingArc = new int[sources];
        losingArc = new int[sources];
    }

    /** Lays out the arcs of the scenario that was last loaded. */
    void prepare(FirstStage stage) {
        arcs = 0;
        dust = 0;
        for (int demand = 0; demand < links.demands; demand++) {
            // A demand of nothing still has to be assigned, and takes no room.
            size[demand] = links.quantity[demand] > 0 ? links.quantity[demand] : 1;
            dust = Math.max(dust, DUST * links.quantity[demand]);
            for (int link = links.start[demand]; link < links.start[demand + 1]; link++) {
                double open = links.source[link] == links.shortage ? 1 : stage.open(links.source[link]);
                if (open > 0) {
                    arcLink[arcs] = link;
                    arcSource[arcs] = links.source[link];
                    arcDemand[arcs] = demand;
                    most[arcs++] = open * size[demand];
                }
            }
            arcStart[demand + 1] = arcs;
        }
        for (int source = 0; source < room.length; source++) {
            room[source] = links.room(source, stage);
        }
        work += 2L * links.links() + 4L * room.length;
    }

    /**
     * Returns whether all demand is routed. If not it stops at the first demand that fails, unless it is to
     * {@code persist}.
     */
    boolean solve(double[] weights, boolean persist) {
        begin(weights);
        boolean complete = true;
        for (int demand = 0; demand < links.demands && (complete || persist); demand++) {
            complete &= route(demand);
        }
        return complete;
    }

    private void begin(double[] weights) {
        Arrays.fill(cost, 0, arcs, 0);
        for (int outcome = 0; outcome < weights.length; outcome++) {
            double[] terms = links.terms[outcome];
            for (int arc = 0; arc < arcs && weights[outcome] > 0; arc++) {
                cost[arc] += weights[outcome] * terms[arcLink[arc]];
            }
        }
        double dearest = 1e-100;
        for (int arc = 0; arc < arcs; arc++) {
            cost[arc] /= size[arcDemand[arc]];
            dearest = cost[arc] > dearest ? cost[arc] : dearest;
        }
        friction = FRICTION * dearest;
        Arrays.fill(flow, 0, arcs, 0);
        Arrays.fill(listed, 0, arcs, false);
        Arrays.fill(firstUsed, NONE);
        Arrays.fill(price, 0);
        System.arraycopy(room, 0, spare, 0, room.length);
        work += 8L * arcs + room.length + 100;
    }

    private boolean route(int demand) {
        boolean takesRoom = links.quantity[demand] > 0;
        for (double left = size[demand]; left > 100 * DUST * size[demand]; ) {
            int arc = cheapestArc(demand);
            if (arc != NONE && !takesRoom) {
                flow[arc] = Math.min(left, most[arc]);
                left -= flow[arc];
            } else if (arc != NONE && hasSpare(arcSource[arc])) {
                gainingArc[arcSource[arc]] = arc;
                losingArc[arcSource[arc]] = NONE;
                left -= augment(arcSource[arc], left);
            } else {
                int end = findPath(demand);
                if (end == NONE) {
                    return false;
                }
                left -= augment(end, left);
            }
        }
        return true;
    }

    private boolean hasSpare(int source) {
        return spare[source] > dust;
    }

    private boolean mayGain(int arc) {
        return flow[arc] < most[arc] * (1 - DUST);
    }

    private boolean mayLose(int arc) {
        return flow[arc] > most[arc] * DUST;
    }

    /** Of equally cheap arcs, one whose source has room spares a search. */
    private int cheapestArc(int demand) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int arc = arcStart[demand]; arc < arcStart[demand + 1]; arc++) {
            double priced = priced(arc, demand);
            if (priced <= least && mayGain(arc) && (priced < least || !hasSpare(arcSource[best]))) {
                least = priced;
                best = arc;
            }
        }
        work += 30 + 2L * (arcStart[demand + 1] - arcStart[demand]);
        return best;
    }

    private double priced(int arc, int demand) {
        return links.quantity[demand] > 0 ? cost[arc] + price[arcSource[arc]] : cost[arc];
    }

    /** Dijkstra's search for the nearest source with room. It raises the prices of the full ones that were nearer. */
    private int findPath(int demand) {
        for (int index = 0; index < reachedCount; index++) {
            distance[reached[index]] = Double.POSITIVE_INFINITY;
            settled[reached[index]] = false;
        }
        reachedCount = 0;
        settledCount = 0;
        Arrays.fill(demandDistance, 0, links.demands, Double.POSITIVE_INFINITY);
        work += links.demands / 2;
        scan(demand, 0, NONE);
        while (settledCount < reachedCount) {
            int source = settleNearest();
            if (hasSpare(source)) {
                for (int index = 0; index < settledCount; index++) {
                    price[reached[index]] += Math.max(0, distance[source] - distance[reached[index]]);
                }
                return source;
            }
            for (int arc = firstUsed[source]; arc != NONE; arc = nextUsed[arc]) {
                double onward = distance[source] - cost[arc] - price[source] + friction;
                work += 5;
                if (onward < demandDistance[arcDemand[arc]] - WORTH_A_SCAN * friction && mayLose(arc)) {
                    scan(arcDemand[arc], onward, arc);
                }
            }
        }
        return NONE;
    }

    private void scan(int demand, double from, int losing) {
        demandDistance[demand] = from;
        for (int arc = arcStart[demand]; arc < arcStart[demand + 1]; arc++) {
            int source = arcSource[arc];
            double via = from + cost[arc] + price[source];
            if (via < distance[source] && !settled[source] && mayGain(arc)) {
                if (distance[source] == Double.POSITIVE_INFINITY) {
                    reached[reachedCount++] = source;
                }
                distance[source] = via;
                gainingArc[source] = arc;
                losingArc[source] = losing;
            }
        }
        work += 20 + 3L * (arcStart[demand + 1] - arcStart[demand]);
    }

    private int settleNearest() {
        int nearest = settledCount;
        double least = distance[reached[nearest]];
        for (int index = settledCount + 1; index < reachedCount; index++) {
            double away = distance[reached[index]];
            if (away < least || (away == least && hasSpare(reached[index]))) {
                nearest = index;
                least = away;
            }
        }
        work += 20 + 2L * (reachedCount - settledCount);
        int source = reached[nearest];
        reached[nearest] = reached[settledCount];
        reached[settledCount++] = source;
        settled[source] = true;
        return source;
    }

    /** Sends as much as fits along the path that ends at a source, and returns that. */
    private double augment(int end, double wanted) {
        double amount = Math.min(wanted, spare[end]);
        for (int source = end; source != NONE; source = before(source)) {
            amount = Math.min(amount, most[gainingArc[source]] - flow[gainingArc[source]]);
            amount = losingArc[source] == NONE ? amount : Math.min(amount, flow[losingArc[source]]);
        }
        for (int source = end; source != NONE; source = before(source)) {
            int arc = gainingArc[source];
            flow[arc] += amount;
            if (!listed[arc]) {
                listed[arc] = true;
                nextUsed[arc] = firstUsed[source];
                firstUsed[source] = arc;
            }
            if (losingArc[source] != NONE) {
                flow[losingArc[source]] -= amount;
            }
        }
        spare[end] -= amount;
        return amount;
    }

    private int before(int source) {
        return losingArc[source] == NONE ? NONE : arcSource[losingArc[source]];
    }

    /** Writes what the flow adds to the first {@code count} outcomes. */
    void measure(double[] outcomes, int count) {
        Arrays.fill(outcomes, 0);
        for (int arc = 0; arc < arcs; arc++) {
            for (int outcome = 0; flow[arc] > 0 && outcome < count; outcome++) {
                outcomes[outcome] += flow[arc] / size[arcDemand[arc]] * links.terms[outcome][arcLink[arc]];
            }
        }
    }

    /** Adds a part of the flow to each link's share of its demand. */
    void addShares(double part, double[] shares) {
        for (int arc = 0; arc < arcs; arc++) {
            shares[arcLink[arc]] += part * flow[arc] / size[arcDemand[arc]];
        }
    }

    /** What a unit of a source's room is worth. */
    double price(int source) {
        return price[source];
    }

    /** The dual value of serving a demand, after a complete flow: what all of it would cost on its dearest arc. */
    double reward(int demand) {
        double dearest = 0;
        for (int arc = arcStart[demand]; arc < arcStart[demand + 1]; arc++) {
            dearest = mayLose(arc) ? Math.max(dearest, priced(arc, demand)) : dearest;
        }
        return dearest * size[demand];
    }

    /** After a failure, the size of each demand that competed for the full sources, and else 0. Together they do not fit. */
    double blame(int demand) {
        return demandDistance[demand] < Double.POSITIVE_INFINITY ? size[demand] : 0;
    }
}

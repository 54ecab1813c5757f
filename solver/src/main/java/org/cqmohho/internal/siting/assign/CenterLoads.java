package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

import org.cqmohho.internal.simd.siting.EjectionCandidates;
import org.cqmohho.internal.siting.model.Network;

/**
 * The room left in each open center, and the strain that it causes: unused room wastes its price, and overflow pays a
 * penalty. The penalty rises while a center is overfull and fades while it is not, so that the search may cross
 * infeasible plans but cannot stay among them. Allocates only when constructed.
 */
final class CenterLoads {
    private static final int STRIDE = 8;
    private static final int PRICE = 3;
    private static final int PENALTY = 6;
    private static final int STRAIN = 7;

    private final Network network;
    private final boolean fuzzy;

    /** A cache line for each center: three rooms, three prices, the penalty and the strain. */
    private final double[] state;

    private int overfull;

    CenterLoads(Network network) {
        this.network = network;
        fuzzy = network.vertices() == VERTICES;
        state = new double[STRIDE * network.centers()];
    }

    /** Empties the open centers. Follow with {@link #add} for each site, and then {@link #adapt}. */
    void begin(Pricing pricing, double penalty) {
        for (int index = 0; index < pricing.openCount(); index++) {
            int center = pricing.openCenter(index);
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                state[STRIDE * center + vertex] = network.capacity(center, vertex);
                state[STRIDE * center + PRICE + vertex] = pricing.prices()[VERTICES * center + vertex];
            }
            state[STRIDE * center + PENALTY] = penalty;
        }
    }

    void add(int center, int site) {
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            state[STRIDE * center + vertex] -= network.demand(site, vertex);
        }
    }

    /** Multiplies the penalty of each overfull center by {@code rise}, and of the others by {@code fade}. */
    void adapt(Pricing pricing, double rise, double fade) {
        overfull = 0;
        for (int index = 0; index < pricing.openCount(); index++) {
            int center = pricing.openCenter(index);
            boolean over = isOverfull(center);
            overfull += over ? 1 : 0;
            double penalty = state[STRIDE * center + PENALTY] * (over ? rise : fade);
            state[STRIDE * center + PENALTY] = penalty > 1e12 ? 1e12 : penalty < 1e-18 ? 1e-18 : penalty;
            state[STRIDE * center + STRAIN] = strainAfter(center, 0, 0, 0);
        }
    }

    /** Moves a site's demand from one center to another. */
    void transfer(int site, int from, int to) {
        change(from, site, 1);
        change(to, site, -1);
    }

    private void change(int center, int site, int sign) {
        overfull -= isOverfull(center) ? 1 : 0;
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            state[STRIDE * center + vertex] += sign * network.demand(site, vertex);
        }
        overfull += isOverfull(center) ? 1 : 0;
        state[STRIDE * center + STRAIN] = strainAfter(center, 0, 0, 0);
    }

    /** Tells the candidates what a center would have left with this site added, erring towards more room. */
    void describe(int center, int site, EjectionCandidates candidates) {
        int at = STRIDE * center;
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            double demand = network.demand(site, vertex);
            candidates.setRoom(
                    vertex, (float) (state[at + vertex] - demand * (1 - 0x1p-21)), (float) state[at + PRICE + vertex]);
        }
        candidates.setPenalty((float) state[at + PENALTY]);
    }

    boolean isFeasible() {
        return overfull == 0;
    }

    boolean isOverfull(int center) {
        return !fits(center, 0, 0, 0);
    }

    boolean fits(int center, double low, double likely, double high) {
        int at = STRIDE * center;
        return state[at] >= low && state[at + 1] >= likely && state[at + 2] >= high;
    }

    /** The overflow at a center's worst vertex. */
    double overflow(int center) {
        int at = STRIDE * center;
        return Math.max(0, -Math.min(state[at], Math.min(state[at + 1], state[at + 2])));
    }

    double strain(int center) {
        return state[STRIDE * center + STRAIN];
    }

    /** The strain if this much more were loaded. Branch-free: (|x| + x) / 2 is the positive part of x. */
    double strainAfter(int center, double low, double likely, double high) {
        int at = STRIDE * center;
        double room = state[at] - low;
        double waste = state[at + PRICE] * (Math.abs(room) + room);
        double excess = Math.abs(room) - room;
        if (fuzzy) {
            double likelyRoom = state[at + 1] - likely;
            double highRoom = state[at + 2] - high;
            waste += state[at + PRICE + 1] * (Math.abs(likelyRoom) + likelyRoom)
                    + state[at + PRICE + 2] * (Math.abs(highRoom) + highRoom);
            excess += (Math.abs(likelyRoom) - likelyRoom) + (Math.abs(highRoom) - highRoom);
        }
        return 0.5 * (waste + state[at + PENALTY] * excess);
    }
}

package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import org.cqmohho.internal.simd.siting.EjectionCandidates;
import org.cqmohho.internal.siting.model.FlatModel;

/**
 * The room left in each open supply, and the strain that it causes: unused room wastes its price, and overflow pays a
 * penalty. The penalty rises while a supply is overfull and fades while it is not, so that the search may cross
 * infeasible plans but cannot stay among them. Allocates only when constructed.
 */
final class SupplyLoads {
    private static final int STRIDE = 8;
    private static final int PRICE = 3;
    private static final int PENALTY = 6;
    private static final int STRAIN = 7;

    private final FlatModel model;
    private final boolean fuzzy;

    /** A cache line for each supply: three rooms, three prices, the penalty and the strain. */
    private final double[] state;

    private int overfull;

    SupplyLoads(FlatModel model) {
        this.model = model;
        fuzzy = model.vertices() == VERTICES;
        state = new double[STRIDE * model.supplies()];
    }

    /** Empties the open supplies. Follow with {@link #add} for each demand, and then {@link #adapt}. */
    void begin(Pricing pricing, double penalty) {
        for (int index = 0; index < pricing.openCount(); index++) {
            int supply = pricing.openSupply(index);
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                state[STRIDE * supply + vertex] = model.capacity(supply, vertex);
                state[STRIDE * supply + PRICE + vertex] = pricing.prices()[VERTICES * supply + vertex];
            }
            state[STRIDE * supply + PENALTY] = penalty;
        }
    }

    void add(int supply, int demand) {
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            state[STRIDE * supply + vertex] -= model.quantity(demand, vertex);
        }
    }

    /** Multiplies the penalty of each overfull supply by {@code rise}, and of the others by {@code fade}. */
    void adapt(Pricing pricing, double rise, double fade) {
        overfull = 0;
        for (int index = 0; index < pricing.openCount(); index++) {
            int supply = pricing.openSupply(index);
            boolean over = isOverfull(supply);
            overfull += over ? 1 : 0;
            double penalty = state[STRIDE * supply + PENALTY] * (over ? rise : fade);
            state[STRIDE * supply + PENALTY] = penalty > 1e12 ? 1e12 : penalty < 1e-18 ? 1e-18 : penalty;
            state[STRIDE * supply + STRAIN] = strainAfter(supply, 0, 0, 0);
        }
    }

    /** Moves a demand's quantity from one supply to another. */
    void transfer(int demand, int from, int to) {
        change(from, demand, 1);
        change(to, demand, -1);
    }

    private void change(int supply, int demand, int sign) {
        overfull -= isOverfull(supply) ? 1 : 0;
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            state[STRIDE * supply + vertex] += sign * model.quantity(demand, vertex);
        }
        overfull += isOverfull(supply) ? 1 : 0;
        state[STRIDE * supply + STRAIN] = strainAfter(supply, 0, 0, 0);
    }

    /** Tells the candidates what a supply would have left with this demand added, erring towards more room. */
    void describe(int supply, int demand, EjectionCandidates candidates) {
        int at = STRIDE * supply;
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            double quantity = model.quantity(demand, vertex);
            candidates.setRoom(vertex, (float) (state[at + vertex] - quantity * (1 - 0x1p-21)), (float)
                    state[at + PRICE + vertex]);
        }
        candidates.setPenalty((float) state[at + PENALTY]);
    }

    boolean isFeasible() {
        return overfull == 0;
    }

    boolean isOverfull(int supply) {
        return !fits(supply, 0, 0, 0);
    }

    boolean fits(int supply, double low, double likely, double high) {
        int at = STRIDE * supply;
        return state[at] >= low && state[at + 1] >= likely && state[at + 2] >= high;
    }

    /** The overflow at a supply's worst vertex. */
    double overflow(int supply) {
        int at = STRIDE * supply;
        return Math.max(0, -Math.min(state[at], Math.min(state[at + 1], state[at + 2])));
    }

    double strain(int supply) {
        return state[STRIDE * supply + STRAIN];
    }

    /** The strain if this much more were loaded. Branch-free: (|x| + x) / 2 is the positive part of x. */
    double strainAfter(int supply, double low, double likely, double high) {
        int at = STRIDE * supply;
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

package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The room left under each capped sum, and the strain that it causes, just as {@link SupplyLoads} has them for
 * capacities. Each is in a unit of its own, which is what a usual move changes. Allocates only when constructed.
 */
final class CapLoads {
    /** Stands for no second move. */
    static final int NONE = -1;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Shortlist options;

    /** What each option of the shortlist uses of each cap. */
    private final double[][] usage;

    private final double[] room;
    private final double[] price;
    private final double[] penalty;
    private int count;
    private double strain;

    CapLoads(Subproblem subproblem, Shortlist options) {
        this.subproblem = subproblem;
        this.options = options;
        model = subproblem.model();
        int most = model.mayCapLinkSums() ? model.measures().count() : 0;
        usage = new double[most][Shortlist.capacity(model)];
        room = new double[most];
        price = new double[most];
        penalty = new double[most];
    }

    /** Loads the open supplies and the option that each demand has taken. Follow with {@link #adapt}. */
    void begin(Pricing pricing, Assignment assignment, double firstPenalty) {
        Scalarization scalarization = subproblem.scalarization();
        count = scalarization.linkCaps();
        for (int cap = 0; cap < count; cap++) {
            int measure = scalarization.cappedSum(cap);
            double unit = readUsage(cap, measure);
            room[cap] = scalarization.cap(measure) - pricing.centerTotal(measure);
            for (int demand = 0; demand < model.demands(); demand++) {
                room[cap] -=
                        options.first(demand) < options.first(demand + 1) ? usage[cap][assignment.taken(demand)] : 0;
            }
            for (int option = 0; option < options.first(model.demands()); option++) {
                usage[cap][option] /= unit;
            }
            // Sums of the same terms in another order must not make a cap of 0 look exceeded.
            room[cap] = room[cap] / unit + 1e-11;
            price[cap] = pricing.capPrice(measure) * unit;
            penalty[cap] = firstPenalty;
            subproblem.spend(6L * options.first(model.demands()));
        }
    }

    /** Returns the mean difference between the options of a demand. */
    private double readUsage(int cap, int measure) {
        LinkCosts costs = model.costs();
        double differences = 0;
        int moves = 0;
        for (int demand = 0; demand < model.demands(); demand++) {
            for (int option = options.first(demand); option < options.first(demand + 1); option++) {
                usage[cap][option] = costs.exact(SitingTiles.slot(options.block(option), demand), measure);
                double difference = Math.abs(usage[cap][option] - usage[cap][options.first(demand)]);
                differences += difference;
                moves += difference > 0 ? 1 : 0;
            }
        }
        return moves > 0 ? differences / moves : costs.greatestLink(measure);
    }

    void adapt(double rise, double fade) {
        for (int cap = 0; cap < count; cap++) {
            penalty[cap] = Math.max(1e-18, Math.min(1e12, penalty[cap] * (room[cap] < 0 ? rise : fade)));
        }
        strain = strainAfter(0, 0, NONE, NONE);
    }

    void move(int from, int to) {
        if (count > 0) {
            strain = strainAfter(from, to, NONE, NONE);
            for (int cap = 0; cap < count; cap++) {
                room[cap] += usage[cap][from] - usage[cap][to];
            }
        }
    }

    double strain() {
        return strain;
    }

    /** The strain if one demand left an option for another, and a second demand did too. */
    double strainAfter(int from, int to, int otherFrom, int otherTo) {
        double sum = 0;
        for (int cap = 0; cap < count; cap++) {
            double left = room[cap] + usage[cap][from] - usage[cap][to];
            left += otherFrom == NONE ? 0 : usage[cap][otherFrom] - usage[cap][otherTo];
            sum += left < 0 ? -left * penalty[cap] : left * price[cap];
        }
        return sum;
    }

    double overflow() {
        double sum = 0;
        for (int cap = 0; cap < count; cap++) {
            sum += Math.max(0, -room[cap]);
        }
        return sum;
    }

    boolean isFeasible() {
        return count == 0 || overflow() == 0;
    }
}

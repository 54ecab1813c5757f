package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The room left under each capped sum, and the strain that it causes, just as {@link CenterLoads} has them for
 * capacities. Each is in a unit of its own, which is what a usual move changes. Allocates only when constructed.
 */
final class CapLoads {
    /** Stands for no second move. */
    static final int NONE = -1;

    private final Subproblem subproblem;
    private final Network network;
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
        network = subproblem.network();
        int most = network.mayCapLinkSums() ? network.measures().count() : 0;
        usage = new double[most][Shortlist.capacity(network)];
        room = new double[most];
        price = new double[most];
        penalty = new double[most];
    }

    /** Loads the open centers and the option that each site has taken. Follow with {@link #adapt}. */
    void begin(Pricing pricing, Assignment assignment, double firstPenalty) {
        Scalarization aim = subproblem.aim();
        count = aim.linkCaps();
        for (int cap = 0; cap < count; cap++) {
            int measure = aim.cappedSum(cap);
            double unit = readUsage(cap, measure);
            room[cap] = aim.cap(measure);
            for (int index = 0; index < pricing.openCount(); index++) {
                room[cap] -= network.costs().centerTerm(pricing.openCenter(index), measure);
            }
            for (int site = 0; site < network.sites(); site++) {
                room[cap] -= options.first(site) < options.first(site + 1) ? usage[cap][assignment.taken(site)] : 0;
            }
            for (int option = 0; option < options.first(network.sites()); option++) {
                usage[cap][option] /= unit;
            }
            // Sums of the same terms in another order must not make a cap of 0 look exceeded.
            room[cap] = room[cap] / unit + 1e-11;
            price[cap] = pricing.capPrice(measure) * unit;
            penalty[cap] = firstPenalty;
            subproblem.spend(6L * options.first(network.sites()));
        }
    }

    /** Returns the mean difference between the options of a site. */
    private double readUsage(int cap, int measure) {
        LinkCosts costs = network.costs();
        double differences = 0;
        int moves = 0;
        for (int site = 0; site < network.sites(); site++) {
            for (int option = options.first(site); option < options.first(site + 1); option++) {
                usage[cap][option] = costs.exact(SitingTiles.slot(options.block(option), site), measure);
                double difference = Math.abs(usage[cap][option] - usage[cap][options.first(site)]);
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

    /** The strain if one site left an option for another, and a second site did too. */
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

package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.simd.siting.EjectionCandidates;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Which option each site of a {@link Shortlist} has taken, and for each center the sites in it that could leave.
 * Allocates only when constructed.
 */
final class Assignment {
    private final Network network;
    private final Shortlist options;
    private final CenterLoads loads;
    private final int[] taken;
    private final int[] movable;
    private final int[] seats;
    private final EjectionCandidates figures;
    private final int[] seatOf;
    private final int[] firstSeat;
    private final int[] endSeat;
    private int movableCount;
    private double surcharges;

    Assignment(Network network, Shortlist options, CenterLoads loads) {
        this.network = network;
        this.options = options;
        this.loads = loads;
        taken = new int[network.sites()];
        movable = new int[network.sites()];
        seats = new int[Shortlist.capacity(network)];
        figures = new EjectionCandidates(seats.length);
        seatOf = new int[network.sites()];
        firstSeat = new int[network.centers()];
        endSeat = new int[network.centers()];
    }

    /** EjectionCandidates and loads every site as in {@code start}. */
    void begin(Pricing pricing, Solution start) {
        reserveSeats(pricing);
        surcharges = 0;
        for (int site = 0; site < network.sites(); site++) {
            int option = options.first(site);
            if (option < options.first(site + 1)) {
                while (options.block(option) != start.block(site)) {
                    option++;
                }
                taken[site] = option;
                surcharges += options.surcharge(option);
                loads.add(options.center(option), site);
            }
        }
        for (int index = 0; index < movableCount; index++) {
            seat(movable[index]);
        }
    }

    private void reserveSeats(Pricing pricing) {
        for (int index = 0; index < pricing.openCount(); index++) {
            endSeat[pricing.openCenter(index)] = 0;
        }
        movableCount = 0;
        for (int site = 0; site < network.sites(); site++) {
            if (options.first(site + 1) - options.first(site) > 1) {
                movable[movableCount++] = site;
                for (int option = options.first(site); option < options.first(site + 1); option++) {
                    endSeat[options.center(option)]++;
                }
            }
        }
        int reserved = 0;
        for (int index = 0; index < pricing.openCount(); index++) {
            int center = pricing.openCenter(index);
            firstSeat[center] = reserved;
            reserved += endSeat[center];
            endSeat[center] = firstSeat[center];
        }
    }

    void move(int site, int option) {
        int from = options.center(taken[site]);
        int last = seats[--endSeat[from]];
        seats[seatOf[site]] = last;
        figures.copy(endSeat[from], seatOf[site]);
        seatOf[last] = seatOf[site];
        surcharges += (double) options.surcharge(option) - options.surcharge(taken[site]);
        taken[site] = option;
        seat(site);
        loads.transfer(site, from, options.center(option));
    }

    private void seat(int site) {
        int seat = endSeat[options.center(taken[site])]++;
        seats[seat] = site;
        seatOf[site] = seat;
        int cheapestOther = options.first(site) + (taken[site] == options.first(site) ? 1 : 0);
        figures.set(seat, network.tiles(), site, options.surcharge(cheapestOther) - options.surcharge(taken[site]));
    }

    void writeTo(Solution solution) {
        for (int index = 0; index < movableCount; index++) {
            solution.assign(movable[index], options.block(taken[movable[index]]));
        }
    }

    int taken(int site) {
        return taken[site];
    }

    double surcharges() {
        return surcharges;
    }

    int movableCount() {
        return movableCount;
    }

    int movable(int index) {
        return movable[index];
    }

    /** Lists the seats of a center whose sites could make room for {@code site} within the budget. */
    int ejectable(int center, int site, double budget, int[] listed) {
        loads.describe(center, site, figures);
        return network.kernels().ejectable(figures, firstSeat[center], endSeat[center], (float) budget, listed);
    }

    int seatsOf(int center) {
        return endSeat[center] - firstSeat[center];
    }

    int siteAt(int seat) {
        return seats[seat];
    }
}

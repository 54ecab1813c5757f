package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.simd.siting.EjectionCandidates;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Which option each site of a {@link Shortlist} has taken, and for each center the sites in it that could leave.
 * Allocates only when constructed.
 */
final class Assignment {
    private final Subproblem subproblem;
    private final Network network;
    private final Shortlist options;
    private final CenterLoads loads;
    private final CapLoads caps;
    private final int[] taken;
    private final int[] movable;
    private final int[] entries;
    private final EjectionCandidates figures;
    private final int[] entryOf;
    private final int[] firstEntry;
    private final int[] endEntry;
    private int movableCount;
    private double surcharges;

    Assignment(Subproblem subproblem, Shortlist options, CenterLoads loads, CapLoads caps) {
        this.subproblem = subproblem;
        network = subproblem.network();
        this.options = options;
        this.loads = loads;
        this.caps = caps;
        taken = new int[network.sites()];
        movable = new int[network.sites()];
        entries = new int[Shortlist.capacity(network)];
        figures = new EjectionCandidates(entries.length);
        entryOf = new int[network.sites()];
        firstEntry = new int[network.centers()];
        endEntry = new int[network.centers()];
    }

    /** Gives every site its option in {@code start}, and loads the centers. */
    void begin(Pricing pricing, Solution start) {
        reserveEntries(pricing);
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
            enter(movable[index]);
        }
    }

    private void reserveEntries(Pricing pricing) {
        for (int index = 0; index < pricing.openCount(); index++) {
            endEntry[pricing.openCenter(index)] = 0;
        }
        movableCount = 0;
        for (int site = 0; site < network.sites(); site++) {
            if (options.first(site + 1) - options.first(site) > 1) {
                movable[movableCount++] = site;
                for (int option = options.first(site); option < options.first(site + 1); option++) {
                    endEntry[options.center(option)]++;
                }
            }
        }
        int reserved = 0;
        for (int index = 0; index < pricing.openCount(); index++) {
            int center = pricing.openCenter(index);
            firstEntry[center] = reserved;
            reserved += endEntry[center];
            endEntry[center] = firstEntry[center];
        }
    }

    void move(int site, int option) {
        int from = options.center(taken[site]);
        int last = entries[--endEntry[from]];
        entries[entryOf[site]] = last;
        figures.copy(endEntry[from], entryOf[site]);
        entryOf[last] = entryOf[site];
        surcharges += (double) options.surcharge(option) - options.surcharge(taken[site]);
        caps.move(taken[site], option);
        taken[site] = option;
        enter(site);
        loads.transfer(site, from, options.center(option));
    }

    private void enter(int site) {
        int entry = endEntry[options.center(taken[site])]++;
        entries[entry] = site;
        entryOf[site] = entry;
        int cheapestOther = options.first(site) + (taken[site] == options.first(site) ? 1 : 0);
        figures.set(entry, network.tiles(), site, options.surcharge(cheapestOther) - options.surcharge(taken[site]));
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

    /** Lists the entries of a center whose sites could make room for {@code site} within the budget. */
    int ejectable(int center, int site, double budget, int[] listed) {
        loads.describe(center, site, figures);
        return subproblem.kernels().ejectable(figures, firstEntry[center], endEntry[center], (float) budget, listed);
    }

    int candidatesIn(int center) {
        return endEntry[center] - firstEntry[center];
    }

    int siteAt(int entry) {
        return entries[entry];
    }
}

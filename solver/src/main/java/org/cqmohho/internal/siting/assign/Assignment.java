package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.simd.siting.EjectionCandidates;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Which option each demand of a {@link Shortlist} has taken, and for each supply the demands in it that could leave.
 * Allocates only when constructed.
 */
final class Assignment {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final Shortlist options;
    private final SupplyLoads loads;
    private final CapLoads caps;
    private final int[] taken;
    private final int[] movable;
    private final int[] entries;
    private final EjectionCandidates figures;
    private final int[] entryOf;
    private final int[] firstEntry;
    private final int[] endEntry;
    private int movableCount;
    private double reducedCosts;

    Assignment(Subproblem subproblem, Shortlist options, SupplyLoads loads, CapLoads caps) {
        this.subproblem = subproblem;
        model = subproblem.model();
        this.options = options;
        this.loads = loads;
        this.caps = caps;
        taken = new int[model.demands()];
        movable = new int[model.demands()];
        entries = new int[Shortlist.capacity(model)];
        figures = new EjectionCandidates(entries.length);
        entryOf = new int[model.demands()];
        firstEntry = new int[model.supplies()];
        endEntry = new int[model.supplies()];
    }

    /** Gives every demand its option in {@code start}, and loads the supplies. */
    void begin(Pricing pricing, Solution start) {
        reserveEntries(pricing);
        reducedCosts = 0;
        for (int demand = 0; demand < model.demands(); demand++) {
            int option = options.first(demand);
            if (option < options.first(demand + 1)) {
                while (options.block(option) != start.block(demand)) {
                    option++;
                }
                taken[demand] = option;
                reducedCosts += options.reducedCost(option);
                loads.add(options.supply(option), demand);
            }
        }
        for (int index = 0; index < movableCount; index++) {
            enter(movable[index]);
        }
    }

    private void reserveEntries(Pricing pricing) {
        for (int index = 0; index < pricing.openCount(); index++) {
            endEntry[pricing.openSupply(index)] = 0;
        }
        movableCount = 0;
        for (int demand = 0; demand < model.demands(); demand++) {
            if (options.first(demand + 1) - options.first(demand) > 1) {
                movable[movableCount++] = demand;
                for (int option = options.first(demand); option < options.first(demand + 1); option++) {
                    endEntry[options.supply(option)]++;
                }
            }
        }
        int reserved = 0;
        for (int index = 0; index < pricing.openCount(); index++) {
            int supply = pricing.openSupply(index);
            firstEntry[supply] = reserved;
            reserved += endEntry[supply];
            endEntry[supply] = firstEntry[supply];
        }
    }

    void move(int demand, int option) {
        int from = options.supply(taken[demand]);
        int last = entries[--endEntry[from]];
        entries[entryOf[demand]] = last;
        figures.copy(endEntry[from], entryOf[demand]);
        entryOf[last] = entryOf[demand];
        reducedCosts += (double) options.reducedCost(option) - options.reducedCost(taken[demand]);
        caps.move(taken[demand], option);
        taken[demand] = option;
        enter(demand);
        loads.transfer(demand, from, options.supply(option));
    }

    private void enter(int demand) {
        int entry = endEntry[options.supply(taken[demand])]++;
        entries[entry] = demand;
        entryOf[demand] = entry;
        int cheapestOther = options.first(demand) + (taken[demand] == options.first(demand) ? 1 : 0);
        figures.set(
                entry, model.tiles(), demand, options.reducedCost(cheapestOther) - options.reducedCost(taken[demand]));
    }

    void writeTo(Solution solution) {
        for (int index = 0; index < movableCount; index++) {
            solution.assign(movable[index], options.block(taken[movable[index]]));
        }
    }

    int taken(int demand) {
        return taken[demand];
    }

    double reducedCosts() {
        return reducedCosts;
    }

    int movableCount() {
        return movableCount;
    }

    int movable(int index) {
        return movable[index];
    }

    /** Lists the entries of a supply whose demands could make room for {@code demand} within the budget. */
    int ejectable(int supply, int demand, double budget, int[] listed) {
        loads.describe(supply, demand, figures);
        return subproblem.kernels().ejectable(figures, firstEntry[supply], endEntry[supply], (float) budget, listed);
    }

    int candidatesIn(int supply) {
        return endEntry[supply] - firstEntry[supply];
    }

    int demandAt(int entry) {
        return entries[entry];
    }
}

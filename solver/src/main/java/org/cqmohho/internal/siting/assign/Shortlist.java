package org.cqmohho.internal.siting.assign;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The few links worth trying once a set is priced: those of least reduced cost, which is a link's priced cost above its
 * demand's cheapest. A feasible plan costs the set's bound, plus its reduced costs, plus the price of unused capacity.
 *
 * <p>Demand j has the options from {@code first(j)} up to {@code first(j + 1)}, by ascending reduced cost. Allocates only
 * when constructed.
 */
final class Shortlist {
    private static final int MAX_TRIES = 6;

    /** No reduced cost of a link that exists is worth waiting for above this. */
    private static final double MAX_REDUCED_COST = 1e12;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final float[] cheapest;
    private final int[] slots;
    private final float[] slotReducedCost;
    private final float[] thresholds;
    private final int[] found;
    private final float[] foundReducedCost;
    private final int[] first;
    private final int[] block;
    private final int[] supply;
    private final float[] reducedCost;
    private int foundCount;
    private double threshold;

    Shortlist(Subproblem subproblem, Pricing pricing) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        model = subproblem.model();
        cheapest = new float[model.tiles().paddedDemands()];
        slots = new int[cheapest.length];
        slotReducedCost = new float[slots.length];
        thresholds = new float[model.supplies()];
        found = new int[capacity(model) - 2 * model.demands()];
        foundReducedCost = new float[found.length];
        first = new int[model.demands() + 2];
        block = new int[capacity(model)];
        supply = new int[block.length];
        reducedCost = new float[block.length];
    }

    /** The most options that a shortlist holds. */
    static int capacity(FlatModel model) {
        long slots = (long) model.blocks().count() * SitingTiles.WIDTH;
        return 2 * model.demands() + (int) Math.min(slots, 8L * model.demands() + 100L * model.supplies());
    }

    /**
     * Lists each demand's cheapest link and its link in {@code start}, and for each supply about {@code wanted} more,
     * none with a reduced cost above {@code gap}. Counting by supply keeps a remote one's spare room within reach.
     */
    void build(Solution start, int wanted, double gap) {
        for (int demand = 0; demand < model.demands(); demand++) {
            cheapest[demand] = pricing.choice(demand) < 0 ? 0 : pricing.cheapest(demand);
        }
        foundCount = 0;
        double most = Math.min(gap, MAX_REDUCED_COST);
        double guess = pricing.meanLinkCost() / 2 + 1e-9;
        for (int index = 0; index < pricing.openCount(); index++) {
            int room = (found.length - foundCount) / (pricing.openCount() - index);
            thresholds[index] = collect(
                    pricing.openSupply(index), start, Math.min(wanted, room), room, Math.min(guess, most), most);
            guess = 0.7 * guess + 0.4 * Math.min(thresholds[index], 3 * guess);
        }
        FloatArrays.quickSort(thresholds, 0, pricing.openCount());
        threshold = thresholds[pricing.openCount() / 2];
        groupByDemand(start);
        subproblem.spend(15L * model.demands() + 20L * foundCount);
    }

    /** Appends a supply's links to those found, and returns the greatest of their reduced costs. */
    private float collect(int open, Solution start, int wanted, int room, double guess, double most) {
        double allowance = guess;
        int count = listBelow(open, start, allowance);
        for (int tries = 1; tries < MAX_TRIES && 4 * count < 3 * wanted && allowance < most; tries++) {
            allowance = Math.min(most, allowance * 2 * tries * tries);
            count = listBelow(open, start, allowance);
        }
        for (int tries = 1; tries < MAX_TRIES && 2 * count > 3 * wanted; tries++) {
            double lower = allowance * Math.max(0.3, 1.1 * wanted / count);
            if (2 * countBelow(count, lower) < wanted) {
                lower = (lower + allowance) / 2;
            }
            if (2 * countBelow(count, lower) >= wanted) {
                allowance = lower;
                count = keepBelow(count, allowance);
            }
        }
        // Where ties leave too many, an even sample from a random start is taken.
        int kept = Math.min(count, Math.min(room, 2 * wanted));
        int offset = kept < count ? subproblem.random().nextInt(count) : 0;
        float greatest = 0;
        for (int index = 0; index < kept; index++) {
            int taken = kept < count ? (int) (((long) index * count + offset) / kept) : index;
            found[foundCount] = slots[taken];
            foundReducedCost[foundCount++] = slotReducedCost[taken];
            greatest = slotReducedCost[taken] > greatest ? slotReducedCost[taken] : greatest;
        }
        return greatest;
    }

    private int listBelow(int open, Solution start, double allowance) {
        int listed = subproblem
                .kernels()
                .slotsBelow(pricing.costs(), open, pricing.prices(), cheapest, (float) allowance, slots);
        int count = 0;
        for (int index = 0; index < listed; index++) {
            int slot = slots[index];
            int demand = model.tiles().demandOf(slot);
            if (slot / SitingTiles.WIDTH != pricing.choice(demand) && slot / SitingTiles.WIDTH != start.block(demand)) {
                slotReducedCost[count] = reducedCostOf(slot);
                slots[count++] = slot;
            }
        }
        subproblem.spend(5L * model.tiles().blocksOf(open) + 8L * listed);
        return count;
    }

    private int countBelow(int count, double limit) {
        int below = 0;
        for (int index = 0; index < count; index++) {
            below += slotReducedCost[index] < limit ? 1 : 0;
        }
        return below;
    }

    private int keepBelow(int count, double limit) {
        int kept = 0;
        for (int index = 0; index < count; index++) {
            slots[kept] = slots[index];
            slotReducedCost[kept] = slotReducedCost[index];
            kept += slotReducedCost[index] < limit ? 1 : 0;
        }
        return kept;
    }

    private float reducedCostOf(int slot) {
        int demand = model.tiles().demandOf(slot);
        int server = model.blocks().supply(slot / SitingTiles.WIDTH);
        return pricing.costs()[slot]
                + model.tiles().charge(pricing.prices(), server, demand)
                - pricing.cheapest(demand);
    }

    /** A counting sort, in which {@code first[demand + 1]} serves as the demand's cursor. */
    private void groupByDemand(Solution start) {
        Arrays.fill(first, 0);
        for (int index = 0; index < foundCount; index++) {
            first[model.tiles().demandOf(found[index]) + 2]++;
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            int given = pricing.choice(demand) < 0 ? 0 : pricing.choice(demand) == start.block(demand) ? 1 : 2;
            first[demand + 2] += first[demand + 1] + given;
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            if (pricing.choice(demand) >= 0) {
                // No reduced cost is below 0, so insertions stop at this first option.
                put(first[demand + 1]++, pricing.choice(demand), 0);
                if (start.block(demand) != pricing.choice(demand)) {
                    int slot = SitingTiles.slot(start.block(demand), demand);
                    insert(slot, reducedCostOf(slot));
                }
            }
        }
        for (int index = 0; index < foundCount; index++) {
            insert(found[index], foundReducedCost[index]);
        }
    }

    private void insert(int slot, float value) {
        int option = first[model.tiles().demandOf(slot) + 1]++;
        for (; reducedCost[option - 1] > value; option--) {
            put(option, block[option - 1], reducedCost[option - 1]);
        }
        put(option, slot / SitingTiles.WIDTH, value);
    }

    private void put(int option, int link, float value) {
        block[option] = link;
        supply[option] = model.blocks().supply(link);
        reducedCost[option] = value;
    }

    /** The greatest reduced cost that the median supply admitted. */
    double threshold() {
        return threshold;
    }

    int first(int demand) {
        return first[demand];
    }

    int block(int option) {
        return block[option];
    }

    int supply(int option) {
        return supply[option];
    }

    float reducedCost(int option) {
        return reducedCost[option];
    }
}

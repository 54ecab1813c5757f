package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The variables of a {@link Transportation} program: the links of the priced set, by demand. Demand j has the columns from
 * {@code first(j)} up to {@code first(j + 1)}. Where there are too many, each demand keeps those that are cheapest at the
 * set's prices. Allocates only when constructed.
 */
final class LinkColumns {
    /** There is room for this many columns in all, or for {@link #ROOM_PER_DEMAND} each if that is more. */
    private static final int LEAST_ROOM = 1 << 18;

    /** In a set with more links than this, each demand has at most so many columns, which makes pricing them quick. */
    private static final int FEW_LINKS = 20_000;

    private static final int MOST_PER_DEMAND = 40;

    private static final int ROOM_PER_DEMAND = 12;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final int[] first;
    private final int[] slots;

    /** One demand's links, each as the bits of its priced cost and of its distance, with its slot beside it. */
    private final long[] ranks;

    private final int[] found;
    private boolean complete;

    /** Each column's cost in the present phase. Infinity bars it. */
    final double[] costs;

    LinkColumns(Subproblem subproblem, Pricing pricing, boolean used) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        model = subproblem.model();
        first = new int[model.demands() + 1];
        slots = new int
                [used
                        ? (int) Math.min(
                                model.costs().links(), Math.max(LEAST_ROOM, (long) ROOM_PER_DEMAND * model.demands()))
                        : 0];
        costs = new double[slots.length];
        ranks = new long[model.supplies()];
        found = new int[model.supplies()];
    }

    /** Lists the links of the set last priced, which must serve every demand. */
    void list() {
        complete = true;
        for (int demand = 0; demand < model.demands(); demand++) {
            int count = findLinks(demand);
            int room = slots.length == model.costs().links()
                    ? count
                    : (slots.length - first[demand]) / (model.demands() - demand);
            room = (long) pricing.openCount() * model.demands() > FEW_LINKS ? Math.min(room, MOST_PER_DEMAND) : room;
            if (count > room) {
                putCheapestFirst(demand, count, room);
                complete = false;
            }
            System.arraycopy(found, 0, slots, first[demand], Math.min(count, room));
            first[demand + 1] = first[demand] + Math.min(count, room);
        }
    }

    /** Whether every link of the set is a column. */
    boolean isComplete() {
        return complete;
    }

    /** The slot of one of the links last found. */
    int found(int index) {
        return found[index];
    }

    /** Finds all of a demand's links in the set, columns or not, and returns their number. */
    int findLinks(int demand) {
        Blocks blocks = model.blocks();
        float[] setCosts = pricing.costs();
        int count = 0;
        for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
            int slot = SitingTiles.slot(blocks.at(index), demand);
            if (pricing.isOpen(blocks.supply(blocks.at(index))) && setCosts[slot] < SitingTiles.UNREACHED) {
                found[count++] = slot;
            }
        }
        subproblem.spend(3L * (blocks.end(demand) - blocks.first(demand)));
        return count;
    }

    /** An insertion sort that keeps only the first few. The shortage always stays, since with it the program stays feasible. */
    private void putCheapestFirst(int demand, int count, int wanted) {
        for (int index = 0; index < count; index++) {
            int slot = found[index];
            float priced = slot == model.shortageSlot(demand) ? 0 : pricedCost(slot, demand);
            ranks[index] = (long) Float.floatToRawIntBits(priced) << 32
                    | Float.floatToRawIntBits((float) model.costs().distance(slot));
        }
        for (int index = 1; index < count; index++) {
            long rank = ranks[index];
            int slot = found[index];
            int place = Math.min(index, wanted);
            for (; place > 0 && ranks[place - 1] > rank; place--) {
                ranks[place] = ranks[place - 1];
                found[place] = found[place - 1];
            }
            ranks[place] = rank;
            found[place] = slot;
        }
        subproblem.spend(8L * count + 2L * wanted * wanted);
    }

    /** A slot's cost with the price of the capacity that it takes, as {@link Pricing} has it. */
    float pricedCost(int slot, int demand) {
        return pricing.costs()[slot]
                + model.tiles().charge(pricing.prices(), model.blocks().supply(slot / WIDTH), demand);
    }

    /** Costs each column by the scalarization, in exact terms, and returns the greatest cost. */
    double costByScalarization() {
        Scalarization scalarization = subproblem.scalarization();
        LinkCosts terms = model.costs();
        Arrays.fill(costs, 0, count(), 0);
        double dearest = 1e-30;
        for (int measure = 0; measure < model.measures().count(); measure++) {
            double perUnit = terms.isLinkSum(measure) ? scalarization.perUnit(measure) : 0;
            for (int column = 0; column < count() && perUnit > 0; column++) {
                costs[column] += perUnit * terms.exact(slots[column], measure);
                dearest = costs[column] > dearest ? costs[column] : dearest;
            }
        }
        subproblem.spend(4L * count());
        return dearest;
    }

    /** The cost by which ties are broken: the distance, and for going without, more than any distance. */
    double tieCost(int column) {
        double longest = model.costs().greatestLink(model.measures().distance());
        return supply(column) < model.centerSupplies() ? model.costs().distance(slots[column]) / (longest + 1e-300) : 2;
    }

    int count() {
        return first[model.demands()];
    }

    int first(int demand) {
        return first[demand];
    }

    int slot(int column) {
        return slots[column];
    }

    int block(int column) {
        return slots[column] / WIDTH;
    }

    int supply(int column) {
        return model.blocks().supply(slots[column] / WIDTH);
    }

    int demand(int column) {
        return model.tiles().demandOf(slots[column]);
    }
}

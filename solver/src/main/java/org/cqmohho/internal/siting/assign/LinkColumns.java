package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The variables of a {@link Transportation} program: the links of the priced set, by demand. Demand j has the columns from
 * {@code first(j)} up to {@code first(j + 1)}. Allocates only when constructed.
 */
final class LinkColumns {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final int[] first;
    private final int[] slots;

    /** Each column's cost in the present phase. Infinity bars it. */
    final double[] costs;

    LinkColumns(Subproblem subproblem, Pricing pricing, boolean used) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        model = subproblem.model();
        first = new int[model.demands() + 2];
        slots = new int[used ? model.costs().links() : 0];
        costs = new double[slots.length];
    }

    /** A counting sort, in which {@code first[demand + 1]} serves as the demand's cursor. */
    void list() {
        Arrays.fill(first, 0);
        visitLinks(false);
        for (int demand = 0; demand < model.demands(); demand++) {
            first[demand + 2] += first[demand + 1];
        }
        visitLinks(true);
    }

    private void visitLinks(boolean placing) {
        SitingTiles tiles = model.tiles();
        float[] setCosts = pricing.costs();
        for (int index = 0; index < pricing.openCount(); index++) {
            int supply = pricing.openSupply(index);
            for (int slot = tiles.firstBlock(supply) * WIDTH; slot < tiles.firstBlock(supply + 1) * WIDTH; slot++) {
                if (setCosts[slot] >= SitingTiles.UNREACHED) {
                    continue;
                }
                if (placing) {
                    slots[first[tiles.demandOf(slot) + 1]++] = slot;
                } else {
                    first[tiles.demandOf(slot) + 2]++;
                }
            }
            subproblem.spend(2L * WIDTH * tiles.blocksOf(supply));
        }
    }

    /** Costs each column by the scalarization, in exact terms, and if {@code charged} adds the capacities' prices. */
    void costByScalarization(boolean charged) {
        Scalarization scalarization = subproblem.scalarization();
        LinkCosts terms = model.costs();
        for (int column = 0; column < count(); column++) {
            costs[column] = charged ? model.tiles().charge(pricing.prices(), supply(column), demand(column)) : 0;
        }
        for (int measure = 0; measure < model.measures().count(); measure++) {
            for (int column = 0;
                    column < count() && scalarization.perUnit(measure) > 0 && terms.isLinkSum(measure);
                    column++) {
                costs[column] += scalarization.perUnit(measure) * terms.exact(slots[column], measure);
            }
        }
        subproblem.spend(4L * count());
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

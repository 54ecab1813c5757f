package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The variables of a {@link Transportation} program: the links of the priced set, by site. Site j has the columns from
 * {@code first(j)} up to {@code first(j + 1)}. Allocates only when constructed.
 */
final class LinkColumns {
    private final Subproblem subproblem;
    private final Network network;
    private final Pricing pricing;
    private final int[] first;
    private final int[] slots;

    /** Each column's cost in the present phase. Infinity bars it. */
    final double[] costs;

    LinkColumns(Subproblem subproblem, Pricing pricing, boolean used) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        network = subproblem.network();
        first = new int[network.sites() + 2];
        slots = new int[used ? network.costs().links() : 0];
        costs = new double[slots.length];
    }

    /** A counting sort, in which {@code first[site + 1]} serves as the site's cursor. */
    void list() {
        Arrays.fill(first, 0);
        visitLinks(false);
        for (int site = 0; site < network.sites(); site++) {
            first[site + 2] += first[site + 1];
        }
        visitLinks(true);
    }

    private void visitLinks(boolean placing) {
        SitingTiles tiles = network.tiles();
        float[] setCosts = pricing.costs();
        for (int index = 0; index < pricing.openCount(); index++) {
            int center = pricing.openCenter(index);
            for (int slot = tiles.firstBlock(center) * WIDTH; slot < tiles.firstBlock(center + 1) * WIDTH; slot++) {
                if (setCosts[slot] >= SitingTiles.UNREACHED) {
                    continue;
                }
                if (placing) {
                    slots[first[tiles.siteOf(slot) + 1]++] = slot;
                } else {
                    first[tiles.siteOf(slot) + 2]++;
                }
            }
            subproblem.spend(2L * WIDTH * tiles.blocksOf(center));
        }
    }

    /** Costs each column by the aim, in exact terms, and if {@code charged} adds the capacities' prices. */
    void costByAim(boolean charged) {
        Scalarization aim = subproblem.aim();
        LinkCosts terms = network.costs();
        for (int column = 0; column < count(); column++) {
            costs[column] = charged ? network.tiles().charge(pricing.prices(), center(column), site(column)) : 0;
        }
        for (int measure = 0; measure < network.measures().count(); measure++) {
            for (int column = 0; column < count() && aim.perUnit(measure) > 0 && terms.isLinkSum(measure); column++) {
                costs[column] += aim.perUnit(measure) * terms.exact(slots[column], measure);
            }
        }
        subproblem.spend(4L * count());
    }

    /** The cost by which ties are broken: the distance, and for going without, more than any distance. */
    double tieCost(int column) {
        double longest = network.costs().greatestLink(network.measures().distance());
        return center(column) < network.realCenters()
                ? network.costs().distance(slots[column]) / (longest + 1e-300)
                : 2;
    }

    int count() {
        return first[network.sites()];
    }

    int first(int site) {
        return first[site];
    }

    int slot(int column) {
        return slots[column];
    }

    int block(int column) {
        return slots[column] / WIDTH;
    }

    int center(int column) {
        return network.blocks().center(slots[column] / WIDTH);
    }

    int site(int column) {
        return network.tiles().siteOf(slots[column]);
    }
}

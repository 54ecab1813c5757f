package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;

/**
 * What nearest delivery forces on the open centers of a {@link SetTree}'s node: the demands to which no other open or
 * undecided center is as near. Allocates only when constructed.
 */
final class ForcedLoads {
    private final FlatModel model;

    // Each demand's nearest open supply, or none if two tie, and its distance: by how many free centers are open.
    private final int[][] nearest;
    private final double[][] shortest;

    /** Each demand's shortest link to the free centers from each level on. */
    private final double[][] undecided;

    private final double[] loads;
    private final int[] measures;

    /** For each of those measures, the least that a unit of each demand adds by going short, at each vertex; infinite if it may not. */
    private final double[][] shortageRates;

    private final double[] leastRates;
    private final double[] leastWhole;

    /** The measures are the ones to which an overflow's shortage is added. */
    ForcedLoads(FlatModel model, int[] measures) {
        this.measures = measures;
        shortageRates = new double[measures.length][];
        Arrays.setAll(shortageRates, index -> shortageRates(model, measures[index]));
        leastRates = new double[VERTICES * model.supplies()];
        leastWhole = new double[leastRates.length];
        this.model = model;
        int levels = model.freeCenters();
        int demands = model.tiles().paddedDemands();
        nearest = new int[levels + 1][demands];
        shortest = new double[levels + 1][demands];
        undecided = new double[levels + 1][demands];
        loads = new double[VERTICES * model.supplies()];
        Arrays.fill(shortest[0], Double.POSITIVE_INFINITY);
        Arrays.fill(undecided[levels], Double.POSITIVE_INFINITY);
        for (int center = 0; center < model.centers(); center++) {
            if (model.isRequired(center)) {
                include(center, shortest[0], nearest[0]);
            }
        }
        for (int level = levels - 1; level >= 0; level--) {
            System.arraycopy(undecided[level + 1], 0, undecided[level], 0, demands);
            include(model.freeCenter(level), undecided[level], new int[demands]);
        }
    }

    private static double[] shortageRates(FlatModel model, int measure) {
        double[] rates = new double[VERTICES * model.demands()];
        Blocks blocks = model.blocks();
        for (int demand = 0; demand < model.demands() && model.measures().isSum(measure); demand++) {
            int shortage = model.shortageSlot(demand);
            double dearest = 0;
            for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
                int slot = SitingTiles.slot(blocks.at(index), demand);
                dearest = slot != shortage && model.costs().exists(slot)
                        ? Math.max(dearest, model.costs().exact(slot, measure))
                        : dearest;
            }
            double added = shortage < 0
                    ? Double.POSITIVE_INFINITY
                    : Math.max(0, model.costs().exact(shortage, measure) - dearest);
            for (int vertex = 0; vertex < model.vertices(); vertex++) {
                double quantity = model.quantity(demand, vertex);
                rates[VERTICES * demand + vertex] = quantity > 0 ? added / quantity : Double.POSITIVE_INFINITY;
            }
        }
        return rates;
    }

    /** Opens a center beside this many free ones. */
    void open(int center, int opened) {
        System.arraycopy(nearest[opened], 0, nearest[opened + 1], 0, nearest[opened].length);
        System.arraycopy(shortest[opened], 0, shortest[opened + 1], 0, shortest[opened].length);
        include(center, shortest[opened + 1], nearest[opened + 1]);
    }

    private void include(int center, double[] distances, int[] supplies) {
        SitingTiles tiles = model.tiles();
        for (int slot = model.firstBlock(center) * WIDTH; slot < model.firstBlock(center + 1) * WIDTH; slot++) {
            int demand = tiles.demandOf(slot);
            double distance = model.costs().distance(slot);
            if (!isNearer(distances[demand], distance)) {
                supplies[demand] =
                        isNearer(distance, distances[demand]) ? model.blocks().supply(slot / WIDTH) : OpenSet.NONE;
                distances[demand] = TrackedMeasures.lesser(distances[demand], distance);
            }
        }
    }

    private static boolean isNearer(double distance, double other) {
        return distance * (1 + 2 * FlatModel.TOLERANCE) < other;
    }

    /**
     * Adds to each measure the least that must go short, whatever is decided from this level on. Returns false if a supply
     * overflows with demands that may not.
     */
    boolean addShortage(int opened, int level, double[] least) {
        Arrays.fill(loads, 0);
        boolean overflows = false;
        for (int demand = 0; demand < model.demands(); demand++) {
            int supply = forcedSupply(opened, level, demand);
            for (int vertex = 0; supply != OpenSet.NONE && vertex < model.vertices(); vertex++) {
                loads[VERTICES * supply + vertex] += model.quantity(demand, vertex);
                overflows |= loads[VERTICES * supply + vertex] > model.capacity(supply, vertex);
            }
            if (overflows && model.centerSupplies() == model.supplies()) {
                return false;
            }
        }
        for (int index = 0; index < measures.length && overflows; index++) {
            least[measures[index]] += leastShortage(opened, level, shortageRates[index]);
        }
        return true;
    }

    private int forcedSupply(int opened, int level, int demand) {
        return isNearer(shortest[opened][demand], undecided[level][demand]) ? nearest[opened][demand] : OpenSet.NONE;
    }

    /** Each supply's worst overflow, at the rate of the demand that is cheapest to leave out, but at least one whole demand. */
    private double leastShortage(int opened, int level, double[] rates) {
        Arrays.fill(leastRates, Double.POSITIVE_INFINITY);
        Arrays.fill(leastWhole, Double.POSITIVE_INFINITY);
        double sum = 0;
        for (int demand = 0; demand < model.demands(); demand++) {
            int supply = forcedSupply(opened, level, demand);
            for (int vertex = 0; supply != OpenSet.NONE && vertex < model.vertices(); vertex++) {
                int at = VERTICES * supply + vertex;
                double rate = rates[VERTICES * demand + vertex];
                if (rate < Double.POSITIVE_INFINITY) {
                    leastRates[at] = TrackedMeasures.lesser(leastRates[at], rate);
                    leastWhole[at] = TrackedMeasures.lesser(leastWhole[at], rate * model.quantity(demand, vertex));
                }
            }
        }
        for (int supply = 0; supply < model.centerSupplies(); supply++) {
            double worst = 0;
            for (int vertex = 0; vertex < model.vertices(); vertex++) {
                int at = VERTICES * supply + vertex;
                double overflow = loads[at] - model.capacity(supply, vertex);
                worst = overflow > 0 ? Math.max(worst, Math.max(overflow * leastRates[at], leastWhole[at])) : worst;
            }
            sum += worst;
        }
        return sum * (1 - Scalarization.ROUNDING);
    }
}

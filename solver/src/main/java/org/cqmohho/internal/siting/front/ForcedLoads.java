package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;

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

    ForcedLoads(FlatModel model) {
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

    /** Whether some open center overflows, whatever is decided from this level on. */
    boolean overflow(int opened, int level) {
        Arrays.fill(loads, 0);
        for (int demand = 0; demand < model.demands(); demand++) {
            int supply = nearest[opened][demand];
            boolean forced = supply != OpenSet.NONE && isNearer(shortest[opened][demand], undecided[level][demand]);
            for (int vertex = 0; forced && vertex < model.vertices(); vertex++) {
                loads[VERTICES * supply + vertex] += model.quantity(demand, vertex);
                if (loads[VERTICES * supply + vertex] > model.capacity(supply, vertex)) {
                    return true;
                }
            }
        }
        return false;
    }
}

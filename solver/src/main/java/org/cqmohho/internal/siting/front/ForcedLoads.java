package org.cqmohho.internal.siting.front;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.Network.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;

/**
 * What nearest delivery forces on the open centers of a {@link SetTree}'s node: the sites to which no other open or
 * undecided center is as near. Allocates only when constructed.
 */
final class ForcedLoads {
    private final Network network;

    // Each site's nearest open center, or none if two tie, and its distance: by how many free centers are open.
    private final int[][] nearest;
    private final double[][] shortest;

    /** Each site's shortest link to the free centers from each level on. */
    private final double[][] undecided;

    private final double[] loads;

    ForcedLoads(Network network) {
        this.network = network;
        int levels = network.freeCenters();
        int sites = network.tiles().paddedSites();
        nearest = new int[levels + 1][sites];
        shortest = new double[levels + 1][sites];
        undecided = new double[levels + 1][sites];
        loads = new double[VERTICES * network.centers()];
        Arrays.fill(shortest[0], Double.POSITIVE_INFINITY);
        Arrays.fill(undecided[levels], Double.POSITIVE_INFINITY);
        for (int center = 0; center < network.centers(); center++) {
            if (network.isRequired(center)) {
                include(center, shortest[0], nearest[0]);
            }
        }
        for (int level = levels - 1; level >= 0; level--) {
            System.arraycopy(undecided[level + 1], 0, undecided[level], 0, sites);
            include(network.freeCenter(level), undecided[level], new int[sites]);
        }
    }

    /** Whether a question's sites must all go to their nearest center, which may lack room. */
    static boolean matter(Network network) {
        return network.goesToNearest() && network.hasCapacities() && network.standIns() == 0;
    }

    /** Opens a center beside this many free ones. */
    void open(int center, int opened) {
        System.arraycopy(nearest[opened], 0, nearest[opened + 1], 0, nearest[opened].length);
        System.arraycopy(shortest[opened], 0, shortest[opened + 1], 0, shortest[opened].length);
        include(center, shortest[opened + 1], nearest[opened + 1]);
    }

    private void include(int center, double[] distances, int[] centers) {
        SitingTiles tiles = network.tiles();
        for (int slot = tiles.firstBlock(center) * WIDTH; slot < tiles.firstBlock(center + 1) * WIDTH; slot++) {
            int site = tiles.siteOf(slot);
            double distance = network.costs().distance(slot);
            if (!isNearer(distances[site], distance)) {
                centers[site] = isNearer(distance, distances[site]) ? center : OpenSet.NONE;
                distances[site] = Tally.lesser(distances[site], distance);
            }
        }
    }

    private static boolean isNearer(double distance, double other) {
        return distance * (1 + 2 * Network.TOLERANCE) < other;
    }

    /** Whether some open center overflows, whatever is decided from this level on. */
    boolean overflow(int opened, int level) {
        Arrays.fill(loads, 0);
        for (int site = 0; site < network.sites(); site++) {
            int center = nearest[opened][site];
            boolean forced = center != OpenSet.NONE && isNearer(shortest[opened][site], undecided[level][site]);
            for (int vertex = 0; forced && vertex < network.vertices(); vertex++) {
                loads[VERTICES * center + vertex] += network.demand(site, vertex);
                if (loads[VERTICES * center + vertex] > network.capacity(center, vertex)) {
                    return true;
                }
            }
        }
        return false;
    }
}

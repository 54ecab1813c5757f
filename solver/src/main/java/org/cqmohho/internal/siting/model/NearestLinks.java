package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;

/** Which links of an open set the delivery rule permits: under nearest delivery, only each site's shortest. */
public final class NearestLinks {
    private final Network network;
    private final double[] shortest;

    public NearestLinks(Network network) {
        this.network = network;
        shortest = new double[network.goesToNearest() ? network.tiles().paddedSites() : 0];
    }

    /** Looks at a set, and returns the work of that. */
    public long find(OpenSet open) {
        SitingTiles tiles = network.tiles();
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        long work = 0;
        for (int center = 0; center < network.realCenters() && shortest.length > 0; center++) {
            for (int block = tiles.firstBlock(center);
                    open.has(center) && block < tiles.firstBlock(center + 1);
                    block++) {
                int firstSite = tiles.siteOf(block * WIDTH);
                for (int lane = 0; lane < WIDTH; lane++) {
                    double distance = network.costs().distance(block * WIDTH + lane);
                    shortest[firstSite + lane] = Math.min(shortest[firstSite + lane], distance);
                }
                work += 2 * WIDTH;
            }
        }
        return work;
    }

    /** Whether an open center may serve a site over a link that exists. Going without is always permitted. */
    public boolean permits(int center, int site, int slot) {
        return shortest.length == 0
                || center >= network.realCenters()
                || network.costs().distance(slot) <= shortest[site] * Network.TOLERANCE_FACTOR;
    }
}

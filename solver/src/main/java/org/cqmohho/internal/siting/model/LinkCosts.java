package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.simd.siting.SitingTiles.NO_LINK;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * The three costs of every slot, twice: exact, to score plans, and as floats, to search.
 *
 * <p>A float is the exact cost times a power of two, rounded down. So a lower bound on the floats is one on the exact
 * costs too. Immutable.
 */
public final class LinkCosts {
    private final double[] exact;
    private final float[][] rounded;
    private final double[] scale = new double[3];
    private final double[] cheapestLinks = new double[3];
    private boolean complete = true;

    LinkCosts(CaseSource source, Blocks blocks) {
        int slots = blocks.count() * SitingTiles.WIDTH;
        exact = new double[3 * slots];
        rounded = new float[3][slots];
        Arrays.fill(exact, Double.POSITIVE_INFINITY);
        double[] greatest = readCosts(source, blocks);
        double[] fixedCosts = new double[source.centers()];
        Arrays.setAll(fixedCosts, source::fixedCost);
        Arrays.sort(fixedCosts);
        greatest[Network.ECONOMIC] = Math.max(greatest[Network.ECONOMIC], fixedCosts[fixedCosts.length - 1]);
        for (int objective = 0; objective < 3; objective++) {
            double usual = cheapestLinks[objective] / source.sites()
                    + (objective == Network.ECONOMIC ? fixedCosts[fixedCosts.length / 2] : 0);
            scale[objective] = scaleFor(usual, greatest[objective]);
            for (int slot = 0; slot < slots; slot++) {
                rounded[objective][slot] =
                        exists(slot) ? roundDown(exact(slot, objective) * scale[objective]) : NO_LINK;
            }
        }
    }

    /** Brings the greatest cost to about 1, unless it is so prohibitive that usual ones would drown in tolerances. */
    private static double scaleFor(double usual, double greatest) {
        double unit = usual > 0 ? Math.min(greatest, 0x1p10 * usual) : greatest;
        return Network.scaleToUnit(Math.max(unit, 0x1p-29 * greatest));
    }

    private double[] readCosts(CaseSource source, Blocks blocks) {
        double[] greatest = new double[3];
        double[] costs = new double[3];
        double[] least = new double[3];
        int[] servers = new int[source.centers()];
        double[] farness = new double[source.centers()];
        for (int site = 0; site < source.sites(); site++) {
            int count = source.servers(blocks.caseSite[site], servers, farness);
            complete &= count == source.centers();
            int entry = blocks.first(site);
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int index = 0; index < count; index++) {
                while (blocks.center(blocks.at(entry)) != servers[index]) {
                    entry++;
                }
                source.costs(servers[index], blocks.caseSite[site], costs);
                for (int objective = 0; objective < 3; objective++) {
                    exact[3 * SitingTiles.slot(blocks.at(entry), site) + objective] = costs[objective];
                    greatest[objective] = Math.max(greatest[objective], costs[objective]);
                    least[objective] = Math.min(least[objective], costs[objective]);
                }
            }
            for (int objective = 0; objective < 3; objective++) {
                cheapestLinks[objective] += least[objective];
            }
        }
        return greatest;
    }

    /** Whether every center may serve every site. */
    public boolean isComplete() {
        return complete;
    }

    public boolean exists(int slot) {
        return exact[3 * slot] < Double.POSITIVE_INFINITY;
    }

    public double exact(int slot, int objective) {
        return exact[3 * slot + objective];
    }

    /** The factor from an objective's exact costs to its floats, which are mostly below 1 and all below 2^30. */
    public double scale(int objective) {
        return scale[objective];
    }

    /** The sum of each site's cheapest link. */
    double cheapestLinks(int objective) {
        return cheapestLinks[objective];
    }

    /** A plain loop, which C2 vectorises. Written with the Vector API, it is called too seldom to stop allocating. */
    void blend(float[] weights, float[] blended) {
        float[] urgency = rounded[0];
        float[] economic = rounded[1];
        float[] distance = rounded[2];
        float urgencyWeight = weights[0];
        float economicWeight = weights[1];
        float distanceWeight = weights[2];
        for (int slot = 0; slot < blended.length; slot++) {
            blended[slot] =
                    urgency[slot] * urgencyWeight + economic[slot] * economicWeight + distance[slot] * distanceWeight;
        }
    }

    private static float roundDown(double value) {
        float nearest = (float) value;
        return nearest > value ? Math.nextDown(nearest) : nearest;
    }
}

package org.cqmohho.internal.siting.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingKernels;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * A case as the search reads it.
 *
 * <p>Centers keep the case's numbers; sites are renumbered into tiles. Demands and capacities are scaled so that the
 * mean demand is near 1. Where no demand is fuzzy the three capacity limits collapse into one, and only vertex 0 is in
 * use. Immutable, and shared by all threads.
 */
public final class Network {
    /** The objective that pays the fixed costs. */
    public static final int ECONOMIC = 1;

    private final int centers;
    private final int sites;
    private final int vertices;
    private final int minOpen;
    private final int maxOpen;
    private final Blocks blocks;
    private final LinkCosts costs;
    private final SitingTiles tiles;
    private final SitingKernels kernels;
    private final double[] demand;
    private final double[] totalDemand = new double[3];
    private final double[] capacity;
    private final double[] share;
    private final double[] fixedCost;
    private final boolean[] required;
    private final int[] free;
    private final int[] largestFirst;

    public Network(CaseSource source, Blocks blocks, boolean vector) {
        this.blocks = blocks;
        centers = source.centers();
        sites = source.sites();
        minOpen = source.minOpen();
        maxOpen = source.maxOpen();
        vertices = hasFuzzyDemand(source) ? 3 : 1;
        costs = new LinkCosts(source, blocks);
        demand = new double[3 * sites];
        capacity = new double[3 * centers];
        share = new double[centers];
        fixedCost = new double[centers];
        required = new boolean[centers];
        double scale = readDemands(source);
        free = readCenters(source, scale);
        tiles = new SitingTiles(blocks.firstBlock, blocks.firstSite, roundedDemands());
        kernels = SitingKernels.of(vector, tiles);
        largestFirst = new int[sites];
        Arrays.setAll(largestFirst, site -> site);
        IntArrays.mergeSort(largestFirst, (first, second) -> Double.compare(size(second), size(first)));
    }

    /** The power of two that brings a value to between 1/2 and 1. Scaling by it loses no bit. */
    static double scaleToUnit(double value) {
        return value > 1e-300 ? Math.scalb(0.5, -Math.getExponent(value)) : 1;
    }

    private static boolean hasFuzzyDemand(CaseSource source) {
        for (int site = 0; site < source.sites(); site++) {
            if (source.demand(site, 0) != source.demand(site, 2)) {
                return true;
            }
        }
        return false;
    }

    private double readDemands(CaseSource source) {
        double sum = 0;
        for (int site = 0; site < sites; site++) {
            sum += source.demand(site, 2);
        }
        double scale = 2 * scaleToUnit(sum / sites);
        for (int site = 0; site < sites; site++) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                demand[3 * site + vertex] = source.demand(caseSite(site), vertex) * scale;
                totalDemand[vertex] += demand[3 * site + vertex];
            }
        }
        return scale;
    }

    private int[] readCenters(CaseSource source, double scale) {
        int[] undecided = new int[centers];
        int count = 0;
        for (int center = 0; center < centers; center++) {
            fixedCost[center] = source.fixedCost(center);
            required[center] = source.isRequired(center);
            share[center] = 1;
            for (int vertex = 0; vertex < vertices; vertex++) {
                // Room for a little more than everything is as good as unlimited, and keeps sums finite.
                capacity[3 * center + vertex] =
                        Math.min(source.capacity(center, vertex) * scale, totalDemand[vertex] * 1.001);
                if (totalDemand[vertex] > 0) {
                    share[center] = Math.min(share[center], capacity(center, vertex) / totalDemand[vertex]);
                }
            }
            if (!required[center] && !source.isExcluded(center)) {
                undecided[count++] = center;
            }
        }
        return Arrays.copyOf(undecided, count);
    }

    private float[][] roundedDemands() {
        float[][] rounded = new float[3][(sites + SitingTiles.WIDTH - 1) / SitingTiles.WIDTH * SitingTiles.WIDTH];
        for (int site = 0; site < sites; site++) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                rounded[vertex][site] = (float) demand(site, vertex);
            }
        }
        return rounded;
    }

    public int centers() {
        return centers;
    }

    public int sites() {
        return sites;
    }

    /** How many capacity limits each center has: 1 or 3. Demands and capacities at the others are 0. */
    public int vertices() {
        return vertices;
    }

    /** The least number of open centers; at least 1, and at least the required ones. */
    public int minOpen() {
        return minOpen;
    }

    /** The greatest number of open centers; at most those not excluded. */
    public int maxOpen() {
        return maxOpen;
    }

    /** The work of looking once at every link, site and center: the unit in which effort scales with the case. */
    public long passWork() {
        return 6L * blocks.count() + 100L * (sites + centers);
    }

    /** The bound on an objective that needs no search: each site's best link, and the required centers. */
    public double plainBound(int objective) {
        double bound = costs.cheapestLinks(objective);
        for (int center = 0; center < centers && objective == ECONOMIC; center++) {
            bound += required[center] ? fixedCost[center] : 0;
        }
        return bound * (1 - 1e-11);
    }

    public Blocks blocks() {
        return blocks;
    }

    public LinkCosts costs() {
        return costs;
    }

    public SitingTiles tiles() {
        return tiles;
    }

    public SitingKernels kernels() {
        return kernels;
    }

    /** The case's own number for a site. */
    public int caseSite(int site) {
        return blocks.caseSite[site];
    }

    public double demand(int site, int vertex) {
        return demand[3 * site + vertex];
    }

    /** A site's greatest demand. */
    public double size(int site) {
        return demand(site, vertices - 1);
    }

    /** The site with this rank by size, 0 being the largest. */
    public int largest(int rank) {
        return largestFirst[rank];
    }

    public double totalDemand(int vertex) {
        return totalDemand[vertex];
    }

    public double capacity(int center, int vertex) {
        return capacity[3 * center + vertex];
    }

    /** The fraction of all demand that a center holds, at its tightest vertex. */
    public double share(int center) {
        return share[center];
    }

    /** The vertex at which these three capacities hold the least part of all demand. */
    public int tightestVertex(double[] capacities) {
        int tightest = vertices - 1;
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (capacities[vertex] * totalDemand[tightest] < capacities[tightest] * totalDemand[vertex]) {
                tightest = vertex;
            }
        }
        return tightest;
    }

    public double fixedCost(int center) {
        return fixedCost[center];
    }

    public boolean isRequired(int center) {
        return required[center];
    }

    /** How many centers are neither required nor excluded. */
    public int freeCenters() {
        return free.length;
    }

    public int freeCenter(int index) {
        return free[index];
    }
}

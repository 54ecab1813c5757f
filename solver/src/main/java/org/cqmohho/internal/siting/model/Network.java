package org.cqmohho.internal.siting.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * A case as the search reads it.
 *
 * <p>Centers keep the case's numbers; sites are renumbered into tiles. Demands and capacities are scaled so that the
 * mean demand is near 1. Where no demand is fuzzy the three capacity limits collapse into one, and only vertex 0 is in
 * use. Immutable, and shared by all threads.
 */
public final class Network {
    /** A fuzzy number's low, likely and high. Demands, capacities, loads and prices are laid out in threes by it. */
    public static final int VERTICES = 3;

    /** The model's relative tolerance for capacities, limits and ties. */
    public static final double TOLERANCE = 1e-9;

    /** What a capacity or limit is stretched by: just inside the tolerance, so that a sum in another order still fits. */
    public static final double TOLERANCE_FACTOR = 1 + 0.999 * TOLERANCE;

    private final int centers;
    private final int sites;
    private final int vertices;
    private final int minOpen;
    private final int maxOpen;
    private final Measures measures;
    private final int standIns;
    private final boolean splits;
    private final boolean goesToNearest;
    private final boolean hasCapacities;
    private final int requiredCenters;
    private final Blocks blocks;
    private final LinkCosts costs;
    private final SitingTiles tiles;
    private final double[] demand;
    private final double[] totalDemand = new double[VERTICES];
    private final double[] capacity;
    private final double[] share;
    private final boolean[] required;
    private final int[] free;
    private final int[] largestFirst;

    public Network(CaseSource source, Blocks blocks) {
        this.blocks = blocks;
        centers = source.centers();
        sites = source.sites();
        measures = source.measures();
        standIns = source.allowsShortage() ? 1 : 0;
        splits = source.splits();
        goesToNearest = source.goesToNearest();
        minOpen = source.minOpen();
        maxOpen = source.maxOpen();
        vertices = hasFuzzyDemand(source) ? VERTICES : 1;
        costs = new LinkCosts(source, blocks);
        demand = new double[VERTICES * sites];
        capacity = new double[VERTICES * centers];
        share = new double[centers];
        required = new boolean[centers];
        double scale = readDemands(source);
        free = readCenters(source, scale);
        requiredCenters =
                (int) IntStream.range(0, centers).filter(source::isRequired).count();
        hasCapacities = IntStream.range(0, centers).anyMatch(center -> !source.isExcluded(center) && share[center] < 1);
        tiles = new SitingTiles(blocks.firstBlock, blocks.firstSite, roundedDemands());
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
                demand[VERTICES * site + vertex] = source.demand(caseSite(site), vertex) * scale;
                totalDemand[vertex] += demand[VERTICES * site + vertex];
            }
        }
        return scale;
    }

    private int[] readCenters(CaseSource source, double scale) {
        int[] undecided = new int[centers];
        int count = 0;
        for (int center = 0; center < centers; center++) {
            required[center] = source.isRequired(center);
            share[center] = 1;
            for (int vertex = 0; vertex < vertices; vertex++) {
                // Room for a little more than everything is as good as unlimited, and keeps sums finite.
                capacity[VERTICES * center + vertex] =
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
        float[][] rounded =
                new float[VERTICES][(sites + SitingTiles.WIDTH - 1) / SitingTiles.WIDTH * SitingTiles.WIDTH];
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

    /** The bound on a measure that needs no search: each site's best link, and the required centers. */
    public double plainBound(int measure) {
        double bound = costs.cheapestLinks(measure);
        if (!measures.isSum(measure)) {
            return bound;
        }
        for (int center = 0; center < centers; center++) {
            bound += required[center] ? costs.centerTerm(center, measure) : 0;
        }
        bound = measure == measures.centers() ? minOpen - standIns : bound;
        return costs.isWhole(measure) ? bound : bound * (1 - 1e-11);
    }

    /** How far a value is above a cap, in units like those of an overflow: about what one site adds. */
    public double excess(int measure, double value, double cap) {
        if (value <= cap) {
            return 0;
        }
        double part = (value - cap) / Math.max(value, Double.MIN_NORMAL);
        return sites * (measures.isSum(measure) ? part : 1 + part);
    }

    public Measures measures() {
        return measures;
    }

    /** 1 if the last center stands in for going without, and else 0. */
    public int standIns() {
        return standIns;
    }

    /** How many centers the case itself has. */
    public int realCenters() {
        return centers - standIns;
    }

    public boolean splits() {
        return splits;
    }

    public boolean goesToNearest() {
        return goesToNearest;
    }

    /** Whether some center cannot hold all the demand. */
    public boolean hasCapacities() {
        return hasCapacities;
    }

    /** Whether any aim may cap a sum that has terms on links. */
    public boolean mayCapLinkSums() {
        boolean goalsAreCapped = measures.goals() > 1 && measures.needsCaps();
        for (int measure = 0; measure < measures.count(); measure++) {
            boolean limited = measures.limit(measure) < Double.POSITIVE_INFINITY;
            if (costs.isLinkSum(measure) && (limited || (goalsAreCapped && measure < measures.goals()))) {
                return true;
            }
        }
        return false;
    }

    /** The most side shares that a solution keeps: one for each capacity or limit that can bind. */
    public int maxSideShares() {
        return splits ? maxSideShares(centers, measures.count()) : 0;
    }

    /** The same for any case of this size under split delivery. In a large one, few centers are full at two vertices. */
    public static int maxSideShares(int centers, int measures) {
        return measures + Math.max(centers, Math.min(VERTICES * centers, 1000));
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

    /** The case's own number for a site. */
    public int caseSite(int site) {
        return blocks.caseSite[site];
    }

    public double demand(int site, int vertex) {
        return demand[VERTICES * site + vertex];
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
        return capacity[VERTICES * center + vertex];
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

    public int requiredCenters() {
        return requiredCenters;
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

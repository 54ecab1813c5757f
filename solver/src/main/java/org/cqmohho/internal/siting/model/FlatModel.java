package org.cqmohho.internal.siting.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.jspecify.annotations.Nullable;

/**
 * A question as the search reads it: centers that open, supplies with a capacity, and the demands that draw on them. See
 * {@link ModelSource} for how those differ.
 *
 * <p>Centers and supplies keep their source's numbers; demands are renumbered into tiles. Quantities and capacities are
 * scaled so that the mean quantity is near 1. Where no quantity is fuzzy the three capacity limits collapse into one, and
 * only vertex 0 is in use. Immutable, and shared by all threads.
 */
public final class FlatModel {
    /** A fuzzy number's low, likely and high. Quantities, capacities, loads and prices are laid out in threes by it. */
    public static final int VERTICES = 3;

    /** The model's relative tolerance for capacities, limits and ties. */
    public static final double TOLERANCE = 1e-9;

    /** What a capacity or limit is stretched by: just inside the tolerance, so that a sum in another order still fits. */
    public static final double TOLERANCE_FACTOR = 1 + 0.999 * TOLERANCE;

    private final int centers;
    private final int supplies;
    private final int demands;
    private final int vertices;
    private final int minOpen;
    private final int maxOpen;
    private final Measures measures;
    private final Deliveries deliveries;
    private final int priceCount;
    private final Places places;
    private final Blocks blocks;
    private final LinkCosts costs;
    private final Scenarios scenarios;
    private final SitingTiles tiles;
    private final double[] quantity;
    private final double[] totalQuantity = new double[VERTICES];
    private final double[] quantityToHold = new double[VERTICES];
    private final int[] centerOf;
    private final int[] firstSupply;
    private final double[] capacity;
    private final double[] centerCapacity;
    private final double[] share;
    private final int[] largestFirst;

    public FlatModel(ModelSource source, Blocks blocks, Deliveries deliveries) {
        this.blocks = blocks;
        this.deliveries = deliveries;
        centers = source.centers();
        supplies = source.supplies();
        demands = source.demands();
        measures = source.measures();
        minOpen = source.minOpen();
        places = new Places(source);
        maxOpen = Math.min(source.maxOpen(), places.count());
        vertices = source.hasFuzzyQuantity() ? VERTICES : 1;
        costs = new LinkCosts(source, blocks, deliveries.leastShare());
        quantity = new double[VERTICES * demands];
        centerOf = new int[supplies];
        firstSupply = new int[centers + 1];
        capacity = new double[VERTICES * supplies];
        centerCapacity = new double[VERTICES * centers];
        share = new double[supplies];
        double scale = readQuantities(source);
        readSupplies(source, scale);
        scenarios = new Scenarios(source, blocks, scale);
        boolean mayOverflow = IntStream.range(0, centerSupplies())
                .anyMatch(supply -> !source.isExcluded(centerOf[supply]) && share[supply] < 1);
        priceCount = mayOverflow ? VERTICES * supplies : 0;
        System.arraycopy(
                totalQuantity, 0, quantityToHold, 0, mayOverflow && centerSupplies() == supplies ? VERTICES : 0);
        tiles = new SitingTiles(blocks.firstBlock, blocks.firstDemand, roundedQuantities());
        largestFirst = new int[demands];
        Arrays.setAll(largestFirst, demand -> demand);
        IntArrays.mergeSort(largestFirst, (first, second) -> Double.compare(size(second), size(first)));
    }

    private double readQuantities(ModelSource source) {
        double sum = 0;
        for (int demand = 0; demand < demands; demand++) {
            sum += source.quantity(demand, 2);
        }
        double scale = 2 * LinkCosts.scaleToUnit(sum / demands);
        for (int demand = 0; demand < demands; demand++) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                quantity[VERTICES * demand + vertex] = source.quantity(sourceDemand(demand), vertex) * scale;
                totalQuantity[vertex] += quantity[VERTICES * demand + vertex];
            }
        }
        return scale;
    }

    private void readSupplies(ModelSource source, double scale) {
        for (int supply = 0; supply < supplies; supply++) {
            int center = source.centerOf(supply);
            centerOf[supply] = center;
            share[supply] = 1;
            for (int vertex = 0; vertex < vertices; vertex++) {
                // Room for a little more than everything is as good as unlimited, and keeps sums finite.
                double room = Math.min(capacityAt(source, supply, vertex) * scale, totalQuantity[vertex] * 1.001);
                capacity[VERTICES * supply + vertex] = room;
                share[supply] = totalQuantity[vertex] > 0
                        ? Math.min(share[supply], room / totalQuantity[vertex])
                        : share[supply];
                if (center != OpenSet.NONE) {
                    centerCapacity[VERTICES * center + vertex] += room;
                }
            }
            if (center != OpenSet.NONE) {
                firstSupply[center + 1]++;
            }
        }
        for (int center = 0; center < centers; center++) {
            firstSupply[center + 1] += firstSupply[center];
        }
    }

    /** Where one vertex stands for all three, it has the least of their capacities. */
    private double capacityAt(ModelSource source, int supply, int vertex) {
        double given = source.capacity(supply, vertex);
        return vertices == VERTICES
                ? given
                : Math.min(given, Math.min(source.capacity(supply, 1), source.capacity(supply, 2)));
    }

    private float[][] roundedQuantities() {
        float[][] rounded =
                new float[VERTICES][(demands + SitingTiles.WIDTH - 1) / SitingTiles.WIDTH * SitingTiles.WIDTH];
        for (int demand = 0; demand < demands; demand++) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                rounded[vertex][demand] = (float) quantity(demand, vertex);
            }
        }
        return rounded;
    }

    public int centers() {
        return centers;
    }

    public int supplies() {
        return supplies;
    }

    /** How many supplies belong to centers. One beyond those is the shortage. */
    public int centerSupplies() {
        return firstSupply[centers];
    }

    /** A center has the supplies from this one up to the next center's first. */
    public int firstSupply(int center) {
        return firstSupply[center];
    }

    /** A center has the blocks from this one up to the next center's first. Those after the last center's are the shortage's. */
    public int firstBlock(int center) {
        return tiles.firstBlock(firstSupply[center]);
    }

    /** {@link OpenSet#NONE} for the shortage. */
    public int centerOf(int supply) {
        return centerOf[supply];
    }

    /** {@link OpenSet#NONE} for a block of the shortage, and for {@link Solution#UNSERVED}. */
    public int centerOfBlock(int block) {
        return block < 0 ? OpenSet.NONE : centerOf[blocks.supply(block)];
    }

    /** The slot by which a demand goes short, or a negative number if it may not. */
    public int shortageSlot(int demand) {
        int last = blocks.at(blocks.end(demand) - 1);
        return last >= firstBlock(centers) && costs.exists(SitingTiles.slot(last, demand))
                ? SitingTiles.slot(last, demand)
                : -1;
    }

    public int demands() {
        return demands;
    }

    /** How many capacity limits each supply has: 1 or 3. Quantities and capacities at the others are 0. */
    public int vertices() {
        return vertices;
    }

    /** The least number of open centers; at least 1, and at least the required ones. */
    public int minOpen() {
        return minOpen;
    }

    /** The greatest number of open centers; at most one for each place. */
    public int maxOpen() {
        return maxOpen;
    }

    /** The work of looking once at every link, demand and center: the unit in which effort scales with the case. */
    public long passWork() {
        return 6L * blocks.count() + 100L * (demands + centers) + costs.coverageWork();
    }

    /** The bound on a measure that needs no search: each demand's best link, and the required centers. */
    public double plainBound(int measure) {
        Coverage coverage = coverage(measure);
        double bound = coverage == null ? costs.cheapestLinks(measure) : coverage.least();
        if (!measures.isSum(measure)) {
            return bound;
        }
        for (int center = 0; center < centers; center++) {
            bound += isRequired(center) ? costs.centerTerm(center, measure) : 0;
        }
        bound = measure == measures.centers() ? minOpen : bound;
        return costs.isWhole(measure) ? bound : bound * (1 - 1e-11);
    }

    /** How far a value is above a cap, in units like those of an overflow: about what one demand adds. */
    public double excess(int measure, double value, double cap) {
        if (value <= cap) {
            return 0;
        }
        double part = (value - cap) / Math.max(value, Double.MIN_NORMAL);
        return demands * (measures.isSum(measure) ? part : 1 + part);
    }

    public Measures measures() {
        return measures;
    }

    /** A new rule for which open links may be used. */
    public LinkRule newLinkRule() {
        return deliveries.linkRule().apply(this);
    }

    /** The smallest part of a demand that one link may carry. */
    public double leastShare(int demand) {
        return Math.min(1, deliveries.leastShare() / scenarios.part(demand));
    }

    /** How many capacity prices a solution has: three for each supply, or none where no supply can overflow. */
    public int priceCount() {
        return priceCount;
    }

    /** Whether any scalarization may cap a sum that has terms on links. */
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

    /** The most side shares that a solution keeps. */
    public int maxSideShares() {
        return deliveries.sideShares();
    }

    public Scenarios scenarios() {
        return scenarios;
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

    /** The source's own number for a demand. */
    public int sourceDemand(int demand) {
        return blocks.sourceDemand[demand];
    }

    public double quantity(int demand, int vertex) {
        return quantity[VERTICES * demand + vertex];
    }

    /** A demand's greatest quantity. */
    public double size(int demand) {
        return quantity(demand, vertices - 1);
    }

    /** The demand with this rank by size, 0 being the largest. */
    public int largest(int rank) {
        return largestFirst[rank];
    }

    public double totalQuantity(int vertex) {
        return totalQuantity[vertex];
    }

    /** What the open centers must hold between them; 0 where demands may go short, or any one supply holds all. */
    public double quantityToHold(int vertex) {
        return quantityToHold[vertex];
    }

    public double capacity(int supply, int vertex) {
        return capacity[VERTICES * supply + vertex];
    }

    /** What all the supplies of a center hold. */
    public double centerCapacity(int center, int vertex) {
        return centerCapacity[VERTICES * center + vertex];
    }

    /** The fraction of the total quantity that a supply holds, at its tightest vertex. */
    public double share(int supply) {
        return share[supply];
    }

    /** The same for all the supplies of a center. */
    public double centerShare(int center) {
        double sum = 0;
        for (int supply = firstSupply[center]; supply < firstSupply[center + 1]; supply++) {
            sum += share[supply];
        }
        return sum;
    }

    /** The vertex at which these three capacities hold the least part of the total quantity. */
    public int tightestVertex(double[] capacities) {
        return tightestVertex(capacities, 0);
    }

    public int tightestVertexOf(int supply) {
        return tightestVertex(capacity, VERTICES * supply);
    }

    private int tightestVertex(double[] capacities, int at) {
        int tightest = vertices - 1;
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (capacities[at + vertex] * totalQuantity[tightest] < capacities[at + tightest] * totalQuantity[vertex]) {
                tightest = vertex;
            }
        }
        return tightest;
    }

    /** The rows of a measure that counts the open centers in reach; null for any other. */
    public @Nullable Coverage coverage(int measure) {
        return costs.coverage(measure);
    }

    public Places places() {
        return places;
    }

    public int groups() {
        return places.groups();
    }

    /** {@link Places#NO_GROUP} for a center that stands alone. */
    public int groupOf(int center) {
        return places.groupOf(center);
    }

    public int requiredCenters() {
        return places.requiredCenters;
    }

    public boolean isRequired(int center) {
        return places.isRequired(center);
    }

    /** Whether a search may open or close a center that has links. It may not {@link OpenSet#NONE}. */
    public boolean isOptional(int center) {
        return center != OpenSet.NONE && places.isOptional(center);
    }

    /** How many centers are neither required, excluded nor in the group of a required one. */
    public int freeCenters() {
        return places.free.length;
    }

    public int freeCenter(int index) {
        return places.free[index];
    }
}

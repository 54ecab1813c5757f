package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.cqmohho.KernelMode;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.RunState;
import org.cqmohho.internal.siting.SiteSearch;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.ModelSource;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.siting.DeliveryRule;

/**
 * A model of one goal that is listed link by link, for a small question that arises inside another.
 * Not thread-safe.
 */
public final class ListedModel implements ModelSource {
    /** Stands for the shortage where a supply is named. */
    public static final int SHORTAGE = Integer.MAX_VALUE;

    // The numbers of its three measures.
    private static final int GOAL = 0;
    private static final int DISTANCE = 1;
    private static final int CENTERS = 2;

    private static final int EVALUATIONS = 120;
    private static final int POPULATION = 8;

    /** The part of a demand that a supply, or the {@link #SHORTAGE}, takes. */
    public record Part(int demand, int supply, double share) {}

    /**
     * The best plan found, and a value of the goal that none undercuts.
     *
     * @param parts empty if no plan was found
     */
    public record Answer(List<Part> parts, double value, double bound) {}

    private record Supply(int center, DoubleList capacities) {}

    private record Link(double term, double km) {}

    private record Demand(DoubleList quantities, NavigableMap<Integer, Link> links) {}

    private final boolean isSum;
    private final int moreToOpen;
    private final List<Boolean> required = new ArrayList<>();
    private final DoubleArrayList centerTerms = new DoubleArrayList();
    private final List<Supply> supplies = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private boolean hasShortage;

    /**
     * Starts an empty one.
     *
     * @param isSum whether the goal adds up its terms, or else the greatest counts
     * @param moreToOpen how many centers open beside the required ones
     */
    public ListedModel(boolean isSum, int moreToOpen) {
        this.isSum = isSum;
        this.moreToOpen = moreToOpen;
    }

    /** Adds a center, with what it adds to the goal when open. The supplies that are added next belong to it. */
    public ListedModel addCenter(boolean isRequired, double term) {
        required.add(isRequired);
        centerTerms.add(term);
        return this;
    }

    /** Adds a supply with a capacity for each vertex, and returns its number. */
    public int addSupply(double[] capacities) {
        supplies.add(new Supply(required.size() - 1, DoubleList.of(capacities)));
        return supplies.size() - 1;
    }

    /** Adds a demand with a quantity for each vertex, and returns its number. It needs at least one link. */
    public int addDemand(double[] quantities) {
        demands.add(new Demand(DoubleList.of(quantities), new TreeMap<>()));
        return demands.size() - 1;
    }

    /** Lets a supply, or the {@link #SHORTAGE}, serve a demand whole for this term of the goal. */
    public void addLink(int supply, int demand, double term, double km) {
        demands.get(demand).links().put(supply, new Link(term, km));
        hasShortage |= supply == SHORTAGE;
    }

    /** Searches briefly, on the calling thread. The answer is the same each time. */
    public Answer solve(DeliveryRule rule) {
        Variant variant = new Variant(this, rule);
        FlatModel model = new FlatModel(this, new Blocks(this), variant.deliveries());
        SolverSettings settings = SolverSettings.defaults()
                .withKernels(KernelMode.SCALAR)
                .withArchive(1)
                .withPopulation(POPULATION)
                .withEvaluations(EVALUATIONS);
        SiteSearch search = new SiteSearch(model, variant.tactics(model), settings, true, new RunState(() -> false));
        search.run(1, Budget.UNLIMITED, () -> {});
        List<Part> parts = search.archive().size() == 0
                ? List.of()
                : partsOf(model, search.archive().plan(0));
        return new Answer(parts, search.archive().leastSeen(GOAL), search.bound(GOAL));
    }

    private List<Part> partsOf(FlatModel model, Solution best) {
        List<Part> parts = new ArrayList<>();
        double[] shared = new double[demands()];
        for (int index = 0; index < best.sideShares(); index++) {
            int demand = model.tiles().demandOf(best.sideSlot(index));
            parts.add(part(model, demand, best.sideSlot(index) / WIDTH, best.sideShare(index)));
            shared[demand] += best.sideShare(index);
        }
        for (int demand = 0; demand < shared.length; demand++) {
            parts.add(part(model, demand, best.block(demand), 1 - shared[demand]));
        }
        parts.removeIf(part -> part.share() <= FlatModel.TOLERANCE);
        parts.sort(Comparator.comparingInt(Part::demand).thenComparingInt(Part::supply));
        return parts;
    }

    private Part part(FlatModel model, int demand, int block, double share) {
        return new Part(model.sourceDemand(demand), named(model.blocks().supply(block)), share);
    }

    private int named(int supply) {
        return supply < supplies.size() ? supply : SHORTAGE;
    }

    @Override
    public int centers() {
        return required.size();
    }

    @Override
    public int supplies() {
        return supplies.size() + (hasShortage ? 1 : 0);
    }

    @Override
    public int demands() {
        return demands.size();
    }

    @Override
    public int centerOf(int supply) {
        return supply < supplies.size() ? supplies.get(supply).center() : OpenSet.NONE;
    }

    @Override
    public Measures measures() {
        double unlimited = Double.POSITIVE_INFINITY;
        List<Measure> all = List.of(
                new Measure(isSum, unlimited, GOAL),
                new Measure(true, unlimited, DISTANCE),
                new Measure(true, unlimited, Measure.NO_COLUMN));
        return new Measures(all, 1, DISTANCE, CENTERS, List.of());
    }

    @Override
    public double quantity(int demand, int vertex) {
        return demands.get(demand).quantities().getDouble(vertex);
    }

    @Override
    public double capacity(int supply, int vertex) {
        return supply < supplies.size()
                ? supplies.get(supply).capacities().getDouble(vertex) * FlatModel.TOLERANCE_FACTOR
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double centerTerm(int center, int measure) {
        return measure == CENTERS ? 1 : measure == GOAL ? centerTerms.getDouble(center) : 0;
    }

    @Override
    public boolean isRequired(int center) {
        return required.get(center);
    }

    @Override
    public boolean isExcluded(int center) {
        return false;
    }

    @Override
    public int minOpen() {
        return Collections.frequency(required, true) + moreToOpen;
    }

    @Override
    public int maxOpen() {
        return minOpen();
    }

    @Override
    public int suppliers(int demand, int[] listed) {
        int count = 0;
        for (int supply : demands.get(demand).links().keySet()) {
            listed[count++] = Math.min(supply, supplies.size());
        }
        return count;
    }

    @Override
    public double[] demandPoints() {
        return new double[0];
    }

    @Override
    public double farness(int supply, int demand) {
        return supply < supplies.size() ? link(supply, demand).km() : Double.MAX_VALUE;
    }

    @Override
    public void linkTerms(int supply, int demand, double[] terms) {
        terms[GOAL] = link(supply, demand).term();
        terms[DISTANCE] = link(supply, demand).km();
        terms[CENTERS] = 0;
    }

    private Link link(int supply, int demand) {
        return Objects.requireNonNull(demands.get(demand).links().get(named(supply)));
    }
}

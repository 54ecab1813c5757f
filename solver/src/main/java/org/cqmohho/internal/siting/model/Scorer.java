package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Scores a solution from scratch, in exact terms and one fixed order. No plan reaches a front but through here, so a slip
 * in a move's arithmetic can cost quality but not validity. Allocates only when constructed.
 */
public final class Scorer {
    private final FlatModel model;
    private final LinkCosts costs;
    private final LinkRule rule;
    private final int[] sums;
    private final int[] greatests;
    private final int[] onCenters;
    private final int[] worsts;
    private final CoverageCounts[] coverages;
    private final double[] loads;
    private final boolean[] serving;
    private final Scenarios scenarios;

    /** What the links add to each of the {@link #worsts} in each scenario, weighted by its probability. */
    private final double[][] outcomes;

    /** The share that each demand's own block sends; 1 between calls. */
    private final double[] rest;

    public Scorer(FlatModel model) {
        this.model = model;
        costs = model.costs();
        rule = model.newLinkRule();
        int count = model.measures().count();
        sums = linkSumsOf(model, Measure.Kind.SUM);
        worsts = linkSumsOf(model, Measure.Kind.WORST);
        scenarios = model.scenarios();
        outcomes = new double[worsts.length][scenarios.count()];
        greatests = IntStream.range(0, count)
                .filter(measure -> !model.measures().isSum(measure))
                .toArray();
        onCenters = IntStream.range(0, count).filter(costs::isOnCenters).toArray();
        coverages = CoverageCounts.of(model);
        loads = new double[VERTICES * model.supplies()];
        serving = new boolean[model.centers()];
        rest = new double[model.demands()];
        Arrays.fill(rest, 1);
    }

    private static int[] linkSumsOf(FlatModel model, Measure.Kind kind) {
        return IntStream.range(0, model.measures().count())
                .filter(measure ->
                        model.costs().isLinkSum(measure) && model.measures().kind(measure) == kind)
                .toArray();
    }

    /** Closes the idle centers that a solution can do without, and sets its values and violation. */
    public void score(Solution solution) {
        Arrays.fill(loads, 0);
        Arrays.fill(serving, false);
        Arrays.fill(solution.values, 0);
        solution.violation = 0;
        rule.find(solution.open());
        addDeliveries(solution);
        addWorstOutcomes(solution);
        for (int center = 0; center < serving.length && scenarios.holdsStock(); center++) {
            addStock(solution, center);
        }
        for (int supply = 0; supply < model.centerSupplies(); supply++) {
            if (serving[model.centerOf(supply)]) {
                solution.violation += overflow(supply);
            }
        }
        for (CoverageCounts counts : coverages) {
            solution.values[counts.measure()] = counts.valueOf(solution.open());
        }
        if (solution.isFeasible()) {
            closeIdle(solution.open());
        }
        for (int center = 0; center < serving.length; center++) {
            for (int index = 0; index < onCenters.length && solution.open().has(center); index++) {
                solution.values[onCenters[index]] += costs.centerTerm(center, onCenters[index]);
            }
        }
        solution.violation += solution.open().hasAllowedCount() ? 0 : model.demands();
        for (int measure = 0; measure < solution.values.length; measure++) {
            solution.violation += model.excess(
                    measure, solution.values[measure], model.measures().limit(measure));
        }
    }

    /** What the solution last scored loads on a supply at a vertex. */
    public double load(int supply, int vertex) {
        return loads[VERTICES * supply + vertex];
    }

    /** The least stock from which a center can make the deliveries of the solution last scored. */
    public double stock(int center) {
        double stock = 0;
        for (int supply = model.firstSupply(center); supply < model.firstSupply(center + 1); supply++) {
            stock = Math.max(stock, load(supply, 0) * scenarios.stockPerLoad(supply));
        }
        return stock;
    }

    private void addStock(Solution solution, int center) {
        double stock = serving[center] ? stock(center) : 0;
        for (int measure = 0; measure < solution.values.length; measure++) {
            solution.values[measure] += stock * scenarios.stockTerm(center, measure);
        }
    }

    private void addWorstOutcomes(Solution solution) {
        for (int index = 0; index < worsts.length; index++) {
            for (int scenario = 0; scenario < scenarios.count(); scenario++) {
                double outcome = outcomes[index][scenario] / scenarios.probability(scenario);
                solution.values[worsts[index]] = Math.max(solution.values[worsts[index]], outcome);
            }
            Arrays.fill(outcomes[index], 0);
        }
    }

    private void addDeliveries(Solution solution) {
        for (int index = 0; index < solution.sideShares(); index++) {
            int slot = solution.sideSlot(index);
            int demand = model.tiles().demandOf(slot);
            rest[demand] -= solution.sideShare(index);
            boolean valid = rest[demand] > 0
                    && slot / SitingTiles.WIDTH != solution.block(demand)
                    && add(solution, slot / SitingTiles.WIDTH, demand, solution.sideShare(index));
            solution.violation += valid ? 0 : 1;
        }
        for (int demand = 0; demand < rest.length; demand++) {
            if (!add(solution, solution.block(demand), demand, rest[demand])) {
                solution.assign(demand, Solution.UNSERVED);
                solution.violation += 1 + model.size(demand);
            }
            rest[demand] = 1;
        }
    }

    private boolean add(Solution solution, int block, int demand, double share) {
        int slot = SitingTiles.slot(block, demand);
        if (block < 0 || !costs.exists(slot)) {
            return false;
        }
        int supply = model.blocks().supply(block);
        if (!solution.open().hasSupply(supply) || !rule.permits(supply, demand, slot)) {
            return false;
        }
        if (supply < model.centerSupplies()) {
            serving[model.centerOf(supply)] = true;
        } else if (share <= FlatModel.TOLERANCE) {
            return true;
        }
        for (int measure : sums) {
            solution.values[measure] += share * costs.exact(slot, measure);
        }
        for (int index = 0; index < worsts.length; index++) {
            outcomes[index][scenarios.of(demand)] += share * costs.exact(slot, worsts[index]);
        }
        for (int measure : greatests) {
            solution.values[measure] = Math.max(solution.values[measure], costs.exact(slot, measure));
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            loads[VERTICES * supply + vertex] += share * model.quantity(demand, vertex);
        }
        return true;
    }

    private double overflow(int supply) {
        double worst = 0;
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            worst = Math.max(worst, load(supply, vertex) - model.capacity(supply, vertex));
        }
        return worst;
    }

    private void closeIdle(OpenSet open) {
        for (int index = 0; index < model.freeCenters() && open.count() > model.minOpen(); index++) {
            int center = model.freeCenter(index);
            if (!serving[center] && open.has(center) && !isBackup(center)) {
                open.set(center, false);
                for (CoverageCounts counts : coverages) {
                    counts.close(center);
                }
            }
        }
    }

    /** A center that serves nobody may still be counted on. Closing one that is not changes no row's loss. */
    private boolean isBackup(int center) {
        for (CoverageCounts counts : coverages) {
            if (counts.needs(center)) {
                return true;
            }
        }
        return false;
    }
}

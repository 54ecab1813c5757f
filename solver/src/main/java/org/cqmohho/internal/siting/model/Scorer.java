package org.cqmohho.internal.siting.model;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Scores a solution from scratch, in exact terms and one fixed order. No plan reaches a front but through here, so a slip
 * in a move's arithmetic can cost quality but not validity. Allocates only when constructed.
 */
public final class Scorer {
    private final Network network;
    private final LinkCosts costs;
    private final NearestLinks nearest;
    private final int[] sums;
    private final int[] greatests;
    private final int[] onCenters;
    private final double[] loads;
    private final boolean[] serving;

    /** The share that each site's own block sends; 1 between calls. */
    private final double[] rest;

    public Scorer(Network network) {
        this.network = network;
        costs = network.costs();
        nearest = new NearestLinks(network);
        int count = network.measures().count();
        sums = IntStream.range(0, count).filter(costs::isLinkSum).toArray();
        greatests = IntStream.range(0, count)
                .filter(measure -> !network.measures().isSum(measure))
                .toArray();
        onCenters = IntStream.range(0, count).filter(costs::isOnCenters).toArray();
        loads = new double[VERTICES * network.centers()];
        serving = new boolean[network.centers()];
        rest = new double[network.sites()];
        Arrays.fill(rest, 1);
    }

    /** Closes the idle centers that a solution can do without, and sets its values and shortfall. */
    public void score(Solution solution) {
        Arrays.fill(loads, 0);
        Arrays.fill(serving, false);
        Arrays.fill(solution.values, 0);
        solution.shortfall = 0;
        nearest.find(solution.open());
        addDeliveries(solution);
        for (int center = 0; center < serving.length; center++) {
            if (serving[center]) {
                solution.shortfall += overflow(center);
            }
        }
        if (solution.isFeasible()) {
            closeIdle(solution.open());
        }
        for (int center = 0; center < serving.length; center++) {
            for (int index = 0; index < onCenters.length && solution.open().has(center); index++) {
                solution.values[onCenters[index]] += costs.centerTerm(center, onCenters[index]);
            }
        }
        solution.shortfall += solution.open().hasAllowedCount() ? 0 : network.sites();
        for (int measure = 0; measure < solution.values.length; measure++) {
            solution.shortfall += network.excess(
                    measure, solution.values[measure], network.measures().limit(measure));
        }
    }

    /** What the solution last scored loads on a center at a vertex. */
    public double load(int center, int vertex) {
        return loads[VERTICES * center + vertex];
    }

    private void addDeliveries(Solution solution) {
        for (int index = 0; index < solution.sideShares(); index++) {
            int slot = solution.sideSlot(index);
            int site = network.tiles().siteOf(slot);
            rest[site] -= solution.sideShare(index);
            boolean valid = rest[site] > 0
                    && slot / SitingTiles.WIDTH != solution.block(site)
                    && add(solution, slot / SitingTiles.WIDTH, site, solution.sideShare(index));
            solution.shortfall += valid ? 0 : 1;
        }
        for (int site = 0; site < rest.length; site++) {
            if (!add(solution, solution.block(site), site, rest[site])) {
                solution.assign(site, Solution.UNSERVED);
                solution.shortfall += 1 + network.size(site);
            }
            rest[site] = 1;
        }
    }

    private boolean add(Solution solution, int block, int site, double share) {
        int slot = SitingTiles.slot(block, site);
        if (block < 0 || !costs.exists(slot)) {
            return false;
        }
        int center = network.blocks().center(block);
        if (!solution.open().has(center) || !nearest.permits(center, site, slot)) {
            return false;
        }
        if (share <= Network.TOLERANCE && center >= network.realCenters()) {
            return true;
        }
        serving[center] = true;
        for (int measure : sums) {
            solution.values[measure] += share * costs.exact(slot, measure);
        }
        for (int measure : greatests) {
            solution.values[measure] = Math.max(solution.values[measure], costs.exact(slot, measure));
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            loads[VERTICES * center + vertex] += share * network.demand(site, vertex);
        }
        return true;
    }

    private double overflow(int center) {
        double worst = 0;
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            worst = Math.max(worst, load(center, vertex) - network.capacity(center, vertex));
        }
        return worst;
    }

    private void closeIdle(OpenSet open) {
        for (int index = 0; index < network.freeCenters() && open.count() > network.minOpen(); index++) {
            int center = network.freeCenter(index);
            if (!serving[center]) {
                open.set(center, false);
            }
        }
    }
}

package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Scores a solution from scratch, in exact costs and one fixed order. No plan reaches a front but through here, so a slip
 * in a move's arithmetic can cost quality but not validity. Allocates only when constructed.
 */
public final class Scorer {
    private final Network network;
    private final double[] loads;
    private final boolean[] serving;

    public Scorer(Network network) {
        this.network = network;
        loads = new double[3 * network.centers()];
        serving = new boolean[network.centers()];
    }

    /** Closes the idle centers that a feasible solution can do without, and sets its objectives and shortfall. */
    public void score(Solution solution) {
        Arrays.fill(loads, 0);
        Arrays.fill(serving, false);
        Arrays.fill(solution.objectives, 0);
        solution.shortfall = solution.open().hasAllowedCount() ? 0 : 1;
        for (int site = 0; site < network.sites(); site++) {
            addSite(solution, site);
        }
        for (int center = 0; center < serving.length; center++) {
            if (serving[center]) {
                solution.shortfall += overflow(center);
            }
        }
        if (solution.isFeasible()) {
            closeIdle(solution.open());
        }
        for (int center = 0; center < serving.length; center++) {
            if (solution.open().has(center)) {
                solution.objectives[Network.ECONOMIC] += network.fixedCost(center);
            }
        }
    }

    private void addSite(Solution solution, int site) {
        int block = solution.block(site);
        int slot = SitingTiles.slot(block, site);
        if (block < 0
                || !network.costs().exists(slot)
                || !solution.open().has(network.blocks().center(block))) {
            solution.assign(site, Solution.UNSERVED);
            solution.shortfall += 1 + network.size(site);
            return;
        }
        int center = network.blocks().center(block);
        serving[center] = true;
        for (int index = 0; index < 3; index++) {
            solution.objectives[index] += network.costs().exact(slot, index);
            loads[3 * center + index] += network.demand(site, index);
        }
    }

    private double overflow(int center) {
        double worst = 0;
        for (int vertex = 0; vertex < network.vertices(); vertex++) {
            worst = Math.max(worst, loads[3 * center + vertex] - network.capacity(center, vertex));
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

package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Raises the bound of a {@link RelaxedProblem} for one weighting, by the volume algorithm of Barahona and Anbil: it
 * steps from the best rewards so far along a running mean of subgradients. The same mean of the solutions tells how
 * likely each center is to be open in a good plan. Allocates only when constructed.
 */
public final class Relaxation {
    // The part of the mean subgradient that each step replaces: at first, and at least.
    private static final double FIRST_FORGETTING = 0.1;
    private static final double LAST_FORGETTING = 0.01;

    private static final double OPENNESS_MEMORY = 0.97;
    private static final double FIRST_STRIDE = 0.07;

    // The stride at which a bound has settled: one that is reported, and one that only guides the search.
    private static final double FINE_STRIDE = 3e-4;
    private static final double ROUGH_STRIDE = 5e-3;

    /** The stride shrinks after this many steps, each of which closed less than {@link #PROGRESS} of the gap. */
    private static final int PATIENCE = 10;

    private static final double PROGRESS = 0.001;

    private final double lastStride;
    private final Network network;
    private final float[] bestRewards;
    private final float[] rewards;
    private final float[] rates;
    private final float[] scale;
    private final double[] heading;
    private final double[] likelyOpen;
    private final double[] bestBalance;
    private double bestRewardSum;
    private double bound;
    private double ceiling;
    private double stride;
    private double forgetting;
    private int stalled;
    private int steps;

    public Relaxation(Network network, boolean reported) {
        lastStride = reported ? FINE_STRIDE : ROUGH_STRIDE;
        this.network = network;
        bestRewards = new float[network.sites()];
        rewards = new float[network.tiles().paddedSites()];
        rates = new float[3 * network.centers()];
        scale = new float[network.sites()];
        heading = new double[network.sites()];
        likelyOpen = new double[network.centers()];
        bestBalance = new double[network.centers()];
    }

    /** Starts afresh at the next step. Call it when the weighting changes. */
    public void reset() {
        steps = 0;
        stalled = 0;
        bound = Double.NEGATIVE_INFINITY;
        ceiling = Double.POSITIVE_INFINITY;
        stride = FIRST_STRIDE;
        forgetting = FIRST_FORGETTING;
    }

    /** Takes one step towards {@code incumbent}, the value of the best plan known. */
    public void step(Subproblem subproblem, RelaxedProblem problem, double incumbent) {
        if (steps == 0) {
            begin(subproblem);
        } else {
            // With no feasible plan known, the bound must be free to pass the ceiling.
            double reach = (incumbent > ceiling ? 1 : 0.3) * Math.abs(bound) + 1e-3 * Math.min(ceiling, incumbent);
            moveRewards(Math.min(incumbent - bound, reach));
        }
        double value = problem.solve(rewards, rates, likelyOpen);
        double memory = Math.min(1 - forgetting, steps / (steps + 1.0));
        double agreement = 0;
        for (int site = 0; site < heading.length; site++) {
            double unserved = 1 - problem.served[site];
            agreement += scale[site] * heading[site] * unserved;
            heading[site] = memory * heading[site] + (1 - memory) * unserved;
        }
        double longMemory = Math.min(OPENNESS_MEMORY, steps / (steps + 2.0));
        for (int center = 0; center < likelyOpen.length; center++) {
            likelyOpen[center] = longMemory * likelyOpen[center] + (1 - longMemory) * problem.openness[center];
        }
        steps++;
        subproblem.spend(8L * network.sites());
        if (value > bound) {
            stalled = value - bound > PROGRESS * (incumbent - value) || incumbent > ceiling ? 0 : stalled + 1;
            keep(problem, value);
            stride = Math.min(2, stride * (agreement >= 0 && stalled == 0 ? 1.1 : 1));
        } else {
            stalled++;
        }
        if (stalled >= PATIENCE) {
            stride *= 0.6;
            forgetting = Math.max(LAST_FORGETTING, 0.8 * forgetting);
            stalled = 0;
        }
    }

    /** Starts each reward at the site's cheapest link, counting its share of that center's fixed cost. */
    private void begin(Subproblem subproblem) {
        Blocks blocks = network.blocks();
        double sum = 0;
        ceiling = 0;
        for (int site = 0; site < network.sites(); site++) {
            double part = network.size(site) / (network.totalDemand(network.vertices() - 1) + 1e-300);
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int index = blocks.first(site); index < blocks.end(site); index++) {
                int center = blocks.center(blocks.at(index));
                float cost = subproblem.costs()[SitingTiles.slot(blocks.at(index), site)];
                if (cost < SitingTiles.UNREACHED) {
                    double total = cost
                            + subproblem.weighting().fixedCost(center) * part / (network.share(center) + part + 1e-300);
                    least = total < least ? total : least;
                    most = cost > most ? cost : most;
                }
            }
            rewards[site] = (float) least;
            sum += least;
            ceiling += most;
        }
        for (int center = 0; center < network.centers(); center++) {
            ceiling += subproblem.weighting().fixedCost(center);
        }
        for (int site = 0; site < network.sites(); site++) {
            scale[site] = (float) (sum > 0 ? 0.1 + rewards[site] * network.sites() / sum : 1);
        }
        Arrays.fill(heading, 0);
        Arrays.fill(rates, 0);
        Arrays.fill(likelyOpen, 1);
        subproblem.spend(3L * SitingTiles.WIDTH * blocks.count());
    }

    private void moveRewards(double gap) {
        double norm = 1e-3;
        for (int site = 0; site < heading.length; site++) {
            norm += scale[site] * heading[site] * heading[site];
        }
        double length = stride * Math.max(0, gap) / norm;
        for (int site = 0; site < heading.length; site++) {
            double reward = bestRewards[site] + length * scale[site] * heading[site];
            rewards[site] = (float) (reward < 0 ? 0 : reward > 1e15 ? 1e15 : reward);
        }
    }

    private void keep(RelaxedProblem problem, double value) {
        bound = value;
        System.arraycopy(rewards, 0, bestRewards, 0, bestRewards.length);
        System.arraycopy(problem.balance, 0, bestBalance, 0, bestBalance.length);
        bestRewardSum = 0;
        for (float reward : bestRewards) {
            bestRewardSum += reward;
        }
    }

    /** No feasible plan has a lower value. */
    public double bound() {
        return bound;
    }

    /** No plan with this open set has a lower value. Needs a step to have been taken. */
    public double boundOf(OpenSet open) {
        double total = bestRewardSum;
        for (int center = 0; center < bestBalance.length; center++) {
            total += open.has(center) ? bestBalance[center] : 0;
        }
        return total;
    }

    /** Whether the bound exceeds what any plan could cost, which proves that none is feasible. */
    public boolean provesInfeasible() {
        return bound > ceiling * 1.001 + 1e-9;
    }

    public boolean hasSettled() {
        return stride < lastStride || provesInfeasible();
    }

    public int steps() {
        return steps;
    }

    /** How often a center was open in the recent relaxed solutions, from 0 to 1. */
    public double likelyOpen(int center) {
        return likelyOpen[center];
    }
}

package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Raises the bound of a {@link RelaxedProblem} for one aim, by the volume algorithm of Barahona and Anbil: it
 * steps from the best rewards so far along a running mean of subgradients. The same mean of the solutions tells how
 * likely each center is to be open in a good plan. Allocates only when constructed.
 */
public final class Relaxation {
    // The part of the mean subgradient that each step replaces: at first, and at least.
    private static final double FIRST_FORGETTING = 0.1;
    private static final double LAST_FORGETTING = 0.01;

    private static final double OPENNESS_MEMORY = 0.97;
    private static final double FIRST_STRIDE = 0.07;
    private static final double NODE_STRIDE = 0.5;

    // The stride at which a bound has settled: one that is reported, and one that only guides the search.
    private static final double FINE_STRIDE = 3e-4;
    private static final double ROUGH_STRIDE = 5e-3;

    /** The stride shrinks after this many steps, each of which closed less than {@link #PROGRESS} of the gap. */
    private static final int PATIENCE = 10;

    private static final int NODE_PATIENCE = 6;

    private static final double PROGRESS = 0.001;

    private static final double MAX_REWARD = 1e15;

    private final double lastStride;
    private final Network network;
    private final float[] bestRewards;
    private final float[] rewards;
    private final float[] rates;
    private final float[] scale;
    private final double[] heading;
    private final double[] likelyOpen;
    private final double[] bestBalance;
    private final CapPrices capPrices;
    private final Core core;
    private double bestRewardSum;

    /** The value at the best rewards. It is the bound, unless the caps' prices have moved since. */
    private double standing;

    private double bound;
    private double ceiling;
    private double stride;
    private double forgetting;
    private int patience;
    private int stalled;
    private int steps;

    public Relaxation(Network network, boolean reported) {
        lastStride = reported ? FINE_STRIDE : ROUGH_STRIDE;
        this.network = network;
        capPrices = new CapPrices(network);
        core = new Core(network);
        bestRewards = new float[network.sites()];
        rewards = new float[network.tiles().paddedSites()];
        rates = new float[Network.VERTICES * network.centers()];
        scale = new float[network.sites()];
        heading = new double[network.sites()];
        likelyOpen = new double[network.centers()];
        bestBalance = new double[network.centers()];
    }

    /** Starts afresh at the next step. Call it when the aim changes. */
    public void reset() {
        steps = 0;
        stalled = 0;
        bound = Double.NEGATIVE_INFINITY;
        standing = bound;
        ceiling = Double.POSITIVE_INFINITY;
        stride = FIRST_STRIDE;
        patience = PATIENCE;
        forgetting = FIRST_FORGETTING;
    }

    /** Takes one step towards {@code incumbent}, the value of the best plan known. */
    public void step(Subproblem subproblem, RelaxedProblem problem, double incumbent) {
        if (steps == 0) {
            capPrices.begin(subproblem.aim());
        }
        subproblem.reprice(capPrices.prices());
        if (steps == 0) {
            begin(subproblem);
        } else if (core.isDue(steps) && standing > Double.NEGATIVE_INFINITY) {
            verify(subproblem, problem);
        }
        if (steps > 0 && standing > Double.NEGATIVE_INFINITY) {
            moveRewards(Math.min(incumbent - standing, reach(incumbent)));
        }
        if (provesInfeasible()) {
            return;
        }
        double value = problem.solve(rewards, rates, likelyOpen, core);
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
        subproblem.spend(8L * network.sites());
        if (value > standing) {
            boolean blind = incumbent >= Scalarization.INFEASIBLE;
            stalled = value - standing > PROGRESS * (blind ? Math.abs(value) : incumbent - value) ? 0 : stalled + 1;
            keep(subproblem, problem, value);
            stride = Math.min(2, stride * (agreement >= 0 && stalled == 0 ? 1.1 : 1));
        } else {
            stalled++;
        }
        followCaps(subproblem.aim(), problem, incumbent);
        steps++;
        if (stalled >= patience) {
            stride *= 0.6;
            forgetting = Math.max(LAST_FORGETTING, 0.8 * forgetting);
            stalled = 0;
        }
    }

    /** Values the best rewards with every center, which makes that value a bound, and chooses the core anew. */
    private void verify(Subproblem subproblem, RelaxedProblem problem) {
        System.arraycopy(bestRewards, 0, rewards, 0, bestRewards.length);
        core.widen();
        keep(subproblem, problem, problem.solve(rewards, rates, likelyOpen, core));
        core.narrow(problem, likelyOpen, steps);
    }

    /** How far one step may aim. With no feasible plan known, the bound must be free to pass the ceiling. */
    private double reach(double incumbent) {
        boolean blind = incumbent >= Scalarization.INFEASIBLE;
        double size = Math.max(Math.abs(standing), blind ? 0 : network.hasCapacities() ? 0.3 * incumbent : incumbent);
        return (blind ? 1 : 0.3) * size + 1e-3 * Math.min(ceiling, incumbent);
    }

    /** Where the caps' prices move, the rewards rise or fall with them, and the search goes on from there. */
    private void followCaps(Scalarization aim, RelaxedProblem problem, double incumbent) {
        double worth = incumbent < Scalarization.INFEASIBLE ? incumbent : Math.max(bound, 1e-2 * ceiling);
        double change = capPrices.follow(aim, problem.usage, steps, worth + 1e-9);
        if (capPrices.unrest() == 0) {
            return;
        }
        double sum = 1e-30;
        for (float reward : bestRewards) {
            sum += reward;
        }
        for (int site = 0; site < bestRewards.length; site++) {
            double shifted = sum > change
                    ? bestRewards[site] * Math.max(0.5, 1 + change / sum)
                    : bestRewards[site] + change / bestRewards.length;
            rewards[site] = (float) Math.min(MAX_REWARD, shifted);
        }
        standing = Double.NEGATIVE_INFINITY;
        stride = Math.max(stride, FIRST_STRIDE * capPrices.unrest());
        // The search among sets has no other source for the price of a sum that only centers add to.
        for (int index = aim.linkCaps(); index < aim.sumCaps(); index++) {
            aim.capPrices()[aim.cappedSum(index)] = capPrices.prices()[aim.cappedSum(index)];
        }
    }

    /** Starts each reward at the site's cheapest link, counting its share of that center's fixed cost. */
    private void begin(Subproblem subproblem) {
        Arrays.fill(rewards, 0, network.sites(), Float.POSITIVE_INFINITY);
        Arrays.fill(heading, 0);
        Arrays.fill(scale, 0);
        for (int center = 0; center < network.centers(); center++) {
            offer(subproblem, center);
        }
        int free = 0;
        for (int site = 0; site < network.sites(); site++) {
            bound = rewards[site] == Float.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : bound;
            free += rewards[site] == 0 ? 1 : 0;
        }
        // A reward moves in proportion to its size, which the cheapest link foretells only where capacity keeps it
        // near.
        float[] sizes = network.hasCapacities() && 4 * free < network.sites() ? rewards : scale;
        double sum = 0;
        for (int site = 0; site < network.sites(); site++) {
            sum += sizes[site];
        }
        for (int site = 0; site < network.sites(); site++) {
            scale[site] = (float) (sum > 0 ? 0.1 + (double) sizes[site] * network.sites() / sum : 1);
        }
        ceiling = ceiling(subproblem.aim());
        core.widen();
        Arrays.fill(rates, 0);
        Arrays.fill(likelyOpen, 1);
        subproblem.spend(3L * SitingTiles.WIDTH * network.blocks().count());
    }

    /** Lowers the rewards to what a center would ask, and raises each site's scale to its dearest link. */
    private void offer(Subproblem subproblem, int center) {
        SitingTiles tiles = network.tiles();
        float[] costs = subproblem.costs();
        double fixedCost = subproblem.blend().fixedCost(center);
        double total = network.totalDemand(network.vertices() - 1) + 1e-300;
        for (int slot = tiles.firstBlock(center) * SitingTiles.WIDTH;
                slot < tiles.firstBlock(center + 1) * SitingTiles.WIDTH;
                slot++) {
            if (costs[slot] < SitingTiles.UNREACHED) {
                int site = tiles.siteOf(slot);
                float asked = costs[slot];
                if (asked < rewards[site] && fixedCost > 0) {
                    double part = network.size(site) / total;
                    asked += (float) (fixedCost * part / (network.share(center) + part + 1e-300));
                }
                rewards[site] = asked < rewards[site] ? asked : rewards[site];
                scale[site] = costs[slot] > scale[site] ? costs[slot] : scale[site];
            }
        }
    }

    /** A value that no admitted plan exceeds. */
    private double ceiling(Scalarization aim) {
        double value = 0;
        for (int measure = 0; measure < network.measures().count(); measure++) {
            double most = network.costs().dearestLinks(measure)
                    + Math.min(
                            network.costs().allCenters(measure),
                            aim.maxOpen() * network.costs().greatestCenter(measure));
            value += aim.perUnit(measure) > 0 ? aim.perUnit(measure) * Math.min(most, aim.cap(measure)) : 0;
        }
        return value;
    }

    private void moveRewards(double gap) {
        double norm = 1e-3;
        for (int site = 0; site < heading.length; site++) {
            norm += scale[site] * heading[site] * heading[site];
        }
        double length = stride * Math.max(0, gap) / norm;
        for (int site = 0; site < heading.length; site++) {
            double reward = bestRewards[site] + length * scale[site] * heading[site];
            rewards[site] = (float) (reward < 0 ? 0 : reward > MAX_REWARD ? MAX_REWARD : reward);
        }
    }

    private void keep(Subproblem subproblem, RelaxedProblem problem, double value) {
        standing = value;
        System.arraycopy(rewards, 0, bestRewards, 0, bestRewards.length);
        if (value > bound && core.isWhole()) {
            bound = value;
            System.arraycopy(problem.balance, 0, bestBalance, 0, bestBalance.length);
            bestRewardSum = -subproblem.blend().offset();
            for (float reward : bestRewards) {
                bestRewardSum += reward;
            }
        }
    }

    /** Starts from where another has settled, as a node of a {@link Branching}. Follow with {@link #fix}. */
    void resumeFrom(Relaxation root) {
        reset();
        steps = 1;
        stride = NODE_STRIDE;
        patience = NODE_PATIENCE;
        ceiling = root.ceiling;
        core.copy(root.core);
        capPrices.resumeFrom(root.capPrices);
        Arrays.fill(heading, 0);
        System.arraycopy(root.bestRewards, 0, rewards, 0, bestRewards.length);
        System.arraycopy(root.scale, 0, scale, 0, scale.length);
        System.arraycopy(root.rates, 0, rates, 0, rates.length);
        System.arraycopy(root.likelyOpen, 0, likelyOpen, 0, likelyOpen.length);
    }

    void fix(int center, boolean opened) {
        core.fix(center, opened);
        likelyOpen[center] = opened ? 1 : 0;
    }

    boolean isFree(int center) {
        return core.isFree(center);
    }

    /**
     * Takes over what another has found, in place of steps of its own.
     *
     * @param factor every plan's value here is at least this many times its value there
     */
    public void borrow(Relaxation other, double factor) {
        steps = other.steps;
        bound = factor * other.bound;
        bestRewardSum = factor * other.bestRewardSum;
        stride = 0;
        System.arraycopy(other.likelyOpen, 0, likelyOpen, 0, likelyOpen.length);
        for (int center = 0; center < bestBalance.length; center++) {
            bestBalance[center] = factor * other.bestBalance[center];
        }
    }

    /** No feasible plan has a lower value. */
    public double bound() {
        return bound;
    }

    /** No plan with this open set has a lower value. */
    public double boundOf(OpenSet open) {
        if (steps == 0) {
            return bound;
        }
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
        return (stride < lastStride && (stride == 0 || core.isWhole() || core.isFresh(steps))) || provesInfeasible();
    }

    public int steps() {
        return steps;
    }

    /** How often a center was open in the recent relaxed solutions, from 0 to 1. */
    public double likelyOpen(int center) {
        return steps == 0 ? 0.5 : likelyOpen[center];
    }
}

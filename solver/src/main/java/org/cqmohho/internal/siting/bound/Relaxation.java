package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.assign.Pricing;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Raises the bound of a {@link RelaxedProblem} for one scalarization, by the volume algorithm of Barahona and Anbil: it
 * steps from the best rewards so far along a running mean of subgradients. The same mean of the solutions tells how
 * likely each center is to be open in a good plan. Allocates only when constructed.
 */
public final class Relaxation {
    // The part of the mean subgradient that each step replaces: at first, and at least.
    private static final double FIRST_FORGETTING = 0.1;
    private static final double LAST_FORGETTING = 0.01;

    private static final double OPENNESS_MEMORY = 0.97;
    private static final double FIRST_STEP_SIZE = 0.07;
    private static final double NODE_STEP_SIZE = 0.5;

    // The step size at which a bound has settled: one that is reported, and one that only guides the search.
    private static final double FINE_STEP_SIZE = 3e-4;
    private static final double ROUGH_STEP_SIZE = 5e-3;

    /** The step size shrinks after this many steps, each of which closed less than {@link #PROGRESS} of the gap. */
    private static final int PATIENCE = 10;

    private static final int NODE_PATIENCE = 6;

    private static final double PROGRESS = 0.001;

    private static final double MAX_REWARD = 1e15;

    private final double lastStepSize;
    private final FlatModel model;
    final float[] bestRewards;
    final float[] rewards;
    final float[] rates;
    private final float[] scale;
    private final double[] direction;
    final double[] likelyOpen;
    private final double[] bestBalance;
    final CapPrices capPrices;
    final CountPrices[] counts;
    private final Core core;

    /** The size of a reward whose scale is 1, by which the prices of counts are scaled alike. */
    private double unit;

    private double bestRewardSum;

    /** The value at the best rewards. It is the bound, unless the caps' prices have moved since. */
    private double bestValue;

    private double bound;
    private double ceiling;
    private double stepSize;
    private double forgetting;
    private int patience;
    private int stalled;
    private int steps;

    public Relaxation(FlatModel model, boolean reported) {
        lastStepSize = reported ? FINE_STEP_SIZE : ROUGH_STEP_SIZE;
        this.model = model;
        capPrices = new CapPrices(model);
        counts = model.costs()
                .coverageMeasures()
                .mapToObj(measure -> new CountPrices(model, measure))
                .toArray(CountPrices[]::new);
        core = new Core(model);
        bestRewards = new float[model.demands()];
        rewards = new float[model.tiles().paddedDemands()];
        rates = new float[FlatModel.VERTICES * model.supplies()];
        scale = new float[model.demands()];
        direction = new double[model.demands()];
        likelyOpen = new double[model.centers()];
        bestBalance = new double[model.centers()];
    }

    /** Starts afresh at the next step. Call it when the scalarization changes. */
    public void reset() {
        steps = 0;
        stalled = 0;
        bound = Double.NEGATIVE_INFINITY;
        bestValue = bound;
        ceiling = Double.POSITIVE_INFINITY;
        stepSize = FIRST_STEP_SIZE;
        patience = PATIENCE;
        forgetting = FIRST_FORGETTING;
    }

    /** Takes one step towards {@code incumbent}, the value of the best plan known. */
    public void step(Subproblem subproblem, RelaxedProblem problem, double incumbent) {
        if (steps == 0) {
            capPrices.begin(subproblem.scalarization());
        }
        subproblem.reprice(capPrices.prices());
        if (steps == 0) {
            begin(subproblem, problem);
            if (problem.coarseStart != null && !provesInfeasible() && !problem.ignoresLinks()) {
                problem.coarseStart.improve(this, incumbent, lastStepSize == FINE_STEP_SIZE);
            }
        } else if (problem.allowsCore() && core.isDue(steps) && bestValue > Double.NEGATIVE_INFINITY) {
            verify(subproblem, problem);
        }
        if (steps > 0 && bestValue > Double.NEGATIVE_INFINITY) {
            moveRewards(Math.min(incumbent - bestValue, reach(problem, incumbent)));
        }
        if (provesInfeasible()) {
            return;
        }
        double value = problem.solve(rewards, counts, rates, likelyOpen, core);
        double memory = Math.min(1 - forgetting, steps / (steps + 1.0));
        double agreement = 0;
        for (int demand = 0; demand < direction.length; demand++) {
            double unserved = 1 - problem.served[demand];
            agreement += scale[demand] * direction[demand] * unserved;
            direction[demand] = memory * direction[demand] + (1 - memory) * unserved;
        }
        for (CountPrices prices : counts) {
            agreement += prices.blend(memory) / unit;
        }
        double longMemory = Math.min(OPENNESS_MEMORY, steps / (steps + 2.0));
        for (int center = 0; center < likelyOpen.length; center++) {
            likelyOpen[center] = longMemory * likelyOpen[center] + (1 - longMemory) * problem.openness[center];
        }
        subproblem.spend(8L * model.demands());
        if (value > bestValue) {
            boolean blind = incumbent >= Scalarization.INFEASIBLE;
            stalled = value - bestValue > PROGRESS * (blind ? Math.abs(value) : incumbent - value) ? 0 : stalled + 1;
            keep(subproblem, problem, value);
            stepSize = Math.min(2, stepSize * (agreement >= 0 && stalled == 0 ? 1.1 : 1));
        } else {
            stalled++;
        }
        followCaps(subproblem.scalarization(), problem, incumbent);
        steps++;
        if (stalled >= patience) {
            stepSize *= 0.6;
            forgetting = Math.max(LAST_FORGETTING, 0.8 * forgetting);
            stalled = 0;
        }
    }

    /**
     * Tries as rewards what each demand pays in a priced set. Where many links tie, those lie on a ridge that steps cannot
     * climb. The subproblem must have no price on a cap of links.
     */
    public void tryPrices(Subproblem subproblem, RelaxedProblem problem, Pricing pricing) {
        if (bestValue == Double.NEGATIVE_INFINITY || !pricing.servesAll() || !core.isWhole() || stepSize == 0) {
            return;
        }
        subproblem.reprice(capPrices.prices());
        for (int demand = 0; demand < bestRewards.length; demand++) {
            rewards[demand] = problem.ignoresLinks() ? 0 : pricing.cheapest(demand);
        }
        returnToBestCounts();
        double value = problem.solve(rewards, counts, rates, likelyOpen, core);
        if (value > bestValue) {
            keep(subproblem, problem, value);
            stepSize = Math.max(stepSize, FIRST_STEP_SIZE / 4);
        }
    }

    /** Values the best rewards with every center, which makes that value a bound, and chooses the core anew. */
    private void verify(Subproblem subproblem, RelaxedProblem problem) {
        System.arraycopy(bestRewards, 0, rewards, 0, bestRewards.length);
        core.widen();
        keep(subproblem, problem, problem.solve(rewards, counts, rates, likelyOpen, core));
        core.narrow(problem, likelyOpen, steps);
    }

    private void returnToBestCounts() {
        for (CountPrices prices : counts) {
            prices.returnToBest();
        }
    }

    /** How far one step may reach. With no feasible plan known, the bound must be free to pass the ceiling. */
    private double reach(RelaxedProblem problem, double incumbent) {
        boolean blind = incumbent >= Scalarization.INFEASIBLE;
        double size = Math.max(Math.abs(bestValue), blind ? 0 : problem.boldness() * incumbent);
        return (blind ? 1 : 0.3) * size + 1e-3 * Math.min(ceiling, incumbent);
    }

    /** Where the caps' prices move, the rewards rise or fall with them, and the search goes on from there. */
    private void followCaps(Scalarization scalarization, RelaxedProblem problem, double incumbent) {
        double worth = incumbent < Scalarization.INFEASIBLE ? incumbent : Math.max(bound, 1e-2 * ceiling);
        double change = capPrices.follow(scalarization, problem.usage, steps, worth + 1e-9);
        if (capPrices.unrest() == 0) {
            return;
        }
        double sum = 1e-30;
        for (float reward : bestRewards) {
            sum += reward;
        }
        for (int demand = 0; demand < bestRewards.length; demand++) {
            double shifted = sum > change
                    ? bestRewards[demand] * Math.max(0.5, 1 + change / sum)
                    : bestRewards[demand] + change / bestRewards.length;
            rewards[demand] = problem.ignoresLinks() ? 0 : (float) Math.min(MAX_REWARD, shifted);
        }
        returnToBestCounts();
        bestValue = Double.NEGATIVE_INFINITY;
        stepSize = Math.max(stepSize, FIRST_STEP_SIZE * capPrices.unrest());
        // The search among sets has no other source for the price of a sum that only centers add to.
        for (int index = scalarization.linkCaps(); index < scalarization.sumCaps(); index++) {
            scalarization.capPrices()[scalarization.cappedSum(index)] =
                    capPrices.prices()[scalarization.cappedSum(index)];
        }
    }

    /** Starts each reward at the demand's cheapest link, counting its share of that center's fixed cost. */
    private void begin(Subproblem subproblem, RelaxedProblem problem) {
        Arrays.fill(rewards, 0, model.demands(), Float.POSITIVE_INFINITY);
        Arrays.fill(direction, 0);
        Arrays.fill(scale, 0);
        if (problem.ignoresLinks()) {
            Arrays.fill(rewards, 0);
        }
        for (int supply = 0; supply < model.supplies() && !problem.ignoresLinks(); supply++) {
            RewardRange.offer(subproblem, supply, rewards, scale);
        }
        int free = 0;
        for (int demand = 0; demand < model.demands(); demand++) {
            bound = rewards[demand] == Float.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : bound;
            free += rewards[demand] == 0 ? 1 : 0;
        }
        // A reward moves in proportion to its size.
        float[] sizes = problem.rewardsStayNearCheapest() && 4 * free < model.demands() ? rewards : scale;
        double sum = 0;
        for (int demand = 0; demand < model.demands(); demand++) {
            sum += sizes[demand];
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            scale[demand] = (float) (sum > 0 ? 0.1 + (double) sizes[demand] * model.demands() / sum : 1);
        }
        unit = sum / model.demands();
        for (CountPrices prices : counts) {
            double mean = prices.begin(subproblem);
            unit = unit > 0 ? unit : mean;
        }
        unit = unit > 0 ? unit : 1;
        ceiling = RewardRange.ceiling(subproblem);
        core.widen();
        Arrays.fill(rates, 0);
        Arrays.fill(likelyOpen, 1);
        subproblem.spend(
                problem.ignoresLinks()
                        ? 0
                        : 3L * SitingTiles.WIDTH * model.blocks().count());
    }

    private void moveRewards(double gap) {
        double norm = 1e-3;
        for (int demand = 0; demand < direction.length; demand++) {
            norm += scale[demand] * direction[demand] * direction[demand];
        }
        for (CountPrices prices : counts) {
            norm += prices.slope() / unit;
        }
        double length = stepSize * Math.max(0, gap) / norm;
        for (CountPrices prices : counts) {
            prices.move(length / unit);
        }
        for (int demand = 0; demand < direction.length; demand++) {
            double reward = bestRewards[demand] + length * scale[demand] * direction[demand];
            rewards[demand] = (float) (reward < 0 ? 0 : reward > MAX_REWARD ? MAX_REWARD : reward);
        }
    }

    private void keep(Subproblem subproblem, RelaxedProblem problem, double value) {
        bestValue = value;
        System.arraycopy(rewards, 0, bestRewards, 0, bestRewards.length);
        double paid = 0;
        for (CountPrices prices : counts) {
            paid += prices.keep();
        }
        if (value > bound && core.isWhole()) {
            bound = value;
            System.arraycopy(problem.balance, 0, bestBalance, 0, bestBalance.length);
            bestRewardSum = problem.shortageBalance - subproblem.lagrangian().offset() + paid;
            for (float reward : bestRewards) {
                bestRewardSum += reward;
            }
        }
    }

    /** Starts from where another has settled, as a node of a {@link Branching}. Follow with {@link #fix}. */
    void resumeFrom(Relaxation root) {
        reset();
        steps = 1;
        stepSize = NODE_STEP_SIZE;
        patience = NODE_PATIENCE;
        ceiling = root.ceiling;
        unit = root.unit;
        for (int index = 0; index < counts.length; index++) {
            counts[index].resumeFrom(root.counts[index]);
        }
        core.copy(root.core);
        capPrices.resumeFrom(root.capPrices);
        Arrays.fill(direction, 0);
        System.arraycopy(root.bestRewards, 0, rewards, 0, bestRewards.length);
        System.arraycopy(root.scale, 0, scale, 0, scale.length);
        System.arraycopy(root.rates, 0, rates, 0, rates.length);
        System.arraycopy(root.likelyOpen, 0, likelyOpen, 0, likelyOpen.length);
    }

    /** Opening a center closes the others of its group. */
    void fix(int center, boolean opened) {
        if (!core.isFree(center)) {
            return;
        }
        core.fix(center, opened);
        likelyOpen[center] = opened ? 1 : 0;
        for (CountPrices prices : counts) {
            prices.fix(center, opened);
        }
        for (int index = 0; opened && index < model.places().options(center).length; index++) {
            fix(model.places().options(center)[index], false);
        }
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
        stepSize = 0;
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
        return (stepSize < lastStepSize && (stepSize == 0 || core.isWhole() || core.isFresh(steps)))
                || provesInfeasible();
    }

    public int steps() {
        return steps;
    }

    /** A key for a center: how often its place was open, less in proportion for any option but the likeliest. */
    public double keyOf(int center) {
        double place = 0;
        double likeliest = 0;
        for (int option : model.places().options(center)) {
            place += likelyOpen(option);
            likeliest = Math.max(likeliest, likelyOpen(option));
        }
        return likeliest > 0 ? Math.min(1, place) * likelyOpen(center) / likeliest : likelyOpen(center);
    }

    /** How often a center was open in the recent relaxed solutions, from 0 to 1. */
    public double likelyOpen(int center) {
        return steps == 0 ? 0.5 : center == OpenSet.NONE ? 1 : likelyOpen[center];
    }
}

package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkRule;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Looks for an assignment that fits a set's capacities, by weighting local search. A step exchanges up to two demands of an
 * overfull supply for up to two of another. A capacity that stays overfull gains weight, which drives the search out of
 * each local optimum, and makes the costs count for less and less.
 *
 * <p>It may span many turns. Allocates only when constructed.
 */
public final class Repacker {
    private static final int NONE = -1;

    /** The most demands of one supply that a step looks at, and the most other supplies. */
    private static final int MOST_DEMANDS = 9;

    private static final int MOST_PARTNERS = 32;
    private static final double WEIGHT_RISE = 1.15;

    /** All weights fall back by this part after each rise, so that old trouble is forgotten. */
    private static final double WEIGHT_FADE = 0.002;

    /** What is left of the weights when it goes on from an assignment that fits. */
    private static final double LOOSENED = 0.05;

    /** Up to {@link #MOST_DEMANDS} demands that could leave one supply for another, and each choice of none, one or two. */
    private final class Offer {
        private static final int MOST_CHOICES = 1 + MOST_DEMANDS * (MOST_DEMANDS + 1) / 2;

        final int[] demands = new int[MOST_DEMANDS];
        final int[] firsts = new int[MOST_CHOICES];
        final int[] seconds = new int[MOST_CHOICES];
        final double[] quantities = new double[VERTICES * MOST_CHOICES];
        final double[] costs = new double[MOST_CHOICES];
        final double[] ownCosts = new double[MOST_DEMANDS];
        int choices;

        void list(Subproblem subproblem, int from, int to) {
            int count = 0;
            int seen = 0;
            for (int demand = firstOf[from]; demand != NONE; demand = next[demand]) {
                if (mayServe(subproblem, to, demand)) {
                    int place =
                            seen < MOST_DEMANDS ? count++ : subproblem.random().nextInt(seen + 1);
                    seen++;
                    if (place < MOST_DEMANDS) {
                        demands[place] = demand;
                        ownCosts[place] = costWeight
                                * (cost(subproblem, model.blocks().find(to, demand), demand)
                                        - cost(subproblem, plan.block(demand), demand));
                    }
                }
                subproblem.spend(15);
            }
            choices = 0;
            add(NONE, NONE, 0);
            for (int first = 0; first < count; first++) {
                for (int second = first; second < count; second++) {
                    add(
                            demands[first],
                            second == first ? NONE : demands[second],
                            ownCosts[first] + (second == first ? 0 : ownCosts[second]));
                }
            }
        }

        private void add(int first, int second, double cost) {
            costs[choices] = cost;
            firsts[choices] = first;
            seconds[choices] = second;
            for (int vertex = 0; vertex < VERTICES; vertex++) {
                quantities[VERTICES * choices + vertex] = (first == NONE ? 0 : model.quantity(first, vertex))
                        + (second == NONE ? 0 : model.quantity(second, vertex));
            }
            choices++;
        }
    }

    private final FlatModel model;
    private final LinkRule rule;
    private final Solution plan;
    private final double[] excess;
    private final double[] weights;

    // Each supply's demands, as a linked list.
    private final int[] firstOf;
    private final int[] next;

    private final Offer leaving = new Offer();
    private final Offer coming = new Offer();

    // The best exchange of the present step: the other supply, two demands that go there, and two that come back.
    private final int[] moved = new int[4];
    private int partner;
    private double leastChange;

    /** Makes a mean link's cost weigh as much as an overflow of a tenth of a mean demand does at first. */
    private double costWeight;

    public Repacker(FlatModel model) {
        this.model = model;
        rule = model.newLinkRule();
        plan = new Solution(model);
        excess = new double[VERTICES * model.supplies()];
        weights = new double[excess.length];
        firstOf = new int[model.supplies()];
        next = new int[model.demands()];
    }

    /** Starts from the whole deliveries of a plan that reaches every demand. */
    public void begin(Subproblem subproblem, Solution start) {
        plan.copy(start);
        plan.clearSideShares();
        rule.find(plan.open());
        Arrays.fill(weights, 1);
        Arrays.fill(firstOf, NONE);
        for (int at = 0; at < excess.length; at++) {
            excess[at] = -model.capacity(at / VERTICES, at % VERTICES);
        }
        double cost = 1e-30;
        for (int demand = 0; demand < next.length; demand++) {
            enter(demand, model.blocks().supply(plan.block(demand)));
            cost += cost(subproblem, plan.block(demand), demand);
        }
        costWeight = 0.2 * model.totalQuantity(model.vertices() - 1) / cost;
    }

    /** Lets the costs pull the assignment out of shape, so that the next one that fits may be cheaper. */
    public void loosen(Subproblem subproblem) {
        for (int at = 0; at < weights.length; at++) {
            weights[at] = Math.max(1, LOOSENED * weights[at]);
        }
        for (int supply = 0; supply < firstOf.length; supply++) {
            step(subproblem, supply);
        }
    }

    private static double cost(Subproblem subproblem, int block, int demand) {
        return subproblem.costs()[SitingTiles.slot(block, demand)];
    }

    /** The present assignment, which has not been scored. */
    public Solution plan() {
        return plan;
    }

    /** Goes on until the task has done this much work, and returns whether everything fits. */
    public boolean advance(Subproblem subproblem, long work) {
        for (int supply = overfull(subproblem); supply != NONE; supply = overfull(subproblem)) {
            if (subproblem.work() >= work || subproblem.isHalted()) {
                return false;
            }
            step(subproblem, supply);
        }
        return true;
    }

    private int overfull(Subproblem subproblem) {
        int chosen = NONE;
        int seen = 0;
        for (int supply = 0; supply < firstOf.length; supply++) {
            int at = VERTICES * supply;
            if ((excess[at] > 0 || excess[at + 1] > 0 || excess[at + 2] > 0)
                    && subproblem.random().nextInt(++seen) == 0) {
                chosen = supply;
            }
        }
        subproblem.spend(20 + 3L * firstOf.length);
        return chosen;
    }

    private void step(Subproblem subproblem, int supply) {
        partner = NONE;
        leastChange = -1e-12;
        int offset = subproblem.random().nextInt(firstOf.length);
        for (int index = 0, tried = 0; index < firstOf.length && tried < MOST_PARTNERS && partner == NONE; index++) {
            int other = (offset + index) % firstOf.length;
            if (other != supply && plan.open().hasSupply(other)) {
                leaving.list(subproblem, supply, other);
                if (leaving.choices > 1) {
                    coming.list(subproblem, other, supply);
                    valueExchanges(supply, other);
                    subproblem.spend(4L * leaving.choices * coming.choices);
                    tried++;
                }
            }
        }
        if (partner == NONE) {
            raiseWeights(supply);
            return;
        }
        for (int index = 0; index < moved.length; index++) {
            if (moved[index] != NONE) {
                leave(moved[index], index < 2 ? supply : partner);
                enter(moved[index], index < 2 ? partner : supply);
            }
        }
    }

    private void valueExchanges(int supply, int other) {
        double before = penalty(supply, 0, 0, 0) + penalty(other, 0, 0, 0);
        for (int out = 1; out < leaving.choices; out++) {
            for (int in = 0; in < coming.choices; in++) {
                double low = leaving.quantities[VERTICES * out] - coming.quantities[VERTICES * in];
                double likely = leaving.quantities[VERTICES * out + 1] - coming.quantities[VERTICES * in + 1];
                double high = leaving.quantities[VERTICES * out + 2] - coming.quantities[VERTICES * in + 2];
                double change = penalty(supply, -low, -likely, -high)
                        + penalty(other, low, likely, high)
                        - before
                        + leaving.costs[out]
                        + coming.costs[in];
                if (change < leastChange) {
                    leastChange = change;
                    partner = other;
                    moved[0] = leaving.firsts[out];
                    moved[1] = leaving.seconds[out];
                    moved[2] = coming.firsts[in];
                    moved[3] = coming.seconds[in];
                }
            }
        }
    }

    /** Twice a supply's weighted overflow with this much more loaded. Branch-free: |x| + x is twice the positive part of x. */
    private double penalty(int supply, double low, double likely, double high) {
        int at = VERTICES * supply;
        double overLow = excess[at] + low;
        double overLikely = excess[at + 1] + likely;
        double overHigh = excess[at + 2] + high;
        return weights[at] * (Math.abs(overLow) + overLow)
                + weights[at + 1] * (Math.abs(overLikely) + overLikely)
                + weights[at + 2] * (Math.abs(overHigh) + overHigh);
    }

    private void raiseWeights(int supply) {
        for (int at = 0; at < weights.length; at++) {
            boolean rises = at / VERTICES == supply && excess[at] > 0;
            weights[at] =
                    rises ? Math.min(1e9, WEIGHT_RISE * weights[at]) : weights[at] - WEIGHT_FADE * (weights[at] - 1);
        }
    }

    private boolean mayServe(Subproblem subproblem, int supply, int demand) {
        int block = model.blocks().find(supply, demand);
        int slot = SitingTiles.slot(block, demand);
        return block >= 0 && subproblem.costs()[slot] < SitingTiles.UNREACHED && rule.permits(supply, demand, slot);
    }

    private void enter(int demand, int supply) {
        next[demand] = firstOf[supply];
        firstOf[supply] = demand;
        plan.assign(demand, model.blocks().find(supply, demand));
        load(demand, supply, 1);
    }

    private void leave(int demand, int supply) {
        if (firstOf[supply] == demand) {
            firstOf[supply] = next[demand];
        } else {
            int before = firstOf[supply];
            while (next[before] != demand) {
                before = next[before];
            }
            next[before] = next[demand];
        }
        load(demand, supply, -1);
    }

    private void load(int demand, int supply, int sign) {
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            excess[VERTICES * supply + vertex] += sign * model.quantity(demand, vertex);
        }
    }
}

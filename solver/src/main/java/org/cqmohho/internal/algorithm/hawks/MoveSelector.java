package org.cqmohho.internal.algorithm.hawks;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Branchless;

/** Shares the evaluations among tactics in proportion to what each has lately gained per evaluation. */
final class MoveSelector {
    /** Shared evenly, so that a tactic that has failed so far can still prove itself. */
    private static final double EVEN_SHARE = 0.2;

    private static final double MEMORY = 0.9;
    private static final double LEAST_GAIN = 1e-12;
    private static final double LEAST_USE = 1e-3;

    private final MoveSet.Tactic[] tactics;
    private final boolean adaptive;
    private final double[] gains;
    private final double[] uses;
    private final double[] cumulative;

    MoveSelector(MoveSet.Tactic[] tactics, boolean adaptive) {
        this.tactics = tactics;
        this.adaptive = adaptive;
        gains = new double[tactics.length];
        uses = new double[tactics.length];
        cumulative = new double[tactics.length];
    }

    void reset() {
        Arrays.fill(gains, 0);
        Arrays.fill(uses, 0);
    }

    void record(int tactic, double gain) {
        gains[tactic] += gain;
        uses[tactic]++;
    }

    /** Sets the probabilities from what has been recorded, and lets that fade. */
    void update() {
        double rates = 0;
        for (int tactic = 0; tactic < tactics.length; tactic++) {
            gains[tactic] = gains[tactic] * MEMORY + LEAST_GAIN;
            uses[tactic] = uses[tactic] * MEMORY + LEAST_USE;
            rates += gains[tactic] / uses[tactic];
        }
        double even = adaptive ? EVEN_SHARE : 1;
        double total = 0;
        for (int tactic = 0; tactic < tactics.length; tactic++) {
            double share = even / tactics.length + (1 - even) * gains[tactic] / uses[tactic] / rates;
            total += share / tactics[tactic].trials();
            cumulative[tactic] = total;
        }
    }

    int draw(RandomStream random) {
        int last = cumulative.length - 1;
        double ticket = random.nextDouble() * cumulative[last];
        int tactic = last;
        for (int passed = 0; passed < last; passed++) {
            tactic += (int) Branchless.isBelow(ticket, cumulative[passed]);
        }
        return tactic;
    }
}

package org.cqmohho.internal.algorithm.hawks;

import static org.cqmohho.internal.simd.Branchless.isBelow;

import java.util.Arrays;

/** Shares the evaluations among tactics in proportion to what each has lately gained per evaluation. */
final class MoveSelector {
    /** Shared evenly, so that a tactic that has failed so far can still prove itself. */
    private static final double EVEN_SHARE = 0.2;

    private static final double LEAST_GAIN = 1e-12;
    private static final double LEAST_USE = 1e-3;

    private final MoveSet.Tactic[] tactics;
    private final boolean adaptive;
    private final double memory;
    private final double[] gains;
    private final double[] uses;
    private final double[] cumulative;

    /** {@code memory} is the share of the record that outlasts a batch. */
    MoveSelector(MoveSet.Tactic[] tactics, boolean adaptive, double memory) {
        this.memory = memory;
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
    void update(boolean pulling) {
        double rates = 0;
        int usable = 0;
        for (int tactic = 0; tactic < tactics.length; tactic++) {
            gains[tactic] = gains[tactic] * memory + LEAST_GAIN;
            uses[tactic] = uses[tactic] * memory + LEAST_USE;
            if (pulling || !tactics[tactic].forPull()) {
                rates += gains[tactic] / uses[tactic];
                usable++;
            }
        }
        double even = adaptive ? EVEN_SHARE : 1;
        double total = 0;
        for (int tactic = 0; tactic < tactics.length; tactic++) {
            if (pulling || !tactics[tactic].forPull()) {
                total += (even / usable + (1 - even) * gains[tactic] / uses[tactic] / rates) / tactics[tactic].trials();
            }
            cumulative[tactic] = total;
        }
    }

    /** As {@link #tacticFor}, for a ticket that is no lower than one whose tactic was {@code earlier}. */
    int tacticAfter(int earlier, double ticket) {
        int last = cumulative.length - 1;
        double mark = ticket * cumulative[last];
        int tactic = earlier;
        while (tactic < last && cumulative[tactic] < mark) {
            tactic++;
        }
        return tactic;
    }

    /** The tactic of a ticket from 0 to 1. */
    int tacticFor(double ticket) {
        int last = cumulative.length - 1;
        double mark = ticket * cumulative[last];
        int tactic = 0;
        for (int passed = 0; passed < last; passed++) {
            tactic -= (int) isBelow(cumulative[passed], mark);
        }
        return tactic;
    }
}

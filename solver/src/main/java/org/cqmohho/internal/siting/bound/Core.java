package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.Network;

/**
 * The centers that could open in a relaxed solution. Where there are many and no capacities, most steps look at these
 * alone, as in the core method of Caprara, Fischetti and Toth (1999). Only a step that looks at all gives a bound.
 * Allocates only when constructed.
 */
final class Core {
    private static final int MANY_CENTERS = 200;
    private static final int PERIOD = 10;

    // It holds the centers with the best balance, this many for each open one or this part of all, and those lately open.
    private static final int PER_OPEN = 3;
    private static final double LEAST_PART = 0.1;
    private static final double LATELY = 0.002;

    /** Until then the first steps' guess, that every center is open, has not faded from how likely they are. */
    private static final int FIRST_STEPS = 30;

    private final Network network;
    private final boolean used;
    private final boolean[] members;
    private boolean whole;
    private int chosenAt;

    Core(Network network) {
        this.network = network;
        used = !network.hasCapacities() && network.freeCenters() > MANY_CENTERS;
        members = new boolean[network.centers()];
    }

    void widen() {
        Arrays.fill(members, true);
        whole = true;
    }

    /** Chooses from a solution in which all took part. */
    void narrow(RelaxedProblem problem, double[] likelyOpen, int steps) {
        double open = 0;
        for (double openness : problem.openness) {
            open += openness;
        }
        double limit = problem.balanceOfRank((int) Math.max(PER_OPEN * open, LEAST_PART * members.length));
        for (int center = 0; center < members.length; center++) {
            members[center] = problem.balance[center] <= limit
                    || network.isRequired(center)
                    || likelyOpen[center] > (steps < FIRST_STEPS ? 0.1 : LATELY);
        }
        whole = false;
        chosenAt = steps;
    }

    boolean isDue(int steps) {
        return used && steps % PERIOD == 0;
    }

    /** Whether it was chosen in the last step, so that the bound is up to date. */
    boolean isFresh(int steps) {
        return chosenAt == steps - 1;
    }

    boolean isWhole() {
        return whole;
    }

    boolean has(int center) {
        return members[center];
    }
}

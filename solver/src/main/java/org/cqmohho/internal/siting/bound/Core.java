package org.cqmohho.internal.siting.bound;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;

/**
 * The centers that could open in a relaxed solution, and those that a branch has fixed. Where there are many and the problem allows it, most steps look at these
 * alone, as in the core method of Caprara, Fischetti and Toth (1999). Only a step that looks at all gives a bound.
 * Allocates only when constructed.
 */
final class Core {
    private static final int MANY_CENTERS = 200;
    private static final int PERIOD = 10;

    // It holds the centers with the best balance, this many for each open one or this part of all, and those lately
    // open.
    private static final int PER_OPEN = 3;
    private static final double LEAST_PART = 0.1;
    private static final double LATELY = 0.002;

    /** Until then the first steps' guess, that every center is open, has not faded from how likely they are. */
    private static final int FIRST_STEPS = 30;

    private final boolean used;
    private final boolean[] members;
    private final boolean[] free;
    private final boolean[] open;
    private boolean whole;
    private int chosenAt;

    Core(FlatModel model) {
        used = model.freeCenters() > MANY_CENTERS;
        members = new boolean[model.centers()];
        free = new boolean[members.length];
        open = new boolean[members.length];
        for (int center = 0; center < open.length; center++) {
            open[center] = model.isRequired(center);
        }
        for (int index = 0; index < model.freeCenters(); index++) {
            free[model.freeCenter(index)] = true;
        }
    }

    void copy(Core other) {
        System.arraycopy(other.members, 0, members, 0, members.length);
        System.arraycopy(other.free, 0, free, 0, free.length);
        System.arraycopy(other.open, 0, open, 0, open.length);
        whole = other.whole;
    }

    void fix(int center, boolean opened) {
        free[center] = false;
        open[center] = opened;
    }

    boolean isFree(int center) {
        return free[center];
    }

    boolean mustOpen(int center) {
        return open[center];
    }

    void widen() {
        Arrays.fill(members, true);
        whole = true;
    }

    /** Chooses from a solution in which all took part. */
    void narrow(RelaxedProblem problem, double[] likelyOpen, int steps) {
        double opened = 0;
        for (double openness : problem.openness) {
            opened += openness;
        }
        double limit = problem.balanceOfRank((int) Math.max(PER_OPEN * opened, LEAST_PART * members.length));
        for (int center = 0; center < members.length; center++) {
            members[center] =
                    problem.balance[center] <= limit || likelyOpen[center] > (steps < FIRST_STEPS ? 0.1 : LATELY);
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
        return open[center] || (free[center] && members[center]);
    }
}

package org.cqmohho.internal.algorithm.mixed;

import java.util.stream.IntStream;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.space.Mutation;
import org.cqmohho.internal.space.Space;

/**
 * Holds one whole variable at another value than a parent's, while the others move. Another material may be the better
 * one only once the dimensions have been fitted to it, and no elite would keep the steps on the way.
 *
 * <p>Allocates only when constructed.
 */
final class Detour {
    private static final int NONE = -1;
    private static final double SHARE_OF_RANGE = 0.02;

    private final Space space;
    private final Points points;
    private final RecentPoints recent;
    private final RandomStream random;
    private final Mutation mutation;
    private final int[] whole;
    private int variable = NONE;
    private double held;

    Detour(Space space, Points points, RecentPoints recent, RandomStream random) {
        this.space = space;
        this.points = points;
        this.recent = recent;
        this.random = random;
        mutation = new Mutation(space, random);
        whole = IntStream.range(0, space.variables())
                .filter(index -> space.isWhole(index) && space.levels(index) > 1)
                .filter(index -> space.kind(index) != Space.Kind.PERMUTED)
                .toArray();
    }

    boolean isPossible() {
        return whole.length > 0 && space.variables() > 1;
    }

    /** Picks the variable and its value, and writes the start: mostly the best recent point that has that value. */
    void begin(int start, int parent) {
        variable = whole[random.nextInt(whole.length)];
        points.copyVariables(parent, start);
        mutation.step(points, start, variable, SHARE_OF_RANGE * space.box().width(variable));
        held = points.variable(start, variable);
        int best = random.nextInt(4) == 0 ? NONE : bestRecent();
        if (best != NONE) {
            points.copyVariables(best, start);
        }
    }

    /** Puts the held value back into a row, if a detour is under way. */
    void hold(int row) {
        if (variable != NONE) {
            points.setVariable(row, variable, held);
        }
    }

    void end() {
        variable = NONE;
    }

    private int bestRecent() {
        int best = NONE;
        for (int age = 0; age < recent.size(); age++) {
            int row = recent.row(age);
            if (points.variable(row, variable) == held
                    && !points.isHopeless(row)
                    && (best == NONE || points.dominates(row, best))) {
                best = row;
            }
        }
        return best;
    }
}

package org.cqmohho.internal.algorithm.hawks;

import java.util.stream.IntStream;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.space.Mutation;
import org.cqmohho.internal.space.Permutation;
import org.cqmohho.internal.space.Space;

/**
 * What integers, switches and choices need beside the moves of reals, which serve them too once a trial is rounded: the
 * smallest steps there are, and a guard against arithmetic on values that are only names.
 */
final class WholeMoves {
    private static final int PARTNER_DRAWS = 8;

    /** A step is about this share of the distance to a mate, and at least 1. */
    private static final double SHARE_OF_DISTANCE = 0.3;

    /** Where mates agree, this still gives the step a random direction. */
    private static final double ONLY_A_SIGN = 1e-30;

    private final Space space;
    private final Points points;
    private final Mutation mutation;
    private final Draws laplace;

    /** The whole variables that can change, but for the places of permutations. */
    private final int[] movable;

    /** Where the runs of unordered variables start and end, in turns. */
    private final int[] unorderedRuns;

    WholeMoves(Search search, Space space) {
        this.space = space;
        points = search.points();
        mutation = new Mutation(space, search.random());
        laplace = search.noise().rareLaplace();
        movable = IntStream.range(0, space.variables())
                .filter(variable -> space.isWhole(variable) && space.levels(variable) > 1)
                .filter(variable -> space.kind(variable) != Space.Kind.PERMUTED)
                .toArray();
        unorderedRuns = IntStream.rangeClosed(0, space.variables())
                .filter(variable -> isUnordered(variable - 1) != isUnordered(variable))
                .toArray();
    }

    boolean canStep() {
        return movable.length > 0;
    }

    boolean canExchange() {
        return IntStream.range(1, movable.length)
                .anyMatch(later -> IntStream.range(Math.max(0, later - PARTNER_DRAWS), later)
                        .anyMatch(earlier -> space.areAlike(movable[earlier], movable[later])));
    }

    /** The same move, but for the choices and permutations, which stay as they are in the center. */
    Move onOrderedOnly(Move move) {
        if (unorderedRuns.length == 0) {
            return move;
        }
        return (trial, pool) -> {
            move.make(trial, pool);
            for (int run = 0; run < unorderedRuns.length; run += 2) {
                copy(pool.center(), trial, unorderedRuns[run], unorderedRuns[run + 1] - unorderedRuns[run]);
            }
        };
    }

    /** Mends a trial whose variables come from two rows, by taking each permutation whole from one of them. */
    void mixPermutations(int trial, int one, int other, RandomStream random) {
        for (Permutation permutation : space.permutations()) {
            copy(random.nextBoolean() ? one : other, trial, permutation.first(), permutation.size());
        }
    }

    /** Moves a whole variable by about this step, but to another value in any case. */
    void shift(int trial, int variable, double step) {
        mutation.shift(points, trial, variable, step);
    }

    /** Changes one whole variable of the center. */
    void step(int trial, MatingPool pool) {
        points.copyVariables(pool.center(), trial);
        int variable = movable[pool.random().nextInt(movable.length)];
        shift(trial, variable, stepOf(variable, pool));
    }

    /**
     * Lets two like variables swap their values, or lets an integer give a part of its value to another. Either keeps a
     * count or a total as it was, and so can move along a constraint that no single step can.
     */
    void exchange(int trial, MatingPool pool) {
        RandomStream random = pool.random();
        points.copyVariables(pool.center(), trial);
        int variable = movable[random.nextInt(movable.length)];
        double own = points.variable(trial, variable);
        boolean transfer = space.levels(variable) > 2 && space.isNumber(variable) && random.nextBoolean();
        for (int draw = 0; draw < PARTNER_DRAWS; draw++) {
            int partner = movable[random.nextInt(movable.length)];
            double theirs = points.variable(trial, partner);
            if ((transfer ? partner != variable : theirs != own) && space.areAlike(variable, partner)) {
                if (transfer) {
                    shift(trial, variable, stepOf(variable, pool));
                } else {
                    points.setVariable(trial, variable, theirs);
                }
                points.shiftVariable(trial, partner, own - points.variable(trial, variable));
                return;
            }
        }
        shift(trial, variable, stepOf(variable, pool));
    }

    private double stepOf(int variable, MatingPool pool) {
        if (!space.isNumber(variable)) {
            return 0;
        }
        long bits = pool.random().nextLong();
        double distance = points.variable(pool.center(), variable) - points.variable(pool.mate(bits, 0), variable);
        return (SHARE_OF_DISTANCE * Math.abs(distance) + ONLY_A_SIGN) * laplace.next();
    }

    private void copy(int from, int to, int first, int count) {
        double[] x = points.variables();
        System.arraycopy(x, points.start(from) + first, x, points.start(to) + first, count);
    }

    private boolean isUnordered(int variable) {
        return variable >= 0 && variable < space.variables() && space.isUnordered(variable);
    }
}

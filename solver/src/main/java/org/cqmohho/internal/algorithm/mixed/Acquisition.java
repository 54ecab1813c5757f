package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.space.Mutation;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;

/**
 * Finds the point that the {@link Surrogate} thinks most promising: it screens bred and random candidates, and climbs
 * from the best with a (1+1) evolution strategy. Allocates only when constructed.
 */
final class Acquisition {
    private static final double FIRST_STEP = 0.3;
    private static final double GROWTH = 1.5;
    private static final double SHRINKAGE = 0.93;
    private static final double SMALLEST_STEP = 1e-4;

    private final Space space;
    private final Breeder breeder;
    private final Points points;
    private final Elite elite;
    private final Surrogate surrogate;
    private final Region region;
    private final SeenPoints seen;
    private final RandomStream random;
    private final Mutation mutation;
    private final int candidate;
    private final int chosen;

    /** The last step that was a gain. */
    private final double[] stride;

    private double best;

    Acquisition(
            Space space, Breeder breeder, Surrogate surrogate, Region region, SeenPoints seen, RandomStream random) {
        this.space = space;
        this.breeder = breeder;
        this.surrogate = surrogate;
        this.region = region;
        this.seen = seen;
        this.random = random;
        points = breeder.samples().points();
        elite = breeder.elite();
        mutation = new Mutation(space, random);
        candidate = breeder.spare(0);
        chosen = breeder.spare(1);
        stride = new double[space.variables()];
    }

    /** The row of the most promising point since {@link #begin}. */
    int chosen() {
        return chosen;
    }

    /** Forgets the last choice. Should no candidate be allowed and new, the choice is this row. */
    void begin(int fallback) {
        best = Double.NEGATIVE_INFINITY;
        points.copyVariables(fallback, chosen);
    }

    void offer(int row) {
        points.copyVariables(row, candidate);
        judge();
    }

    /** The first half of the candidates start from parents or a detour, and the second from the most promising. */
    void breed(int candidates) {
        int bestParent = elite.row(0);
        for (int made = 0; made < candidates; made++) {
            if (2 * made < candidates) {
                int parent = breeder.breed(candidate);
                bestParent = judge() ? parent : bestParent;
            } else {
                breeder.vary(candidate, chosen, bestParent);
                judge();
            }
        }
    }

    /** Tries points that take some of their variables from anywhere, and the others from a good point. */
    void scatter(int candidates) {
        for (int made = 0; made < candidates; made++) {
            points.copyVariables(elite.parent(), candidate);
            double share = random.nextDouble() * 1.5;
            for (int variable = 0; variable < space.variables(); variable++) {
                if (random.nextDouble() < share) {
                    mutation.shift(
                            points,
                            candidate,
                            variable,
                            space.box().at(variable, random.nextDouble()) - points.variable(candidate, variable));
                }
            }
            breeder.hold(candidate);
            judge();
        }
    }

    /** Steps follow the differences between good points, along the axes or not, and a step that gains is repeated. */
    void climb(int steps) {
        double size = FIRST_STEP;
        boolean gained = false;
        for (int step = 0; step < steps; step++) {
            points.copyVariables(chosen, candidate);
            if (gained) {
                for (int variable = 0; variable < stride.length; variable++) {
                    shiftNumber(variable, 2 * stride[variable]);
                }
            } else {
                wander(size);
            }
            breeder.hold(candidate);
            for (int variable = 0; variable < stride.length; variable++) {
                stride[variable] = points.variable(candidate, variable) - points.variable(chosen, variable);
            }
            boolean repeated = gained;
            gained = judge();
            size *= repeated ? 1 : gained ? GROWTH : SHRINKAGE;
            size = size < SMALLEST_STEP ? FIRST_STEP : Math.min(2, size);
        }
    }

    private void wander(double size) {
        int one = elite.mate();
        int other = elite.mate();
        int only = random.nextInt(space.variables());
        int kind = random.nextInt(3);
        if (kind == 0 || one == other) {
            mutation.step(points, candidate, only, 0.5 * size * space.box().width(only));
            return;
        }
        double factor = random.nextSigned();
        for (int variable = 0; variable < space.variables(); variable++) {
            double gap = points.variable(one, variable) - points.variable(other, variable);
            shiftNumber(variable, size * gap * (kind == 1 ? factor : random.nextSigned()));
        }
    }

    private void shiftNumber(int variable, double step) {
        if (space.isNumber(variable)) {
            points.shiftVariable(candidate, variable, step);
        }
    }

    /** Makes the candidate the choice, if it is allowed, new and more promising. */
    private boolean judge() {
        space.snap(points, candidate);
        surrogate.settle(candidate);
        if (!region.admit(points, candidate) || seen.contains(points, candidate)) {
            return false;
        }
        double promise = surrogate.promise(candidate, best);
        if (!(promise > best)) {
            return false;
        }
        best = promise;
        points.copyVariables(candidate, chosen);
        return true;
    }
}

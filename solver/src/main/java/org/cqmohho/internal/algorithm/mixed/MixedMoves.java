package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.space.Mutation;
import org.cqmohho.internal.space.Space;

/**
 * The hawks' moves, in a form that suits each kind of variable: numbers follow differences between points, integers
 * move by whole steps, and choices are only ever copied, exchanged or drawn anew. Allocates nothing.
 */
final class MixedMoves {
    // The shares of the moves, as thresholds. The rest are observations.
    private static final double SIEGES = 0.4;
    private static final double CROSSOVERS = SIEGES + 0.2;
    private static final double JOINT_OBSERVATIONS = CROSSOVERS + 0.1;

    private static final double CHANCE_OF_ANOTHER_VARIABLE = 0.35;
    private static final double CHANCE_OF_EXCHANGE = 0.3;

    /** A pursuit follows the way that the elite has come: from any member to a leader. */
    private static final double CHANCE_OF_PURSUIT = 0.4;

    private static final double LEAST_WEIGHT = 0.3;
    private static final double GREATEST_WEIGHT = 0.9;
    private static final int PARTNER_DRAWS = 8;

    /** The widths of wide wells, as shares of a variable's range. */
    private static final double[] SHARES_OF_RANGE = {0.3, 0.1, 0.03, 0.003};

    private static final double[] SHARES_OF_DISTANCE = {1, 0.3, 0.1};

    private final Space space;
    private final Points points;
    private final Elite elite;
    private final RandomStream random;
    private final Mutation mutation;

    MixedMoves(Space space, Points points, Elite elite, RandomStream random) {
        this.space = space;
        this.points = points;
        this.elite = elite;
        this.random = random;
        mutation = new Mutation(space, random);
    }

    /** Writes into {@code child} a move from {@code start}, shaped by the mates of the member {@code parent}. */
    void make(int child, int start, int parent) {
        points.copyVariables(start, child);
        double ticket = random.nextDouble();
        if (ticket < SIEGES) {
            besiege(child, parent);
        } else if (ticket < CROSSOVERS) {
            cross(child, mate(parent));
            if (random.nextBoolean()) {
                observe(child, parent);
            }
        } else if (ticket < JOINT_OBSERVATIONS) {
            observeJointly(child, parent);
        } else {
            observe(child, parent);
        }
        space.snap(points, child);
    }

    /** Changes one variable, and now and then a few more. */
    void observe(int child, int parent) {
        do {
            int variable = random.nextInt(space.variables());
            if (!(space.isWhole(variable) && random.nextDouble() < CHANCE_OF_EXCHANGE && exchange(child, variable))) {
                mutation.step(points, child, variable, wellWidth(variable, parent));
            }
        } while (random.nextDouble() < CHANCE_OF_ANOTHER_VARIABLE);
    }

    /** Half the wells narrow as the search converges. The others stay wide, so that a local optimum can be left. */
    private double wellWidth(int variable, int parent) {
        double distance = Math.abs(points.variable(parent, variable) - points.variable(mate(parent), variable));
        return distance > 0 && random.nextBoolean()
                ? distance * pick(SHARES_OF_DISTANCE)
                : space.box().width(variable) * pick(SHARES_OF_RANGE);
    }

    /** Swaps the values of two like variables, which keeps a count or a load nearly as it was. */
    private boolean exchange(int child, int variable) {
        double own = points.variable(child, variable);
        for (int draw = 0; draw < PARTNER_DRAWS; draw++) {
            int partner = random.nextInt(space.variables());
            if (space.areAlike(variable, partner) && points.variable(child, partner) != own) {
                points.setVariable(child, variable, points.variable(child, partner));
                points.setVariable(child, partner, own);
                return true;
            }
        }
        return false;
    }

    /** Moves along the difference of two mates: all variables, which follows a slanted valley, or some. */
    private void besiege(int child, int parent) {
        int head = mate(parent);
        int tail = mate(parent);
        if (random.nextDouble() < CHANCE_OF_PURSUIT) {
            head = elite.parent();
            tail = elite.anyMember();
        }
        double weight = LEAST_WEIGHT + (GREATEST_WEIGHT - LEAST_WEIGHT) * random.nextDouble();
        double share = random.nextBoolean() ? 1 : random.nextDouble();
        for (int variable = 0; variable < space.variables(); variable++) {
            double difference = points.variable(head, variable) - points.variable(tail, variable);
            if (difference == 0 || random.nextDouble() >= share) {
                continue;
            }
            if (space.isNumber(variable)) {
                points.shiftVariable(child, variable, weight * difference);
            } else if (random.nextDouble() < weight) {
                take(child, variable, points.variable(head, variable));
            }
        }
    }

    /** Takes half the variables from a mate, or for numbers in half the cases goes part of the way to it. */
    private void cross(int child, int mate) {
        double way = random.nextBoolean() ? random.nextDouble() : Double.NaN;
        for (int variable = 0; variable < space.variables(); variable++) {
            double theirs = points.variable(mate, variable);
            if (!Double.isNaN(way) && space.isNumber(variable)) {
                points.shiftVariable(child, variable, way * (theirs - points.variable(child, variable)));
            } else if (random.nextBoolean()) {
                take(child, variable, theirs);
            }
        }
    }

    /** Gives a variable a mate's value. In a permutation, the item that it had goes to where that value was. */
    private void take(int child, int variable, double value) {
        if (space.kind(variable) == Space.Kind.PERMUTED) {
            int holder = space.permutationOf(variable).first();
            while (points.variable(child, holder) != value) {
                holder++;
            }
            points.setVariable(child, holder, points.variable(child, variable));
        }
        points.setVariable(child, variable, value);
    }

    /** Moves every number a little, which frees a search whose mates have come to lie in one plane. */
    private void observeJointly(int child, int parent) {
        int mate = mate(parent);
        double share = pick(SHARES_OF_DISTANCE);
        for (int variable = 0; variable < space.variables(); variable++) {
            if (space.isNumber(variable)) {
                double distance = points.variable(parent, variable) - points.variable(mate, variable);
                points.shiftVariable(child, variable, share * distance * mutation.laplace());
            }
        }
    }

    private int mate(int parent) {
        return random.nextInt(4) == 0 ? elite.mate() : elite.neighbour(parent);
    }

    private double pick(double[] values) {
        return values[random.nextInt(values.length)];
    }
}

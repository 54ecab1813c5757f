package org.cqmohho.internal.space;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;

/** Changes one variable of a row in the way that suits its kind. Allocates nothing. Not thread-safe. */
public final class Mutation {
    private final Space space;
    private final RandomStream random;

    public Mutation(Space space, RandomStream random) {
        this.space = space;
        this.random = random;
    }

    /**
     * Moves a number by a Laplace step of this width, in coordinates, and a whole one by at least 1. A choice takes any
     * other option, and an item of a permutation another place. Only a variable with one value, or a real one that is pushed against its bound, stays as it is.
     */
    public void step(Points points, int row, int variable, double width) {
        shift(points, row, variable, space.isNumber(variable) ? width * laplace() : 0);
    }

    /** As {@link #step}, with the step given. A choice or a permutation takes no notice of it. */
    public void shift(Points points, int row, int variable, double step) {
        if (!space.isWhole(variable)) {
            points.shiftVariable(row, variable, step);
            return;
        }
        if (space.kind(variable) == Space.Kind.PERMUTED) {
            reorder(points, row, variable);
            return;
        }
        double before = space.value(points, row, variable);
        if (space.kind(variable) == Space.Kind.NOMINAL) {
            int options = (int) space.levels(variable);
            space.setValue(points, row, variable, ((int) before + 1 + random.nextInt(options - 1)) % options);
            return;
        }
        double after = space.value(variable, points.variable(row, variable) + step);
        if (after == before) {
            double direction = step < 0 ? -1 : 1;
            after = space.holds(variable, before + direction) ? before + direction : before - direction;
        }
        space.setValue(points, row, variable, after);
    }

    /** A draw from the Laplace distribution of scale 1, which is that of a quantum observation in a delta well. */
    public double laplace() {
        double size = -StrictMath.log(1 - random.nextDouble());
        return random.nextBoolean() ? size : -size;
    }

    /** Swaps an item with another, moves it there, or reverses the stretch between them. */
    private void reorder(Points points, int row, int variable) {
        Permutation permutation = space.permutationOf(variable);
        int place = variable - permutation.first();
        int other = (place + 1 + random.nextInt(permutation.size() - 1)) % permutation.size();
        int from = Math.min(place, other);
        int to = Math.max(place, other) + 1;
        switch (random.nextInt(3)) {
            case 0 -> permutation.swap(points, row, place, other);
            case 1 -> permutation.rotate(points, row, from, place == from ? from + 1 : to - 1, to);
            default -> permutation.reverse(points, row, from, to);
        }
    }
}

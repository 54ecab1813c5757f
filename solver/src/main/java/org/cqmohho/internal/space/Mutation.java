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
     * other option. Only a variable with one value, or a real one that is pushed against its bound, stays as it is.
     */
    public void step(Points points, int row, int variable, double width) {
        if (!space.isWhole(variable)) {
            points.shiftVariable(row, variable, width * laplace());
            return;
        }
        double before = space.value(points, row, variable);
        if (space.kind(variable) == Space.Kind.NOMINAL) {
            int options = (int) space.levels(variable);
            space.setValue(points, row, variable, (before + 1 + random.nextInt(options - 1)) % options);
            return;
        }
        double step = width * laplace();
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
}

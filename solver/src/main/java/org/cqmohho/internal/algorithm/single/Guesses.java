package org.cqmohho.internal.algorithm.single;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.space.Space;

/**
 * Trials from before there is anything to learn. While every point has failed, they are random. After a warm start,
 * one goes as far again as the best point moved in the solve before.
 */
final class Guesses implements Rounds {
    private final Search search;
    private final Space space;
    private final Incumbent best;
    private final Memory memory;
    private final DoubleSupplier uniform;

    Guesses(Search search, Space space, Incumbent best, Memory memory, DoubleSupplier uniform) {
        this.search = search;
        this.space = space;
        this.best = best;
        this.memory = memory;
        this.uniform = uniform;
    }

    @Override
    public int plan() {
        return best.exists() ? 1 : search.population();
    }

    @Override
    public void write(int first, int count) {
        for (int row = 0; row < count; row++) {
            if (best.exists()) {
                extrapolate(row);
            } else {
                search.scatter(row, uniform);
            }
        }
    }

    @Override
    public void read(int first, int count) {}

    @Override
    public void learn() {}

    private void extrapolate(int row) {
        for (int variable = 0; variable < space.variables(); variable++) {
            double drift = space.isWhole(variable) ? 0 : memory.drift(variable);
            search.points().setVariable(row, variable, best.variable(variable) + drift);
        }
    }
}

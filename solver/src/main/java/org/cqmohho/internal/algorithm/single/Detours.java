package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.space.Space;

/**
 * Changes one integer or choice of the best point, for a descent that fits the reals to it. Where they depend on each
 * other closely, no sample that changes the one without the others can gain.
 */
final class Detours {
    /** Of a choice with more other options, so many are tried at random. */
    private static final int MOST_OPTIONS = 6;

    private final Space space;
    private final Points points;
    private final RandomStream random;
    private final WholeVariables whole;

    // The next move: which whole variable, and which of its moves. An integer has two, and a choice one for each
    // option.
    private int number;
    private int move;

    /** How many values an integer moves by. It doubles while that gains. */
    private double stride;

    /** The variables whose moves have all been tried since the last gain. */
    private int fruitless;

    Detours(Space space, Points points, WholeVariables whole, RandomStream random) {
        this.space = space;
        this.points = points;
        this.random = random;
        this.whole = whole;
    }

    /** Begins anew, for another best point. */
    void reset() {
        number = random.nextInt(Math.max(1, whole.count()));
        move = 0;
        stride = 1;
        fruitless = 0;
    }

    boolean areLeft() {
        return whole.areBesideReals() && fruitless < whole.count();
    }

    boolean isChoice() {
        return space.kind(whole.variable(number)) == Space.Kind.NOMINAL;
    }

    /** Makes the next move in a row. Returns false, and counts it as fruitless, where a bound is in its way. */
    boolean apply(int row) {
        int variable = whole.variable(number);
        double value = space.value(points, row, variable);
        if (isChoice()) {
            int others = (int) space.levels(variable) - 1;
            int skipped = others > MOST_OPTIONS ? random.nextInt(others) : move;
            space.setValue(points, row, variable, (value + 1 + skipped) % (others + 1));
        } else {
            space.setValue(points, row, variable, move == 0 ? value - stride : value + stride);
        }
        boolean moved = space.value(points, row, variable) != value;
        if (!moved) {
            report(false);
        }
        return moved;
    }

    /** Tells whether the last move led to a new best point. */
    void report(boolean gained) {
        long moves = isChoice() ? Math.min(MOST_OPTIONS, space.levels(whole.variable(number)) - 1) : 2;
        if (gained && isChoice()) {
            fruitless = 0;
            move = 0;
        } else if (gained) {
            fruitless = 0;
            stride *= 2;
        } else if (stride > 1) {
            stride = 1;
        } else if (++move >= moves) {
            fruitless++;
            move = 0;
            number = (number + 1) % whole.count();
        }
    }
}

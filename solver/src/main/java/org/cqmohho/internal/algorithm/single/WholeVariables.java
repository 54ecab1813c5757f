package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.space.Space;

/**
 * The integers and choices of a descent. Integers follow the well, and choices come from {@link Urns}. Once they have
 * settled they are held, since a sample that changes one is then only noise in the fine work on the reals.
 */
final class WholeVariables {
    // They have settled after so many samples without a change for the better: a number, and more for each of them.
    private static final int PATIENCE = 100;
    private static final int PATIENCE_PER_VARIABLE = 40;

    private final Points points;
    private final Urns urns;
    private final int[] variables;
    private final boolean anyReal;

    /** Their coordinates at the descent's best point, or at its start. */
    private final double[] best;

    private long unchanged;
    private boolean held;

    WholeVariables(Space space, Points points, RandomStream random, int mostSamples) {
        this.points = points;
        urns = new Urns(space, random, mostSamples);
        int[] found = new int[space.variables()];
        int count = 0;
        boolean real = false;
        for (int variable = 0; variable < found.length; variable++) {
            real |= space.levels(variable) == Space.BOUNDLESS;
            if (space.isWhole(variable)) {
                found[count++] = variable;
            }
        }
        variables = Arrays.copyOf(found, count);
        anyReal = real;
        best = new double[count];
    }

    int count() {
        return variables.length;
    }

    /** The index among all variables of one of these. */
    int variable(int number) {
        return variables[number];
    }

    boolean haveIntegers() {
        return urns.choices() < variables.length;
    }

    boolean areBesideReals() {
        return anyReal && variables.length > 0;
    }

    /** Begins with the values of a row. A share of the choices drawn will be any others. */
    void begin(int row, double shareOfAny) {
        urns.begin(points, row, shareOfAny);
        follow(row);
        unchanged = 0;
        held = false;
    }

    /** Holds the choices at those of a row, and leaves the integers free. */
    void holdChoices(int row) {
        urns.begin(points, row, 0);
    }

    void hold() {
        held = true;
    }

    /** Completes a sample in a row. With {@code still}, it gets the best values even though they are not held. */
    void place(int sample, int row, boolean still) {
        if (held || still) {
            for (int number = 0; number < variables.length; number++) {
                points.setVariable(row, variables[number], best[number]);
            }
        } else {
            urns.place(sample, points, row);
        }
    }

    /** Learns from a generation. The well has {@code narrowed} if it holds every integer at its least deviation. */
    void learn(int[] ranks, int samples, Incumbent ofDescent, boolean narrowed) {
        if (!held) {
            urns.learn(ranks, samples);
            unchanged = follow(ofDescent.row()) || !narrowed ? 0 : unchanged + samples;
            held = anyReal && unchanged > PATIENCE + (long) PATIENCE_PER_VARIABLE * variables.length;
        }
    }

    /** Takes the values of a row, and returns whether they are others. */
    private boolean follow(int row) {
        boolean changed = false;
        for (int number = 0; number < variables.length; number++) {
            changed |= best[number] != points.variable(row, variables[number]);
            best[number] = points.variable(row, variables[number]);
        }
        return changed;
    }
}

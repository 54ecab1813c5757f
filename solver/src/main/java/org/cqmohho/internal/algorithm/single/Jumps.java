package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Polynomials;
import org.cqmohho.internal.space.Space;

/** Long moves of one variable, which look for a better valley along it. */
final class Jumps {
    private static final double GOLDEN_RATIO = 0.6180339887498949;
    private static final int REMEMBERED = 8;

    // The shares of the kinds of jump, as thresholds. The rest go anywhere in the range.
    private static final double REPEATS = 0.3;
    private static final double HOPS = REPEATS + 0.3;

    /** A hop is from a third of the range down to e^-6 of that, and as likely at one scale as another. */
    private static final double SCALES_OF_A_HOP = 6;

    private final Space space;
    private final Box box;
    private final RandomStream random;

    /** For each variable, a sequence from 0 to 1 that leaves no gap for long. */
    private final double[] sweeps;

    /** Jumps that lately gained, as shares of their range: valleys often lie evenly, and alike in many variables. */
    private final double[] lengths = new double[REMEMBERED];

    private long successes;

    Jumps(Space space, RandomStream random) {
        this.space = space;
        this.random = random;
        box = space.box();
        sweeps = new double[space.variables()];
    }

    void reset() {
        successes = 0;
        for (int variable = 0; variable < sweeps.length; variable++) {
            sweeps[variable] = random.nextDouble();
        }
    }

    void remember(int variable, double length) {
        lengths[(int) (successes++ % REMEMBERED)] = length / box.width(variable);
    }

    /** A coordinate to try in place of {@code from}. */
    double target(int variable, double from) {
        double ticket = random.nextDouble();
        if (ticket < HOPS && space.kind(variable) != Space.Kind.NOMINAL) {
            double share = ticket < REPEATS && successes > 0
                    ? lengths[random.nextInt((int) Math.min(successes, REMEMBERED))]
                    : Polynomials.exp(-SCALES_OF_A_HOP * random.nextDouble()) / 3;
            return from + (random.nextBoolean() ? share : -share) * box.width(variable);
        }
        double next = sweeps[variable] + GOLDEN_RATIO;
        sweeps[variable] = next < 1 ? next : next - 1;
        return box.at(variable, sweeps[variable]);
    }
}

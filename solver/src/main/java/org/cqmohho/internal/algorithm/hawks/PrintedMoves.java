package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Twins;

/** Eq. 28-33 of Zhu et al. (2025), one to a method. Arguments are rows, and the random numbers that the paper names. */
record PrintedMoves(Twins<MoveKernels> kernels) {
    /** The scale of the Levy flight in the original HHO (Heidari et al., 2019). */
    private static final double LEVY_SCALE = 0.01;

    /** Eq. 29, where {@code schedule} is t/T. */
    static double escapeEnergy(double initialEnergy, double schedule) {
        return 2 * initialEnergy * (1 - schedule);
    }

    /** The move of a hawk whose q or r is at least 0.5. */
    void perchOrSiege(int to, int hawk, int prey, int randomHawk, double energy, RandomStream random) {
        if (Math.abs(energy) >= 1) {
            perchByHawk(to, hawk, randomHawk, random.nextDouble(), random.nextDouble());
        } else if (Math.abs(energy) >= 0.5) {
            softSiege(to, hawk, prey, energy, 2 * random.nextDouble());
        } else {
            hardSiege(to, hawk, prey, energy);
        }
    }

    /** The first move of a hawk whose q or r is below 0.5. */
    void perchOrAmbush(int to, int hawk, int prey, int mean, double energy, RandomStream random) {
        if (Math.abs(energy) >= 1) {
            perchInRange(to, prey, mean, random.nextDouble(), random.nextDouble());
        } else {
            ambush(to, Math.abs(energy) >= 0.5 ? hawk : mean, prey, energy, 2 * random.nextDouble());
        }
    }

    /** Eq. 28 for q >= 0.5. */
    void perchByHawk(int to, int hawk, int randomHawk, double r1, double r2) {
        kernels.get().siege(to, randomHawk, hawk, 0, r1, 1, 2 * r2);
    }

    /** Eq. 28 for q below 0.5. */
    void perchInRange(int to, int prey, int mean, double r3, double r4) {
        kernels.get().perch(to, prey, mean, r3, r4);
    }

    /** Eq. 30. */
    void softSiege(int to, int hawk, int prey, double energy, double jump) {
        kernels.get().siege(to, prey, hawk, 1, energy, jump, 1);
    }

    /** Eq. 31. */
    void hardSiege(int to, int hawk, int prey, double energy) {
        kernels.get().siege(to, prey, hawk, 0, energy, 1, 1);
    }

    /** The Y of eq. 32, where {@code from} is the hawk, and of eq. 33, where it is the mean. */
    void ambush(int to, int from, int prey, double energy, double jump) {
        kernels.get().siege(to, prey, from, 0, energy, jump, 1);
    }

    /** The Z of eq. 32 and 33. */
    void dive(int to, int ambush, Draws uniform, Draws levy) {
        kernels.get().dive(to, ambush, LEVY_SCALE, uniform, levy);
    }
}

package org.cqmohho.internal.siting.sets;

import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Simulated annealing by {@link Interchange}, in runs that each last longer than the one before, so that it suits any
 * budget. A run may span many turns. Allocates only when constructed.
 */
public final class SetAnnealer {
    private static final double FIRST_SWEEPS = 8;
    private static final double GROWTH = 1.25;

    // A run starts between these temperatures, as parts of what an open center is worth, and cools by this factor.
    private static final double COOLEST = 0.004;
    private static final double HOTTEST = 0.06;
    private static final double COOLING = 10;

    private final OpenSet current;
    private double sweeps;
    private int sweepsLeft;
    private double temperature;
    private double factor;

    public SetAnnealer(FlatModel model) {
        current = new OpenSet(model);
    }

    public void reset() {
        sweeps = FIRST_SWEEPS;
        sweepsLeft = 0;
    }

    /** Goes on for about this much work, or starts a run from {@code start}. The interchange then has the best set met. */
    public void advance(Subproblem subproblem, Interchange interchange, OpenSet start, Relaxation guide, long work) {
        interchange.begin(sweepsLeft > 0 ? current : start);
        interchange.focusOn(guide);
        if (sweepsLeft == 0) {
            double heat = COOLEST * power(HOTTEST / COOLEST, subproblem.random().nextDouble());
            temperature = heat * interchange.meanLoss();
            sweepsLeft = (int) sweeps;
            factor = power(COOLING, -1.0 / sweepsLeft);
            sweeps = Math.min(1e8, sweeps * GROWTH);
        }
        for (long end = subproblem.work() + work;
                sweepsLeft > 0 && subproblem.work() < end && !subproblem.isHalted();
                sweepsLeft--) {
            interchange.sweep(temperature);
            temperature *= factor;
        }
        if (sweepsLeft == 0) {
            interchange.doubtAll();
            interchange.descend(work);
        }
        current.copy(interchange.current());
    }

    /** StrictMath.pow allocates in JDK 17. */
    private static double power(double base, double exponent) {
        return StrictMath.exp(exponent * StrictMath.log(base));
    }
}

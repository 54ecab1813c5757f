package org.cqmohho.internal.algorithm.single;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Polynomials;
import org.cqmohho.internal.space.Space;

/**
 * Decides how each descent begins, much as BIPOP-CMA-ES does (Hansen, 2009). Wide ones, with ever larger generations,
 * see through ripples to the trend beneath. Narrow ones, between them, find valleys that no trend leads to.
 */
final class Restarts {
    // Step sizes, as shares of each range. A narrow descent's lies between the first's and e^-4 of that.
    private static final double FIRST_SIZE = 0.2;
    private static final double WIDE_SIZE = 0.25;
    private static final double SCALES_OF_NARROW = 4;
    private static final double DETOUR_SIZE = 0.01;

    private static final int GROWTH = 3;

    // For each evaluation of a wide descent, narrow ones get so many, and detours so many.
    private static final double NARROW_SHARE = 0.3;
    private static final double DETOUR_SHARE = 3;

    /** One descent in so many ranks feasible points first, for constraints that no multiplier can follow. */
    private static final int FEASIBLE_FIRST_EVERY = 3;

    private enum Kind {
        WIDE,
        NARROW,
        DETOUR
    }

    private final Search search;
    private final Points points;
    private final RandomStream random;
    private final DoubleSupplier uniform;
    private final Descent descent;
    private final Memory memory;
    private final Detours detours;
    private final Incumbent best;
    private final int center;
    private final int usualSamples;
    private final int mostSamples;
    private Kind kind = Kind.WIDE;
    private int count;
    private int wideSamples;
    private double narrowCredit;
    private double detourCredit;

    /** Descents begin in the row {@code center}, which nothing else may use. */
    Restarts(Search search, Space space, Descent descent, Memory memory, Incumbent best, int center) {
        this.search = search;
        this.descent = descent;
        this.memory = memory;
        this.best = best;
        this.center = center;
        points = search.points();
        random = search.random();
        uniform = random::nextDouble;
        detours = new Detours(space, points, descent.wholeVariables(), random);
        usualSamples = Generations.first(space.variables(), search.population());
        mostSamples = descent.mostSamples();
    }

    /** Begins the first descent of a cold start: a wide one around the best point. */
    void beginCold() {
        beginFirst(FIRST_SIZE);
    }

    /** Begins the first descent of a warm start, in the shape that it carries and with steps of about this size. */
    void beginWarm(double size) {
        beginFirst(size);
        memory.loadDescent();
        descent.calibrate();
    }

    /** Begins another descent. The last has {@code gained} if its best point is better than any earlier one's. */
    void beginNext(boolean gained) {
        settle(gained);
        if (detourCredit > 0 && beginDetour()) {
            return;
        }
        boolean feasibleFirst = ++count % FEASIBLE_FIRST_EVERY == 0;
        kind = narrowCredit > 0 ? Kind.NARROW : Kind.WIDE;
        if (kind == Kind.NARROW && random.nextBoolean()) {
            points.copy(best.row(), center);
        } else {
            search.scatter(center, uniform);
            points.setHopeless(center, center + 1);
        }
        if (kind == Kind.WIDE) {
            wideSamples = Math.min(mostSamples, GROWTH * wideSamples);
            descent.begin(center, WIDE_SIZE, wideSamples, feasibleFirst);
        } else {
            double size = FIRST_SIZE * Polynomials.exp(-SCALES_OF_NARROW * random.nextDouble());
            descent.begin(center, size, usualSamples, feasibleFirst);
        }
    }

    private void beginFirst(double size) {
        kind = Kind.WIDE;
        count = 1;
        wideSamples = usualSamples;
        narrowCredit = 0;
        detourCredit = 0;
        detours.reset();
        points.copy(best.row(), center);
        descent.begin(center, size, usualSamples, false);
    }

    /** Charges the last descent's evaluations. A detour that gains is free. */
    private void settle(boolean gained) {
        long spent = descent.evaluations();
        if (kind == Kind.DETOUR) {
            detours.report(gained);
            detourCredit -= gained ? 0 : spent;
            return;
        }
        if (gained) {
            detours.reset();
        }
        narrowCredit += kind == Kind.WIDE ? NARROW_SHARE * spent : -spent;
        detourCredit += kind == Kind.WIDE ? DETOUR_SHARE * spent : 0;
    }

    private boolean beginDetour() {
        points.copy(best.row(), center);
        while (detours.areLeft()) {
            if (detours.apply(center)) {
                kind = Kind.DETOUR;
                fitRest();
                return true;
            }
        }
        return false;
    }

    /** Another choice may want quite other integers, and only a fresh well moves those far. */
    private void fitRest() {
        if (detours.isChoice() && descent.wholeVariables().haveIntegers()) {
            descent.begin(center, FIRST_SIZE, usualSamples, false);
            descent.wholeVariables().holdChoices(center);
        } else {
            descent.begin(center, DETOUR_SIZE, usualSamples, false);
            memory.loadDescent();
            descent.wholeVariables().hold();
            descent.calibrate();
        }
    }
}

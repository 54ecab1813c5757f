package org.cqmohho.internal.algorithm.gradient;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.Mutation;
import org.cqmohho.internal.space.Space;

/**
 * The slope and curvature of each <i>output</i>, objectives first and then constraints, along each variable at one
 * point, the <i>base</i>. They come from two <i>probes</i> a variable, which are the base with that variable moved, or
 * from one for a switch. Choices and permutations have no slope.
 *
 * <p>Allocates only when constructed. Not thread-safe.
 */
final class Slopes {
    private static final double NARROWEST = 1e-7;
    private static final double WIDEST = 0.25;
    private static final int MATES = 3;

    /** The variables that have a slope. The arrays below count these, not all. */
    final int[] variables;

    // By output, at the base; and by output and variable.
    final double[] values;
    final double[][] slopes;
    final double[][] curvatures;

    final int base;
    private final Search search;
    private final Points points;
    private final Trials trials;
    private final Space space;
    private final Mutation mutation;
    private final int objectives;

    /** The variable of each probe, with a variable's second right after its first. */
    private final int[] probed;

    private final double[] widths;

    /** How far a variable's first probe moved it; 0 if that told nothing. */
    private final double[] firstOffsets;

    private int made;
    private int taken;
    private double usualWidth;

    Slopes(Search search, Trials trials, int base) {
        this.search = search;
        this.trials = trials;
        this.base = base;
        points = search.points();
        space = trials.signature().space();
        mutation = new Mutation(space, search.random());
        objectives = trials.signature().objectives();
        variables = variablesOf(space);
        values = new double[objectives + trials.signature().constraints()];
        slopes = new double[values.length][variables.length];
        curvatures = new double[values.length][variables.length];
        probed = IntStream.range(0, 2 * variables.length)
                .filter(probe -> probe % 2 == 0 || space.levels(variables[probe / 2]) > 2)
                .map(probe -> probe / 2)
                .toArray();
        widths = new double[variables.length];
        firstOffsets = new double[variables.length];
    }

    static int[] variablesOf(Space space) {
        return IntStream.range(0, space.variables())
                .filter(variable -> !space.isUnordered(variable) && space.levels(variable) > 1)
                .toArray();
    }

    int probes() {
        return probed.length;
    }

    /** The mean width of the probes, as a share of the variables' ranges. */
    double usualWidth() {
        return usualWidth;
    }

    void forget() {
        for (int output = 0; output < values.length; output++) {
            Arrays.fill(slopes[output], 0);
            Arrays.fill(curvatures[output], 0);
        }
    }

    /** Makes an evaluated trial the base. */
    void moveTo(int trial) {
        points.copy(trial, base);
        for (int output = 0; output < values.length; output++) {
            values[output] = output(trial, output);
        }
    }

    /** Starts probing, at this share of the distance from the base to a few members of the population. */
    void begin(double shareOfSpread) {
        Arrays.fill(widths, 0);
        for (int draw = 0; draw < MATES; draw++) {
            int mate = search.member(search.random().nextInt(search.population()));
            for (int at = 0; at < variables.length; at++) {
                widths[at] += Math.abs(points.variable(mate, variables[at]) - points.variable(base, variables[at]));
            }
        }
        usualWidth = 0;
        for (int at = 0; at < variables.length; at++) {
            double range = space.box().width(variables[at]);
            double share = Math.max(NARROWEST, Math.min(WIDEST, shareOfSpread * widths[at] / (MATES * range)));
            share = Math.max(share, 1.0 / (double) space.levels(variables[at]));
            widths[at] = share * range;
            usualWidth += share / variables.length;
        }
        made = 0;
        taken = 0;
    }

    boolean isMeasured() {
        return made == probed.length;
    }

    /** Writes the next probes into the trial rows, and returns their number. */
    int probe() {
        int count = Math.min(search.population(), probed.length - made);
        for (int trial = 0; trial < count; trial++, made++) {
            int at = probed[made];
            points.copyVariables(base, trial);
            mutation.shift(points, trial, variables[at], offset(at, isSecond(made)));
        }
        return count;
    }

    /**
     * Takes in the evaluated probes, and returns whether any could be used. Where none tells anything of a variable, its
     * earlier slope stays.
     */
    boolean take(int count) {
        boolean any = false;
        for (int trial = 0; trial < count; trial++, taken++) {
            int at = probed[taken];
            double first = isSecond(taken) ? firstOffsets[at] : 0;
            double offset = points.variable(trial, variables[at]) - points.variable(base, variables[at]);
            boolean telling = offset != 0 && offset != first && isProbe(trial, variables[at]);
            firstOffsets[at] = telling ? offset : 0;
            any |= telling;
            for (int output = 0; telling && output < values.length; output++) {
                fit(output, at, first, offset, (output(trial, output) - values[output]) / offset);
            }
        }
        return any;
    }

    /** Lays a line through the base and a first probe, and a parabola through those and a second. */
    private void fit(int output, int at, double first, double offset, double secant) {
        double curvature = first == 0 ? 0 : 2 * (secant - slopes[output][at]) / (offset - first);
        double slope = secant - curvature * offset / 2;
        boolean finite = Double.isFinite(slope) && Double.isFinite(curvature);
        slopes[output][at] = finite ? slope : 0;
        curvatures[output][at] = finite ? curvature : 0;
    }

    /** One probe goes to each side, or both to the same where a bound is near. */
    private double offset(int at, boolean second) {
        double place = points.variable(base, variables[at]);
        double width = widths[at];
        if (place - width < space.box().lower(variables[at])) {
            return second ? 2 * width : width;
        }
        if (place + width > space.box().upper(variables[at])) {
            return second ? -2 * width : -width;
        }
        return second ? width : -width;
    }

    private boolean isSecond(int probe) {
        return probe > 0 && probed[probe - 1] == probed[probe];
    }

    /** A trial may have failed, been repaired, or been moved on because it had been seen. */
    private boolean isProbe(int trial, int variable) {
        return !points.isHopeless(trial) && agree(trial, 0, variable) && agree(trial, variable + 1, space.variables());
    }

    private boolean agree(int trial, int from, int to) {
        double[] x = points.variables();
        int own = points.start(trial);
        int other = points.start(base);
        return Arrays.equals(x, own + from, own + to, x, other + from, other + to);
    }

    private double output(int trial, int output) {
        return output < objectives ? points.objective(trial, output) : trials.constraint(trial, output - objectives);
    }
}

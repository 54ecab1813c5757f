package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Fold;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.Polynomials;
import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.simd.WellKernels;
import org.cqmohho.internal.space.Space;

/**
 * The normal distribution that the evolution strategy samples: a mean, a step size and {@link Axes}, all learnt from the
 * ranks of its samples. Those come in mirrored pairs, which halves the work, and keeps the slope of the function out
 * of what the axes learn of its curvature.
 *
 * <p>The step size is a share of each variable's range, until the axes have learnt better.
 */
final class Well {
    /** The mirrors stand so many deviations outside the bounds, so that most samples can lie on a bound that binds. */
    private static final double CLEARANCE = 1.2;

    // A new full matrix learns its scales this share as fast as a diagonal one would, until it has learnt some angles.
    private static final double FIRST_HASTE = 0.3;
    private static final double FADING_OF_HASTE = 0.5;

    /** A variable that does not matter would widen without end. */
    private static final double WIDEST_OF_RANGE = 0.5;

    private static final int GENERATIONS_PER_INSPECTION = 4;

    // A step is lost in rounding below the first share of its variable's value. The second ends a descent toward 0.
    private static final double FINEST_OF_VALUE = 1e-16;
    private static final double FINEST_OF_RANGE = 1e-32;

    private final Space space;
    private final Box box;
    private final int variables;
    private final NormalDraws normal;
    private final Fold fold;
    private final Twins<WellKernels> kernels;
    private final Rates rates;
    private final Axes axes;

    /** The range of each variable that the well moves, and 0 for a choice. */
    private final double[] ranges;

    /** The least deviation of each integer, at which it still changes now and then; 0 for others. */
    private final double[] floors;

    private final double[] mean;
    private final double[] sizePath;

    // A row for each pair, and then one for the path that the axes learn from.
    private final double[] draws;
    private final double[] steps;

    // For each pair: how far the mean follows it, and how far the axes do.
    private final double[] pulls;
    private final double[] stretches;

    /** The squared length of each draw. */
    private final double[] squares;

    private final double[] meanDraw;
    private final double[] meanStep;
    private int pairs;
    private double size;
    private double haste;
    private int generations;
    private boolean collapsed;
    private boolean integersNarrow;

    Well(Space space, Kernels choice, RandomStream random, int mostSamples) {
        this.space = space;
        box = space.box();
        normal = new NormalDraws(box, random);
        variables = box.variables();
        ranges = new double[box.stride()];
        floors = new double[variables];
        measureVariables();
        fold = new Fold(box);
        kernels = choice.well(fold);
        rates = new Rates(variables, mostSamples);
        axes = new Axes(box, kernels);
        mean = new double[box.stride()];
        sizePath = new double[box.stride()];
        int rows = mostSamples / 2 + WellKernels.ROWS_AT_ONCE;
        draws = new double[rows * box.stride()];
        steps = new double[rows * box.stride()];
        pulls = new double[rows];
        stretches = new double[rows];
        squares = new double[rows];
        meanDraw = new double[box.stride()];
        meanStep = new double[box.stride()];
    }

    /** Begins anew around a row, as a round well that takes an even number of samples at a time. */
    void begin(Points points, int row, double size, int samples) {
        points.readVariables(row, mean, 0);
        this.size = size;
        pairs = samples / 2;
        rates.setSamples(samples);
        axes.reset(ranges);
        Arrays.fill(sizePath, 0);
        Arrays.fill(draws, pairs * box.stride(), (pairs + 1) * box.stride(), 0);
        haste = FIRST_HASTE * Math.max(0, rates.diagonal.fromSamples / rates.full.fromSamples - 1);
        squares[pairs] = 0;
        generations = 0;
        inspect();
    }

    /**
     * Takes the shape that {@link Axes#save} wrote. It is scaled so that the step size is again a share of the range,
     * in the real variable where that is greatest.
     */
    void loadShape(double[] saved, int at) {
        axes.load(saved, at);
        double widest = widestAxis();
        if (widest > Double.MIN_NORMAL && widest < Double.POSITIVE_INFINITY) {
            for (int variable = 0; variable < variables; variable++) {
                axes.scale(variable, 1 / widest);
            }
            haste = 0;
        } else {
            axes.reset(ranges);
        }
        inspect();
    }

    /** The greatest deviation of a real, as a share of its range. */
    double widestDeviation() {
        return size * widestAxis();
    }

    /** Gives each integer its least deviation. */
    void narrowIntegers() {
        double[] variances = axes.variances();
        for (int variable = 0; variable < variables; variable++) {
            if (floors[variable] > 0 && variances[variable] > 0) {
                axes.scale(variable, floors[variable] / (size * Math.sqrt(variances[variable])));
            }
        }
    }

    Axes axes() {
        return axes;
    }

    int samples() {
        return 2 * pairs;
    }

    /** Whether the steps have become too small to change any variable, or the arithmetic has broken down. */
    boolean hasCollapsed() {
        return collapsed;
    }

    /** Whether no integer's deviation is much above its least. */
    boolean areIntegersNarrow() {
        return integersNarrow;
    }

    void resize(double factor) {
        size *= factor;
        inspect();
    }

    /** Draws a generation. With {@code centered}, its first two samples are the mean itself. */
    void sample(boolean centered) {
        normal.fill(draws, pairs, squares);
        if (centered) {
            Arrays.fill(draws, 0, variables, 0);
        }
        axes.apply(draws, pairs + 1, steps);
    }

    /** Writes some samples of the generation into the first rows. */
    void place(int first, int count, Points points) {
        kernels.get().place(mean, size, steps, first, count, points.variables());
    }

    /** Learns from the rank of each sample, 0 being the best. */
    void learn(int[] ranks) {
        Rates.Learning learning = axes.isFull() ? rates.full : rates.diagonal;
        double total = weighPairs(ranks, learning);
        WellKernels twin = kernels.get();
        twin.sum(draws, pulls, pairs, meanDraw);
        twin.sum(steps, pulls, pairs, meanStep);
        double pathLength = moveMean();
        // While the step size is catching up with a slope, the path would stretch the axes for nothing.
        extendPath(learning, pathLength < 1.5 + 2.0 / (variables + 1));
        axes.learn(draws, steps, stretches, pairs + 1, total, haste);
        haste *= axes.isFull() ? 1 - FADING_OF_HASTE * learning.fromSamples : 1;
        size *= Polynomials.exp(Math.min(1, rates.ofSize * (pathLength - 1)));
        if (++generations % GENERATIONS_PER_INSPECTION == 0 || space.hasWholeVariables()) {
            inspect();
        }
    }

    /** Keeps each variable's deviation within its limits, and the mean out of the mirror images of the bounds. */
    private void inspect() {
        double[] variances = axes.variances();
        boolean moving = false;
        boolean finite = true;
        integersNarrow = true;
        for (int variable = 0; variable < variables; variable++) {
            double deviation = size * Math.sqrt(variances[variable]);
            double allowed = Math.max(floors[variable], Math.min(deviation, WIDEST_OF_RANGE * ranges[variable]));
            double factor = allowed == deviation || deviation == 0 ? 1 : allowed / deviation;
            fold.setClearance(variable, space.isWhole(variable) ? 0 : CLEARANCE * allowed);
            double unmirrored = fold.reflect(variable, mean[variable]);
            if (unmirrored != mean[variable]) {
                mean[variable] = unmirrored;
                factor = -factor;
            }
            if (factor != 1) {
                axes.scale(variable, factor);
            }
            moving |= deviation > FINEST_OF_VALUE * Math.abs(mean[variable]) + FINEST_OF_RANGE * ranges[variable];
            integersNarrow &= floors[variable] == 0 || deviation < 2 * floors[variable];
            finite &= Double.isFinite(deviation + mean[variable]);
        }
        collapsed = !moving || !finite;
    }

    private double widestAxis() {
        double[] variances = axes.variances();
        double widest = 0;
        for (int variable = 0; variable < variables; variable++) {
            if (!space.isWhole(variable) && ranges[variable] > 0) {
                widest = Math.max(widest, Math.sqrt(variances[variable]) / ranges[variable]);
            }
        }
        return widest;
    }

    /** Returns the sum of the stretches, the path's included. */
    private double weighPairs(int[] ranks, Rates.Learning learning) {
        double total = learning.fromPath / 2;
        stretches[pairs] = total;
        for (int pair = 0; pair < pairs; pair++) {
            double ahead = rates.weights[ranks[2 * pair]];
            double behind = rates.weights[ranks[2 * pair + 1]];
            // Only positive weights move the mean.
            pulls[pair] = (ahead + Math.abs(ahead) - (behind + Math.abs(behind))) / 2;
            // A draw counts by its direction alone, or a long one with a negative weight could flatten the well.
            stretches[pair] = (ahead + behind) * learning.fromSamples / 2 * variables / squares[pair];
            total += stretches[pair];
        }
        return total;
    }

    /** Returns the length of the mean's recent path, over what blind selection would give. */
    private double moveMean() {
        double fade = 1 - rates.ofSizePath;
        double gain = Math.sqrt(1 - fade * fade) * rates.pathScale;
        double squares = 0;
        for (int variable = 0; variable < variables; variable++) {
            mean[variable] += size * meanStep[variable];
            double path = fade * sizePath[variable] + gain * meanDraw[variable];
            sizePath[variable] = path;
            squares += path * path;
        }
        return Math.sqrt(squares / (variables - 0.5 + 0.125 / variables));
    }

    private void extendPath(Rates.Learning learning, boolean steady) {
        double fade = 1 - learning.ofPath;
        double gain = steady ? Math.sqrt(1 - fade * fade) * rates.pathScale : 0;
        // The axes have grown along the path since it was laid, so fewer of their steps now span it.
        fade /= 1 + learning.fromPath / 2 * Math.max(0, squares[pairs] - 1) * (axes.isFull() ? 1 : 0);
        int at = pairs * box.stride();
        double sum = 0;
        for (int variable = 0; variable < variables; variable++) {
            double draw = fade * draws[at + variable] + gain * meanDraw[variable];
            draws[at + variable] = draw;
            steps[at + variable] = fade * steps[at + variable] + gain * meanStep[variable];
            sum += draw * draw;
        }
        squares[pairs] = sum;
    }

    private void measureVariables() {
        int integers = 0;
        for (int variable = 0; variable < variables; variable++) {
            integers += space.kind(variable) == Space.Kind.ORDINAL ? 1 : 0;
        }
        // Half a step is then so many deviations that most samples change no integer.
        double floor = 0.5 / Math.sqrt(1.5 + 2 * StrictMath.log(Math.max(1, integers)));
        for (int variable = 0; variable < variables; variable++) {
            ranges[variable] = space.kind(variable) == Space.Kind.NOMINAL ? 0 : box.width(variable);
            if (space.kind(variable) == Space.Kind.ORDINAL) {
                // On a log scale the last step is the shortest.
                double last = space.bounds().upper(variable);
                double step = box.upper(variable) - space.coordinate(variable, last - 0.5);
                floors[variable] = floor * step;
            }
        }
    }
}

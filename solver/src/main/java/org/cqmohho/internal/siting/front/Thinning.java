package org.cqmohho.internal.siting.front;

import java.util.Arrays;

/**
 * Chooses which points of a front to keep, each goal scaled to its range.
 *
 * <p>First comes each goal's best. Then, for up to half the places, the point that the worst-served weighting
 * misses most, so that no planner's weights lose much by the thinning. The other places each go to the point farthest
 * from all those chosen, which spreads them evenly. Allocates only when constructed.
 */
final class Thinning {
    private static final int WEIGHTINGS = 105;

    /** A loss of less than this part of the range does not earn a place. */
    private static final double NEGLIGIBLE = 1e-4;

    private final int goals;
    private final double[][] weights;
    private final double[] leastValue;
    private final int[] favourite;
    private final double[] regret;
    private final double[] scaled;
    private final double[] squaredGap;
    private int size;
    private int chosen;

    Thinning(int capacity, int goals) {
        this.goals = goals;
        weights = WeightLattice.of(goals, WEIGHTINGS);
        leastValue = new double[weights.length];
        favourite = new int[weights.length];
        regret = new double[weights.length];
        scaled = new double[goals * capacity];
        squaredGap = new double[capacity];
    }

    /** Chooses {@code count} of the first {@code size} points, which lie at {@code points[stride * i + k]}. */
    void choose(double[] points, int stride, int size, int count) {
        this.size = size;
        chosen = 0;
        scale(points, stride);
        findFavourites();
        Arrays.fill(squaredGap, Double.POSITIVE_INFINITY);
        for (int corner = 0; corner < goals && chosen < count; corner++) {
            take(favourite[corner]);
        }
        while (chosen < count / 2 && regret[greatest(regret, regret.length)] > NEGLIGIBLE) {
            take(favourite[greatest(regret, regret.length)]);
        }
        while (chosen < count) {
            take(greatest(squaredGap, size));
        }
    }

    boolean isChosen(int point) {
        return squaredGap[point] < 0;
    }

    private void scale(double[] points, int stride) {
        for (int goal = 0; goal < goals; goal++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int point = 0; point < size; point++) {
                least = Math.min(least, points[stride * point + goal]);
                most = Math.max(most, points[stride * point + goal]);
            }
            for (int point = 0; point < size; point++) {
                scaled[goals * point + goal] =
                        most > least ? (points[stride * point + goal] - least) / (most - least) : 0;
            }
        }
    }

    private void findFavourites() {
        Arrays.fill(leastValue, Double.POSITIVE_INFINITY);
        Arrays.fill(regret, Double.POSITIVE_INFINITY);
        for (int weighting = 0; weighting < leastValue.length; weighting++) {
            for (int point = 0; point < size; point++) {
                if (value(weighting, point) < leastValue[weighting]) {
                    leastValue[weighting] = value(weighting, point);
                    favourite[weighting] = point;
                }
            }
        }
    }

    private void take(int point) {
        if (isChosen(point)) {
            return;
        }
        chosen++;
        squaredGap[point] = -1;
        for (int other = 0; other < size; other++) {
            double squared = 0;
            for (int goal = 0; goal < goals; goal++) {
                double step = scaled[goals * point + goal] - scaled[goals * other + goal];
                squared += step * step;
            }
            squaredGap[other] = squared < squaredGap[other] ? squared : squaredGap[other];
        }
        for (int weighting = 0; weighting < regret.length; weighting++) {
            regret[weighting] = Math.min(regret[weighting], value(weighting, point) - leastValue[weighting]);
        }
    }

    private double value(int weighting, int point) {
        double value = 0;
        for (int goal = 0; goal < goals; goal++) {
            value += weights[weighting][goal] * scaled[goals * point + goal];
        }
        return value;
    }

    private static int greatest(double[] values, int count) {
        int greatest = 0;
        for (int index = 1; index < count; index++) {
            greatest = values[index] > values[greatest] ? index : greatest;
        }
        return greatest;
    }
}

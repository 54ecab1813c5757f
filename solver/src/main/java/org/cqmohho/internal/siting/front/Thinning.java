package org.cqmohho.internal.siting.front;

import java.util.Arrays;

/**
 * Chooses which points of a front to keep, each objective scaled to its range.
 *
 * <p>First comes each objective's best. Then, for up to half the places, the point that the worst-served weighting
 * misses most, so that no planner's weights lose much by the thinning. The other places each go to the point farthest
 * from all those chosen, which spreads them evenly. Allocates only when constructed.
 */
final class Thinning {
    /** Weightings are sampled in steps of one part in this many. */
    private static final int DIVISIONS = 13;

    /** A loss of less than this part of the range does not earn a place. */
    private static final double NEGLIGIBLE = 1e-4;

    private final double[] weights = WeightLattice.of(DIVISIONS);
    private final double[] leastValue = new double[weights.length / 3];
    private final int[] favourite = new int[leastValue.length];
    private final double[] regret = new double[leastValue.length];
    private final double[] scaled;
    private final double[] squaredGap;
    private int size;
    private int chosen;

    Thinning(int capacity) {
        scaled = new double[3 * capacity];
        squaredGap = new double[capacity];
    }

    /** Chooses {@code count} of the first {@code size} points, which lie at {@code points[3 * i + k]}. */
    void choose(double[] points, int size, int count) {
        this.size = size;
        chosen = 0;
        scale(points);
        findFavourites();
        Arrays.fill(squaredGap, Double.POSITIVE_INFINITY);
        for (int corner = 0; corner < 3 && chosen < count; corner++) {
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

    private void scale(double[] points) {
        for (int objective = 0; objective < 3; objective++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int at = objective; at < 3 * size; at += 3) {
                least = Math.min(least, points[at]);
                most = Math.max(most, points[at]);
            }
            for (int at = objective; at < 3 * size; at += 3) {
                scaled[at] = most > least ? (points[at] - least) / (most - least) : 0;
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
            double urgency = scaled[3 * point] - scaled[3 * other];
            double economic = scaled[3 * point + 1] - scaled[3 * other + 1];
            double distance = scaled[3 * point + 2] - scaled[3 * other + 2];
            double squared = urgency * urgency + economic * economic + distance * distance;
            squaredGap[other] = squared < squaredGap[other] ? squared : squaredGap[other];
        }
        for (int weighting = 0; weighting < regret.length; weighting++) {
            regret[weighting] = Math.min(regret[weighting], value(weighting, point) - leastValue[weighting]);
        }
    }

    private double value(int weighting, int point) {
        return weights[3 * weighting] * scaled[3 * point]
                + weights[3 * weighting + 1] * scaled[3 * point + 1]
                + weights[3 * weighting + 2] * scaled[3 * point + 2];
    }

    private static int greatest(double[] values, int count) {
        int greatest = 0;
        for (int index = 1; index < count; index++) {
            greatest = values[index] > values[greatest] ? index : greatest;
        }
        return greatest;
    }
}

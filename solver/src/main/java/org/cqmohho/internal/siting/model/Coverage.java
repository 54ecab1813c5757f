package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A measure that the open set alone settles. Each row stands for the sites that have the same centers in reach. It counts
 * the units of the open ones, and adds its weight times the {@link Loss} at that count. Immutable.
 */
public final class Coverage {
    private final Loss loss;
    private final int[] units;
    private final double[] probabilities;
    private final double[] weights;
    private final int[] scenarios;
    private final int[] firstEntry;
    private final int[] centers;
    private final int[][] rowsOf;
    private final int[] mostUnits;
    private final double totalWeight;
    private final double leastMean;
    private final double lightest;

    Coverage(CoverageRows rows) {
        loss = rows.loss;
        units = rows.units;
        probabilities = rows.probabilities;
        weights = rows.weights.toDoubleArray();
        scenarios = rows.scenarios.toIntArray();
        firstEntry = rows.firstEntry.toIntArray();
        centers = rows.centers.toIntArray();
        mostUnits = rows.mostUnits.toIntArray();
        rowsOf = rows.byCenter();
        totalWeight = Arrays.stream(weights).sum();
        leastMean = IntStream.range(0, rows())
                .mapToDouble(row -> weights[row] * loss.at(mostUnits[row]))
                .sum();
        lightest = IntStream.range(0, rows())
                .filter(row -> mostUnits[row] >= loss.enough())
                .mapToDouble(this::weight)
                .min()
                .orElse(0);
    }

    public int rows() {
        return weights.length;
    }

    /** Above 0, and already weighted by its scenario's probability. */
    public double weight(int row) {
        return weights[row];
    }

    /** Ascending. Unless the measure {@link #isWorst}, equal rows of all scenarios are merged, and every row has 0. */
    public int scenarioOf(int row) {
        return scenarios[row];
    }

    /** Whether only the worst scenario counts. The weighted sum of all rows is then a lower bound on the value. */
    public boolean isWorst() {
        return probabilities.length > 1;
    }

    /** A row has the centers of the entries from this one up to the next row's first, ascending. */
    public int firstEntry(int row) {
        return firstEntry[row];
    }

    public int center(int entry) {
        return centers[entry];
    }

    public int entries() {
        return centers.length;
    }

    /** The rows that have a center in reach. Do not write the array: successive centers with the same rows share it. */
    public int[] rowsOf(int center) {
        return rowsOf[center];
    }

    /** What a center adds to the count of each of its rows. */
    public int units(int center) {
        return units[center];
    }

    /** The count of a row if the largest center of every group opens. */
    public int mostUnits(int row) {
        return mostUnits[row];
    }

    public Loss loss() {
        return loss;
    }

    public double loss(int count) {
        return loss.at(count);
    }

    /** Adds a center's units to its rows' counts, or with a sign of -1 takes them off. */
    public void count(int center, int sign, int[] counts) {
        int change = sign * units[center];
        for (int row : rowsOf[center]) {
            counts[row] += change;
        }
    }

    /** The measure at these counts. */
    public double value(int[] counts) {
        double worst = 0;
        for (int row = 0; row < weights.length; ) {
            int scenario = scenarios[row];
            double sum = 0;
            for (; row < weights.length && scenarios[row] == scenario; row++) {
                sum += weights[row] * loss.at(counts[row]);
            }
            worst = Math.max(worst, sum / probabilities[scenario]);
        }
        return worst;
    }

    /** No set has a lower value. */
    public double least() {
        return value(mostUnits);
    }

    /** The weighted sum of the rows with no center open. */
    public double totalWeight() {
        return totalWeight;
    }

    /** The units without which a row alone would put the measure above a cap; 0 if the cap does not hang on it. */
    public int neededUnits(int row, double cap) {
        return mostUnits[row] >= loss.enough() && weights[row] > slack(cap) ? loss.enough() : 0;
    }

    /** Whether a cap is kept only if every row that can have enough units has them. */
    public boolean needsEveryRow(double cap) {
        return lightest > 0 && lightest > slack(cap);
    }

    private double slack(double cap) {
        return cap - leastMean * (1 - Scalarization.ROUNDING);
    }

    /** Whether every set's value is a whole number. */
    boolean isWhole() {
        return !isWorst()
                && loss.enough() < Loss.NEVER_ENOUGH
                && Arrays.stream(weights).allMatch(weight -> weight == (int) weight);
    }
}

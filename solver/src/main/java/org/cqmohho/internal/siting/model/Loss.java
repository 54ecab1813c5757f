package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The part of its weight that a row of a {@link Coverage} adds, by the units in its reach. It never rises, and from the
 * first unit on each takes off no more than the one before. Immutable.
 */
public final class Loss {
    /** What {@link #enough} gives where every unit takes off a little more. */
    public static final int NEVER_ENOUGH = Integer.MAX_VALUE;

    private static final int TABULATED = 256;

    private final double[] table = new double[TABULATED];
    private final double logOfRatio;
    private final int enough;

    private Loss(IntToDoubleFunction at, double ratio, int enough) {
        Arrays.setAll(table, at);
        logOfRatio = StrictMath.log(ratio);
        this.enough = enough;
    }

    /** All of the weight with fewer than two units, and else none. */
    public static Loss belowTwo() {
        return new Loss(units -> units < 2 ? 1 : 0, 0, 2);
    }

    /** The chance that every unit is busy, if each is so by itself with this chance. */
    public static Loss allBusy(double chance) {
        return new Loss(units -> StrictMath.pow(chance, units), chance, chance == 0 ? 1 : NEVER_ENOUGH);
    }

    /** The units that are lacking to {@link #enough}. Unlike the loss itself, that falls with every one. */
    public Loss lacking() {
        return new Loss(units -> enough == NEVER_ENOUGH ? 0 : Math.max(0, enough - units), 0, enough);
    }

    public double at(int units) {
        return units < TABULATED ? table[units] : beyondTable(units);
    }

    /** StrictMath.pow allocates in JDK 17. */
    private double beyondTable(int units) {
        return enough < NEVER_ENOUGH ? 0 : StrictMath.exp(units * logOfRatio);
    }

    /** What one more unit than this takes off. */
    public double step(int units) {
        return at(units) - at(units + 1);
    }

    /**
     * How many times a {@link #step} a center with this many units takes off, at any count. That holds where each unit takes
     * off the same part of what is left, or no center has more than one.
     */
    public double steps(int units) {
        return units > 1 && step(0) > 0 ? (at(0) - at(units)) / step(0) : Math.min(1, units);
    }

    /** The fewest units with no loss at all. */
    public int enough() {
        return enough;
    }

    /** The count from {@code least} to {@code most} at which the weighted loss plus the price of the units is least. */
    public int cheapestCount(double weight, double price, int least, int most) {
        int low = Math.min(most, Math.max(1, least));
        int high = low;
        for (int step = 1; high < most && repays(high, weight, price); step *= 2) {
            low = high + 1;
            high = (int) Math.min(most, (long) high + step);
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (repays(middle, weight, price)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return least == 0 && weight * at(0) <= weight * at(low) + price * low ? 0 : low;
    }

    /** Whether one more unit than this takes off more than its price. */
    private boolean repays(int units, double weight, double price) {
        return weight * step(units) > price;
    }
}

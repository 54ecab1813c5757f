package org.cqmohho.siting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is decided before any delivery: the open centers, by their numbers in a case, and perhaps their stock. See
 * {@link SitingSolver.Builder#bestDeliveries}.
 *
 * <p>Immutable and thread-safe. Arrays are copied on the way in and out.
 */
public final class Layout {
    private final int[] open;
    private final double @Nullable [] stocks;

    private Layout(int[] open, double @Nullable [] stocks) {
        this.open = open;
        this.stocks = stocks;
    }

    /**
     * Returns the layout that opens these centers, and says nothing of stock.
     *
     * @throws IllegalArgumentException unless they are ascending, so that {@link #withStocks} has one order
     */
    public static Layout of(int... open) {
        for (int at = 0; at < open.length; at++) {
            if (open[at] <= (at == 0 ? -1 : open[at - 1])) {
                throw new IllegalArgumentException(
                        "List the open centers from 0 up, each once, not as " + Arrays.toString(open));
            }
        }
        return new Layout(open.clone(), null);
    }

    /** Returns a plan's centers and stock. */
    public static Layout of(Plan plan) {
        int[] open = plan.open();
        return new Layout(
                open,
                plan.hasStock() ? Arrays.stream(open).mapToDouble(plan::stock).toArray() : null);
    }

    /** Returns a copy in which the centers of {@link #open()} hold these stocks, in that order. */
    public Layout withStocks(double[] inOrderOfOpen) {
        return new Layout(open, Plan.checkedStocks(open, inOrderOfOpen));
    }

    /** Returns the open centers, ascending. */
    public int[] open() {
        return open.clone();
    }

    /** Returns whether this center is open. */
    public boolean isOpen(int center) {
        return Arrays.binarySearch(open, center) >= 0;
    }

    /** Returns whether it says what its centers hold. */
    public boolean hasStock() {
        return stocks != null;
    }

    /** Returns what a center holds; 0 if it is closed, or the layout says nothing of stock. */
    public double stock(int center) {
        int at = Arrays.binarySearch(open, center);
        return stocks == null || at < 0 ? 0 : stocks[at];
    }

    /** Returns what all its centers hold. */
    public double totalStock() {
        return stocks == null ? 0 : Arrays.stream(stocks).sum();
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify to compile.
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout layout
                && Arrays.equals(open, layout.open)
                && Arrays.equals(stocks, layout.stocks);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(open) + Arrays.hashCode(stocks);
    }

    @Override
    public String toString() {
        return "open " + Arrays.toString(open) + (stocks == null ? "" : ", stocks " + Arrays.toString(stocks));
    }
}

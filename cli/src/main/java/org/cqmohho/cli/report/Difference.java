package org.cqmohho.cli.report;

import java.util.function.DoubleFunction;

/** A figure today, and under a proposal. */
public record Difference(double today, double proposed) {
    /** Figures this near, as a share of the larger, differ by rounding alone. */
    private static final double ROUNDING = 1e-6;

    /** Returns whether a reader would see a change in figures that are shown so. */
    public boolean shows(DoubleFunction<String> shown) {
        double size = Math.abs(proposed - today);
        return size > ROUNDING * Math.max(today, proposed) && !shown.apply(size).equals(shown.apply(0));
    }

    /** Returns the change with its sign, such as "+3 min", or else "none". */
    public String signed(DoubleFunction<String> shown) {
        return shows(shown) ? (proposed > today ? "+" : "−") + shown.apply(Math.abs(proposed - today)) : "none";
    }
}

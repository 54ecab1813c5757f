package org.cqmohho.cli.report;

import java.util.function.DoubleFunction;
import org.cqmohho.cases.internal.text.Figures;

/** A figure today, and under a proposal. */
public record Difference(double today, double proposed) {
    /** Figures this near, as a share of the larger, differ by rounding alone. */
    private static final double ROUNDING = 1e-6;

    /** Rounds two times as {@link #time} shows them, so that the change is what a reader would work out. */
    public static Difference ofHours(double today, double proposed) {
        double steps = Math.max(today, proposed) < 1 ? 600 : 60;
        return new Difference(Math.rint(today * steps) / steps, Math.rint(proposed * steps) / steps);
    }

    /** Returns a time, below an hour to a tenth of a minute. */
    public static String time(double hours) {
        return hours < 1 ? Figures.brief(Math.rint(hours * 600) / 10) + " min" : Figures.duration(hours);
    }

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

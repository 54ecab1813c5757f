package org.cqmohho.cli.result;

import java.util.Locale;
import org.cqmohho.indicators.ReferenceFront;

/** The indicators that the commands report, in the order of the columns of runs.csv. */
public enum Indicator {
    GD("GD"),
    IGD("IGD"),
    HV("Hypervolume"),
    IGD_PLUS("IGD+"),
    SPACING("Spacing");

    private final String title;

    Indicator(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name of its column in a CSV file. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double of(double[][] front, ReferenceFront reference) {
        if (front.length == 0) {
            return ofNothing();
        }
        return switch (this) {
            case GD -> reference.gd(front);
            case IGD -> reference.igd(front);
            case HV -> reference.hypervolume(front);
            case IGD_PLUS -> reference.igdPlus(front);
            case SPACING -> reference.spacing(front);
        };
    }

    /** The score of a run that found nothing feasible: the worst, so that it counts against its algorithm. */
    public double ofNothing() {
        return this == HV ? 0 : Double.POSITIVE_INFINITY;
    }

    /** The value turned so that lower is better. */
    public double loss(double value) {
        return this == HV ? 0 - value : value;
    }
}

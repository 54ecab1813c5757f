package org.cqmohho.siting;

import java.util.HashMap;
import java.util.Map;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the way from a center to a site. A figure that is not given is derived.
 *
 * <p>Immutable and thread-safe: each {@code with} method allocates a changed copy. A case keeps the figures in
 * primitive arrays, not the links.
 */
public final class Link {
    private static final Link DERIVED = new Link(Double.NaN, null, Double.NaN, null, Map.of());

    /** Stands among a scenario's links for a pair that is cut. */
    static final Link CUT = new Link(Double.POSITIVE_INFINITY, null, Double.NaN, null, Map.of());

    // NaN and null stand for a figure that is not given.
    final double distance;
    final @Nullable Fuzzy hours;
    final double unitCost;
    final @Nullable Fuzzy penalty;
    final Map<String, Double> measures;

    Link(
            double distance,
            @Nullable Fuzzy hours,
            double unitCost,
            @Nullable Fuzzy penalty,
            Map<String, Double> measures) {
        this.distance = distance;
        this.hours = hours;
        this.unitCost = unitCost;
        this.penalty = penalty;
        this.measures = measures;
    }

    /** Returns a link whose figures all follow from the coordinates of its ends. */
    public static Link derived() {
        return DERIVED;
    }

    /** Returns a link of this length. */
    public static Link ofDistance(double km) {
        return new Link(Checks.amount("A link's distance", km), null, Double.NaN, null, Map.of());
    }

    /** Returns a copy with this travel time, in place of distance / speed. */
    public Link withHours(Fuzzy hours) {
        return new Link(distance, Checks.amount("A link's hours", hours), unitCost, penalty, measures);
    }

    /** Returns a copy with this cost per unit sent, in place of transport cost * distance. */
    public Link withUnitCost(double unitCost) {
        return new Link(distance, hours, Checks.amount("A link's unit cost", unitCost), penalty, measures);
    }

    /** Returns a copy with this time penalty per unit sent, in place of time penalty * hours. */
    public Link withPenalty(Fuzzy penalty) {
        return new Link(distance, hours, unitCost, Checks.amount("A link's penalty", penalty), measures);
    }

    /** Returns a copy whose whole delivery adds this much to the case's own measure of this name: see {@link Goal#named}. */
    public Link withMeasure(String measure, double value) {
        Map<String, Double> more = new HashMap<>(measures);
        more.put(Checks.ownMeasure(measure), Checks.amount("A link's " + measure, value));
        return new Link(distance, hours, unitCost, penalty, more);
    }
}

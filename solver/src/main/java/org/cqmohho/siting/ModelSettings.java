package org.cqmohho.siting;

import java.util.Objects;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.Checks;

/** The figures that hold for a whole case. Immutable and thread-safe: each {@code with} method allocates a copy. */
public final class ModelSettings {
    private static final ModelSettings DEFAULTS = new ModelSettings(
            1,
            Integer.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Fuzzy.of(60, 70, 80),
            3,
            0.001,
            2,
            CapacityRule.VERTEX,
            0,
            1);

    private final int minOpen;
    private final int maxOpen;
    private final double maxDistance;
    private final Fuzzy speed;
    private final double timePenalty;
    private final double transportCost;
    private final int gmirK;
    private final CapacityRule capacityRule;
    private final double delay;
    private final double timeFactor;

    private ModelSettings(
            int minOpen,
            int maxOpen,
            double maxDistance,
            Fuzzy speed,
            double timePenalty,
            double transportCost,
            int gmirK,
            CapacityRule capacityRule,
            double delay,
            double timeFactor) {
        this.minOpen = minOpen;
        this.maxOpen = maxOpen;
        this.maxDistance = maxDistance;
        this.speed = speed;
        this.timePenalty = timePenalty;
        this.transportCost = transportCost;
        this.gmirK = gmirK;
        this.capacityRule = capacityRule;
        this.delay = delay;
        this.timeFactor = timeFactor;
    }

    /** Returns no limits, (60, 70, 80) km/h, time penalty 3, transport cost 0.001, k = 2 and the paper's rule. */
    public static ModelSettings defaults() {
        return DEFAULTS;
    }

    /** Returns a copy that opens from {@code minOpen} to {@code maxOpen} centers. */
    public ModelSettings withOpen(int minOpen, int maxOpen) {
        if (minOpen < 0 || maxOpen < minOpen) {
            throw new IllegalArgumentException(
                    "The number of open centers needs 0 <= least <= most, not " + minOpen + ".." + maxOpen);
        }
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy with this reach in km. */
    public ModelSettings withMaxDistance(double maxDistance) {
        Checks.limit("The max distance", maxDistance);
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy with this speed in km/h. */
    public ModelSettings withSpeed(Fuzzy speed) {
        if (Checks.amount("The speed", speed).low() < 1 / Checks.MAX_AMOUNT) {
            throw new IllegalArgumentException("The speed must be above 0, not " + speed);
        }
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy with this penalty per unit sent and hour. */
    public ModelSettings withTimePenalty(double timePenalty) {
        Checks.amount("The time penalty", timePenalty);
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy with this cost per unit sent and km. */
    public ModelSettings withTransportCost(double transportCost) {
        Checks.amount("The transport cost", transportCost);
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy with this k for eq. 6. */
    public ModelSettings withGmirK(int gmirK) {
        if (gmirK < 1) {
            throw new IllegalArgumentException("The k of the graded mean must be at least 1, not " + gmirK);
        }
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy with this rule. */
    public ModelSettings withCapacityRule(CapacityRule capacityRule) {
        Objects.requireNonNull(capacityRule);
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy that adds this many hours to every trip, as for turning out or loading. */
    public ModelSettings withDelay(double delay) {
        Checks.amount("The delay", delay);
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns a copy that multiplies every trip's driving time by this, whether it is given or derived. */
    public ModelSettings withTimeFactor(double timeFactor) {
        if (Checks.amount("The time factor", timeFactor) < 1 / Checks.MAX_AMOUNT) {
            throw new IllegalArgumentException("The time factor must be above 0, not " + timeFactor);
        }
        return new ModelSettings(
                minOpen,
                maxOpen,
                maxDistance,
                speed,
                timePenalty,
                transportCost,
                gmirK,
                capacityRule,
                delay,
                timeFactor);
    }

    /** Returns the least number of open centers. */
    public int minOpen() {
        return minOpen;
    }

    /** Returns the greatest number of open centers; {@link Integer#MAX_VALUE} means any. */
    public int maxOpen() {
        return maxOpen;
    }

    /** Returns the reach in km of centers that have none of their own; infinity means any. */
    public double maxDistance() {
        return maxDistance;
    }

    /** Returns the travel speed in km/h. */
    public Fuzzy speed() {
        return speed;
    }

    /** Returns the penalty per unit sent and hour. */
    public double timePenalty() {
        return timePenalty;
    }

    /** Returns the cost per unit sent and km. */
    public double transportCost() {
        return transportCost;
    }

    /** Returns how many times the likely value counts in a crisp value (eq. 6). */
    public int gmirK() {
        return gmirK;
    }

    /** Returns how loads must fit capacities. */
    public CapacityRule capacityRule() {
        return capacityRule;
    }

    /** Returns the hours that are added to every trip; 0 unless set. */
    public double delay() {
        return delay;
    }

    /** Returns what every driving time is multiplied by; 1 unless set. */
    public double timeFactor() {
        return timeFactor;
    }

    /** The hours of a trip that takes this long to drive. */
    Fuzzy tripHours(Fuzzy driving) {
        return delay == 0 && timeFactor == 1
                ? driving
                : driving.times(timeFactor).plus(Fuzzy.of(delay));
    }
}

package org.cqmohho.siting;

import java.util.Map;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;

/** The figures of one center serving one site, given or derived. Immutable and thread-safe. */
public final class Delivery {
    private final double distance;
    private final Fuzzy hours;
    private final Fuzzy penalty;
    private final double unitCost;
    private final double urgency;
    private final Fuzzy demand;
    private final boolean moves;
    private final int gmirK;
    private final Map<String, Double> measures;
    private final SitingCase sitingCase;

    /** The center is negative for a delivery from nowhere in particular. */
    Delivery(SitingCase sitingCase, int center, int site, Fuzzy demand, Link link, double distance) {
        ModelSettings settings = sitingCase.settings();
        this.distance = distance;
        this.hours = settings.tripHours(
                link.hours != null ? link.hours : Fuzzy.of(distance).dividedBy(settings.speed()));
        this.penalty = link.penalty != null ? link.penalty : hours.times(settings.timePenalty());
        this.unitCost = Double.isNaN(link.unitCost) ? settings.transportCost() * distance : link.unitCost;
        this.urgency = sitingCase.sites().get(site).urgency();
        this.demand = demand;
        this.moves = sitingCase.moves(center, site);
        this.gmirK = settings.gmirK();
        this.measures = link.measures;
        this.sitingCase = sitingCase;
    }

    /** The figures of a pair over a link; empty if that is cut. */
    static Optional<Delivery> over(SitingCase sitingCase, Link link, int center, int site, Fuzzy demand) {
        double distance = link.distance;
        if (Double.isNaN(distance)) {
            Coordinates from = sitingCase.centers().get(center).coordinates().orElseThrow();
            distance =
                    from.distanceTo(sitingCase.sites().get(site).coordinates().orElseThrow());
        }
        return distance == Link.CUT.distance
                ? Optional.empty()
                : Optional.of(new Delivery(sitingCase, center, site, demand, link, distance));
    }

    /** Returns the distance in km. */
    public double distance() {
        return distance;
    }

    /** Returns the travel time, with the settings' time factor and delay. */
    public Fuzzy hours() {
        return hours;
    }

    /** Returns the time penalty per unit sent. */
    public Fuzzy penalty() {
        return penalty;
    }

    /** Returns the transport cost per unit sent. */
    public double unitCost() {
        return unitCost;
    }

    /**
     * Returns what the delivery adds to an objective. Allocates nothing.
     *
     * @deprecated use {@link #value}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double cost(Objective objective) {
        return value(Goal.of(objective));
    }

    /** Returns what a whole delivery adds to a sum, or its own figure where the measure takes the greatest. */
    public double value(Goal measure) {
        return switch (measure.kind) {
            case URGENCY -> penalty.crisp(gmirK) * urgency * demand.crisp(gmirK);
            case ECONOMIC -> unitCost * demand.crisp(gmirK);
            case DISTANCE, FARTHEST -> distance;
            case SLOWEST -> hours.crisp(gmirK);
            case TRAVEL -> distance * demand.crisp(gmirK);
            case UNCOVERED -> isWithin() ? 0 : demand.crisp(gmirK);
            case OPENING, CENTERS, UNMET -> 0;
            case OWN -> measures.getOrDefault(measure.id(), 0.0);
            case STOCK, UNBACKED, MISSED, MOVED, VEHICLES, WORST -> valueAsMeant(sitingCase.meaningOf(measure));
        };
    }

    private double valueAsMeant(Goal measure) {
        return switch (measure.kind) {
            case OWN, WORST -> value(measure.base());
            case MOVED -> moves ? demand.crisp(gmirK) : 0;
            default -> 0;
        };
    }

    /** Returns whether it covers its site by the question's {@code within}; true where the question has none. */
    public boolean isWithin() {
        Question question = sitingCase.question();
        double slack = 1 + CapacityRows.TOLERANCE;
        return distance <= question.withinKm().orElse(Double.POSITIVE_INFINITY) * slack
                && hours.crisp(gmirK) <= question.withinHours().orElse(Double.POSITIVE_INFINITY) * slack;
    }

    /**
     * Returns what it adds to one of the paper's three goals with every input at its low, likely and high vertex in turn (a
     * term of eq. 7-9).
     *
     * @throws IllegalArgumentException for any other measure
     */
    public Fuzzy fuzzyValue(Goal goal) {
        return switch (goal.kind) {
            case URGENCY -> penalty.times(urgency).times(demand);
            case ECONOMIC -> demand.times(unitCost);
            case DISTANCE -> Fuzzy.of(distance);
            default ->
                throw new IllegalArgumentException(
                        "Only " + Question.paper().goals() + " have fuzzy values, not " + goal);
        };
    }

    /**
     * Returns the fuzzy term of an objective.
     *
     * @deprecated use {@link #fuzzyValue}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Fuzzy fuzzyCost(Objective objective) {
        return fuzzyValue(Goal.of(objective));
    }
}

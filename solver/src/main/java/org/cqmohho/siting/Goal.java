package org.cqmohho.siting;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A measure of a plan, which a {@link Question} may minimise or limit. Less is better in all. A delivery of a share of a
 * site's demand adds that share of its term to each sum. With {@link Scenario}s, a sum is what the open centers add,
 * plus what each scenario adds times its probability, and the greatest of anything is that in any scenario.
 *
 * <p>Immutable and thread-safe. Goals with the same id are equal.
 */
public final class Goal {
    /** Time penalty times urgency times quantity. */
    public static final Goal URGENCY = new Goal(Kind.URGENCY);

    /** Transport cost plus the open centers' fixed costs. */
    public static final Goal ECONOMIC = new Goal(Kind.ECONOMIC);

    /** The sum of the km from each site to its center. */
    public static final Goal DISTANCE = new Goal(Kind.DISTANCE);

    /** Quantity times km. Divided by the quantity sent, it is the mean distance. */
    public static final Goal TRAVEL = new Goal(Kind.TRAVEL);

    /** The open centers' fixed costs. */
    public static final Goal OPENING = new Goal(Kind.OPENING);

    /** The number of open centers. */
    public static final Goal CENTERS = new Goal(Kind.CENTERS);

    /** The quantity that is not sent, or is sent from beyond the question's {@code within}. */
    public static final Goal UNCOVERED = new Goal(Kind.UNCOVERED);

    /** The quantity that is not sent, times its site's urgency. Only a question that names it lets a site go short. */
    public static final Goal UNMET = new Goal(Kind.UNMET);

    /** The greatest distance of any delivery, in km. */
    public static final Goal FARTHEST = new Goal(Kind.FARTHEST);

    /** The greatest crisp hours of any delivery. */
    public static final Goal SLOWEST = new Goal(Kind.SLOWEST);

    /** What all centers hold. Only a question that names it lets a plan choose its stock: see {@link Plan#stock}. */
    public static final Goal STOCK = new Goal(Kind.STOCK);

    /** The quantity at sites that have fewer than two open centers within the question's {@code within}. */
    public static final Goal UNBACKED = new Goal(Kind.UNBACKED);

    /** Each site's quantity times the chance that all vehicles within reach are {@link Question#busy(double) busy}. */
    public static final Goal MISSED = new Goal(Kind.MISSED);

    /** The quantity that no longer comes from a center that served its site in the {@link PlanInForce}. */
    public static final Goal MOVED = new Goal(Kind.MOVED);

    /** The open centers' vehicles. */
    public static final Goal VEHICLES = new Goal(Kind.VEHICLES);

    private static final String WORST_PREFIX = "worst-";

    private static final List<Goal> BUILT_IN =
            List.of(URGENCY, ECONOMIC, DISTANCE, TRAVEL, OPENING, CENTERS, UNCOVERED, UNMET, FARTHEST, SLOWEST);

    private static final List<Goal> PREDEFINED = Stream.concat(
                    BUILT_IN.stream(), Stream.of(STOCK, UNBACKED, MISSED, MOVED, VEHICLES))
            .toList();

    /** Not public, so that callers cannot switch over a list that may grow. */
    enum Kind {
        URGENCY,
        ECONOMIC,
        DISTANCE,
        TRAVEL,
        OPENING,
        CENTERS,
        UNCOVERED,
        UNMET,
        FARTHEST,
        SLOWEST,
        STOCK,
        UNBACKED,
        MISSED,
        MOVED,
        VEHICLES,
        WORST,
        OWN
    }

    final Kind kind;
    private final String id;
    private final @Nullable Goal base;

    private Goal(Kind kind) {
        this(kind, kind.name().toLowerCase(Locale.ROOT), null);
    }

    private Goal(Kind kind, String id, @Nullable Goal base) {
        this.kind = kind;
        this.id = id;
        this.base = base;
    }

    /** Returns the goals that every case has, under every rule of delivery. No own measure may take their names. */
    public static List<Goal> builtIn() {
        return BUILT_IN;
    }

    /** Returns every constant of this class: the {@link #builtIn()} ones, then those of stock and of running a service. */
    public static List<Goal> predefined() {
        return PREDEFINED;
    }

    /**
     * Returns what the open centers add to a sum, plus the most that any one scenario adds.
     *
     * @throws IllegalArgumentException if the measure is no sum, or is itself a worst
     */
    public static Goal worst(Goal sum) {
        if (!sum.hasWorst()) {
            throw new IllegalArgumentException(
                    "'" + sum + "' is already the greatest in any scenario: name it without '" + WORST_PREFIX + "'");
        }
        return new Goal(Kind.WORST, WORST_PREFIX + sum.id, sum);
    }

    /**
     * Returns the goal that is this objective of the paper. Allocates nothing.
     *
     * @deprecated name the goal itself, such as {@link #URGENCY}
     */
    @Deprecated
    public static Goal of(Objective objective) {
        return BUILT_IN.get(objective.index());
    }

    /**
     * Returns the goal with this id, or else the case's own measure of that name: the sum of what
     * {@link Center#withMeasure} gave the open centers and {@link Link#withMeasure} the links in use. A case without
     * scenarios may give its own meaning to any name that is not {@link #builtIn()}: see {@link SitingCase#meaningOf}.
     */
    public static Goal named(String id) {
        for (Goal goal : PREDEFINED) {
            if (goal.id.equals(id)) {
                return goal;
            }
        }
        Goal sum = afterWorstPrefix(id);
        return sum != null && sum.hasWorst() ? worst(sum) : own(id);
    }

    static Goal own(String id) {
        return new Goal(Kind.OWN, Checks.id(id), null);
    }

    /** The goal that an id names after "worst-", if it has that form. */
    static @Nullable Goal afterWorstPrefix(String id) {
        String rest = id.startsWith(WORST_PREFIX) ? id.substring(WORST_PREFIX.length()) : "";
        return rest.isBlank() ? null : named(rest);
    }

    private boolean hasWorst() {
        return isSum() && !isWorst();
    }

    /** Returns the name used in files and on the command line. */
    public String id() {
        return id;
    }

    /** Returns whether this is a case's own measure. */
    public boolean isOwn() {
        return kind == Kind.OWN;
    }

    /** Returns whether this adds up its terms, rather than taking the greatest. A worst does, within each scenario. */
    public boolean isSum() {
        return kind != Kind.FARTHEST && kind != Kind.SLOWEST;
    }

    /** Returns whether this is the {@link #worst} of a sum. */
    public boolean isWorst() {
        return kind == Kind.WORST;
    }

    /** Returns the sum of which this is the worst, or else this goal itself. */
    public Goal base() {
        return base == null ? this : base;
    }

    /** Returns what an open center adds, where a crisp value counts the likely one {@code gmirK} times. */
    public double ofOpening(Center center, int gmirK) {
        return switch (kind) {
            case ECONOMIC, OPENING -> center.fixedCost().crisp(gmirK);
            case CENTERS -> 1;
            case OWN, STOCK, UNBACKED, MISSED, MOVED -> center.measure(id);
            case VEHICLES -> center.measureNames().contains(id) ? center.measure(id) : center.vehicles();
            case WORST -> center.measureNames().contains(id) ? center.measure(id) : base().ofOpening(center, gmirK);
            default -> 0;
        };
    }

    /** Returns what each unit of a center's stock adds. */
    public double ofStock(Center center) {
        return switch (base().kind) {
            case STOCK -> 1;
            case ECONOMIC -> center.stockCost();
            default -> 0;
        };
    }

    /**
     * Returns what a site that gets nothing adds, where a crisp value counts the likely one {@code gmirK} times.
     * {@link SitingCase#ofUnserved} also knows the scenarios and the plan in force.
     */
    public double ofUnserved(Site site, int gmirK) {
        return switch (base().kind) {
            case UNCOVERED -> site.demand().crisp(gmirK);
            case UNMET -> site.demand().crisp(gmirK) * site.urgency();
            default -> 0;
        };
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify to compile.
    public boolean equals(@Nullable Object other) {
        return other instanceof Goal goal && id.equals(goal.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}

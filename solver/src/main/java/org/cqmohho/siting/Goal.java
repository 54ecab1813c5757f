package org.cqmohho.siting;

import java.util.List;
import java.util.Locale;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A measure of a plan, which a {@link Question} may minimise or limit. Less is better in all. A delivery of a share of a
 * site's demand adds that share of its term to each sum.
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

    private static final List<Goal> BUILT_IN =
            List.of(URGENCY, ECONOMIC, DISTANCE, TRAVEL, OPENING, CENTERS, UNCOVERED, UNMET, FARTHEST, SLOWEST);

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
        OWN
    }

    final Kind kind;
    private final String id;

    private Goal(Kind kind) {
        this(kind, kind.name().toLowerCase(Locale.ROOT));
    }

    private Goal(Kind kind, String id) {
        this.kind = kind;
        this.id = id;
    }

    /** Returns the goals that every case has. */
    public static List<Goal> builtIn() {
        return BUILT_IN;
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
     * Returns the built-in goal with this id, or else the case's own measure of that name: the sum of what
     * {@link Center#withMeasure} gave the open centers and {@link Link#withMeasure} the links in use.
     */
    public static Goal named(String id) {
        for (Goal goal : BUILT_IN) {
            if (goal.id.equals(id)) {
                return goal;
            }
        }
        return new Goal(Kind.OWN, Checks.id(id));
    }

    /** Returns the name used in files and on the command line. */
    public String id() {
        return id;
    }

    /** Returns whether this is a case's own measure. */
    public boolean isOwn() {
        return kind == Kind.OWN;
    }

    /** Returns whether this adds up its terms, rather than taking the greatest. */
    public boolean isSum() {
        return kind != Kind.FARTHEST && kind != Kind.SLOWEST;
    }

    /** Returns what an open center adds, where a crisp value counts the likely one {@code gmirK} times. */
    public double ofOpening(Center center, int gmirK) {
        return switch (kind) {
            case ECONOMIC, OPENING -> center.fixedCost().crisp(gmirK);
            case CENTERS -> 1;
            case OWN -> center.measure(id);
            default -> 0;
        };
    }

    /** Returns what a site that gets nothing adds, where a crisp value counts the likely one {@code gmirK} times. */
    public double ofUnserved(Site site, int gmirK) {
        return switch (kind) {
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

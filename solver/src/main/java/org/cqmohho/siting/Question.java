package org.cqmohho.siting;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a case: the goals, the limits, and the rules of delivery.
 *
 * <pre>{@code
 * Question fewestDepots = Question.minimize(Goal.CENTERS).limit(Goal.SLOWEST, 0.75);
 * SitingFront answer = SitingSolver.builder(sitingCase.withQuestion(fewestDepots)).build().solve(1);
 * }</pre>
 *
 * <p>Immutable and thread-safe: each method that changes it allocates a copy, or refuses a bad value with
 * {@link IllegalArgumentException}.
 */
public final class Question {
    /** The most goals that one question may have. */
    public static final int MAX_GOALS = 4;

    private static final List<Goal> OBJECTIVES = List.of(Goal.URGENCY, Goal.ECONOMIC, Goal.DISTANCE);
    private static final OptionalDouble NONE = OptionalDouble.empty();
    private static final Question PAPER = new Question(OBJECTIVES, Map.of(), NONE, NONE, null, NONE, 0, NONE);

    private final List<Goal> goals;
    private final Map<Goal, Double> limits;
    private final List<Goal> measures;
    private final OptionalDouble withinKm;
    private final OptionalDouble withinHours;

    /** Null until it is chosen. */
    private final @Nullable DeliveryRule delivery;

    private final OptionalDouble credibility;
    private final double minShare;
    private final OptionalDouble busy;
    private final boolean holdsStock;
    private final boolean allowsShortage;

    private Question(
            List<Goal> goals,
            Map<Goal, Double> limits,
            OptionalDouble withinKm,
            OptionalDouble withinHours,
            @Nullable DeliveryRule delivery,
            OptionalDouble credibility,
            double minShare,
            OptionalDouble busy) {
        this.goals = goals;
        this.limits = limits;
        this.withinKm = withinKm;
        this.withinHours = withinHours;
        this.delivery = delivery;
        this.credibility = credibility;
        this.minShare = minShare;
        this.busy = busy;
        measures = Stream.of(goals, limits.keySet(), OBJECTIVES)
                .flatMap(named -> named.stream())
                .distinct()
                .toList();
        holdsStock = names(Goal.STOCK);
        allowsShortage = names(Goal.UNMET);
    }

    /** Returns the paper's question: urgency, economic cost and distance, with single delivery. */
    public static Question paper() {
        return PAPER;
    }

    /** Returns the question of one to four goals. One goal gives one plan, and more give their front. */
    public static Question minimize(Goal... goals) {
        return PAPER.withGoals(List.of(goals));
    }

    /** Returns a copy with these goals in place of its own. */
    public Question withGoals(List<Goal> goals) {
        if (goals.isEmpty() || goals.size() > MAX_GOALS) {
            throw new IllegalArgumentException("A question has 1 to " + MAX_GOALS + " goals, not " + goals.size()
                    + (goals.isEmpty() ? "" : ": turn some into limits"));
        }
        if (goals.stream().distinct().count() < goals.size()) {
            throw new IllegalArgumentException("The goals " + goals + " name one twice: keep one");
        }
        return new Question(List.copyOf(goals), limits, withinKm, withinHours, delivery, credibility, minShare, busy);
    }

    /** Returns a copy in which no plan's measure may exceed {@code most}, in km or hours where it is not a sum. */
    public Question limit(Goal measure, double most) {
        Map<Goal, Double> more = new LinkedHashMap<>(limits);
        more.put(requireNonNull(measure), Checks.amount("The limit on " + measure, most));
        return withLimits(more);
    }

    /** Returns a copy in which this measure has no limit. */
    public Question withoutLimit(Goal measure) {
        Map<Goal, Double> fewer = new LinkedHashMap<>(limits);
        fewer.remove(measure);
        return withLimits(fewer);
    }

    private Question withLimits(Map<Goal, Double> own) {
        return new Question(
                goals, Collections.unmodifiableMap(own), withinKm, withinHours, delivery, credibility, minShare, busy);
    }

    /** Returns a copy in which a delivery covers its site up to this distance. */
    public Question withinKm(double km) {
        OptionalDouble most = OptionalDouble.of(Checks.amount("'within'", km));
        return new Question(goals, limits, most, NONE, delivery, credibility, minShare, busy);
    }

    /** Returns a copy in which a delivery covers its site up to this many crisp hours. */
    public Question withinHours(double hours) {
        OptionalDouble most = OptionalDouble.of(Checks.amount("'within'", hours));
        return new Question(goals, limits, NONE, most, delivery, credibility, minShare, busy);
    }

    /** Returns a copy with this rule. */
    public Question delivery(DeliveryRule rule) {
        return new Question(goals, limits, withinKm, withinHours, requireNonNull(rule), credibility, minShare, busy);
    }

    /**
     * Returns a copy in which Liu's credibility that each load fits is at least this, in place of the case's
     * {@link CapacityRule}. At 0.5 likely demand must fit likely capacity, and at 1 high demand must fit low capacity.
     */
    public Question credibility(double level) {
        if (!(level >= 0.5 && level <= 1)) {
            throw new IllegalArgumentException("The credibility must be from 0.5 to 1, not " + level);
        }
        return new Question(goals, limits, withinKm, withinHours, delivery, OptionalDouble.of(level), minShare, busy);
    }

    /** Returns a copy in which, where sites may go short, each gets at least this part of its demand in every scenario. */
    public Question minShare(double share) {
        return new Question(
                goals, limits, withinKm, withinHours, delivery, credibility, Checks.share("'min-share'", share), busy);
    }

    /** Returns a copy in which each vehicle is away for this share of the time, which {@link Goal#MISSED} needs. */
    public Question busy(double share) {
        OptionalDouble away = OptionalDouble.of(Checks.share("'busy'", share));
        return new Question(goals, limits, withinKm, withinHours, delivery, credibility, minShare, away);
    }

    /** Returns this question with each measure as a case means it. */
    Question asMeantBy(SitingCase sitingCase) {
        if (Goal.builtIn().containsAll(measures)) {
            return this;
        }
        Map<Goal, Double> meant = new LinkedHashMap<>();
        limits.forEach((measure, most) -> meant.put(sitingCase.meaningOf(measure), most));
        return withGoals(goals.stream().map(sitingCase::meaningOf).toList()).withLimits(meant);
    }

    /** Returns whether a predefined measure, or its worst, is a goal or has a limit. An own one of its name is not it. */
    public boolean names(Goal predefined) {
        for (Goal measure : measures) {
            if (measure.base().kind == predefined.kind && measure.base().equals(predefined)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the goals, which alone decide dominance. */
    public List<Goal> goals() {
        return goals;
    }

    /** Returns the most that each limited measure may be, in the order given. */
    public Map<Goal, Double> limits() {
        return limits;
    }

    /** Returns what a front gives for each plan: the goals, then the other limited measures and objectives. */
    public List<Goal> measures() {
        return measures;
    }

    /** Returns the distance that covers a site, if coverage is by distance. */
    public OptionalDouble withinKm() {
        return withinKm;
    }

    /** Returns the time that covers a site, if coverage is by time. */
    public OptionalDouble withinHours() {
        return withinHours;
    }

    /** Returns which centers may serve a site: unless chosen, split where it {@link #holdsStock()}, and else single. */
    public DeliveryRule delivery() {
        return delivery != null ? delivery : holdsStock ? DeliveryRule.SPLIT : DeliveryRule.SINGLE;
    }

    /** Returns the credibility; empty means that the case's {@link CapacityRule} holds. */
    public OptionalDouble credibility() {
        return credibility;
    }

    /** Returns the least part of its demand that a site gets where it may go short; 0 unless set. */
    public double minShare() {
        return minShare;
    }

    /** Returns the share of the time for which a vehicle is away, if set. */
    public OptionalDouble busy() {
        return busy;
    }

    /** Returns whether a site may get less than its demand, which is so where {@link Goal#UNMET} or its worst is named. */
    public boolean allowsShortage() {
        return allowsShortage;
    }

    /**
     * Returns whether a plan also chooses each open center's stock, which is so where {@link Goal#STOCK} is named. The
     * stock that survives then bounds a center's crisp load, in place of the {@link CapacityRule} and the credibility.
     */
    public boolean holdsStock() {
        return holdsStock;
    }

    /** Returns whether this is {@link #paper()}. */
    public boolean isPaper() {
        return equals(PAPER);
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify to compile.
    public boolean equals(@Nullable Object other) {
        return other instanceof Question question
                && goals.equals(question.goals)
                && limits.equals(question.limits)
                && withinKm.equals(question.withinKm)
                && withinHours.equals(question.withinHours)
                && delivery() == question.delivery()
                && minShare == question.minShare
                && busy.equals(question.busy)
                && credibility.equals(question.credibility);
    }

    @Override
    public int hashCode() {
        return Objects.hash(goals, limits, withinKm, withinHours, delivery(), credibility, minShare, busy);
    }

    @Override
    public String toString() {
        StringBuilder text =
                new StringBuilder("minimize " + goals + ", " + delivery().id() + " delivery");
        limits.forEach((measure, most) -> text.append(", " + measure + " at most " + most));
        withinKm.ifPresent(km -> text.append(", within " + km + " km"));
        withinHours.ifPresent(hours -> text.append(", within " + hours + " h"));
        credibility.ifPresent(level -> text.append(", credibility " + level));
        text.append(minShare > 0 ? ", min-share " + minShare : "");
        busy.ifPresent(share -> text.append(", busy " + share));
        return text.toString();
    }
}

package org.cqmohho.siting;

import java.util.Objects;
import org.cqmohho.internal.siting.SiteSearch;

/**
 * A view of a running solve, given to the callback of {@link SitingSolver.Builder#onProgress}.
 *
 * <p>Valid only during the callback, on the solving thread. Allocates nothing.
 */
public final class SitingProgress {
    private final SiteSearch search;
    private final Question question;

    SitingProgress(SiteSearch search, Question question) {
        this.question = question;
        this.search = search;
    }

    /** Returns how many hawks have been turned into plans. */
    public long evaluations() {
        return search.evaluations();
    }

    /** Returns how many iterations have ended, not counting the start. */
    public long iteration() {
        return search.iterations();
    }

    /** Returns the time since the solve began, in nanoseconds. */
    public long elapsedNanos() {
        return search.elapsedNanos();
    }

    /** Returns how much of the nearest limit is spent, from 0 to 1. */
    public double fraction() {
        return search.fraction();
    }

    /** Returns the number of non-dominated plans held now. Until the solve ends, it may exceed the archive's size. */
    public int size() {
        return search.archive().size();
    }

    /**
     * Returns an objective of one of those plans.
     *
     * @deprecated use {@link #value}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double objective(int plan, Objective objective) {
        return value(plan, Goal.of(objective));
    }

    /** Returns one of the {@link Question#measures()} of one of those plans, which are in no order. In a large covering question, the paper's objectives leave out the sites that are not covered until the solve ends. */
    public double value(int plan, Goal measure) {
        return search.archive().plan(Objects.checkIndex(plan, size())).value(column(measure));
    }

    /**
     * Returns the best value of an objective so far.
     *
     * @deprecated use {@link #bestOn}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double best(Objective objective) {
        return bestOn(Goal.of(objective));
    }

    /** Returns the best value of a goal so far; infinite while there is no feasible plan. */
    public double bestOn(Goal goal) {
        return search.archive().leastSeen(column(goal));
    }

    /**
     * Returns the bound on an objective.
     *
     * @deprecated use {@link #boundOn}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double bound(Objective objective) {
        return boundOn(Goal.of(objective));
    }

    /** Returns a value of a goal that no feasible plan undercuts. */
    public double boundOn(Goal goal) {
        return search.bound(column(goal));
    }

    private int column(Goal measure) {
        int column = question.measures().indexOf(measure);
        if (column < 0) {
            throw new IllegalArgumentException("The search measures " + question.measures() + ", not " + measure);
        }
        return column;
    }
}

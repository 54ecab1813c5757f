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

    SitingProgress(SiteSearch search) {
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

    /** Returns a value of one of those plans, which are in no order. */
    public double objective(int plan, Objective objective) {
        return search.archive().plan(Objects.checkIndex(plan, size())).objective(objective.index());
    }

    /** Returns the best value of an objective so far; infinite while there is no feasible plan. */
    public double best(Objective objective) {
        return search.archive().least(objective.index());
    }

    /** Returns a value of an objective that no feasible plan undercuts. */
    public double bound(Objective objective) {
        return search.bound(objective.index());
    }
}

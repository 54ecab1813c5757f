package org.cqmohho.siting;

import org.cqmohho.internal.siting.figures.Checks;

/**
 * How near a plan can come to one limit of a question that no plan meets. Immutable and thread-safe.
 *
 * @param goal the limited measure
 * @param limit what was asked
 * @param nearest the least value of any plan found
 * @param bound a value that no plan undercuts
 * @param keepsOtherLimits whether both figures are among the plans that meet the other limits, or, since none was found,
 *     among all plans
 */
public record NearestLimit(Goal goal, double limit, double nearest, double bound, boolean keepsOtherLimits) {
    /** Returns whether the bound lies above the limit by more than rounding, which proves that no plan exists. */
    public boolean isOutOfReach() {
        // Rounding in a bound grows with the values, not with the limit, which may be 0.
        return !Checks.meetsBound(nearest + bound - limit, nearest) && nearest > limit;
    }

    /** Returns whether no plan can come nearer, to within a millionth. */
    public boolean isProved() {
        return Checks.meetsBound(nearest, bound);
    }
}

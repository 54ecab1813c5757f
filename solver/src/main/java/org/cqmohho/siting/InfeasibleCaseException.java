package org.cqmohho.siting;

import org.cqmohho.internal.siting.compile.Infeasibility;

/** Thrown when a case is proved, before any search, to have no feasible plan. The message gives cause and mend. */
public final class InfeasibleCaseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean shortage;
    private final boolean mendedBySplit;

    InfeasibleCaseException(Infeasibility cause) {
        super(cause.getMessage());
        shortage = cause.isShortage();
        mendedBySplit = cause.isMendedBySplit();
    }

    /** Returns whether some demand cannot be served, so that a question with {@link Goal#UNMET} shares out what there is. */
    public boolean isShortage() {
        return shortage;
    }

    /** Returns whether the cause is only sites too large for any one center, which {@link DeliveryRule#SPLIT} removes. */
    public boolean isMendedBySplit() {
        return mendedBySplit;
    }
}

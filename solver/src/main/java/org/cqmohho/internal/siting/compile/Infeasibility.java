package org.cqmohho.internal.siting.compile;

/** Thrown where a question has no feasible plan for a cause that shows without a search. The facade rewords nothing. */
public final class Infeasibility extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean shortage;
    private final boolean mendedBySplit;

    Infeasibility(String message) {
        this(message, false, false);
    }

    Infeasibility(String message, boolean shortage, boolean mendedBySplit) {
        super(message);
        this.shortage = shortage;
        this.mendedBySplit = mendedBySplit;
    }

    /** Whether some demand cannot be served. */
    public boolean isShortage() {
        return shortage;
    }

    /** Whether the cause is only sites too large for any one center. */
    public boolean isMendedBySplit() {
        return mendedBySplit;
    }
}

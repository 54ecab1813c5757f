package org.cqmohho.internal.siting.front;

/** A search that can prove its answer. It runs in slices between the rounds, and offers its plans to the archive. */
public interface ExactSearch {
    /** A part of the search counts as settled once its bound is within this part of a plan. */
    double PROOF_TOLERANCE = 4e-7;

    void reset();

    /** Whether {@link #advance} still has something to do. */
    boolean isActive();

    /** Does about this much work, and returns how much it did. */
    long advance(long units);

    /** Whether every plan has been found or ruled out. */
    boolean isExhaustive();

    /** A value of a goal that no feasible plan undercuts. */
    double bound(int goal);
}

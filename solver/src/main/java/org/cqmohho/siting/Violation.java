package org.cqmohho.siting;

/**
 * One constraint that a plan breaks. Immutable and thread-safe.
 *
 * @param kind which constraint
 * @param center the center at fault, or -1
 * @param site the site at fault, or -1
 * @param amount by how much: the overflow, the km beyond reach, the centers too many or few, the excess over a limit,
 *     the km too far, the share, or else 0
 * @param message the same as a sentence, with ids and numbers, and the scenario if it has one
 */
public record Violation(Kind kind, int center, int site, double amount, String message) {
    /** The ways in which a plan can be infeasible. Later versions may add more. */
    public enum Kind {
        /** No center serves the site. */
        UNSERVED,
        /** The site's center is closed. */
        CLOSED_CENTER,
        /** The case has no link from the center to the site. */
        NO_LINK,
        /** The site is beyond its center's reach. */
        OUT_OF_REACH,
        /** The center's load does not fit its capacity. */
        OVER_CAPACITY,
        /** A required center is closed, or an excluded one open. */
        STATUS,
        /** Too many or too few centers are open. */
        OPEN_COUNT,
        /** A measure is above the question's limit. */
        LIMIT,
        /** Delivery is to the nearest, and another open center is nearer. */
        NOT_NEAREST,
        /** A site is shared although delivery is not split, or gets more than its demand. */
        SHARE,
        /** A second center of one group is open. */
        GROUP,
        /** The site gets less than the question's least share. */
        MIN_SHARE,
        /** The center sends more than survives of its stock, or its stock exceeds its capacity. */
        STOCK;

        /** Returns whether it is a rule of the {@link Question}, rather than a constraint of the case. */
        public boolean isOfQuestion() {
            return this == LIMIT || this == NOT_NEAREST || this == SHARE || this == MIN_SHARE;
        }
    }
}

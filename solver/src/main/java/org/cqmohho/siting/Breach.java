package org.cqmohho.siting;

/**
 * One rule of a {@link Question} that a plan breaks. The case's own constraints are {@link Violation}s. Immutable and
 * thread-safe.
 *
 * @param kind which rule
 * @param center the center at fault, or -1
 * @param site the site at fault, or -1
 * @param amount by how much: above the limit, the km too far, or the share
 * @param message the same as a sentence, with ids and numbers
 * @deprecated {@link Assessment#allViolations()} gives these too, as {@link Violation}s
 */
@Deprecated
public record Breach(Kind kind, int center, int site, double amount, String message) {
    /** The ways in which a plan can fail its question. */
    public enum Kind {
        /** A measure is above its limit. */
        LIMIT,
        /** Delivery is to the nearest, and another open center is nearer. */
        NOT_NEAREST,
        /** A site is shared although delivery is not split, or gets more than its demand. */
        SHARE
    }
}

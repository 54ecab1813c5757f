package org.cqmohho.cases.internal.roads.extract;

/**
 * What the tags of a way or a node put in a vehicle's path.
 *
 * @param tag the tag that says so, as "key=value"
 */
public record Obstacle(Kind kind, String tag) {
    /** The gravest comes first. */
    public enum Kind {
        /** Damage that nobody passes, such as a fallen bridge. */
        SEVERED,
        /** Damage that stops wheels, such as debris. */
        BLOCKED,
        /** A limit, a fixed barrier, or a road that is out of use. */
        BARRED,
        /** A gate or bollard that is shut. Drawn on a junction, it is meant for a side road, and nothing says which. */
        GATED,
        /** Damage that can be passed slowly. */
        DAMAGED,
        /** Open in ordinary times, such as a ford. */
        UNCERTAIN;

        boolean closes() {
            return this != DAMAGED && this != UNCERTAIN;
        }
    }
}

package org.cqmohho.cases.internal.roads.routing;

import org.locationtech.jts.geom.Geometry;

/**
 * One feature of a file of closures.
 *
 * @param shape in degrees, with the longitude as x
 * @param slowdown what multiplies the time on the roads that it touches; infinite where it closes them
 * @param name its own, or empty
 * @param where its file and position, for messages
 */
public record Closure(Geometry shape, double slowdown, String name, String where) {
    public boolean closes() {
        return Double.isInfinite(slowdown);
    }
}

package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;

/** The part of a space whose points may be evaluated. */
@FunctionalInterface
public interface Region {
    Region WHOLE_SPACE = (points, row) -> true;

    /** Moves a row, whose whole variables are rounded, to a nearby point of the region. Returns false if it found none. */
    boolean admit(Points points, int row);
}

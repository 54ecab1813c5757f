package org.cqmohho.internal.siting.figures;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cqmohho.siting.Delivery;

/** The links up to some distance that hold in one scenario, with its demands. Immutable. */
public interface ScenarioLinks {
    /** Replaces the list's content by the centers that reach a site, ascending. */
    void centersReaching(int site, IntArrayList centers);

    /** A figure that grows with the distance of a pair that reaches, and may be cheaper to get. */
    double farness(int center, int site);

    /** The figures of a pair that reaches. */
    Delivery delivery(int center, int site);
}

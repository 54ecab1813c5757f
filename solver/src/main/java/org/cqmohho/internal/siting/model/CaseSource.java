package org.cqmohho.internal.siting.model;

/** A crisp case, as {@link Network} reads it. Centers and sites have the case's own numbers. */
public interface CaseSource {
    int centers();

    int sites();

    /** A site's demand at vertex 0, 1 or 2. */
    double demand(int site, int vertex);

    /** What may be loaded on a center at a vertex, tolerance included; infinite if unlimited. */
    double capacity(int center, int vertex);

    double fixedCost(int center);

    boolean isRequired(int center);

    boolean isExcluded(int center);

    int minOpen();

    int maxOpen();

    /**
     * Lists the centers that may serve a site, ascending: those in reach, not excluded, and large enough for it alone.
     *
     * @param farness receives for each a figure that grows with its distance
     * @return how many there are
     */
    int servers(int site, int[] centers, double[] farness);

    /** Writes what a center from {@link #servers} adds to the three objectives by serving the site. */
    void costs(int center, int site, double[] costs);
}

package org.cqmohho.internal.siting.model;

/**
 * A crisp case and its question, as {@link Network} reads them. Centers and sites have the case's own numbers.
 *
 * <p>Where a site may be left out, going without is a link to one more center, the last: required, unlimited, and counted
 * in {@link #minOpen} and {@link #maxOpen}.
 */
public interface CaseSource {
    int centers();

    int sites();

    Measures measures();

    boolean allowsShortage();

    /** Whether several centers may share a site. */
    boolean splits();

    /** Whether a site may be served only by an open center with the shortest link. */
    boolean goesToNearest();

    /** A site's demand at vertex 0, 1 or 2. */
    double demand(int site, int vertex);

    /** What may be loaded on a center at a vertex, tolerance included; infinite if unlimited. */
    double capacity(int center, int vertex);

    /** What an open center adds to a measure. */
    double centerTerm(int center, int measure);

    boolean isRequired(int center);

    boolean isExcluded(int center);

    int minOpen();

    int maxOpen();

    /** Lists the centers whose links to a site matter, ascending, and returns how many there are. */
    int servers(int site, int[] centers);

    /** Each site's place in space, as three figures in a row; empty unless every site has one. */
    double[] sitePoints();

    /** A figure that grows with the distance from a center of {@link #servers}. */
    double farness(int center, int site);

    /** Writes what a center from {@link #servers} adds to each measure by serving the site whole. */
    void linkTerms(int center, int site, double[] terms);
}

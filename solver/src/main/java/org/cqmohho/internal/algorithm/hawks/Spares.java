package org.cqmohho.internal.algorithm.hawks;

/** Who has which of a search's spare rows. The means and the prey take one for each subpopulation. */
final class Spares {
    static final int MEANS = 0;
    static final int PREY = 2;
    static final int GRADIENT_BASE = 4;
    static final int SCOUT = 5;

    private Spares() {}
}

package org.cqmohho.internal.siting;

/** One member of the {@link Portfolio}: a way to choose scalarizations, with its own search along them. */
interface PortfolioMember {
    /** A claim that is as large as any: that of a goal whose best value is still well open. */
    double FULL_CLAIM = 0.04;

    void reset();

    /** Catches up with the other members, between rounds. Returns its claim on the next round's work; 0 for none. */
    double prepare();

    /** Makes a first, rough plan, if it has a quick way to. It may run at once with others. */
    default void sketch(Workspace workspace, long seed) {}

    /** Does about this much work. It may run at once with others. */
    void run(Workspace workspace, long work, long seed);

    /** Hands in what its last turn found or proved, between rounds. */
    void collect();
}

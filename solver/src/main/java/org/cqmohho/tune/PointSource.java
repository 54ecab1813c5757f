package org.cqmohho.tune;

/** A search that a {@link Tuner} draws points from, as {@linkplain Axis codes}. Not thread-safe. */
interface PointSource {
    /** The most points that it has out at once. */
    int batch();

    /** Whether it must learn the results of all points that are out before it gives another. */
    boolean isFull();

    /** A point of the space, which may be neither allowed nor new. */
    double[] propose();

    /** Notes that an allowed point is being measured: the proposal, or any other in its place. */
    void expect(long number, double[] codes);

    /** Learns the result of a point that was expected. */
    void learn(Measurement measurement);

    /** Learns from a point that was measured before the run. Those that are not allowed come first. */
    void know(Measurement measurement, boolean allowed);
}

package org.cqmohho.internal.algorithm.single;

/** A part of the search that works in rounds of trials. A round may be longer than a batch, and then takes several. */
interface Rounds {
    /** Prepares the next round, and returns its number of trials: at least one. */
    int plan();

    /** Writes {@code count} trials of the round, from number {@code first}, into the trial rows. */
    void write(int first, int count);

    /** Takes the results of the trials last written. */
    void read(int first, int count);

    /** Learns from the round, once all of it has been read. */
    void learn();
}

package org.cqmohho.bench.speed;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** One guarded piece of work, and its latest costs in calls of a fixed reference loop that is timed right before it. */
final class Probe {
    static final int ROUNDS = 11;

    private static final long NANOS = 10_000_000;
    private static final int REFERENCE_LENGTH = 1024;

    private final String name;
    private final DoubleSupplier work;
    private final double[] costs = new double[ROUNDS];
    private final long[] bytes = new long[ROUNDS];
    private final long[] terms = new long[REFERENCE_LENGTH];
    private final DoubleSupplier reference = this::reference;
    private int rounds;

    Probe(String name, DoubleSupplier work) {
        this.name = name;
        this.work = work;
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        Arrays.fill(bytes, Long.MAX_VALUE);
        Arrays.setAll(terms, at -> at);
    }

    String name() {
        return name;
    }

    void measure(Meter meter) {
        double unit = meter.measure(reference, NANOS / 2).nanos();
        Meter.Reading reading = meter.measure(work, NANOS);
        costs[rounds % ROUNDS] = reading.nanos() / unit;
        bytes[rounds++ % ROUNDS] = reading.bytes();
    }

    double cost() {
        return Meter.median(costs);
    }

    /** The median, since the JVM itself allocates now and then, when it recompiles. */
    long bytes() {
        return (long) Meter.median(Arrays.stream(bytes).asDoubleStream().toArray());
    }

    /**
     * Hashes and look-ups that do not wait for each other, so that a busy sibling thread slows them as it does the hot
     * loops, and that the compiler does not vectorise. Changing it voids the baseline.
     */
    private double reference() {
        long total = 0;
        for (long term : terms) {
            long bits = (term ^ (term >>> 7)) * 0x9e3779b97f4a7c15L;
            total += terms[(int) ((bits ^ (bits >>> 29)) & (REFERENCE_LENGTH - 1))];
        }
        return (double) total;
    }
}

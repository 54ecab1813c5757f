package org.cqmohho.cli.study.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cqmohho.cli.study.runs.Run.Snapshot;

/** Keeps the course of one run, at moments that are evenly spaced on a logarithmic axis. Not thread-safe. */
public final class Recorder {
    private static final double GROWTH = 1.15;
    private static final double NANOS_PER_SECOND = 1e9;

    private final Effort effort;
    private final boolean traced;
    private final List<Snapshot> history = new ArrayList<>();
    private double due;
    private long ownNanos;

    Recorder(Effort effort, boolean traced) {
        this.effort = effort;
        this.traced = traced;
    }

    void observe(long evaluations, long iterations, long nanos, Supplier<double[][]> front) {
        double spent = effort.of((double) evaluations, (double) iterations, seconds(nanos));
        if (traced && spent > due) {
            offTheClock(() -> history.add(new Snapshot(spent, (double) evaluations, seconds(nanos), front.get())));
            due = spent * GROWTH;
        }
    }

    void offTheClock(Runnable recording) {
        long start = System.nanoTime();
        recording.run();
        ownNanos += System.nanoTime() - start;
    }

    Run finish(long seed, long evaluations, long iterations, long nanos, double[][] front) {
        double spent = effort.of((double) evaluations, (double) iterations, seconds(nanos));
        Snapshot last = new Snapshot(spent, (double) evaluations, seconds(nanos), front);
        return new Run(seed, evaluations, iterations, seconds(nanos), last, List.copyOf(history));
    }

    /** The time spent on recording is not the algorithm's. */
    double seconds(long nanos) {
        return (nanos - ownNanos) / NANOS_PER_SECOND;
    }
}

package org.cqmohho.cli.optimize;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * How a run and whoever waits for it reach each other. Thread-safe.
 *
 * @param notes takes notes and warnings
 */
record Watch(PrintWriter notes, DoubleConsumer onProgress, BooleanSupplier stopped) {
    /** Reports the share of the budget that is spent, from 0 to 1. */
    void progress(double share) {
        onProgress.accept(share);
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> notes.println("warning: " + warning));
    }

    boolean isStopped() {
        return stopped.getAsBoolean();
    }
}

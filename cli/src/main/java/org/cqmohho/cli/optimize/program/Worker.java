package org.cqmohho.cli.optimize.program;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cqmohho.cli.optimize.problem.Evaluated;

/** Evaluates one point at a time, by the user's program or by JMH. Not thread-safe. */
public interface Worker extends AutoCloseable {
    /** Takes its number among a run's workers. An evaluation under way is given up once {@code stopped} is true. */
    static Worker of(Supervisor supervisor, int number, BooleanSupplier stopped) {
        return supervisor
                .problem()
                .jmh()
                .<Worker>map(benchmark -> new JmhWorker(supervisor, benchmark, number, stopped))
                .orElseGet(() -> new ProgramCopy(supervisor, number, stopped));
    }

    /** Evaluates a point, which may fail, or returns nothing if the run was stopped first. */
    Optional<Evaluated> evaluate(long number, double[] x);

    /** Says that no more points will come, so that several workers can end at once. */
    default void dismiss() {}

    @Override
    default void close() {}
}

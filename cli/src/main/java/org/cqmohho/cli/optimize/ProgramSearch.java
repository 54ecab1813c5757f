package org.cqmohho.cli.optimize;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.cqmohho.cli.optimize.log.EvaluationLog;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.program.Supervisor;
import org.cqmohho.cli.optimize.program.Worker;
import org.cqmohho.tune.Measurement;
import org.cqmohho.tune.Trial;
import org.cqmohho.tune.Tuner;
import org.cqmohho.tune.TuningResult;

/** Has copies of the program measure a tuner's trials, and logs each as it ends. */
final class ProgramSearch implements AutoCloseable {
    private final boolean noisy;
    private final EvaluationLog log;
    private final List<Worker> copies;
    private volatile boolean broken;

    /** An evaluation under way is given up once {@code stopped} is true. */
    ProgramSearch(boolean noisy, EvaluationLog log, Supervisor supervisor, int threads, BooleanSupplier stopped) {
        this.noisy = noisy;
        this.log = log;
        copies = IntStream.range(0, threads)
                .mapToObj(worker -> Worker.of(supervisor, worker, () -> broken || stopped.getAsBoolean()))
                .toList();
    }

    TuningResult run(Tuner tuner, DoubleConsumer progress) {
        return tuner.run((worker, trial) -> {
            try {
                Optional<Evaluated> point = evaluate(copies.get(worker), trial);
                progress.accept(tuner.fractionAt(trial));
                return point.map(values -> new Measurement(trial, values.f(), values.g()));
            } catch (RuntimeException | Error failure) {
                broken = true;
                throw failure;
            }
        });
    }

    @Override
    public void close() {
        copies.forEach(Worker::dismiss);
        copies.forEach(Worker::close);
    }

    /** A gap in the log may be filled with a point that a later row has. An exact one is not evaluated twice. */
    private Optional<Evaluated> evaluate(Worker copy, Trial trial) {
        Optional<Evaluated> earlier = noisy ? Optional.empty() : log.earlierAt(trial.x());
        if (earlier.isPresent()) {
            return earlier;
        }
        Optional<Evaluated> point = copy.evaluate(trial.number(), trial.x());
        point.map(answer -> noisy ? answer.inStage(trial.stage()) : answer).ifPresent(log::add);
        return point;
    }
}

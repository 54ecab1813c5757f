package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.cli.options.SearchOptions;

/** A built-in test problem. */
public record ProblemTarget(String name, Problem problem, SearchOptions options) implements Target {
    @Override
    public List<String> objectives() {
        return IntStream.rangeClosed(1, problem.objectives())
                .mapToObj(k -> "f" + k)
                .toList();
    }

    @Override
    public Optional<double[][]> trueFront() {
        return Optional.of(TestProblems.referenceFront(name));
    }

    @Override
    public Optional<Problem> searched() {
        return Optional.of(problem);
    }

    @Override
    public String fingerprint() {
        return name + " " + problem.variables();
    }

    @Override
    public long defaultEvaluations() {
        return 20_000;
    }

    @Override
    public long bytesPerRun() {
        return 0;
    }

    @Override
    public LongFunction<Run> prepare(Contender contender, Recorder recorder, BooleanSupplier cancelled) {
        Solver solver = fill(Solver.builder(problem), contender, cancelled)
                .onProgress(now -> recorder.observe(
                        now.evaluations(),
                        now.iteration(),
                        now.elapsedNanos(),
                        () -> now.front().objectives()))
                .build();
        return seed -> {
            Front front = solver.solve(seed);
            return recorder.finish(
                    seed, front.evaluations(), front.iterations(), front.elapsedNanos(), front.objectives());
        };
    }
}

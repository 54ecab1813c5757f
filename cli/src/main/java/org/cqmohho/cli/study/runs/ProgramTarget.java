package org.cqmohho.cli.study.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.ProgramCopy;
import org.cqmohho.cli.optimize.program.Supervisor;
import org.cqmohho.cli.options.SearchOptions;

/**
 * A program of the user's, of which each run has a copy of its own. The indicators minimise two or more objectives, so
 * a maximised one is negated, and a lone one gets a constant beside it.
 */
public record ProgramTarget(String name, ProgramProblem problem, Supervisor supervisor, SearchOptions options)
        implements Target {
    @Override
    public List<String> objectives() {
        List<String> names = problem.objectives();
        return IntStream.range(0, Math.max(2, names.size()))
                .mapToObj(
                        k -> k == names.size() ? "none" : problem.sign(k) > 0 ? names.get(k) : "\u2212" + names.get(k))
                .toList();
    }

    @Override
    public Optional<double[][]> trueFront() {
        return Optional.empty();
    }

    @Override
    public Optional<Problem> searched() {
        return Optional.of(problem.builder().build());
    }

    @Override
    public String fingerprint() {
        return problem.fingerprint() + " " + problem.command() + " " + problem.scriptsFingerprint() + " "
                + problem.timeout();
    }

    @Override
    public long defaultEvaluations() {
        return ProgramProblem.USUAL_EVALUATIONS;
    }

    @Override
    public long bytesPerRun() {
        return 0;
    }

    @Override
    public LongFunction<Run> prepare(Contender contender, Recorder recorder, BooleanSupplier cancelled) {
        ProgramCopy copy = new ProgramCopy(supervisor, cancelled);
        Solver solver = fill(Solver.builder(evaluatedBy(copy)), contender, cancelled)
                .onProgress(now -> recorder.observe(
                        now.evaluations(), now.iteration(), now.elapsedNanos(), () -> losses(now.front())))
                .build();
        return seed -> {
            try (copy) {
                Front front = solver.solve(seed);
                if (!cancelled.getAsBoolean()) {
                    supervisor.requireAnAnswer();
                }
                return recorder.finish(
                        seed, front.evaluations(), front.iterations(), front.elapsedNanos(), losses(front));
            }
        };
    }

    private Problem evaluatedBy(ProgramCopy copy) {
        AtomicLong count = new AtomicLong();
        return problem.builder()
                .function((x, f, g) -> copy.evaluate(count.incrementAndGet(), x).ifPresent(point -> {
                    System.arraycopy(point.f(), 0, f, 0, f.length);
                    System.arraycopy(point.g(), 0, g, 0, g.length);
                }))
                .build();
    }

    private double[][] losses(Front front) {
        double[][] points = new double[front.size()][Math.max(2, front.objectiveCount())];
        for (int point = 0; point < points.length; point++) {
            double[] own = front.objectives(point);
            Arrays.setAll(points[point], k -> k < own.length ? problem.sign(k) * own[k] + 0.0 : 0);
        }
        return points;
    }
}

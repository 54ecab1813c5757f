package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.cqmohho.Problem;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.Supervisor;
import org.cqmohho.cli.optimize.program.Worker;
import org.cqmohho.cli.options.SearchOptions;

/** A program of the user's, of which each run has a copy of its own. */
public record ProgramTarget(String name, ProgramProblem problem, Supervisor supervisor, SearchOptions options)
        implements Target {
    @Override
    public List<String> objectives() {
        return problem.objectives();
    }

    @Override
    public double sign(int objective) {
        return problem.sign(objective);
    }

    @Override
    public Optional<Problem> searched() {
        return Optional.of(problem.tuning().asProblem((x, f, g) -> {}));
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
    public LongFunction<Run> prepare(Contender contender, Recorder recorder, BooleanSupplier cancelled) {
        Worker copy = Worker.of(supervisor, supervisor.nextWorker(), cancelled);
        LongFunction<Run> run = ProblemRun.prepare(this, evaluatedBy(copy), contender, recorder, cancelled);
        return seed -> {
            try (copy) {
                Run made = run.apply(seed);
                if (!cancelled.getAsBoolean()) {
                    supervisor.requireAnAnswer();
                }
                return made;
            }
        };
    }

    private Problem evaluatedBy(Worker copy) {
        AtomicLong count = new AtomicLong();
        return problem.tuning()
                .asProblem((x, f, g) -> copy.evaluate(count.incrementAndGet(), x)
                        .ifPresent(point -> {
                            System.arraycopy(point.f(), 0, f, 0, f.length);
                            System.arraycopy(point.g(), 0, g, 0, g.length);
                        }));
    }
}

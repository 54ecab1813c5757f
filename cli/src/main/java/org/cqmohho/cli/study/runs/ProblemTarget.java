package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.cqmohho.Problem;
import org.cqmohho.TestProblems;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.options.SearchOptions;

/** A built-in test problem. */
public record ProblemTarget(String name, Problem problem, SearchOptions options) implements Target {
    static final long USUAL_EVALUATIONS = 20_000;

    @Override
    public List<String> objectives() {
        return ProblemNames.numbered("f", problem.objectives());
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
        return USUAL_EVALUATIONS;
    }

    @Override
    public LongFunction<Run> prepare(Contender contender, Recorder recorder, BooleanSupplier cancelled) {
        return ProblemRun.prepare(this, problem, contender, recorder, cancelled);
    }
}

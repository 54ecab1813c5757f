package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.cqmohho.Problem;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.study.code.UserClass;

/**
 * A problem of the user's, in Java. Each run gets one of its own, so its function need not be thread-safe.
 *
 * @param sample is only asked for its shape
 */
public record JavaTarget(String name, UserClass supplier, Problem sample, SearchOptions options) implements Target {
    @Override
    public List<String> objectives() {
        List<String> names = sample.objectiveNames();
        return names.get(0).equals("f[0]") ? ProblemNames.numbered("f", names.size()) : names;
    }

    @Override
    public Optional<Problem> searched() {
        return Optional.of(sample);
    }

    @Override
    public String fingerprint() {
        return supplier.fingerprint();
    }

    @Override
    public long defaultEvaluations() {
        return ProblemTarget.USUAL_EVALUATIONS;
    }

    @Override
    public LongFunction<Run> prepare(Contender contender, Recorder recorder, BooleanSupplier cancelled) {
        LongFunction<Run> run = ProblemRun.prepare(this, supplier.newProblem(), contender, recorder, cancelled);
        return seed -> supplier.call(() -> run.apply(seed));
    }
}

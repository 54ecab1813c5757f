package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.cqmohho.Problem;
import org.cqmohho.SolverBuilder;
import org.cqmohho.cli.options.SearchOptions;

/** What algorithms are compared on, with the settings that they share. Immutable and thread-safe. */
public sealed interface Target permits ProblemTarget, JavaTarget, ProgramTarget, CaseTarget {
    String name();

    List<String> objectives();

    /** The factor that turns an objective into one to minimise, as all of a run's are. */
    default double sign(int objective) {
        return searched().filter(problem -> problem.isMaximized(objective)).isPresent() ? -1 : 1;
    }

    SearchOptions options();

    /** The true front, where it is known. */
    default Optional<double[][]> trueFront() {
        return Optional.empty();
    }

    /** The library's problem, perhaps without its function, unless the target is a case. */
    default Optional<Problem> searched() {
        return Optional.empty();
    }

    /** Changes whenever the target does, though its name may not. */
    String fingerprint();

    /** What each run gets where the user gave no budget. */
    long defaultEvaluations();

    /** Roughly the memory of one run, or 0 where it is too little to matter. */
    default long bytesPerRun() {
        return 0;
    }

    /** Builds a one-threaded solver, and so refuses settings that none takes. The result makes one run, by seed. */
    LongFunction<Run> prepare(Contender contender, Recorder recorder, BooleanSupplier cancelled);

    /** Sets the shared settings, then the contender's own, and the default budget where neither gives one. */
    default <B extends SolverBuilder<B>> B fill(B builder, Contender contender, BooleanSupplier cancelled) {
        contender.fill(options().fill(builder));
        if (!builder.settings().hasBudget()) {
            builder.evaluations(defaultEvaluations());
        }
        return builder.cancelWhen(cancelled);
    }
}

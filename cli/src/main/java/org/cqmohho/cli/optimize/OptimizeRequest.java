package org.cqmohho.cli.optimize;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import org.cqmohho.cli.options.ProblemNames;

/**
 * What {@code optimize} was asked to do.
 *
 * @param problem a test problem's name, or the path of a problem.json or its folder
 * @param variables a test problem's size, if not its usual one
 */
record OptimizeRequest(
        String problem,
        Path out,
        boolean resume,
        OptionalInt variables,
        RunFlags flags,
        int threads,
        Executor executor) {

    Optional<String> testProblem() {
        return ProblemNames.find(problem);
    }
}

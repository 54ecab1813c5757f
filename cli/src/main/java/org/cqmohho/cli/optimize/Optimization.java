package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.nio.file.Path;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.options.ProblemNames;

/** From a request to the result files, for a test problem and for a program alike. */
final class Optimization {
    private Optimization() {}

    static Outcome run(OptimizeRequest request, Watch watch) throws IOException {
        try (Subject subject = subject(request, watch)) {
            OutputFolder folder = OutputFolder.prepare(request.out(), subject.files(), subject.inputs(), watch.notes());
            Outcome outcome = subject.search(folder);
            try (OutputFolder.Batch batch = folder.begin()) {
                outcome.write(batch);
                batch.commit();
            }
            return outcome;
        }
    }

    private static Subject subject(OptimizeRequest request, Watch watch) {
        if (request.testProblem().isPresent()) {
            return new TestProblemRun(request.testProblem().get(), request, watch);
        }
        Path file = ProblemFile.named(request.problem())
                .orElseThrow(() -> ProblemNames.unknown(request.problem(), "problem.json"));
        return new ProgramRun(file, request, watch);
    }
}

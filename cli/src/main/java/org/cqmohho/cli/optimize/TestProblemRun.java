package org.cqmohho.cli.optimize;

import java.nio.file.Path;
import java.util.List;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.io.OutputFolder;

/** The run of a built-in test problem, which is too quick to be worth a log. */
record TestProblemRun(String name, OptimizeRequest request, Watch watch) implements Subject {
    TestProblemRun {
        if (request.resume()) {
            throw new BadInputException("--resume is for a problem.json. A test problem is solved afresh.");
        }
        if (request.flags().from().isPresent() || request.flags().isAsync()) {
            throw new BadInputException(
                    "--from and --async are for a problem.json. Leave them out for a test problem.");
        }
    }

    @Override
    public List<String> files() {
        return List.of(Outcome.FRONT);
    }

    @Override
    public List<Path> inputs() {
        return List.of();
    }

    private Solver solver() {
        Problem problem = request.variables().isPresent()
                ? TestProblems.named(name, request.variables().getAsInt())
                : TestProblems.named(name);
        return Solver.builder(problem)
                .settings(request.flags().given())
                .executor(request.executor(), request.threads())
                .cancelWhen(watch.stopped())
                .onProgress(now -> watch.progress(now.fraction()))
                .build();
    }

    @Override
    public Outcome search(OutputFolder folder) {
        Solver solver = solver();
        watch.warn(solver.warnings());
        Front front = solver.solve(request.flags().seed());
        if (front.isEmpty()) {
            throw new NoPlanException("no feasible point was found in " + Figures.count(front.evaluations())
                    + " evaluations, though " + name + " has some. Raise the budget.");
        }
        return new TestProblemOutcome(name, request, front);
    }
}

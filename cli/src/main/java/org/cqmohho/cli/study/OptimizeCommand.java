package org.cqmohho.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.cli.error.BadInputException;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.io.ProgressDisplay;
import org.cqmohho.cli.optimize.ProgramRun;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.study.summary.Indicator;
import org.cqmohho.cli.study.summary.StudyFigures;
import org.cqmohho.indicators.ReferenceFront;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cqmohho optimize}. */
@Command(
        name = "optimize",
        description = "Optimize a program of your own, in any language, or a built-in test problem.")
@SuppressWarnings("NullAway.Init")
public final class OptimizeCommand implements Callable<Integer> {
    private static final String FILE = "front.csv";

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "PROBLEM",
            completionCandidates = ProblemNames.class,
            description = "A problem.json or its folder, or one of ${COMPLETION-CANDIDATES}.")
    String name;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: results/optimize.")
    Path outPath = Path.of("results", "optimize");

    @Option(names = "--resume", description = "Go on with the run of a problem.json that the folder holds.")
    boolean resume;

    @Mixin
    ProblemSize size;

    @Mixin
    AlgorithmOption algorithm;

    @Mixin
    SearchOptions search;

    @Override
    public Integer call() throws IOException {
        if (ProblemNames.find(name).isEmpty()) {
            Path file = ProblemFile.named(name).orElseThrow(() -> ProblemNames.unknown(name, "problem.json"));
            return new ProgramRun(file, outPath, search, spec.commandLine()).run(resume);
        }
        if (resume) {
            throw new BadInputException("--resume is for a problem.json. A test problem is solved afresh.");
        }
        return solveTestProblem();
    }

    private int solveTestProblem() {
        PrintWriter err = spec.commandLine().getErr();
        Problem problem = size.problem(name);
        Solver.Builder builder = search.fill(Solver.builder(problem)).algorithm(algorithm.value());
        // A test problem is evaluated faster than threads can hand it over, so they are used only when asked for.
        if (spec.commandLine().getParseResult().hasMatchedOption("--threads")) {
            builder.executor(search.executor(), search.threads());
        }
        OutputFolder folder = OutputFolder.prepare(
                outPath, List.of(FILE), List.of(), spec.commandLine().getErr());
        search.hintAtKernels(err);
        AtomicBoolean cancelled = new AtomicBoolean();
        try (Interruption interruption = Interruption.watch(() -> cancelled.set(true))) {
            Front front = solve(builder.cancelWhen(cancelled::get), err);
            try (OutputFolder.Batch batch = folder.begin()) {
                batch.write(FILE, out -> write(out, front));
                batch.commit();
            }
            print(front, spec.commandLine().getOut());
            return interruption.exitCode();
        }
    }

    private Front solve(Solver.Builder builder, PrintWriter err) {
        try (ProgressDisplay display = ProgressDisplay.start("Optimizing", err)) {
            Solver solver =
                    builder.onProgress(now -> display.update(now.fraction())).build();
            solver.warnings().forEach(warning -> err.println("warning: " + warning));
            Front front = solver.solve(search.seed());
            if (front.isEmpty()) {
                throw new NoPlanException(
                        "no feasible point was found in " + StudyFigures.whole((double) front.evaluations())
                                + " evaluations, though " + name + " has some. Raise the budget.");
            }
            return front;
        }
    }

    private static void write(Writer out, Front front) throws IOException {
        out.write(String.join(",", ProblemNames.numbered("f", front.objectiveCount())) + ",");
        out.write(String.join(",", ProblemNames.numbered("x", front.variableCount())) + "\n");
        for (int point = 0; point < front.size(); point++) {
            out.write(DoubleStream.concat(Arrays.stream(front.objectives(point)), Arrays.stream(front.variables(point)))
                    .mapToObj(StudyFigures::exact)
                    .collect(Collectors.joining(",", "", "\n")));
        }
    }

    private void print(Front front, PrintWriter out) {
        out.println(name + " by " + algorithm.value().id() + ", seed " + search.seed() + ": " + front.size()
                + " points after " + StudyFigures.whole((double) front.evaluations()) + " evaluations in "
                + StudyFigures.rounded(front.elapsedNanos() / 1e9, 2) + " s (stopped by "
                + front.stopReason().id() + ").");
        ReferenceFront reference = ReferenceFront.of(TestProblems.referenceFront(name));
        double[][] points = front.objectives();
        for (Indicator indicator : Indicator.values()) {
            out.println(StudyFigures.line(indicator.title(), StudyFigures.rounded(indicator.of(points, reference), 6)));
        }
        out.println("Wrote " + outPath.resolve(FILE));
    }
}

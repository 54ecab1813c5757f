package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.StopReason;
import org.cqmohho.cli.error.BadInputException;
import org.cqmohho.cli.error.ExitCode;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.io.ProgressDisplay;
import org.cqmohho.cli.optimize.log.EvaluationLog;
import org.cqmohho.cli.optimize.log.RunFile;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.ProgramLog;
import org.cqmohho.cli.optimize.program.Supervisor;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.result.Figures;
import picocli.CommandLine;

/** {@code cqmohho optimize problem.json}, from the flags to the result files. Runs once. */
public final class ProgramRun {
    private static final String FRONT = "front.csv";
    private static final String REPORT = "report.html";

    private final ProgramProblem problem;
    private final Path outPath;
    private final SearchOptions options;
    private final int threads;
    private final PrintWriter out;
    private final PrintWriter err;
    private RunFlags flags;
    private volatile boolean interrupted;

    public ProgramRun(Path file, Path outPath, SearchOptions options, CommandLine commandLine) {
        this.outPath = outPath;
        this.options = options;
        out = commandLine.getOut();
        err = commandLine.getErr();
        flags = RunFlags.typed(commandLine.getParseResult());
        // Copies of a program may share files, or spoil each other's timings, so only the user may ask for several.
        threads = commandLine.getParseResult().hasMatchedOption("--threads") ? options.threads() : 1;
        problem = ProblemFile.read(file, err);
    }

    /** Returns the exit code. */
    public int run(boolean resume) throws IOException {
        List<Path> inputs = new ArrayList<>(problem.scripts());
        inputs.add(problem.file());
        OutputFolder folder = OutputFolder.prepare(
                outPath, List.of(FRONT, REPORT, RunFile.FILE, EvaluationLog.FILE, ProgramLog.FILE), inputs, err);
        try (EvaluationLog log = new EvaluationLog(outPath, problem);
                ProgramLog chatter = new ProgramLog(outPath);
                Interruption interruption = Interruption.watch(() -> interrupted = true)) {
            takeOver(log, resume);
            Solver solver = solver(log.lastNumber());
            RunFile runFile = RunFile.of(problem, solver.searchName(), flags.asTyped());
            log.beforeFirstWrite(() -> write(folder, runFile));
            ProgramResult result = search(solver, log, new Supervisor(problem, chatter, err));
            if (result.all().stream().allMatch(Evaluated::hasFailed)) {
                err.println("Stopped before the program's first answer. Nothing was written. " + Supervisor.FLUSH);
                return interrupted ? interruption.exitCode() : ExitCode.NO_PLAN;
            }
            write(folder, result);
            new ResultPrinter(result, out).print();
            out.println("Wrote " + FRONT + ", " + EvaluationLog.FILE
                    + (chatter.written() == null ? "" : ", " + ProgramLog.FILE) + " and " + REPORT + " to " + outPath);
            if (result.front().isEmpty() && !interrupted) {
                throw nothingFeasible(result);
            }
            return interruption.exitCode();
        }
    }

    private void takeOver(EvaluationLog log, boolean resume) throws IOException {
        if (!log.exists()) {
            if (resume) {
                err.println("note: there is no " + log.path() + " to resume, so the run starts afresh.");
            }
            return;
        }
        if (!resume) {
            throw new BadInputException(log.path() + " holds an earlier run, and is never overwritten. Add --resume to"
                    + " go on with it, or name another folder with --out.");
        }
        Optional<RunFile> earlier = RunFile.read(outPath);
        log.resume(() -> earlier.map(file -> file.difference(problem)).orElse(""), err);
        earlier.ifPresent(this::adopt);
        err.println("Resuming after " + Figures.count(log.all().size(), "evaluation") + ".");
    }

    private void adopt(RunFile earlier) {
        Path path = outPath.resolve(RunFile.FILE);
        if (!earlier.command().equals(problem.command())) {
            throw new BadInputException("the run in " + outPath + " is from another problem: its \"command\" was "
                    + earlier.command() + ". Name a new folder with --out, or if the model is the same, change"
                    + " \"command\" in " + path + " too.");
        }
        if (!earlier.scripts().equals(problem.scriptsFingerprint())) {
            err.println("warning: a file that \"command\" names has changed since the run began. The earlier"
                    + " evaluations are kept, so start a new run if the model's values have changed too.");
        }
        flags = flags.resuming(earlier.flags(), path);
    }

    private Solver solver(long logged) {
        Problem described = problem.builder().build();
        Solver solver = Solver.builder(described)
                .settings(flags.settings(logged, described))
                .build();
        solver.warnings().forEach(warning -> err.println("warning: " + warning));

        if (threads > solver.maxBatch()) {
            err.println("note: a batch has " + solver.maxBatch() + " points, so no more copies than that are busy."
                    + " --population " + threads + " makes it larger.");
        }
        return solver;
    }

    private ProgramResult search(Solver solver, EvaluationLog log, Supervisor supervisor) {
        long start = System.nanoTime();
        long allowed = flags.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        long budget = flags.evaluations(log.lastNumber());
        try (ProgressDisplay display = ProgressDisplay.start("Optimizing", err);
                ProgramSearch search = new ProgramSearch(
                        problem,
                        log,
                        supervisor,
                        options.executor(),
                        threads,
                        () -> interrupted || System.nanoTime() - start >= allowed)) {
            Front front = search.run(
                    solver,
                    flags.seed(),
                    done -> display.update(
                            Math.max((double) done / budget, (double) (System.nanoTime() - start) / allowed)));
            if (!interrupted && log.all().stream().allMatch(Evaluated::hasFailed)) {
                supervisor.requireAnAnswer();
            }
            log.keepFailures();
            boolean complete = !search.isIncomplete();
            return ProgramResult.of(
                    problem,
                    solver.searchName(),
                    log.all(),
                    front,
                    complete && front.isExhaustive(),
                    ending(front, complete));
        }
    }

    private String ending(Front front, boolean complete) {
        if (complete && front.isExhaustive()) {
            return "that is every point there is, so the search has stopped";
        }
        if (complete && front.stopReason() == StopReason.EVALUATIONS) {
            return "the budget is spent, and --resume with more --evaluations goes on";
        }
        return (interrupted ? "interrupted" : "the time limit is reached") + ", and --resume goes on";
    }

    private static void write(OutputFolder folder, RunFile runFile) {
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write(RunFile.FILE, runFile::writeTo);
            batch.commit();
        }
    }

    private static void write(OutputFolder folder, ProgramResult result) {
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write(FRONT, result::writeFront);
            batch.writeBytes(REPORT, stream -> ProgramReport.write(result, stream));
            batch.commit();
        }
    }

    private static NoPlanException nothingFeasible(ProgramResult result) {
        Evaluated nearest = result.nearest().orElseThrow();
        boolean proved = result.exhaustive() && result.failures().isEmpty();
        return new NoPlanException(
                (proved ? "no point is feasible" : "no feasible point was found, though there may be one")
                        + ". The nearest is evaluation " + nearest.number() + ", which breaks " + result.broken(nearest)
                        + ". A constraint is met where it is at most 0.");
    }
}

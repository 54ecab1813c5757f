package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.StopReason;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.optimize.log.EvaluationLog;
import org.cqmohho.cli.optimize.log.RunFile;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.ProgramLog;
import org.cqmohho.cli.optimize.program.Supervisor;

/** The run of a user's program: every evaluation is logged, so that the run can resume. */
final class ProgramRun implements Subject {
    private final ProgramProblem problem;
    private final Path outPath;
    private final boolean resume;
    private final int threads;
    private final Executor executor;
    private final Watch watch;
    private final PrintWriter err;
    private final EvaluationLog log;
    private final ProgramLog chatter;
    private RunFlags flags;

    ProgramRun(Path file, OptimizeRequest request, Watch watch) {
        if (request.variables().isPresent()
                || request.flags().given().iterations().isPresent()) {
            throw new BadInputException((request.variables().isPresent() ? "--variables" : "--iterations")
                    + " is for test problems. A program's variables are in its file, and its budget is --evaluations"
                    + " or --time-limit.");
        }
        this.watch = watch;
        err = watch.notes();
        outPath = request.out();
        resume = request.resume();
        flags = request.flags();
        threads = request.threads();
        executor = request.executor();
        problem = ProblemFile.read(file, err);
        log = new EvaluationLog(outPath, problem);
        chatter = new ProgramLog(outPath);
    }

    @Override
    public List<String> files() {
        return List.of(Outcome.FRONT, ProgramOutcome.REPORT, RunFile.FILE, EvaluationLog.FILE, ProgramLog.FILE);
    }

    @Override
    public List<Path> inputs() {
        return Stream.concat(problem.scripts().stream(), Stream.of(problem.file()))
                .toList();
    }

    @Override
    public Solver solver(OutputFolder folder) throws IOException {
        takeOver();
        Problem described = problem.builder().build();
        Solver solver = Solver.builder(described)
                .settings(flags.settings(log.lastNumber(), described))
                .build();
        if (threads > solver.maxBatch()) {
            err.println("note: a batch has " + solver.maxBatch() + " points, so no more copies than that are busy."
                    + " --population " + threads + " makes it larger.");
        }
        RunFile runFile = RunFile.of(problem, solver.searchName(), flags.asTyped());
        log.beforeFirstWrite(() -> write(folder, runFile));
        return solver;
    }

    @Override
    public Outcome search(Solver solver) {
        ProgramResult result = search(solver, new Supervisor(problem, chatter, err));
        if (result.all().stream().allMatch(Evaluated::hasFailed)) {
            throw new NoPlanException(
                    "stopped before the program's first answer. Nothing was written. " + Supervisor.FLUSH);
        }
        return new ProgramOutcome(result, outPath, chatter.written() != null);
    }

    @Override
    public void close() throws IOException {
        try (log) {
            chatter.close();
        }
    }

    private void takeOver() throws IOException {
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

    private ProgramResult search(Solver solver, Supervisor supervisor) {
        long start = System.nanoTime();
        long allowed = flags.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        long budget = flags.evaluations(log.lastNumber());
        try (ProgramSearch search = new ProgramSearch(
                problem,
                log,
                supervisor,
                executor,
                threads,
                () -> watch.isStopped() || System.nanoTime() - start >= allowed)) {
            Front front = search.run(
                    solver,
                    flags.seed(),
                    done -> watch.progress(
                            Math.max((double) done / budget, (double) (System.nanoTime() - start) / allowed)));
            if (!watch.isStopped() && log.all().stream().allMatch(Evaluated::hasFailed)) {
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
        return (watch.isStopped() ? "interrupted" : "the time limit is reached") + ", and --resume goes on";
    }

    private static void write(OutputFolder folder, RunFile runFile) {
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write(RunFile.FILE, runFile::writeTo);
            batch.commit();
        }
    }
}

package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.optimize.log.EvaluationLog;
import org.cqmohho.cli.optimize.log.RunFile;
import org.cqmohho.cli.optimize.log.StartingRows;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.ProgramLog;
import org.cqmohho.cli.optimize.program.Supervisor;
import org.cqmohho.tune.Tuner;
import org.cqmohho.tune.TunerBuilder;
import org.cqmohho.tune.TuningResult;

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

    /** The batch of the run that is resumed, where it was fitted to its copies. */
    private int earlierBatch;

    private boolean startsAreKept;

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
        executor = request.executor();
        problem = ProblemFile.read(file, err);
        threads = problem.jmh().isPresent() ? 1 : request.threads();
        if (threads < request.threads()) {
            err.println(
                    "warning: --threads does nothing here, since benchmarks side by side spoil each other's timings.");
        }
        log = new EvaluationLog(outPath, problem);
        chatter = new ProgramLog(outPath);
    }

    @Override
    public List<String> files() {
        return List.of(
                Outcome.FRONT,
                ProgramOutcome.REPORT,
                RunFile.FILE,
                EvaluationLog.FILE,
                ProgramLog.FILE,
                StartingRows.FILE);
    }

    @Override
    public List<Path> inputs() {
        return Stream.of(problem.scripts().stream(), Stream.of(problem.file()), flags.from().stream())
                .flatMap(paths -> paths)
                .toList();
    }

    @Override
    public Outcome search(OutputFolder folder) throws IOException {
        takeOver();
        StartingRows starts = startsAreKept
                ? StartingRows.ofRun(outPath, problem)
                : flags.from()
                        .map(file -> StartingRows.ofTable(file, problem, err))
                        .orElse(new StartingRows(problem));
        Tuner tuner = tuner(starts);
        watch.warn(tuner.warnings());
        if (threads > tuner.maxBatch()) {
            err.println("note: a batch has " + tuner.maxBatch() + " points, so no more copies than that are busy."
                    + " --population " + threads + " makes it larger.");
        }
        int fitted = flags.isAsync() || flags.given().population().isPresent() ? 0 : tuner.maxBatch();
        RunFile runFile = RunFile.of(problem, tuner.searchName(), fitted, flags.asTyped());
        log.beforeFirstWrite(() -> write(folder, runFile, starts));
        TuningResult tuned = search(tuner, new Supervisor(problem, chatter, err));
        ProgramResult result = ProgramResult.of(problem, tuner.searchName(), starts.answered(), log.all(), tuned);
        if (result.ranked().findAny().isEmpty()) {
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
        earlierBatch = earlier.batch();
        startsAreKept = flags.from().isPresent();
    }

    private Tuner tuner(StartingRows starts) {
        if (flags.isAsync() && flags.given().population().isPresent()) {
            err.println("warning: --population does nothing, since --async has no batches.");
        }
        TunerBuilder builder = Tuner.builder(problem.tuning())
                .settings(flags.settings())
                .executor(executor, threads)
                .cancelWhen(watch.stopped())
                .seed(flags.seed());
        if (flags.isAsync()) {
            builder.async();
        }
        try {
            starts.addTo(builder);
            builder.resume(log.all().stream().map(Evaluated::measurement).toList());
            // Fewer copies keep the earlier batch, and so end as an unbroken run would.
            Tuner tuner = builder.build();
            return earlierBatch > tuner.maxBatch() && flags.given().population().isEmpty()
                    ? builder.population(earlierBatch).build()
                    : tuner;
        } catch (IllegalArgumentException refused) {
            throw new BadInputException(problem.file() + ": " + refused.getMessage() + ".", refused);
        }
    }

    private TuningResult search(Tuner tuner, Supervisor supervisor) {
        long start = System.nanoTime();
        long allowed = flags.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        BooleanSupplier stopped = () -> watch.isStopped() || System.nanoTime() - start >= allowed;
        try (ProgramSearch search = new ProgramSearch(problem.tuning().isNoisy(), log, supervisor, threads, stopped)) {
            TuningResult tuned = search.run(tuner, watch::progress);
            if (!watch.isStopped() && log.all().stream().allMatch(Evaluated::hasFailed)) {
                supervisor.requireAnAnswer();
            }
            log.keepFailures();
            return tuned;
        }
    }

    private static void write(OutputFolder folder, RunFile runFile, StartingRows starts) {
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write(RunFile.FILE, runFile::writeTo);
            if (!starts.isEmpty()) {
                batch.write(StartingRows.FILE, starts::writeTo);
            }
            batch.commit();
        }
    }
}

package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cqmohho.SolverSettings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.ProgressDisplay;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.options.ProblemSize;
import org.cqmohho.cli.options.SearchOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code cqmohho optimize}. */
@Command(
        name = "optimize",
        description = "Optimize a program of your own, in any language, or a built-in test problem.",
        modelTransformer = OptimizeCommand.OwnDefaults.class)
@SuppressWarnings("NullAway.Init")
public final class OptimizeCommand implements Callable<Integer> {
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

    @Mixin
    ProgramOptions program;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        OptimizeRequest request = request();
        if (request.testProblem().isPresent()) {
            search.hintAtKernels(err);
        }
        AtomicBoolean stopped = new AtomicBoolean();
        try (Interruption interruption = Interruption.watch(() -> stopped.set(true))) {
            Outcome outcome;
            try (ProgressDisplay display = ProgressDisplay.start("Optimizing", err)) {
                outcome = Optimization.run(request, new Watch(err, display::update, stopped::get));
            }
            outcome.print(spec.commandLine().getOut());
            if (!stopped.get()) {
                outcome.requireFeasible();
            }
            return interruption.exitCode();
        }
    }

    private OptimizeRequest request() {
        ParseResult parsed = spec.commandLine().getParseResult();
        // Copies of a program may share files or spoil each other's timings, and a test problem is evaluated faster
        // than threads can hand it over. So only the user may ask for several.
        int threads = parsed.hasMatchedOption("--threads") ? search.threads() : 1;
        return new OptimizeRequest(
                name, outPath, resume, size.variables(), FlagParser.typed(parsed), threads, search.executor());
    }

    /** Puts this command's own defaults into the help of the flags that it shares with others. */
    static final class OwnDefaults implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            describe(
                    command,
                    "--evaluations",
                    "Stop after this many evaluations. Default for a problem.json: "
                            + Figures.count(ProgramProblem.USUAL_EVALUATIONS) + ".");
            describe(
                    command,
                    "--archive",
                    "The most points on the front. Default: " + Figures.count(RunFlags.USUAL_ARCHIVE)
                            + " for a problem.json, "
                            + SolverSettings.defaults().archive() + " for a test problem.");
            describe(command, "--threads", "Copies of the program, or threads for a test problem. Default: 1.");
            describe(
                    command,
                    "--population",
                    "The size of the population. For a problem.json, the points in a batch, by default one for each copy.");
            return command;
        }

        private static void describe(CommandSpec command, String flag, String description) {
            OptionSpec shared = command.findOption(flag);
            command.remove(shared)
                    .addOption(shared.toBuilder().description(description).build());
        }
    }
}

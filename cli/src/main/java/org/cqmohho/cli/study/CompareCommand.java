package org.cqmohho.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.io.ProgressDisplay;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.ProgramLog;
import org.cqmohho.cli.optimize.program.Supervisor;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.options.ProblemSize;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.study.runs.CaseTarget;
import org.cqmohho.cli.study.runs.Contender;
import org.cqmohho.cli.study.runs.ProblemTarget;
import org.cqmohho.cli.study.runs.ProgramTarget;
import org.cqmohho.cli.study.runs.SearchNotes;
import org.cqmohho.cli.study.runs.Study;
import org.cqmohho.cli.study.runs.Target;
import org.cqmohho.cli.study.runs.Variation;
import org.cqmohho.cli.study.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cqmohho compare}. */
@Command(name = "compare", description = "Compare algorithms over many seeds, on test problems and cases.")
@SuppressWarnings("NullAway.Init")
public final class CompareCommand implements Callable<Integer> {
    private static final String JOURNAL = "runs.journal";
    private static final int MOST_RUNS = 1_000_000;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "TARGET",
            description =
                    "A test problem ('optimize --help' lists them), 'all' for every one, a problem.json, or a case's folder or workbook.")
    List<String> targetNames = List.of();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: results/compare.")
    Path outPath = Path.of("results", "compare");

    @Option(
            names = {"--algorithms", "--algorithm"},
            split = ",",
            paramLabel = "NAME",
            description = "The rest are tested against the first. Default: cq-mohho, cq-mohho-paper, mohho, nsga2"
                    + " and mogwo, or those of them that --vary changes.")
    List<String> algorithmNames = List.of();

    @Option(names = "--runs", paramLabel = "N", description = "How many seeds, counting up from --seed. Default: 11.")
    int runs = 11;

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B",
            description = "Try each value of a setting, as in observations=0,2,6. Repeat it for all combinations.")
    List<String> varied = List.of();

    @Option(names = "--restart", description = "Forget the runs that the folder holds, instead of resuming.")
    boolean restart;

    @Mixin
    ProblemSize size;

    @Mixin
    SearchOptions search;

    @Mixin
    CaseOptions cases;

    private final List<Path> inputs = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        try (ProgramLog chatter = new ProgramLog(outPath)) {
            return compare(chatter);
        }
    }

    private int compare(ProgramLog chatter) throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        List<Variation> variations = varied.stream().map(Variation::parse).toList();
        List<Contender> contenders = Variation.contenders(algorithms(variations), variations);
        List<Target> targets = targets(chatter, err);
        requireSensible(targets, variations, contenders);
        Conditions conditions =
                new Conditions(search, variations, spec.commandLine().getParseResult());
        Study study = new Study(
                new Study.Design(targets, contenders, search.seed(), runs, conditions.effort(), conditions.key()));
        int threads = search.threads();
        OutputFolder folder = OutputFolder.prepare(
                outPath,
                Stream.concat(Summary.FILES.stream(), Stream.of(JOURNAL)).toList(),
                inputs,
                err);
        search.hintAtKernels(err);
        SearchNotes.of(targets, contenders).forEach(err::println);
        // The journal needs the folder now.
        folder.create();
        try (Interruption interruption = Interruption.watch(study::stop)) {
            try (ProgressDisplay display = ProgressDisplay.start("Comparing", err)) {
                study.run(outPath.resolve(JOURNAL), restart, threads, err::println, display::update);
            }
            report(study, conditions, folder);
            return interruption.exitCode();
        }
    }

    private void report(Study study, Conditions conditions, OutputFolder folder) {
        int seeds = study.completeSeeds();
        if (seeds > 0) {
            Summary summary = new Summary(conditions.describe(seeds), conditions.effort(), study.results());
            summary.write(folder);
            PrintWriter out = spec.commandLine().getOut();
            summary.print(out);
            out.println("\nWrote " + String.join(", ", Summary.FILES) + " to " + outPath);
        }
        if (seeds < runs) {
            spec.commandLine()
                    .getErr()
                    .println("Interrupted after " + seeds + " of " + runs + " seeds. The same command"
                            + (restart ? ", without --restart," : "") + " resumes.");
        }
    }

    private List<Algorithm> algorithms(List<Variation> variations) {
        if (!algorithmNames.isEmpty()) {
            return algorithmNames.stream().map(Algorithm::named).distinct().toList();
        }
        return Arrays.stream(Algorithm.values())
                .filter(algorithm ->
                        variations.isEmpty() || variations.stream().anyMatch(one -> one.affects(algorithm)))
                .toList();
    }

    private List<Target> targets(ProgramLog chatter, PrintWriter err) {
        List<Target> targets = new ArrayList<>();
        for (String typed :
                targetNames.stream().flatMap(ProblemNames::expand).distinct().toList()) {
            // A test problem wins over a folder of its name, which is often an earlier result; ./zdt1 is the folder.
            Optional<String> problem = ProblemNames.find(typed);
            if (problem.isEmpty()) {
                targets.add(ProblemFile.named(typed)
                        .map(file -> programAt(file, targets, chatter, err))
                        .orElseGet(() -> caseAt(typed, targets, err)));
            } else if (targets.stream().noneMatch(target -> target.name().equals(problem.get()))) {
                targets.add(new ProblemTarget(problem.get(), size.problem(problem.get()), search));
            }
        }
        if (inputs.isEmpty() && spec.commandLine().getParseResult().hasMatchedOption("--sites")) {
            LoadedCase loaded = load(null, err);
            targets.add(new CaseTarget(loaded.name(), loaded.sitingCase(), loaded.sha256(), search));
        }
        if (targets.isEmpty()) {
            throw new BadInputException("name what to compare on: a case, or test problems from "
                    + String.join(", ", new ProblemNames()) + ".");
        }
        return targets;
    }

    private Target programAt(Path file, List<Target> earlier, ProgramLog chatter, PrintWriter err) {
        ProgramProblem problem = ProblemFile.read(file, err);
        String name = freeName(problem.name(), file, earlier);
        return new ProgramTarget(name, problem, new Supervisor(problem, chatter, err), search);
    }

    private static String freeName(String name, Path path, List<Target> earlier) {
        boolean taken = ProblemNames.find(name).isPresent()
                || earlier.stream().anyMatch(target -> target.name().equals(name));
        return taken ? path.toAbsolutePath().toString() : name;
    }

    private Target caseAt(String typed, List<Target> earlier, PrintWriter err) {
        if (typed.isBlank() || !Files.exists(Path.of(typed))) {
            throw ProblemNames.unknown(typed, "case");
        }
        LoadedCase loaded = load(Path.of(typed), err);
        return new CaseTarget(
                freeName(loaded.name(), Path.of(typed), earlier), loaded.sitingCase(), loaded.sha256(), search);
    }

    private LoadedCase load(@Nullable Path root, PrintWriter err) {
        LoadedCase loaded = cases.load(root, err);
        inputs.addAll(loaded.files());
        return loaded;
    }

    private void requireSensible(List<Target> targets, List<Variation> variations, List<Contender> contenders) {
        if (runs < 1 || (long) runs * targets.size() * contenders.size() > MOST_RUNS) {
            throw new BadInputException("--runs must be at least 1, and give at most " + Figures.count(MOST_RUNS)
                    + " runs in all, not " + runs + " of each.");
        }
        for (Variation variation : variations) {
            String flag = "--vary " + variation.key();
            if (variations.stream()
                            .filter(other -> other.key().equals(variation.key()))
                            .count()
                    > 1) {
                throw new BadInputException(flag + " is given twice. List all its values once.");
            }
            if (contenders.stream().map(Contender::algorithm).noneMatch(variation::affects)) {
                throw new BadInputException(flag + " changes none of these algorithms. Leave out --algorithms.");
            }
            if (variation.key().equals(Variation.LOCAL_SEARCH) && inputs.isEmpty()) {
                throw new BadInputException(flag + " changes only site selection. Name a case as a target.");
            }
        }
    }
}

package org.cqmohho.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.io.ProgressDisplay;
import org.cqmohho.cli.optimize.program.ProgramLog;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.options.ProblemSize;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.options.TimeLimit;
import org.cqmohho.cli.study.code.JavaCode;
import org.cqmohho.cli.study.runs.CaseTarget;
import org.cqmohho.cli.study.runs.Contender;
import org.cqmohho.cli.study.runs.SearchNotes;
import org.cqmohho.cli.study.runs.Study;
import org.cqmohho.cli.study.runs.Target;
import org.cqmohho.cli.study.runs.Variation;
import org.cqmohho.cli.study.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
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
                    "A test problem ('optimize --help' lists them), 'all' for every one, a problem.json, a Java file or class that supplies a Problem, or a case's folder or workbook.")
    List<String> targetNames = List.of();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: results/compare.")
    Path outPath = Path.of("results", "compare");

    @Option(
            names = {"--algorithms", "--algorithm"},
            split = ",",
            paramLabel = "NAME",
            description = "The rest are tested against the first. Default: cq-mohho, cq-mohho-paper, mohho, nsga2"
                    + " and mogwo, or those of them that --vary changes. One of your own is a Java file or class"
                    + " that implements Optimizer.")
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

    @Option(names = "--classpath", paramLabel = "PATH", description = "The jars and folders of your Java classes.")
    List<String> classPaths = List.of();

    @Option(
            names = "--fronts",
            paramLabel = "[NAME=]FILE",
            description = "Another tool's runs: a table of points, or a folder with a file for each run. Repeatable.")
    List<String> fronts = List.of();

    @Option(
            names = "--reference",
            paramLabel = "[TARGET=]FILE",
            description =
                    "The best known front of a target. Repeatable. Default: the true front, or the best of all runs.")
    List<String> references = List.of();

    @Option(
            names = "--quality",
            paramLabel = "VALUE",
            description =
                    "Time the runs to this IGD, or with one objective to this value of it. Default: what the runner-up ends with in three runs of four.")
    @Nullable
    Double quality;

    @Option(
            names = "--warm-up",
            paramLabel = "TIME|off",
            converter = TimeOrOff.class,
            description = "Untimed runs of each algorithm on each target first. Default: up to 1s.")
    @Nullable
    Duration warmUp;

    @Mixin
    ProblemSize size;

    @Mixin
    SearchOptions search;

    @Mixin
    CaseOptions cases;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try (ProgramLog chatter = new ProgramLog(outPath);
                JavaCode code = new JavaCode(classPaths)) {
            List<Variation> variations = varied.stream().map(Variation::parse).toList();
            List<Contender> contenders = Variation.contenders(algorithms(variations, code), variations);
            TargetFinder finder = new TargetFinder(search, size, cases, code, chatter, err);
            findTargets(finder);
            requireSensible(finder.targets(), variations, contenders);
            cases.idleHints().forEach(idle -> err.println("warning: " + idle));
            Conditions conditions =
                    new Conditions(search, variations, spec.commandLine().getParseResult());
            Study.Design design = new Study.Design(
                    finder.targets(), contenders, search.seed(), runs, conditions.effort(), conditions.key());
            return compare(design, conditions, finder.caseFiles(), err);
        }
    }

    private int compare(Study.Design design, Conditions conditions, List<Path> caseFiles, PrintWriter err)
            throws IOException {
        Study study = new Study(design);
        OutsideData outside = OutsideData.read(
                fronts, references, design, cases.request(null).hints().start());
        int threads = search.threads();
        OutputFolder folder = OutputFolder.prepare(
                outPath,
                Stream.concat(Summary.FILES.stream(), Stream.of(JOURNAL)).toList(),
                Stream.concat(caseFiles.stream(), outside.files().stream()).toList(),
                err);
        search.hintAtKernels(err);
        SearchNotes.of(design.targets(), design.contenders()).forEach(err::println);
        outside.warnings().forEach(warning -> err.println("warning: " + warning));
        // The journal needs the folder now.
        folder.create();
        try (Interruption interruption = Interruption.watch(study::stop)) {
            try (ProgressDisplay display = ProgressDisplay.start("Comparing", err)) {
                study.run(
                        outPath.resolve(JOURNAL),
                        restart,
                        threads,
                        Optional.ofNullable(warmUp),
                        err::println,
                        display::update);
            }
            report(study, outside, conditions, folder);
            return interruption.exitCode();
        }
    }

    private void report(Study study, OutsideData outside, Conditions conditions, OutputFolder folder) {
        int seeds = study.completeSeeds();
        if (seeds > 0) {
            Summary summary = new Summary(
                    conditions.describe(seeds)
                            + (fronts.isEmpty() ? "" : " Rows from --fronts have their own runs and times."),
                    conditions.effort(),
                    outside.after(study.results()),
                    outside.references(),
                    quality == null ? OptionalDouble.empty() : OptionalDouble.of(quality));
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

    private List<Contender> algorithms(List<Variation> variations, JavaCode code) throws IOException {
        if (algorithmNames.isEmpty()) {
            return Arrays.stream(Algorithm.values())
                    .map(Contender::of)
                    .filter(plain -> variations.isEmpty() || variations.stream().anyMatch(one -> one.affects(plain)))
                    .toList();
        }
        Map<String, Contender> byName = new LinkedHashMap<>();
        for (String typed :
                algorithmNames.stream().map(String::strip).distinct().toList()) {
            Contender contender = code.find(typed).map(Contender::of).orElseGet(() -> builtIn(typed));
            if (!byName.computeIfAbsent(contender.name(), name -> contender).equals(contender)) {
                throw new BadInputException("two of --algorithms are called " + contender.name() + ". Rename one.");
            }
        }
        return List.copyOf(byName.values());
    }

    private static Contender builtIn(String name) {
        try {
            return Contender.of(Algorithm.named(name));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    unknown.getMessage() + ". One of your own is a .java file, or a class on --classpath.", unknown);
        }
    }

    private void findTargets(TargetFinder finder) throws IOException {
        for (String typed :
                targetNames.stream().flatMap(ProblemNames::expand).distinct().toList()) {
            finder.add(typed);
        }
        if (finder.caseFiles().isEmpty() && spec.commandLine().getParseResult().hasMatchedOption("--sites")) {
            finder.addCase(null);
        }
        if (finder.targets().isEmpty()) {
            throw new BadInputException("name what to compare on: a case, a problem of your own, or test problems from "
                    + String.join(", ", new ProblemNames()) + ".");
        }
    }

    private void requireSensible(List<Target> targets, List<Variation> variations, List<Contender> contenders) {
        if (runs < 1 || (long) runs * targets.size() * contenders.size() > MOST_RUNS) {
            throw new BadInputException("--runs must be at least 1, and give at most " + Figures.count(MOST_RUNS)
                    + " runs in all, not " + runs + " of each.");
        }
        boolean isIgd = targets.stream().anyMatch(target -> target.objectives().size() > 1);
        if (quality != null && (!Double.isFinite(quality) || (isIgd && quality < 0))) {
            throw new BadInputException(
                    "--quality must be " + (isIgd ? "an IGD, from 0" : "finite") + ", not " + quality + ".");
        }
        for (Variation variation : variations) {
            String flag = "--vary " + variation.key();
            if (variations.stream()
                            .filter(other -> other.key().equals(variation.key()))
                            .count()
                    > 1) {
                throw new BadInputException(flag + " is given twice. List all its values once.");
            }
            if (contenders.stream().noneMatch(variation::affects)) {
                throw new BadInputException(flag + " changes none of these algorithms. Leave out --algorithms.");
            }
            if (variation.key().equals(Variation.LOCAL_SEARCH)
                    && targets.stream().noneMatch(CaseTarget.class::isInstance)) {
                throw new BadInputException(flag + " changes only site selection. Name a case as a target.");
            }
        }
    }

    /** Reads a duration, or "off" for none. */
    static final class TimeOrOff implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return text.matches("(?i)off|0s?") ? Duration.ZERO : new TimeLimit().convert(text);
        }
    }
}

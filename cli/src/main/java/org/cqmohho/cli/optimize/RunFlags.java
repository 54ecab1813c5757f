package org.cqmohho.cli.optimize;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.KernelMode;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.SolverSettings;
import org.cqmohho.cli.error.BadInputException;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.options.WholeNumbers;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The flags of a search: those that were typed, and on resuming, those of the earlier run where none was. */
@CommandLine.Command
final class RunFlags {
    /** Each costly point is worth keeping, so the front is thinned only beyond this. */
    private static final int USUAL_ARCHIVE = 10_000;

    /** These decide which points are tried, so a run resumes with the same. */
    private static final List<String> FIXED = List.of("--algorithm", "--seed", "--population", "--set");

    private static final List<String> BUDGETS = List.of("--evaluations", "--time-limit");
    private static final String ARCHIVE = "--archive";

    /** The library's clock only paces a search: the run keeps the limit itself, after the replay. */
    private static final Duration TIME_FOR_REPLAY = Duration.ofSeconds(10);

    @Mixin
    AlgorithmOption algorithm = new AlgorithmOption();

    @Mixin
    SearchOptions search = new SearchOptions();

    private final Map<String, String> flags;

    private RunFlags(Map<String, String> flags) {
        this.flags = flags;
        List<String> arguments = new ArrayList<>();
        flags.forEach((flag, value) -> {
            for (String one : flag.equals("--set") ? value.split(" ", -1) : new String[] {value}) {
                arguments.add(flag + "=" + one);
            }
        });
        WholeNumbers.register(new CommandLine(this)).parseArgs(arguments.toArray(String[]::new));
    }

    static RunFlags typed(ParseResult parsed) {
        for (String flag : List.of("--iterations", "--variables")) {
            if (parsed.hasMatchedOption(flag)) {
                throw new BadInputException(flag + " is for test problems. A program's variables are in its file, and"
                        + " its budget is --evaluations or --time-limit.");
            }
        }
        Map<String, String> flags = new LinkedHashMap<>();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            String flag = option.longestName();
            if (FIXED.contains(flag) || BUDGETS.contains(flag) || flag.equals(ARCHIVE)) {
                flags.put(flag, String.join(" ", option.originalStringValues()));
            }
        }
        return new RunFlags(flags);
    }

    /** These flags over those in {@code file}. A new budget replaces the old, but the search must stay the same. */
    RunFlags resuming(Map<String, String> earlierFlags, Path file) {
        Map<String, String> merged = new LinkedHashMap<>(earlierFlags);
        if (search.hasBudget()) {
            merged.keySet().removeAll(BUDGETS);
        }
        merged.putAll(flags);
        try {
            RunFlags earlier = new RunFlags(earlierFlags);
            RunFlags now = new RunFlags(merged);
            for (String flag : FIXED) {
                if (!now.meaning(flag).equals(earlier.meaning(flag))) {
                    String was = earlierFlags.containsKey(flag) ? flag + " " + earlierFlags.get(flag) : "no " + flag;
                    throw new BadInputException("the run in " + file.resolveSibling("") + " was started with " + was
                            + ". Leave " + flag + " out to resume it, or name a new folder with --out.");
                }
            }
            return now;
        } catch (ParameterException damaged) {
            throw new BadInputException(file + ": " + damaged.getMessage() + ". Mend its \"flags\".", damaged);
        }
    }

    Map<String, String> asTyped() {
        return flags;
    }

    long seed() {
        return search.seed();
    }

    Optional<Duration> timeLimit() {
        return search.timeLimit();
    }

    /** The budget of evaluations, which is never less than what has been evaluated. */
    long evaluations(long logged) {
        return Math.max(
                logged,
                search.evaluations().orElse(search.hasBudget() ? Long.MAX_VALUE : ProgramProblem.USUAL_EVALUATIONS));
    }

    SolverSettings settings(long logged, Problem problem) {
        SolverSettings settings = SolverSettings.defaults()
                .withAlgorithm(algorithm.value())
                .withTuning(search.tuning())
                .withKernels(KernelMode.SCALAR)
                .withArchive(flags.containsKey(ARCHIVE) ? search.archive() : USUAL_ARCHIVE)
                .withEvaluations(evaluations(logged));
        if (search.population().isPresent()) {
            settings = settings.withPopulation(search.population().getAsInt());
        }
        if (search.evaluations().isPresent() || timeLimit().isEmpty()) {
            return settings;
        }
        // The algorithms pace themselves by the budget. The search that stands in for the default does not.
        String running = Solver.builder(problem).settings(settings).build().searchName();
        return running.equals(algorithm.value().id())
                ? settings.withTimeLimit(timeLimit().get().plus(TIME_FOR_REPLAY))
                : settings;
    }

    private String meaning(String flag) {
        return switch (flag) {
            case "--algorithm" -> algorithm.value().id();
            case "--seed" -> Long.toString(search.seed());
            case "--population" -> search.population().toString();
            default -> search.tuning().toString();
        };
    }
}

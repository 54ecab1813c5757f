package org.cqmohho.cli.optimize;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cqmohho.SolverSettings;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cli.optimize.problem.ProgramProblem;

/** The flags of a search: those that were typed, and on resuming, those of the earlier run where none was. */
final class RunFlags {
    /** Each costly point is worth keeping, so the front is thinned only beyond this. */
    static final int USUAL_ARCHIVE = 10_000;

    /** These decide which points are tried, so a run resumes with the same. */
    private static final List<String> FIXED =
            List.of("--algorithm", "--seed", "--population", "--set", ProgramOptions.FROM);

    private static final List<String> BUDGETS = List.of("--evaluations", "--time-limit");
    private static final String ARCHIVE = "--archive";
    private static final List<String> CHANGEABLE = List.of(ARCHIVE, ProgramOptions.ASYNC);

    private final Map<String, String> flags;
    private final Function<Map<String, String>, Values> parser;
    private final Values values;

    /** What flags mean. Those that were left out have the library's defaults. */
    record Values(long seed, SolverSettings settings, Optional<Path> from, boolean async) {}

    /**
     * Takes each flag with its value as it was typed.
     *
     * @param parser reads flags, and throws {@link IllegalArgumentException} for one that is malformed
     */
    RunFlags(Map<String, String> flags, Function<Map<String, String>, Values> parser) {
        this.flags = flags;
        this.parser = parser;
        values = parser.apply(flags);
    }

    /** These flags over those in {@code file}. A new budget replaces the old, but the search must stay the same. */
    RunFlags resuming(Map<String, String> earlierFlags, Path file) {
        Map<String, String> merged = new LinkedHashMap<>(earlierFlags);
        if (given().hasBudget()) {
            merged.keySet().removeAll(BUDGETS);
        }
        merged.putAll(flags);
        try {
            RunFlags earlier = new RunFlags(earlierFlags, parser);
            RunFlags now = new RunFlags(merged, parser);
            for (String flag : FIXED) {
                if (!now.meaning(flag).equals(earlier.meaning(flag))) {
                    String was = earlierFlags.containsKey(flag) ? flag + " " + earlierFlags.get(flag) : "no " + flag;
                    throw new BadInputException("the run in " + file.resolveSibling("") + " was started with " + was
                            + ". Leave " + flag + " out to resume it, or name a new folder with --out.");
                }
            }
            return now;
        } catch (IllegalArgumentException damaged) {
            throw new BadInputException(file + ": " + damaged.getMessage() + ". Mend its \"flags\".", damaged);
        }
    }

    /** The flags that run.json keeps. */
    Map<String, String> asTyped() {
        Map<String, String> kept = new LinkedHashMap<>(flags);
        kept.keySet().removeIf(flag -> !FIXED.contains(flag) && !BUDGETS.contains(flag) && !CHANGEABLE.contains(flag));
        return kept;
    }

    /** The settings just as the flags give them. */
    SolverSettings given() {
        return values.settings();
    }

    long seed() {
        return values.seed();
    }

    Optional<Duration> timeLimit() {
        return given().timeLimit();
    }

    Optional<Path> from() {
        return values.from();
    }

    boolean isAsync() {
        return values.async();
    }

    /** The settings of a program's search. */
    SolverSettings settings() {
        SolverSettings settings = flags.containsKey(ARCHIVE) ? given() : given().withArchive(USUAL_ARCHIVE);
        return settings.hasBudget() ? settings : settings.withEvaluations(ProgramProblem.USUAL_EVALUATIONS);
    }

    private String meaning(String flag) {
        return switch (flag) {
            case "--algorithm" -> given().algorithm().id();
            case "--seed" -> Long.toString(values.seed());
            case "--population" -> given().population().toString();
            case ProgramOptions.FROM -> from().map(Path::normalize).toString();
            default -> given().tuning().toString();
        };
    }
}

package org.cqmohho.cli.options;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.cqmohho.KernelMode;
import org.cqmohho.SolverBuilder;
import org.cqmohho.SolverSettings;
import org.cqmohho.Tuning;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.tasks.SearchRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that searches. A getter refuses a bad value in the name of its flag. */
public final class SearchOptions {
    private static final int MOST_POINTS = 100_000;
    private static final int MOST_THREADS = 4096;
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    long seed = 1;

    @Option(names = "--population", paramLabel = "N", description = "The size of the population.")
    @Nullable
    Integer population;

    @Option(names = "--archive", paramLabel = "N", description = "The most points on the front. Default: 100.")
    int archive = 100;

    @Option(names = "--iterations", paramLabel = "N", description = "Stop after this many iterations.")
    @Nullable
    Long iterations;

    @Option(names = "--evaluations", paramLabel = "N", description = "Stop after this many evaluations.")
    @Nullable
    Long evaluations;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeLimit.class,
            description = "Stop searching after this long, such as 500ms, 2s or 5m.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--kernels",
            paramLabel = "KIND",
            description =
                    "vector, scalar, or auto (default): vector unless the run is too short to repay its warm-up. All give the same result.")
    KernelMode kernels = KernelMode.AUTO;

    @Option(names = "--local-search", paramLabel = "on|off", description = "For site selection. Default: on.")
    Switch localSearch = Switch.ON;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "An algorithm's own setting, such as observations=4. Repeatable.")
    List<String> tunings = new ArrayList<>();

    public long seed() {
        return seed;
    }

    public int threads() {
        return (int) within("--threads", threads, MOST_THREADS);
    }

    public int archive() {
        return (int) within("--archive", archive, MOST_POINTS);
    }

    public OptionalInt population() {
        return population == null
                ? OptionalInt.empty()
                : OptionalInt.of((int) within("--population", population, MOST_POINTS));
    }

    public OptionalLong evaluations() {
        return budget("--evaluations", evaluations);
    }

    public OptionalLong iterations() {
        return budget("--iterations", iterations);
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns whether a budget replaces the default one. */
    public boolean hasBudget() {
        return evaluations != null || iterations != null || timeLimit != null;
    }

    public boolean localSearch() {
        return localSearch == Switch.ON;
    }

    public KernelMode kernels() {
        if (kernels == KernelMode.VECTOR && !hasVectorModule()) {
            throw new BadInputException(
                    "--kernels vector needs Java's vector module. Use the cqmohho launcher, or java --add-modules "
                            + VECTOR_MODULE + ".");
        }
        return kernels;
    }

    public Tuning tuning() {
        Tuning tuning = Tuning.defaults();
        for (String pair : tunings) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw new BadInputException("--set " + Wording.quote(pair) + ": write KEY=VALUE, with one of "
                        + String.join(", ", Tuning.keys()) + ".");
            }
            tuning = tuning.with(pair.substring(0, equals), pair.substring(equals + 1));
        }
        return tuning;
    }

    /** Sets all that the flags say, but for the algorithm, the threads and local search. */
    public <B extends SolverBuilder<B>> B fill(B builder) {
        return builder.settings(applyTo(builder.settings()));
    }

    /** Returns all that the flags say of a search for plans. */
    public SearchRequest request(AlgorithmOption algorithm) {
        SolverSettings solver = applyTo(SolverSettings.defaults())
                .withAlgorithm(algorithm.value())
                .withExecutor(executor(), threads());
        return new SearchRequest(solver, localSearch(), seed, settings(), kernelHint());
    }

    private SolverSettings applyTo(SolverSettings usual) {
        SolverSettings set = usual;
        set = population == null ? set : set.withPopulation(population().getAsInt());
        set = evaluations == null ? set : set.withEvaluations(evaluations().getAsLong());
        set = iterations == null ? set : set.withIterations(iterations().getAsLong());
        set = timeLimit == null ? set : set.withTimeLimit(timeLimit);
        return set.withArchive(archive()).withTuning(tuning()).withKernels(kernels());
    }

    /** Returns a new executor whose threads start on demand and never hold the process open. */
    public Executor executor() {
        return Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "cqmohho-search");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Returns what was given or is fixed by default, by its name in result.json. */
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        population().ifPresent(size -> settings.put("population", size));
        settings.put("archive", archive());
        iterations().ifPresent(limit -> settings.put("iterations", limit));
        evaluations().ifPresent(limit -> settings.put("evaluations", limit));
        timeLimit().ifPresent(limit -> settings.put("time_limit_seconds", limit.toNanos() / 1e9));
        settings.put("threads", threads());
        settings.put("local_search", localSearch());
        if (!tunings.isEmpty()) {
            settings.put("set", String.join(" ", tunings));
        }
        return settings;
    }

    /** Says in one line how to get the fast kernels, where plain {@code java -jar} has left them out. */
    public void hintAtKernels(PrintWriter err) {
        kernelHint().ifPresent(hint -> err.println("note: " + hint));
    }

    private Optional<String> kernelHint() {
        return kernels == KernelMode.AUTO && !hasVectorModule()
                ? Optional.of(
                        "running on scalar kernels. For the faster vector ones, use the cqmohho launcher or java --add-modules "
                                + VECTOR_MODULE + ".")
                : Optional.empty();
    }

    private static boolean hasVectorModule() {
        return ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent();
    }

    private static OptionalLong budget(String flag, @Nullable Long value) {
        return value == null ? OptionalLong.empty() : OptionalLong.of(within(flag, value, Long.MAX_VALUE));
    }

    private static long within(String flag, long value, long most) {
        if (value < 1 || value > most) {
            throw new BadInputException(flag + " must be "
                    + (value < 1 ? "at least 1" : "at most " + Figures.count(most)) + ", not " + value + ".");
        }
        return value;
    }

    enum Switch {
        ON,
        OFF
    }
}

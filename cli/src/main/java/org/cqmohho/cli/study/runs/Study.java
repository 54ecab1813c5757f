package org.cqmohho.cli.study.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.cli.study.code.UserClass;

/** Every contender on every target with every seed. Runs once; {@link #stop} may come from any thread. */
public final class Study {
    /** The first seeds' runs keep their course, for convergence and the time to reach a quality. */
    private static final int TRACED_RUNS = 31;

    private final Design design;

    /** Seed by seed, so that an interrupted study has the same seeds for everyone. */
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    /** Today's key for each that the first release would have filed the same run under. */
    private final Map<String, String> releasedKeys = new HashMap<>();

    private final Map<String, Run> finished = new ConcurrentHashMap<>();
    private volatile boolean stopped;

    /**
     * What to run.
     *
     * @param shared spells out everything else that decides a run, so that a resumed study takes no stale one
     */
    public record Design(
            List<Target> targets, List<Contender> contenders, long firstSeed, int runs, Effort effort, String shared) {}

    private record Job(Target target, Contender contender, int index) {}

    /** Refuses, before any run, settings that a solver does not take and a case that has no plan. */
    public Study(Design design) {
        this.design = design;
        for (Target target : design.targets()) {
            design.contenders().forEach(contender -> prepare(new Job(target, contender, 0), () -> false));
        }
        List<String> fingerprints =
                design.targets().stream().map(Target::fingerprint).toList();
        for (int index = 0; index < design.runs(); index++) {
            for (int t = 0; t < fingerprints.size(); t++) {
                for (Contender contender : design.contenders()) {
                    Job job = new Job(design.targets().get(t), contender, index);
                    String run = job.target().name() + " " + contender.label() + " " + seedOf(job);
                    String decided = String.join("\n", design.shared(), fingerprints.get(t), run);
                    String code =
                            contender.outside().map(UserClass::fingerprint).orElse("");
                    String key = Journal.TIMED + Version.current() + " " + decided + "\n" + code;
                    jobs.put(key, job);
                    releasedKeys.put(ReleasedRuns.key(decided, index), key);
                }
            }
        }
    }

    /** Makes the runs that the journal lacks, and adds each to it as it ends. A restart first empties it. */
    public void run(
            Path journalFile,
            boolean restart,
            int threads,
            Optional<Duration> warmUp,
            Consumer<String> notes,
            DoubleConsumer progress)
            throws IOException {
        long bytesPerRun =
                design.targets().stream().mapToLong(Target::bytesPerRun).max().orElse(0);
        long fitting = Math.max(1, Heap.usable() / Math.max(1, bytesPerRun));
        Set<String> wanted = new HashSet<>(jobs.keySet());
        wanted.addAll(releasedKeys.keySet());
        try (Journal journal = Journal.open(journalFile, wanted, restart)) {
            resume(journal.saved(), notes);
            List<String> missing = jobs.keySet().stream()
                    .filter(key -> !finished.containsKey(key))
                    .toList();
            ExecutorService pool = Executors.newFixedThreadPool((int) Math.min(threads, fitting));
            try {
                List<Job> kinds = missing.stream()
                        .map(key -> Objects.requireNonNull(jobs.get(key)))
                        .map(job -> new Job(job.target(), job.contender(), 0))
                        .distinct()
                        .toList();
                inParallel(kinds, job -> warmUp(job, WarmUp.of(warmUp, design, job.target())), pool);
                inParallel(missing, key -> runAndKeep(key, journal, progress), pool);
            } finally {
                pool.shutdown();
            }
        }
    }

    /** Ends the runs under way, which are dropped, and starts no more. */
    public void stop() {
        stopped = true;
    }

    /** How many of the first seeds every contender has finished on every target. */
    public int completeSeeds() {
        return jobs.entrySet().stream()
                .filter(job -> !finished.containsKey(job.getKey()))
                .mapToInt(job -> job.getValue().index())
                .min()
                .orElse(design.runs());
    }

    /** For each target a series per contender, of the complete seeds. */
    public List<List<Series>> results() {
        List<String> keys = List.copyOf(jobs.keySet());
        int perSeed = keys.size() / design.runs();
        int seeds = completeSeeds();
        List<List<Series>> byTarget = new ArrayList<>();
        for (Target target : design.targets()) {
            List<Series> series = new ArrayList<>();
            for (Contender contender : design.contenders()) {
                int place = byTarget.size() * design.contenders().size() + series.size();
                List<Run> runs = IntStream.range(0, seeds)
                        .mapToObj(index -> Objects.requireNonNull(finished.get(keys.get(index * perSeed + place))))
                        .toList();
                series.add(new Series(target, contender.name(), contender.variant(), runs));
            }
            byTarget.add(series);
        }
        return byTarget;
    }

    private void resume(Map<String, Run> saved, Consumer<String> notes) {
        saved.forEach((key, run) -> {
            if (jobs.containsKey(key)) {
                finished.put(key, run);
            }
        });
        int own = finished.size();
        releasedKeys.forEach((released, key) -> Optional.ofNullable(saved.get(released))
                .ifPresent(run -> finished.putIfAbsent(
                        key,
                        ReleasedRuns.updated(
                                run, Objects.requireNonNull(jobs.get(key)).target(), design.effort()))));
        if (!finished.isEmpty()) {
            notes.accept("Resuming: " + finished.size() + " of " + jobs.size() + " runs are already done."
                    + " --restart runs them again.");
        }
        if (finished.size() > own) {
            notes.accept("warning: " + (finished.size() - own) + " of them are from an earlier release, whose searches"
                    + " may differ, and which neither warmed up nor timed the course of a run.");
        }
    }

    /** Its seeds lie below the study's, so that a problem with a cache has not seen the timed runs. */
    private void warmUp(Job job, WarmUp warmUp) {
        long start = System.nanoTime();
        BooleanSupplier over = () -> stopped || System.nanoTime() - start >= warmUp.nanos();
        for (long made = 0; made < warmUp.mostRuns() && !over.getAsBoolean(); made++) {
            Run unused = prepare(job, over).apply(design.firstSeed() - 1 - made);
        }
    }

    private void runAndKeep(String key, Journal journal, DoubleConsumer progress) {
        Job job = Objects.requireNonNull(jobs.get(key));
        Run run = prepare(job, () -> stopped).apply(seedOf(job));
        if (stopped) {
            return;
        }
        try {
            journal.append(key, run);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        finished.put(key, run);
        progress.accept((double) finished.size() / jobs.size());
    }

    private LongFunction<Run> prepare(Job job, BooleanSupplier cancelled) {
        return job.target().prepare(job.contender(), new Recorder(design.effort(), isTraced(job)), cancelled);
    }

    private long seedOf(Job job) {
        return design.firstSeed() + job.index();
    }

    private static boolean isTraced(Job job) {
        return job.index() < TRACED_RUNS;
    }

    /** Waits for all, and then throws what failed. A failure stops the rest. */
    private <T> void inParallel(List<T> items, Consumer<T> work, ExecutorService pool) {
        CompletableFuture<?>[] tasks = items.stream()
                .map(item -> CompletableFuture.runAsync(() -> unlessStopped(item, work), pool))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(tasks).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private <T> void unlessStopped(T item, Consumer<T> work) {
        try {
            if (!stopped) {
                work.accept(item);
            }
        } catch (RuntimeException | Error failure) {
            stop();
            throw failure;
        }
    }
}

package org.cqmohho.cli.study.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** Every contender on every target with every seed. Runs once; {@link #stop} may come from any thread. */
public final class Study {
    /** The first seeds' runs keep their course, for the charts of convergence. */
    private static final int TRACED_RUNS = 11;

    /** At equal time, code that is not yet compiled would count against whoever runs first. */
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    private final Design design;

    /** Seed by seed, so that an interrupted study has the same seeds for everyone. */
    private final Map<String, Job> jobs = new LinkedHashMap<>();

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
                    jobs.put(String.join("\n", design.shared(), fingerprints.get(t), run, "" + isTraced(job)), job);
                }
            }
        }
    }

    /** Makes the runs that the journal lacks, and adds each to it as it ends. A restart first empties it. */
    public void run(Path journalFile, boolean restart, int threads, Consumer<String> notes, DoubleConsumer progress)
            throws IOException {
        long bytesPerRun =
                design.targets().stream().mapToLong(Target::bytesPerRun).max().orElse(0);
        long fitting = Math.max(1, Heap.usable() / Math.max(1, bytesPerRun));
        try (Journal journal = Journal.open(journalFile, jobs.keySet(), restart)) {
            finished.putAll(journal.saved());
            if (!finished.isEmpty()) {
                notes.accept("Resuming: " + finished.size() + " of " + jobs.size() + " runs are already done."
                        + " --restart runs them again.");
            }
            List<String> missing = jobs.keySet().stream()
                    .filter(key -> !finished.containsKey(key))
                    .toList();
            ExecutorService pool = Executors.newFixedThreadPool((int) Math.min(threads, fitting));
            try {
                if (design.effort() == Effort.SECONDS && !missing.isEmpty()) {
                    inParallel(
                            jobs.values().stream()
                                    .filter(job -> job.index() == 0)
                                    .toList(),
                            this::warmUp,
                            pool);
                }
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
                series.add(new Series(target, contender, runs));
            }
            byTarget.add(series);
        }
        return byTarget;
    }

    private void warmUp(Job job) {
        long start = System.nanoTime();
        BooleanSupplier over = () -> stopped || System.nanoTime() - start > WARM_UP.toNanos();
        while (!over.getAsBoolean()) {
            Run unused = prepare(job, over).apply(seedOf(job));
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

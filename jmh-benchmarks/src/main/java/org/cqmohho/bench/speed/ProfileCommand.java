package org.cqmohho.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import one.profiler.AsyncProfiler;
import one.profiler.Counter;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Samples warm solves with async-profiler. Run it through profiles/record, which gives the JVM the flags it needs. */
@Command(name = "profile", description = "Records a flame graph of a workload, and prints its hot spots.")
public final class ProfileCommand implements Callable<Integer> {
    private static final int HOT_SPOTS = 10;

    @Parameters(
            paramLabel = "WORKLOAD",
            description =
                    "A test problem such as zdt1, a case's folder, or the number of objectives of a caller's function.")
    String workload = "";

    @Option(names = "--algorithm", description = "Default: ${DEFAULT-VALUE}.")
    String algorithm = Algorithm.CQ_MOHHO.id();

    @Option(names = "--kernels", description = "auto (default), vector or scalar.")
    KernelMode kernels = KernelMode.AUTO;

    @Option(names = "--seconds", description = "Of warm-up, and then of sampling. Default: ${DEFAULT-VALUE}.")
    int seconds = 8;

    @Option(names = "--out", description = "The folder for the flame graph. Default: ${DEFAULT-VALUE}.")
    Path folder = Path.of("jmh-benchmarks", "target", "profiles");

    @Override
    public Integer call() throws IOException {
        DoubleSupplier solves = Files.isDirectory(Path.of(workload)) ? solvesOfCase() : solvesOfProblem();
        Path graph =
                Files.createDirectories(folder).resolve(Path.of(workload).getFileName() + "-" + algorithm + ".html");
        AsyncProfiler profiler = AsyncProfiler.getInstance();
        Meter meter = new Meter();
        meter.measure(solves, TimeUnit.SECONDS.toNanos(seconds));
        profiler.execute("start,event=cpu,interval=1ms");
        meter.measure(solves, TimeUnit.SECONDS.toNanos(seconds));
        profiler.stop();
        profiler.execute("flamegraph,file=" + graph);
        printHotSpots(profiler.dumpCollapsed(Counter.SAMPLES));
        System.out.println("\nFlame graph: " + graph);
        return 0;
    }

    private DoubleSupplier solvesOfProblem() {
        Problem problem =
                workload.matches("[0-9]+") ? OwnFunctions.of(Integer.parseInt(workload)) : TestProblems.named(workload);
        return new ProblemSolves(Solver.builder(problem)
                .algorithm(Algorithm.named(algorithm))
                .kernels(kernels)
                .evaluations(20_000));
    }

    private DoubleSupplier solvesOfCase() {
        return new CaseSolves(
                Path.of(workload),
                builder -> builder.algorithm(Algorithm.named(algorithm)).kernels(kernels));
    }

    /** Counts each sample for the innermost class of ours, so that the JDK's vector code counts for its kernel. */
    private static void printHotSpots(String collapsedStacks) {
        Map<String, Long> samples = new HashMap<>();
        collapsedStacks.lines().filter(stack -> stack.contains("org/cqmohho/")).forEach(stack -> {
            String frame = stack.substring(stack.lastIndexOf("org/cqmohho/") + "org/cqmohho/".length());
            String owner = frame.split("[.$]", 2)[0].replace('/', '.');
            samples.merge(owner, Long.parseLong(stack.substring(stack.lastIndexOf(' ') + 1)), Long::sum);
        });
        double total = samples.values().stream().mapToLong(Long::longValue).sum();
        System.out.println("| class | share |\n|---|---:|");
        samples.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(HOT_SPOTS)
                .forEach(
                        spot -> System.out.printf("| `%s` | %.0f%% |%n", spot.getKey(), 100 * spot.getValue() / total));
    }
}

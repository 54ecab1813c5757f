package org.cqmohho.bench.siting;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.HdrHistogram.Histogram;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times many solves under a short deadline, in turn with a loop that only watches the clock. */
@Command(name = "deadline", description = "How closely site selection keeps a deadline.", showDefaultValues = true)
public final class DeadlineCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CASE", arity = "0..1")
    Path folder = Path.of("datasets", "maras-9x20");

    @Option(names = "--micros")
    int micros = 2000;

    @Option(names = "--solves")
    int solves = 10_000;

    @Override
    public Integer call() throws IOException {
        SitingCase sitingCase = CaseFolders.read(folder);
        Reference reference = Reference.in(folder);
        long nanos = 1000L * micros;
        SitingSolver solver = SitingSolver.builder(sitingCase)
                .timeLimit(Duration.ofNanos(nanos))
                .build();
        SitingFront front = solver.newFront();
        solver.warmUp(Duration.ofSeconds(10));
        Histogram solving = new Histogram(3);
        Histogram spinning = new Histogram(3);
        List<Double> regrets = new ArrayList<>();
        int valid = 0;
        for (int seed = 0; seed < solves; seed++) {
            long start = System.nanoTime();
            solver.solveInto(seed, front);
            solving.recordValue(System.nanoTime() - start);
            valid += front.size() > 0
                            && front.plans().stream()
                                    .allMatch(plan -> sitingCase.assess(plan).isFeasible())
                    ? 1
                    : 0;
            regrets.add(reference.regret(SolveResult.of(front)));
            spinning.recordValue(spin(nanos));
        }
        System.out.println("| | median | p99 | p99.9 | p99 over the deadline |\n|---|---|---|---|---|");
        print("solve", solving, nanos);
        print("spin loop", spinning, nanos);
        System.out.printf(
                "%n%d of %d fronts valid; median regret %s%n",
                valid, solves, Medians.percent(Medians.of(regrets, Double::doubleValue)));
        return valid == solves ? 0 : 1;
    }

    private static long spin(long nanos) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos) {
            Thread.onSpinWait();
        }
        return System.nanoTime() - start;
    }

    private static void print(String name, Histogram times, long nanos) {
        System.out.printf(
                "| %s | %.3f ms | %.3f ms | %.3f ms | %.3f |%n",
                name,
                times.getValueAtPercentile(50) / 1e6,
                times.getValueAtPercentile(99) / 1e6,
                times.getValueAtPercentile(99.9) / 1e6,
                (double) times.getValueAtPercentile(99) / nanos);
    }
}

package org.cqmohho.bench.siting;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints how time and memory grow with the links, on generated cases: the paper's question with 40 sites for each center, and a covering one. */
@Command(
        name = "siting-scaling",
        description = "Time per evaluation and memory, by links in reach.",
        showDefaultValues = true)
public final class SitingScalingCommand implements Runnable {
    private static final int SITES_PER_CENTER = 40;

    @Option(names = "--centers", split = ",")
    List<Integer> sizes = List.of(100, 300, 1000);

    @Option(names = "--places", split = ",")
    List<Integer> coveringSizes = List.of(2_000, 20_000);

    @Option(names = "--evaluations")
    int evaluations = 200;

    @Override
    public void run() {
        SitingSolver.builder(CaseGenerator.generate(30, 30 * SITES_PER_CENTER, 3, 2))
                .build()
                .warmUp(Duration.ofSeconds(5));
        System.out.println(
                "| centers x sites | links | ms per evaluation | ns per link | heap | bytes per link | estimated heap |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (int centers : sizes) {
            measure(CaseGenerator.generate(centers, SITES_PER_CENTER * centers, 3, 1));
        }
        for (int places : coveringSizes) {
            measure(CaseGenerator.covering(places, 1));
        }
    }

    private void measure(SitingCase sitingCase) {
        SitingSolver.Builder builder = SitingSolver.builder(sitingCase).evaluations(evaluations);
        long before = heapInUse();
        SitingSolver solver = builder.build();
        SitingFront front = solver.solve(1);
        double bytes = (double) (heapInUse() - before);
        // Used after the measurement, the solver cannot be collected before it.
        solver.coldStart();
        double nanos = (double) front.elapsedNanos() / front.evaluations();
        long links = links(sitingCase);
        System.out.printf(
                "| %,d x %,d | %,d | %.1f | %.0f | %.0f MiB | %.0f | %d MiB |%n",
                sitingCase.centers().size(),
                sitingCase.sites().size(),
                links,
                nanos / 1e6,
                nanos / links,
                bytes / (1 << 20),
                bytes / links,
                builder.estimatedBytes() >> 20);
    }

    private static long links(SitingCase sitingCase) {
        double reach =
                sitingCase.question().withinKm().orElse(sitingCase.settings().maxDistance());
        SitingCase inReach = sitingCase.withSettings(sitingCase.settings().withMaxDistance(reach));
        return IntStream.range(0, sitingCase.sites().size())
                .mapToLong(site -> inReach.centersReaching(site).length)
                .sum();
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}

package org.cqmohho.bench.siting;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.cqmohho.siting.SitingCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole command-line solves of a large case and of one with a tenth of its sites. Exits 1 if a target is missed. */
@Command(
        name = "siting-large",
        description = "The default solve of a large case in which every center reaches every site.",
        showDefaultValues = true)
public final class SitingLargeCommand implements Callable<Integer> {
    private static final Path WORK = Path.of("jmh-benchmarks", "target", "large");

    private static final int LEAST_PLANS = 20;
    private static final double WIDEST_GAP = 0.03;
    private static final double MOST_SECONDS = 30;
    private static final double MOST_GROWTH = 12;

    @Option(names = "--centers")
    int centers = 300;

    @Option(names = "--sites")
    int sites = 100_000;

    @Option(names = "--slack", description = "All capacity over all demand.")
    double slack = 3;

    @Option(names = "--heap")
    String heap = "2g";

    @Option(names = "--seed", description = "Of the cases and of their solves.")
    long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        // The launcher's first start may build the jar, and records its classes.
        solve(10, 100);
        System.out.println("| centers x sites | whole command | search | plans | widest gap |");
        System.out.println("|---|---:|---:|---:|---:|");
        Launch.Outcome small = print(sites / 10, solve(centers, sites / 10));
        Launch.Outcome large = print(sites, solve(centers, sites));
        double growth = large.seconds() / small.seconds();
        boolean met = large.result().points().size() >= LEAST_PLANS
                && widestGap(large.result()) <= WIDEST_GAP
                && large.seconds() <= MOST_SECONDS
                && growth <= MOST_GROWTH;
        System.out.printf(
                "Ten times the sites take %.1f times the time. The targets are %s: %d plans, %.0f%%, %.0f s, %.0f times.%n",
                growth, met ? "met" : "MISSED", LEAST_PLANS, 100 * WIDEST_GAP, MOST_SECONDS, MOST_GROWTH);
        return met ? 0 : 1;
    }

    private Launch.Outcome solve(int centerCount, int siteCount) throws IOException, InterruptedException {
        SitingCase generated = CaseGenerator.generate(centerCount, siteCount, slack, seed);
        SitingCase dense = generated.withSettings(generated.settings().withMaxDistance(Double.POSITIVE_INFINITY));
        Path folder = WORK.resolve(centerCount + "x" + siteCount);
        CaseFolders.writeGenerated(dense, folder);
        return new Launch(folder, 0, heap).run(dense, seed, WORK.resolve("result"));
    }

    private Launch.Outcome print(int siteCount, Launch.Outcome outcome) {
        System.out.printf(
                "| %,d x %,d | %.1f s | %.1f s | %d | %.2f%% |%n",
                centers,
                siteCount,
                outcome.seconds(),
                outcome.result().seconds(),
                outcome.result().points().size(),
                100 * widestGap(outcome.result()));
        return outcome;
    }

    private static double widestGap(SolveResult result) {
        return IntStream.range(0, 3)
                .mapToDouble(objective -> 1 - result.bound(objective) / result.best(objective))
                .max()
                .orElseThrow();
    }
}

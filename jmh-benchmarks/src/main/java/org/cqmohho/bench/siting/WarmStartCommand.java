package org.cqmohho.bench.siting;

import static org.cqmohho.bench.siting.Medians.percent;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Changes 5% of a case's demands by up to 30% either way, and solves it again: cold with the default budget, then warm
 * and cold in a part of that time. Regrets are against the first of these, so 0 is its quality.
 */
@Command(name = "warm-start", description = "Re-solving after some demands change.", showDefaultValues = true)
public final class WarmStartCommand implements Runnable {
    private static final List<Integer> DIVISORS = List.of(20, 10, 5, 1);

    @Parameters(paramLabel = "CASE", arity = "0..1")
    Path folder = Path.of("datasets", "irpinia-40x400");

    @Option(names = "--seeds")
    int seeds = 9;

    private record Change(SitingFront before, SitingCase after, SolveResult cold, long seed) {}

    @Override
    public void run() {
        SitingCase original = CaseFolders.read(folder);
        SitingSolver solver = SitingSolver.builder(original).build();
        solver.warmUp(Duration.ofSeconds(4));
        List<Change> changes = new ArrayList<>();
        for (long seed = 1; seed <= seeds; seed++) {
            SitingCase changed = changeDemands(original, new Random(seed));
            changes.add(new Change(
                    solver.solve(seed),
                    changed,
                    SolveResult.of(SitingSolver.builder(changed).build().solve(seeds + seed)),
                    -seed));
        }
        System.out.printf(
                "A cold solve takes %.2f s.%n%n",
                Medians.of(changes, change -> change.cold().seconds()));
        System.out.println("| time | regret, warm | regret, cold |\n|---|---|---|");
        for (int divisor : DIVISORS) {
            System.out.printf(
                    "| 1/%d | %s | %s |%n",
                    divisor,
                    percent(Medians.of(changes, change -> regret(change, divisor, true))),
                    percent(Medians.of(changes, change -> regret(change, divisor, false))));
        }
    }

    /** Taking over the earlier plans counts towards the time. */
    private static double regret(Change change, int divisor, boolean warm) {
        long[] deadline = new long[1];
        SitingSolver solver = SitingSolver.builder(change.after())
                .evaluations(Integer.MAX_VALUE)
                .cancelWhen(() -> System.nanoTime() - deadline[0] > 0)
                .build();
        deadline[0] = System.nanoTime() + (long) (1e9 * change.cold().seconds() / divisor);
        if (warm) {
            solver.warmStart(change.before());
        }
        return Reference.of(change.cold()).regret(SolveResult.of(solver.solve(change.seed())));
    }

    private static SitingCase changeDemands(SitingCase original, Random random) {
        List<Site> sites = new ArrayList<>(original.sites());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, sites.size()).boxed().toList());
        Collections.shuffle(order, random);
        for (int site : order.subList(0, (sites.size() + 19) / 20)) {
            sites.set(
                    site, sites.get(site).withDemand(sites.get(site).demand().times(0.7 + 0.6 * random.nextDouble())));
        }
        return original.withSites(sites);
    }
}

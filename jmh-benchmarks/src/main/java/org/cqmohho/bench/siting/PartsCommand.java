package org.cqmohho.bench.siting;

import static org.cqmohho.bench.siting.Medians.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.cqmohho.Algorithm;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints what the hawks and the local search each give, at equal time. */
@Command(
        name = "parts",
        description = "Hawks alone, local search from random starts alone, and both.",
        showDefaultValues = true)
public final class PartsCommand implements Callable<Integer> {
    /** So many keys in all that a solve never gets past its uniformly random start. */
    private static final int ENDLESS_START = 4_000_000;

    @Parameters(paramLabel = "CASE", description = "Folders with a reference.json.")
    List<Path> folders = List.of(Path.of("datasets", "irpinia-40x400"));

    @Option(names = "--millis", split = ",")
    List<Integer> limits = List.of(100, 1000);

    @Option(names = "--seeds")
    int seeds = 5;

    @Override
    public Integer call() throws IOException {
        System.out.println("| case | ms | search | worst gap | mean regret | evaluations |");
        System.out.println("|---|---|---|---|---|---|");
        for (Path folder : folders) {
            SitingCase sitingCase = CaseFolders.read(folder);
            for (int millis : limits) {
                measure(
                        folder,
                        millis,
                        "hawks alone",
                        SitingSolver.builder(sitingCase).localSearch(false));
                measure(
                        folder,
                        millis,
                        "local search from random starts",
                        SitingSolver.builder(sitingCase)
                                .algorithm(Algorithm.MOHHO)
                                .population(Math.min(
                                        100_000,
                                        ENDLESS_START / sitingCase.centers().size())));
                measure(folder, millis, "both", SitingSolver.builder(sitingCase));
            }
        }
        return 0;
    }

    private void measure(Path folder, int millis, String search, SitingSolver.Builder builder) throws IOException {
        SitingSolver solver = builder.timeLimit(Duration.ofMillis(millis)).build();
        solver.warmUp(Duration.ofSeconds(1));
        var fronts = LongStream.rangeClosed(1, seeds).mapToObj(solver::solve).toList();
        Reference reference = Reference.in(folder);
        KnownOptimum optimum = fronts.get(0).goals().size() == 1 ? KnownOptimum.in(folder) : null;
        System.out.printf(
                "| %s | %d | %s | %s | %s | %.0f |%n",
                folder.getFileName(),
                millis,
                search,
                percent(Medians.of(
                        fronts,
                        front -> optimum != null
                                ? optimum.gap(front.bestSeenOn(optimum.goal()))
                                : reference.gap(SolveResult.of(front)))),
                percent(Medians.of(fronts, front -> reference.regret(SolveResult.of(front)))),
                Medians.of(fronts, front -> (double) front.evaluations()));
    }
}

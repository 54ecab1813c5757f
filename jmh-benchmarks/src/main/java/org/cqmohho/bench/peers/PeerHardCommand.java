package org.cqmohho.bench.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.cqmohho.Solver;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.study.summary.Statistics;
import org.cqmohho.indicators.ReferenceFront;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a Markdown table whose figures do not depend on the machine. */
@Command(name = "peer-hard", description = "Median IGD+ on hard problems, beside the best of the peers on each.")
public final class PeerHardCommand implements Runnable {
    @Option(
            names = "--held-out",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description = "Include the problems that must not be tuned on. Default: ${DEFAULT-VALUE}.")
    boolean heldOut;

    @Option(names = "--runs", description = "Seeds for each median. Default: ${DEFAULT-VALUE}.")
    int runs = 11;

    @Option(names = "--evaluations", description = "Default: ${DEFAULT-VALUE}.")
    int evaluations = 20_000;

    @Option(names = "--cache", description = "Where the peers' fronts are kept. Default: ${DEFAULT-VALUE}.")
    Path cache = Path.of("jmh-benchmarks", "target", "peer-fronts");

    @Override
    public void run() {
        System.out.printf("Median normalised IGD+ of %d seeds at %d evaluations.%n%n", runs, evaluations);
        System.out.println("| problem | kind | `cq-mohho` | best peer | its IGD+ | ratio |");
        System.out.println("|---|---|---:|---|---:|---:|");
        List<Double> all = new ArrayList<>(compare("tuned on", HardProblem.tunedOn()));
        if (heldOut) {
            all.addAll(compare("their kin", HardProblem.heldOut()));
            printMean("all", all);
        }
    }

    private List<Double> compare(String title, List<HardProblem> problems) {
        List<Double> ratios = problems.stream().map(this::compare).toList();
        printMean(title, ratios);
        return ratios;
    }

    private double compare(HardProblem hard) {
        ReferenceFront reference = ReferenceFront.normalised(hard.front().get());
        PeerFronts fronts = new PeerFronts(cache, evaluations);
        Map<Peer, Double> medians = new EnumMap<>(Peer.class);
        for (Peer peer : Peer.able(hard.problem())) {
            medians.put(peer, median(reference, seed -> fronts.of(peer, hard.name(), hard.problem(), seed)));
        }
        Map.Entry<Peer, Double> best = Collections.min(medians.entrySet(), Map.Entry.comparingByValue());
        Solver solver = Solver.builder(hard.problem()).evaluations(evaluations).build();
        double ours = median(reference, seed -> solver.solve(seed).objectives());
        System.out.printf(
                "| %s | %s | %s | %s | %s | %.2f |%n",
                hard.name(),
                hard.kind(),
                Figures.rounded(ours, 3),
                best.getKey().id(),
                Figures.rounded(best.getValue(), 3),
                ours / best.getValue());
        return ours / best.getValue();
    }

    private double median(ReferenceFront reference, LongFunction<double[][]> solves) {
        return Statistics.median(LongStream.rangeClosed(1, runs)
                .mapToObj(solves)
                .mapToDouble(reference::igdPlus)
                .toArray());
    }

    private static void printMean(String title, List<Double> ratios) {
        double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
        System.out.printf("| **%s** | geometric mean of %d | | | | **%.2f** |%n", title, ratios.size(), mean);
    }
}

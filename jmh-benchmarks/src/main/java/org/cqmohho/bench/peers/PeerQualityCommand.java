package org.cqmohho.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.study.summary.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints median IGD by problem and algorithm as a Markdown table. The figures do not depend on the machine. */
@Command(name = "peer-quality", description = "Median IGD at equal evaluations, beside MOEA Framework's NSGA-II.")
public final class PeerQualityCommand implements Runnable {
    private static final String YARDSTICK = Peer.MOEA_NSGA2.id();

    @Parameters(paramLabel = "PROBLEM", description = "Only these problems.")
    List<String> only = List.of();

    @Option(
            names = "--algorithms",
            split = ",",
            defaultValue = "cq-mohho",
            description = "Ours, or moea- or jmetal- with nsga2, smpso or moead. Default: ${DEFAULT-VALUE}.")
    List<String> algorithms = List.of();

    @Option(names = "--foreign", description = "Use MOEA Framework's WFG, LZ, CF and other problems instead of ours.")
    boolean foreign;

    @Option(names = "--runs", description = "Seeds for each median. Default: ${DEFAULT-VALUE}.")
    int runs = 11;

    @Option(names = "--evaluations", description = "Default: ${DEFAULT-VALUE}.")
    int evaluations = 20_000;

    /** Median IGDs on one problem: the yardstick's, then the others'; NaN where one cannot run. */
    private record Line(String problem, Family family, List<Double> igd) {
        double ratio(int column) {
            return igd.get(column) / igd.get(0);
        }
    }

    @Override
    public void run() {
        only.forEach(ProblemCourse::new);
        List<Entry> entrants = Stream.concat(Stream.of(YARDSTICK), algorithms.stream())
                .distinct()
                .map(id -> new Entry(id, Peer.POINTS, evaluations))
                .toList();
        System.out.println("Median IGD of " + runs + " seeds at " + evaluations
                + " evaluations, population and front 100." + " In brackets, its ratio to " + YARDSTICK + ".\n");
        print(
                "problem",
                "family",
                entrants.size(),
                column -> entrants.get(column).algorithm());
        System.out.println("|---|---|" + "---:|".repeat(entrants.size()));
        List<Line> lines = new ArrayList<>();
        for (Family family : Family.values()) {
            for (String problem : family.problems()) {
                if (only.isEmpty() ? foreign == (family == Family.FOREIGN) : only.contains(problem)) {
                    Line line = measure(problem, family, entrants);
                    print(problem, family.title(), entrants.size(), column -> cell(line, column));
                    lines.add(line);
                }
            }
        }
        summarise(
                lines.stream().filter(line -> line.family().headline || foreign).toList(), entrants.size());
    }

    private Line measure(String name, Family family, List<Entry> entrants) {
        Course course = new ProblemCourse(name);
        List<Double> medians = entrants.stream()
                .map(entry -> entry.canRun(course) ? entry.medianScore(course, runs) : Double.NaN)
                .toList();
        return new Line(name, family, medians);
    }

    private void summarise(List<Line> lines, int columns) {
        if (lines.isEmpty()) {
            return;
        }
        String scope = lines.size() + (foreign ? " foreign" : " from shifted to three-objective");
        BiConsumer<String, ToDoubleFunction<double[]>> row = (title, figure) -> print(title, scope, columns, column -> {
            double[] ratios =
                    lines.stream().mapToDouble(line -> line.ratio(column)).toArray();
            return String.format("%.2f", figure.applyAsDouble(ratios));
        });
        row.accept(
                "geometric mean ratio",
                ratios -> Math.exp(Arrays.stream(ratios).map(Math::log).sum() / ratios.length));
        // One rout can carry a geometric mean, but not a median.
        row.accept("median ratio", Statistics::median);
        row.accept("worst ratio", ratios -> Arrays.stream(ratios).max().orElseThrow());
    }

    private static String cell(Line line, int column) {
        double igd = line.igd().get(column);
        if (Double.isNaN(igd)) {
            return "-";
        }
        return Figures.rounded(igd, 3) + (column == 0 ? "" : String.format(" (%.2f)", line.ratio(column)));
    }

    private void print(String first, String second, int columns, Function<Integer, String> cell) {
        System.out.println(IntStream.range(0, columns)
                .mapToObj(cell::apply)
                .collect(Collectors.joining(" | ", "| " + first + " | " + second + " | ", " |")));
    }
}

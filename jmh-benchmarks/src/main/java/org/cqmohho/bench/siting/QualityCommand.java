package org.cqmohho.bench.siting;

import static org.cqmohho.bench.siting.Medians.percent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the quality of whole command-line solves, beside the time that an exact solver needs to match it. */
@Command(
        name = "quality",
        description = "Gaps, regrets and bounds of site selection, beside an exact solver's time.",
        showDefaultValues = true)
public final class QualityCommand implements Callable<Integer> {
    private static final Path WORK = Path.of("jmh-benchmarks", "target", "quality");

    @Option(names = "--case", paramLabel = "DIR", description = "A further case, which gets 3 s. Repeatable.")
    List<Path> cases = new ArrayList<>();

    @Option(
            names = "--sscflp",
            paramLabel = "DIR",
            description = "Instances as FAMILY-NAME.txt.gz, with their optima.csv.")
    @Nullable
    Path instances;

    @Option(names = "--only", paramLabel = "REGEX", description = "Run the cases whose names start so.")
    String only = "";

    @Option(names = "--seeds")
    int seeds = 5;

    @Option(names = "--exact-seconds", description = "The exact solver's limit for each case; 0 leaves it out.")
    int exactSeconds = 60;

    private record Row(Trial trial, List<SolveResult> runs, double exactSeconds) {
        double median(ToDoubleFunction<SolveResult> figure) {
            return Medians.of(runs, figure);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        System.out.println("| case | seconds | worst gap | mean regret | worst bound | exact points | exact solver |");
        System.out.println("|---|---|---|---|---|---|---|");
        Map<String, List<Row>> families = new LinkedHashMap<>();
        for (Trial trial : trials()) {
            Row row = measure(trial);
            print(row);
            families.computeIfAbsent(trial.name().split("-", 2)[0], family -> new ArrayList<>())
                    .add(row);
        }
        families.values().removeIf(rows -> rows.size() == 1);
        families.forEach(this::printMean);
        return 0;
    }

    private List<Trial> trials() throws IOException {
        List<Trial> trials = new ArrayList<>();
        trials.add(trial(Path.of("datasets", "maras-9x20"), 0, "1g"));
        trials.add(trial(Path.of("datasets", "irpinia-40x400"), 3, "1g"));
        for (Path folder : cases) {
            trials.add(trial(folder, 3, "1g"));
        }
        if (instances != null) {
            addInstances(instances, trials);
        }
        trials.add(trial(Path.of("datasets", "vrancea-300x4000"), 20, "1g"));
        Path generated = WORK.resolve("generated-1000x40000");
        if (isWanted(generated)) {
            CaseFolders.writeGenerated(CaseGenerator.generate(1000, 40_000, 3, 1), generated);
            trials.add(trial(generated, 120, "4g"));
        }
        return trials.stream().filter(trial -> isWanted(trial.folder())).toList();
    }

    private boolean isWanted(Path folder) {
        return folder.getFileName().toString().matches("(" + only + ").*");
    }

    private static Trial trial(Path folder, int seconds, String heap) throws IOException {
        return new Trial(folder, Reference.in(folder), seconds, heap);
    }

    private void addInstances(Path source, List<Trial> trials) throws IOException {
        List<String> lines = Files.readAllLines(source.resolve("optima.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Path folder = WORK.resolve(cells[0]);
            if (isWanted(folder)) {
                CaseFolders.writeInstance(source.resolve(cells[0] + ".txt.gz"), folder);
                int seconds = cells[0].startsWith("holmberg") || cells[0].startsWith("delmaire") ? 1 : 5;
                trials.add(new Trial(folder, Reference.ofEconomicOptimum(Double.parseDouble(cells[3])), seconds, "1g"));
            }
        }
    }

    private Row measure(Trial trial) throws IOException, InterruptedException {
        SitingCase sitingCase = CaseFolders.read(trial.folder());
        List<SolveResult> runs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            runs.add(trial.run(sitingCase, seed, WORK.resolve("result")));
        }
        if (exactSeconds == 0 || !ExactSolver.fits(sitingCase)) {
            return new Row(trial, runs, Double.NaN);
        }
        runs.sort(Comparator.comparingDouble(run -> run.best(1)));
        SolveResult typical = runs.get(seeds / 2);
        return new Row(
                trial,
                runs,
                ExactSolver.secondsToMatch(sitingCase, trial.reference().weightings(), typical, exactSeconds));
    }

    private void print(Row row) {
        Reference reference = row.trial().reference();
        double found = row.median(reference::found);
        System.out.printf(
                "| %s | %.2f | %s | %s | %s | %s | %s |%n",
                row.trial().name(),
                row.median(SolveResult::seconds),
                percent(row.median(reference::gap)),
                percent(row.median(reference::regret)),
                percent(row.median(reference::boundGap)),
                Double.isNaN(found) ? "" : "" + Math.round(found),
                exactTime(row.exactSeconds()));
    }

    private void printMean(String family, List<Row> rows) {
        System.out.printf(
                "| %s, mean of %d | %d | %s | | %s | | median %s; %d past the limit |%n",
                family,
                rows.size(),
                rows.get(0).trial().seconds(),
                percent(mean(rows, row -> row.median(row.trial().reference()::gap))),
                percent(mean(rows, row -> row.median(row.trial().reference()::boundGap))),
                exactTime(Medians.of(rows, Row::exactSeconds)),
                rows.stream()
                        .filter(row -> Double.isInfinite(row.exactSeconds()))
                        .count());
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).average().orElseThrow();
    }

    private String exactTime(double seconds) {
        if (Double.isNaN(seconds)) {
            return "not run";
        }
        return Double.isInfinite(seconds) ? "over " + exactSeconds + " s" : String.format("%.2f s", seconds);
    }
}

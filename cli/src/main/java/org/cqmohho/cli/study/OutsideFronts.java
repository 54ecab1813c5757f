package org.cqmohho.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.study.TargetTable.Label;
import org.cqmohho.cli.study.runs.Effort;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.runs.Run.Snapshot;
import org.cqmohho.cli.study.runs.Series;
import org.cqmohho.cli.study.runs.Target;
import org.cqmohho.indicators.Indicators;

/** Runs that other tools have made, from the files of {@code --fronts}. Not thread-safe. */
final class OutsideFronts {
    private static final Comparator<Moment> EARLIER =
            Comparator.comparingDouble(Moment::evaluations).thenComparingDouble(Moment::seconds);

    private final List<Target> targets;
    private final List<String> taken;
    private final Reading reading;
    private final List<Path> files = new ArrayList<>();

    /** For each algorithm, its runs in the order of their first rows, each with its fronts. */
    private final Map<Entrant, Map<RunId, TreeMap<Moment, List<double[]>>>> runs = new LinkedHashMap<>();

    private record Entrant(String algorithm, String variant) {}

    private record RunId(String target, Path file, String seed) {}

    /** NaN where a file does not say. */
    private record Moment(double evaluations, double seconds) {}

    /** Takes the names of the algorithms that the study runs itself. */
    OutsideFronts(List<Target> targets, List<String> taken, Reading reading) {
        this.targets = targets;
        this.taken = taken;
        this.reading = reading;
    }

    /** Reads a file, or each file of a folder. */
    void add(NamedPath source) throws IOException {
        String stem = String.valueOf(source.path().toAbsolutePath().normalize().getFileName())
                .replaceFirst("(?<=.)\\.\\w+$", "");
        for (Path file : filesOf(source.path())) {
            files.add(file);
            TargetTable table = new TargetTable(file, targets, reading);
            Map<List<String>, Moment> costs = costsBeside(file);
            int before = runs.values().stream().mapToInt(Map::size).sum();
            table.forEachRow(row -> targetOf(table, row).ifPresent(target -> {
                List<String> key = table.runKey(row);
                Moment moment = costs.getOrDefault(key, moment(table, row));
                List<double[]> front = front(entrant(key, source.name(), stem), target, file, key.get(3), moment);
                table.point(row, target).ifPresent(front::add);
            }));
            // A run that found nothing has no row in fronts.csv, and must still count.
            costs.forEach((key, moment) -> named(key.get(0))
                    .ifPresent(target -> front(entrant(key, source.name(), stem), target, file, key.get(3), moment)));
            reading.findings().throwIfErrors();
            if (before == runs.values().stream().mapToInt(Map::size).sum()) {
                throw new BadInputException(file + " has no new run on "
                        + Wording.some(targets.stream().map(Target::name).toList(), 6)
                        + ". It needs a row for each point, with that name if it has a column 'target'.");
            }
        }
    }

    List<Path> files() {
        return files;
    }

    /** A row for each algorithm, which must have runs on this target. */
    List<Series> seriesOn(Target target, Effort effort) {
        List<Series> rows = new ArrayList<>();
        runs.forEach((entrant, byRun) -> {
            List<Run> own = new ArrayList<>();
            byRun.forEach((id, fronts) -> {
                if (id.target().equals(target.name())) {
                    long seed = id.seed().matches("-?\\d{1,18}") ? Long.parseLong(id.seed()) : own.size() + 1;
                    own.add(run(seed, fronts, effort));
                }
            });
            if (own.isEmpty()) {
                throw new BadInputException("--fronts has no run of " + entrant.algorithm() + " on " + target.name()
                        + ". Add its runs, or leave that target out.");
            }
            rows.add(new Series(target, entrant.algorithm(), entrant.variant(), own));
        });
        return rows;
    }

    /** What makes a row less fit to be set beside the study's own. */
    static Stream<String> doubts(Series row) {
        Target target = row.target();
        String whose = row.label() + " on " + target.name();
        long budget = target.options().hasBudget()
                ? target.options().evaluations().orElse(Long.MAX_VALUE)
                : target.defaultEvaluations();
        int archive = target.options().archive();
        List<String> doubts = new ArrayList<>();
        if (row.runs().stream().anyMatch(run -> run.evaluations() > budget)) {
            doubts.add(whose + " used more evaluations than the " + budget + " that the others get.");
        }
        if (target.objectives().size() > 1) {
            if (row.runs().stream().anyMatch(run -> run.front().size() > archive)) {
                doubts.add(whose + " has larger fronts than the others, which favours it. Raise --archive to match.");
            }
            if (row.runs().stream()
                    .anyMatch(run -> Indicators.nonDominated(run.front().points()).length
                            < run.front().size())) {
                doubts.add(whose + " has dominated or repeated points, which count as they are. Several runs in one"
                        + " file need a column 'seed'.");
            }
        }
        return doubts.stream();
    }

    private List<double[]> front(Entrant entrant, Target target, Path file, String seed, Moment moment) {
        return runs.computeIfAbsent(entrant, absent -> new LinkedHashMap<>())
                .computeIfAbsent(new RunId(target.name(), file, seed), absent -> new TreeMap<>(EARLIER))
                .computeIfAbsent(moment, absent -> new ArrayList<>());
    }

    private Entrant entrant(List<String> key, String given, String stem) {
        String name = (given + " " + key.get(1)).strip();
        String own = name.isEmpty() ? stem : name;
        return new Entrant(taken.contains(own) ? own + " (file)" : own, key.get(2));
    }

    private Optional<Target> targetOf(TargetTable table, Row row) {
        if (table.has(Label.TARGET)) {
            return named(table.text(row, Label.TARGET));
        }
        if (targets.size() > 1) {
            throw new BadInputException(table.place() + ": with several targets, it needs a column 'target'.");
        }
        return Optional.of(targets.get(0));
    }

    private Optional<Target> named(String name) {
        return targets.stream()
                .filter(target -> target.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** What the runs of an earlier study spent, which is in the runs.csv beside its fronts.csv. */
    private Map<List<String>, Moment> costsBeside(Path file) {
        Map<List<String>, Moment> costs = new LinkedHashMap<>();
        Path beside = file.resolveSibling("runs.csv");
        if (file.endsWith("fronts.csv") && Files.isRegularFile(beside)) {
            TargetTable table = new TargetTable(beside, List.of(), reading);
            table.forEachRow(row -> costs.put(table.runKey(row), moment(table, row)));
        }
        return costs;
    }

    private static Moment moment(TargetTable table, Row row) {
        return new Moment(table.amount(row, Label.EVALUATIONS), table.amount(row, Label.SECONDS));
    }

    private static Run run(long seed, SortedMap<Moment, List<double[]>> fronts, Effort effort) {
        List<Snapshot> course = new ArrayList<>();
        fronts.forEach((moment, points) -> course.add(new Snapshot(
                effort.of(moment.evaluations(), Double.NaN, moment.seconds()),
                moment.evaluations(),
                moment.seconds(),
                points.toArray(double[][]::new))));
        Snapshot last = course.remove(course.size() - 1);
        long evaluations = Double.isNaN(last.evaluations()) ? Run.UNKNOWN : Math.round(last.evaluations());
        return new Run(seed, evaluations, Run.UNKNOWN, last.seconds(), last, course);
    }

    private static List<Path> filesOf(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        if (Files.exists(path.resolve("fronts.csv")) && Files.exists(path.resolve("runs.csv"))) {
            return List.of(path.resolve("fronts.csv"));
        }
        try (Stream<Path> all = Files.list(path)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException("--fronts " + path + " is empty. It needs a file for each run.");
            }
            return files;
        }
    }
}

package org.cqmohho.bench.peers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.cases.internal.text.Figures;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times whole solves with JMH, ours beside the peers' in one run, and prints Markdown tables. */
@Command(
        name = "peer-speed",
        description = "Time for equal evaluations, and time to a given quality, beside the peers.")
public final class PeerSpeedCommand implements Callable<Integer> {
    private static final List<Algorithm> OURS = List.of(Algorithm.CQ_MOHHO, Algorithm.NSGA2, Algorithm.MOHHO);
    private static final int EVALUATIONS = 20_000;

    enum Part {
        EQUAL,
        GOAL
    }

    @Parameters(
            paramLabel = "NAME=GOAL",
            split = ",",
            defaultValue = "zdt1=0.01,shifted-zdt1=0.01,dtlz2=0.075,irpinia-40x400=2.5",
            description = "Test problems with the IGD to reach, or bundled cases with the mean regret in percent."
                    + " Default: ${DEFAULT-VALUE}.")
    Map<String, Double> goals = new LinkedHashMap<>();

    @Option(names = "--parts", split = ",", description = "equal, goal, or both (default).")
    List<Part> parts = List.of(Part.values());

    @Override
    public Integer call() throws RunnerException {
        if (parts.contains(Part.EQUAL)) {
            heading("Time for " + EVALUATIONS + " evaluations.");
            for (String name : goals.keySet()) {
                timeEqualEvaluations(name, Course.named(name));
            }
        }
        if (parts.contains(Part.GOAL)) {
            heading("Time to a goal, each at its best population. Of the peers, the two quickest.");
            for (Map.Entry<String, Double> goal : goals.entrySet()) {
                timeToGoal(goal.getKey(), Course.named(goal.getKey()), goal.getValue());
            }
        }
        return 0;
    }

    /** An evaluation of a case buys our search far more than a peer's, so only test problems are timed this way. */
    private void timeEqualEvaluations(String name, Course course) throws RunnerException {
        if (course instanceof ProblemCourse) {
            List<Entry> entries = Stream.concat(
                            OURS.stream().map(Algorithm::id),
                            course.peers().stream().map(Peer::id))
                    .map(id -> new Entry(id, Peer.POINTS, EVALUATIONS))
                    .toList();
            time(name, course, entries, entry -> Figures.rounded(entry.medianScore(course, 3), 3));
        }
    }

    private void timeToGoal(String name, Course course, double goal) throws RunnerException {
        Qualifier qualifier = new Qualifier(course, goal);
        List<Entry> entries = new ArrayList<>();
        for (Algorithm algorithm : course instanceof ProblemCourse ? OURS : OURS.subList(0, 1)) {
            qualifier.ours(algorithm).ifPresentOrElse(entries::add, () -> missed(name, algorithm.id()));
        }
        List<Entry> peers = qualifier.quickestPeers(2);
        if (peers.isEmpty()) {
            missed(name, "any peer");
        }
        entries.addAll(peers);
        if (!entries.isEmpty()) {
            time(name, course, entries, entry -> Figures.exactReal(goal));
        }
    }

    private void time(String name, Course course, List<Entry> entries, Function<Entry, String> score)
            throws RunnerException {
        Map<Entry, Double> millis = new LinkedHashMap<>();
        for (Entry entry : entries) {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(WholeSolveBenchmark.class.getName())
                            .param("course", name)
                            .param("entry", entry.toString())
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            millis.put(entry, result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        double quickestPeer = millis.keySet().stream()
                .filter(Entry::isPeer)
                .mapToDouble(millis::get)
                .min()
                .orElse(Double.NaN);
        millis.forEach((entry, time) -> System.out.printf(
                "| %s | %s | %d | %d | %s %s | %s | %s |%n",
                name,
                entry.algorithm(),
                entry.population(),
                entry.evaluations(),
                course.measure(),
                score.apply(entry),
                Figures.rounded(time, 3),
                Double.isNaN(quickestPeer) ? "-" : Figures.rounded(quickestPeer / time, 3)));
    }

    private static void heading(String title) {
        System.out.println("\n" + title + "\n");
        System.out.println(
                "| problem | algorithm | population | evaluations | quality | ms | speed over the quickest peer |");
        System.out.println("|---|---|---:|---:|---|---:|---:|");
    }

    private static void missed(String name, String algorithm) {
        System.out.printf("| %s | %s | | over %d | not reached | | |%n", name, algorithm, Qualifier.MOST_EVALUATIONS);
    }
}

package org.cqmohho.bench.siting;

import static org.cqmohho.bench.siting.Medians.percent;

import java.util.List;
import java.util.stream.LongStream;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingProgress;
import org.cqmohho.siting.SitingSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Prints how long we and an exact solver take to place a fleet and prove it within a gap, each on one thread. Our
 * settings are the defaults, and our time includes building the solver. The first row also pays for a cold JVM.
 */
@Command(name = "vehicles", description = "Place busy vehicles, beside an exact solver.", showDefaultValues = true)
public final class VehiclesCommand implements Runnable {
    private static final double GAP = 0.01;

    private record Run(double secondsToGap, double seconds, double missed, double bound) {}

    @Option(names = "--candidates")
    int candidates = 500;

    @Option(names = "--sites")
    int sites = 2000;

    @Option(names = "--vehicles")
    int vehicles = 20;

    @Option(names = "--busy")
    double busy = 0.4;

    @Option(names = "--per-place", split = ",", description = "The most vehicles at one candidate.")
    List<Integer> perPlace = List.of(1, 3);

    @Option(names = "--within", split = ",", description = "A vehicle's reach in km, in a city 30 km across.")
    List<Double> within = List.of(3.0, 5.0, 8.0);

    @Option(names = "--seeds", description = "How many cities. Each figure is the median.")
    int seeds = 3;

    @Option(names = "--seconds", description = "When the exact solver gives up; 0 leaves it out.")
    int seconds = 60;

    private long provedAt;

    @Override
    public void run() {
        System.out.println(
                "| most at a place | within, km | ours to 1%, s | whole solve, s | missed | final gap | SCIP to 1%, s |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (int most : perPlace) {
            for (double km : within) {
                Question question =
                        Question.minimize(Goal.MISSED).withinKm(km).busy(busy).limit(Goal.VEHICLES, vehicles);
                print(
                        most + " | " + km,
                        LongStream.rangeClosed(1, seeds)
                                .mapToObj(seed -> CaseGenerator.fleet(candidates, sites, most, seed)
                                        .withQuestion(question))
                                .toList());
            }
        }
    }

    private void print(String label, List<SitingCase> cities) {
        List<Run> runs = cities.stream().map(this::solve).toList();
        System.out.printf(
                "| %s | %s | %.2f | %.1f | %s | %s |%n",
                label,
                time(Medians.of(runs, Run::secondsToGap), "never"),
                Medians.of(runs, Run::seconds),
                Medians.of(runs, Run::missed),
                percent(Medians.of(runs, run -> 100 * (1 - run.bound() / run.missed()))),
                seconds == 0 ? "" : time(Medians.of(cities, this::exactSeconds), "over " + seconds));
    }

    private double exactSeconds(SitingCase city) {
        return ExactSolver.secondsToProve(solver -> ExpectedCoverModel.write(solver, city), GAP, seconds);
    }

    private Run solve(SitingCase city) {
        provedAt = 0;
        long start = System.nanoTime();
        SitingFront front =
                SitingSolver.builder(city).onProgress(this::watch).build().solve(1);
        long end = System.nanoTime();
        double missed = front.bestSeenOn(Goal.MISSED);
        double bound = front.boundOn(Goal.MISSED);
        double toGap = isProved(missed, bound) ? (provedAt != 0 ? provedAt : end) - start : Double.POSITIVE_INFINITY;
        return new Run(toGap / 1e9, (end - start) / 1e9, missed, bound);
    }

    private void watch(SitingProgress progress) {
        if (provedAt == 0 && isProved(progress.bestOn(Goal.MISSED), progress.boundOn(Goal.MISSED))) {
            provedAt = System.nanoTime();
        }
    }

    /** By SCIP's measure, which takes the gap as a part of the bound. */
    private static boolean isProved(double value, double bound) {
        return value <= bound * (1 + GAP);
    }

    private static String time(double taken, String ifInfinite) {
        return taken < Double.POSITIVE_INFINITY ? String.format("%.2f", taken) : ifInfinite;
    }
}

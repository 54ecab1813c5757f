package org.cqmohho.bench.siting;

import static org.cqmohho.bench.siting.Medians.percent;
import static org.cqmohho.bench.siting.ProofRun.time;

import java.util.List;
import java.util.stream.LongStream;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Prints how long we and an exact solver take to place a fleet and prove it within a gap, each on one thread. Our
 * settings are the defaults, and our time includes building the solver. The first row also pays for a cold JVM.
 */
@Command(name = "vehicles", description = "Place busy vehicles, beside an exact solver.", showDefaultValues = true)
public final class VehiclesCommand implements Runnable {
    private static final double GAP = 0.01;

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
        List<ProofRun> runs =
                cities.stream().map(city -> ProofRun.of(city, GAP, 1)).toList();
        System.out.printf(
                "| %s | %s | %.2f | %.1f | %s | %s |%n",
                label,
                time(Medians.of(runs, ProofRun::secondsToGap), "never"),
                Medians.of(runs, ProofRun::seconds),
                Medians.of(runs, ProofRun::value),
                percent(Medians.of(runs, ProofRun::finalGap)),
                seconds == 0 ? "" : time(Medians.of(cities, this::exactSeconds), "over " + seconds));
    }

    private double exactSeconds(SitingCase city) {
        return ExactSolver.secondsToProve(solver -> ExpectedCoverModel.write(solver, city), GAP, seconds);
    }
}

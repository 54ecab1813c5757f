package org.cqmohho.bench.peers;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.bench.peers.PagmoTimer.Timing;
import org.cqmohho.bench.speed.Meter;
import org.cqmohho.bench.speed.OwnFunctions;
import org.cqmohho.bench.speed.ProblemSolves;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times us and the quickest peers in turns, by the solving thread's processor time. So a busy machine slows all alike,
 * and a peer is not charged for the collector's threads.
 */
@Command(
        name = "objectives",
        description = "Time on a caller's own function by number of objectives, beside the peers.")
public final class ObjectivesCommand implements Callable<Integer> {
    private static final int EVALUATIONS = 20_000;
    private static final int ROUNDS = 9;
    private static final long NANOS = 100_000_000;
    private static final long PEER_WARM_UP_NANOS = 1_200_000_000;

    @Parameters(paramLabel = "OBJECTIVES", description = "Default: 2 3 5 8.")
    List<Integer> objectives = List.of(2, 3, 5, 8);

    @Option(names = "--pagmo", description = "The program built from profiles/pagmo-timer.cpp, to add pagmo's times.")
    @Nullable
    Path pagmo;

    private final Meter meter = new Meter();

    @Override
    public Integer call() {
        System.out.printf("Milliseconds for %d evaluations, warm, at population and archive 100.%n%n", EVALUATIONS);
        System.out.println(
                "| objectives | `cq-mohho` | bytes | quickest JVM peer | ms | ratio | pagmo's quickest | ms | ratio |");
        System.out.println("|---:|---:|---:|---|---:|---:|---|---:|---:|");
        for (int count : objectives) {
            printLine(count);
        }
        return 0;
    }

    private void printLine(int count) {
        Problem problem = OwnFunctions.of(count);
        ProblemSolves ours = new ProblemSolves(Solver.builder(problem).evaluations(EVALUATIONS));
        ours.warmUp(Duration.ofSeconds(5));
        Peer peer = quickest(problem);
        DoubleSupplier theirs = solves(peer, problem, Peer.POINTS);
        meter.measure(theirs, PEER_WARM_UP_NANOS);
        meter.awaitCompiler(ours);
        List<DoubleSupplier> timings = new ArrayList<>(List.of(meter.timing(ours, NANOS), meter.timing(theirs, NANOS)));
        List<Timing> pagmoRounds = new ArrayList<>();
        Path timer = pagmo;
        if (timer != null) {
            timings.add(() -> {
                Timing quickest = PagmoTimer.quickest(timer, Integer.toString(count));
                pagmoRounds.add(quickest);
                return 1e6 * quickest.millis();
            });
        }
        double[] nanos = Meter.inTurns(timings, ROUNDS);
        double millis = nanos[0] / 1e6;
        System.out.printf(
                "| %d | %.2f | %d | %s | %s |%n",
                count,
                millis,
                meter.leastBytes(ours),
                cells(new Timing(peer.id(), nanos[1] / 1e6), millis),
                timer == null
                        ? "| |"
                        : cells(new Timing(pagmoRounds.get(ROUNDS - 1).name(), nanos[2] / 1e6), millis));
    }

    /** Judges all by whole solves, since some slow down greatly once their population is all non-dominated. */
    private Peer quickest(Problem problem) {
        Peer quickest = Peer.MOEA_MOEAD;
        double least = Double.POSITIVE_INFINITY;
        for (Peer peer : Peer.able(problem)) {
            DoubleSupplier solves = solves(peer, problem, Peer.POINTS);
            meter.measure(solves, 4 * NANOS);
            double nanos = meter.measure(solves, 3 * NANOS).nanos();
            quickest = nanos < least ? peer : quickest;
            least = Math.min(least, nanos);
        }
        return quickest;
    }

    static DoubleSupplier solves(Peer peer, Problem problem, int population) {
        long[] seed = {0};
        return () -> peer.run(problem, population, ++seed[0], Stop.after(EVALUATIONS)).length;
    }

    private static String cells(Timing theirs, double ours) {
        return String.format("%s | %.1f | %.1f", theirs.name(), theirs.millis(), theirs.millis() / ours);
    }
}

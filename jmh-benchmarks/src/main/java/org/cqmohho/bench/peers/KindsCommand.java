package org.cqmohho.bench.peers;

import static org.cqmohho.bench.peers.Contest.EVALUATIONS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.bench.kinds.OrderProblems;
import org.cqmohho.bench.kinds.ShortestTour;
import org.cqmohho.bench.kinds.UnseenProblems;
import org.cqmohho.bench.kinds.WholeProblems;
import org.cqmohho.bench.kinds.WideProblems;
import org.cqmohho.bench.speed.Meter;
import org.cqmohho.bench.speed.ProblemSolves;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints Markdown tables. Only the times of the first depend on the machine. */
@Command(
        name = "kinds",
        description = "Speed and quality on integers, switches, choices, permutations and wide problems.")
public final class KindsCommand implements Runnable {
    private static final int ROUNDS = 7;
    private static final long NANOS = 50_000_000;
    private static final int CITIES = 40;
    private static final int WIDE = 300;

    /** The tables that it can print. */
    enum Part {
        SPEED,
        OPTIMA,
        UNSEEN
    }

    @Option(names = "--parts", split = ",", description = "Of speed, optima and unseen. Default: all.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--runs", description = "Seeds for each figure of quality. Default: ${DEFAULT-VALUE}.")
    int runs = 5;

    private final Meter meter = new Meter();

    @Override
    public void run() {
        for (Part part : parts) {
            switch (part) {
                case SPEED -> printSpeed();
                case OPTIMA -> printOptima();
                case UNSEEN -> printUnseen();
            }
            System.out.println();
        }
    }

    private void printSpeed() {
        System.out.printf("Milliseconds for %d evaluations, warm and in turns, and the median loss.%n%n", EVALUATIONS);
        System.out.println(
                "| variables | ms | bytes | peer | its ms | ratio | at its quickest population | loss | its least loss |");
        System.out.println("|---|---:|---:|---|---:|---:|---:|---:|---:|");
        printSpeed("29 reals and an integer", WholeProblems.steppedZdt1(1, 1), Peer.MOEA_MOEAD);
        printSpeed("30 integers", WholeProblems.steppedZdt1(30, 1), Peer.MOEA_MOEAD);
        printSpeed("100 switches", WholeProblems.weightAgainstWorth(100, 1), Peer.MOEA_NSGA2);
        printSpeed("a tour of 40 cities", OrderProblems.tour(CITIES, 1, 1), Peer.MOEA_GA);
    }

    /** The peer's own time is at population 100, where its front is as large as ours. */
    private void printSpeed(String name, Problem problem, Peer peer) {
        Contest contest = Contest.of(problem, List.of(peer), runs);
        ProblemSolves ours = new ProblemSolves(Solver.builder(problem).evaluations(EVALUATIONS));
        ours.warmUp(Duration.ofSeconds(4));
        meter.awaitCompiler(ours);
        List<DoubleSupplier> works = new ArrayList<>(List.of(ours));
        Contest.POPULATIONS.forEach(population -> works.add(ObjectivesCommand.solves(peer, problem, population)));
        double[] nanos = meter.inTurns(works, ROUNDS, NANOS);
        double usual = nanos[nanos.length - 1];
        System.out.printf(
                "| %s | %.1f | %d | %s | %.0f | %.1f | %.1f | %.2g | %.2g |%n",
                name,
                nanos[0] / 1e6,
                meter.leastBytes(ours),
                peer.id(),
                usual / 1e6,
                usual / nanos[0],
                Arrays.stream(nanos).skip(1).min().orElseThrow() / nanos[0],
                contest.ours(),
                contest.theirs());
    }

    private void printOptima() {
        System.out.printf("Percent above the optimum, over %d random instances.%n%n", 2 * runs);
        System.out.println("| problem | evaluations | mean | worst |\n|---|---:|---:|---:|");
        printGaps(
                "a tour of 40 cities",
                EVALUATIONS,
                seed -> solve(OrderProblems.tour(CITIES, 1, seed), EVALUATIONS).objective(0, 0)
                                / ShortestTour.length(CITIES, seed)
                        - 1);
        printGaps(
                "300 reals with optima anywhere",
                EVALUATIONS,
                seed -> Arrays.stream(solve(WideProblems.scatteredOptima(WIDE, seed), EVALUATIONS)
                                .objectives())
                        .mapToDouble(point -> point[0] + point[1] - 1)
                        .max()
                        .orElseThrow());
        printBlend("300 reals, three linear costs, a total of 100 or more", 100, Double.POSITIVE_INFINITY);
        printBlend("the same with a total of 30 or more", 30, Double.POSITIVE_INFINITY);
        printBlend("the same with a total of 100 to 100.02", 100, 0.02);
    }

    private void printBlend(String name, int total, double excess) {
        printGaps(name, 5 * EVALUATIONS, seed -> {
            WideProblems.Blend blend = new WideProblems.Blend(WIDE, total, seed);
            return blend.worstGap(solve(blend.problem(excess), 5 * EVALUATIONS));
        });
    }

    /** The instances come after those that the search was developed on. */
    private void printGaps(String name, int evaluations, LongToDoubleFunction gap) {
        DoubleSummaryStatistics gaps =
                LongStream.rangeClosed(101, 100 + 2L * runs).mapToDouble(gap).summaryStatistics();
        System.out.printf(
                "| %s | %,d | %.2f | %.2f |%n", name, evaluations, 100 * gaps.getAverage(), 100 * gaps.getMax());
    }

    private void printUnseen() {
        System.out.printf("Median loss of %d seeds at %d evaluations.%n%n", runs, EVALUATIONS);
        System.out.println("| problem | `cq-mohho` | best peer | its loss |\n|---|---:|---|---:|");
        UnseenProblems.all(1).forEach((name, problem) -> {
            Contest contest = Contest.of(problem, rivals(problem), runs);
            System.out.printf("| %s | %.2g | %s | %.2g |%n", name, contest.ours(), contest.rival(), contest.theirs());
        });
    }

    private static List<Peer> rivals(Problem problem) {
        if (problem.objectives() == 1) {
            return List.of(Peer.MOEA_GA);
        }
        return MoeaEncoding.isReal(problem)
                ? List.of(Peer.MOEA_NSGA2, Peer.MOEA_MOEAD, Peer.MOEA_GDE3)
                : List.of(Peer.MOEA_NSGA2, Peer.MOEA_MOEAD);
    }

    private static Front solve(Problem problem, int evaluations) {
        return Solver.builder(problem).evaluations(evaluations).build().solve(1);
    }
}

package org.cqmohho.bench.speed;

import java.util.List;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times solves with ten times the variables, population or evaluations, in turns with the plain one. */
@Command(name = "scaling", description = "How the time of a solve grows with variables, population and evaluations.")
public final class ScalingCommand implements Runnable {
    private static final int VARIABLES = 100;
    private static final int POPULATION = 100;
    private static final int EVALUATIONS = 20_000;
    private static final int ROUNDS = 7;
    private static final long NANOS = 100_000_000;

    @Parameters(paramLabel = "PROBLEM", description = "Default: zdt1 dtlz2.")
    List<String> problems = List.of("zdt1", "dtlz2");

    @Option(names = "--algorithms", split = ",", description = "Default: cq-mohho,nsga2.")
    List<String> algorithms = List.of("cq-mohho", "nsga2");

    @Override
    public void run() {
        System.out.printf(
                "From %d variables, population %d and %d evaluations.%n%n", VARIABLES, POPULATION, EVALUATIONS);
        System.out.println("| problem | algorithm | ms | 10x variables | 10x population | 10x evaluations |");
        System.out.println("|---|---|---:|---:|---:|---:|");
        for (String problem : problems) {
            for (String algorithm : algorithms) {
                double[] nanos = time(List.of(
                        solves(problem, algorithm, VARIABLES, POPULATION, EVALUATIONS),
                        solves(problem, algorithm, 10 * VARIABLES, POPULATION, EVALUATIONS),
                        solves(problem, algorithm, VARIABLES, 10 * POPULATION, EVALUATIONS),
                        solves(problem, algorithm, VARIABLES, POPULATION, 10 * EVALUATIONS)));
                System.out.printf(
                        "| %s | %s | %.2f | %.1fx | %.1fx | %.1fx |%n",
                        problem,
                        algorithm,
                        nanos[0] / 1e6,
                        nanos[1] / nanos[0],
                        nanos[2] / nanos[0],
                        nanos[3] / nanos[0]);
            }
        }
    }

    private static ProblemSolves solves(
            String problem, String algorithm, int variables, int population, int evaluations) {
        return new ProblemSolves(Solver.builder(TestProblems.named(problem, variables))
                .algorithm(Algorithm.named(algorithm))
                .kernels(KernelMode.AUTO.resolve())
                .population(population)
                .evaluations(evaluations));
    }

    private static double[] time(List<ProblemSolves> variants) {
        Meter meter = new Meter();
        variants.forEach(meter::awaitCompiler);
        return meter.inTurns(variants, ROUNDS, NANOS);
    }
}

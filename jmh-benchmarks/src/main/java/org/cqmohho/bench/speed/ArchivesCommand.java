package org.cqmohho.bench.speed;

import java.time.Duration;
import java.util.List;
import org.cqmohho.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times solves of {@link OwnFunctions} with a small and a large archive, in turns. */
@Command(name = "archives", description = "What a large archive costs over one of 100.")
public final class ArchivesCommand implements Runnable {
    private static final int SMALL = 100;
    private static final int EVALUATIONS = 200_000;
    private static final int ROUNDS = 5;

    @Parameters(paramLabel = "OBJECTIVES", description = "Default: 2 3 5.")
    List<Integer> objectives = List.of(2, 3, 5);

    @Option(names = "--size", description = "Of the large archive. Default: ${DEFAULT-VALUE}.")
    int size = 10_000;

    @Override
    public void run() {
        System.out.printf("Milliseconds for %d evaluations.%n%n", EVALUATIONS);
        System.out.printf("| objectives | archive of %d | of %d | ratio |%n|---:|---:|---:|---:|%n", SMALL, size);
        Meter meter = new Meter();
        for (int count : objectives) {
            Solver.Builder builder = Solver.builder(OwnFunctions.of(count)).evaluations(EVALUATIONS);
            ProblemSolves small = new ProblemSolves(builder.archive(SMALL));
            ProblemSolves large = new ProblemSolves(builder.archive(size));
            small.warmUp(Duration.ofSeconds(3));
            meter.awaitCompiler(large);
            meter.awaitCompiler(small);
            double[] nanos = meter.inTurns(List.of(small, large), ROUNDS, 1);
            System.out.printf(
                    "| %d | %.1f | %.1f | %.1f |%n", count, nanos[0] / 1e6, nanos[1] / 1e6, nanos[1] / nanos[0]);
        }
    }
}

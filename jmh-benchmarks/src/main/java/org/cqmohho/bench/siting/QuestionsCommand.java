package org.cqmohho.bench.siting;

import static org.cqmohho.bench.siting.Medians.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingProgress;
import org.cqmohho.siting.SitingSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints how long we and an exact solver take to find the optimum of one-goal questions, each on one thread. */
@Command(name = "questions", description = "Time to the optimum, beside an exact solver's.", showDefaultValues = true)
public final class QuestionsCommand implements Callable<Integer> {
    private record Run(double seconds, double gap) {}

    @Parameters(
            paramLabel = "CASE",
            arity = "1..*",
            description = "Folders that ask for one goal, with a reference.json.")
    List<Path> folders = List.of();

    @Option(names = "--seconds", description = "When either gives up.")
    int seconds = 20;

    @Option(names = "--seeds")
    int seeds = 3;

    private volatile long matchedAfter;

    @Override
    public Integer call() throws IOException {
        System.out.println("| question | centers x sites | ours, s | our gap | exact solver, s |");
        System.out.println("|---|---|---|---|---|");
        for (Path folder : folders) {
            KnownOptimum optimum = KnownOptimum.in(folder);
            List<Run> runs = solve(optimum);
            System.out.printf(
                    "| %s | %d x %d | %s | %s | %s |%n",
                    optimum.name(),
                    optimum.sitingCase().centers().size(),
                    optimum.sitingCase().sites().size(),
                    time(Medians.of(runs, Run::seconds)),
                    percent(Medians.of(runs, Run::gap)),
                    ExactSolver.fits(optimum.sitingCase())
                            ? time(ExactSolver.secondsToFind(optimum, seconds))
                            : "too large");
        }
        return 0;
    }

    private List<Run> solve(KnownOptimum optimum) {
        SitingSolver solver = SitingSolver.builder(optimum.sitingCase())
                .timeLimit(Duration.ofSeconds(seconds))
                .onProgress(progress -> watch(progress, optimum))
                .cancelWhen(() -> matchedAfter > 0)
                .build();
        matchedAfter = 0;
        solver.warmUp(Duration.ofSeconds(1));
        List<Run> runs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            matchedAfter = 0;
            SitingFront front = solver.solve(seed);
            // A search that proves its plan at once may end before it next reports.
            if (matchedAfter == 0 && optimum.isMatchedBy(front.bestSeenOn(optimum.goal()))) {
                matchedAfter = front.elapsedNanos();
            }
            runs.add(new Run(
                    matchedAfter > 0 ? matchedAfter / 1e9 : Double.POSITIVE_INFINITY,
                    optimum.gap(front.bestSeenOn(optimum.goal()))));
        }
        return runs;
    }

    private void watch(SitingProgress progress, KnownOptimum optimum) {
        if (matchedAfter == 0 && optimum.isMatchedBy(progress.bestOn(optimum.goal()))) {
            matchedAfter = progress.elapsedNanos();
        }
    }

    private String time(double taken) {
        return taken < Double.POSITIVE_INFINITY ? String.format("%.3f", taken) : "over " + seconds;
    }
}

package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.util.List;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.ProgressDisplay;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.History;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingProgress;
import org.cqmohho.siting.SitingSolver;

/** One search as a command runs it: with a progress bar, and ended by Ctrl-C. Close it once the results are written. */
final class CaseSearch implements AutoCloseable {
    private final History history = new History();
    private final List<Goal> goals;
    private final ProgressDisplay display;
    private final SitingSolver solver;
    private final Interruption interruption;

    CaseSearch(SitingSolver.Builder builder, List<Goal> goals, PrintWriter err) {
        this.goals = goals;
        display = ProgressDisplay.start("Solving", err);
        solver = builder.onProgress(this::observe).build();
        interruption = Interruption.watch(solver::cancel);
    }

    /** Returns a builder that is set as the options say. */
    static SitingSolver.Builder builder(SitingCase sitingCase, AlgorithmOption algorithm, SearchOptions options) {
        return options.fill(SitingSolver.builder(sitingCase))
                .localSearch(options.localSearch())
                .algorithm(algorithm.value())
                .executor(options.executor(), options.threads());
    }

    SitingSolver solver() {
        return solver;
    }

    History history() {
        return history;
    }

    SitingFront run(long seed) {
        try (display) {
            SitingFront front = solver.solve(seed);
            // The last gains may follow the last callback.
            history.add(front.evaluations(), Costs.of(goals, front::bestSeenOn));
            return front;
        }
    }

    boolean wasInterrupted() {
        return interruption.isRequested();
    }

    int exitCode() {
        return interruption.exitCode();
    }

    @Override
    public void close() {
        interruption.close();
    }

    private void observe(SitingProgress progress) {
        history.add(progress.evaluations(), Costs.of(goals, progress::bestOn));
        display.update(progress.fraction());
    }
}

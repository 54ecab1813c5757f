package org.cqmohho.cli.tasks;

import java.time.Duration;
import java.util.List;
import org.cqmohho.StopReason;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.History;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.siting.NearestLimit;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingProgress;
import org.cqmohho.siting.SitingSolver;

/** One search as a task runs it: it reports its progress, stops on request, and keeps to one time limit throughout. */
final class CaseSearch {
    /** A search that has no plan after this share of its time leaves the rest for finding the nearest limits. */
    private static final double SHARE_FOR_A_FIRST_PLAN = 0.75;

    private final SitingCase sitingCase;
    private final SearchRequest request;
    private final Monitor monitor;
    private final History history = new History();
    private long giveUpNanos = Long.MAX_VALUE;
    private volatile boolean gaveUp;
    private long spentNanos;
    private int population;

    CaseSearch(SitingCase sitingCase, SearchRequest request, Monitor monitor) {
        this.sitingCase = sitingCase;
        this.request = request;
        this.monitor = monitor;
        request.hint().ifPresent(monitor::note);
    }

    /** Searches from any plans, and keeps time for {@link #nearestLimits} if the limits leave it without a plan. */
    SitingFront solve(List<Plan> starts) {
        if (!sitingCase.question().limits().isEmpty()) {
            request.settings()
                    .timeLimit()
                    .ifPresent(limit -> giveUpNanos = (long) (SHARE_FOR_A_FIRST_PLAN * limit.toNanos()));
        }
        return run(starts);
    }

    SitingFront improve(Plan plan) {
        return run(List.of(plan));
    }

    /** Finds how near a plan can come to each limit, in the time that is left. Empty after a request to stop. */
    List<NearestLimit> nearestLimits() {
        if (sitingCase.question().limits().isEmpty() || monitor.isStopRequested()) {
            return List.of();
        }
        monitor.allowStop();
        monitor.step("Finding the nearest limits");
        SitingSolver.Builder builder = request.builder(sitingCase).cancelWhen(monitor::isStopRequested);
        request.settings()
                .timeLimit()
                .ifPresent(limit -> builder.timeLimit(Duration.ofNanos(Math.max(1, limit.toNanos() - spentNanos))));
        List<NearestLimit> nearest = builder.nearestLimits(request.seed());
        return monitor.isStopRequested() ? List.of() : nearest;
    }

    History history() {
        return history;
    }

    /** Says how the search that gave this front went. */
    SearchEnd end(SitingFront front) {
        boolean forTime = gaveUp && front.stopReason() == StopReason.CANCELLED && !monitor.isStopRequested();
        return SearchEnd.of(
                front,
                forTime ? StopReason.TIME_LIMIT : front.stopReason(),
                population,
                request.settings().hasBudget());
    }

    private SitingSolver build() {
        monitor.step("Preparing the search");
        return request.builder(sitingCase)
                .cancelWhen(() -> gaveUp || monitor.isStopRequested())
                .onProgress(this::observe)
                .build();
    }

    private SitingFront run(List<Plan> starts) {
        SitingSolver solver = build();
        if (!starts.isEmpty()) {
            solver.warmStart(starts);
        }
        population = solver.population();
        monitor.allowStop();
        monitor.progress("Solving", 0);
        SitingFront front = solver.solve(request.seed());
        spentNanos = front.elapsedNanos();
        // The last gains may follow the last callback.
        history.add(front.evaluations(), Costs.of(front.goals(), front::bestSeenOn));
        return front;
    }

    private void observe(SitingProgress progress) {
        Costs best = Costs.of(sitingCase.question().goals(), progress::bestOn);
        history.add(progress.evaluations(), best);
        monitor.progress("Solving", progress.fraction());
        if (!best.isFinite() && progress.elapsedNanos() > giveUpNanos) {
            gaveUp = true;
        }
    }
}

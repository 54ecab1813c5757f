package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.roads.routing.CriticalRoads;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.result.OpenCenter;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.cli.result.StressCsv;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingSolver;
import org.cqmohho.siting.Stress;
import org.jspecify.annotations.Nullable;

/** Finds what breaks a user's plan: a lost center, more demand, bad luck, or a lost road. */
public final class StressTask {
    public static final String FILE = "stress.csv";

    /**
     * The plan to try, and the folder for the file, if one is wanted.
     *
     * @param samples how many draws to make, or null for as many as {@code solve} makes
     */
    public record Request(
            GivenPlan.Request plan,
            @Nullable Integer samples,
            long seed,
            @Nullable Path out) {}

    /**
     * The answers. Only a case with roads has critical ones.
     *
     * @param fallbacks the plans that were written, by the number of the lost center
     */
    public record Result(
            GivenPlan given,
            Stress stress,
            List<CenterLoss> losses,
            Map<Integer, StressCsv.Fallback> fallbacks,
            Safety safety,
            Optional<CriticalRoads> criticalRoads) {}

    private final Request request;
    private final Monitor monitor;

    public StressTask(Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
    }

    /** Returns the answers, or throws a {@link NoPlanException} if the plan is broken as it stands. */
    public Result run() {
        GivenPlan given = GivenPlan.read(
                request.plan(),
                (judge, layout) -> SitingSolver.builder(judge).bestDeliveries(layout, Safety.USUAL_SEED),
                monitor);
        SitingCase sitingCase = given.sitingCase();
        LossPlans plans = new LossPlans(given);
        List<String> names = new ArrayList<>(plans.names());
        names.add(FILE);
        OutputFolder folder = request.out() == null ? null : monitor.prepareFolder(request.out(), names, given.files());
        Assessment assessment = sitingCase.assess(given.plan());
        if (!assessment.isFeasible()) {
            throw Violations.ofPlan(given.plan(), assessment);
        }
        monitor.step("Losing each center in turn");
        Stress stress = Stress.of(sitingCase, given.plan());
        warnOfIdleFlags(sitingCase.question(), stress);
        List<CenterLoss> losses = new ArrayList<>();
        for (Depot depot : stress.depots()) {
            monitor.progress(
                    "Losing each center in turn",
                    (double) losses.size() / stress.depots().size());
            losses.add(stress.loss(depot));
        }
        monitor.step("Drawing demands and capacities");
        int samples = request.samples() == null ? Safety.usualSamples(stress) : request.samples();
        Reliability reliability = stress.reliability(samples, request.seed());
        Optional<CriticalRoads> critical = criticalRoads(given);
        Map<Integer, StressCsv.Fallback> fallbacks =
                folder == null ? Map.of() : save(given, plans, losses, reliability, folder);
        return new Result(
                given, stress, losses, fallbacks, new Safety(sitingCase, stress.depots(), reliability), critical);
    }

    private Optional<CriticalRoads> criticalRoads(GivenPlan given) {
        if (given.loaded().roads().isEmpty()) {
            return Optional.empty();
        }
        monitor.step("Losing each road in turn");
        return Optional.of(new CriticalRoads(given.loaded().roads().get().router(), given.sitingCase(), given.plan()));
    }

    private void warnOfIdleFlags(Question question, Stress stress) {
        IdleFlags idle = new IdleFlags(request.plan().invocation());
        if (stress.depots().stream().noneMatch(Depot::canOverflow)) {
            idle.unused("no draw can make a center of this plan overflow", List.of("--samples", "--seed"));
        }
        if (Stream.of(Goal.UNCOVERED, Goal.UNBACKED, Goal.MISSED).noneMatch(question::names)) {
            idle.unused("'uncovered' is no goal and has no limit", List.of("--within"));
        }
        idle.warnings().forEach(monitor::warning);
    }

    private Map<Integer, StressCsv.Fallback> save(
            GivenPlan given, LossPlans plans, List<CenterLoss> losses, Reliability reliability, OutputFolder folder) {
        String flags = request.plan().invocation().ofTheQuestion();
        List<OpenCenter> centers = OpenCenter.allOf(given.sitingCase(), given.plan());
        Question question = given.sitingCase().question();
        try (OutputFolder.Batch batch = folder.begin()) {
            Map<Integer, StressCsv.Fallback> fallbacks = plans.write(losses, flags, folder, batch, monitor);
            batch.write(FILE, out -> StressCsv.write(question, centers, losses, reliability, fallbacks, out));
            batch.commit();
            return fallbacks;
        }
    }
}

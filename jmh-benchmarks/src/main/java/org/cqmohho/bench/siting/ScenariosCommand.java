package org.cqmohho.bench.siting;

import static org.cqmohho.bench.siting.Medians.percent;
import static org.cqmohho.bench.siting.ProofRun.time;

import java.util.List;
import java.util.Map;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints how long we and an exact solver take to prove a plan for many scenarios within a gap. Our settings are the defaults. */
@Command(name = "scenarios", description = "Plan for many disasters, beside an exact solver.", showDefaultValues = true)
public final class ScenariosCommand implements Runnable {
    private static final double GAP = 0.02;
    private static final double REACH_KM = 30;

    /** The questions. Each limit is about what a fifth of the centers can hold or cost. */
    enum Asked {
        /** The least unmet need from a given stock. */
        STOCK,
        /** The same from a fifth of the centers. */
        DEPOTS,
        /** The least unmet need in the worst disaster. */
        WORST,
        /** The least unmet need from capacities, on a budget for opening. */
        BUDGET,
        /** The quickest deliveries from a tenth of the centers, which have no capacities and reach every site. */
        SPEED
    }

    @Option(names = "--centers")
    int centers = 100;

    @Option(names = "--sites")
    int sites = 2000;

    @Option(names = "--struck", description = "The sites of each scenario.")
    int struck = 40;

    @Option(names = "--scenarios", split = ",")
    List<Integer> scenarios = List.of(100, 1000);

    @Option(names = "--questions", split = ",")
    List<Asked> questions = List.of(Asked.values());

    @Option(names = "--threads", description = "Ours. The exact solver has one.")
    int threads = 1;

    @Option(names = "--seed", description = "Of the case.")
    long seed = 1;

    @Option(names = "--seconds", description = "When the exact solver gives up; 0 leaves it out.")
    int seconds = 60;

    @Option(names = "--exact-up-to", description = "The most scenarios that the exact solver is given.")
    int exactUpTo = 100;

    @Override
    public void run() {
        System.out.println(
                "| question | scenarios | ours to 2%, s | whole solve, s | value | final gap | SCIP to 2%, s |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (Asked asked : questions) {
            // A cold JVM would flatter the growth from the first row to the next.
            ProofRun.of(pose(asked, 10), Double.POSITIVE_INFINITY, threads);
            for (int count : scenarios) {
                SitingCase sitingCase = pose(asked, count);
                ProofRun ours = ProofRun.of(sitingCase, GAP, threads);
                System.out.printf(
                        "| %s | %d | %s | %.1f | %.1f | %s | %s |%n",
                        asked,
                        count,
                        time(ours.secondsToGap(), "never"),
                        ours.seconds(),
                        ours.value(),
                        percent(ours.finalGap()),
                        seconds == 0 || count > exactUpTo ? "" : time(exactSeconds(sitingCase), "over " + seconds));
            }
        }
    }

    private SitingCase pose(Asked asked, int count) {
        SitingCase region = CaseGenerator.generate(centers, sites, asked == Asked.SPEED ? centers : 1, seed);
        double stock = region.centers().stream()
                        .mapToDouble(center -> center.capacity().orElseThrow().likely())
                        .sum()
                / 5;
        double budget = region.centers().stream()
                        .mapToDouble(center -> center.fixedCost().likely())
                        .sum()
                / 5;
        ModelSettings near = ModelSettings.defaults().withMaxDistance(REACH_KM);
        Question question =
                switch (asked) {
                    case STOCK, DEPOTS -> Question.minimize(Goal.UNMET).limit(Goal.STOCK, stock);
                    case WORST -> Question.minimize(Goal.worst(Goal.UNMET)).limit(Goal.STOCK, stock);
                    case BUDGET -> Question.minimize(Goal.UNMET).limit(Goal.OPENING, budget);
                    case SPEED -> Question.minimize(Goal.URGENCY);
                };
        return Disasters.strike(region, count, struck, seed)
                .withSettings(
                        switch (asked) {
                            case DEPOTS -> near.withOpen(1, centers / 5);
                            case SPEED -> ModelSettings.defaults().withOpen(1, centers / 10);
                            default -> near;
                        })
                .withQuestion(question.delivery(DeliveryRule.SPLIT));
    }

    private double exactSeconds(SitingCase sitingCase) {
        Map<Goal, Double> goal = Map.of(sitingCase.question().goals().get(0), 1.0);
        return ExactSolver.secondsToProve(solver -> MixedIntegerModel.write(solver, sitingCase, goal), GAP, seconds);
    }
}

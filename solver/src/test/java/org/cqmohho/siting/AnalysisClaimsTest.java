package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the analyses to the {@link Truth}, over random tiny questions. {@code claims.analyses} asks for more of them. */
class AnalysisClaimsTest {
    private static final int QUESTIONS = Integer.getInteger("claims.analyses", 24);

    @Test
    void aMendIsFeasibleAndMovesLeast() {
        forEachQuestion((sitingCase, random) -> {
            Plan given = RandomScenarios.somePlan(sitingCase, random);
            if (sitingCase.question().names(Goal.MOVED)
                    || sitingCase.assess(given).isFeasible()) {
                return;
            }
            Truth truth = Truth.of(asking(sitingCase.withPlanInForce(PlanInForce.of(sitingCase, given)), Goal.MOVED));
            Optional<Mend> found = FrontChecks.solverFor(sitingCase).mend(given, 1);
            assertThat(found.isPresent()).as("found").isEqualTo(truth.isFeasible());
            found.ifPresent(mend -> {
                assertThat(sitingCase.assess(mend.plan()).allViolations()).isEmpty();
                assertReaches(mend.moved(), truth.optimum(Goal.MOVED));
                assertThat(mend.opened()).allMatch(center -> mend.plan().isOpen(center) && !given.isOpen(center));
                assertThat(mend.closed()).allMatch(center -> !mend.plan().isOpen(center) && given.isOpen(center));
            });
        });
    }

    @Test
    void aLayoutKeepsTheRulesIfItCanAndLeavesLeastUnmet() {
        forEachQuestion((sitingCase, random) -> {
            int[] open = IntStream.range(0, sitingCase.centers().size())
                    .filter(center -> random.nextInt(4) > 0)
                    .toArray();
            BestDeliveries best = FrontChecks.solverFor(sitingCase).bestDeliveries(Layout.of(open), 1);
            assertThat(best.plan().open()).isEqualTo(open);
            Question question = sitingCase.question();
            if (open.length == 0 || question.goals().contains(Goal.worst(Goal.UNMET))) {
                return;
            }
            Goal first =
                    question.allowsShortage() ? Goal.UNMET : question.goals().get(0);
            Truth truth = Truth.ofSet(asking(sitingCase, first), open);
            assertThat(best.assessment().isFeasible()).as("feasible").isEqualTo(truth.isFeasible());
            if (truth.isFeasible()) {
                assertReaches(best.assessment().value(first), truth.optimum(first));
            }
        });
    }

    @Test
    void everyAnalysisOfASolvedPlanIsSound() {
        forEachQuestion((sitingCase, random) -> {
            SitingSolver.Builder builder = FrontChecks.solverFor(sitingCase).population(6);
            SitingFront front = builder.evaluations(24).build().solve(1);
            if (front.size() == 0) {
                return;
            }
            Plan plan = front.plan(front.defaultPick());
            Stress stress = Stress.of(sitingCase, plan);
            CenterLoss loss = stress.loss(stress.fullest());
            assertThat(loss.plan().isOpen(loss.lost().index())).isFalse();
            assertThat(sitingCase.assess(loss.plan()).violations())
                    .extracting(Violation::kind)
                    .isSubsetOf(Violation.Kind.UNSERVED, Violation.Kind.STATUS, Violation.Kind.OPEN_COUNT);
            Goal goal = front.goals().get(0);
            stress.nextCenter(goal).ifPresent(next -> {
                assertThat(next.assessment().value(goal))
                        .isLessThan(stress.assessment().value(goal));
                assertThat(next.assessment().allViolations())
                        .extracting(Violation::kind)
                        .isSubsetOf(Violation.Kind.OPEN_COUNT, Violation.Kind.LIMIT);
            });
            assertThat(stress.hardestScenario(stress.fullest())).isLessThan(sitingCase.scenarioCount());
            builder.robustness(plan, 1)
                    .ifPresent(robustness ->
                            assertThat(robustness.unseenShareMet()).isBetween(0.0, 1 + 1e-12));
        });
    }

    /** The same rules, with one goal. */
    private static SitingCase asking(SitingCase sitingCase, Goal goal) {
        Question question = sitingCase.question();
        Question asked = question.withGoals(List.of(goal));
        for (Goal measure : List.of(Goal.UNMET, Goal.STOCK)) {
            asked = question.names(measure) && !asked.names(measure) ? asked.limit(measure, 1e4) : asked;
        }
        return sitingCase.withQuestion(asked);
    }

    private static void assertReaches(double value, double optimum) {
        assertThat(value).isCloseTo(optimum, within(1e-5 * (1 + optimum)));
    }

    private static void forEachQuestion(BiConsumer<SitingCase, Random> check) {
        List<String> failures = new ArrayList<>();
        for (long seed = 0; seed < QUESTIONS; seed++) {
            SitingCase sitingCase = RandomScenarios.tiny(seed);
            try {
                check.accept(sitingCase, new Random(31 * seed));
            } catch (InfeasibleCaseException refusal) {
                assertThat(Truth.of(sitingCase).isFeasible()).isFalse();
            } catch (AssertionError | RuntimeException failure) {
                failures.add("seed " + seed + ", " + sitingCase.scenarioCount() + " scenarios: " + sitingCase.question()
                        + ": " + failure + " at " + failure.getStackTrace()[0]);
            }
        }
        assertThat(failures).isEmpty();
    }
}

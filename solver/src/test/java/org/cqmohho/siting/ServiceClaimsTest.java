package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.cqmohho.siting.Claims.Asked;
import org.junit.jupiter.api.Test;

/**
 * Checks the {@link Claims} over tiny questions with groups, backups, busy vehicles and a plan in force. The system
 * property {@code claims.services} asks for more of them.
 */
class ServiceClaimsTest {
    private static final List<Asked> QUESTIONS = LongStream.range(0, Integer.getInteger("claims.services", 300))
            .mapToObj(seed -> new Asked(seed, Truth.of(RandomServices.tiny(seed))))
            .toList();

    @Test
    void everyMeasureIsAGoalAndALimitAmongGroupsUnderEveryRule() {
        for (DeliveryRule rule : DeliveryRule.values()) {
            List<Question> answerable = QUESTIONS.stream()
                    .map(Asked::truth)
                    .filter(Truth::isFeasible)
                    .map(Truth::sitingCase)
                    .filter(sitingCase -> sitingCase.centers().stream()
                            .anyMatch(center -> center.group().isPresent()))
                    .map(SitingCase::question)
                    .filter(question -> question.delivery() == rule)
                    .toList();
            assertThat(answerable.stream().flatMap(question -> question.goals().stream()))
                    .containsAll(RandomServices.MEASURES);
            assertThat(answerable.stream().flatMap(question -> question.limits().keySet().stream()))
                    .containsAll(RandomServices.MEASURES);
        }
    }

    @Test
    void theWorstOfEachCoverageIsAGoal() {
        assertThat(QUESTIONS.stream()
                        .map(Asked::truth)
                        .filter(Truth::isFeasible)
                        .flatMap(truth -> truth.sitingCase().question().goals().stream()))
                .contains(Goal.worst(Goal.UNBACKED), Goal.worst(Goal.MISSED));
    }

    @Test
    void theDefaultsFindTheTruthAndProveIt() {
        Claims.assertDefaultsFindAndProve(QUESTIONS);
    }

    @Test
    void noSettingMakesAClaimFalse() {
        Claims.assertNoSettingMakesOneFalse(QUESTIONS);
    }

    /** Without local search nothing is enumerated, so these bounds are the Lagrangian ones, and those of its branches. */
    @Test
    void theRelaxationNeverExceedsTheOptimum() {
        Claims.forEach(
                QUESTIONS,
                asked -> Claims.assertClaims(
                        FrontChecks.solverFor(asked.truth().sitingCase())
                                .localSearch(false)
                                .population(4)
                                .evaluations(120)
                                .build()
                                .solve(asked.seed()),
                        asked.truth()));
    }
}

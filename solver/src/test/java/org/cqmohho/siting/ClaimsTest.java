package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cqmohho.siting.Claims.Asked;
import org.junit.jupiter.api.Test;

/**
 * Checks the {@link Claims} over random tiny questions and random settings. The system
 * properties {@code claims.questions} and {@code claims.scenarios} ask for more of them, without and with scenarios.
 */
class ClaimsTest {
    private static final long NO_DEMAND_AT_A_FULL_CENTER = 4432;
    private static final long NO_DEMAND_WHERE_STOCK_RUNS_OUT = 630;

    private static final List<Asked> PLAIN = LongStream.concat(
                    LongStream.range(0, Integer.getInteger("claims.questions", 400)),
                    LongStream.of(NO_DEMAND_AT_A_FULL_CENTER))
            .mapToObj(seed -> new Asked(seed, Truth.of(RandomQuestions.tiny(seed))))
            .toList();

    private static final List<Asked> PREPARED = LongStream.concat(
                    LongStream.range(0, Integer.getInteger("claims.scenarios", 200)),
                    LongStream.of(NO_DEMAND_WHERE_STOCK_RUNS_OUT))
            .mapToObj(seed -> new Asked(seed, Truth.of(RandomScenarios.tiny(seed))))
            .toList();

    private static final List<Asked> ALL =
            Stream.concat(PLAIN.stream(), PREPARED.stream()).toList();

    @Test
    void theQuestionsCoverEveryKind() {
        for (DeliveryRule rule : DeliveryRule.values()) {
            List<Truth> ofRule = PLAIN.stream()
                    .map(Asked::truth)
                    .filter(truth -> truth.sitingCase().question().delivery() == rule)
                    .toList();
            assertThat(ofRule).anyMatch(truth -> !truth.isFeasible());
            List<Question> answerable = ofRule.stream()
                    .filter(Truth::isFeasible)
                    .map(truth -> truth.sitingCase().question())
                    .toList();
            assertThat(answerable.stream().flatMap(question -> question.goals().stream()))
                    .containsAll(Goal.builtIn())
                    .contains(RandomCases.OWN);
        }
        assertThat(PLAIN.stream()
                        .filter(asked -> asked.truth().isFeasible())
                        .flatMap(asked -> asked.truth().sitingCase().question().limits().keySet().stream()))
                .containsAll(Goal.builtIn())
                .contains(RandomCases.OWN);
    }

    @Test
    void theQuestionsWithScenariosCoverEveryKind() {
        List<Question> answerable = PREPARED.stream()
                .map(Asked::truth)
                .filter(truth -> truth.isFeasible() && truth.sitingCase().scenarioCount() > 1)
                .map(truth -> truth.sitingCase().question())
                .toList();
        assertThat(answerable).extracting(Question::delivery).contains(DeliveryRule.values());
        assertThat(answerable.stream().flatMap(question -> question.goals().stream()))
                .containsAll(Goal.builtIn())
                .contains(Goal.STOCK, Goal.worst(Goal.UNMET), Goal.worst(Goal.ECONOMIC));
        assertThat(answerable)
                .anyMatch(question -> question.holdsStock() && question.allowsShortage() && question.minShare() > 0)
                .anyMatch(question -> question.limits().keySet().stream().anyMatch(Goal::isWorst));
        assertThat(PREPARED).anyMatch(asked -> !asked.truth().isFeasible());
    }

    @Test
    void theDefaultsFindTheTruthAndProveIt() {
        Claims.assertDefaultsFindAndProve(ALL);
    }

    @Test
    void noSettingMakesAClaimFalse() {
        Claims.assertNoSettingMakesOneFalse(ALL);
    }
}

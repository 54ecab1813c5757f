package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Questions on cases too large to enumerate: the solver's contracts, and answers that are known by construction. */
@Tag("slow")
class QuestionSearchTest {
    private static final SitingCase REGION = RandomCases.region(18, 45, 2.5, 1);

    /** Nine clusters of 25 places, 50 km apart. The middle of each is within 2.9 km of all its places, and no other is. */
    private static final SitingCase CLUSTERS = RandomCases.clusters(3, 5);

    static Stream<SitingCase> questions() {
        return Stream.of(
                REGION.withQuestion(
                        Question.minimize(Goal.UNCOVERED, Goal.OPENING).withinKm(40)),
                REGION.withQuestion(
                        Question.minimize(Goal.URGENCY, Goal.ECONOMIC).delivery(DeliveryRule.SPLIT)),
                REGION.withQuestion(Question.minimize(Goal.UNMET, Goal.SLOWEST)
                        .limit(Goal.ECONOMIC, 200)
                        .delivery(DeliveryRule.NEAREST)),
                CLUSTERS.withQuestion(Question.minimize(Goal.FARTHEST, Goal.CENTERS, Goal.TRAVEL)));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void oneSeedGivesOneValidFrontWithoutAllocating(SitingCase asked) {
        FrontChecks.assertRepeatableWithoutAllocating(() -> brief(asked));
    }

    private static SitingSolver.Builder brief(SitingCase asked) {
        return FrontChecks.solverFor(asked).population(20).evaluations(60);
    }

    private static SitingFront answer(SitingCase sitingCase, Question question) {
        SitingFront front = FrontChecks.solverFor(sitingCase.withQuestion(question))
                .evaluations(300)
                .build()
                .solve(1);
        FrontChecks.assertValid(front);
        return front;
    }

    private static SitingCase nineOpen() {
        return CLUSTERS.withSettings(CLUSTERS.settings().withOpen(9, 9));
    }

    private static Assessment middles() {
        int[] assignment = new int[CLUSTERS.sites().size()];
        for (int site = 0; site < assignment.length; site++) {
            assignment[site] = site / 25 * 25 + 12;
        }
        return CLUSTERS.assess(Plan.of(assignment));
    }

    @Test
    void findsTheMediansOfClustersAndBoundsThem() {
        for (Question question : List.of(Question.minimize(Goal.DISTANCE), Question.paper())) {
            SitingFront front = answer(nineOpen(), question);
            assertThat(front.bestSeenOn(Goal.DISTANCE))
                    .isCloseTo(middles().value(Goal.DISTANCE), withinPercentage(1e-6));
            assertThat(front.gapOn(Goal.DISTANCE)).as("%s", question).isLessThan(0.01);
        }
    }

    @Test
    void provesTheRadiusAndTheFewestCentersOfClusters() {
        SitingFront radius = answer(nineOpen(), Question.minimize(Goal.FARTHEST));
        assertThat(radius.value(0, Goal.FARTHEST)).isEqualTo(middles().value(Goal.FARTHEST));
        assertThat(radius.isProved(Goal.FARTHEST)).isTrue();

        SitingFront fewest = answer(CLUSTERS, Question.minimize(Goal.CENTERS).limit(Goal.FARTHEST, 10));
        assertThat(fewest.isExact()).isTrue();
        assertThat(fewest.value(0, Goal.CENTERS)).isEqualTo(9);
        assertThat(fewest.value(0, Goal.DISTANCE))
                .as("the tie is broken by the paper's objectives")
                .isCloseTo(middles().value(Goal.DISTANCE), withinPercentage(1e-6));
    }

    /** All pairs of these 1,600 places would take over 100 MB. */
    @Test
    void coversALargeCaseOverItsShortLinksAlone() {
        SitingCase places = RandomCases.clusters(8, 5);
        SitingCase asked = places.withSettings(places.settings().withOpen(40, 40))
                .withQuestion(Question.minimize(Goal.UNCOVERED).withinKm(2.9).delivery(DeliveryRule.NEAREST));
        assertThat(SitingSolver.builder(asked).estimatedBytes()).isLessThan(20_000_000);
        SitingFront front = FrontChecks.solverFor(asked).evaluations(20).build().solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.value(0, Goal.UNCOVERED)).isEqualTo((64 - 40) * 25);
    }

    @Test
    void splittingFillsEveryCenterWhereThereIsTooLittle() {
        SitingCase scarce = RandomCases.region(18, 45, 0.6, 1);
        assertThatExceptionOfType(InfeasibleCaseException.class)
                .isThrownBy(() -> SitingSolver.builder(scarce).build())
                .matches(InfeasibleCaseException::isShortage);
        Question question =
                Question.minimize(Goal.UNMET).delivery(DeliveryRule.SPLIT).credibility(0.5);
        SitingFront front = answer(scarce, question);
        Assessment plan = front.sitingCase().assess(front.plan(0));
        for (int center = 0; center < 18; center++) {
            Fuzzy capacity = scarce.centers().get(center).capacity().orElseThrow();
            assertThat(plan.load(center).likely()).isCloseTo(capacity.likely(), withinPercentage(1e-6));
        }
        assertThat(front.gapOn(Goal.UNMET)).isLessThan(0.01);
    }

    /** Too many centers open for the linear program, so the sets are filled greedily. */
    @Test
    void splitsAmongHundredsOfCenters() {
        SitingCase tight = RandomCases.region(400, 300, 1.15, 1);
        SitingCase asked = tight.withQuestion(
                Question.minimize(Goal.TRAVEL).delivery(DeliveryRule.SPLIT).credibility(0.5));
        SitingFront front = FrontChecks.solverFor(asked)
                .population(4)
                .evaluations(4)
                .build()
                .solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.plan(0).shares()).isNotEmpty();
    }

    @Test
    void tellsHowNearAPlanCanComeToALimit() {
        SitingSolver.Builder builder = FrontChecks.solverFor(
                        nineOpen().withQuestion(Question.minimize(Goal.TRAVEL).limit(Goal.FARTHEST, 2)))
                .evaluations(300);
        SitingFront front = builder.build().solve(1);
        assertThat(front.size()).isZero();
        assertThat(front.isProvedInfeasible()).isTrue();
        assertThat(builder.nearestLimits(1)).singleElement().satisfies(limit -> {
            assertThat(limit.nearest()).isEqualTo(middles().value(Goal.FARTHEST));
            assertThat(limit.isProved()).isTrue();
        });
    }

    @Test
    void refusesWhatCannotBeAsked() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> REGION.withQuestion(Question.minimize(Goal.UNCOVERED)))
                .withMessageContaining("withinKm");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> REGION.withQuestion(Question.minimize(Goal.named("co2"))))
                .withMessageContaining("withMeasure");
        assertThatIllegalArgumentException().isThrownBy(() -> Question.minimize(Goal.TRAVEL, Goal.TRAVEL));
        assertThatIllegalArgumentException().isThrownBy(Question::minimize);
        assertThatIllegalArgumentException().isThrownBy(() -> Question.paper().credibility(0.4));
        assertThatIllegalArgumentException().isThrownBy(() -> Center.of("A").withMeasure("travel", 1));
    }
}

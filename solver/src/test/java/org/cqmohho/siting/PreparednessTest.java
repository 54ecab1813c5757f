package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Test;

/**
 * Centers West and East lie 10 km from the site of their side, and 100 km from the other. A flood, three times as likely as
 * a storm, needs 40 in the west. The storm needs 60 in the east, and halves East.
 */
class PreparednessTest {
    private static final Offset<Double> NEAR = within(1e-5);
    private static final Scenario FLOOD =
            Scenario.builder("flood").probability(3).demand("w", Fuzzy.of(40)).build();
    private static final Scenario STORM = Scenario.builder("storm")
            .demand("e", Fuzzy.of(60))
            .surviving("East", 0.5)
            .build();
    private static final Question STOCKED =
            Question.minimize(Goal.UNMET, Goal.TRAVEL).limit(Goal.STOCK, 80);

    private static SitingCase coast(Question question, Scenario... scenarios) {
        return SitingCase.builder()
                .center(Center.of("West").withCapacity(Fuzzy.of(100)).withStockCost(2))
                .center(Center.of("East").withCapacity(Fuzzy.of(100)))
                .site(Site.of("w", Fuzzy.ZERO))
                .site(Site.of("e", Fuzzy.ZERO))
                .link("West", "w", Link.ofDistance(10))
                .link("West", "e", Link.ofDistance(100))
                .link("East", "w", Link.ofDistance(100))
                .link("East", "e", Link.ofDistance(10))
                .question(question)
                .build()
                .withScenarios(scenarios.length == 0 ? List.of(FLOOD, STORM) : List.of(scenarios));
    }

    private static BestDeliveries stocking(SitingCase sitingCase, double west, double east) {
        return FrontChecks.solverFor(sitingCase)
                .bestDeliveries(Layout.of(0, 1).withStocks(new double[] {west, east}), 1);
    }

    @Test
    void anAssessmentWeighsTheScenariosAndDerivesTheStock() {
        Plan plan = Plan.ofScenarios(
                new int[] {0, 1}, 2, List.of(List.of(new Plan.Share(0, 0, 1)), List.of(new Plan.Share(1, 1, 0.25))));
        Assessment assessment = coast(STOCKED).assess(plan);
        assertThat(assessment.value(Goal.UNMET)).isEqualTo(0.25 * 45);
        assertThat(assessment.value(Goal.worst(Goal.UNMET))).isEqualTo(45);
        assertThat(assessment.value(Goal.TRAVEL)).isEqualTo(0.75 * 400 + 0.25 * 150);
        assertThat(assessment.stock(1)).isEqualTo(30);
        assertThat(assessment.isFeasible()).isTrue();
        assertThat(coast(STOCKED).assess(plan.withStocks(new double[] {40, 20})).violationsIn(1))
                .extracting(Violation::message)
                .containsExactly("in scenario storm, center East must send 15, and has 10 in stock");
        assertThatThrownBy(plan::assignment).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aLayoutSendsAllThatSurvivesAndFromTheNearest() {
        BestDeliveries best = stocking(coast(STOCKED), 30, 40);
        assertThat(best.assessment().value(0, Goal.TRAVEL)).isCloseTo(30 * 10 + 10 * 100, NEAR);
        assertThat(best.assessment().value(1, Goal.UNMET)).isCloseTo(10, NEAR);
        assertThat(Layout.of(best.plan())).isEqualTo(Layout.of(0, 1).withStocks(new double[] {30, 40}));
        assertThat(best.isProved()).isTrue();
    }

    @Test
    void aLayoutThatCannotKeepTheRulesStillSendsWhatItHas() {
        BestDeliveries best = stocking(coast(Question.minimize(Goal.TRAVEL).limit(Goal.STOCK, 80)), 30, 40);
        assertThat(best.assessment().isFeasible()).isFalse();
        assertThat(best.assessment().value(1, Goal.UNMET)).isCloseTo(10, NEAR);
    }

    @Test
    void aLayoutServesManyScenariosAsItServesEach() {
        SitingCase storms = RandomScenarios.storms(10, 200, 4, 20, 1).withQuestion(STOCKED);
        List<Scenario> repeated = IntStream.range(0, 200)
                .mapToObj(copy -> {
                    Scenario.Builder scenario = Scenario.builder("copy " + copy);
                    for (int site : storms.sitesIn(copy % 4)) {
                        scenario.demand(storms.sites().get(site).id(), storms.demand(copy % 4, site));
                    }
                    return scenario.build();
                })
                .toList();
        Layout layout = Layout.of(IntStream.range(0, 10).toArray())
                .withStocks(IntStream.range(0, 10).mapToDouble(center -> 8).toArray());
        Assessment few = FrontChecks.solverFor(storms.withScenarios(repeated.subList(0, 4)))
                .bestDeliveries(layout, 1)
                .assessment();
        Assessment many = FrontChecks.solverFor(storms.withScenarios(repeated))
                .bestDeliveries(layout, 1)
                .assessment();
        for (Goal goal : STOCKED.goals()) {
            assertThat(many.value(goal)).isCloseTo(few.value(goal), within(1e-5 * few.value(goal)));
        }
    }

    @Test
    void aLayoutMustSuitItsCase() {
        assertThatIllegalArgumentException().isThrownBy(() -> Layout.of(1, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrontChecks.solverFor(coast(STOCKED)).bestDeliveries(Layout.of(2), 1))
                .withMessageContaining("another case");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stocking(coast(Question.paper()), 1, 1))
                .withMessageContaining("limit on 'stock'");
    }

    @Test
    void aLayoutChosenWithoutAScenarioIsScoredOnIt() {
        SitingCase one = coast(Question.minimize(Goal.TRAVEL, Goal.CENTERS));
        SitingSolver.Builder builder = FrontChecks.solverFor(one);
        Plan west = builder.bestDeliveries(Layout.of(0), 1).plan();
        Robustness robustness = builder.robustness(west, 1).orElseThrow();
        assertThat(robustness.measure()).isEqualTo(Goal.TRAVEL);
        assertThat(robustness.fitted(Goal.TRAVEL)).isCloseTo(0.75 * 400 + 0.25 * 6000, NEAR);
        // Half of East cannot serve the storm whole, so either scenario alone chooses West.
        assertThat(robustness.unseen(Goal.TRAVEL)).isCloseTo(robustness.fitted(Goal.TRAVEL), NEAR);

        Scenario mild = Scenario.builder("mild").demand("e", Fuzzy.of(60)).build();
        robustness = FrontChecks.solverFor(one.withScenarios(List.of(FLOOD, mild)))
                .robustness(west, 1)
                .orElseThrow();
        assertThat(robustness.unseen(0, Goal.TRAVEL)).isCloseTo(4000, NEAR);
        assertThat(robustness.unseen(Goal.TRAVEL)).isCloseTo(0.75 * 4000 + 0.25 * 6000, NEAR);
        assertThat(robustness.unseen(Goal.worst(Goal.TRAVEL))).isCloseTo(6000, NEAR);
        assertThat(robustness.isThorough()).isTrue();
        assertThat(builder.cancelWhen(() -> true).robustness(west, 1)).isEmpty();
    }

    @Test
    void theMeanGetsAsMuchStockAsThePlan() {
        Plan plan = stocking(coast(STOCKED), 60, 0).plan();
        Robustness robustness =
                FrontChecks.solverFor(coast(STOCKED)).robustness(plan, 1).orElseThrow();
        // The mean demands are 30 and 15.
        assertThat(robustness.meanPlan().orElseThrow().stock(0)).isCloseTo(40, NEAR);
        assertThat(robustness.fittedShareMet()).isCloseTo(1, NEAR);
        assertThat(robustness.meanShareMet().orElseThrow()).isCloseTo((0.75 * 40 + 0.25 * 50) / 45, NEAR);
    }

    @Test
    void stressUsesTheScenarios() {
        SitingCase sitingCase = coast(STOCKED);
        Stress stress = Stress.of(sitingCase, stocking(sitingCase, 50, 30).plan());
        Depot west = stress.depots().get(0);
        assertThat(stress.hardestScenario(west)).isOne();
        assertThat(west.fullness()).isCloseTo(0.9, NEAR);
        assertThat(stress.depots(0).get(0).fullness()).isCloseTo(0.8, NEAR);
        CenterLoss loss = stress.loss(west);
        assertThat(loss.added(Goal.UNMET)).isCloseTo(0.75 * 10 + 0.25 * 45, NEAR);
        assertThat(loss.unservedDemand().likely()).isCloseTo(0.75 * 10 + 0.25 * 45, NEAR);
        assertThat(loss.added(Goal.STOCK)).isZero();
        assertThat(loss.unserved()).extracting(Site::id).containsExactly("e", "w");
        assertThat(loss.plan().stock(1)).isEqualTo(30);
    }

    @Test
    void reliabilityDrawsTheScenario() {
        Scenario vague =
                Scenario.builder("vague").demand("w", Fuzzy.of(80, 100, 120)).build();
        SitingCase sitingCase = coast(Question.minimize(Goal.TRAVEL).credibility(0.5), FLOOD, vague);
        Plan plan = FrontChecks.solverFor(sitingCase)
                .bestDeliveries(Layout.of(0), 1)
                .plan();
        assertThat(Stress.of(sitingCase, plan).reliability(4000, 1).share()).isCloseTo(1 - 0.25 / 2, within(0.02));
    }

    @Test
    void theNextCenterSharesTheSameStock() {
        SitingCase sitingCase = coast(
                STOCKED,
                FLOOD,
                Scenario.builder("mild").demand("e", Fuzzy.of(20)).build());
        Plan plan = FrontChecks.solverFor(sitingCase)
                .bestDeliveries(Layout.of(0).withStocks(new double[] {60}), 1)
                .plan();
        NextCenter next = Stress.of(sitingCase, plan).nextCenter(Goal.TRAVEL).orElseThrow();
        assertThat(next.assessment().value(Goal.TRAVEL)).isCloseTo(0.75 * 400 + 0.25 * 200, within(1e-3));
        assertThat(next.assessment().value(Goal.STOCK)).isCloseTo(60, within(1e-3));
    }

    @Test
    void aLongLinkThatAScenarioMakesQuickKeepsALimitOnTime() {
        Scenario airlift = Scenario.builder("airlift")
                .demand("island", Fuzzy.of(1))
                .link("port", "island", Link.derived().withHours(Fuzzy.of(0.5)))
                .build();
        SitingCase sitingCase = SitingCase.builder()
                .center(Center.of("port").at(0, 0))
                .site(Site.of("island", Fuzzy.ZERO).at(0, 3))
                .scenario(airlift)
                .question(Question.minimize(Goal.CENTERS).limit(Goal.SLOWEST, 1))
                .build();
        assertThat(FrontChecks.solverFor(sitingCase).build().solve(1).size()).isOne();
    }

    @Test
    void aRefusalNamesTheScenarioAtFault() {
        Scenario cutOff = Scenario.builder("quake")
                .demand("e", Fuzzy.of(1))
                .surviving("East", 0)
                .cut("West", "e")
                .build();
        assertRefused(coast(Question.paper(), FLOOD, cutOff), "In scenario quake, site e has no link");
        Scenario vast = Scenario.builder("vast").demand("e", Fuzzy.of(500)).build();
        Question shared = Question.minimize(Goal.UNMET).delivery(DeliveryRule.SPLIT);
        assertRefused(coast(shared.minShare(0.5), FLOOD, vast), "In scenario vast, too little capacity", "'min-share'");
        assertRefused(
                coast(Question.paper().limit(Goal.STOCK, 50)), "In scenario storm, the sites' demand is 60", "'stock'");
    }

    private static void assertRefused(SitingCase sitingCase, String... parts) {
        assertThatThrownBy(FrontChecks.solverFor(sitingCase)::build)
                .isInstanceOf(InfeasibleCaseException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void aCaseBeyondTheKnownSizeIsRefused() {
        SitingCase.Builder builder =
                SitingCase.builder().site(Site.of("w", Fuzzy.ZERO).at(0, 0));
        IntStream.rangeClosed(0, 2000)
                .forEach(center -> builder.center(Center.of("A" + center).at(0, 0)));
        builder.scenario(FLOOD).scenario(Scenario.builder("calm").build()).question(STOCKED);
        assertThatIllegalArgumentException()
                .isThrownBy(FrontChecks.solverFor(builder.build())::build)
                .withMessageContaining("at most 2000 centers");
    }

    @Test
    void oneSeedGivesOneValidFrontWithoutAllocating() {
        SitingCase storms = RandomScenarios.storms(6, 30, 5, 8, 1);
        List<Question> questions = List.of(
                Question.minimize(Goal.worst(Goal.TRAVEL), Goal.CENTERS),
                Question.minimize(Goal.UNMET, Goal.STOCK).minShare(0.2));
        for (Question question : questions) {
            FrontChecks.assertRepeatableWithoutAllocating(() -> FrontChecks.solverFor(storms.withQuestion(question))
                    .population(8)
                    .archive(8)
                    .evaluations(40));
        }
    }
}

package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cqmohho.StopReason;
import org.junit.jupiter.api.Test;

/** Cases with just enough sites for the search to begin on clusters of them. */
class LargeCaseTest {
    private static final int SITES = 4100;
    private static final SitingCase CASE = RandomCases.region(6, SITES, 2.2, 1)
            .withSettings(ModelSettings.defaults().withTransportCost(1e-5));

    private static SitingSolver.Builder brief(SitingCase sitingCase) {
        return FrontChecks.solverFor(sitingCase).population(6).evaluations(12).archive(4);
    }

    @Test
    void oneSeedGivesOneValidFrontWithoutAllocating() {
        SitingFront front = FrontChecks.assertRepeatableWithoutAllocating(() -> brief(CASE));
        assertThat(front.evaluations()).isEqualTo(12);
        assertThat(front.goals()).allMatch(goal -> front.gapOn(goal) < 0.03);
    }

    /** Under split delivery, cutting every site into equal pieces changes no optimum, and the small case's is proved. */
    @Test
    void boundAndPlanLieCloseAroundAKnownOptimum() {
        SitingCase small = RandomCases.region(6, 41, 1.3, 2)
                .withQuestion(Question.minimize(Goal.ECONOMIC).delivery(DeliveryRule.SPLIT));
        SitingFront known = FrontChecks.solverFor(small).build().solve(1);
        assertThat(known.isExact()).isTrue();
        double optimum = known.value(0, Goal.ECONOMIC);

        SitingFront front = brief(inPieces(small, SITES / 41)).build().solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.value(0, Goal.ECONOMIC)).isBetween(optimum * (1 - 1e-7), optimum * 1.01);
        assertThat(front.boundOn(Goal.ECONOMIC)).isBetween(optimum * 0.9, optimum * (1 + 1e-9));
    }

    private static SitingCase inPieces(SitingCase small, int pieces) {
        SitingCase.Builder builder = SitingCase.builder().question(Question.minimize(Goal.ECONOMIC));
        small.centers().forEach(builder::center);
        for (Site site : small.sites()) {
            Coordinates place = site.coordinates().orElseThrow();
            for (int piece = 0; piece < pieces; piece++) {
                builder.site(Site.of(site.id() + "-" + piece, site.demand().times(1.0 / pieces))
                        .at(place.lat(), place.lon()));
            }
        }
        return builder.build();
    }

    @Test
    void everyRuleAndKindOfGoalGetsValidPlans() {
        SitingCase scarce = RandomCases.region(6, SITES, 0.8, 1);
        for (SitingCase asked : new SitingCase[] {
            CASE.withQuestion(Question.minimize(Goal.FARTHEST, Goal.CENTERS)),
            CASE.withQuestion(Question.minimize(Goal.TRAVEL).delivery(DeliveryRule.SPLIT)),
            scarce.withQuestion(Question.minimize(Goal.UNMET).delivery(DeliveryRule.NEAREST))
        }) {
            SitingFront front = brief(asked).build().solve(1);
            assertThat(front.size()).as("%s", asked.question()).isPositive();
            FrontChecks.assertValid(front);
        }
    }

    @Test
    void aWarmStartLosesNothing() {
        SitingSolver solver = brief(CASE).build();
        SitingFront cold = solver.solve(1);
        solver.warmStart(cold);
        SitingFront warm = solver.solve(2);
        FrontChecks.assertValid(warm);
        assertThat(warm.goals()).allMatch(goal -> warm.bestSeenOn(goal) <= cold.bestSeenOn(goal));
    }

    @Test
    void aSearchThatIsCutShortStillHasAPlan() {
        AtomicBoolean heard = new AtomicBoolean();
        SitingFront cancelled = brief(CASE)
                .onProgress(progress -> heard.set(true))
                .cancelWhen(heard::get)
                .build()
                .solve(1);
        SitingFront late = brief(CASE).timeLimit(Duration.ofNanos(1)).build().solve(1);
        assertThat(cancelled.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(late.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        for (SitingFront front : new SitingFront[] {cancelled, late}) {
            assertThat(front.size()).isPositive();
            FrontChecks.assertValid(front);
        }
    }
}

package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.analysis.OverflowDraws;
import org.junit.jupiter.api.Test;

class ReliabilityTest {
    private static final int SAMPLES = 40_000;
    /** Four standard errors of a share near one half. */
    private static final double NOISE = 0.01;

    @Test
    void quantilesInvertTheTriangularDistribution() {
        // On (0, 1, 4), F(x) is x^2 / 4 up to the peak and 1 - (4 - x)^2 / 12 after it.
        Fuzzy triangle = Fuzzy.of(0, 1, 4);
        assertThat(OverflowDraws.quantile(triangle, 1 / 16.0)).isEqualTo(0.5);
        assertThat(OverflowDraws.quantile(triangle, 0.25)).isEqualTo(1);
        assertThat(OverflowDraws.quantile(triangle, 11 / 12.0)).isCloseTo(3, within(1e-12));
        assertThat(OverflowDraws.quantile(Fuzzy.of(7), 0.3)).isEqualTo(7);
    }

    @Test
    void centersFailIndependently() {
        // P(demand > 3) = 1/12 at the first center. At the second, demand and capacity are alike: 1/2.
        Reliability reliability = sample(1, Fuzzy.of(0, 1, 4), Fuzzy.of(3), Fuzzy.of(5, 6, 9), Fuzzy.of(5, 6, 9));
        assertThat(reliability.overflows(0) / (double) SAMPLES).isCloseTo(1 / 12.0, within(NOISE));
        assertThat(reliability.overflows(1) / (double) SAMPLES).isCloseTo(0.5, within(NOISE));
        assertThat(reliability.share()).isCloseTo(11 / 24.0, within(NOISE));
    }

    @Test
    void aCenterMeetsTheSameLuckWhateverTheOthersHold() {
        Fuzzy any = Fuzzy.of(5, 6, 9);
        assertThat(sample(1, any, any, any, any).overflows(1))
                .isEqualTo(sample(1, any, Fuzzy.of(99), any, any).overflows(1));
    }

    @Test
    void aCenterThatIsExactlyFullHolds() {
        assertThat(sample(1, Fuzzy.of(5), Fuzzy.of(5), Fuzzy.of(1, 2, 3), Fuzzy.of(3, 4, 5))
                        .held())
                .isEqualTo(SAMPLES);
    }

    @Test
    void theSeedDecidesTheDraws() {
        Fuzzy any = Fuzzy.of(5, 6, 9);
        assertThat(sample(1, any, any, any, any).held())
                .isEqualTo(sample(1, any, any, any, any).held())
                .isNotEqualTo(sample(2, any, any, any, any).held());
    }

    @Test
    void theIntervalIsWilsons() {
        assertThat(Reliability.wilson(0.9, 100, -1)).isCloseTo(0.8256, within(1e-4));
        assertThat(Reliability.wilson(0.9, 100, 1)).isCloseTo(0.9448, within(1e-4));
    }

    @Test
    void theCredibilityIsThatWhoseLimitIsTheDemandsQuantile() {
        // Demand stays below 3 in 11 of 12 draws, and 3 lies two thirds of the way from likely to high.
        Reliability reliability = sample(1, Fuzzy.of(0, 1, 4), Fuzzy.of(2), Fuzzy.of(1), Fuzzy.of(9));
        assertThat(reliability.credibilityFor(11 / 12.0)).isCloseTo((1 + 2 / 3.0) / 2, within(NOISE));
        assertThat(reliability.credibilityFor(0.1)).isEqualTo(0.5);
    }

    @Test
    void centersThatShareASiteFailTogether() {
        SitingCase sitingCase = SitingCase.builder()
                .center(Center.of("A").at(0, 0).withCapacity(Fuzzy.of(3)))
                .center(Center.of("B").at(0, 1).withCapacity(Fuzzy.of(3)))
                .site(Site.of("a", Fuzzy.of(4, 6, 8)).at(0, 0))
                .question(Question.paper().delivery(DeliveryRule.SPLIT).credibility(0.5))
                .build();
        Plan halves =
                Plan.ofDeliveries(new int[] {0, 1}, 1, List.of(new Plan.Share(0, 0, 0.5), new Plan.Share(0, 1, 0.5)));
        assertThat(Stress.of(sitingCase, halves).reliability(SAMPLES, 1).share())
                .isCloseTo(0.5, within(NOISE));
    }

    private static Reliability sample(long seed, Fuzzy demand, Fuzzy capacity, Fuzzy otherDemand, Fuzzy otherCapacity) {
        SitingCase sitingCase = SitingCase.builder()
                .center(Center.of("A").at(0, 0).withCapacity(capacity))
                .center(Center.of("B").at(0, 1).withCapacity(otherCapacity))
                .site(Site.of("a", demand).at(0, 0))
                .site(Site.of("b", otherDemand).at(0, 1))
                .build();
        return new Reliability(new OverflowDraws(sitingCase, Plan.of(new int[] {0, 1}), SAMPLES, seed));
    }
}

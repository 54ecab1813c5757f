package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Test;

class ReliabilityTest {
    private static final int SAMPLES = 40_000;
    /** Four standard errors of a share near one half. */
    private static final double NOISE = 0.01;

    @Test
    void quantilesInvertTheTriangularDistribution() {
        // On (0, 1, 4), F(x) is x^2 / 4 up to the peak and 1 - (4 - x)^2 / 12 after it.
        Fuzzy triangle = Fuzzy.of(0, 1, 4);
        assertThat(Reliability.quantile(triangle, 1 / 16.0)).isEqualTo(0.5);
        assertThat(Reliability.quantile(triangle, 0.25)).isEqualTo(1);
        assertThat(Reliability.quantile(triangle, 11 / 12.0)).isCloseTo(3, within(1e-12));
        assertThat(Reliability.quantile(Fuzzy.of(7), 0.3)).isEqualTo(7);
    }

    @Test
    void centersFailIndependently() {
        // P(demand > 3) = 1/12 at the first center. At the second, demand and capacity are alike: 1/2.
        Reliability reliability = sample(1, Fuzzy.of(0, 1, 4), Fuzzy.of(3), Fuzzy.of(5, 6, 9), Fuzzy.of(5, 6, 9));
        assertThat(reliability.overflowShare(0)).isCloseTo(1 / 12.0, within(NOISE));
        assertThat(reliability.overflowShare(1)).isCloseTo(0.5, within(NOISE));
        assertThat(reliability.share()).isCloseTo(11 / 24.0, within(NOISE));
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
        assertThat(sample(1, any, any, any, any))
                .isEqualTo(sample(1, any, any, any, any))
                .isNotEqualTo(sample(2, any, any, any, any));
    }

    @Test
    void theIntervalIsWilsons() {
        Reliability reliability = new Reliability(100, 90, List.of(10));
        assertThat(reliability.confidenceLimit(-1)).isCloseTo(0.8256, within(1e-4));
        assertThat(reliability.confidenceLimit(1)).isCloseTo(0.9448, within(1e-4));
    }

    private static Reliability sample(long seed, Fuzzy demand, Fuzzy capacity, Fuzzy otherDemand, Fuzzy otherCapacity) {
        SitingCase sitingCase = SitingCase.builder()
                .center(Center.of("A").at(0, 0).withCapacity(capacity))
                .center(Center.of("B").at(0, 1).withCapacity(otherCapacity))
                .site(Site.of("a", demand).at(0, 0))
                .site(Site.of("b", otherDemand).at(0, 1))
                .build();
        return Reliability.sample(sitingCase, Depot.allOf(sitingCase, Plan.of(new int[] {0, 1})), SAMPLES, seed);
    }
}

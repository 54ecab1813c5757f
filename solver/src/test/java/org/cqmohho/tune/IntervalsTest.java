package org.cqmohho.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class IntervalsTest {
    @Test
    void theQuantileIsThatOfAnotherLibrary() {
        for (int degrees : new int[] {1, 2, 3, 4, 9, 30, 201}) {
            assertThat(Intervals.quantile(degrees))
                    .isCloseTo(new TDistribution(degrees).inverseCumulativeProbability(0.975), within(1e-6));
        }
    }

    @Test
    void intervalsHoldTheTruthNineteenTimesInTwenty() {
        Random random = new Random(1);
        int[] held = new int[3];
        for (int run = 0; run < 2000; run++) {
            double[] tuned =
                    random.doubles(6).map(any -> 80 + 8 * random.nextGaussian()).toArray();
            double[] today = random.doubles(6)
                    .map(any -> 100 + 10 * random.nextGaussian())
                    .toArray();
            Gain gain = Intervals.gain(tuned, today, 1);
            held[0] += holds(Intervals.ofMean(tuned), 80);
            held[1] += holds(gain.amount(), 20);
            held[2] += holds(gain.share().orElseThrow(), 0.2);
        }
        for (int count : held) {
            assertThat(count).isBetween(1870, 1930);
        }
    }

    @Test
    void aDefaultThatCannotBeToldFromZeroGivesNoShare() {
        assertThat(Intervals.gain(new double[] {5, 6, 7}, new double[] {-1, 2, 0}, -1)
                        .share())
                .isEmpty();
    }

    private static int holds(Estimate estimate, double truth) {
        return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }
}

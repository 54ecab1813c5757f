package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.cqmohho.indicators.Indicators;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParetoArchiveTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void keepsTheNonDominatedPointsWhileTheyFit(int objectives) {
        Random random = new Random(objectives);
        double[][] points = Stream.generate(() -> random.doubles(objectives).toArray())
                .limit(500)
                .toArray(double[][]::new);
        ParetoArchive roomy = new ParetoArchive(objectives, 500);
        ParetoArchive tight = new ParetoArchive(objectives, 3);
        double[] failed = new double[objectives];
        Arrays.fill(failed, Double.NEGATIVE_INFINITY);

        for (double[] point : points) {
            roomy.offer(point);
            tight.offer(point);
        }

        assertThat(roomy.offer(failed)).isFalse();
        assertThat(roomy.points()).isDeepEqualTo(Indicators.nonDominated(points));
        assertThat(tight.points().length).isBetween(1, 3);
    }
}

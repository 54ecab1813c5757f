package org.cqmohho.internal.siting.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void spreadsEvenlyAlongAFrontThatIsCrowdedAtOneEnd() {
        int size = 400;
        double[] points = new double[3 * size];
        for (int point = 0; point < size; point++) {
            double along = Math.pow(point / (size - 1.0), 3);
            points[3 * point] = along;
            points[3 * point + 1] = 1000 * (1 - along);
            points[3 * point + 2] = 5;
        }
        Thinning thinning = new Thinning(size, 3);
        thinning.choose(points, 3, size, 20);

        int[] kept = IntStream.range(0, size).filter(thinning::isChosen).toArray();
        assertThat(kept).hasSize(20).contains(0, size - 1);
        for (int index = 1; index < kept.length; index++) {
            assertThat(points[3 * kept[index]] - points[3 * kept[index - 1]]).isBetween(0.45 / 19, 2.0 / 19);
        }
    }
}

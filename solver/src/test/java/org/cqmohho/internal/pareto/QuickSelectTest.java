package org.cqmohho.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuickSelectTest {
    @Test
    void itAgreesWithSortingWhateverTheTies() {
        Random random = new Random(1);
        QuickSelect selection = new QuickSelect(40);
        for (int count = 1; count <= 40; count++) {
            double[] values =
                    random.ints(count, 0, 12).mapToDouble(value -> 1.0 / value).toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            for (int n = 1; n <= count; n++) {
                assertThat(selection.greatest(values, count, n)).isEqualTo(sorted[count - n]);
            }
        }
    }
}

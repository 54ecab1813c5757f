package org.cqmohho.cli.study.summary;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cqmohho.cli.study.summary.Statistics.Difference;
import org.cqmohho.cli.study.summary.Statistics.Verdict;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void holmMultipliesByTheTestsLeftAndKeepsTheOrder() {
        assertThat(Statistics.holm(new double[] {0.04, 0.01, 0.03, 0.9}))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.9}, within(1e-15));
    }

    @Test
    void lowerValuesWinAndTiesDecideNothing() {
        double[] control = {11, 12, 13, 14, 15};
        List<Difference> differences = Statistics.against(
                control, List.of(new double[] {1, 2, 3, 4, 5}, new double[] {21, 22, 23, 24, 25}, control));
        assertThat(differences)
                .extracting(Difference::verdict)
                .containsExactly(Verdict.BETTER, Verdict.WORSE, Verdict.UNDECIDED);
        assertThat(differences).extracting(Difference::effect).containsExactly(1.0, 0.0, 0.5);
        assertThat(differences.get(0).p()).isCloseTo(3 * 2.0 / 252, within(1e-12));
        assertThat(Statistics.against(new double[3], List.of(new double[3]))
                        .get(0)
                        .p())
                .isEqualTo(1);
    }

    @Test
    void tooFewRunsAreThoseThatNoOutcomeMakesSignificant() {
        double[] control = {11, 12, 13, 14};
        double[] better = {1, 2, 3, 4};
        assertThat(Statistics.against(control, List.of(better)).get(0).verdict())
                .isEqualTo(Verdict.BETTER);
        assertThat(Statistics.against(control, List.of(better, better)).get(0).verdict())
                .isEqualTo(Verdict.UNDECIDED);
        assertThat(Statistics.leastRuns(1)).isEqualTo(4);
        assertThat(Statistics.leastRuns(2)).isEqualTo(5);
        assertThat(Statistics.canTell(1, 11, 1)).isFalse();
    }

    @Test
    void failedRunsCountAsTheWorst() {
        assertThat(Statistics.median(new double[] {1, POSITIVE_INFINITY, 3})).isEqualTo(3);
        assertThat(Statistics.median(new double[] {1, POSITIVE_INFINITY})).isEqualTo(POSITIVE_INFINITY);
        assertThat(Statistics.median(new double[] {POSITIVE_INFINITY, POSITIVE_INFINITY}))
                .isEqualTo(POSITIVE_INFINITY);
        assertThat(Statistics.interquartileRange(new double[] {1, 2, 3, 4, 5})).isEqualTo(2);
    }
}

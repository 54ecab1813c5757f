package org.cqmohho.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds ranks and crowding distances to the obvious quadratic versions. */
class RankingTest {
    private static final int FIRST = 3;
    private static final Box BOX = new Box(new double[1], new double[1]);

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void ranksAreThoseOfPeelingFronts(int objectives) {
        for (int round = 0; round < 40; round++) {
            int count = 1 + random.nextInt(90);
            Points points = new Points(FIRST + count, BOX, objectives);
            for (int row = FIRST; row < FIRST + count; row++) {
                double[] f = random.ints(objectives, -2, round).asDoubleStream().toArray();
                f[0] *= random.nextInt(30) == 0 ? 4e306 : 1;
                f[1] = random.nextInt(20) == 0 ? Double.NaN : f[1];
                points.setResult(row, f, 0, Math.max(0, random.nextInt(15) - 11));
            }
            Ranking ranking =
                    new Ranking(points, count, (round % 4 == 0 ? Kernels.vector() : Kernels.scalar()).pareto());
            ranking.rank(FIRST, count);
            List<Integer> left = IntStream.range(FIRST, FIRST + count).boxed().toList();
            assertThat(IntStream.range(0, count).map(ranking::rowAt).boxed().toList())
                    .isSortedAccordingTo(Comparator.comparing(ranking::rankOf))
                    .containsExactlyInAnyOrderElementsOf(left);
            for (int rank = 0; !left.isEmpty(); rank++) {
                List<Integer> before = left;
                left = before.stream()
                        .filter(row -> before.stream().anyMatch(other -> points.dominates(other, row)))
                        .toList();
                for (int row : before) {
                    assertThat(ranking.rankOf(row) == rank).isEqualTo(!left.contains(row));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void crowdingIsTheSumOfScaledGapsWithinARank(int objectives) {
        int count = 80;
        Points points = new Points(count, BOX, objectives);
        IntStream.range(0, count)
                .forEach(row -> points.setResult(row, random.doubles(objectives).toArray(), 0, 0));
        Ranking ranking = new Ranking(points, count, Kernels.scalar().pareto());
        ranking.rank(0, count);
        for (int row = 0; row < count; row++) {
            int rank = ranking.rankOf(row);
            double expected = 0;
            for (int k = 0; k < objectives; k++) {
                int objective = k;
                double[] peers = IntStream.range(0, count)
                        .filter(other -> ranking.rankOf(other) == rank)
                        .mapToDouble(other -> points.objective(other, objective))
                        .sorted()
                        .toArray();
                int at = Arrays.binarySearch(peers, points.objective(row, objective));
                int last = peers.length - 1;
                expected += at == 0 || at == last
                        ? Double.POSITIVE_INFINITY
                        : (peers[at + 1] - peers[at - 1]) / (peers[last] - peers[0]);
            }
            assertThat(ranking.crowdingOf(row)).isCloseTo(expected, within(1e-12));
        }
    }

    @Test
    void theWorstIsInTheLastFeasibleRank() {
        double[] f = {0, 0, 1, 1, 5, 5, 9, 9};
        Points points = new Points(4, BOX, 2);
        IntStream.range(0, 4).forEach(row -> points.setResult(row, f, 2 * row, row == 3 ? 1 : 0));
        Ranking ranking = new Ranking(points, 4, Kernels.scalar().pareto());
        ranking.rank(0, 4);
        assertThat(ranking.loneliestOfLastFeasibleRank()).isEqualTo(2);
        ranking.rank(3, 1);
        assertThat(ranking.loneliestOfLastFeasibleRank()).isEqualTo(-1);
    }
}

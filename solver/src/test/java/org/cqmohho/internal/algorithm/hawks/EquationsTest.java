package org.cqmohho.internal.algorithm.hawks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.Kernels;
import org.junit.jupiter.api.Test;

/** Eq. 28-35 of Zhu et al. (2025). The expected values were worked out from the printed formulas, outside this code. */
class EquationsTest {
    private static final Box BOX = new Box(new double[] {-10, -20, -30}, new double[] {10, 30, 50});
    private static final int TO = 0;
    private static final int HAWK = 1;
    private static final int PREY = 2;
    private static final int MEAN = 3;
    private static final int OTHER = 4;

    private final double[][] rows = {{0, 0, 0}, {1, -2, 3}, {0.5, 4, -1}, {2, 1, -0.5}, {-3, 2, 0.25}};

    @Test
    void eq28() {
        assertMove(moves -> moves.perchByHawk(TO, HAWK, OTHER, 0.3, 0.8), -4.38, 0.44, -1.115);
        assertMove(moves -> moves.perchInRange(TO, PREY, MEAN, 0.3, 0.8), -3.3, -3, -10.7);
        assertMove(moves -> moves.kernels().get().mean(TO, HAWK, 4), 0.125, 1.25, 0.4375);
    }

    @Test
    void eq29() {
        assertThat(PrintedMoves.escapeEnergy(-0.6, 25 / 100.0)).isCloseTo(-0.9, within(1e-15));
        assertThat(PrintedMoves.escapeEnergy(0.9, 1)).isZero();
    }

    @Test
    void eq30() {
        assertMove(moves -> moves.softSiege(TO, HAWK, PREY, -0.7, 1.5), -0.325, 11.6, -0.85);
    }

    @Test
    void eq31() {
        assertMove(moves -> moves.hardSiege(TO, HAWK, PREY, 0.4), 0.3, 1.6, -2.6);
        assertMove(moves -> moves.perchOrSiege(TO, HAWK, PREY, OTHER, 0.4, new RandomStream()), 0.3, 1.6, -2.6);
    }

    @Test
    void eq32() {
        Consumer<PrintedMoves> ambush = moves -> moves.ambush(TO, HAWK, PREY, 0.7, 1.5);
        assertMove(ambush, 0.325, -1.6, -4.15);
        assertMove(
                ambush.andThen(moves -> moves.dive(TO, TO, draws(0.25, 0.5, 0.75), draws(2, -40, 0.4))),
                0.33,
                -1.8,
                -4.147);
    }

    @Test
    void eq33() {
        assertMove(moves -> moves.ambush(TO, MEAN, PREY, -0.4, 1.5), 1, 6, -0.6);
    }

    @Test
    void theEnergyChoosesTheEquation() {
        RandomStream same = new RandomStream();
        double first = same.nextDouble();
        double second = same.nextDouble();
        assertMove(
                moves -> moves.perchOrSiege(TO, HAWK, PREY, OTHER, -1, new RandomStream()),
                after(moves -> moves.perchByHawk(TO, HAWK, OTHER, first, second)));
        assertMove(
                moves -> moves.perchOrSiege(TO, HAWK, PREY, OTHER, 0.5, new RandomStream()),
                after(moves -> moves.softSiege(TO, HAWK, PREY, 0.5, 2 * first)));
        assertMove(
                moves -> moves.perchOrAmbush(TO, HAWK, PREY, MEAN, 1, new RandomStream()),
                after(moves -> moves.perchInRange(TO, PREY, MEAN, first, second)));
        assertMove(
                moves -> moves.perchOrAmbush(TO, HAWK, PREY, MEAN, -0.5, new RandomStream()),
                after(moves -> moves.ambush(TO, HAWK, PREY, -0.5, 2 * first)));
        assertMove(
                moves -> moves.perchOrAmbush(TO, HAWK, PREY, MEAN, 0.49, new RandomStream()),
                after(moves -> moves.ambush(TO, MEAN, PREY, 0.49, 2 * first)));
    }

    @Test
    void eq34() {
        LogisticMap map = new LogisticMap(new RandomStream());
        map.startAt(0.2);
        assertThat(DoubleStream.generate(map).limit(3).toArray())
                .containsExactly(new double[] {0.64, 0.9216, 0.28901376}, within(1e-14));
    }

    @Test
    void theLogisticMapLeavesItsTraps() {
        for (double trap : new double[] {0, 0.25, 0.5, 0.75, 1}) {
            LogisticMap map = new LogisticMap(new RandomStream());
            map.startAt(trap);
            assertThat(DoubleStream.generate(map).limit(20).toArray())
                    .doesNotHaveDuplicates()
                    .doesNotContain(0, 1);
        }
    }

    @Test
    void eq35() {
        assertThat(BOX.at(1, 0.64)).isCloseTo(12, within(1e-14));
    }

    @Test
    void anObservationFallsInTheDeltaWell() {
        double width = Observation.width(0.5);
        assertMove(
                moves -> moves.kernels()
                        .get()
                        .observe(TO, HAWK, PREY, MEAN, width, draws(0.25, 0.5, 0.75), draws(2, -1, 0.4)),
                2.375,
                -1.25,
                1.05);
    }

    private void assertMove(Consumer<PrintedMoves> move, double... expected) {
        assertThat(after(move)).containsExactly(expected, within(1e-12));
    }

    private double[] after(Consumer<PrintedMoves> move) {
        double[] x = new double[rows.length * BOX.stride()];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, x, row * BOX.stride(), BOX.variables());
        }
        move.accept(new PrintedMoves(Kernels.scalar().moves(x, BOX)));
        return Arrays.copyOf(x, BOX.variables());
    }

    private static Draws draws(double... fixed) {
        return new Draws(BOX.stride(), values -> System.arraycopy(fixed, 0, values, 0, fixed.length));
    }
}

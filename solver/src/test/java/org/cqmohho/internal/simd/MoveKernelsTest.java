package org.cqmohho.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cqmohho.internal.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MoveKernelsTest {
    private static final int ROWS = 8;

    private interface Move {
        void make(MoveKernels moves, Noise noise, RandomStream random);
    }

    private static final List<Move> MOVES = List.of(
            (moves, noise, random) -> moves.mean(0, 1, 7),
            (moves, noise, random) -> moves.mix(0, 1, 2, random),
            (moves, noise, random) -> moves.scatter(0, 1, 2, random.nextSigned(), random),
            (moves, noise, random) -> moves.sidestep(0, 1, 2 * random.nextSigned(), 2, 3, random),
            (moves, noise, random) -> moves.surround(0, 1, 2, 3, 4, 2 * random.nextSigned(), 5, 6),
            (moves, noise, random) -> moves.blend(0, 1, 2, noise.uniform()),
            (moves, noise, random) -> moves.cross(0, 1, 2, 3, noise.crossover(2)),
            (moves, noise, random) -> moves.siege(0, 1, 2, random.nextInt(2), random.nextSigned(), 1.3, 0.7),
            (moves, noise, random) -> moves.perch(0, 1, 2, random.nextDouble(), random.nextDouble()),
            (moves, noise, random) -> moves.dive(0, 0, 0.5, noise.uniform(), noise.levy()),
            (moves, noise, random) -> moves.observe(0, 1, 2, 3, 0.8, noise.uniform(), noise.laplace()),
            (moves, noise, random) -> {
                moves.zero(0);
                moves.encircle(0, 1, 2, 1.5, noise.uniform());
                moves.clamp(0);
            });

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 8, 9, 30, 63, 64, 65, 131, 300})
    void twinsGiveTheSameBitsWithinTheBounds(int variables) {
        Random random = new Random(variables);
        double[] lower = random.doubles(variables, -3, 1).toArray();
        double[] upper =
                Arrays.stream(lower).map(low -> low + random.nextInt(5)).toArray();
        Box box = new Box(lower, upper);
        for (Move move : MOVES) {
            double[] x = new double[ROWS * box.stride()];
            for (int at = 0; at < ROWS * variables; at++) {
                x[at / variables * box.stride() + at % variables] = box.at(at % variables, random.nextDouble());
            }
            double[] scalar = afterMoves(Kernels.scalar(), move, box, x);
            assertThat(afterMoves(Kernels.vector(), move, box, x))
                    .as("move %d", MOVES.indexOf(move))
                    .isEqualTo(scalar);
            for (int variable = 0; variable < variables; variable++) {
                assertThat(scalar[variable]).isBetween(lower[variable], upper[variable]);
            }
        }
    }

    @Test
    void aStepPastABoundEndsHalfwayThere() {
        Box box = new Box(new double[] {0, 0, 0}, new double[] {10, 10, 10});
        double[] x = new double[4 * box.stride()];
        System.arraycopy(new double[] {8, 2, 5}, 0, x, box.stride(), 3);
        System.arraycopy(new double[] {6, 0, 3}, 0, x, 2 * box.stride(), 3);
        System.arraycopy(new double[] {0, 6, 1}, 0, x, 3 * box.stride(), 3);
        Kernels.scalar().moves(x, box).get().surround(0, 1, 1, 1, 1, 0.5, 2, 3);
        assertThat(x).startsWith(9, 1, 6);
    }

    /** The variables of all rows, without their padding. */
    private static double[] afterMoves(Kernels kernels, Move move, Box box, double[] before) {
        double[] x = before.clone();
        Noise noise = new Noise(kernels, box.stride());
        RandomStream random = new RandomStream();
        noise.seed(1);
        for (int repeat = 0; repeat < 3; repeat++) {
            move.make(kernels.moves(x, box).get(), noise, random);
        }
        double[] packed = new double[ROWS * box.variables()];
        Arrays.setAll(packed, at -> x[at / box.variables() * box.stride() + at % box.variables()]);
        return packed;
    }
}

package org.cqmohho.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.internal.simd.BlockKernels.DISTANCE_BITS;
import static org.cqmohho.internal.simd.BlockKernels.IGNORED;
import static org.cqmohho.internal.simd.BlockKernels.SOUGHT;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds both twins to the definitions of their keys, at every width, on small whole numbers so that ties abound. */
class BlockKernelsTest {
    private static final List<Kernels> TWINS = List.of(Kernels.scalar(), Kernels.vector());

    private final Random random = new Random(1);
    private float[][] members = {};
    private float[] point = {};

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 8, 11})
    void keysAreAsDefined(int objectives) {
        for (int size : new int[] {2, 8, 17, SLOTS}) {
            PointBlocks blocks = new PointBlocks(2, objectives);
            BlockBounds bounds = new BlockBounds(2, objectives);
            members = new float[size][];
            Arrays.setAll(members, any -> draw(blocks, objectives));
            bounds.reset(1, members[0]);
            for (float[] member : members) {
                blocks.add(1, member);
                bounds.include(1, member);
            }
            for (int round = 0; round < 3; round++) {
                point = draw(blocks, objectives);
                TWINS.forEach(twin -> check(twin.blocks().get(), blocks, bounds));
            }
        }
    }

    private void check(BlockKernels kernels, PointBlocks blocks, BlockBounds bounds) {
        kernels.measure(bounds, 2, point);
        for (int covering : new int[] {SOUGHT, IGNORED}) {
            for (int covered : new int[] {SOUGHT, IGNORED}) {
                int expected = leastKey(slot -> distance(slot)
                        | (covers(members[slot], point) ? covering : 0)
                        | (covers(point, members[slot]) ? covered : 0));
                assertThat(kernels.scan(blocks, 1, point, covering, covered)).isEqualTo(expected);
                assertThat(bounds.leastKey(1, covering, covered)).isLessThanOrEqualTo(expected);
            }
        }
        int nearest = kernels.nearest(blocks, 1, point, -1);
        assertThat(nearest).isEqualTo(leastKey(this::distance));
        assertThat(kernels.nearest(blocks, 1, point, nearest % SLOTS))
                .isEqualTo(leastKey(slot -> slot == nearest % SLOTS ? DISTANCE_BITS : distance(slot)));

        int[] bars = new int[2 * SLOTS];
        for (int slot = 0; slot < members.length; slot++) {
            bars[SLOTS + slot] = Float.floatToRawIntBits(random.nextInt(30));
        }
        assertThat(kernels.closestRay(blocks, 1, point, bars, IGNORED)).isEqualTo(leastKey(this::product));
        assertThat(kernels.closestRay(blocks, 1, point, bars, SOUGHT))
                .isEqualTo(leastKey(slot -> product(slot) | (product(slot) < bars[SLOTS + slot] ? SOUGHT : 0)));
    }

    private float[] draw(PointBlocks blocks, int objectives) {
        float[] drawn = blocks.newPoint();
        int level = 1 + random.nextInt(3);
        for (int k = 0; k < objectives; k++) {
            drawn[k] = level + random.nextInt(4);
        }
        return drawn;
    }

    private int leastKey(IntUnaryOperator withoutSlot) {
        return IntStream.range(0, members.length)
                .map(slot -> withoutSlot.applyAsInt(slot) | slot)
                .min()
                .orElseThrow();
    }

    private int distance(int slot) {
        return Float.floatToRawIntBits((float) IntStream.range(0, point.length)
                .mapToDouble(k -> Math.pow(members[slot][k] - point[k], 2))
                .sum());
    }

    private int product(int slot) {
        return IntStream.range(0, point.length)
                .map(k -> Float.floatToRawIntBits(members[slot][k] * point[k]))
                .max()
                .orElseThrow();
    }

    private static boolean covers(float[] one, float[] other) {
        return IntStream.range(0, one.length).allMatch(k -> one[k] <= other[k]);
    }
}

package org.cqmohho.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaKernelsTest {
    private static final FormulaKernels SCALAR = FormulaKernels.of(false);
    private static final FormulaKernels VECTOR = FormulaKernels.of(true);

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 9, 1000})
    void sinesAreAccurateAndTheSameOnBothTwins(int count) {
        double[] turns = padded(count, -30, 30);
        double[] scalar = turns.clone();
        double[] vector = turns.clone();
        SCALAR.sinPi(scalar, count);
        VECTOR.sinPi(vector, count);
        for (int i = 0; i < count; i++) {
            assertThat(scalar[i]).isCloseTo(StrictMath.sin(Math.PI * Math.IEEEremainder(turns[i], 2)), within(1e-15));
        }
        assertThat(Arrays.copyOf(vector, count)).isEqualTo(Arrays.copyOf(scalar, count));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 8, 9, 1000})
    void powersAreAccurateAndTheSameOnBothTwins(int count) {
        double[] bases = padded(count, 0, 3);
        System.arraycopy(new double[] {0, 1, 1e-30}, 0, bases, 0, 3);
        double[] exponents = padded(count, 0.1, 6);
        double[] scalar = bases.clone();
        double[] vector = bases.clone();
        SCALAR.power(scalar, exponents, count);
        VECTOR.power(vector, exponents, count);
        for (int i = 0; i < count; i++) {
            double exact = StrictMath.pow(bases[i], exponents[i]);
            assertThat(scalar[i]).isCloseTo(exact, within(1e-13 * exact));
        }
        assertThat(Arrays.copyOf(vector, count)).isEqualTo(Arrays.copyOf(scalar, count));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 29})
    void productsAreTheSameOnBothTwins(int size) {
        double[] matrix = padded(size * size, -1, 1);
        double[] in = padded(size, -1, 1);
        double[] scalar = padded(size, -1, 1);
        double[] vector = padded(size, -1, 1);
        SCALAR.multiply(matrix, in, scalar, size);
        VECTOR.multiply(matrix, in, vector, size);
        assertThat(Arrays.copyOf(vector, size)).isEqualTo(Arrays.copyOf(scalar, size));
    }

    @Test
    void theMatrixIsLaidOutByColumn() {
        double[] out = new double[2];
        SCALAR.multiply(new double[] {1, 2, 3, 4}, new double[] {10, 100}, out, 2);
        assertThat(out).containsExactly(310, 420);
    }

    private double[] padded(int count, double least, double most) {
        return random.doubles(count + FormulaKernels.SLACK, least, most).toArray();
    }
}

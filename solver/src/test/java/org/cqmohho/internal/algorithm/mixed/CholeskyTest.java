package org.cqmohho.internal.algorithm.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class CholeskyTest {
    private static final int CAPACITY = 20;

    /** One factor serves every size in turn, so what an earlier matrix left behind would show. */
    @Test
    void solvesAndInvertsAsCommonsMathDoes() {
        Random random = new Random(1);
        Cholesky cholesky = new Cholesky(CAPACITY);
        double[][] inverse = new double[CAPACITY][CAPACITY];
        for (int size : new int[] {CAPACITY, 1, 7, 2, 19}) {
            double[][] root = new double[size][];
            Arrays.setAll(root, any -> random.doubles(size, -1, 1).toArray());
            RealMatrix matrix = MatrixUtils.createRealMatrix(root)
                    .multiply(MatrixUtils.createRealMatrix(root).transpose());
            double ridge = 0.01 + random.nextDouble();
            RealMatrix expected = MatrixUtils.inverse(
                    matrix.add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(ridge)));

            assertThat(cholesky.factor(matrix.getData(), size, ridge)).isTrue();
            double[] vector = random.doubles(size, -1, 1).toArray();
            double[] solution = expected.operate(vector);
            cholesky.solve(vector);
            assertThat(vector).containsExactly(solution, within(1e-10));
            cholesky.invert(inverse);
            for (int row = 0; row < size; row++) {
                assertThat(Arrays.copyOf(inverse[row], row + 1))
                        .containsExactly(Arrays.copyOf(expected.getRow(row), row + 1), within(1e-10));
            }
        }
    }

    @Test
    void refusesWhatIsNotPositiveDefiniteUntilTheRidgeMakesItSo() {
        Cholesky cholesky = new Cholesky(2);
        assertThat(cholesky.factor(new double[][] {{1, 1}, {1, 1}}, 2, 0)).isFalse();
        assertThat(cholesky.factor(new double[][] {{1, Double.NaN}, {Double.NaN, 1}}, 2, 1))
                .isFalse();
        double[][] indefinite = {{1, 2}, {2, 1}};
        assertThat(cholesky.factor(indefinite, 2, 0.9)).isFalse();
        assertThat(cholesky.factor(indefinite, 2, 2)).isTrue();

        double[] vector = {7, 8};
        cholesky.solve(vector);
        assertThat(vector).containsExactly(new double[] {1, 2}, within(1e-14));
    }
}

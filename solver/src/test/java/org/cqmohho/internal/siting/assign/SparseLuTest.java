package org.cqmohho.internal.siting.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SparseLuTest {
    private static final int MOST = 40;

    @Test
    void solvesRandomSparseSystemsBothWays() {
        SplittableRandom random = new SplittableRandom(1);
        SparseLu factors = new SparseLu(MOST, MOST, MOST * (MOST + 2));
        EtaFile inverse = new EtaFile(4 * MOST, 2 * MOST * (MOST + 2));
        for (int trial = 0; trial < 300; trial++) {
            double[][] columns = randomColumns(random, 1 + random.nextInt(MOST), random.nextInt(5));
            assertThat(factor(columns, factors, inverse)).isTrue();
            double[] given = random.doubles(columns.length, -1, 1).toArray();
            double[] solution = given.clone();
            inverse.forward(solution, 0);
            double[] prices = given.clone();
            inverse.backward(prices);
            double[] product = new double[given.length];
            for (int column = 0; column < columns.length; column++) {
                double priced = 0;
                for (int row = 0; row < columns.length; row++) {
                    product[row] += columns[column][row] * solution[factors.positionOf(column)];
                    priced += columns[column][row] * prices[row];
                }
                assertThat(priced).isCloseTo(given[factors.positionOf(column)], within(1e-7));
            }
            assertThat(product).containsExactly(given, within(1e-7));
        }
    }

    @Test
    void refusesASingularMatrix() {
        double[][] columns = {{1, 2, 0}, {2, 4, 0}, {0, 1, 1}};
        assertThat(factor(columns, new SparseLu(3, 3, 15), new EtaFile(12, 30))).isFalse();
    }

    private static boolean factor(double[][] columns, SparseLu factors, EtaFile inverse) {
        factors.clear();
        for (double[] column : columns) {
            for (int row = 0; row < column.length; row++) {
                factors.add(row, column[row]);
            }
            factors.endColumn();
        }
        return factors.factor(inverse);
    }

    /** Each column has a large entry in a row of its own, and up to so many others. */
    private static double[][] randomColumns(SplittableRandom random, int size, int others) {
        double[][] columns = new double[size][size];
        int shift = random.nextInt(size);
        for (int column = 0; column < size; column++) {
            for (int entry = random.nextInt(others + 1); entry > 0; entry--) {
                columns[column][random.nextInt(size)] = random.nextDouble(-1, 1);
            }
            columns[column][(column + shift) % size] = random.nextBoolean() ? -1.5 : 2;
        }
        return columns;
    }
}

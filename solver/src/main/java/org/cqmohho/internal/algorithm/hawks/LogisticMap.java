package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.random.RandomStream;

/** The chaotic sequence of eq. 34. In floating point it can fall onto 0, 0.75 or 1 and stay, so there it is reseeded. */
final class LogisticMap implements DoubleSupplier {
    private final RandomStream random;
    private double value;

    LogisticMap(RandomStream random) {
        this.random = random;
    }

    void startAt(double value) {
        this.value = value;
    }

    @Override
    public double getAsDouble() {
        value = 4 * value * (1 - value);
        while (value <= 0 || value >= 1 || value == 0.75) {
            value = random.nextDouble();
        }
        return value;
    }
}

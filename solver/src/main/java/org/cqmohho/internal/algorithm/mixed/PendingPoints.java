package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Signature;

/** The latest points that are being evaluated, each under a number of the caller's. Allocates only when constructed. */
final class PendingPoints {
    private static final long FREE = Long.MIN_VALUE;

    private final Points points;
    private final long[] numbers = new long[GaussianProcess.MOST_ASSUMED];
    private int size;

    PendingPoints(Signature signature) {
        points = new Points(numbers.length, signature.space().box(), signature.columns());
    }

    void clear() {
        Arrays.fill(numbers, FREE);
        size = 0;
    }

    int size() {
        return size;
    }

    /** Takes a free place, or else that of the oldest. */
    void add(long number, Points source, int row) {
        int place = 0;
        for (int other = 1; other < numbers.length; other++) {
            place = numbers[other] < numbers[place] ? other : place;
        }
        size += numbers[place] == FREE ? 1 : 0;
        numbers[place] = number;
        points.writeVariables(place, source.variables(), source.start(row));
    }

    void remove(long number) {
        for (int place = 0; place < numbers.length; place++) {
            if (numbers[place] == number) {
                numbers[place] = FREE;
                size--;
            }
        }
    }

    void announceTo(Surrogate surrogate) {
        for (int place = 0; place < numbers.length; place++) {
            if (numbers[place] != FREE) {
                surrogate.expect(points, place);
            }
        }
    }
}

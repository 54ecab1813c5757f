package org.cqmohho.internal.algorithm.orders;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;

/**
 * Predicts what an edit does to each objective, as the weights of the {@link Pairs} that it makes less those that it
 * breaks. It learns them from evaluated edits by Kaczmarz's method, and goes over earlier ones again at random.
 *
 * <p>Allocates only when constructed. Not thread-safe.
 */
final class PairModel {
    /** The numbers that describe an edit. */
    static final int WIDTH = 2 * Pairs.MOST;

    private static final int MOST_EXAMPLES = 1 << 14;
    private static final int REPLAYS = 4;

    /** Times an error, for each pair. It mends half to three quarters of it, so that noise averages out. */
    private static final double RATE = 0.125;

    private final int objectives;
    private final int unneeded;
    private final RandomStream random;

    /** By pair, then by objective. */
    private final double[] weights;

    // The latest examples, in a ring: their pairs, and what each objective gained.
    private final int[] pairs;
    private final double[] changes;
    private final int capacity;
    private long examples;

    PairModel(int size, int objectives, RandomStream random) {
        this.objectives = objectives;
        this.random = random;
        unneeded = (size + 1) * (size + 1) - 1;
        weights = new double[(unneeded + 1) * objectives];
        capacity = Math.min(MOST_EXAMPLES, 4 * size * size);
        pairs = new int[capacity * WIDTH];
        changes = new double[capacity * objectives];
    }

    void reset() {
        Arrays.fill(weights, 0);
        examples = 0;
    }

    /** The change in an objective by the edit whose pairs start at {@code listed[at]}. */
    double predict(int[] listed, int at, int objective) {
        double change = 0;
        for (int pair = at; pair < at + Pairs.MOST; pair++) {
            change += weights[listed[pair] * objectives + objective]
                    - weights[listed[pair + Pairs.MOST] * objectives + objective];
        }
        return change;
    }

    void learn(int[] listed, int at, double[] change) {
        int example = (int) (examples++ % capacity);
        System.arraycopy(listed, at, pairs, example * WIDTH, WIDTH);
        System.arraycopy(change, 0, changes, example * objectives, objectives);
        fit(example);
        for (int replay = 0; replay < REPLAYS; replay++) {
            fit(random.nextInt((int) Math.min(examples, capacity)));
        }
    }

    private void fit(int example) {
        int at = example * WIDTH;
        for (int objective = 0; objective < objectives; objective++) {
            double step = RATE * (changes[example * objectives + objective] - predict(pairs, at, objective));
            for (int pair = at; pair < at + Pairs.MOST; pair++) {
                weights[pairs[pair] * objectives + objective] += step;
                weights[pairs[pair + Pairs.MOST] * objectives + objective] -= step;
            }
            weights[unneeded * objectives + objective] = 0;
        }
    }
}

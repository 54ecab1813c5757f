package org.cqmohho.tune;

import java.util.List;
import java.util.Optional;

/**
 * What a {@link Tuner} has found. Immutable and thread-safe; it allocates little.
 *
 * @param front the feasible points that no other beats, the best in the first objective first. Under noise they are
 *     the finalists, and stay so whatever their confirmation shows, unless that is a broken constraint
 * @param baseline the default point, if it was measured and did not fail; it may break constraints
 * @param confirmed whether the front's values come from fresh measurements of a noisy problem. A run that ends before
 *     those gives the means of the search's own, which flatter the point
 * @param measurements all of this run, in the order of their numbers
 */
public record TuningResult(
        List<TunedPoint> front,
        Optional<TunedPoint> baseline,
        boolean confirmed,
        List<Measurement> measurements,
        Ending ending) {
    /** Why a run ended. Later versions may add more. Immutable and thread-safe. */
    public enum Ending {
        /** The budget of evaluations was spent. */
        EVALUATIONS,
        /** The time limit was reached. */
        TIME_LIMIT,
        /** It was cancelled, or has not ended. */
        CANCELLED,
        /** A point was as good as the problem's targets. Under noise, that is what the models expected. */
        TARGET,
        /** Every point that the rules allow has been measured. */
        EXHAUSTED,
        /** No new point that the rules allow was found, though there may be one. */
        NO_NEW_POINT
    }

    /** Returns the first point of the front: with one objective, the answer. */
    public Optional<TunedPoint> best() {
        return front.stream().findFirst();
    }
}

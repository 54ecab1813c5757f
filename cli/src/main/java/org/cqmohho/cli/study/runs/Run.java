package org.cqmohho.cli.study.runs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one solve found and spent. Of a run from outside, a count may be {@link #UNKNOWN} and a time NaN.
 *
 * @param front the last front; empty where nothing feasible was found
 * @param history earlier fronts, oldest first; empty where the run was not traced
 */
public record Run(
        long seed, long evaluations, long iterations, double seconds, Snapshot front, List<Snapshot> history) {
    public static final long UNKNOWN = -1;

    /** All its fronts, or none where it was not traced. */
    public List<Snapshot> course() {
        return history.isEmpty()
                ? List.of()
                : Stream.concat(history.stream(), Stream.of(front)).toList();
    }

    /** A count as a figure, NaN where it is unknown. */
    public static double figure(long count) {
        return count == UNKNOWN ? Double.NaN : (double) count;
    }

    /** A front at one moment of a run, with every objective minimised. What is not known of the moment is NaN. */
    public static final class Snapshot {
        private final double spent;
        private final double evaluations;
        private final double seconds;
        private final int objectives;

        /** Point after point, in half the memory of an array for each. */
        private final double[] values;

        public Snapshot(double spent, double evaluations, double seconds, double[][] points) {
            this.spent = spent;
            this.evaluations = evaluations;
            this.seconds = seconds;
            objectives = points.length == 0 ? 1 : points[0].length;
            values = Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray();
        }

        /** The effort so far, in the study's {@link Effort}. */
        public double spent() {
            return spent;
        }

        public double evaluations() {
            return evaluations;
        }

        public double seconds() {
            return seconds;
        }

        public int size() {
            return values.length / objectives;
        }

        /** Objective values by point, as a copy. */
        public double[][] points() {
            double[][] points = new double[size()][];
            Arrays.setAll(points, point -> Arrays.copyOfRange(values, point * objectives, (point + 1) * objectives));
            return points;
        }
    }
}

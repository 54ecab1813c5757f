package org.cqmohho.internal.algorithm.mixed;

import org.cqmohho.internal.pareto.Points;

/**
 * The elite's front and the predictions for the points under way, which a candidate must add to. It keeps them in units
 * of the front's extent, in the order of the first objective. Allocates only when constructed.
 */
final class FrontToBeat {
    /** The hypervolume's reference point lies so far beyond the worst of the front. */
    private static final double BEYOND = 0.2;

    private final int objectives;
    private final double[] front;
    private final double[] extents;
    private final double[] scaled;
    private final double[] reference;
    private int size;

    FrontToBeat(int objectives) {
        this.objectives = objectives;
        front = new double[(Elite.CAPACITY + GaussianProcess.MOST_ASSUMED) * objectives];
        extents = new double[objectives];
        scaled = new double[objectives];
        reference = new double[objectives];
    }

    void take(Elite elite, Points points) {
        size = 0;
        for (int objective = 0; objective < objectives; objective++) {
            extents[objective] = elite.extent(objective);
            reference[objective] = Double.NEGATIVE_INFINITY;
        }
        for (int place = 0; place < elite.frontSize(); place++) {
            for (int objective = 0; objective < objectives; objective++) {
                scaled[objective] = points.objective(elite.row(place), objective);
            }
            add(scaled);
        }
    }

    /** Adds the first values of {@code outputs} as a point, if there is room. */
    void add(double[] outputs) {
        if (size * objectives == front.length) {
            return;
        }
        scale(outputs);
        int at = size++ * objectives;
        for (; at > 0 && front[at - objectives] > scaled[0]; at -= objectives) {
            System.arraycopy(front, at - objectives, front, at, objectives);
        }
        for (int objective = 0; objective < objectives; objective++) {
            front[at + objective] = scaled[objective];
            reference[objective] = Math.max(reference[objective], scaled[objective] + BEYOND);
        }
    }

    /** By how much a point is below the first of the front in one objective. */
    double leadIn(int objective, double[] outputs) {
        return front[objective] - outputs[objective] / extents[objective];
    }

    /**
     * What a point adds: for two objectives its hypervolume. For any other number, and below 0 for a point that is
     * dominated, it is the additive epsilon indicator: by how much it could worsen before the front dominated it.
     */
    double gain(double[] outputs) {
        scale(outputs);
        double least = size == 0 ? -scaled[0] : Double.POSITIVE_INFINITY;
        for (int member = 0; member < size; member++) {
            double lead = Double.NEGATIVE_INFINITY;
            for (int objective = 0; objective < objectives; objective++) {
                lead = Math.max(lead, front[member * objectives + objective] - scaled[objective]);
            }
            least = Math.min(least, lead);
        }
        // A point beyond the reference adds no volume, and yet extends the front.
        return objectives == 2 && size > 0 && least > 0 ? Math.max(addedArea(), least * least) : least;
    }

    private double addedArea() {
        double area = 0;
        double left = scaled[0];
        double top = reference[1];
        for (int at = 0; at < 2 * size && top > scaled[1]; at += 2) {
            if (front[at] > left) {
                area += (front[at] - left) * (top - scaled[1]);
                left = front[at];
            }
            top = Math.min(top, front[at + 1]);
        }
        return area + Math.max(0, reference[0] - left) * Math.max(0, top - scaled[1]);
    }

    private void scale(double[] outputs) {
        for (int objective = 0; objective < objectives; objective++) {
            scaled[objective] = outputs[objective] / extents[objective];
        }
    }
}

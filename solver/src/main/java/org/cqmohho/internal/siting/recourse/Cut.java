package org.cqmohho.internal.siting.recourse;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;

/**
 * An inequality that every plan obeys: the weighted outcomes of some scenarios, plus a gain for each open center and
 * each unit of its stock, come to at least a floor. Allocates only when constructed.
 */
public final class Cut {
    final double[] weights;
    final double[] ofOpening;
    final double[] ofStock;
    double floor;

    Cut(FlatModel model, Outcomes outcomes) {
        weights = new double[outcomes.count()];
        ofOpening = new double[model.centers()];
        ofStock = new double[model.centers()];
    }

    /** Makes it say nothing. */
    void clear() {
        Arrays.fill(weights, 0);
        Arrays.fill(ofOpening, 0);
        Arrays.fill(ofStock, 0);
        floor = 0;
    }

    void copy(Cut other) {
        System.arraycopy(other.weights, 0, weights, 0, weights.length);
        System.arraycopy(other.ofOpening, 0, ofOpening, 0, ofOpening.length);
        System.arraycopy(other.ofStock, 0, ofStock, 0, ofStock.length);
        floor = other.floor;
    }

    /** What the weighted outcomes must come to after this first stage. */
    public double least(FirstStage stage) {
        double least = floor;
        for (int center = 0; center < ofOpening.length; center++) {
            least -= ofOpening[center] * stage.open(center) + ofStock[center] * stage.stock(center);
        }
        return least;
    }

    public double weight(int outcome) {
        return weights[outcome];
    }

    public double ofOpening(int center) {
        return ofOpening[center];
    }

    public double ofStock(int center) {
        return ofStock[center];
    }

    public double floor() {
        return floor;
    }
}

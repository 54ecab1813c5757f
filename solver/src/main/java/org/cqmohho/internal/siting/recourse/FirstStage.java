package org.cqmohho.internal.siting.recourse;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;

/**
 * What is decided before the disaster: how far each center is open, from 0 to 1, and its stock. Allocates only when
 * constructed.
 */
public final class FirstStage {
    /** A center that is open by less than this is closed. */
    public static final double CLOSED = 1e-9;

    /** On the way between two stages, a center that is open by less than this is not worth its flows. */
    private static final double TRICKLE = 2e-3;

    private final FlatModel model;
    private final double[] open;
    private final double[] stock;

    public FirstStage(FlatModel model) {
        this.model = model;
        open = new double[model.centers()];
        stock = new double[model.centers()];
    }

    public void set(int center, double opened, double held) {
        open[center] = opened < CLOSED ? 0 : opened > 1 - CLOSED ? 1 : opened;
        stock[center] = opened < CLOSED ? 0 : Math.max(0, held);
    }

    /** Opens just the centers of a set, with no stock. */
    public void openOnly(OpenSet centers) {
        for (int center = 0; center < open.length; center++) {
            set(center, centers.has(center) ? 1 : 0, 0);
        }
    }

    /** Goes this part of the way to another. */
    public void approach(FirstStage other, double part) {
        for (int center = 0; center < open.length; center++) {
            double opened = part * other.open[center] + (1 - part) * open[center];
            set(center, opened < TRICKLE ? 0 : opened, part * other.stock[center] + (1 - part) * stock[center]);
        }
    }

    public double open(int center) {
        return open[center];
    }

    /** Of no account where the model holds no stock. */
    public double stock(int center) {
        return stock[center];
    }

    /** What the centers and their stock add to a measure. */
    public double value(int measure) {
        double value = 0;
        for (int center = 0; center < open.length; center++) {
            value += open[center] * model.costs().centerTerm(center, measure)
                    + stock[center] * model.scenarios().stockTerm(center, measure);
        }
        return value;
    }

    /** The stock of a typical open center. */
    double usualStock() {
        double held = 0;
        double opened = 0;
        for (int center = 0; center < open.length; center++) {
            held += stock[center];
            opened += open[center];
        }
        return opened > 0 ? held / opened : 0;
    }
}

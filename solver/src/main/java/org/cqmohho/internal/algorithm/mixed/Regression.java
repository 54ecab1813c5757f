package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Space;

/** Predicts some of the outputs, in their own units, with one Gaussian process. Allocates only when constructed. */
final class Regression {
    private final TrainingSet data;
    private final int[] outputs;
    private final GaussianProcess process;
    private final Warp[] warps;
    private final double[] values;
    private final double[] scratch;
    private final double[] means;

    Regression(Space space, TrainingSet data, int[] outputs, Warp.Kind kind) {
        this.data = data;
        this.outputs = outputs;
        process = new GaussianProcess(space, outputs.length, TrainingSet.MOST_SITES);
        warps = new Warp[outputs.length];
        Arrays.setAll(warps, own -> new Warp(kind));
        values = new double[data.mostReadings()];
        scratch = new double[data.mostReadings()];
        means = new double[outputs.length];
    }

    GaussianProcess process() {
        return process;
    }

    void fit(int steps) {
        for (int own = 0; own < outputs.length; own++) {
            for (int reading = 0; reading < data.readings(); reading++) {
                values[reading] = data.output(reading, outputs[own]);
            }
            warps[own].fit(values, data.readings(), scratch);
            double[] targets = process.targets(own);
            Arrays.fill(targets, 0);
            for (int reading = 0; reading < data.readings(); reading++) {
                targets[data.siteOf(reading)] += values[reading] / data.readingsAt(data.siteOf(reading));
            }
            double scatter = 0;
            for (int reading = 0; reading < data.readings(); reading++) {
                double deviation = values[reading] - targets[data.siteOf(reading)];
                scatter += deviation * deviation;
            }
            process.setScatter(own, scatter);
        }
        data.teach(process, steps);
    }

    /** Writes its outputs into their places among all, each lowered by {@code hope} standard deviations. */
    void predict(Points points, int row, double hope, double[] all) {
        process.predict(points, row, means);
        double doubt = hope == 0 ? 0 : process.doubt(points, row);
        for (int own = 0; own < outputs.length; own++) {
            all[outputs[own]] = warps[own].undo(means[own] - hope * doubt * process.deviation(own));
        }
    }

    /** The slope of one of its own straight outputs, at the row that was just predicted without hope. */
    double slope(Points points, int row, int own, int variable) {
        return warps[own].scale() * process.slope(points, row, own, variable);
    }
}

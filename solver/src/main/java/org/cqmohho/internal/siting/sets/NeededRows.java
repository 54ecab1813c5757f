package org.cqmohho.internal.siting.sets;

import java.util.List;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Loss;
import org.cqmohho.internal.siting.model.Scalarization;

/**
 * For {@link Covering}: the rows that must have enough units if a coverage is to stay within its cap, each with a weight
 * that grows while it lacks any. Allocates only when constructed.
 */
final class NeededRows {
    private final Loss[] lacking;
    private final double[][] weights;
    private CoverageGains[] gains = {};

    NeededRows(FlatModel model) {
        List<Coverage> coverages =
                model.costs().coverageMeasures().mapToObj(model::coverage).toList();
        lacking = coverages.stream().map(coverage -> coverage.loss().lacking()).toArray(Loss[]::new);
        weights =
                coverages.stream().map(coverage -> new double[coverage.rows()]).toArray(double[][]::new);
    }

    /** Lends its weights to a thread's gains, before those are loaded. If {@code first} is above 0, they start from that. */
    void lendTo(NearestTwo links, Scalarization scalarization, double first) {
        gains = links.coverages();
        for (int index = 0; index < gains.length; index++) {
            CoverageGains rows = gains[index];
            boolean any = false;
            for (int row = 0; row < rows.weights.length; row++) {
                boolean needed = rows.coverage.neededUnits(row, scalarization.cap(rows.measure)) > 0;
                rows.weights[row] = needed ? (first > 0 ? first : weights[index][row]) : 0;
                any |= needed;
            }
            rows.follow(any ? lacking[index] : null);
        }
    }

    void takeBack() {
        for (int index = 0; index < gains.length; index++) {
            System.arraycopy(gains[index].weights, 0, weights[index], 0, weights[index].length);
        }
    }

    /** How many rows lack units. */
    int lackingRows() {
        int count = 0;
        for (CoverageGains rows : gains) {
            count += rows.losing().size();
        }
        return count;
    }

    /** Lists the centers of the lacking row with this index, and returns how many there are. */
    int centersOf(int index, int[] centers) {
        int rest = index;
        for (CoverageGains rows : gains) {
            if (rest < rows.losing().size()) {
                int first = rows.coverage.firstEntry(rows.losing().get(rest));
                int count = rows.coverage.firstEntry(rows.losing().get(rest) + 1) - first;
                for (int entry = 0; entry < count; entry++) {
                    centers[entry] = rows.coverage.center(first + entry);
                }
                return count;
            }
            rest -= rows.losing().size();
        }
        return 0;
    }

    void raiseWeights(double step) {
        for (CoverageGains rows : gains) {
            for (int index = 0; index < rows.losing().size(); index++) {
                int row = rows.losing().get(index);
                rows.reweigh(row, rows.weights[row] + step);
            }
        }
    }

    double gain(int center, IndexedSet closable) {
        double gain = 0;
        for (CoverageGains rows : gains) {
            gain += rows.gain(center, closable);
        }
        return gain;
    }

    double loss(int center) {
        double loss = 0;
        for (CoverageGains rows : gains) {
            loss += rows.loss(center);
        }
        return loss;
    }

    double lossBeside(int center) {
        double loss = 0;
        for (CoverageGains rows : gains) {
            loss += rows.lossBeside(center);
        }
        return loss;
    }
}

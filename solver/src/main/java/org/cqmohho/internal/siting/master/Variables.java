package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.recourse.Cut;
import org.cqmohho.internal.siting.recourse.Outcomes;

/**
 * The master problem's variables, each scaled to about 1: how far each center is open, its stock, what each bundle of
 * scenarios adds to each mean, each worst case, and the parts of each coverage. Immutable.
 */
final class Variables {
    private static final int MOST_COVERAGE_PARTS = 12;

    private final FlatModel model;
    private final Outcomes outcomes;
    private final int bundles;
    private final double[] mostStock;
    private final int firstMean;
    private final int firstWorst;

    /** A measure has the coverage parts from this variable up to the next measure's. */
    private final int[] firstPart;

    Variables(FlatModel model, Outcomes outcomes, int bundles) {
        this.model = model;
        this.outcomes = outcomes;
        this.bundles = bundles;
        mostStock = model.scenarios().holdsStock() ? usefulStocks(model) : new double[0];
        firstMean = model.centers() + mostStock.length;
        firstWorst = firstMean + bundles * outcomes.means();
        firstPart = new int[model.measures().count() + 1];
        firstPart[0] = firstWorst + outcomes.tracked() - outcomes.means();
        for (int measure = 0; measure < model.measures().count(); measure++) {
            Coverage coverage = model.coverage(measure);
            int parts = coverage == null ? 0 : Math.min(coverage.rows(), coverage.isWorst() ? 1 : MOST_COVERAGE_PARTS);
            firstPart[measure + 1] = firstPart[measure] + parts;
        }
    }

    /** The most that each center can hold, could ever send, and may have under the limits. */
    private static double[] usefulStocks(FlatModel model) {
        Blocks blocks = model.blocks();
        double[] reached = new double[model.supplies()];
        for (int demand = 0; demand < model.demands(); demand++) {
            for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
                if (model.costs().exists(SitingTiles.slot(blocks.at(index), demand))) {
                    reached[blocks.supply(blocks.at(index))] += model.quantity(demand, 0);
                }
            }
        }
        double[] most = new double[model.centers()];
        for (int center = 0; center < most.length; center++) {
            for (int supply = model.firstSupply(center); supply < model.firstSupply(center + 1); supply++) {
                double load = Math.min(reached[supply], model.capacity(supply, 0) / FlatModel.TOLERANCE_FACTOR);
                most[center] = Math.max(
                        most[center], load > 0 ? load * model.scenarios().stockPerLoad(supply) : 0);
            }
            for (int measure = 0; measure < model.measures().count(); measure++) {
                double term = model.scenarios().stockTerm(center, measure);
                double limit = model.measures().limit(measure) / FlatModel.TOLERANCE_FACTOR;
                most[center] = term > 0 ? Math.min(most[center], limit / term) : most[center];
            }
        }
        return most;
    }

    int count() {
        return firstPart[firstPart.length - 1];
    }

    boolean holdsStock() {
        return mostStock.length > 0;
    }

    /** A center's opening has the center's own number. This is the variable of its stock. */
    int stock(int center) {
        return model.centers() + center;
    }

    /** The stock that a value of 1 stands for. */
    double mostStock(int center) {
        return mostStock[center];
    }

    /** The variable of an outcome of a bundle. All bundles share that of a worst case. */
    int outcome(int outcome, int bundle) {
        return outcomes.isWorst(outcome)
                ? firstWorst + outcome - outcomes.means()
                : firstMean + outcome * bundles + bundle;
    }

    /** The outcome that a value of 1 stands for. */
    double outcomeScale(int outcome) {
        return outcomes.isWorst(outcome) ? 1 : 1.0 / bundles;
    }

    /** No plan gives an outcome's variable more than this. */
    double mostOutcome(int outcome) {
        double rarest = outcomes.isWorst(outcome) ? model.scenarios().leastProbability() : 1;
        double dearest = model.costs().dearestLinks(outcomes.measure(outcome)) / outcomes.unit(outcome);
        return 2 * dearest / (rarest * outcomeScale(outcome));
    }

    int firstPart(int measure) {
        return firstPart[measure];
    }

    int parts(int measure) {
        return firstPart[measure + 1] - firstPart[measure];
    }

    /** What a value of 1 in a part adds to its coverage. */
    double partScale(int measure) {
        Coverage coverage = model.coverage(measure);
        return coverage == null ? 0 : coverage.totalWeight() / parts(measure);
    }

    /** Adds a sum, times a factor, to a row of coefficients. */
    void addMeasure(int measure, double factor, double[] row) {
        for (int center = 0; center < model.centers(); center++) {
            row[center] += factor * model.costs().centerTerm(center, measure);
        }
        for (int center = 0; center < mostStock.length; center++) {
            row[stock(center)] += factor * model.scenarios().stockTerm(center, measure) * mostStock[center];
        }
        int outcome = outcomes.of(measure);
        int count = outcome < 0 || outcome >= outcomes.tracked() ? 0 : outcomes.isWorst(outcome) ? 1 : bundles;
        for (int bundle = 0; bundle < count; bundle++) {
            row[outcome(outcome, bundle)] += factor * outcomes.unit(outcome) * outcomeScale(outcome);
        }
        for (int part = firstPart[measure]; part < firstPart[measure + 1]; part++) {
            row[part] += factor * partScale(measure);
        }
    }

    /** Writes a cut on a bundle as a row of coefficients. */
    void write(Cut cut, int bundle, double[] row) {
        Arrays.fill(row, 0);
        for (int center = 0; center < model.centers(); center++) {
            row[center] = cut.ofOpening(center);
        }
        for (int center = 0; center < mostStock.length; center++) {
            row[stock(center)] = cut.ofStock(center) * mostStock[center];
        }
        for (int outcome = 0; outcome < outcomes.tracked(); outcome++) {
            row[outcome(outcome, bundle)] = cut.weight(outcome) * outcomeScale(outcome);
        }
    }
}

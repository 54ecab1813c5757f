package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.recourse.FirstStage;
import org.cqmohho.internal.siting.recourse.Outcomes;
import org.cqmohho.internal.siting.recourse.Recourse;

/**
 * The linear program of the first stage, for one scalarization at a time. Its cuts hold for every weighting and every cap
 * on a sum, so they stay from one scalarization to the next. Allocates only when constructed.
 */
final class MasterProblem {
    private static final int NO_ROW = -1;
    private static final int CUTS_PER_VARIABLE = 2;
    private static final int CUTS_PER_BUNDLE = 8;

    final Variables variables;
    final CutPool cuts;

    private final FlatModel model;
    private final Outcomes outcomes;
    private final int bundles;
    private final DualSimplex simplex;
    private final double[] row;
    private final int leastCountRow;
    private final int[] capRows;
    private final double[] capScales;

    /** The caps on the greatest measures that the cuts were made under. */
    private final double[] linkCaps;

    /** What a cost of 1 is in the scalarization's value. */
    private double costScale;

    MasterProblem(FlatModel model, Outcomes outcomes, int bundles, BooleanSupplier halt) {
        this.model = model;
        this.outcomes = outcomes;
        this.bundles = bundles;
        variables = new Variables(model, outcomes, bundles);
        int measures = model.measures().count();
        int mostRows =
                1 + measures + model.groups() + CUTS_PER_VARIABLE * variables.count() + CUTS_PER_BUNDLE * bundles;
        simplex = new DualSimplex(variables.count(), mostRows, halt);
        row = new double[variables.count()];
        Arrays.fill(row, 0, model.centers(), 1);
        leastCountRow = simplex.rows.add(row, 0);
        capRows = new int[measures];
        capScales = new double[measures];
        linkCaps = new double[measures];
        Arrays.setAll(capRows, this::addCapRow);
        addGroupRows();
        cuts = new CutPool(simplex);
    }

    private int addCapRow(int measure) {
        Measures measures = model.measures();
        if (!measures.isSum(measure) || !(measures.matters(measure) || measure == measures.centers())) {
            return NO_ROW;
        }
        Arrays.fill(row, 0);
        variables.addMeasure(measure, -1, row);
        capScales[measure] = DenseRows.normalise(row);
        return simplex.rows.add(row, 0);
    }

    private void addGroupRows() {
        for (int center = 0; center < model.centers(); center++) {
            int[] options = model.places().options(center);
            if (options.length > 1 && options[0] == center) {
                Arrays.fill(row, 0);
                for (int option : options) {
                    row[option] = -1;
                }
                simplex.rows.add(row, -1);
            }
        }
    }

    void reset() {
        cuts.clear();
        Arrays.fill(linkCaps, Double.POSITIVE_INFINITY);
        simplex.work = 0;
    }

    /** Takes a scalarization's weights and caps. Cuts that were made without some links go, once those are allowed. */
    void turnTo(Scalarization scalarization) {
        Arrays.fill(simplex.cost, 0);
        for (int measure = 0; measure < capRows.length; measure++) {
            if (model.measures().isSum(measure)) {
                variables.addMeasure(measure, scalarization.perUnit(measure), simplex.cost);
                boundCoverage(measure);
            } else if (scalarization.cap(measure) > linkCaps[measure]) {
                cuts.clear();
            }
            linkCaps[measure] = scalarization.cap(measure);
        }
        costScale = DenseRows.normalise(simplex.cost);
        for (int outcome = 0; outcome < outcomes.tracked(); outcome++) {
            double most = variables.mostOutcome(outcome);
            for (int bundle = 0; bundle < bundles; bundle++) {
                simplex.upper[variables.outcome(outcome, bundle)] = most;
                simplex.lower[variables.outcome(outcome, bundle)] =
                        scalarization.minds(outcomes.measure(outcome)) ? 0 : most;
            }
        }
        setCaps(scalarization, 0);
    }

    private void boundCoverage(int measure) {
        double rarest = variables.parts(measure) == 1 ? model.scenarios().leastProbability() : 1;
        int first = variables.firstPart(measure);
        Arrays.fill(simplex.upper, first, first + variables.parts(measure), 2 * variables.parts(measure) / rarest);
    }

    /** Sets the caps' rows. Those that shares add to are tightened by a margin, which is a part of the cap. */
    void setCaps(Scalarization scalarization, double margin) {
        simplex.rows.floor[leastCountRow] = scalarization.minOpen();
        Arrays.fill(simplex.upper, 0, model.centers() * (variables.holdsStock() ? 2 : 1), 1);
        for (int measure = 0; measure < capRows.length; measure++) {
            if (capRows[measure] != NO_ROW) {
                double cap = measure == model.measures().centers()
                        ? scalarization.maxOpen()
                        : Recourse.target(
                                model, scalarization, measure, model.costs().isLinkSum(measure) ? margin : 0);
                double slack = DenseRows.dot(simplex.rows.byRow[capRows[measure]], simplex.upper, row.length) - 1;
                simplex.rows.floor[capRows[measure]] = Math.max(slack, -cap / capScales[measure]);
            }
        }
    }

    /** Holds the centers to a node's choices. */
    void restrict(Choices choices) {
        for (int center = 0; center < model.centers(); center++) {
            simplex.lower[center] = choices.isOpened(center) ? 1 : 0;
            simplex.upper[center] = choices.isClosed(center) ? 0 : 1;
            if (variables.holdsStock()) {
                simplex.upper[variables.stock(center)] = variables.mostStock(center) > 0 ? simplex.upper[center] : 0;
            }
        }
    }

    /** Returns a value that no plan within the choices undercuts. It stops early once that reaches the cutoff. */
    double solve(double cutoff) {
        double bound = simplex.solve(cutoff / costScale);
        if (!simplex.isOptimal() && bound < cutoff / costScale) {
            simplex.restart();
            bound = Math.max(bound, simplex.solve(cutoff / costScale));
        }
        cuts.age();
        return bound >= cutoff / costScale ? Math.max(cutoff, bound * costScale) : bound * costScale;
    }

    /** Whether the last solve ended at an optimum, which the methods below then describe. */
    boolean isOptimal() {
        return simplex.isOptimal();
    }

    /** The value of each variable. Do not write the array. */
    double[] point() {
        return simplex.value;
    }

    void read(FirstStage stage) {
        for (int center = 0; center < model.centers(); center++) {
            double stock =
                    variables.holdsStock() ? simplex.value[variables.stock(center)] * variables.mostStock(center) : 0;
            stage.set(center, simplex.value[center], stock);
        }
    }

    /** What the bound rises by if a center that is closed opens. Where negative, it rises by that much if an open one closes. */
    double reducedCost(int center) {
        return simplex.reducedCost(center) * costScale;
    }

    /** What one unit of a measure costs through its cap. */
    double capPrice(int measure) {
        return capRows[measure] == NO_ROW ? 0 : simplex.multiplier(capRows[measure]) * costScale / capScales[measure];
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long work = simplex.work;
        simplex.work = 0;
        return work;
    }
}

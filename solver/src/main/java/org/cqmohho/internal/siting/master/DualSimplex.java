package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The dual simplex method for a small, dense program whose variables all have bounds. It goes on from its last basis
 * after rows are added or bounds changed, which is what cuts and branches need.
 *
 * <p>Its bound is worked out from the rows' multipliers alone, so it holds however the pivots were rounded. Rows should
 * be scaled to a greatest coefficient of 1. Allocates only when constructed.
 */
final class DualSimplex {
    /** A row or bound that is broken by less than this holds. */
    static final double TOLERANCE = 1e-10;

    private static final int NONE = WorkingBasis.NONE;
    private static final double LEAST_PIVOT = 1e-9;

    /** The ratio test may let a multiplier go this far below 0, for the sake of a larger pivot (Harris, 1973). */
    private static final double DUAL_SLACK = 1e-12;

    private static final int LEAST_PIVOTS_PER_INVERSION = 60;
    private static final int PIVOTS_PER_ROW = 6;

    final DenseRows rows;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double[] value;

    private final WorkingBasis basis;
    private final BooleanSupplier halt;
    private final boolean[] atUpper;
    private final double[] multipliers;
    private final double[] reducedCost;
    private final double[] activity;
    private final double[] residual;

    // The broken row or bound, its multiples of the tight rows, and what those leave of it.
    private final double[] boundRow;
    private final double[] multiples;
    private final double[] pivotRow;
    private int brokenRow;
    private int brokenVariable;

    private final Devex rowPricing;
    private final Devex boundPricing;
    private double merit;

    private int pivotsSinceInversion;
    private boolean optimal;
    long work;

    DualSimplex(int variables, int mostRows, BooleanSupplier halt) {
        this.halt = halt;
        rows = new DenseRows(mostRows, variables);
        basis = new WorkingBasis(rows);
        cost = new double[variables];
        lower = new double[variables];
        upper = new double[variables];
        value = new double[variables];
        atUpper = new boolean[variables];
        reducedCost = new double[variables];
        boundRow = new double[variables];
        pivotRow = new double[variables];
        activity = new double[mostRows];
        rowPricing = new Devex(mostRows);
        boundPricing = new Devex(variables);
        multipliers = new double[basis.rowAt.length];
        multiples = new double[multipliers.length];
        residual = new double[multipliers.length];
    }

    /** Forgets the basis. */
    void restart() {
        basis.clear();
        pivotsSinceInversion = 0;
        Arrays.fill(atUpper, false);
    }

    boolean isTight(int row) {
        return basis.placeOfRow[row] != NONE;
    }

    /** What the optimum would rise by for each unit of a row's floor. */
    double multiplier(int row) {
        return isTight(row) ? Math.max(0, multipliers[basis.placeOfRow[row]]) : 0;
    }

    /** What the bound last returned would rise by for each unit of a variable above its lower bound. */
    double reducedCost(int variable) {
        return reducedCost[variable];
    }

    /** Removes a row that is not tight. The last one takes its number. */
    void remove(int row) {
        rows.remove(row);
        basis.renumber(rows.count, row);
    }

    /** Whether the last solve ended with {@link #value} at an optimum. */
    boolean isOptimal() {
        return optimal;
    }

    /** Returns a value that no solution undercuts; infinite if there is none. It stops early once that reaches the cutoff. */
    double solve(double cutoff) {
        optimal = false;
        merit = 0;
        rowPricing.reset();
        boundPricing.reset();
        findMultipliers();
        for (int left = PIVOTS_PER_ROW * (rows.count + value.length); left > 0; left--) {
            findValues();
            if (DenseRows.dot(cost, value, value.length) > cutoff && provedBound() >= cutoff) {
                break;
            }
            if (!findBroken()) {
                optimal = true;
                break;
            }
            if (left % LEAST_PIVOTS_PER_INVERSION == 0 && halt.getAsBoolean()) {
                break;
            }
            if (!pivot()) {
                if (provesInfeasible()) {
                    return Double.POSITIVE_INFINITY;
                }
                if (pivotsSinceInversion == 0) {
                    break;
                }
                invert();
            } else if (++pivotsSinceInversion > Math.max(LEAST_PIVOTS_PER_INVERSION, basis.size)) {
                invert();
            }
        }
        return provedBound();
    }

    private void invert() {
        pivotsSinceInversion = 0;
        merit = 0;
        work += (long) basis.size * basis.size * (basis.size / 4 + 10);
        if (!basis.invert(LEAST_PIVOT * LEAST_PIVOT)) {
            restart();
        }
        findMultipliers();
    }

    /** A basis whose multipliers no longer suit the costs is given up. */
    private void findMultipliers() {
        basis.express(cost, multipliers);
        for (int place = 0; place < basis.size; place++) {
            if (!(multipliers[place] > -100 * TOLERANCE)) {
                restart();
            }
        }
        basis.reduce(cost, multipliers, reducedCost);
        for (int variable = 0; variable < value.length; variable++) {
            atUpper[variable] =
                    Math.abs(reducedCost[variable]) > TOLERANCE ? reducedCost[variable] < 0 : atUpper[variable];
        }
    }

    private void findValues() {
        Arrays.fill(activity, 0, rows.count, 0);
        int used = basis.size;
        for (int variable = 0; variable < value.length; variable++) {
            if (basis.placeOfVariable[variable] == NONE) {
                value[variable] = atUpper[variable] ? upper[variable] : lower[variable];
                DenseRows.addTimes(value[variable], rows.byColumn[variable], activity, rows.count);
                used += value[variable] == 0 ? 0 : 1;
            }
        }
        for (int place = 0; place < basis.size; place++) {
            residual[place] = rows.floor[basis.rowAt[place]] - activity[basis.rowAt[place]];
        }
        for (int place = 0; place < basis.size; place++) {
            int variable = basis.variableAt[place];
            value[variable] = DenseRows.dot(basis.inverse[place], residual, basis.size);
            DenseRows.addTimes(value[variable], rows.byColumn[variable], activity, rows.count);
        }
        work += (long) used * (rows.count / 3 + 2 * basis.size + value.length / 3 + 40)
                + 12L * value.length
                + 2L * rows.count;
    }

    private boolean findBroken() {
        rowPricing.follow(activity, rows.count, merit);
        boundPricing.follow(value, value.length, merit);
        merit = 0;
        brokenRow = NONE;
        brokenVariable = NONE;
        for (int row = 0; row < rows.count; row++) {
            double lack = rows.floor[row] - activity[row];
            if (isTight(row)) {
                rowPricing.forget(row);
            } else if (lack > TOLERANCE && rowPricing.merit(row, lack) > merit) {
                merit = rowPricing.merit(row, lack);
                brokenRow = row;
            }
        }
        for (int place = 0; place < basis.size; place++) {
            int variable = basis.variableAt[place];
            double beyond = Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
            if (beyond > TOLERANCE && boundPricing.merit(variable, beyond) > merit) {
                merit = boundPricing.merit(variable, beyond);
                brokenVariable = variable;
                brokenRow = NONE;
            }
        }
        return merit > 0;
    }

    /** Makes the broken row or bound tight, and frees whichever other loses its multiplier first. */
    private boolean pivot() {
        double[] broken = brokenRow != NONE ? rows.byRow[brokenRow] : boundRow;
        if (brokenRow == NONE) {
            Arrays.fill(boundRow, 0);
            boundRow[brokenVariable] = value[brokenVariable] < lower[brokenVariable] ? 1 : -1;
        }
        basis.express(broken, multiples);
        basis.reduce(broken, multiples, pivotRow);
        int freed = ratioTest();
        if (freed == NONE) {
            return false;
        }
        double step = Math.max(0, slack(freed)) / rate(freed);
        DenseRows.addTimes(-step, multiples, multipliers, basis.size);
        DenseRows.addTimes(-step, pivotRow, reducedCost, reducedCost.length);
        int place = freed - value.length;
        if (brokenRow != NONE && place < 0) {
            multipliers[basis.size] = step;
            basis.grow(brokenRow, freed, multiples, pivotRow[freed]);
        } else if (brokenRow != NONE) {
            multipliers[place] = step;
            basis.replaceRow(place, brokenRow, multiples);
        } else {
            boundPricing.forget(brokenVariable);
            atUpper[brokenVariable] = boundRow[brokenVariable] < 0;
            reducedCost[brokenVariable] = step * boundRow[brokenVariable];
            if (place < 0) {
                basis.replaceVariable(basis.placeOfVariable[brokenVariable], freed);
            } else {
                multipliers[place] = multipliers[basis.size - 1];
                basis.shrink(basis.placeOfVariable[brokenVariable], place);
            }
        }
        return true;
    }

    /** The candidates are the variables, and then the places of the tight rows. */
    private int ratioTest() {
        int candidates = value.length + basis.size;
        double longest = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < candidates; candidate++) {
            double rate = rate(candidate);
            if (rate > LEAST_PIVOT) {
                longest = Math.min(longest, (Math.max(0, slack(candidate)) + DUAL_SLACK) / rate);
            }
        }
        int best = NONE;
        double largest = LEAST_PIVOT;
        for (int candidate = 0; candidate < candidates; candidate++) {
            double rate = rate(candidate);
            if (rate > largest && slack(candidate) <= longest * rate) {
                largest = rate;
                best = candidate;
            }
        }
        return best;
    }

    /** How fast a candidate's multiplier falls as the broken row's rises. */
    private double rate(int candidate) {
        if (candidate >= value.length) {
            return multiples[candidate - value.length];
        }
        if (basis.placeOfVariable[candidate] != NONE || lower[candidate] == upper[candidate]) {
            return 0;
        }
        return atUpper[candidate] ? -pivotRow[candidate] : pivotRow[candidate];
    }

    private double slack(int candidate) {
        if (candidate >= value.length) {
            return multipliers[candidate - value.length];
        }
        return atUpper[candidate] ? -reducedCost[candidate] : reducedCost[candidate];
    }

    private double provedBound() {
        for (int place = 0; place < basis.size; place++) {
            residual[place] = Math.max(0, multipliers[place]);
        }
        return lagrangian(cost, 0, reducedCost);
    }

    /** Farkas's lemma: the broken row and the tight ones add up to one that nothing within the bounds can keep. */
    private boolean provesInfeasible() {
        double largest = 1;
        for (int place = 0; place < basis.size; place++) {
            residual[place] = Math.max(0, -multiples[place]);
            largest = Math.max(largest, residual[place]);
        }
        Arrays.fill(boundRow, 0);
        if (brokenRow != NONE) {
            DenseRows.addTimes(-1, rows.byRow[brokenRow], boundRow, boundRow.length);
        }
        return lagrangian(boundRow, brokenRow == NONE ? 0 : rows.floor[brokenRow], pivotRow)
                > 1e-2 * TOLERANCE * largest;
    }

    /** The least that costs and a constant can come to within the bounds, with {@link #residual} as the multipliers. */
    private double lagrangian(double[] costs, double constant, double[] reduced) {
        basis.reduce(costs, residual, reduced);
        double bound = constant;
        for (int place = 0; place < basis.size; place++) {
            bound += residual[place] * rows.floor[basis.rowAt[place]];
        }
        for (int variable = 0; variable < value.length; variable++) {
            bound += reduced[variable] * (reduced[variable] < 0 ? upper[variable] : lower[variable]);
        }
        return bound;
    }
}

package org.cqmohho.internal.siting.assign;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * A simplex basis with generalised upper bounds (Dantzig and Van Slyke, 1967). Each demand has a key column, which sends
 * what its other basic columns do not. Those, and the rows' slacks and overflows, fill one position for each row, so the
 * inverse is only as large as the rows are many.
 *
 * <p>A variable is a column's number, or else {@link #slack} or {@link #overflow} of a row. Allocates only when
 * constructed.
 */
final class Basis {
    /** An entry smaller than this is taken for rounding, and never pivoted on. */
    private static final double LEAST_PIVOT = 1e-9;

    private final Subproblem subproblem;
    private final LinkColumns columns;
    private final CouplingRows rows;
    private final int[] keys;
    private final int[] variables;
    private final double[] values;
    private final double[][] inverse;
    private final double[] direction;
    private final int[] touchedRows;
    private final double[] entries;

    // For the demands with a basic column beside their key: the key's value, and how fast it falls.
    private final double[] keyValues;
    private final double[] keyRates;
    private int size;

    Basis(Subproblem subproblem, LinkColumns columns, CouplingRows rows, int mostRows) {
        this.subproblem = subproblem;
        this.columns = columns;
        this.rows = rows;
        FlatModel model = subproblem.model();
        keys = new int[model.demands()];
        variables = new int[mostRows];
        values = new double[mostRows];
        inverse = new double[mostRows][mostRows];
        direction = new double[mostRows];
        touchedRows = new int[model.measures().count() + 2 * FlatModel.VERTICES + 1];
        entries = new double[touchedRows.length];
        keyValues = new double[keys.length];
        keyRates = new double[keys.length];
    }

    static int slack(int row) {
        return -1 - 2 * row;
    }

    static int overflow(int row) {
        return -2 - 2 * row;
    }

    static boolean isOverflow(int variable) {
        return variable < 0 && variable % 2 == 0;
    }

    static int rowOf(int variable) {
        return (-1 - variable) / 2;
    }

    /** Forgets the rows. Follow with {@link #setKey} for each demand. */
    void clear() {
        size = 0;
    }

    void setKey(int demand, int column) {
        keys[demand] = column;
    }

    int key(int demand) {
        return keys[demand];
    }

    int size() {
        return size;
    }

    int variable(int position) {
        return variables[position];
    }

    double value(int position) {
        return values[position];
    }

    double inverse(int position, int row) {
        return inverse[position][row];
    }

    /** Takes in the next row, with this much room left in it, and makes its slack or its overflow basic. */
    void addRow(double room) {
        int row = size;
        double sign = room >= 0 ? 1 : -1;
        Arrays.fill(inverse[row], 0, row, 0);
        for (int position = 0; position < row; position++) {
            inverse[position][row] = 0;
            double entry = variables[position] < 0 ? 0 : netEntry(row, variables[position]);
            if (entry != 0) {
                addTo(inverse[row], -sign * entry, inverse[position]);
            }
        }
        inverse[row][row] = sign;
        variables[row] = room >= 0 ? slack(row) : overflow(row);
        values[row] = Math.abs(room);
        subproblem.spend(5L * ++size);
    }

    /** Turns a basic overflow, which must be about 0, into its row's slack. */
    void dropOverflow(int position) {
        variables[position] = slack(rowOf(variables[position]));
        values[position] = 0;
        scale(inverse[position], -1);
    }

    /** Corrects the values for what rounding has left of each row's equation. */
    void refine(double[] residuals) {
        for (int position = 0; position < size; position++) {
            for (int row = 0; row < size; row++) {
                values[position] += inverse[position][row] * residuals[row];
            }
        }
        subproblem.spend((long) size * size);
    }

    /** Raises a variable until a basic one reaches 0, and moves the rows' prices so that its reduced cost vanishes. */
    void enter(int variable, double reducedCost) {
        findDirection(variable);
        int demand = variable >= 0 ? columns.demand(variable) : -1;
        int leaving = ratioTest(demand);
        if (leaving == Integer.MIN_VALUE) {
            return;
        }
        if (leaving < 0) {
            leaving = makeKeyOrdinary(-1 - leaving);
            if (leaving < 0) {
                advance(1);
                keys[demand] = variable;
                return;
            }
            findDirection(variable);
        }
        double step = Math.max(0, values[leaving]) / direction[leaving];
        advance(step);
        values[leaving] = step;
        variables[leaving] = variable;
        pivot(leaving);
        for (int row = 0; row < size; row++) {
            rows.setPrice(row, rows.price(row) - reducedCost * inverse[leaving][row]);
        }
    }

    /** A column's entry, less that of the key from which it takes its share. */
    private double netEntry(int row, int column) {
        return rows.entry(row, column) - rows.entry(row, keys[columns.demand(column)]);
    }

    private void findDirection(int variable) {
        int count = 1;
        touchedRows[0] = rowOf(variable);
        entries[0] = isOverflow(variable) ? -1 : 1;
        if (variable >= 0) {
            count = rows.listRowsOf(
                    keys[columns.demand(variable)], touchedRows, rows.listRowsOf(variable, touchedRows, 0));
            for (int index = 0; index < count; index++) {
                entries[index] = netEntry(touchedRows[index], variable);
            }
        }
        for (int position = 0; position < size; position++) {
            double sum = 0;
            for (int index = 0; index < count; index++) {
                sum += inverse[position][touchedRows[index]] * entries[index];
            }
            direction[position] = Math.abs(sum) > 1e-14 ? sum : 0;
        }
        subproblem.spend(60 + (12L + count) * size);
    }

    /** Returns the position that leaves, or -1 less the demand whose key does, or the least int if nothing limits. */
    private int ratioTest(int enteringDemand) {
        measureKeys(enteringDemand);
        int leaving = Integer.MIN_VALUE;
        double least = Double.POSITIVE_INFINITY;
        for (int position = -1; position < size; position++) {
            int demand =
                    position < 0 ? enteringDemand : variables[position] < 0 ? -1 : columns.demand(variables[position]);
            double ofKey = demand < 0 ? Double.POSITIVE_INFINITY : ratio(keyValues[demand], keyRates[demand]);
            double own = position < 0 ? Double.POSITIVE_INFINITY : ratio(values[position], direction[position]);
            if (Math.min(own, ofKey) < least) {
                least = Math.min(own, ofKey);
                leaving = own <= ofKey ? position : -1 - demand;
            }
        }
        return leaving;
    }

    /** The trace added to the value gives a tie to the largest pivot, which keeps the inverse accurate. */
    private static double ratio(double value, double rate) {
        return rate > LEAST_PIVOT ? (Math.max(0, value) + 1e-14) / rate : Double.POSITIVE_INFINITY;
    }

    private void measureKeys(int enteringDemand) {
        for (int position = 0; position < size; position++) {
            if (variables[position] >= 0) {
                keyValues[columns.demand(variables[position])] = 1;
                keyRates[columns.demand(variables[position])] = 0;
            }
        }
        if (enteringDemand >= 0) {
            keyValues[enteringDemand] = 1;
            keyRates[enteringDemand] = 1;
        }
        for (int position = 0; position < size; position++) {
            if (variables[position] >= 0) {
                keyValues[columns.demand(variables[position])] -= values[position];
                keyRates[columns.demand(variables[position])] -= direction[position];
            }
        }
    }

    /** Swaps a demand's key with another of its basic columns. Returns the old key's position, or -1 if there is none. */
    private int makeKeyOrdinary(int demand) {
        int swapped = -1;
        for (int position = 0; position < size; position++) {
            if (variables[position] >= 0 && columns.demand(variables[position]) == demand) {
                if (swapped < 0) {
                    swapped = position;
                    scale(inverse[swapped], -1);
                } else {
                    addTo(inverse[swapped], -1, inverse[position]);
                }
            }
        }
        if (swapped >= 0) {
            int key = keys[demand];
            keys[demand] = variables[swapped];
            variables[swapped] = key;
            values[swapped] = keyValues[demand];
        }
        return swapped;
    }

    private void advance(double step) {
        for (int position = 0; position < size; position++) {
            values[position] -= step * direction[position];
        }
    }

    private void pivot(int leaving) {
        scale(inverse[leaving], 1 / direction[leaving]);
        for (int position = 0; position < size; position++) {
            if (position != leaving && direction[position] != 0) {
                addTo(inverse[position], -direction[position], inverse[leaving]);
                subproblem.spend(10 + size / 2);
            }
        }
    }

    private void scale(double[] row, double factor) {
        for (int index = 0; index < size; index++) {
            row[index] *= factor;
        }
    }

    private void addTo(double[] row, double factor, double[] other) {
        for (int index = 0; index < size; index++) {
            row[index] += factor * other[index];
        }
    }
}

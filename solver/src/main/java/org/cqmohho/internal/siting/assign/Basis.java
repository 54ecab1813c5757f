package org.cqmohho.internal.siting.assign;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * A simplex basis with generalised upper bounds (Dantzig and Van Slyke, 1967). Each demand has a key column, which sends
 * what its other basic columns do not. Those, and the rows' slacks and overflows, fill one position for each row, so the
 * matrix is only as large as the rows are many. Its inverse is kept as sparse factors.
 *
 * <p>A variable is a column's number, or else {@link #slack} or {@link #overflow} of a row. Allocates only when
 * constructed.
 */
final class Basis {
    /** An entry smaller than this is taken for rounding, and never pivoted on. */
    private static final double LEAST_PIVOT = 1e-9;

    /** The factors are made anew after this many updates, which keeps them short and accurate. */
    private static final int MOST_UPDATES = 48;

    /** The room in the factors for each row, beyond which a basis is given up. */
    private static final int ENTRIES_PER_ROW = 120;

    private final Subproblem subproblem;
    private final LinkColumns columns;
    private final CouplingRows rows;
    private final int[] keys;
    private final int[] variables;
    private final double[] values;
    private final EtaFile inverse;
    private final SparseLu factors;
    private final double[] scratch;
    private final int[] moved;
    private final double[] direction;
    private final int[] touchedRows;

    // For the demands with a basic column beside their key: the key's value, and how fast it falls.
    private final double[] keyValues;
    private final double[] keyRates;
    private int size;
    private int updates;
    private boolean stale;
    private boolean singular;

    Basis(Subproblem subproblem, LinkColumns columns, CouplingRows rows, int mostRows) {
        this.subproblem = subproblem;
        this.columns = columns;
        this.rows = rows;
        FlatModel model = subproblem.model();
        keys = new int[model.demands()];
        variables = new int[mostRows];
        values = new double[mostRows];
        int perColumn = model.measures().count() + 2 * FlatModel.VERTICES + 1;
        int fill = mostRows * Math.min(mostRows + 2, ENTRIES_PER_ROW);
        inverse = new EtaFile(3 * mostRows + MOST_UPDATES + 2, 2 * fill);
        factors = new SparseLu(mostRows, perColumn, fill);
        scratch = new double[mostRows];
        moved = new int[mostRows];
        direction = new double[mostRows];
        touchedRows = new int[perColumn];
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
        stale = true;
        singular = false;
    }

    /** Whether rounding has made the basis singular, so that no more pivots can be made. */
    boolean isSingular() {
        return singular;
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

    /** Takes in the next row, with this much room left in it, and makes its slack or its overflow basic. */
    void addRow(double room) {
        variables[size] = room >= 0 ? slack(size) : overflow(size);
        values[size++] = Math.abs(room);
        stale = true;
    }

    /** Turns a basic overflow, which must be about 0, into its row's slack. */
    void dropOverflow(int position) {
        variables[position] = slack(rowOf(variables[position]));
        values[position] = 0;
        stale = true;
    }

    /** Makes the factors anew if they are out of date or long. That moves the variables to other positions. */
    void refresh() {
        if (singular || !(stale || updates >= MOST_UPDATES || !inverse.hasRoom(2, 2 * size))) {
            return;
        }
        factors.clear();
        for (int position = 0; position < size; position++) {
            int count = listRows(variables[position]);
            for (int index = 0; index < count; index++) {
                factors.add(touchedRows[index], netEntry(touchedRows[index], variables[position]));
            }
            factors.endColumn();
        }
        singular = !factors.factor(inverse) || !inverse.hasRoom(2, 2 * size);
        subproblem.spend(factors.work());
        stale = false;
        updates = 0;
        System.arraycopy(variables, 0, moved, 0, size);
        System.arraycopy(values, 0, scratch, 0, size);
        for (int position = 0; position < size && !singular; position++) {
            variables[factors.positionOf(position)] = moved[position];
            values[factors.positionOf(position)] = scratch[position];
        }
    }

    /** Replaces a figure for each position by that row vector times the inverse: a figure for each row. */
    void timesInverse(double[] figures) {
        if (singular) {
            Arrays.fill(figures, 0, size, 0);
            return;
        }
        inverse.backward(figures);
        subproblem.spend(4L * inverse.count() + inverse.entries());
    }

    /** Corrects the values for what rounding has left of each row's equation. Overwrites the residuals. */
    void refine(double[] residuals) {
        if (!singular) {
            inverse.forward(residuals, 0);
            for (int position = 0; position < size; position++) {
                values[position] += residuals[position];
            }
        }
    }

    /** Raises a variable until a basic one reaches 0, and moves the rows' prices so that its reduced cost vanishes. */
    void enter(int variable, double reducedCost) {
        refresh();
        if (singular) {
            return;
        }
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
        Arrays.fill(scratch, 0, size, 0);
        scratch[leaving] = 1;
        timesInverse(scratch);
        for (int row = 0; row < size; row++) {
            if (scratch[row] != 0) {
                rows.setPrice(row, rows.price(row) - reducedCost * scratch[row]);
            }
        }
    }

    /** A variable's entry in one of its rows. That of a column is less that of the key from which it takes its share. */
    private double netEntry(int row, int variable) {
        if (variable < 0) {
            return isOverflow(variable) ? -1 : 1;
        }
        return rows.entry(row, variable) - rows.entry(row, keys[columns.demand(variable)]);
    }

    /** Lists the rows in which a variable can have an entry, and returns their number. */
    private int listRows(int variable) {
        if (variable < 0) {
            touchedRows[0] = rowOf(variable);
            return 1;
        }
        return rows.listRowsOf(keys[columns.demand(variable)], touchedRows, rows.listRowsOf(variable, touchedRows, 0));
    }

    private void findDirection(int variable) {
        Arrays.fill(direction, 0, size, 0);
        for (int index = listRows(variable) - 1; index >= 0; index--) {
            direction[touchedRows[index]] = netEntry(touchedRows[index], variable);
        }
        inverse.forward(direction, 0);
        subproblem.spend(80 + 10L * size + inverse.count() + inverse.entries() / 2);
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
                } else {
                    inverse.add(position, -1);
                }
            }
        }
        if (swapped >= 0) {
            inverse.close(swapped, -1, true);
            updates++;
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
        for (int position = 0; position < size; position++) {
            if (position != leaving && Math.abs(direction[position]) > 1e-14) {
                inverse.add(position, direction[position]);
            }
        }
        inverse.close(leaving, direction[leaving], false);
        updates++;
    }
}

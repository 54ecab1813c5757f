package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The constraints that tie the demands of a {@link Transportation} program together, with their prices: first the scalarization's
 * capped sums, then those capacities that have come to matter. Allocates only when constructed.
 */
final class CouplingRows {
    private final Subproblem subproblem;
    private final FlatModel model;
    private final LinkCosts terms;
    private final LinkColumns columns;

    /** The row of each supply's capacity at each vertex, or -1. */
    private final int[] rowOf;

    private final int[] capacityOf;
    private final double[] capacityPrices;
    private final int[] cappedSums;

    /** A cap's row is scaled by this, so that its entries are about as large as quantities. */
    private final double[] capScale;

    private final double[] limit;
    private final double[] tolerance;
    private final double[] price;

    /** What is taken off each capacity, and after those off each capped sum, to move a solution away from a crumb. */
    private final double[] margins;

    private int caps;
    private int count;

    CouplingRows(Subproblem subproblem, LinkColumns columns, int most) {
        this.subproblem = subproblem;
        this.columns = columns;
        model = subproblem.model();
        terms = model.costs();
        rowOf = new int[VERTICES * model.supplies()];
        Arrays.fill(rowOf, -1);
        capacityPrices = new double[rowOf.length];
        capacityOf = new int[most];
        cappedSums = new int[model.measures().count()];
        capScale = new double[cappedSums.length];
        margins = new double[rowOf.length + cappedSums.length];
        limit = new double[most];
        tolerance = new double[most];
        price = new double[most];
    }

    /** Leaves just the rows of the caps, less what the open centers take of them. */
    void begin(Pricing pricing) {
        for (int row = caps; row < count; row++) {
            rowOf[capacityOf[row]] = -1;
            capacityPrices[capacityOf[row]] = 0;
        }
        Scalarization scalarization = subproblem.scalarization();
        caps = scalarization.linkCaps();
        for (count = 0; count < caps; count++) {
            int measure = scalarization.cappedSum(count);
            cappedSums[count] = measure;
            capScale[count] =
                    1 / Math.max(scalarization.cap(measure) / model.demands(), 1e-3 * terms.greatestLink(measure));
            setLimit(count, scalarization.cap(measure) * capScale[count]);
            limit[count] -= pricing.centerTotal(measure) * capScale[count];
        }
    }

    /** Adds the row of a capacity, which is numbered as prices are. */
    void addCapacity(int capacity) {
        rowOf[capacity] = count;
        capacityOf[count] = capacity;
        setLimit(count++, model.capacity(capacity / VERTICES, capacity % VERTICES));
    }

    /** The program scalarizations at the limit as it was stated, and leaves the model's tolerance to its own rounding. */
    private void setLimit(int row, double stretched) {
        limit[row] = stretched / FlatModel.TOLERANCE_FACTOR;
        tolerance[row] = stretched - limit[row];
        limit[row] -= margins[marginOf(row)];
        price[row] = 0;
    }

    /** Makes a row this much tighter in later programs, until {@link #loosen}. */
    void tighten(int row, double amount) {
        margins[marginOf(row)] += amount;
    }

    void loosen() {
        Arrays.fill(margins, 0);
    }

    private int marginOf(int row) {
        return row < caps ? rowOf.length + row : capacityOf[row];
    }

    /** Whether a capacity, numbered as prices are, is exceeded by this load. */
    boolean isExceeded(int capacity, double load) {
        return (load + margins[capacity]) * (1 + 0.5 * FlatModel.TOLERANCE)
                > model.capacity(capacity / VERTICES, capacity % VERTICES);
    }

    boolean hasCapacity(int capacity) {
        return rowOf[capacity] >= 0;
    }

    int count() {
        return count;
    }

    double limit(int row) {
        return limit[row];
    }

    double tolerance(int row) {
        return tolerance[row];
    }

    double price(int row) {
        return price[row];
    }

    void setPrice(int row, double value) {
        price[row] = value;
        if (row >= caps) {
            capacityPrices[capacityOf[row]] = value;
        }
    }

    /** Writes the prices as the rest of the search has them. Capacities without a row are left alone. */
    void export(double[] ofCaps, float[] ofCapacities) {
        for (int row = 0; row < count; row++) {
            if (row < caps) {
                ofCaps[cappedSums[row]] = Math.max(0, price[row]) * capScale[row];
            } else {
                ofCapacities[capacityOf[row]] = (float) Math.max(0, price[row]);
            }
        }
    }

    /** What a column pays at the present prices. */
    double charge(int column, int demand) {
        return chargeOfSlot(columns.slot(column), demand);
    }

    /** The same for any link of the set, a column or not. */
    double chargeOfSlot(int slot, int demand) {
        int at = VERTICES * model.blocks().supply(slot / SitingTiles.WIDTH);
        double charge = capacityPrices[at] * model.quantity(demand, 0)
                + capacityPrices[at + 1] * model.quantity(demand, 1)
                + capacityPrices[at + 2] * model.quantity(demand, 2);
        for (int row = 0; row < caps; row++) {
            charge += price[row] * capScale[row] * terms.exact(slot, cappedSums[row]);
        }
        return charge;
    }

    /** A column's entry in a row. */
    double entry(int row, int column) {
        if (row < caps) {
            return capScale[row] * terms.exact(columns.slot(column), cappedSums[row]);
        }
        return capacityOf[row] / VERTICES == columns.supply(column)
                ? model.quantity(columns.demand(column), capacityOf[row] % VERTICES)
                : 0;
    }

    /** Takes a share of a column's entries off a figure for each row. */
    void subtract(int column, double share, double[] figures) {
        for (int row = 0; row < caps; row++) {
            figures[row] -= share * entry(row, column);
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            int row = rowOf[VERTICES * columns.supply(column) + vertex];
            if (row >= 0) {
                figures[row] -= share * model.quantity(columns.demand(column), vertex);
            }
        }
    }

    /** Appends the rows in which a column can have an entry to the first {@code listed}, and returns the new number. */
    int listRowsOf(int column, int[] rows, int listed) {
        int end = listed;
        for (int row = 0; row < caps && listed == 0; row++) {
            rows[end++] = row;
        }
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            int row = rowOf[VERTICES * columns.supply(column) + vertex];
            rows[end] = row;
            end += row >= 0 ? 1 : 0;
        }
        return end;
    }
}

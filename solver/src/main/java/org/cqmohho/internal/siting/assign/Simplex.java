package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The primal simplex method on a {@link Basis}. Rows may overflow at a penalty, so it needs no feasible start, and a
 * capacity becomes a row only once it overflows. Allocates only when constructed.
 */
final class Simplex {
    /** A reduced cost below this part of the dearest link's cost is rounding. */
    static final double LEAST_GAIN = 1e-11;

    private static final int PIVOTS_PER_ROW = 30;

    /** The prices are updated by each pivot, and worked out anew after this many, before their rounding adds up. */
    private static final int PIVOTS_PER_REPRICING = 100;

    /** Before each pivot it prices about this many columns for each row, which takes as long as the pivot itself. */
    private static final int COLUMNS_PER_ROW = 6;

    /** Which capacities become rows, beside the overfull. Where no overflow is allowed, all must. */
    enum Wanted {
        OVERFULL,
        PRICED,
        ALL
    }

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final LinkColumns columns;
    private final CouplingRows rows;
    private final Basis basis;
    private final double[] loads;
    private final double[] figures;
    private final boolean[] slackBarred;
    private double penalty;
    private double tolerance;
    private int nextDemand;

    // The best variable of the present pricing, and its reduced cost.
    private int entering;
    private double least;

    Simplex(Subproblem subproblem, Pricing pricing, LinkColumns columns, CouplingRows rows, Basis basis, int mostRows) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        this.columns = columns;
        this.rows = rows;
        this.basis = basis;
        model = subproblem.model();
        loads = new double[VERTICES * model.supplies()];
        figures = new double[mostRows];
        slackBarred = new boolean[mostRows];
    }

    /** Starts from each demand's cheapest priced link, which is nearly right. */
    void begin() {
        rows.begin(pricing);
        basis.clear();
        nextDemand = 0;
        Arrays.fill(slackBarred, false);
        Arrays.fill(loads, 0);
        for (int rank = 0; rank < model.demands(); rank++) {
            int demand = model.largest(rank);
            basis.setKey(demand, firstKey(demand));
            load(basis.key(demand), 1);
        }
        for (int row = 0; row < rows.count(); row++) {
            double room = rows.limit(row);
            for (int demand = 0; demand < model.demands(); demand++) {
                room -= rows.entry(row, basis.key(demand));
            }
            basis.addRow(room);
        }
        subproblem.spend(4L * columns.count());
        addCapacities(Wanted.PRICED);
    }

    /** Of the links that tie for cheapest, the one whose supply has the most room left. */
    private int firstKey(int demand) {
        float most = pricing.cheapest(demand) * (1 + 1e-5f);
        int key = columns.first(demand);
        double mostRoom = Double.NEGATIVE_INFINITY;
        for (int column = key; column < columns.first(demand + 1); column++) {
            if (columns.pricedCost(columns.slot(column), demand) <= most) {
                int supply = columns.supply(column);
                int vertex = model.vertices() - 1;
                double room = supply < model.centerSupplies()
                        ? model.capacity(supply, vertex) - loads[VERTICES * supply + vertex]
                        : model.size(demand) / 2;
                key = room > mostRoom ? column : key;
                mostRoom = Math.max(mostRoom, room);
            }
        }
        return key;
    }

    /** Minimises the columns' present costs, of which none is above {@code dearest}, with this cost on each unit of overflow. */
    void optimise(double overflowPenalty, double dearest) {
        penalty = overflowPenalty;
        tolerance = LEAST_GAIN * dearest;
        do {
            findPrices();
            int pivots = PIVOTS_PER_ROW * (model.demands() + rows.count());
            while (pivots-- > 0 && !subproblem.isHalted() && !basis.isSingular() && pivot()) {
                subproblem.spend(20 + rows.count());
                if (pivots % PIVOTS_PER_REPRICING == 0) {
                    findPrices();
                }
            }
            refine();
        } while (!subproblem.isHalted() && addCapacities(Wanted.OVERFULL));
    }

    /** The least reduced cost that the last {@link #optimise} took for a gain. */
    double tolerance() {
        return tolerance;
    }

    /** Keeps a row full from now on, if it is. */
    void barSlack(int row) {
        slackBarred[row] = true;
    }

    /** Adds a row for each capacity that is wanted. Returns whether there was any. */
    boolean addCapacities(Wanted wanted) {
        Arrays.fill(loads, 0);
        for (int demand = 0; demand < model.demands(); demand++) {
            load(basis.key(demand), 1);
        }
        for (int position = 0; position < basis.size(); position++) {
            if (basis.variable(position) >= 0) {
                load(basis.variable(position), basis.value(position));
                load(basis.key(columns.demand(basis.variable(position))), -basis.value(position));
            }
        }
        int before = rows.count();
        for (int index = 0; index < pricing.openCount(); index++) {
            int supply = pricing.openSupply(index);
            for (int vertex = 0;
                    vertex < model.vertices() && model.share(supply) < 1 && model.priceCount() > 0;
                    vertex++) {
                int at = VERTICES * supply + vertex;
                boolean matters = rows.isExceeded(at, loads[at])
                        || (wanted == Wanted.PRICED && pricing.prices()[at] > 0)
                        || wanted == Wanted.ALL;
                if (matters && !rows.hasCapacity(at)) {
                    rows.addCapacity(at);
                    basis.addRow(rows.limit(rows.count() - 1) - loads[at]);
                }
            }
        }
        subproblem.spend(8L * model.demands() + loads.length);
        return rows.count() > before;
    }

    private void load(int column, double share) {
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            loads[VERTICES * columns.supply(column) + vertex] += share * model.quantity(columns.demand(column), vertex);
        }
    }

    private void findPrices() {
        for (int position = 0; position < basis.size() && penalty == Double.POSITIVE_INFINITY; position++) {
            if (Basis.isOverflow(basis.variable(position))) {
                basis.dropOverflow(position);
            }
        }
        basis.refresh();
        for (int position = 0; position < basis.size(); position++) {
            int variable = basis.variable(position);
            figures[position] = variable >= 0
                    ? columns.costs[variable] - columns.costs[basis.key(columns.demand(variable))]
                    : Basis.isOverflow(variable) ? penalty : 0;
        }
        basis.timesInverse(figures);
        for (int row = 0; row < rows.count(); row++) {
            rows.setPrice(row, -figures[row]);
        }
    }

    /** Enters the variable of least reduced cost among the rows' and a stretch of the columns. False if none gains. */
    private boolean pivot() {
        least = -tolerance;
        entering = Integer.MIN_VALUE;
        priceRows();
        priceColumns();
        if (entering != Integer.MIN_VALUE) {
            basis.enter(entering, least);
        }
        return entering != Integer.MIN_VALUE;
    }

    private void priceRows() {
        for (int row = 0; row < rows.count(); row++) {
            double price = rows.price(row);
            if (price < least && !slackBarred[row]) {
                least = price;
                entering = Basis.slack(row);
            } else if (penalty - price < least - LEAST_GAIN * penalty) {
                least = penalty - price;
                entering = Basis.overflow(row);
            }
        }
    }

    /** Goes on round the demands for one stretch, and beyond it until something gains. */
    private void priceColumns() {
        int priced = 0;
        int stretch = COLUMNS_PER_ROW * rows.count();
        for (int seen = 0; seen < model.demands() && (entering == Integer.MIN_VALUE || priced < stretch); seen++) {
            int demand = nextDemand;
            nextDemand = demand + 1 < model.demands() ? demand + 1 : 0;
            double keyCost = pricedCost(basis.key(demand), demand);
            double toBeat = keyCost - LEAST_GAIN * Math.abs(keyCost);
            for (int column = columns.first(demand); column < columns.first(demand + 1); column++) {
                double cost = pricedCost(column, demand);
                if (cost - toBeat < least) {
                    least = cost - keyCost;
                    entering = column;
                }
            }
            priced += 2 + columns.first(demand + 1) - columns.first(demand);
        }
        subproblem.spend(4L * priced);
    }

    double pricedCost(int column, int demand) {
        return columns.costs[column] + rows.charge(column, demand);
    }

    private void refine() {
        for (int row = 0; row < rows.count(); row++) {
            figures[row] = rows.limit(row);
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            rows.subtract(basis.key(demand), 1, figures);
        }
        for (int position = 0; position < basis.size(); position++) {
            int variable = basis.variable(position);
            if (variable >= 0) {
                rows.subtract(variable, basis.value(position), figures);
                rows.subtract(basis.key(columns.demand(variable)), -basis.value(position), figures);
            } else {
                figures[Basis.rowOf(variable)] -= (Basis.isOverflow(variable) ? -1 : 1) * basis.value(position);
            }
        }
        basis.refine(figures);
        subproblem.spend(15L * model.demands());
    }

    boolean overflows() {
        for (int position = 0; position < basis.size(); position++) {
            int variable = basis.variable(position);
            if (Basis.isOverflow(variable)
                    && basis.value(position) > 0.5 * rows.tolerance(Basis.rowOf(variable)) + 1e-13) {
                return true;
            }
        }
        return false;
    }
}

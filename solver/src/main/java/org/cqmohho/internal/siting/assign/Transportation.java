package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The linear program of a priced set: a transportation problem with a capacity for each vertex, and the scalarization's caps. Its
 * optimum is the plan under split delivery, and its duals are the best prices for any delivery.
 *
 * <p>The primal simplex method starts from the priced choices, which are nearly right. Rows may overflow at a penalty, so
 * it needs no feasible start, and a capacity becomes a row only once it overflows. Allocates only when constructed.
 */
final class Transportation {
    /** Reduced costs and shares smaller than these are rounding. */
    private static final double LEAST_GAIN = 1e-11;

    private static final double LEAST_SHARE = 1e-12;

    /** The first penalty on overflow, in costs of the dearest link. Where that is too little, a second try follows. */
    private static final double PENALTY = 100;

    private static final int PIVOTS_PER_ROW = 30;

    /** Which capacities become rows, beside the overfull. Where no overflow is allowed, all must. */
    private enum Wanted {
        OVERFULL,
        PRICED,
        ALL
    }

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final int mostSupplies;
    private final LinkColumns columns;
    private final CouplingRows rows;
    private final Basis basis;
    private final double[] loads;
    private final double[] residuals;
    private final double[] slackCosts;
    private final double[] rest;
    private final float[] prices;
    private final double[] capPrices;
    private double penalty;
    private double tolerance;
    private boolean keepsCapacities;
    private boolean feasible;
    private boolean tiesBroken;

    /** Keeps the capacities of up to {@code mostSupplies} open supplies. If that is negative, it is never solved. */
    Transportation(Subproblem subproblem, Pricing pricing, int mostSupplies) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        this.mostSupplies = mostSupplies;
        model = subproblem.model();
        int capacities = Math.max(0, Math.min(mostSupplies, model.priceCount() / VERTICES));
        int mostRows = model.measures().count() + model.vertices() * capacities;
        columns = new LinkColumns(subproblem, pricing, mostSupplies >= 0);
        rows = new CouplingRows(subproblem, columns, mostRows);
        basis = new Basis(subproblem, columns, rows, mostRows);
        loads = new double[VERTICES * model.supplies()];
        residuals = new double[mostRows];
        slackCosts = new double[mostRows];
        rest = new double[model.demands()];
        prices = new float[loads.length];
        capPrices = new double[model.measures().count()];
    }

    /** Solves the set last priced, which must serve every demand. Returns whether nothing overflows. */
    boolean solve() {
        keepsCapacities = !hasCapacityRows() || pricing.openCount() <= mostSupplies;
        tiesBroken = false;
        begin();
        double dearest = costByScalarization();
        optimise(PENALTY * dearest, dearest);
        feasible = !overflows();
        if (!feasible) {
            Arrays.fill(columns.costs, 0, columns.count(), 0);
            optimise(1, 1);
            feasible = !overflows();
            if (feasible) {
                addCapacities(Wanted.ALL);
                optimise(Double.POSITIVE_INFINITY, costByScalarization());
                feasible = !overflows();
            }
        }
        System.arraycopy(pricing.prices(), 0, prices, 0, prices.length);
        Arrays.fill(prices, 0, keepsCapacities ? prices.length : 0, 0);
        rows.export(capPrices, prices);
        return feasible;
    }

    /** Whether the last solve had the capacities as constraints, and not just their prices in its costs. */
    boolean keepsCapacities() {
        return keepsCapacities;
    }

    /** Whether any supply can overflow. */
    boolean hasCapacityRows() {
        return model.priceCount() > 0;
    }

    float[] prices() {
        return prices;
    }

    double[] capPrices() {
        return capPrices;
    }

    private void begin() {
        columns.list();
        rows.begin(pricing);
        basis.clear();
        Arrays.fill(slackCosts, 0);
        for (int demand = 0; demand < model.demands(); demand++) {
            int column = columns.first(demand);
            while (columns.block(column) != pricing.choice(demand)) {
                column++;
            }
            basis.setKey(demand, column);
        }
        for (int row = 0; row < rows.count(); row++) {
            double room = rows.limit(row);
            for (int demand = 0; demand < model.demands(); demand++) {
                room -= rows.entry(row, basis.key(demand));
            }
            basis.addRow(room);
        }
        addCapacities(Wanted.PRICED);
    }

    private double costByScalarization() {
        columns.costByScalarization(!keepsCapacities);
        double dearest = 1e-30;
        for (int column = 0; column < columns.count(); column++) {
            dearest = columns.costs[column] > dearest ? columns.costs[column] : dearest;
        }
        return dearest;
    }

    private void optimise(double overflowPenalty, double dearest) {
        penalty = overflowPenalty;
        tolerance = LEAST_GAIN * dearest;
        do {
            findPrices();
            pivotToOptimum();
            refine();
        } while (!subproblem.isHalted() && addCapacities(Wanted.OVERFULL));
    }

    /** Adds a row for each capacity that is wanted. Returns whether there was any. */
    private boolean addCapacities(Wanted wanted) {
        if (!keepsCapacities || !hasCapacityRows()) {
            return false;
        }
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
            for (int vertex = 0; vertex < model.vertices(); vertex++) {
                int at = VERTICES * supply + vertex;
                boolean matters = loads[at] * (1 + 0.5 * FlatModel.TOLERANCE) > model.capacity(supply, vertex)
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
        for (int row = 0; row < rows.count(); row++) {
            rows.setPrice(row, 0);
        }
        for (int position = 0; position < basis.size(); position++) {
            if (Basis.isOverflow(basis.variable(position)) && penalty == Double.POSITIVE_INFINITY) {
                basis.dropOverflow(position);
            }
            int variable = basis.variable(position);
            double cost = variable >= 0
                    ? columns.costs[variable] - columns.costs[basis.key(columns.demand(variable))]
                    : Basis.isOverflow(variable) ? penalty : 0;
            for (int row = 0; row < rows.count() && cost != 0; row++) {
                rows.setPrice(row, rows.price(row) - cost * basis.inverse(position, row));
            }
        }
        subproblem.spend(2L * rows.count() * rows.count());
    }

    /** Goes round the demands, and lets each enter its best column, until a whole round has found none. */
    private void pivotToOptimum() {
        int pivots = PIVOTS_PER_ROW * (model.demands() + rows.count());
        int idle = 0;
        for (int demand = 0; idle < model.demands() && pivots > 0 && !subproblem.isHalted(); ) {
            if (idle == 0 && enterSlackOrOverflow()) {
                pivots--;
                continue;
            }
            boolean entered = enterBestOf(demand);
            idle = entered ? 0 : idle + 1;
            pivots -= entered ? 1 : 0;
            demand = demand + 1 < model.demands() ? demand + 1 : 0;
        }
    }

    private boolean enterSlackOrOverflow() {
        for (int row = 0; row < rows.count(); row++) {
            if (slackCosts[row] + rows.price(row) < -tolerance) {
                basis.enter(Basis.slack(row), rows.price(row));
                return true;
            }
            if (penalty - rows.price(row) < -PENALTY * tolerance) {
                basis.enter(Basis.overflow(row), penalty - rows.price(row));
                return true;
            }
        }
        return false;
    }

    private boolean enterBestOf(int demand) {
        int key = basis.key(demand);
        double keyCost = pricedCost(key, demand);
        double least = keyCost - tolerance - LEAST_GAIN * Math.abs(keyCost);
        int best = -1;
        for (int column = columns.first(demand); column < columns.first(demand + 1); column++) {
            double cost = pricedCost(column, demand);
            if (cost < least) {
                least = cost;
                best = column;
            }
        }
        subproblem.spend(10 + 4L * (columns.first(demand + 1) - columns.first(demand)));
        if (best >= 0) {
            basis.enter(best, least - keyCost);
        }
        return best >= 0;
    }

    private double pricedCost(int column, int demand) {
        return columns.costs[column] + rows.charge(column, demand);
    }

    private void refine() {
        for (int row = 0; row < rows.count(); row++) {
            residuals[row] = rows.limit(row);
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            rows.subtract(basis.key(demand), 1, residuals);
        }
        for (int position = 0; position < basis.size(); position++) {
            int variable = basis.variable(position);
            if (variable >= 0) {
                rows.subtract(variable, basis.value(position), residuals);
                rows.subtract(basis.key(columns.demand(variable)), -basis.value(position), residuals);
            } else {
                residuals[Basis.rowOf(variable)] -= (Basis.isOverflow(variable) ? -1 : 1) * basis.value(position);
            }
        }
        basis.refine(residuals);
        subproblem.spend(15L * model.demands());
    }

    private boolean overflows() {
        for (int position = 0; position < basis.size(); position++) {
            int variable = basis.variable(position);
            if (Basis.isOverflow(variable)
                    && basis.value(position) > 0.5 * rows.tolerance(Basis.rowOf(variable)) + 1e-13) {
                return true;
            }
        }
        return false;
    }

    /**
     * The Lagrangian bound at the last solve's prices, in doubles, which holds however they were found. After a solve that
     * overflowed it has no costs, so anything above 0 proves that no plan is feasible. Ask before {@link #writePlan}.
     */
    double dualBound() {
        Scalarization scalarization = subproblem.scalarization();
        double bound = 0;
        double magnitude = 0;
        for (int row = 0; row < rows.count(); row++) {
            rows.setPrice(row, Math.max(0, rows.price(row)));
            bound -= rows.price(row) * (rows.limit(row) + rows.tolerance(row));
            magnitude += rows.price(row) * Math.abs(rows.limit(row));
        }
        for (int demand = 0; demand < model.demands(); demand++) {
            double least = Double.POSITIVE_INFINITY;
            for (int column = columns.first(demand); column < columns.first(demand + 1); column++) {
                least = Math.min(least, (feasible ? columns.costs[column] : 0) + rows.charge(column, demand));
            }
            bound += least;
        }
        for (int measure = 0; measure < capPrices.length && feasible; measure++) {
            bound += scalarization.perUnit(measure) * pricing.centerTotal(measure);
        }
        return bound - Scalarization.ROUNDING * magnitude;
    }

    /** Writes the last solve's deliveries: of all the optimal ones, the shortest. */
    void writePlan(Solution plan) {
        if (feasible && !tiesBroken) {
            breakTies();
        }
        plan.clearSideShares();
        for (int demand = 0; demand < model.demands(); demand++) {
            plan.assign(demand, columns.block(basis.key(demand)));
            rest[demand] = 1;
        }
        for (int position = 0; position < basis.size(); position++) {
            int column = basis.variable(position);
            if (column >= 0 && basis.value(position) > LEAST_SHARE) {
                int demand = columns.demand(column);
                if (rest[demand] - basis.value(position) > LEAST_SHARE) {
                    plan.addSideShare(columns.slot(column), basis.value(position));
                    rest[demand] -= basis.value(position);
                } else {
                    plan.assign(demand, columns.block(column));
                }
            }
        }
    }

    /** Bars what would cost anything, and minimises the distance over what is left. */
    private void breakTies() {
        tiesBroken = true;
        double slack = PENALTY * tolerance;
        int spare = -model.demands();
        for (int demand = 0; demand < model.demands(); demand++) {
            double keyCost = pricedCost(basis.key(demand), demand);
            for (int column = columns.first(demand); column < columns.first(demand + 1); column++) {
                boolean barred = pricedCost(column, demand) > keyCost + slack;
                columns.costs[column] = barred ? Double.POSITIVE_INFINITY : columns.tieCost(column);
                spare += barred ? 0 : 1;
            }
        }
        for (int position = 0; position < basis.size(); position++) {
            if (basis.variable(position) >= 0) {
                columns.costs[basis.variable(position)] = columns.tieCost(basis.variable(position));
                spare--;
            }
        }
        for (int row = 0; row < rows.count(); row++) {
            slackCosts[row] = rows.price(row) > slack ? Double.POSITIVE_INFINITY : 0;
        }
        subproblem.spend(6L * columns.count());
        if (spare > 0) {
            addCapacities(Wanted.ALL);
            optimise(Double.POSITIVE_INFINITY, 1);
        }
    }
}

package org.cqmohho.internal.siting.assign;

import static org.cqmohho.internal.simd.siting.SitingTiles.WIDTH;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The linear program of a priced set: a transportation problem with a capacity for each vertex, and the scalarization's
 * caps. Its optimum is the plan under split delivery, and its duals are the best prices for any delivery. Allocates only
 * when constructed.
 */
final class Transportation {
    /** A share smaller than this is rounding. */
    private static final double NO_SHARE = 1e-12;

    /** The first penalty on overflow, in costs of the dearest link. Where that is too little, a second try follows. */
    private static final double PENALTY = 100;

    /** Reduced costs within this many tolerances count as a tie. */
    private static final double TIE = 100;

    private static final int TRIES_WITHOUT_CRUMBS = 6;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Pricing pricing;
    private final LinkColumns columns;
    private final CouplingRows rows;
    private final Basis basis;
    private final Simplex simplex;

    /** The share that each demand's key sends. */
    private final double[] rest;

    private final double[] sensitivity;
    private final float[] prices;
    private final double[] capPrices;
    private boolean feasible;
    private boolean tiesBroken;

    /** Unless it is {@code used}, it takes next to no room and must never be solved. */
    Transportation(Subproblem subproblem, Pricing pricing, boolean used) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        model = subproblem.model();
        int mostRows = used ? model.measures().count() + model.vertices() * model.priceCount() / VERTICES : 0;
        columns = new LinkColumns(subproblem, pricing, used);
        rows = new CouplingRows(subproblem, columns, mostRows);
        basis = new Basis(subproblem, columns, rows, mostRows);
        simplex = new Simplex(subproblem, pricing, columns, rows, basis, mostRows);
        rest = new double[model.demands()];
        sensitivity = new double[mostRows];
        prices = new float[VERTICES * model.supplies()];
        capPrices = new double[model.measures().count()];
    }

    /** Solves the set last priced, which must serve every demand. Returns whether nothing overflows. */
    boolean solve() {
        columns.list();
        optimise();
        Arrays.fill(prices, 0);
        rows.export(capPrices, prices);
        return feasible;
    }

    private void optimise() {
        tiesBroken = false;
        simplex.begin();
        double dearest = columns.costByScalarization();
        simplex.optimise(PENALTY * dearest, dearest);
        feasible = !simplex.overflows();
        if (!feasible) {
            Arrays.fill(columns.costs, 0, columns.count(), 0);
            simplex.optimise(1, 1);
            feasible = !simplex.overflows();
            if (feasible) {
                simplex.addCapacities(Simplex.Wanted.ALL);
                simplex.optimise(Double.POSITIVE_INFINITY, columns.costByScalarization());
            }
        }
    }

    /** Whether the last solve had every link of its set. */
    boolean isComplete() {
        return columns.isComplete();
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

    /**
     * A value that no plan of the set undercuts; infinite if none is feasible. It is the Lagrangian bound at the last
     * solve's prices, in doubles, which holds however they were found. Ask before {@link #writePlan}.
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
            for (int index = columns.findLinks(demand) - 1; index >= 0; index--) {
                int slot = columns.found(index);
                least = Math.min(least, (feasible ? scalarization.ofLink(slot) : 0) + rows.chargeOfSlot(slot, demand));
            }
            bound += least;
        }
        for (int measure = 0; measure < capPrices.length && feasible; measure++) {
            bound += scalarization.perUnit(measure) * pricing.centerTotal(measure);
        }
        bound -= Scalarization.ROUNDING * magnitude;
        // After a solve that overflowed the links count without their costs, so anything above 0 rules out every plan.
        return feasible ? Math.max(0, bound) : bound > 0 ? Double.POSITIVE_INFINITY : 0;
    }

    /** Writes the last solve's deliveries: of all the optimal ones the shortest, and without crumbs if it can. */
    void writePlan(Solution plan) {
        breakTies();
        boolean tightened = false;
        for (int tries = 0; tries < TRIES_WITHOUT_CRUMBS && feasible && tightenAroundCrumbs(tries); tries++) {
            tightened = true;
            optimise();
            breakTies();
        }
        rows.loosen();
        if (tightened && !feasible) {
            optimise();
            breakTies();
        }
        plan.clearSideShares();
        for (int demand = 0; demand < model.demands(); demand++) {
            plan.assign(demand, columns.block(basis.key(demand)));
            rest[demand] = 1;
        }
        for (int position = 0; position < basis.size(); position++) {
            int column = basis.variable(position);
            if (column >= 0 && basis.value(position) > NO_SHARE) {
                int demand = columns.demand(column);
                if (rest[demand] - basis.value(position) > NO_SHARE) {
                    plan.addSideShare(columns.slot(column), basis.value(position));
                    rest[demand] -= basis.value(position);
                } else {
                    plan.assign(demand, columns.block(column));
                }
            }
        }
    }

    /** Rounds the last solve's deliveries to whole ones. A shared demand goes short if it may, and else takes its largest share. */
    void writeRounded(Solution plan) {
        findRests();
        for (int demand = 0; demand < model.demands(); demand++) {
            plan.assign(demand, columns.block(basis.key(demand)));
        }
        for (int position = 0; position < basis.size(); position++) {
            int column = basis.variable(position);
            if (column >= 0 && basis.value(position) > FlatModel.TOLERANCE) {
                int demand = columns.demand(column);
                int shortage = model.shortageSlot(demand);
                if (shortage >= 0
                        && basis.value(position) < 1 - FlatModel.TOLERANCE
                        && pricing.costs()[shortage] < SitingTiles.UNREACHED) {
                    plan.assign(demand, shortage / WIDTH);
                } else if (basis.value(position) > rest[demand]) {
                    plan.assign(demand, columns.block(column));
                }
            }
        }
    }

    private void findRests() {
        Arrays.fill(rest, 1);
        for (int position = 0; position < basis.size(); position++) {
            if (basis.variable(position) >= 0) {
                rest[columns.demand(basis.variable(position))] -= basis.value(position);
            }
        }
    }

    /**
     * A crumb is a share below the least that a link may carry. For each, this tightens the row that it answers to most,
     * by enough to make it vanish or grow, and by more with each try. Returns whether there was any.
     */
    private boolean tightenAroundCrumbs(int tries) {
        findRests();
        boolean any = false;
        for (int position = 0; position < basis.size(); position++) {
            int demand = basis.variable(position) < 0 ? -1 : columns.demand(basis.variable(position));
            if (demand >= 0 && (isCrumb(demand, basis.value(position)) || isCrumb(demand, rest[demand]))) {
                for (int other = 0; other < basis.size(); other++) {
                    boolean ofDemand = basis.variable(other) >= 0 && columns.demand(basis.variable(other)) == demand;
                    sensitivity[other] =
                            other == position || (ofDemand && !isCrumb(demand, basis.value(position))) ? 1 : 0;
                }
                rest[demand] = 1;
                any |= tightenMostSensitive((2 + tries) * model.leastShare(demand));
            }
        }
        return any;
    }

    private boolean isCrumb(int demand, double share) {
        return share > NO_SHARE && share < model.leastShare(demand);
    }

    private boolean tightenMostSensitive(double change) {
        basis.timesInverse(sensitivity);
        int most = 0;
        for (int row = 1; row < rows.count(); row++) {
            most = Math.abs(sensitivity[row]) > Math.abs(sensitivity[most]) ? row : most;
        }
        if (sensitivity[most] != 0) {
            rows.tighten(most, change / Math.abs(sensitivity[most]));
        }
        return sensitivity[most] != 0;
    }

    /** Bars what would cost anything, and minimises the distance over what is left. */
    private void breakTies() {
        if (!feasible || tiesBroken) {
            return;
        }
        tiesBroken = true;
        double slack = TIE * simplex.tolerance();
        int spare = -model.demands();
        for (int demand = 0; demand < model.demands(); demand++) {
            double keyCost = simplex.pricedCost(basis.key(demand), demand);
            for (int column = columns.first(demand); column < columns.first(demand + 1); column++) {
                boolean barred = simplex.pricedCost(column, demand) > keyCost + slack;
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
            if (rows.price(row) > slack) {
                simplex.barSlack(row);
            }
        }
        subproblem.spend(6L * columns.count());
        if (spare > 0) {
            simplex.addCapacities(Simplex.Wanted.ALL);
            simplex.optimise(Double.POSITIVE_INFINITY, 1);
        }
    }
}

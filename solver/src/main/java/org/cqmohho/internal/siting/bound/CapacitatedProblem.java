package org.cqmohho.internal.siting.bound;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The {@link RelaxedProblem} where supplies can overflow. Two more relaxations keep it quick: a supply obeys only its
 * tightest vertex, and the open set obeys either the total quantity or the allowed count, whichever gives more.
 * Allocates only when constructed.
 */
public final class CapacitatedProblem extends RelaxedProblem {
    private static final int COVER_NODES = 1000;

    /** A center less likely than this is packed only if its estimate would open it. */
    private static final double WORTH_PACKING = 0.1;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final Knapsack knapsack;
    private final int coverVertex;
    private final boolean[] packed;

    /** With {@code packsWhole} no supply may take a part of a demand. */
    public CapacitatedProblem(Subproblem subproblem, boolean packsWhole) {
        super(subproblem, packsWhole);
        this.subproblem = subproblem;
        model = subproblem.model();
        knapsack = new Knapsack(model.centers());
        packed = new boolean[model.centers()];
        double[] total = new double[VERTICES];
        for (int at = 0; at < VERTICES * model.centers(); at++) {
            total[at % VERTICES] += model.centerCapacity(at / VERTICES, at % VERTICES);
        }
        coverVertex = model.tightestVertex(total);
    }

    @Override
    double firstBalance(int center, double likelyOpen) {
        packed[center] = likelyOpen > WORTH_PACKING;
        return balance(center, packed[center]);
    }

    @Override
    double openFreeCenters() {
        double total = obeyTheTighter();
        while (packOpenCenters()) {
            total = obeyTheTighter();
        }
        return total;
    }

    @Override
    boolean allowsCore() {
        return false;
    }

    @Override
    double boldness() {
        return 0.3;
    }

    @Override
    boolean rewardsStayNearCheapest() {
        return true;
    }

    /** Replaces the estimates of the centers that opened, and returns whether there were any. */
    private boolean packOpenCenters() {
        boolean any = false;
        for (int center = 0; center < model.centers(); center++) {
            if (openness[center] > 0 && !packed[center]) {
                packed[center] = true;
                balance[center] = balance(center, true);
                any = true;
            }
        }
        return any;
    }

    private double obeyTheTighter() {
        double covering = coverDemand();
        if (options != null) {
            return options.holdDemand(coverVertex, options.obeyBudgets(covering));
        }
        double count = 0;
        for (double open : openness) {
            count += open;
        }
        return count >= subproblem.scalarization().minOpen()
                        && count <= subproblem.scalarization().maxOpen()
                ? covering
                : obeyCount(covering);
    }

    /** The cheapest centers that hold the total quantity, found as the dearest ones that can stay closed. */
    private double coverDemand() {
        double spare = -model.quantityToHold(coverVertex) * (1 - ROUNDING * model.centers());
        double total = 0;
        knapsack.clear();
        for (int center = 0; center < model.centers(); center++) {
            spare += mustOpen(center) ? model.centerCapacity(center, coverVertex) : 0;
        }
        for (int index = 0; index < candidates(); index++) {
            int center = candidate(index);
            spare += model.centerCapacity(center, coverVertex);
            total += balance[center];
            openness[center] = 1;
            if (balance[center] > 0) {
                knapsack.add(center, balance[center], model.centerCapacity(center, coverVertex));
            }
        }
        if (spare < 0) {
            return Double.POSITIVE_INFINITY;
        }
        total -= knapsack.solve(spare, COVER_NODES);
        for (int item = 0; item < knapsack.count(); item++) {
            openness[knapsack.id(item)] -= knapsack.taken(item);
        }
        subproblem.spend(knapsack.work());
        return total;
    }
}

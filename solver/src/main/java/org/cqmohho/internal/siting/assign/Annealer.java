package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Turns a priced set into a plan, by simulated annealing over the set's {@link Shortlist}. Allocates only when
 * constructed.
 */
final class Annealer {
    private static final int LINKS_PER_SUPPLY = 20;

    // The first and last temperatures, as parts of the reduced costs that matter.
    private static final double HOT = 0.25;
    private static final double COLD = 0.025;

    /** Where links tie, the reduced costs that matter are taken to be this part of the dearest link. */
    private static final double TIED_SCALE = 0.05;

    // The factors on the penalties of overfull and other supplies after each sweep: while cooling; while an overflow is
    // being driven out; and once that has stalled, so that it keeps moving.
    private static final double COOLING_RISE = 1.2;
    private static final double COOLING_FADE = 0.95;
    private static final double FIRM_RISE = 2;
    private static final double FIRM_OTHERS = 1.25;
    private static final double STALLED_RISE = 1.25;
    private static final double STALLED_FADE = 0.98;

    /** An overflow has stalled when it has not fallen for this many sweeps. */
    private static final int FIRM_SWEEPS = 8;

    /** From then on, one sweep in this many also tries the demands of supplies that fit. */
    private static final int WHOLE_SWEEP_PERIOD = 4;

    private static final int PATIENCE = 25;
    private static final int DESCENTS = 3;

    /** With more open supplies than this, a plan is recorded after each sweep, not after each move. */
    private static final int FEW_SUPPLIES = 30;

    private final Subproblem subproblem;
    private final Pricing pricing;
    private final Shortlist options;
    private final SupplyLoads loads;
    private final CapLoads caps;
    private final Assignment assignment;
    private final DemandMoves moves;

    private double leastEnergy;
    private double leastOverflow;

    Annealer(Subproblem subproblem, Pricing pricing) {
        this.subproblem = subproblem;
        this.pricing = pricing;
        options = new Shortlist(subproblem, pricing);
        loads = new SupplyLoads(subproblem.model());
        caps = new CapLoads(subproblem, options);
        assignment = new Assignment(subproblem, options, loads, caps);
        moves = new DemandMoves(subproblem, options, loads, caps, assignment);
    }

    /**
     * Replaces a solution's assignment by the best one met, or by the least overfull if none is feasible.
     *
     * @param solution has the set last priced, and serves from it every demand that can be served
     * @param gap how far above the set's bound a plan is still of interest
     * @param sweeps how many times each demand is tried while cooling
     * @param breadth multiplies the number of links tried
     * @param tied whether many links have no reduced cost, so that those tell nothing of the temperature
     */
    void anneal(Solution solution, double gap, int sweeps, int breadth, boolean tied) {
        options.build(solution, breadth * LINKS_PER_SUPPLY, gap);
        double typical = tied
                ? Math.max(
                        options.threshold(),
                        TIED_SCALE * subproblem.lagrangian().greatestLink())
                : options.threshold();
        double scale = Math.max(1e-15, Math.min(typical, gap / Math.sqrt(pricing.openCount())));
        loads.begin(pricing, scale);
        assignment.begin(pricing, solution);
        caps.begin(pricing, assignment, scale);
        adapt(1, 1);
        leastEnergy = Double.POSITIVE_INFINITY;
        leastOverflow = Double.POSITIVE_INFINITY;
        record(solution);
        for (int sweep = 0; sweep < sweeps && !subproblem.isHalted(); sweep++) {
            double left = 1 - (double) sweep / sweeps;
            sweep(solution, scale * (COLD + (HOT - COLD) * left * left), -1e-9 * scale, false);
            adapt(COOLING_RISE, COOLING_FADE);
        }
        settle(solution, -1e-9 * scale, PATIENCE * breadth);
    }

    /** Descends, and drives out what overflow is left until that has not fallen for {@code patience} sweeps, or fewer if it is large. */
    private void settle(Solution solution, double tie, int patience) {
        int descents = DESCENTS;
        int idle = 0;
        while (descents > 0 && !subproblem.isHalted()) {
            if (isFeasible()) {
                descents = sweep(solution, 0, tie, false) ? descents - 1 : 0;
                continue;
            }
            boolean stalled = idle >= FIRM_SWEEPS;
            if (stalled && idle * Math.max(1, leastOverflow) >= patience) {
                return;
            }
            double before = leastOverflow;
            adapt(stalled ? STALLED_RISE : FIRM_RISE, stalled ? STALLED_FADE : FIRM_OTHERS);
            sweep(solution, 0, tie, caps.isFeasible() && (!stalled || idle % WHOLE_SWEEP_PERIOD > 0));
            idle = leastOverflow < 0.9 * before ? 0 : idle + 1;
        }
    }

    /** Tries each movable demand once, or each in an overfull supply, and returns whether any moved. */
    private boolean sweep(Solution solution, double temperature, double tie, boolean onlyOverfull) {
        boolean moved = false;
        for (int index = 0; index < assignment.movableCount(); index++) {
            if (onlyOverfull && !loads.isOverfull(options.supply(assignment.taken(assignment.movable(index))))) {
                continue;
            }
            double allowance = tie + temperature * subproblem.thermalNoise();
            if (moves.tryMoving(assignment.movable(index), allowance)) {
                moved = true;
                subproblem.spend(40);
                if (isFeasible() && assignment.reducedCosts() < leastEnergy && pricing.openCount() <= FEW_SUPPLIES) {
                    record(solution);
                }
            }
        }
        record(solution);
        subproblem.spend(20 + 10L * pricing.openCount() + 2L * assignment.movableCount());
        return moved;
    }

    private void adapt(double rise, double fade) {
        loads.adapt(pricing, rise, fade);
        caps.adapt(rise, fade);
    }

    private boolean isFeasible() {
        return loads.isFeasible() && caps.isFeasible();
    }

    private void record(Solution solution) {
        if (isFeasible()) {
            double energy = assignment.reducedCosts() + caps.strain();
            for (int index = 0; index < pricing.openCount(); index++) {
                energy += loads.strain(pricing.openSupply(index));
            }
            if (energy < leastEnergy) {
                leastEnergy = energy;
                leastOverflow = 0;
                assignment.writeTo(solution);
            }
        } else if (leastOverflow > 0) {
            double overflow = caps.overflow();
            for (int index = 0; index < pricing.openCount(); index++) {
                overflow += loads.overflow(pricing.openSupply(index));
            }
            if (overflow < leastOverflow) {
                leastOverflow = overflow;
                assignment.writeTo(solution);
            }
        }
    }
}

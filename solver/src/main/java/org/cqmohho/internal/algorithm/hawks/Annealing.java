package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.algorithm.hawks.MoveSet.Tactic;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Draws;

/**
 * The scout of {@link SoloHawks}: one point that takes small steps, uphill too, by simulated annealing (Kirkpatrick et
 * al., 1983). Among switches, choices and orders nearly every point near a good one is worse, and a population that
 * keeps only the best stops in the first hollow.
 *
 * <p>Nothing is known of the objective's scale, so the temperature is steered: it makes a share of the uphill steps pass
 * that falls with the budget. A broken constraint costs a penalty, which rises while the scout is infeasible.
 *
 * <p>Guided edits of a permutation reach the bottom of a valley early. There a scout that has long been no lower starts
 * a new <i>descent</i> from a random point, if there is time for one.
 */
final class Annealing {
    private static final double FIRST_SHARE_PASSING = 0.1;

    /** The share falls as {@code (1 - FALL * t/T)^8}, all but geometrically, to a twentieth of the first. */
    private static final double FALL = 0.312;

    /** The share by which each uphill step that passes lowers the temperature. Those that fail raise it. */
    private static final double COOLING = 0.05;

    /** A kind of step is credited with how far it has moved the objective, up or down, to at most so many temperatures. */
    private static final double GREATEST_CREDIT = 3;

    private static final double MEMORY = 0.99;
    private static final double PENALTY_CHANGE = 1.02;
    private static final double LARGEST = 1e290;

    /** The steps without a new lowest point after which a descent has ended: so many, and more for each variable. */
    private static final int PATIENCE = 500;

    private static final int PATIENCE_PER_VARIABLE = 15;

    private final Search search;
    private final DoubleSupplier uniform;
    private final Points points;
    private final Tactic[] steps;
    private final MoveSelector selector;
    private final Draws laplace;
    private final boolean repeating;
    private final int row;
    private final int[] stepsUsed;
    private double temperature;
    private double penalty;

    // Of this descent: its least feasible value, the steps since, and the share of the budget spent at its start and
    // then.
    private double lowest;
    private long stepsSinceLowest;
    private double begunAt;
    private double lowestAt;
    private boolean leaving;

    Annealing(Search search, Tactic[] steps, boolean adaptive, boolean repeating, int row) {
        this.repeating = repeating;
        this.search = search;
        uniform = search.random()::nextDouble;
        this.steps = steps;
        this.row = row;
        points = search.points();
        selector = new MoveSelector(steps, adaptive, MEMORY);
        laplace = search.noise().rareLaplace();
        stepsUsed = new int[search.population()];
    }

    void start(int from) {
        selector.reset();
        selector.update(false);
        temperature = 0;
        penalty = 0;
        beginDescent(from, 0);
    }

    void moveTo(int other) {
        points.copy(other, row);
    }

    void make(int trial, MatingPool pool) {
        if (leaving) {
            search.scatter(trial, uniform);
            return;
        }
        stepsUsed[trial] = selector.tacticFor(pool.random().nextDouble());
        pool.centerOn(row);
        steps[stepsUsed[trial]].move().make(trial, pool);
    }

    /** Moves to the one of the first trials that passes by the widest margin, if any does. */
    void settle(int trials, double schedule) {
        if (leaving) {
            beginDescent(0, schedule);
            return;
        }
        double square = (1 - FALL * schedule) * (1 - FALL * schedule);
        double wanted = FIRST_SHARE_PASSING * (square * square) * (square * square);
        int chosen = row;
        double widest = 0;
        for (int trial = 0; trial < trials; trial++) {
            double rise = rise(trial);
            double margin = temperature * Math.abs(laplace.next()) - rise;
            selector.record(
                    stepsUsed[trial],
                    margin > 0 && temperature > 0 ? Math.min(Math.abs(rise) / temperature, GREATEST_CREDIT) : 0);
            if (rise > 0 && rise < LARGEST) {
                steer(rise, margin > 0, wanted);
            }
            if (margin >= widest) {
                widest = margin;
                chosen = trial;
            }
        }
        moveTo(chosen);
        penalty = points.isFeasible(row) ? penalty / PENALTY_CHANGE : Math.min(LARGEST, penalty * PENALTY_CHANGE);
        selector.update(false);
        reviewDescent(trials, schedule);
    }

    private void beginDescent(int from, double schedule) {
        moveTo(from);
        lowest = Double.POSITIVE_INFINITY;
        stepsSinceLowest = 0;
        begunAt = schedule;
        lowestAt = 1;
        leaving = false;
    }

    private void reviewDescent(int trials, double schedule) {
        stepsSinceLowest += trials;
        if (points.isFeasible(row) && points.objective(row, 0) < lowest) {
            lowest = points.objective(row, 0);
            lowestAt = schedule;
            stepsSinceLowest = 0;
        }
        long patience = PATIENCE + (long) PATIENCE_PER_VARIABLE * search.box().variables();
        leaving = repeating && stepsSinceLowest > patience && lowestAt - begunAt < 1 - schedule;
    }

    private void steer(double rise, boolean passed, double wanted) {
        temperature = temperature == 0 ? wanted * rise : temperature * (1 + COOLING * (wanted - (passed ? 1 : 0)));
    }

    private double rise(int trial) {
        if (points.isHopeless(trial) || points.isHopeless(row)) {
            return points.isHopeless(row) ? 0 : Double.POSITIVE_INFINITY;
        }
        double loss = points.objective(trial, 0) - points.objective(row, 0);
        double breach = points.violation(trial) - points.violation(row);
        if (breach != 0 && penalty < Double.MIN_NORMAL) {
            penalty = loss == 0 ? 1 : Math.min(LARGEST, Math.abs(loss / breach));
        }
        return loss + penalty * breach;
    }
}

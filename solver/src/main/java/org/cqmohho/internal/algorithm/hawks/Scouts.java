package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;

/**
 * A second population, which looks where the hawks cannot, with a share of the hunts. The hawks go on meanwhile, so a
 * search that is cut short has lost little.
 *
 * <p>Once a point breaks a constraint, the scouts ignore the constraints, and so pass through infeasible regions. When
 * they have converged, a falling tolerance pulls them back, each in its own direction, so that they meet the feasible
 * front along its whole length. This is push and pull search (Fan et al., 2019).
 *
 * <p>Once the hawks gain no more, the scouts start anew from random points, and keep to themselves, in case the front
 * is a local one.
 */
final class Scouts {
    private enum Phase {
        IDLE,
        PUSHING,
        PULLING,
        RESTARTED
    }

    // Shares of the hunts. In the pull, the share rises with how much of the scouts' extent the archive lacks.
    private static final double PUSH_SHARE = 0.5;
    private static final double LEAST_PULL_SHARE = 0.15;
    private static final double GREATEST_PULL_SHARE = 0.85;
    private static final double RESTART_SHARE = 0.7;

    // Shares of the budget.
    private static final double LATEST_PULL = 0.45;
    private static final double PULL_LENGTH = 0.5;
    private static final double LATEST_RESTART = 0.7;

    // Mean gains of a trial, below which a push has converged and a population is stuck.
    private static final double CONVERGED = 0.002;
    private static final double STUCK = 5e-5;

    /** Hawks that gain this much again have been freed, and get all the hunts back. */
    private static final double MOVING = 1e-3;

    /** Above all those, so that a population has time to show what it gains. */
    private static final double FIRST_GAIN = 0.1;

    /** The means remember about this many trials for each hawk. */
    private static final int MEMORY = 5;

    private final boolean enabled;
    private final Search search;
    private final Points points;
    private final RayPopulation population;
    private final DoubleSupplier uniform;
    private final double forgetting;
    private Phase phase = Phase.IDLE;
    private boolean mayPush;
    private double share;
    private double gainOfScouts;
    private double gainOfHawks;
    private double pullStart;
    private double firstTolerance;
    private double tolerance;

    Scouts(Search search, ReferenceRays rays, boolean enabled) {
        this.enabled = enabled;
        uniform = search.random()::nextDouble;
        this.search = search;
        points = search.points();
        population = RayPopulation.of(search, rays, search.scout(0));
        forgetting = 1.0 / (MEMORY * search.population());
    }

    void reset() {
        enter(Phase.IDLE, 0);
        mayPush = enabled;
        gainOfHawks = FIRST_GAIN;
    }

    /** The share of the hunts that are the scouts'. */
    double share() {
        return share;
    }

    /** Whether the scouts are being pulled toward the constraints, which takes small steps. */
    boolean arePulled() {
        return phase == Phase.PULLING;
    }

    /** Whether a scout's trial is of no use to the hawks unless the archive took it. */
    boolean areApart() {
        return phase == Phase.RESTARTED;
    }

    /** Call this after evaluating a batch, and before offering its trials. */
    void prepare(int trials, double schedule) {
        if (mayPush && schedule < LATEST_PULL && anyInfeasible(trials)) {
            push();
        } else if (phase == Phase.PUSHING && (schedule >= LATEST_PULL || gainOfScouts < CONVERGED)) {
            beginPull(schedule);
        }
        if (phase == Phase.PULLING) {
            pull(1 - (schedule - pullStart) / PULL_LENGTH);
        } else if (phase != Phase.IDLE) {
            population.prepare(trials);
        }
    }

    /** Whether they take part at all. */
    boolean areOut() {
        return phase != Phase.IDLE;
    }

    /** Offers some of a batch of {@code trials}, and notes what the scouts have gained by each. */
    void offerAll(Offers offers, int trials) {
        int offered = offers.count;
        if (phase == Phase.PULLING) {
            for (int at = 0; at < offered; at++) {
                offers.gains[offers.trials[at]] = population.offerInNiche(offers.trials[at], tolerance);
            }
        } else {
            population.offerAll(offers, false);
        }
        double sum = 0;
        for (int trial = 0; trial < trials; trial++) {
            sum += offers.gains[trial];
        }
        gainOfScouts = updated(gainOfScouts, sum, offered);
    }

    /** What the hawks have lately gained by a trial, in the mean. */
    double gainOfHawks() {
        return gainOfHawks;
    }

    void recordGainOfHawks(double sum, int trials) {
        gainOfHawks = updated(gainOfHawks, sum, trials);
    }

    /** Ends a restart that has done its work, and returns whether to begin one. Call this after each batch. */
    boolean review(double schedule) {
        boolean free = phase == Phase.IDLE || (phase == Phase.RESTARTED && gainOfScouts < STUCK);
        if (phase == Phase.RESTARTED && (gainOfHawks > MOVING || (free && schedule >= LATEST_RESTART))) {
            enter(Phase.IDLE, 0);
            return false;
        }
        return enabled && free && gainOfHawks < STUCK && schedule < LATEST_RESTART;
    }

    /** Writes a random point for each scout into the trials, and returns how many. */
    int scatter() {
        for (int trial = 0; trial < search.population(); trial++) {
            search.scatter(trial, uniform);
        }
        return search.population();
    }

    /** Takes the evaluated trials of {@link #scatter} as the scouts. */
    void restart() {
        for (int scout = 0; scout < search.population(); scout++) {
            points.copy(scout, search.scout(scout));
        }
        population.restart(0);
        enter(Phase.RESTARTED, RESTART_SHARE);
    }

    /** A fading mean after so many more trials. The divisor makes it fade all but as it would one trial at a time. */
    private double updated(double mean, double sum, int trials) {
        return mean + (sum - trials * mean) * forgetting / (1 + trials * forgetting / 2);
    }

    private void enter(Phase next, double shareOfHunts) {
        phase = next;
        share = shareOfHunts;
        gainOfScouts = FIRST_GAIN;
    }

    private void push() {
        for (int hawk = 0; hawk < search.population(); hawk++) {
            points.copy(search.member(hawk), search.scout(hawk));
        }
        population.restart(Double.MAX_VALUE);
        mayPush = false;
        enter(Phase.PUSHING, PUSH_SHARE);
    }

    private void beginPull(double schedule) {
        firstTolerance = 0;
        for (int scout = search.scout(0); scout < search.scout(search.population()); scout++) {
            firstTolerance =
                    points.isHopeless(scout) ? firstTolerance : Math.max(firstTolerance, points.violation(scout));
        }
        pullStart = schedule;
        enter(firstTolerance > 0 ? Phase.PULLING : Phase.IDLE, 0);
    }

    /** The tolerance falls with the eighth power of the time left, so that most of it is spent close to feasibility. */
    private void pull(double left) {
        if (left <= 0) {
            enter(Phase.IDLE, 0);
            return;
        }
        double fourth = (left * left) * (left * left);
        tolerance = firstTolerance * fourth * fourth;
        share = LEAST_PULL_SHARE + (GREATEST_PULL_SHARE - LEAST_PULL_SHARE) * Math.min(1, 2 * lackOfArchive());
    }

    /** The share of the scouts' range that the archive's falls short by, as a mean over the objectives. */
    private double lackOfArchive() {
        Archive archive = search.archive();
        if (archive.size() == 0) {
            return 1;
        }
        double sum = 0;
        for (int objective = 0; objective < points.objectives(); objective++) {
            double ratio = (archive.greatest(objective) - archive.least(objective)) / population.range(objective);
            sum += ratio < 1 ? 1 - ratio : 0;
        }
        return sum / points.objectives();
    }

    private boolean anyInfeasible(int trials) {
        for (int trial = 0; trial < trials; trial++) {
            if (!points.isFeasible(trial) && !points.isHopeless(trial)) {
                return true;
            }
        }
        return false;
    }
}

package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.recourse.Cut;
import org.cqmohho.internal.siting.recourse.FirstStage;
import org.cqmohho.internal.siting.recourse.Outcomes;
import org.cqmohho.internal.siting.recourse.Purpose;
import org.cqmohho.internal.siting.recourse.Recourse;

/** Finds cuts that the master problem's optimum breaks. Allocates only when constructed. */
final class Separation {
    /** The scenarios get this part more than the master's stock and caps, so that its rounding makes none fail. */
    private static final double LEEWAY = 1e-9;

    /** Cuts that together add less than this part to the scenarios' value are rounding. */
    private static final double LEAST_GAIN = 2e-9;

    /** How far from a steady point towards the master's optimum to cut (Ben-Ameur and Neto, 2007). */
    private static final double OUTWARD = 0.35;

    private final FlatModel model;
    private final MasterProblem master;
    private final Variables variables;
    private final Recourse recourse;
    private final Outcomes outcomes;
    private final CoverageCuts coverage;

    private final FirstStage stage;
    private final FirstStage steady;
    private final double[] weights;
    private final double[] row;

    /** The master's optimum, with each worst case that costs nothing raised to its cap. */
    private final double[] point;

    private double negligible;

    Separation(FlatModel model, MasterProblem master, Recourse recourse) {
        this.model = model;
        this.master = master;
        this.recourse = recourse;
        variables = master.variables;
        outcomes = recourse.outcomes();
        coverage = new CoverageCuts(model, master);
        stage = new FirstStage(model);
        steady = new FirstStage(model);
        weights = new double[outcomes.count()];
        row = new double[variables.count()];
        point = new double[row.length];
    }

    void reset() {
        for (int center = 0; center < model.centers(); center++) {
            steady.set(center, 1, variables.holdsStock() ? variables.mostStock(center) : 0);
        }
    }

    /** Lets cuts pass while they add less than this to the value. */
    void neglect(double gain) {
        negligible = gain;
    }

    /** Adds the broken cuts that need no look at the scenarios, and returns whether there were any. */
    boolean cutFirstStage(Scalarization scalarization) {
        boolean added = coverage.separate(scalarization);
        double[] optimum = master.point();
        for (int center = 0; center < model.centers() && variables.holdsStock(); center++) {
            if (optimum[variables.stock(center)] > optimum[center]) {
                Arrays.fill(row, 0);
                row[center] = 1;
                row[variables.stock(center)] = -1;
                added |= master.cuts.offer(row, 0, optimum);
            }
        }
        return added;
    }

    /** Cuts at a point that follows the master's optimum slowly, which keeps that from leaping between extremes. */
    boolean cutSteadily(Scalarization scalarization) {
        master.read(stage);
        steady.approach(stage, OUTWARD);
        prepare(steady, scalarization, 0);
        recourse.cutAt(weights, Purpose.ROUGH_CUTS);
        return takeCuts(negligible);
    }

    /** Cuts at the optimum itself, with the master's prices on the caps, and returns whether that ruled it out. */
    boolean cut(Scalarization scalarization, double margin, Purpose purpose) {
        master.read(stage);
        for (int center = 0; center < model.centers(); center++) {
            stage.set(center, stage.open(center), stage.stock(center) * (1 + LEEWAY));
        }
        prepare(stage, scalarization, margin);
        recourse.cutAt(weights, purpose);
        return takeCuts(negligible);
    }

    /** After a {@link #cut} that found no fault, searches for the caps' true prices, and cuts at those. */
    boolean cutUnderCaps(Scalarization scalarization, Purpose purpose) {
        boolean capped = false;
        for (int outcome = 0; outcome < outcomes.means(); outcome++) {
            capped |= scalarization.isCapped(outcomes.measure(outcome));
            weights[outcome] = scalarization.perUnit(outcomes.measure(outcome)) * outcomes.unit(outcome);
        }
        return capped && takeCuts(recourse.cutUnderCaps(weights, purpose) ? negligible : 0);
    }

    private void prepare(FirstStage at, Scalarization scalarization, double margin) {

        System.arraycopy(master.point(), 0, point, 0, point.length);
        recourse.turnTo(at, scalarization, margin - 2 * LEEWAY);
        for (int outcome = 0; outcome < outcomes.tracked(); outcome++) {
            int measure = outcomes.measure(outcome);
            double price = scalarization.perUnit(measure) + master.capPrice(measure);
            weights[outcome] = outcomes.isWorst(outcome) ? 0 : price * outcomes.unit(outcome);
            if (outcomes.isWorst(outcome) && scalarization.minds(measure)) {
                holdWorst(outcome, scalarization, margin);
            }
        }
    }

    private void holdWorst(int outcome, Scalarization scalarization, double margin) {
        int measure = outcomes.measure(outcome);
        int variable = variables.outcome(outcome, 0);
        if (scalarization.perUnit(measure) == 0) {
            double room = Recourse.target(model, scalarization, measure, margin) - stage.value(measure);
            point[variable] = Math.max(point[variable], room / outcomes.unit(outcome));
        }
        recourse.capWorst(outcome, Math.max(0, point[variable]) * (1 + LEEWAY) + LEEWAY);
    }

    /** How the master shares a mean out among the bundles is arbitrary, so only their sum can show it wrong. */
    private boolean takeCuts(double leastGain) {
        boolean separated = false;
        double needed = 0;
        double given = 0;
        for (int bundle = 0; bundle < recourse.bundles(); bundle++) {
            Cut cut = recourse.optimalityCut(bundle);
            variables.write(cut, bundle, row);
            needed += cut.floor();
            given += DenseRows.dot(row, point, row.length);
            separated |= offer(recourse.feasibilityCut(bundle), bundle);
        }
        boolean broken = separated || needed - given > leastGain + LEAST_GAIN * Math.abs(needed);
        for (int bundle = 0; broken && bundle < recourse.bundles(); bundle++) {
            separated |= offer(recourse.optimalityCut(bundle), bundle);
        }
        return separated;
    }

    private boolean offer(Cut cut, int bundle) {
        if (cut.floor() <= 0) {
            return false;
        }
        variables.write(cut, bundle, row);
        // No variable is negative, so a center that opens need give no more than the floor.
        for (int center = 0; center < model.centers(); center++) {
            row[center] = Math.min(row[center], cut.floor());
        }
        return master.cuts.offer(row, cut.floor(), point);
    }

    /** Returns the work since the last call. */
    long takeWork() {
        return coverage.takeWork() + recourse.takeWork();
    }
}

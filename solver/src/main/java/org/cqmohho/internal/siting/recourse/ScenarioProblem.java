package org.cqmohho.internal.siting.recourse;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Scalarization;

/** One thread's way to solve a scenario, with a cap on each worst case. Allocates only when constructed. */
final class ScenarioProblem {
    private final Outcomes outcomes;
    private final ScenarioNetwork links;
    private final MinCostFlow flow;
    private final CutMaker cutMaker;
    private final ShareWriter writer;
    private final CappedProblem[] capped;
    private final WeightedProblem whole;

    /** The weights of the last flow; all 0 if it failed. */
    private final double[] lastWeights;

    private boolean lastFailed;
    private boolean forCuts;

    ScenarioProblem(FlatModel model, Outcomes outcomes) {
        this.outcomes = outcomes;
        links = new ScenarioNetwork(model, outcomes);
        flow = new MinCostFlow(links);
        cutMaker = new CutMaker(links);
        writer = new ShareWriter(model, links);
        lastWeights = new double[outcomes.count()];
        capped = new CappedProblem[outcomes.tracked() - outcomes.means()];
        WeightedProblem outer = new Routing();
        for (int index = 0; index < capped.length; index++) {
            capped[index] = new CappedProblem(outer, outcomes.means() + index, outcomes.count());
            outer = capped[index];
        }
        whole = outer;
    }

    void load(int scenario, FirstStage stage, Scalarization scalarization, double[] caps, Purpose purpose) {
        forCuts = purpose != Purpose.PLAN;
        flow.work += links.load(scenario, stage, scalarization, forCuts);
        flow.prepare(stage);
        for (int index = 0; index < capped.length; index++) {
            capped[index].setCap(caps[outcomes.means() + index], purpose);
        }
    }

    WeightedProblem problem() {
        return whole;
    }

    /** Adds what the last solve proved to a cut. After a failure, no mean has any weight in that. */
    void addTo(Cut cut, FirstStage stage) {
        for (int demand = 0; demand < links.demands; demand++) {
            cutMaker.rewards[demand] = lastFailed ? flow.blame(demand) : flow.reward(demand);
        }
        flow.work += cutMaker.add(lastWeights, stage, cut);
        // A cut's mean is the sum over its scenarios, so they share one weight. Each is held to the worst case on its
        // own.
        for (int outcome = 0; outcome < outcomes.tracked(); outcome++) {
            cut.weights[outcome] = lastWeights[outcome] + (outcomes.isWorst(outcome) ? cut.weights[outcome] : 0);
        }
    }

    /** Whether the last solve failed for lack of room, whatever the caps. */
    boolean lacksRoom() {
        return lastFailed;
    }

    ShareWriter writer() {
        return writer;
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long work = flow.work;
        flow.work = 0;
        return work;
    }

    private final class Routing implements WeightedProblem {
        @Override
        public boolean solve(double[] weights, double[] result) {
            lastFailed = !flow.solve(weights, !forCuts);
            for (int outcome = 0; outcome < weights.length; outcome++) {
                lastWeights[outcome] = lastFailed ? 0 : weights[outcome];
            }
            flow.measure(result, forCuts ? outcomes.tracked() : outcomes.count());
            return !(lastFailed && forCuts);
        }

        @Override
        public boolean deliver(double[] weights, double part) {
            flow.solve(weights, true);
            flow.addShares(part, writer.shares);
            return true;
        }
    }
}

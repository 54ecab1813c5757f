package org.cqmohho.internal.siting.assign;

import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.recourse.FirstStage;
import org.cqmohho.internal.siting.recourse.Recourse;

/**
 * Lets supplies share demands where there are many scenarios, or stock: each scenario is then a small flow problem of its
 * own. It takes only a quick guess at the stock, which the L-shaped method sets exactly. Allocates only when constructed.
 */
public final class FlowAssigner extends SharingAssigner {
    private final Recourse recourse;
    private final FirstStage stage;

    public FlowAssigner(Subproblem subproblem) {
        super(subproblem);
        recourse = new Recourse(model, new Workers(Runnable::run, 1), () -> false);
        stage = new FirstStage(model);
    }

    /** Finding prices would take longer than the flows themselves, so every set is worth trying. */
    @Override
    public boolean price(OpenSet open, float[] startPrices, double cutoff) {
        return true;
    }

    @Override
    public void finish(OpenSet open, double rival, int maxSweeps, Solution result) {
        Scalarization scalarization = subproblem.scalarization();
        stage.openOnly(open);
        recourse.turnTo(stage, scalarization, 0);
        if (model.scenarios().holdsStock()) {
            guessStock(open, result);
        }
        recourse.write(open, result, false);
        subproblem.spend(recourse.takeWork() + 10L * model.demands());
    }

    /** Takes what each center would need if stock were free, and shrinks all alike until they keep the caps. */
    private void guessStock(OpenSet open, Solution result) {
        Scalarization scalarization = subproblem.scalarization();
        for (int center = 0; center < model.centers(); center++) {
            stage.set(center, stage.open(center), Double.MAX_VALUE);
        }
        recourse.write(open, result, true);
        for (int center = 0; center < model.centers(); center++) {
            stage.set(center, stage.open(center), recourse.stockNeeded(center));
        }
        double part = 1;
        for (int measure = 0; measure < model.measures().count(); measure++) {
            if (model.measures().kind(measure) == Measure.Kind.STOCK && stage.value(measure) > 0) {
                part = Math.min(part, Recourse.target(model, scalarization, measure, 0) / stage.value(measure));
            }
        }
        for (int center = 0; center < model.centers(); center++) {
            stage.set(center, stage.open(center), part * stage.stock(center));
        }
        recourse.turnTo(stage, scalarization, 0);
    }

    @Override
    public boolean isOptimal() {
        return model.scenarios().termsAddUp();
    }

    /** It proves nothing: with these models the L-shaped method gives the bounds. */
    @Override
    public double solveExactly(OpenSet open, double cutoff, Solution result) {
        finish(open, 0, 0, result);
        return 0;
    }

    @Override
    public void assignGreedily(OpenSet open, Solution result) {
        finish(open, 0, 0, result);
    }
}

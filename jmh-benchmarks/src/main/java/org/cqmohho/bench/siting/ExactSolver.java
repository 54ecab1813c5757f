package org.cqmohho.bench.siting;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;

/**
 * Times SCIP, from OR-Tools, on one thread, until it has a plan as good as ours, or where that is asked, a proof.
 * Building its model is not timed.
 */
final class ExactSolver {
    /** Within this of our value counts as the same quality. */
    static final double TOLERANCE = 1e-6;

    static {
        Loader.loadNativeLibraries();
    }

    private ExactSolver() {}

    /** Whether the model is small enough to build. */
    static boolean fits(SitingCase sitingCase) {
        return (long) sitingCase.centers().size() * sitingCase.sites().size() <= 200_000
                || MixedIntegerModel.isCovering(sitingCase);
    }

    /**
     * Returns the seconds that finding an optimum takes, or infinity past the limit. For a greatest distance or time it is
     * spared the bisection: it is told the optimum, and has only to find a plan within it.
     */
    static double secondsToFind(KnownOptimum optimum, double limit) {
        SitingCase sitingCase = optimum.sitingCase();
        double value = optimum.value() * (1 + TOLERANCE);
        if (optimum.goal().isSum()) {
            return secondsToReach(sitingCase, Map.of(optimum.goal(), 1.0), value, limit);
        }
        SitingCase within = sitingCase.withQuestion(sitingCase.question().limit(optimum.goal(), value));
        int most =
                Math.min(sitingCase.settings().maxOpen(), sitingCase.centers().size());
        return secondsToReach(
                within.withSettings(within.settings().withOpen(1, most)), Map.of(Goal.CENTERS, 1.0), most, limit);
    }

    /** Returns the seconds that matching the outcome on every weighting takes, or infinity past the limit. */
    static double secondsToMatch(SitingCase sitingCase, List<double[]> weightings, SolveResult ours, double limit) {
        double seconds = 0;
        for (int index = 0; index < weightings.size() && seconds < limit; index++) {
            double[] weights = weightings.get(index);
            // Values near 1 would make the solver's absolute tolerances coarse.
            double scale = weights[0] + weights[1] + weights[2];
            double[] scaled = {weights[0] / scale, weights[1] / scale, weights[2] / scale};
            seconds += secondsToReach(
                    sitingCase,
                    Map.of(Goal.URGENCY, scaled[0], Goal.ECONOMIC, scaled[1], Goal.DISTANCE, scaled[2]),
                    ours.best(scaled) * (1 + TOLERANCE),
                    limit - seconds);
        }
        return seconds < limit ? seconds : Double.POSITIVE_INFINITY;
    }

    /** Returns the seconds that proving a plan within a relative gap takes, or infinity past the limit. */
    static double secondsToProve(Consumer<MPSolver> model, double gap, double limit) {
        MPSolver solver = MPSolver.createSolver("SCIP");
        model.accept(solver);
        return secondsToSolve(solver, gap, Double.NEGATIVE_INFINITY, limit);
    }

    private static double secondsToReach(SitingCase sitingCase, Map<Goal, Double> weights, double value, double limit) {
        MPSolver solver = MPSolver.createSolver("SCIP");
        MixedIntegerModel.write(solver, sitingCase, weights);
        if (!solver.setSolverSpecificParametersAsString("limits/primal = " + value)) {
            throw new IllegalStateException("This SCIP cannot stop at a given value");
        }
        return secondsToSolve(solver, 0, value, limit);
    }

    /** Either a proof of the gap or a plan of this value will do. Deletes the solver. */
    private static double secondsToSolve(MPSolver solver, double gap, double value, double limit) {
        solver.setTimeLimit((long) Math.ceil(1000 * limit));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        long start = System.nanoTime();
        MPSolver.ResultStatus status = solver.solve(parameters);
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean reached = status == MPSolver.ResultStatus.OPTIMAL
                || (status == MPSolver.ResultStatus.FEASIBLE
                        && solver.objective().value() <= value);
        solver.delete();
        return reached ? seconds : Double.POSITIVE_INFINITY;
    }
}

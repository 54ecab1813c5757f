package org.cqmohho.bench.siting;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Objective;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Times SCIP, from OR-Tools, on one thread, until it has a plan as good as ours. It need not prove anything, and
 * building its model is not timed. The model is the strong one, with a row for each link and one for the total demand.
 */
final class ExactSolver {
    /** Within this of our value counts as the same quality. */
    private static final double TOLERANCE = 1e-6;

    private final SitingCase sitingCase;
    private final MPSolver solver = MPSolver.createSolver("SCIP");
    private final MPVariable[] open;
    private final int vertices;

    static {
        Loader.loadNativeLibraries();
    }

    private ExactSolver(SitingCase sitingCase, double[] weights) {
        this.sitingCase = sitingCase;
        open = solver.makeBoolVarArray(sitingCase.centers().size());
        vertices = sitingCase.sites().stream()
                        .allMatch(site -> site.demand().low() == site.demand().high())
                ? 1
                : 3;
        MPConstraint[] servedOnce = sitingCase.sites().stream()
                .map(site -> solver.makeConstraint(1, 1))
                .toArray(MPConstraint[]::new);
        MPConstraint count = solver.makeConstraint(
                sitingCase.settings().minOpen(),
                Math.min(open.length, sitingCase.settings().maxOpen()));
        Fuzzy demand = sitingCase.sites().stream().map(Site::demand).reduce(Fuzzy.ZERO, Fuzzy::plus);
        MPConstraint cover = solver.makeConstraint(demand.high(), MPSolver.infinity());
        for (int center = 0; center < open.length; center++) {
            Center facts = sitingCase.centers().get(center);
            Fuzzy capacity = facts.capacity().orElse(demand);
            open[center].setBounds(
                    facts.status() == Center.Status.REQUIRED ? 1 : 0, facts.status() == Center.Status.EXCLUDED ? 0 : 1);
            count.setCoefficient(open[center], 1);
            cover.setCoefficient(open[center], capacity.high());
            solver.objective()
                    .setCoefficient(
                            open[center],
                            weights[1]
                                    * facts.fixedCost()
                                            .crisp(sitingCase.settings().gmirK()));
            addLinks(center, capacity, weights, servedOnce);
        }
    }

    /** Whether the model is small enough to build: it has a variable and a row for each pair. */
    static boolean fits(SitingCase sitingCase) {
        return (long) sitingCase.centers().size() * sitingCase.sites().size() <= 200_000;
    }

    /** Returns the seconds that matching the outcome on every weighting takes, or infinity past the limit. */
    static double secondsToMatch(SitingCase sitingCase, List<double[]> weightings, SolveResult ours, double limit) {
        double seconds = 0;
        for (int index = 0; index < weightings.size() && seconds < limit; index++) {
            double[] weights = weightings.get(index);
            // Values near 1 would make the solver's absolute tolerances coarse.
            double scale = weights[0] + weights[1] + weights[2];
            double[] scaled = {weights[0] / scale, weights[1] / scale, weights[2] / scale};
            seconds += new ExactSolver(sitingCase, scaled)
                    .secondsToReach(ours.best(scaled) * (1 + TOLERANCE), limit - seconds);
        }
        return seconds < limit ? seconds : Double.POSITIVE_INFINITY;
    }

    private void addLinks(int center, Fuzzy capacity, double[] weights, MPConstraint[] servedOnce) {
        MPConstraint[] loads = new MPConstraint[vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            loads[vertex] = solver.makeConstraint(-MPSolver.infinity(), 0);
            loads[vertex].setCoefficient(open[center], -at(capacity, vertex));
        }
        for (int site = 0; site < servedOnce.length; site++) {
            Delivery delivery = sitingCase.delivery(center, site).orElse(null);
            if (delivery == null || delivery.distance() > sitingCase.reach(center)) {
                continue;
            }
            MPVariable serves = solver.makeBoolVar("");
            servedOnce[site].setCoefficient(serves, 1);
            MPConstraint onlyIfOpen = solver.makeConstraint(-MPSolver.infinity(), 0);
            onlyIfOpen.setCoefficient(serves, 1);
            onlyIfOpen.setCoefficient(open[center], -1);
            for (int vertex = 0; vertex < vertices; vertex++) {
                loads[vertex].setCoefficient(
                        serves, at(sitingCase.sites().get(site).demand(), vertex));
            }
            double[] costs = {
                delivery.cost(Objective.URGENCY), delivery.cost(Objective.ECONOMIC), delivery.cost(Objective.DISTANCE)
            };
            solver.objective().setCoefficient(serves, SolveResult.weighted(weights, costs));
        }
    }

    private double secondsToReach(double value, double limit) {
        if (!solver.setSolverSpecificParametersAsString("limits/primal = " + value)) {
            throw new IllegalStateException("This SCIP cannot stop at a given value");
        }
        solver.setTimeLimit((long) Math.ceil(1000 * limit));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        long start = System.nanoTime();
        MPSolver.ResultStatus status = solver.solve(parameters);
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean reached = status == MPSolver.ResultStatus.OPTIMAL
                || (status == MPSolver.ResultStatus.FEASIBLE
                        && solver.objective().value() <= value);
        solver.delete();
        return reached ? seconds : Double.POSITIVE_INFINITY;
    }

    private static double at(Fuzzy number, int vertex) {
        return vertex == 0 ? number.low() : vertex == 1 ? number.likely() : number.high();
    }
}

package org.cqmohho.bench.kinds;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Random;

/** The optimum of {@link OrderProblems#tour} for one objective, as OR-Tools proves it from the distances. */
public final class ShortestTour {
    private static final double SCALE = 1e4;

    private ShortestTour() {}

    public static double length(int cities, long seed) {
        Loader.loadNativeLibraries();
        double[][] distances = Instances.distances(new Random(seed), cities);
        CpModel model = new CpModel();
        CircuitConstraint circuit = model.addCircuit();
        LinearExprBuilder length = LinearExpr.newBuilder();
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                if (from != to) {
                    BoolVar taken = model.newBoolVar("");
                    circuit.addArc(from, to, taken);
                    length.addTerm(taken, (long) (SCALE * distances[from][to]));
                }
            }
        }
        model.minimize(length);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setLinearizationLevel(2);
        if (solver.solve(model) != CpSolverStatus.OPTIMAL) {
            throw new IllegalStateException("No tour of " + cities + " cities was proved shortest");
        }
        return solver.objectiveValue() / SCALE;
    }
}

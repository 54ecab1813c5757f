package org.cqmohho.bench.kinds;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The optimum of {@link OrderProblems#tour} for one objective, as SCIP proves it from the distances: two legs at each
 * city, and a cut for each loop that misses cities, until there is none (Dantzig, Fulkerson and Johnson, 1954).
 */
public final class ShortestTour {
    private ShortestTour() {}

    public static double length(int cities, long seed) {
        Loader.loadNativeLibraries();
        double[][] distances = Instances.distances(new Random(seed), cities);
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPVariable[][] legs = new MPVariable[cities][cities];
        for (int one = 0; one < cities; one++) {
            for (int other = 0; other < one; other++) {
                legs[one][other] = solver.makeBoolVar("");
                legs[other][one] = legs[one][other];
                solver.objective().setCoefficient(legs[one][other], distances[one][other]);
            }
        }
        for (int city = 0; city < cities; city++) {
            BitSet alone = new BitSet();
            alone.set(city);
            countLegsOut(solver.makeConstraint(2, 2), legs, alone);
        }
        while (solver.solve() == MPSolver.ResultStatus.OPTIMAL) {
            BitSet[] loops = loops(legs);
            if (loops.length == 1) {
                return solver.objective().value();
            }
            for (BitSet loop : loops) {
                countLegsOut(solver.makeConstraint(2, MPSolver.infinity()), legs, loop);
            }
        }
        throw new IllegalStateException("No tour of " + cities + " cities was proved shortest");
    }

    private static void countLegsOut(MPConstraint constraint, MPVariable[][] legs, BitSet cities) {
        cities.stream()
                .forEach(inside -> IntStream.range(0, legs.length)
                        .filter(other -> !cities.get(other))
                        .forEach(outside -> constraint.setCoefficient(legs[inside][outside], 1)));
    }

    private static BitSet[] loops(MPVariable[][] legs) {
        return IntStream.range(0, legs.length)
                .mapToObj(city -> reach(legs, city, new BitSet()))
                .distinct()
                .toArray(BitSet[]::new);
    }

    private static BitSet reach(MPVariable[][] legs, int city, BitSet reached) {
        reached.set(city);
        for (int next = 0; next < legs.length; next++) {
            if (!reached.get(next) && legs[city][next].solutionValue() > 0.5) {
                reach(legs, next, reached);
            }
        }
        return reached;
    }
}

package org.cqmohho.internal.siting.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;

/** Changes small programs as cuts and branches do, and holds each solve to another simplex solver's. */
class DualSimplexTest {
    private static final int VARIABLES = 7;
    private static final int CHANGES = 14;

    @Test
    void goesOnFromItsLastBasisToTheTrueOptimum() {
        SplittableRandom random = new SplittableRandom(1);
        int feasible = 0;
        int infeasible = 0;
        for (int program = 0; program < 40; program++) {
            DualSimplex simplex = new DualSimplex(VARIABLES, CHANGES, () -> false);
            // Whole coefficients make ties, which are what stalls a simplex method.
            Arrays.setAll(simplex.cost, variable -> random.nextInt(-1, 3));
            Arrays.fill(simplex.upper, 1);
            for (int change = 0; change < CHANGES; change++) {
                change(simplex, random);
                double truth = optimum(simplex);
                double bound = simplex.solve(Double.POSITIVE_INFINITY);
                if (truth == Double.POSITIVE_INFINITY) {
                    assertThat(bound).isInfinite();
                    infeasible++;
                } else {
                    assertThat(simplex.isOptimal()).isTrue();
                    assertThat(bound).isCloseTo(truth, within(1e-8));
                    assertThat(DenseRows.dot(simplex.cost, simplex.value, VARIABLES))
                            .isCloseTo(truth, within(1e-8));
                    feasible++;
                }
            }
        }
        assertThat(feasible).isGreaterThan(200);
        assertThat(infeasible).isGreaterThan(20);
    }

    private static void change(DualSimplex simplex, SplittableRandom random) {
        int kind = random.nextInt(6);
        if (kind == 0) {
            int variable = random.nextInt(VARIABLES);
            simplex.lower[variable] = random.nextInt(2);
            simplex.upper[variable] = Math.max(simplex.lower[variable], random.nextInt(2));
        } else if (kind == 1 && simplex.rows.count > 0 && !simplex.isTight(0)) {
            simplex.remove(0);
        } else {
            double[] row = random.ints(VARIABLES, -2, 4).asDoubleStream().toArray();
            double scale = DenseRows.normalise(row);
            simplex.rows.add(row, random.nextInt(4) / scale);
        }
    }

    private static double optimum(DualSimplex simplex) {
        List<LinearConstraint> rows = new ArrayList<>();
        for (int row = 0; row < simplex.rows.count; row++) {
            rows.add(new LinearConstraint(simplex.rows.byRow[row], Relationship.GEQ, simplex.rows.floor[row]));
        }
        for (int variable = 0; variable < VARIABLES; variable++) {
            double[] alone = new double[VARIABLES];
            alone[variable] = 1;
            rows.add(new LinearConstraint(alone, Relationship.GEQ, simplex.lower[variable]));
            rows.add(new LinearConstraint(alone, Relationship.LEQ, simplex.upper[variable]));
        }
        try {
            return new SimplexSolver(1e-9)
                    .optimize(
                            new LinearObjectiveFunction(simplex.cost, 0),
                            new LinearConstraintSet(rows),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getValue();
        } catch (NoFeasibleSolutionException none) {
            return Double.POSITIVE_INFINITY;
        }
    }
}

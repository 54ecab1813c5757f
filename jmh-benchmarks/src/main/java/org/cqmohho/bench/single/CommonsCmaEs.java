package org.cqmohho.bench.single;

import java.util.function.LongConsumer;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.cqmohho.bench.functions.Family;

/** Commons Math's active CMA-ES, restarted with twice the population whenever it stops. */
record CommonsCmaEs(boolean diagonal) implements Runner {
    private static final double STEP = 2;

    /** It mends a sample outside the bounds by a weak penalty, so it does far better if it may draw again first. */
    private static final int REDRAWS = 10;

    @Override
    public String name() {
        return diagonal ? "diagonal CMA-ES" : "CMA-ES";
    }

    @Override
    public LongConsumer prepare(Trial trial) {
        return seed -> {
            RandomGenerator random = new MersenneTwister(seed);
            try {
                for (int population = 4 + (int) (3 * Math.log(trial.variables)); ; population *= 2) {
                    descend(trial, population, random);
                }
            } catch (Trial.Over over) {
                // The trial has the result.
            }
        };
    }

    private void descend(Trial trial, int population, RandomGenerator random) {
        int variables = trial.variables;
        double[] start = new double[variables];
        for (int j = 0; j < variables; j++) {
            start[j] = (Family.BOUND - 1) * (2 * random.nextDouble() - 1);
        }
        try {
            new CMAESOptimizer(Integer.MAX_VALUE, 0, true, diagonal ? 1 : 0, REDRAWS, random, false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(trial::evaluateOrStop),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            new SimpleBounds(
                                    Family.filled(variables, -Family.BOUND), Family.filled(variables, Family.BOUND)),
                            new CMAESOptimizer.Sigma(Family.filled(variables, STEP)),
                            new CMAESOptimizer.PopulationSize(population));
        } catch (MathIllegalStateException breakdown) {
            // Its decomposition has failed to converge, which is one more reason to restart.
        }
    }
}

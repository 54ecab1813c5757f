package org.cqmohho.bench.single;

import java.util.function.LongConsumer;
import org.cqmohho.bench.functions.Family;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** MOEA Framework's differential evolution. */
record MoeaDe(int population, double crossover, double weight) implements Runner {
    @Override
    public String name() {
        return "DE " + population + "/" + crossover + "/" + weight;
    }

    @Override
    public LongConsumer prepare(Trial trial) {
        Adapted problem = new Adapted(trial);
        return seed -> {
            PRNG.setSeed(seed);
            DifferentialEvolution algorithm = new DifferentialEvolution(problem);
            algorithm.setInitialPopulationSize(population);
            algorithm.setVariation(new DifferentialEvolutionVariation(crossover, weight));
            try {
                while (true) {
                    algorithm.step();
                }
            } catch (Trial.Over over) {
                // The trial has the result.
            }
        };
    }

    private static final class Adapted extends AbstractProblem {
        private final Trial trial;
        private final double[] x;

        Adapted(Trial trial) {
            super(trial.variables, 1);
            this.trial = trial;
            x = new double[trial.variables];
        }

        @Override
        public void evaluate(Solution solution) {
            for (int j = 0; j < x.length; j++) {
                x[j] = RealVariable.getReal(solution.getVariable(j));
            }
            solution.setObjectiveValue(0, trial.evaluateOrStop(x));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(x.length, 1);
            for (int j = 0; j < x.length; j++) {
                solution.setVariable(j, new RealVariable(-Family.BOUND, Family.BOUND));
            }
            return solution;
        }
    }
}

package org.cqmohho.bench.peers;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.Problem;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.GDE3;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.algorithm.pso.SMPSO;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.util.weights.FixedWeights;

/** MOEA Framework's algorithms, with the operators that it chooses by default. */
final class MoeaRuns {
    private MoeaRuns() {}

    static double[][] nsga2(Problem problem, int population, long seed, Stop stop) {
        NSGAII algorithm = new NSGAII(new MoeaEncoding(problem));
        algorithm.setInitialPopulationSize(population);
        return run(algorithm, seed, stop);
    }

    static double[][] smpso(Problem problem, int population, long seed, Stop stop) {
        return run(
                new SMPSO(new MoeaEncoding(problem), population, Peer.POINTS, 1.0 / problem.variables(), 20),
                seed,
                stop);
    }

    static double[][] moead(Problem problem, int population, long seed, Stop stop) {
        MOEAD algorithm = new MOEAD(new MoeaEncoding(problem));
        algorithm.setInitialPopulationSize(population);
        algorithm.setNeighborhoodSize(Math.min(20, population));
        algorithm.setWeightGenerator(new FixedWeights(Weights.even(problem.objectives(), population)));
        return run(algorithm, seed, stop);
    }

    /** It gets the most reference points that its population can hold. */
    static double[][] nsga3(Problem problem, int population, long seed, Stop stop) {
        NSGAIII algorithm = new NSGAIII(new MoeaEncoding(problem), Weights.divisions(problem.objectives(), population));
        algorithm.setInitialPopulationSize(population);
        return run(algorithm, seed, stop);
    }

    static double[][] gde3(Problem problem, int population, long seed, Stop stop) {
        GDE3 algorithm = new GDE3(new MoeaEncoding(problem));
        algorithm.setInitialPopulationSize(population);
        return run(algorithm, seed, stop);
    }

    /** For one objective. */
    static double[][] geneticAlgorithm(Problem problem, int population, long seed, Stop stop) {
        GeneticAlgorithm algorithm = new GeneticAlgorithm(new MoeaEncoding(problem));
        algorithm.setInitialPopulationSize(population);
        return run(algorithm, seed, stop);
    }

    static double[][] run(Algorithm algorithm, long seed, Stop stop) {
        PRNG.setSeed(seed);
        do {
            algorithm.step();
        } while (!stop.isDue(algorithm.getNumberOfEvaluations(), () -> front(algorithm)));
        return front(algorithm);
    }

    private static double[][] front(Algorithm algorithm) {
        List<double[]> front = new ArrayList<>();
        for (Solution solution : algorithm.getResult()) {
            if (solution.isFeasible()) {
                front.add(solution.getObjectiveValues());
            }
        }
        return front.toArray(double[][]::new);
    }
}

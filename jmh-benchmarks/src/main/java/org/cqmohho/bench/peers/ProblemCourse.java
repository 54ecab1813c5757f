package org.cqmohho.bench.peers;

import java.util.List;
import java.util.function.LongFunction;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.indicators.ReferenceFront;

/** A test problem, scored by IGD against its true front in the objectives' own units. */
final class ProblemCourse implements Course {
    private final Problem problem;
    private final ReferenceFront reference;

    ProblemCourse(String name) {
        boolean foreign = Family.FOREIGN.problems().contains(name);
        problem = foreign ? MoeaProblems.named(name) : TestProblems.named(name);
        reference = ReferenceFront.of(foreign ? MoeaProblems.referenceFront(name) : TestProblems.referenceFront(name));
    }

    @Override
    public String measure() {
        return "IGD";
    }

    @Override
    public double score(double[][] front) {
        return reference.igd(front);
    }

    @Override
    public List<Peer> peers() {
        return Peer.able(problem);
    }

    @Override
    public LongFunction<double[][]> ours(Algorithm algorithm, int population, int evaluations) {
        Solver.Builder builder = Solver.builder(problem)
                .algorithm(algorithm)
                // A warm JVM has changed over, and a benchmark need not wait for that.
                .kernels(KernelMode.AUTO.resolve())
                .population(population)
                .archive(Peer.POINTS)
                .evaluations(evaluations);
        return seed -> builder.build().solve(seed).objectives();
    }

    @Override
    public double[][] theirs(Peer peer, int population, long seed, Stop stop) {
        return peer.run(problem, population, seed, stop);
    }
}

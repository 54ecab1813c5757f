package org.cqmohho.bench.peers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** jMetal's own problems, as ours. None is thread-safe. */
final class JmetalProblems {
    private JmetalProblems() {}

    static Problem of(DoubleProblem theirs) {
        var bounds = theirs.variableBounds();
        double[] lower =
                bounds.stream().mapToDouble(each -> each.getLowerBound()).toArray();
        double[] upper =
                bounds.stream().mapToDouble(each -> each.getUpperBound()).toArray();
        DoubleSolution solution = theirs.createSolution();
        return Problem.of(lower, upper, theirs.numberOfObjectives(), theirs.numberOfConstraints(), (x, f, g) -> {
            IntStream.range(0, x.length).forEach(i -> solution.variables().set(i, x[i]));
            theirs.evaluate(solution);
            System.arraycopy(solution.objectives(), 0, f, 0, f.length);
            // jMetal takes a negative value for a broken constraint.
            Arrays.setAll(g, i -> -solution.constraints()[i]);
        });
    }
}

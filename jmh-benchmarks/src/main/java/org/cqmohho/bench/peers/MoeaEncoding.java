package org.cqmohho.bench.peers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.Problem;
import org.cqmohho.Variable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * One of our problems as MOEA Framework is best given it: switches as one string of bits, a permutation as its own, and
 * all else as reals, which are rounded where need be.
 */
final class MoeaEncoding extends AbstractProblem {
    private enum Form {
        BITS,
        PERMUTATION,
        REALS
    }

    private final Problem problem;
    private final Form form;
    private final int[] rounded;
    private final double[] x;
    private final double[] f;
    private final double[] g;

    MoeaEncoding(Problem problem) {
        super(formOf(problem) == Form.REALS ? problem.variables() : 1, problem.objectives(), problem.constraints());
        this.problem = problem;
        form = formOf(problem);
        rounded = IntStream.range(0, problem.variables()).filter(this::isWhole).toArray();
        x = new double[problem.variables()];
        f = new double[numberOfObjectives];
        g = new double[numberOfConstraints];
    }

    /** Whether algorithms that know only reals can run it. */
    static boolean isReal(Problem problem) {
        return formOf(problem) == Form.REALS;
    }

    @Override
    public void evaluate(Solution solution) {
        switch (form) {
            case BITS -> readBits((BinaryVariable) solution.getVariable(0));
            case PERMUTATION -> Arrays.setAll(x, ((Permutation) solution.getVariable(0))::get);
            case REALS -> readReals(solution);
        }
        Arrays.fill(g, 0);
        problem.evaluate(x, f, g);
        solution.setObjectiveValues(f);
        solution.setConstraintValues(g);
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        for (int i = 0; i < numberOfVariables; i++) {
            double margin = isWhole(i) ? 0.499 : 0;
            solution.setVariable(
                    i,
                    switch (form) {
                        case BITS -> new BinaryVariable(x.length);
                        case PERMUTATION -> new Permutation(x.length);
                        case REALS -> new RealVariable(problem.lower(i) - margin, problem.upper(i) + margin);
                    });
        }
        for (int i = 0; i < numberOfConstraints; i++) {
            solution.setConstraint(i, LessThanOrEqual.to(0));
        }
        return solution;
    }

    private void readBits(BinaryVariable bits) {
        Arrays.fill(x, 0);
        bits.getBitSet().stream().forEach(bit -> x[bit] = 1);
    }

    private void readReals(Solution solution) {
        for (int i = 0; i < x.length; i++) {
            x[i] = RealVariable.getReal(solution.getVariable(i));
        }
        for (int i : rounded) {
            x[i] = Math.rint(x[i]);
        }
    }

    private boolean isWhole(int variable) {
        return problem.variable(variable).type() != Variable.Type.REAL;
    }

    private static Form formOf(Problem problem) {
        if (problem.variable(0).isPermutation() && problem.variable(0).places() == problem.variables()) {
            return Form.PERMUTATION;
        }
        boolean switches = IntStream.range(0, problem.variables())
                .allMatch(variable -> problem.variable(variable).options().size() == 2);
        return switches ? Form.BITS : Form.REALS;
    }
}

package org.cqmohho.tune;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} with what tuning needs to know: noise, today's settings, steps, conditions, rules, equalities and
 * targets. Its points are laid out as the problem's are, with NaN for a variable that is left out.
 *
 * <p>Immutable and thread-safe; its methods allocate.
 */
public final class TuningProblem {
    private final Problem problem;
    private final Domain domain;
    private final Outputs outputs;
    private final boolean noisy;
    private final double[] anyCodes;
    private final double @Nullable [] defaultPoint;

    TuningProblem(
            Problem problem,
            Domain domain,
            Outputs outputs,
            boolean noisy,
            double[] anyCodes,
            double @Nullable [] defaultPoint) {
        this.problem = problem;
        this.domain = domain;
        this.outputs = outputs;
        this.noisy = noisy;
        this.anyCodes = anyCodes;
        this.defaultPoint = defaultPoint;
    }

    /** Starts from a problem's variables, objectives, constraints and function. */
    public static TuningProblemBuilder builder(Problem problem) {
        return new TuningProblemBuilder(problem);
    }

    /** Returns the problem that it was built from. */
    public Problem problem() {
        return problem;
    }

    /** Returns whether a point's values differ each time that it is measured. */
    public boolean isNoisy() {
        return noisy;
    }

    /** Returns today's settings, if any variable has a default. */
    public Optional<double[]> defaultPoint() {
        return Optional.ofNullable(defaultPoint).map(double[]::clone);
    }

    /** Returns a copy of any values, with NaN for the variables that the conditions leave out. */
    public double[] tidy(double[] x) {
        if (x.length != problem.variables()) {
            throw new IllegalArgumentException("A point has " + problem.variables() + " values, not " + x.length);
        }
        return domain.tidy(Arrays.stream(x).map(value -> value + 0.0).toArray());
    }

    /** Returns whether a search may measure these values: they keep the bounds, steps and rules, and none is missing. */
    public boolean allows(double[] x) {
        return domain.contains(tidy(x));
    }

    /** Returns by how much a constraint with this value is broken: 0 if it is met. */
    public double excess(int constraint, double value) {
        return outputs.excess(constraint, value);
    }

    /** Returns whether there are targets, and these objectives meet all of them. */
    public boolean meetsTargets(double[] f) {
        return outputs.meetsTargets(f);
    }

    /**
     * Returns a costly problem for any {@link org.cqmohho.Solver}, which calls {@code function} on the allowed
     * point that is nearest to each of its own. It is for comparing algorithms by their objectives: its own points may
     * break rules, and count steps, and it has two constraints for each equality. It knows no noise, default or target.
     */
    public Problem asProblem(Problem.ConstrainedFunction function) {
        return searched()
                .function((x, f, g) -> {
                    double[] codes = x.clone();
                    double[] constraints = new double[problem.constraints()];
                    function.evaluate(domain.values(domain.admit(codes) ? codes : anyCodes), f, constraints);
                    System.arraycopy(outputs.inequalities(constraints), 0, g, 0, g.length);
                })
                .build();
    }

    /** The problem of the codes, without a function. */
    ProblemBuilder searched() {
        ProblemBuilder builder = Problem.builder().costly();
        for (int place = 0;
                place < problem.variables();
                place += problem.variable(place).places()) {
            builder.variable(domain.axes().get(place).searched());
        }
        for (int objective = 0; objective < problem.objectives(); objective++) {
            String name = problem.objectiveNames().get(objective);
            if (problem.isMaximized(objective)) {
                builder.maximize(name);
            } else {
                builder.minimize(name);
            }
        }
        IntStream.range(0, problem.constraints() + outputs.equalities().length)
                .forEach(constraint -> builder.constraint("(constraint " + constraint + " of the search)"));
        return builder;
    }

    Domain domain() {
        return domain;
    }

    Outputs outputs() {
        return outputs;
    }

    /** The codes of some point that is allowed. */
    double[] anyCodes() {
        return anyCodes.clone();
    }
}

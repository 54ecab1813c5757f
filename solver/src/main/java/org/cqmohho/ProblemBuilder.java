package org.cqmohho;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@link Problem} by names. Variables, objectives and constraints take their places in {@code x}, {@code f}
 * and {@code g} in the order in which they are added, and no two may share a name. Each method refuses a bad value at
 * once, with {@link IllegalArgumentException}.
 *
 * <p>Not thread-safe; it allocates as it likes, and may build any number of independent problems.
 */
public final class ProblemBuilder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> objectives = new ArrayList<>();
    private final List<String> constraints = new ArrayList<>();
    private final Set<String> maximized = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private Problem.@Nullable ConstrainedFunction function;
    private Problem.@Nullable BatchFunction batchFunction;
    private boolean costly;

    ProblemBuilder() {}

    /** Adds any variable. */
    public ProblemBuilder variable(Variable variable) {
        take(variable.name());
        variables.addAll(Collections.nCopies(variable.places(), variable));
        return this;
    }

    /** Adds a real variable, both bounds included. */
    public ProblemBuilder real(String name, double lower, double upper) {
        return variable(Variable.real(name, lower, upper));
    }

    /** Adds a positive real variable that is searched on a log scale. */
    public ProblemBuilder logReal(String name, double lower, double upper) {
        return variable(Variable.real(name, lower, upper).onLogScale());
    }

    /** Adds an integer variable, both bounds included. */
    public ProblemBuilder integer(String name, long lower, long upper) {
        return variable(Variable.integer(name, lower, upper));
    }

    /** Adds a choice. The function gets the index of the option, from 0. */
    public ProblemBuilder choice(String name, String... options) {
        return variable(Variable.choice(name, List.of(options)));
    }

    /** Adds a switch: a choice of {@code false} and {@code true}, which the function gets as 0 and 1. */
    public ProblemBuilder toggle(String name) {
        return choice(name, "false", "true");
    }

    /**
     * Adds an order of the items 0 to {@code size - 1}. It takes {@code size} places in {@code x}: the first item of the
     * order, then the second, and so on.
     */
    public ProblemBuilder permutation(String name, int size) {
        return variable(Variable.permutation(name, size));
    }

    /** Adds an order of named items. Its places in {@code x} hold their indexes, from 0. */
    public ProblemBuilder permutation(String name, String... items) {
        return variable(Variable.permutation(name, List.of(items)));
    }

    /** Adds an objective to minimise. */
    public ProblemBuilder minimize(String name) {
        objectives.add(take(name));
        return this;
    }

    /** Adds an objective to maximise. The function and the front both have it in its own sign. */
    public ProblemBuilder maximize(String name) {
        minimize(name);
        maximized.add(name);
        return this;
    }

    /** Adds a constraint, which is met where its value is at most 0. */
    public ProblemBuilder constraint(String name) {
        constraints.add(take(name));
        return this;
    }

    /**
     * Says that an evaluation takes a millisecond or more. No point is then evaluated twice, and the default algorithm
     * spends about that long on choosing each one, with a surrogate model. With a function of one point, a batch then
     * has a point for each thread unless the population is set, since small batches learn more often.
     */
    public ProblemBuilder costly() {
        costly = true;
        return this;
    }

    /** Sets the function of one point. A problem without any function serves only {@link Solver#askAndTell}. */
    public ProblemBuilder function(Problem.ConstrainedFunction function) {
        this.function = requireNonNull(function, "function");
        batchFunction = null;
        return this;
    }

    /** Sets a function of many points, in place of that of one. */
    public ProblemBuilder batchFunction(Problem.BatchFunction function) {
        batchFunction = requireNonNull(function, "function");
        this.function = null;
        return this;
    }

    /**
     * Returns the problem.
     *
     * @throws IllegalArgumentException if it has no variable or no objective
     */
    public Problem build() {
        if (variables.isEmpty()) {
            throw new IllegalArgumentException("A problem needs a variable: call real, integer, choice or permutation");
        }
        if (objectives.isEmpty()) {
            throw new IllegalArgumentException("A problem needs an objective: call minimize or maximize");
        }
        boolean[] senses = new boolean[objectives.size()];
        for (int objective = 0; objective < senses.length; objective++) {
            senses[objective] = maximized.contains(objectives.get(objective));
        }
        Signature signature = new Signature(space(), senses, constraints.size());
        Labels labels = new Labels(List.copyOf(variables), List.copyOf(objectives), List.copyOf(constraints));
        Problem.Model model = batchFunction != null
                ? Problem.Model.ofBatch(signature, batchFunction)
                : Problem.Model.ofPoint(signature, function != null ? function : ProblemBuilder::noFunction);
        return new Problem(signature, labels, model, costly, function != null);
    }

    private Space space() {
        Space.Kind[] kinds = new Space.Kind[variables.size()];
        boolean[] logarithmic = new boolean[kinds.length];
        for (int index = 0; index < kinds.length; index++) {
            logarithmic[index] = variables.get(index).isLogScale();
            kinds[index] = switch (variables.get(index).type()) {
                case REAL -> Space.Kind.REAL;
                case INTEGER -> Space.Kind.ORDINAL;
                case CHOICE -> variables.get(index).isPermutation() ? Space.Kind.PERMUTED : Space.Kind.NOMINAL;
            };
        }
        Box bounds = new Box(
                variables.stream().mapToDouble(Variable::lower).toArray(),
                variables.stream().mapToDouble(Variable::upper).toArray());
        return new Space(bounds, kinds, logarithmic);
    }

    private String take(String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A name must not be blank");
        }
        if (!taken.add(name)) {
            throw new IllegalArgumentException("The name '" + name
                    + "' is used twice. Each variable, objective and constraint needs one of its own");
        }
        return name;
    }

    private static void noFunction(double[] x, double[] f, double[] g) {
        throw new IllegalStateException("This problem has no function. Give its builder one, or use askAndTell");
    }
}

package org.cqmohho;

import static java.util.Objects.checkIndex;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.Misses;
import org.cqmohho.internal.search.SearchLoop;
import org.cqmohho.internal.search.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The result of a solve: feasible points of which none dominates or equals another, the best in the first
 * objective first, then by the second, and so on. Objectives have their own signs. It is empty if no feasible point was
 * found, and then {@link #nearest()} and {@link #toString()} say why.
 *
 * <p>Only a method that fills it, such as {@link Solver#solveInto}, changes a front; while none does, any number of
 * threads may read it. Methods that return an array or an object allocate it, and the others allocate nothing.
 */
public final class Front {
    private final int variables;
    private final int objectives;
    private final double[] x;
    private final double[] f;
    private final int[] rows;

    /** What the search had learnt, for a warm start. */
    private double[] memory;

    private Labels labels;
    private Misses misses;
    private boolean exhaustive;
    private int size;
    private long evaluations;
    private long iterations;
    private long elapsedNanos;
    private @Nullable StopReason stopReason;

    Front(int capacity, Problem problem, int memoryLength) {
        memory = new double[memoryLength];
        variables = problem.variables();
        objectives = problem.objectives();
        labels = problem.labels();
        misses = new Misses(problem.signature());
        x = new double[capacity * variables];
        f = new double[capacity * objectives];
        rows = new int[capacity];
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    /** Returns whether there is no point. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Returns the number of variables of each point. */
    public int variableCount() {
        return variables;
    }

    /** Returns the number of objectives of each point. */
    public int objectiveCount() {
        return objectives;
    }

    /** Returns one objective of one point; both count from 0. */
    public double objective(int point, int index) {
        return f[checkIndex(point, size) * objectives + checkIndex(index, objectives)];
    }

    /** Returns one variable of one point; both count from 0. */
    public double variable(int point, int index) {
        return x[checkIndex(point, size) * variables + checkIndex(index, variables)];
    }

    /**
     * Returns the objective or variable of this name at one point.
     *
     * @throws IllegalArgumentException if there is none, or it is a permutation
     */
    public double value(int point, String name) {
        int objective = labels.objectives().indexOf(name);
        if (objective >= 0) {
            return objective(point, objective);
        }
        int index = indexOf(name);
        if (labels.variables().get(index).isPermutation()) {
            throw new IllegalArgumentException(
                    "'" + name + "' is a permutation, and has no one value: call order or text");
        }
        return variable(point, index);
    }

    /**
     * Returns the permutation of this name at one point: the indexes of its items, in their order.
     *
     * @throws IllegalArgumentException if there is none
     */
    public int[] order(int point, String name) {
        int first = indexOf(name);
        Variable variable = labels.variables().get(first);
        if (!variable.isPermutation()) {
            throw new IllegalArgumentException("'" + name + "' is no permutation: call value or text");
        }
        int[] order = new int[variable.places()];
        Arrays.setAll(order, place -> (int) variable(point, first + place));
        return order;
    }

    /**
     * Returns the variable of this name at one point, as {@link Variable#format} writes it: for a choice, its option,
     * and for a permutation its items with commas between them.
     *
     * @throws IllegalArgumentException if there is none
     */
    public String text(int point, String name) {
        int first = indexOf(name);
        Variable variable = labels.variables().get(first);
        return Arrays.stream(variables(point), first, first + variable.places())
                .mapToObj(variable::format)
                .collect(Collectors.joining(", "));
    }

    /** Returns, where no point was feasible, the one that came nearest, unless all failed. */
    public Optional<NearestPoint> nearest() {
        return size == 0 && misses.hasNearest() ? Optional.of(new NearestPoint(labels, misses)) : Optional.empty();
    }

    /**
     * Returns how many evaluations failed: an objective was not finite or not written, a constraint was NaN or
     * positively infinite, or the point was repaired into one that the problem does not have.
     */
    public long failures() {
        return misses.failures();
    }

    /**
     * Returns whether the search has evaluated every point of a finite space, and stopped for that. The front is then
     * exact, if the archive had room for it, and an empty one proves that no point is feasible.
     */
    public boolean isExhaustive() {
        return exhaustive;
    }

    /** Returns a copy of one point's objectives. */
    public double[] objectives(int point) {
        return Arrays.copyOfRange(f, checkIndex(point, size) * objectives, (point + 1) * objectives);
    }

    /** Returns a copy of all objectives, a row for each point, as the indicators take them. */
    public double[][] objectives() {
        double[][] all = new double[size][];
        Arrays.setAll(all, this::objectives);
        return all;
    }

    /** Returns a copy of one point's variables. */
    public double[] variables(int point) {
        return Arrays.copyOfRange(x, checkIndex(point, size) * variables, (point + 1) * variables);
    }

    /** Returns how many points the solve evaluated. */
    public long evaluations() {
        return evaluations;
    }

    /** Returns how many iterations the solve began, not counting the start. */
    public long iterations() {
        return iterations;
    }

    /** Returns how long the solve took, in nanoseconds. */
    public long elapsedNanos() {
        return elapsedNanos;
    }

    /**
     * Returns why the solve ended.
     *
     * @throws IllegalStateException if this is not yet the result of a finished solve
     */
    public StopReason stopReason() {
        if (stopReason == null) {
            throw new IllegalStateException("This front is not the result of a finished solve");
        }
        return stopReason;
    }

    /** Gives the size, and the cause of any failures and of an empty front. */
    @Override
    public String toString() {
        String text = "Front of " + size + " points after " + evaluations + " evaluations";
        if (exhaustive) {
            text += ", which are all the points there are";
        }
        if (failures() > 0) {
            int fault = misses.commonestFault();
            text += "; " + failures() + " failed, " + misses.failures(fault) + " of them because "
                    + labels.describeFault(fault);
        }
        return text + nearest().map(point -> "; " + point).orElse("");
    }

    double[] flatVariables() {
        return x;
    }

    double[] memory() {
        return memory;
    }

    void requireFit(Problem problem, SearchLoop loop) {
        if (variables != problem.variables()
                || objectives != problem.objectives()
                || rows.length < loop.search().archive().capacity()) {
            throw new IllegalArgumentException("This front does not fit this solver: get one from newFront()");
        }
    }

    /** Takes over the state of a search, finished or not. */
    Front fill(Problem problem, SearchLoop loop) {
        copyPoints(problem.signature(), loop.search().archive(), loop.search().points());
        labels = problem.labels();
        if (!misses.fits(loop.misses())) {
            misses = new Misses(problem.signature());
        }
        misses.copy(loop.misses());
        if (memory.length != loop.strategy().memoryLength()) {
            memory = new double[loop.strategy().memoryLength()];
        }
        loop.strategy().exportMemory(memory);
        Budget budget = loop.search().budget();
        evaluations = budget.evaluations();
        iterations = budget.iterations();
        elapsedNanos = budget.elapsedNanos();
        stopReason = loop.stopReason();
        exhaustive = loop.isExhaustive();
        return this;
    }

    private void copyPoints(Signature signature, Archive archive, Points points) {
        size = archive.size();
        for (int member = 0; member < size; member++) {
            rows[member] = archive.row(member);
        }
        IntArrays.quickSort(rows, 0, size, points.lexicographicOrder());
        for (int point = 0; point < size; point++) {
            signature.space().readValues(points, rows[point], x, point * variables);
            signature.readObjectives(points, rows[point], f, point * objectives);
        }
    }

    private int indexOf(String variable) {
        int index = labels.variableIndex(variable);
        if (index < 0) {
            throw new IllegalArgumentException("No variable is called '" + variable + "'. The variables are "
                    + labels.variables().stream().map(Variable::name).distinct().toList() + ", and the objectives "
                    + labels.objectives());
        }
        return index;
    }
}

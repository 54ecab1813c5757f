package org.cqmohho;

import static java.util.Objects.checkIndex;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.jspecify.annotations.Nullable;

/**
 * The result of a solve: feasible points of which none dominates or equals another, in ascending order of the first
 * objective, then the second, and so on. It is empty if no feasible point was found.
 *
 * <p>Only {@link Solver#solveInto} changes a front; while none does, any number of threads may read it. Methods that
 * return an array allocate it, and the others allocate nothing.
 */
public final class Front {
    private final int variables;
    private final int objectives;
    private final double[] x;
    private final double[] f;
    private final int[] rows;
    private int size;
    private long evaluations;
    private long iterations;
    private long elapsedNanos;
    private @Nullable StopReason stopReason;

    Front(int capacity, int variables, int objectives) {
        this.variables = variables;
        this.objectives = objectives;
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

    @Override
    public String toString() {
        return "Front of " + size + " points after " + evaluations + " evaluations";
    }

    int capacity() {
        return rows.length;
    }

    double[] flatVariables() {
        return x;
    }

    void fill(Archive archive, Points points, IntComparator order) {
        size = archive.size();
        for (int member = 0; member < size; member++) {
            rows[member] = archive.row(member);
        }
        IntArrays.quickSort(rows, 0, size, order);
        for (int point = 0; point < size; point++) {
            points.readVariables(rows[point], x, point * variables);
            points.readObjectives(rows[point], f, point * objectives);
        }
    }

    void describe(long evaluations, long iterations, long elapsedNanos, @Nullable StopReason stopReason) {
        this.evaluations = evaluations;
        this.iterations = iterations;
        this.elapsedNanos = elapsedNanos;
        this.stopReason = stopReason;
    }
}

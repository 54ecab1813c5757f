package org.cqmohho.spark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.cqmohho.AskAndTell;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;

/**
 * Runs a {@link Solver} on the driver, and evaluates each of its batches as a Spark job. The front is the one that the
 * solver would find alone, with the same function and seed.
 *
 * <p>The function is broadcast once, for all solves. Spark retries what a failed task or a lost worker held. If it
 * gives up, its exception reaches the caller, and {@link Solver#lastFront()} has the front of the batches before.
 *
 * <p>Allocates for each batch. Not thread-safe.
 */
public final class SparkSolver implements AutoCloseable {
    /** Enough tasks for each core to even out points of unequal cost. */
    private static final int TASKS_PER_CORE = 4;

    private final JavaSparkContext spark;
    private final Solver solver;
    private final Broadcast<SparkFunction> function;

    /** Sends the function to the cluster. It takes the place of any that the solver's problem has. */
    public SparkSolver(JavaSparkContext spark, Solver solver, SparkFunction function) {
        this.spark = spark;
        this.solver = solver;
        this.function = spark.broadcast(function);
    }

    /** Runs a search and returns its front. A time limit or a cancel takes effect between jobs. */
    public Front solve(long seed) {
        Problem problem = solver.problem();
        int objectives = problem.objectives();
        int constraints = problem.constraints();
        double[] x = new double[solver.maxBatch() * problem.variables()];
        double[] f = new double[solver.maxBatch() * objectives];
        double[] g = new double[solver.maxBatch() * constraints];
        try (AskAndTell search = solver.askAndTell(seed)) {
            for (int count = search.ask(x); count > 0; count = search.ask(x)) {
                List<double[][]> results = evaluate(problem, count, x);
                for (int point = 0; point < count; point++) {
                    System.arraycopy(results.get(point)[0], 0, f, point * objectives, objectives);
                    System.arraycopy(results.get(point)[1], 0, g, point * constraints, constraints);
                }
                search.tell(f, g);
            }
        }
        return solver.lastFront();
    }

    /** Frees the function's copies. The context stays open. */
    @Override
    public void close() {
        function.destroy();
    }

    /** Spark collects in the order of the input, wherever and however often a task ran. */
    private List<double[][]> evaluate(Problem problem, int count, double[] x) {
        int variables = problem.variables();
        List<double[]> points = IntStream.range(0, count)
                .mapToObj(point -> Arrays.copyOfRange(x, point * variables, (point + 1) * variables))
                .toList();
        int tasks = Math.min(count, TASKS_PER_CORE * spark.defaultParallelism());
        return spark.parallelize(points, tasks)
                .map(new PointTask(function, problem.objectives(), problem.constraints()))
                .collect();
    }

    /** Gives a point's objectives and constraints. What the function leaves unwritten is as in a local solve. */
    private record PointTask(Broadcast<SparkFunction> function, int objectives, int constraints)
            implements Function<double[], double[][]> {
        @Override
        public double[][] call(double[] x) {
            double[] f = new double[objectives];
            double[] g = new double[constraints];
            Arrays.fill(f, Double.NaN);
            function.value().evaluate(x, f, g);
            return new double[][] {f, g};
        }
    }
}

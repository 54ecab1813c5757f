import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.spark.SparkSolver;

/** Optimises a slow model on a Spark cluster, and checks the front against that of a local run. */
public final class SparkBeam {
    public static void main(String[] args) {
        Problem problem = Problem.builder()
                .real("width", 0.1, 2)
                .integer("ribs", 0, 12)
                .minimize("cost")
                .maximize("stiffness")
                .constraint("overstress")
                .costly()
                .function(SparkBeam::beam)
                .build();
        Solver solver = Solver.builder(problem).population(32).evaluations(640).build();

        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("beam"));
                SparkSolver cluster = new SparkSolver(spark, solver, SparkBeam::slowBeam)) {
            Front front = cluster.solve(1);
            System.out.println(front);
            System.out.println("The local front is the same: "
                    + Arrays.deepEquals(front.objectives(), solver.solve(1).objectives()));
        }
    }

    private static void slowBeam(double[] x, double[] f, double[] g) {
        LockSupport.parkNanos(50_000_000);
        beam(x, f, g);
    }

    private static void beam(double[] x, double[] f, double[] g) {
        f[0] = 3 * x[0] + 0.1 * x[1];
        f[1] = x[0] * Math.sqrt(1 + x[1]);
        g[0] = 0.5 - x[0];
    }
}

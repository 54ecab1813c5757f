package org.cqmohho.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SparkSolverTest {
    // In local mode the tasks run in this JVM.
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static final AtomicInteger RETRIED_CALLS = new AtomicInteger();
    private static final AtomicInteger TIMES_SENT = new AtomicInteger();

    private static JavaSparkContext spark;

    @BeforeAll
    static void start() {
        // Two threads, and two attempts for each task.
        spark = new JavaSparkContext(new SparkConf()
                .setMaster("local[2,2]")
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "OFF")
                .set("spark.driver.host", "127.0.0.1"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @Test
    void aTaskThatFailsOnceLeavesTheLocalFront() {
        Front local = solver().solve(7);
        Front front;
        try (SparkSolver cluster = new SparkSolver(spark, solver(), new FailsOnce())) {
            front = cluster.solve(7);
        }

        assertThat(RETRIED_CALLS).hasPositiveValue();
        assertThat(TIMES_SENT).hasValue(1);
        assertThat(front.size()).isGreaterThan(5);
        assertThat(front.failures()).isPositive().isEqualTo(local.failures());
        assertThat(front.objectives()).isDeepEqualTo(local.objectives());
        for (int point = 0; point < front.size(); point++) {
            assertThat(front.variables(point)).isEqualTo(local.variables(point));
        }
    }

    @Test
    void aJobThatSparkGivesUpLeavesTheFrontSoFar() {
        Solver solver = solver();
        AtomicInteger calls = new AtomicInteger();
        SparkFunction failsFromTheSecondBatch = (x, f, g) -> {
            if (calls.incrementAndGet() > 16) {
                throw new ArithmeticException("diverged");
            }
            beam(x, f, g);
        };
        try (SparkSolver cluster = new SparkSolver(spark, solver, failsFromTheSecondBatch)) {
            assertThatThrownBy(() -> cluster.solve(7))
                    .isInstanceOf(SparkException.class)
                    .hasMessageContaining("diverged");
        }

        assertThat(solver.lastFront().evaluations()).isEqualTo(16);
        assertThat(solver.lastFront().isEmpty()).isFalse();
    }

    private static Solver solver() {
        Problem problem = Problem.builder()
                .real("width", 0.1, 2)
                .integer("ribs", 0, 12)
                .minimize("cost")
                .maximize("stiffness")
                .constraint("overstress")
                .costly()
                .function(SparkSolverTest::beam)
                .build();
        return Solver.builder(problem).evaluations(100).build();
    }

    /** Leaves its objectives unwritten in one corner. */
    private static void beam(double[] x, double[] f, double[] g) {
        if (x[1] < 11) {
            f[0] = 3 * x[0] + 0.1 * x[1];
            f[1] = x[0] * Math.sqrt(1 + x[1]);
            g[0] = 0.5 - x[0];
        }
    }

    private static final class FailsOnce implements SparkFunction {
        private static final long serialVersionUID = 1;

        @Override
        public void evaluate(double[] x, double[] f, double[] g) {
            if (CALLS.incrementAndGet() == 40) {
                throw new IllegalStateException("the worker is lost");
            }
            RETRIED_CALLS.addAndGet(TaskContext.get().attemptNumber());
            beam(x, f, g);
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            TIMES_SENT.incrementAndGet();
            out.defaultWriteObject();
        }
    }
}

package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cqmohho.KernelMode;

/** What the tests ask of every front. */
final class FrontChecks {
    private FrontChecks() {}

    /** On scalar kernels, which give the same bits and need no warming. */
    static SitingSolver.Builder solverFor(SitingCase sitingCase) {
        return SitingSolver.builder(sitingCase).kernels(KernelMode.SCALAR);
    }

    static List<double[]> points(SitingFront front) {
        return IntStream.range(0, front.size())
                .mapToObj(plan -> front.goals().stream()
                        .mapToDouble(goal -> front.value(plan, goal))
                        .toArray())
                .toList();
    }

    static double[] point(SitingCase sitingCase, Assessment assessment) {
        return sitingCase.question().goals().stream()
                .mapToDouble(assessment::value)
                .toArray();
    }

    /** Whether the first is at least as good on every goal, but for rounding. */
    static boolean covers(double[] first, double[] second) {
        return IntStream.range(0, first.length).allMatch(goal -> first[goal] <= second[goal] * (1 + 1e-13));
    }

    static double best(SitingFront front, Goal objective) {
        return points(front).stream()
                .mapToDouble(point -> point[Question.paper().goals().indexOf(objective)])
                .min()
                .orElseThrow();
    }

    /** Everything that a front says, with each double to its last bit. */
    static String fingerprint(SitingFront front) {
        return front.plans()
                + Arrays.deepToString(points(front).toArray())
                + front.goals().stream().map(front::boundOn).toList()
                + front.evaluations();
    }

    /** One seed gives one valid front of several plans, again without allocating, and on other kernels and threads. */
    static SitingFront assertRepeatableWithoutAllocating(Supplier<SitingSolver.Builder> builder) {
        SitingSolver solver = builder.get().build();
        SitingFront front = solver.solve(7);
        assertValid(front);
        assertThat(front.size()).isGreaterThan(1);
        String expected = fingerprint(front);

        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 10 && least > 0; attempt++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            solver.solveInto(7, front);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(fingerprint(front)).isEqualTo(expected);

        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            SitingSolver other =
                    builder.get().kernels(KernelMode.AUTO).executor(pool, 3).build();
            assertThat(fingerprint(other.solve(7))).isEqualTo(expected);
        } finally {
            pool.shutdown();
        }
        return front;
    }

    /** Each plan is feasible, costs what the model says, and is covered by no other. */
    static void assertValid(SitingFront front) {
        List<double[]> points = points(front);
        for (int plan = 0; plan < front.size(); plan++) {
            Assessment assessment = front.sitingCase().assess(front.plan(plan));
            double[] own = points.get(plan);
            boolean isWhole = front.sitingCase().scenarios().isEmpty()
                    && front.plan(plan).shares().isEmpty();
            assertThat(assessment.allViolations()).isEmpty();
            for (Goal measure : front.sitingCase().question().measures()) {
                double value = assessment.value(measure);
                double rounding = isWhole ? 1e-13 * value : 1e-11 * (1 + value);
                assertThat(front.value(plan, measure)).as("%s", measure).isCloseTo(value, within(rounding));
            }
            assertThat(points.stream().filter(other -> covers(other, own)).count())
                    .isOne();
        }
    }
}

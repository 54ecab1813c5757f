package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cqmohho.Solves.cube;
import static org.cqmohho.Solves.digest;
import static org.cqmohho.Solves.scalar;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AskAndTellTest {
    private static final Problem CONVEX = cube(Solves::convex);

    @ParameterizedTest
    @EnumSource
    void itGivesTheFrontOfASolve(Algorithm algorithm) {
        for (Problem problem : problems()) {
            Solver solver =
                    scalar(problem).algorithm(algorithm).evaluations(333).build();
            Front solved = solver.solve(7);
            Front told = new Caller(problem, solver).search(7);
            assertThat(solved.isEmpty()).isFalse();
            assertThat(digest(told)).isEqualTo(digest(solved));
            assertThat(told.iterations()).isEqualTo(solved.iterations());
            assertThat(told.stopReason()).isEqualTo(StopReason.EVALUATIONS);
        }
    }

    @Test
    void itAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (Problem problem : problems()) {
            Caller caller = new Caller(problem, scalar(problem).evaluations(120).build());
            // The least of a few, since loading a class or compiling a method allocates on this thread too.
            long least = Long.MAX_VALUE;
            for (int seed = 0; seed < 8 && least > 0; seed++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                caller.search(seed);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).isZero();
        }
    }

    @Test
    void aRefusedCallChangesNothingAndClosingFreesTheSolver() {
        Solver solver = scalar(CONVEX).population(4).build();
        double[] first = new double[12];
        double[] again = new double[12];
        try (AskAndTell search = solver.askAndTell(1)) {
            assertThatIllegalStateException().isThrownBy(() -> search.tell(new double[8], new double[0]));
            assertThatIllegalArgumentException().isThrownBy(() -> search.ask(new double[11]));
            assertThat(search.ask(first)).isEqualTo(4);
            assertThatIllegalArgumentException().isThrownBy(() -> search.tell(new double[7], new double[0]));
            assertThatIllegalArgumentException().isThrownBy(() -> search.substitute(0, new double[] {0, 0, 2}));
            assertThatIllegalStateException().isThrownBy(() -> solver.solve(1));
            search.ask(again);
            search.tell(new double[] {1, 4, 2, 3, 3, 3, Double.NaN, 0}, new double[0]);
        }
        assertThat(again).isEqualTo(first);
        assertThat(solver.lastFront().objectives()).isDeepEqualTo(new double[][] {{1, 4}, {2, 3}});
        assertThat(solver.lastFront().stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(solver.solve(1).isEmpty()).isFalse();
    }

    @Test
    void aPointThatWasSubstitutedAwayIsStillEvaluatedOnce() {
        Problem problem = Problem.builder().integer("n", 0, 9).minimize("f").build();
        Solver solver = scalar(problem).population(1).build();
        double[] x = new double[1];
        int[] calls = new int[10];
        try (AskAndTell search = solver.askAndTell(1)) {
            search.ask(x);
            search.substitute(0, new double[] {9 - x[0]});
            while (search.ask(x) > 0) {
                calls[(int) x[0]]++;
                search.tell(x, new double[0]);
            }
        }
        assertThat(calls).containsOnly(1);
        assertThatIllegalStateException().isThrownBy(() -> solver.solve(1)).withMessageContaining("no function");
    }

    private static List<Problem> problems() {
        return List.of(
                CONVEX,
                TestProblems.named("tanaka"),
                MixedProblemTest.beam().build(),
                MixedProblemTest.beam().costly().build());
    }

    private static final class Caller {
        private final Problem problem;
        private final Solver solver;
        private final Front front;
        private final double[][] one;
        private final double[][] batch = new double[3][];

        Caller(Problem problem, Solver solver) {
            this.problem = problem;
            this.solver = solver;
            front = solver.newFront();
            one = new double[][] {
                new double[problem.variables()], new double[problem.objectives()], new double[problem.constraints()]
            };
            for (int array = 0; array < one.length; array++) {
                batch[array] = new double[solver.maxBatch() * one[array].length];
            }
        }

        Front search(long seed) {
            try (AskAndTell search = solver.askAndTell(seed)) {
                for (int count = search.ask(batch[0]); count > 0; count = search.ask(batch[0])) {
                    for (int point = 0; point < count; point++) {
                        System.arraycopy(batch[0], point * one[0].length, one[0], 0, one[0].length);
                        problem.evaluate(one[0], one[1], one[2]);
                        System.arraycopy(one[1], 0, batch[1], point * one[1].length, one[1].length);
                        System.arraycopy(one[2], 0, batch[2], point * one[2].length, one[2].length);
                    }
                    search.tell(batch[1], batch[2]);
                }
                return search.frontInto(front);
            }
        }
    }
}

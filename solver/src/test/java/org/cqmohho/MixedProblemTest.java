package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.Solves.digest;
import static org.cqmohho.Solves.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MixedProblemTest {
    static ProblemBuilder beam() {
        return Problem.builder()
                .real("width", 0.1, 2)
                .integer("ribs", 0, 12)
                .logReal("damping", 1e-5, 0.1)
                .choice("material", "steel", "oak")
                .minimize("cost")
                .maximize("stiffness")
                .constraint("overstress")
                .function((x, f, g) -> {
                    f[0] = x[0] * (3 - 2 * x[3]) + 0.1 * x[1] + x[2];
                    f[1] = x[0] * (5 - 4 * x[3]) * Math.sqrt(1 + x[1]);
                    g[0] = 0.5 - x[0];
                });
    }

    @ParameterizedTest
    @EnumSource
    void theFrontHasTheValuesAndSignsThatTheFunctionHad(Algorithm algorithm) {
        Problem problem = beam().build();
        Solver solver = scalar(problem).algorithm(algorithm).evaluations(600).build();
        Front front = solver.solve(1);
        double[] f = new double[2];
        assertThat(front.size()).isGreaterThan(5);
        for (int point = 0; point < front.size(); point++) {
            problem.evaluate(front.variables(point), f, new double[1]);
            assertThat(f).containsExactly(front.value(point, "cost"), front.value(point, "stiffness"));
            assertThat(front.value(point, "ribs") % 1).isZero();
            assertThat(front.value(point, "damping")).isBetween(1e-5, 0.1);
            assertThat(front.text(point, "material")).isEqualTo(front.variable(point, 3) == 0 ? "steel" : "oak");
            assertThat(f[1]).isGreaterThan(point == 0 ? 0 : front.objective(point - 1, 1));
        }
        solver.warmStart(front);
        assertThat(solver.solve(2).objective(0, 0)).isLessThan(front.objective(0, 0) + 1e-12);
    }

    @ParameterizedTest
    @EnumSource
    void aSmallSpaceIsEvaluatedOnceAndSaidToBeUsedUp(Algorithm algorithm) {
        List<String> calls = new ArrayList<>();
        Problem problem = Problem.builder()
                .integer("n", -3, 7)
                .variable(Variable.integer("threads", 1, 9).onLogScale())
                .toggle("on")
                .real("fixed", 2, 2)
                .maximize("f")
                .function((x, f, g) -> {
                    calls.add(Arrays.toString(x));
                    f[0] = x[0] * x[1] + x[2];
                })
                .build();
        Front front =
                scalar(problem).algorithm(algorithm).evaluations(5000).build().solve(1);
        assertThat(calls).hasSize(11 * 9 * 2).doesNotHaveDuplicates();
        assertThat(front.isExhaustive()).isTrue();
        assertThat(front.objectives()).isDeepEqualTo(new double[][] {{64}});
        Solver oneShort = scalar(problem).algorithm(algorithm).evaluations(197).build();
        assertThat(oneShort.solve(1).isExhaustive()).isFalse();
    }

    @Test
    void aLogScaleGivesEachDecadeItsShare() {
        int[] decades = new int[4];
        Problem problem = Problem.builder()
                .logReal("rate", 1e-4, 1)
                .minimize("f")
                .costly()
                .function((x, f, g) -> f[0] = decades[(int) -Math.log10(x[0])]++)
                .build();
        scalar(problem).population(16).evaluations(16).build().solve(1);
        assertThat(decades).containsOnly(4);
    }

    @Test
    void aCostlySearchFindsTheOptimumAndLearnsWhereItsFunctionFails() {
        AtomicInteger calls = new AtomicInteger();
        AtomicInteger lateFailures = new AtomicInteger();
        Problem problem = Problem.builder()
                .real("a", -5, 5)
                .integer("n", 0, 50)
                .choice("kind", "p", "q", "r")
                .minimize("f")
                .costly()
                .function((x, f, g) -> {
                    boolean fails = x[0] < 0;
                    lateFailures.addAndGet(calls.incrementAndGet() > 100 && fails ? 1 : 0);
                    f[0] = fails ? Double.NaN : Math.pow(x[0] - 1 - x[2], 2) + Math.abs(x[1] - 37) + Math.abs(x[2] - 1);
                })
                .build();
        Front front = scalar(problem).evaluations(300).build().solve(1);
        assertThat(front.variables(0)).containsExactly(new double[] {2, 37, 1}, within(0.02));
        assertThat(lateFailures.get()).isLessThan(20);
    }

    @Test
    void aLongerSearchBeginsAsAShorterOneDoes() {
        Problem problem = beam().costly().build();
        List<Integer> digests = new ArrayList<>();
        scalar(problem)
                .evaluations(128)
                .onProgress(now -> digests.add(digest(now.front())))
                .build()
                .solve(3);
        assertThat(digests)
                .contains(digest(scalar(problem).evaluations(64).build().solve(3)));
    }

    @ParameterizedTest
    @EnumSource
    void whereNothingIsFeasibleTheNearestPointIsOffered(Algorithm algorithm) {
        Problem problem = Problem.builder()
                .integer("n", 0, 20)
                .maximize("gain")
                .constraint("met")
                .constraint("broken")
                .function((x, f, g) -> {
                    f[0] = x[0];
                    g[0] = -1;
                    g[1] = 2 + Math.abs(x[0] - 13);
                })
                .build();
        Front front = scalar(problem).algorithm(algorithm).build().solve(1);
        NearestPoint nearest = front.nearest().orElseThrow();
        assertThat(front.isEmpty()).isTrue();
        assertThat(nearest.variables()).containsExactly(13);
        assertThat(nearest.objectives()).containsExactly(13);
        assertThat(nearest.broken()).isEqualTo(Map.of("broken", 2.0));
    }

    @Test
    void aBadDescriptionIsRefusedByName() {
        Map<String, Runnable> faults = Map.of(
                "'w', 2.0, is above", () -> Problem.builder().real("w", 2, 1),
                "'w' must start above 0", () -> Problem.builder().logReal("w", 0, 1),
                "'w' is used twice", () -> Problem.builder().toggle("w").minimize("w"),
                "option 'a' twice", () -> Problem.builder().choice("w", "a", "a"),
                "at least one option", () -> Problem.builder().choice("w"),
                "bounds of 'w'", () -> Problem.builder().integer("w", 0, Long.MAX_VALUE),
                "needs an objective", () -> Problem.builder().toggle("w").build());
        faults.forEach((message, fault) ->
                assertThatIllegalArgumentException().isThrownBy(fault::run).withMessageContaining(message));
    }
}

package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cqmohho.Solves.assertValid;
import static org.cqmohho.Solves.cube;
import static org.cqmohho.Solves.scalar;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A function that breaks its contract gives a true front, and a cause. */
class FaultyFunctionTest {
    @Test
    void anObjectiveThatIsNeverWrittenIsNamed() {
        Front front = solve(cube((x, f) -> f[0] = x[0]));
        assertThat(front.isEmpty()).isTrue();
        assertThat(front.failures()).isEqualTo(500);
        assertThat(front.toString()).contains("500 of them because the objective f[1] was not written");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void soIsAConstraintThatIsNoNumber(double value) {
        Front front = solve(Problem.of(new double[3], new double[] {1, 1, 1}, 2, 3, (x, f, g) -> {
            Solves.convex(x, f);
            g[0] = 5;
            g[1] = value;
        }));
        assertThat(front.nearest()).isEmpty();
        assertThat(front.toString()).contains("constraint g[1]");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-4, Double.NaN})
    void aPointRepairedToOutsideTheBoundsFails(double stray) {
        Problem problem = Problem.ofBatch(new double[2], new double[] {1, 1}, 2, 0, (count, x, f, g) -> {
            for (int at = 0; at < 2 * count; at += 2) {
                boolean strays = x[at + 1] > 0.7;
                x[at + 1] = strays ? stray : x[at + 1];
                f[at] = x[at];
                f[at + 1] = 1 - x[at] + (strays ? -4 : x[at + 1]);
            }
        });
        Front front = solve(problem);
        assertThat(front.size()).isGreaterThan(10);
        assertValid(front, problem);
        assertThat(front.toString()).contains("repaired a point to outside the range of x[1] from 0.0 to 1.0");
    }

    @Test
    void soDoesAnIntegerRepairedToAFraction() {
        Front front = solve(Problem.builder()
                .integer("n", 0, 5)
                .minimize("f")
                .batchFunction((count, x, f, g) -> {
                    for (int point = 0; point < count; point++) {
                        x[point] = x[point] == 0 ? 0.5 : x[point];
                        f[point] = x[point];
                    }
                })
                .build());
        assertThat(front.objective(0, 0)).isEqualTo(1);
        assertThat(front.failures()).isOne();
    }

    @ParameterizedTest
    @EnumSource
    void theFrontSoFarSurvivesAnException(Algorithm algorithm) {
        AtomicInteger calls = new AtomicInteger();
        Solver solver = scalar(cube((x, f) -> {
                    if (calls.incrementAndGet() == 346) {
                        throw new ArithmeticException();
                    }
                    f[0] = -calls.get();
                    f[1] = -calls.get();
                }))
                .algorithm(algorithm)
                .build();
        assertThatThrownBy(() -> solver.solve(1)).isInstanceOf(ArithmeticException.class);
        assertThat(solver.lastFront().evaluations()).isEqualTo(345);
        assertThat(solver.lastFront().objectives()).isDeepEqualTo(new double[][] {{-345, -345}});
    }

    private static Front solve(Problem problem) {
        return scalar(problem).evaluations(500).build().solve(1);
    }
}

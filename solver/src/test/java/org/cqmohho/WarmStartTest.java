package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cqmohho.Solves.cube;
import static org.cqmohho.Solves.digest;
import static org.cqmohho.Solves.scalar;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a loop of short solves relies on. */
class WarmStartTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void theShortestSolveKeepsThePreviousAnswer(int objectives) {
        Problem problem = Problem.of(new double[3], new double[] {1, 1, 1}, objectives, (x, f) -> {
            for (int objective = 0; objective < objectives; objective++) {
                f[objective] = x[objective % 3];
            }
        });
        double[] answer = {0.1, 0.2, 0.3};
        for (Algorithm algorithm : Algorithm.values()) {
            Solver solver = scalar(problem)
                    .algorithm(algorithm)
                    .timeLimit(Duration.ofNanos(1))
                    .build();
            solver.warmStart(1, answer);
            assertThat(solver.solve(1).variables(0)).isEqualTo(answer);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,7", "2,7", "5,7", "7,7", "8,7", "33,4", "100,1"})
    void everyWarmPointIsEvaluatedOnceBeforeAnyOtherAndTheEndsFirst(int points, int population) {
        List<Double> asked = new ArrayList<>();
        double[] x = new double[3 * points];
        for (int point = 0; point < points; point++) {
            x[3 * point] = point / 128.0;
        }
        Solver solver = scalar(cube((point, f) -> {
                    asked.add(point[0] * 128);
                    Solves.convex(point, f);
                }))
                .population(population)
                .evaluations(Math.max(points, population))
                .timeLimit(Duration.ofHours(1))
                .build();
        solver.warmStart(points, x);
        solver.solve(1);

        assertThat(asked.subList(0, points))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, points).asDoubleStream().boxed().toList());
        assertThat(asked.get(Math.min(1, points - 1))).isEqualTo(points - 1);
    }

    @Test
    void aDistantTimeLimitAndAWarmUpChangeNoResult() {
        Solver.Builder builder = scalar(cube(Solves::convex)).evaluations(900);
        Solver untimed = builder.build();
        Solver timed = builder.timeLimit(Duration.ofHours(1)).build();
        Front earlier = untimed.solve(1);
        untimed.warmStart(earlier);
        timed.warmStart(earlier);
        timed.warmUp(Duration.ofMillis(20));
        assertThat(digest(timed.solve(2))).isEqualTo(digest(untimed.solve(2)));
    }

    @Test
    void anOldSearchCannotTouchALaterOne() {
        Solver solver = scalar(cube(Solves::convex)).evaluations(1).build();
        double[] x = new double[3 * solver.maxBatch()];
        AskAndTell neverClosed = solver.askAndTell(0);
        neverClosed.ask(x);
        neverClosed.tell(new double[] {1, 1}, new double[0]);
        AskAndTell previous = neverClosed;
        for (int seed = 1; seed < 200; seed++) {
            AskAndTell search = solver.askAndTell(seed);
            if (seed > 1) {
                previous.close();
            }
            if (seed == 128) {
                neverClosed.close();
            }
            assertThat(neverClosed.ask(x)).isZero();
            assertThatIllegalStateException().isThrownBy(() -> neverClosed.frontInto(solver.newFront()));
            assertThat(search.ask(x)).isEqualTo(1);
            search.close();
            previous = search;
        }
    }
}

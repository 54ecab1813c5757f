package org.cqmohho.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cqmohho.Algorithm;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;
import org.cqmohho.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Crosses all features at random. {@code -Dmixtures=1000} gives it a longer run. */
class MixturesTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("mixtures", 16));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyMixtureKeepsItsRulesSpendsItsBudgetAndResumes(int seed) {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        TuningProblem problem = problem(random);
        int budget = 1 + random.nextInt(70);
        TunerBuilder builder =
                Tuner.builder(problem).seed(seed).evaluations(budget).population(1 + random.nextInt(6));
        if (!problem.isNoisy() && random.nextInt(4) == 0) {
            builder.algorithm(List.of(Algorithm.values()).get(random.nextInt(Algorithm.values().length)));
        }
        if (random.nextBoolean()) {
            builder.startFrom(new double[] {2, 0.5, 7.5, 0.33, 1, 2, 0, 1});
            builder.known(
                    new double[] {1.5, 0.001, 20, 0.2, 0, 0, 1, 2},
                    new double[problem.problem().objectives()],
                    new double[2]);
        }
        Tuner.Instrument instrument = instrument(problem, random.nextInt(4));

        TuningResult result = builder.build().run(instrument);

        List<double[]> points =
                result.measurements().stream().map(one -> one.trial().x()).toList();
        assertThat(points).hasSize(budget).allSatisfy(x -> {
            assertThat(problem.allows(x)).isTrue();
            assertThat(x[0] + x[1]).isLessThanOrEqualTo(1.2);
            assertThat(Double.isNaN(x[3])).isEqualTo(x[4] == 2);
            assertThat(Arrays.copyOfRange(x, 5, 8)).containsExactlyInAnyOrder(0, 1, 2);
        });
        if (!problem.isNoisy()) {
            assertThat(points).map(Arrays::toString).doesNotHaveDuplicates();
        }
        assertThat(result.front()).allMatch(point -> problem.allows(point.x()) && point.constraints()[0] <= 0);
        builder.resume(result.measurements().subList(0, random.nextInt(budget + 1)));
        assertThat(Transcript.of(builder.build().run(instrument))).isEqualTo(Transcript.of(result));
    }

    private static TuningProblem problem(Random random) {
        ProblemBuilder plain = Problem.builder()
                .real("a", 0, 1)
                .logReal("b", 1e-3, 1)
                .variable(Variable.integer("n", 2, 64).onLogScale())
                .real("s", 0.1, 0.9)
                .choice("kind", "x", "y", "z")
                .permutation("order", 3)
                .maximize("f0");
        IntStream.range(1, 1 + random.nextInt(3) * random.nextInt(3)).forEach(k -> plain.minimize("f" + k));
        TuningProblemBuilder builder = TuningProblem.builder(
                        plain.constraint("g").constraint("h").build())
                .when("s", "kind", "x", "y")
                .rule("a + b <= 1.2");
        List<Runnable> features = List.of(
                builder::noisy,
                () -> builder.step("n", 3).step("s", 0.05),
                () -> builder.rule("10 * a + n + s = 12.5"),
                () -> builder.equality("h", 0.01),
                () -> builder.defaultValue("kind", "y").defaultValue("order", 2, 1, 0));
        features.stream().filter(feature -> random.nextBoolean()).forEach(Runnable::run);
        return builder.build();
    }

    /** Its values are smooth, constant, huge, or fail in a third of the space. */
    private static Tuner.Instrument instrument(TuningProblem problem, int kind) {
        return (worker, trial) -> {
            double[] x = trial.x();
            double luck = problem.isNoisy() ? StrictMath.sin((double) (trial.number() * trial.number())) : 0;
            double[] f = new double[problem.problem().objectives()];
            Arrays.setAll(
                    f, k -> (Math.abs(x[0] - 0.3 * k) + x[k] * x[5] + luck) * (kind == 1 ? 0 : kind == 2 ? 1e300 : 1));
            f[0] = kind == 3 && x[4] == 0 ? Double.NaN : f[0];
            return Optional.of(new Measurement(trial, f, new double[] {x[2] - 30, x[0] * x[0] - x[1]}));
        };
    }
}

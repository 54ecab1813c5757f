package org.cqmohho.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.cqmohho.Algorithm;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final double[] LOADS = {1, 2, 3, 5, 8};
    private static final double LEAST_LOAD =
            1 / Arrays.stream(LOADS).map(load -> 1 / load).sum();

    /** Brute force is the judge: the search must measure just the points that are allowed, each once. */
    @Test
    void aSmallSpaceIsSearchedToTheLastPointThatRandomRulesStepsAndConditionsAllow() {
        Random random = new Random(3);
        int refused = 0;
        for (int run = 0; run < 40; run++) {
            int[] k = random.ints(6, -3, 4)
                    .map(factor -> factor == 0 ? 1 : factor)
                    .toArray();
            int sum = random.nextInt(9) - 2;
            String relation = List.of("=", "<=", "<").get(run % 3);
            Predicate<double[]> allowed = x -> {
                double c = Double.isNaN(x[2]) ? 0 : x[2];
                double first = k[0] * x[0] + k[1] * x[1] + k[2] * c - sum;
                return (relation.equals("=") ? first == 0 : first < 0 || (first == 0 && relation.equals("<=")))
                        && k[3] * x[0] + k[4] * x[1] >= k[5];
            };
            List<String> expected =
                    grid().stream().filter(allowed).map(Arrays::toString).toList();
            TuningProblemBuilder builder = TuningProblem.builder(Problem.builder()
                            .integer("a", 0, 3)
                            .real("b", -1, 0.7)
                            .integer("c", 1, 5)
                            .toggle("on")
                            .minimize("f")
                            .function((x, f, g) -> f[0] = x[0] - x[1])
                            .build())
                    .step("b", 0.5)
                    .step("c", 2)
                    .when("c", "on", "true")
                    .rule(k[0] + " * a + " + k[1] + " * b + c * " + k[2] + " " + relation + " " + sum)
                    .rule(Map.of("a", (double) k[3], "b", (double) k[4]), k[5], Double.POSITIVE_INFINITY);
            if (expected.isEmpty()) {
                refused++;
                assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("Loosen");
                continue;
            }
            TuningResult result = Tuner.builder(builder.build())
                    .algorithm(run % 4 == 0 ? Algorithm.NSGA2 : Algorithm.CQ_MOHHO)
                    .population(4)
                    .build()
                    .run();
            assertThat(result.measurements())
                    .map(one -> Arrays.toString(one.trial().x()))
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(result.ending()).isEqualTo(TuningResult.Ending.EXHAUSTED);
        }
        assertThat(refused).isBetween(1, 30);
    }

    @Test
    void sharesKeepTheirRuleAndReachTheOptimum() {
        TuningProblem problem = TuningProblem.builder(shares().build())
                .rule("x0 + x1 + x2 + x3 + x4 = 1")
                .rule("x0 <= 20 * x4")
                .build();
        TuningResult result = Tuner.builder(problem).evaluations(50).build().run();
        assertThat(result.measurements()).map(one -> one.trial().x()).allSatisfy(x -> {
            assertThat(Arrays.stream(x).sum()).isCloseTo(1, within(1e-12));
            assertThat(x[0]).isLessThanOrEqualTo(20 * x[4]);
        });
        assertThat(value(result)).isCloseTo(LEAST_LOAD, within(1e-3));
    }

    @Test
    void sharesMeetAnEqualityAndReachTheOptimum() {
        TuningProblem problem = TuningProblem.builder(
                        shares().constraint("rest").build())
                .equality("rest", 1e-5)
                .build();
        TuningResult result = Tuner.builder(problem).evaluations(60).build().run();
        assertThat(Arrays.stream(result.best().orElseThrow().x()).sum()).isCloseTo(1, within(1e-5));
        assertThat(value(result)).isCloseTo(LEAST_LOAD, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x0 * x1 <= 1       | is not linear
            x0 + x9 = 1        | names 'x9', which is no variable
            x0 + x1            | a comparison such as <=, >= or = at its end
            2 x0 <= 1          | before 'x0 <= 1'
            (x0 <= 1           | a closing bracket
            x0 / 0 <= 1        | divides by 0
            x0 - x0 = 1        | compares no variable
            x0 + x1 >= 2.001   | keeps 'x0 + x1 >= 2.001' within
            x2 - x3 >= 0.6     | keeps 'x2 <= 0.5' and 'x2 - x3 >= 0.6' within
            x4 > 0.25          | The defaults break the rule 'x4 > 0.25'
            """)
    void aBadRuleIsRefused(String rule, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TuningProblem.builder(shares().build())
                        .defaultValue("x4", 0.25)
                        .rule("x2 <= 0.5")
                        .rule(rule)
                        .build())
                .withMessageContaining(message);
    }

    private static double value(TuningResult result) {
        return result.best().orElseThrow().objectives().get(0).value();
    }

    private static List<double[]> grid() {
        List<double[]> points = new ArrayList<>();
        for (int a = 0; a <= 3; a++) {
            for (double b : new double[] {-1, -0.5, 0, 0.5}) {
                for (double c : new double[] {Double.NaN, 1, 3, 5}) {
                    points.add(new double[] {a, b, c, Double.isNaN(c) ? 0 : 1});
                }
            }
        }
        return points;
    }

    private static ProblemBuilder shares() {
        ProblemBuilder builder = Problem.builder().minimize("load");
        for (int share = 0; share < LOADS.length; share++) {
            builder.real("x" + share, 0, 1);
        }
        return builder.function((x, f, g) -> {
            f[0] = 0;
            for (int share = 0; share < LOADS.length; share++) {
                f[0] += LOADS[share] * x[share] * x[share];
            }
            Arrays.fill(g, Arrays.stream(x).sum() - 1);
        });
    }
}

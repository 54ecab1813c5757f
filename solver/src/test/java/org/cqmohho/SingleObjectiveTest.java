package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.Solves.digest;
import static org.cqmohho.Solves.scalar;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for one cheap objective, on problems whose optimum is known. */
class SingleObjectiveTest {
    /** Leaves a smooth function to the evolution strategy. */
    private static final Tuning SAMPLING = Tuning.defaults().with("gradient-steps", "off");

    @ParameterizedTest
    @CsvSource({"1,1,100", "2,1e6,1500", "10,1e6,7000", "40,1e3,40000", "300,1,60000"})
    void learnsTheShapeOfASlantedValley(int variables, double condition, int evaluations) {
        Solver solver = scalar(problem(variables, x -> valley(x, 0, condition)))
                .tuning(SAMPLING)
                .evaluations(evaluations)
                .build();
        assertThat(solver.searchName()).isEqualTo("matrix-adaptation");
        assertThat(solver.solve(1).objective(0, 0)).isLessThan(1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.5})
    void followsASmoothValleyInFewStepsAndOntoTheBounds(double moved) {
        Problem problem = problem(10, x -> valley(x, moved, 1e4));
        double bySampling = scalar(problem).tuning(SAMPLING).build().solve(1).objective(0, 0);
        assertThat(bySampling > 0.01).isEqualTo(moved > 0);
        assertThat(scalar(problem).evaluations(1500).build().solve(1).objective(0, 0))
                .isCloseTo(bySampling, within(1e-8));
    }

    @Test
    void crossesTheRidgesOfASeparableFunction() {
        Problem rugged = problem(20, x -> {
            double sum = 0;
            for (int j = 0; j < x.length; j++) {
                double off = x[j] - optimum(j);
                sum += off * off + 10 * (1 - Math.cos((4 + 0.2 * j) * off));
            }
            return sum;
        });
        assertThat(scalar(rugged).build().solve(1).objective(0, 0)).isLessThan(1e-8);
    }

    @Test
    void endsExactlyOnTheBoundsThatBind() {
        Problem problem = Problem.builder()
                .real("a", 0, 1)
                .logReal("b", 1e-6, 10)
                .real("fixed", 3, 3)
                .real("c", -1e9, 1e9)
                .maximize("f")
                .function((x, f, g) -> f[0] = x[1] - x[0] - Math.pow(x[3] - x[0] - 7, 2))
                .build();
        double[] best = scalar(problem).evaluations(4000).build().solve(1).variables(0);
        assertThat(best).startsWith(0, 10, 3);
        assertThat(best[3]).isCloseTo(7, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "other units", "yes or no", "failing"})
    void slidesAlongAConstraintHoweverItIsTold(String form) {
        Problem problem = Problem.of(filled(6, -5), filled(6, 5), 1, 2, (x, f, g) -> {
            double lack = 6 - Arrays.stream(x).sum();
            f[0] = form.equals("failing") && lack > 0
                    ? Double.NaN
                    : Arrays.stream(x).map(v -> v * v).sum();
            g[0] = switch (form) {
                case "smooth" -> lack;
                case "other units" -> 1e-9 * lack;
                default -> lack > 0 ? 1 : 0;
            };
            g[1] = 1e6 * (x[0] - 4);
        });
        Front front = scalar(problem).evaluations(10_000).build().solve(1);
        Solves.assertValid(front, problem);
        assertThat(front.objective(0, 0)).isCloseTo(6, within(1e-5));
    }

    @Test
    void findsTheFewPointsThatDoNotFail() {
        Problem problem = problem(4, x -> Math.hypot(x[0] - 1, x[1] + 2) > 0.3 ? Double.NaN : x[2] * x[2] + x[0]);
        assertThat(scalar(problem).evaluations(6000).build().solve(1).objective(0, 0))
                .isCloseTo(0.7, within(1e-4));
    }

    @Test
    void fitsTheRealsToAnIntegerAndAChoice() {
        double[] offsets = {3, -2, 0, 1};
        ProblemBuilder builder = Problem.builder().integer("n", -9, 9).choice("kind", "a", "b", "c", "d");
        for (int j = 2; j < 8; j++) {
            builder.real("x" + j, -5, 5);
        }
        Problem problem = builder.minimize("f")
                .function((x, f, g) -> {
                    double[] shifted = x.clone();
                    shifted[0] = x[0] - 4 + optimum(0);
                    shifted[1] = offsets[(int) x[1]] + optimum(1);
                    f[0] = valley(shifted, 0, 1e3);
                })
                .build();
        Front front = scalar(problem).evaluations(60_000).build().solve(1);
        assertThat(front.variables(0)).startsWith(4, 2);
        assertThat(front.objective(0, 0)).isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"on,100", "off,1500"})
    void aFrontCarriesTheShapeToAnySolverAndItsPointsAloneDoNot(String gradientSteps, int evaluations) {
        double[] moved = {0};
        Solver.Builder builder = scalar(problem(10, x -> valley(x, moved[0], 1e6)))
                .tuning(Tuning.defaults().with("gradient-steps", gradientSteps));
        Front learnt = builder.evaluations(5000).build().solve(1);
        moved[0] = 0.01;
        Solver brief = builder.evaluations(evaluations).build();
        brief.warmStart(learnt);
        Front carried = brief.solve(2);
        assertThat(carried.objective(0, 0)).isLessThan(1e-7);

        brief.solve(3);
        assertThat(digest(brief.solve(2))).isEqualTo(digest(carried));
        brief.warmStart(1, learnt.variables(0));
        assertThat(brief.solve(2).objective(0, 0)).isGreaterThan(1e-5);
    }

    @Test
    void aLoopOfShortSolvesFollowsADriftAndAllocatesNothing() {
        double[] moved = {0};
        Solver solver = scalar(problem(8, x -> valley(x, moved[0], 1e4)))
                .evaluations(300)
                .build();
        Front front = solver.newFront();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long leastBytes = Long.MAX_VALUE;
        for (int tick = 0; tick < 100; tick++) {
            moved[0] = Math.sin(tick * 0.01);
            long before = threads.getCurrentThreadAllocatedBytes();
            solver.warmStart(solver.solveInto(tick, front));
            leastBytes = Math.min(leastBytes, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(front.objective(0, 0)).isLessThan(1e-5);
        assertThat(leastBytes).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1,1", "3,2", "13,7", "37,40"})
    void kernelsThreadsAndAskAndTellGiveTheSameBits(int variables, int population) {
        Problem problem = problem(variables, x -> valley(x, 3, 100));
        Solver.Builder builder = scalar(problem).population(population).evaluations(150L * variables);
        Solver solver = builder.build();
        int expected = digest(solver.solve(5));

        double[] x = new double[solver.maxBatch() * variables];
        double[] f = new double[solver.maxBatch()];
        try (AskAndTell search = solver.askAndTell(5)) {
            for (int count = search.ask(x); count > 0; count = search.ask(x)) {
                for (int point = 0; point < count; point++) {
                    f[point] = valley(Arrays.copyOfRange(x, point * variables, (point + 1) * variables), 3, 100);
                }
                search.tell(f, new double[0]);
            }
        }
        assertThat(digest(solver.lastFront())).isEqualTo(expected);
        ExecutorService executor = Executors.newSingleThreadExecutor();
        try {
            builder.kernels(KernelMode.VECTOR).executor(executor, 2);
            assertThat(digest(builder.build().solve(5))).isEqualTo(expected);
        } finally {
            executor.shutdown();
        }
    }

    @Test
    void noFunctionOrRangeMakesItLeaveTheBoundsOrLoseTheBest() {
        double[] scales = {0, 1e-320, 1e-150, 1, 1e150};
        double[] oddities = {0, Double.NaN, Double.MAX_VALUE, -Double.MAX_VALUE, Double.NEGATIVE_INFINITY, 1e-300};
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            double[] upper = random.ints(1 + random.nextInt(5), 0, scales.length)
                    .mapToDouble(at -> scales[at])
                    .toArray();
            upper[0] = scales[1 + seed % 4];
            double[] lower = Arrays.stream(upper)
                    .map(bound -> -bound * random.nextInt(2))
                    .toArray();
            double oddity = oddities[random.nextInt(oddities.length)];
            double oddShare = random.nextInt(4) / 3.0;
            double[] least = {Double.POSITIVE_INFINITY};
            boolean[] inside = {true};
            Problem problem = Problem.of(lower, upper, 1, random.nextInt(3), (x, f, g) -> {
                for (int j = 0; j < x.length; j++) {
                    inside[0] &= x[j] >= lower[j] && x[j] <= upper[j];
                }
                f[0] = random.nextDouble() < oddShare ? oddity : x[0] * x[0] - x[x.length - 1];
                Arrays.setAll(g, any -> random.nextDouble() < oddShare ? oddity : x[0] - upper[0] / 2);
                boolean counts = Double.isFinite(f[0]) && Arrays.stream(g).allMatch(value -> value <= 0);
                least[0] = counts ? Math.min(least[0], f[0] + 0.0) : least[0];
            });
            Solver solver = scalar(problem).evaluations(1500).build();
            for (int tick = 0; tick < 2; tick++) {
                least[0] = Double.POSITIVE_INFINITY;
                Front front = solver.solve(seed);
                assertThat(inside[0]).as("seed %d", seed).isTrue();
                assertThat(front.evaluations()).isEqualTo(1500);
                assertThat(front.isEmpty() ? Double.POSITIVE_INFINITY : front.objective(0, 0))
                        .isEqualTo(least[0]);
                solver.warmStart(front);
            }
        }
    }

    private static Problem problem(int variables, ToDoubleFunction<double[]> function) {
        return Problem.of(filled(variables, -5), filled(variables, 5), 1, (x, f) -> f[0] = function.applyAsDouble(x));
    }

    /** An ellipsoid around the optimum, which is moved along every variable, and reflected so that all are coupled. */
    private static double valley(double[] x, double moved, double condition) {
        double mean = 0;
        for (int j = 0; j < x.length; j++) {
            mean += (x[j] - optimum(j) - moved) / x.length;
        }
        double growth = Math.pow(condition, 1.0 / Math.max(1, x.length - 1));
        double weight = 1;
        double sum = 0;
        for (int j = 0; j < x.length; j++, weight *= growth) {
            double along = x[j] - optimum(j) - moved - 2 * mean + (j > 0 ? (x[j - 1] - optimum(j - 1) - moved) / 8 : 0);
            sum += weight * along * along;
        }
        return sum;
    }

    private static double optimum(int variable) {
        return 6 * (variable * 0.618 % 1) - 2.9;
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }
}

package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.Solves.digest;
import static org.cqmohho.Solves.scalar;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cqmohho.indicators.Indicators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random mixtures of all kinds of variable, with any number of objectives, constraints and failures. */
class EveryKindTest {
    private static final int KINDS = 7;

    @Test
    void everyPointIsValidAndNewAndEveryFrontTrue() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<Variable> variables = variables(random, 1 + random.nextInt(9), 12);
            variables.add(Variable.integer("whole", 0, 1 + random.nextInt(50)));
            List<double[]> asked = new ArrayList<>();
            Problem problem = problem(variables, random, x -> asked.add(x.clone()));
            Solver.Builder builder = scalar(problem).evaluations(seed % 2 == 0 ? 2100 : 300);
            if (seed % 3 == 0) {
                builder.population(1 + random.nextInt(9));
            }
            if (seed % 5 == 0) {
                builder.tuning(withOneOff(random));
            }
            Solver solver = builder.algorithm(seed % 7 == 0 ? Algorithm.NSGA2 : Algorithm.CQ_MOHHO)
                    .build();
            Front front = solver.solve(seed);
            boolean mayRepeat = solver.searchName().equals("matrix-adaptation");

            Set<String> distinct = new HashSet<>();
            assertThat(asked)
                    .as("seed %d", seed)
                    .allMatch(x -> isValid(x, variables) && (mayRepeat || distinct.add(Arrays.toString(x))));
            assertThat(front.evaluations()).isEqualTo(asked.size());
            Solves.assertValid(front, problem);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSmallSpaceOfOrdersIsUsedUpAndItsFrontExact(Algorithm algorithm) {
        List<Variable> variables = List.of(
                Variable.permutation("first", 4), Variable.integer("n", -1, 1), Variable.permutation("second", 3));
        List<double[]> values = new ArrayList<>();
        Problem problem = builder(variables, 2)
                .function((x, f, g) -> {
                    f[0] = Math.floorMod(Arrays.hashCode(x), 101);
                    f[1] = Math.floorMod(Arrays.hashCode(x), 103);
                    values.add(f.clone());
                    assertThat(isValid(x, variables)).isTrue();
                })
                .build();
        Front front =
                scalar(problem).algorithm(algorithm).evaluations(5000).build().solve(1);

        assertThat(values).hasSize(24 * 3 * 6);
        assertThat(front.isExhaustive()).isTrue();
        assertThat(Arrays.asList(front.objectives()))
                .containsExactlyInAnyOrder(Indicators.nonDominated(values.toArray(double[][]::new)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, KINDS})
    void aWarmSolveAllocatesNothingAndHasTheSameBitsOnAnyKernel(int kind) {
        for (int objectives = 1; objectives <= 3; objectives++) {
            Random random = new Random(objectives);
            List<Variable> variables = kind == KINDS
                    ? variables(random, 12, 9)
                    : IntStream.range(0, kind == KINDS - 1 ? 1 : 18)
                            .mapToObj(at -> variable("x" + at, kind, 18))
                            .toList();
            Problem problem = problem(variables, objectives, 1, random, x -> {});
            Solver solver = scalar(problem).population(12).evaluations(2100).build();
            Front front = solver.newFront();

            assertThat(leastBytes(solver, front))
                    .as("%d objectives", objectives)
                    .isZero();
            Solver vector = Solver.builder(problem)
                    .kernels(KernelMode.VECTOR)
                    .population(12)
                    .evaluations(2100)
                    .build();
            assertThat(digest(vector.solve(7))).isEqualTo(digest(solver.solveInto(7, front)));
        }
    }

    @Test
    void aSettingThatDoesNothingIsWarnedOfAndAnyOtherChangesTheSearch() {
        for (int kind : new int[] {2, 4, 5, 6}) {
            for (int objectives = 1; objectives <= 2; objectives++) {
                List<Variable> variables = IntStream.range(0, kind == 6 ? 2 : 18)
                        .mapToObj(at -> variable("x" + at, kind, kind == 2 ? 40 : 9))
                        .toList();
                long[] trail = {0};
                Problem problem = problem(
                        variables, objectives, 1, new Random(1), x -> trail[0] = 31 * trail[0] + Arrays.hashCode(x));
                Solver.Builder builder = scalar(problem).population(10).evaluations(2100);
                builder.build().solve(1);
                long usual = trail[0];
                for (String key : Tuning.keys()) {
                    Solver solver = builder.tuning(off(key)).build();
                    trail[0] = 0;
                    solver.solve(1);
                    assertThat(solver.warnings())
                            .as("%s, kind %d, %d objectives", key, kind, objectives)
                            .hasSize(trail[0] == usual ? 1 : 0);
                }
            }
        }
    }

    @Test
    void anotherSearchHasAnotherName() {
        ProblemBuilder builder = builder(List.of(Variable.integer("a", 0, 9999), Variable.integer("b", 0, 9999)), 2);
        assertThat(scalar(builder.build()).build().searchName()).isEqualTo("cq-mohho");
        assertThat(scalar(builder.build()).evaluations(500).build().searchName())
                .isEqualTo("elitist-ga");

        Solver costly = scalar(builder.costly().build()).tuning(off("chaos")).build();
        assertThat(costly.searchName()).isEqualTo("surrogate-ga");
        assertThat(costly.warnings()).singleElement().asString().contains("chaos does nothing", "surrogate-ga");
    }

    /** The least of a few, since loading a class or compiling a method allocates on this thread too. */
    private static long leastBytes(Solver solver, Front front) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int seed = 0; seed < 5 && least > 0; seed++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            solver.solveInto(seed, front);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }

    private static Tuning withOneOff(Random random) {
        return off(Tuning.keys().get(random.nextInt(Tuning.keys().size())));
    }

    private static Tuning off(String key) {
        return Tuning.defaults().with(key, Tuning.defaults().get(key).equals("on") ? "off" : "0");
    }

    private static List<Variable> variables(Random random, int count, int mostValues) {
        List<Variable> variables = new ArrayList<>();
        while (variables.size() < count) {
            variables.add(variable("x" + variables.size(), random.nextInt(KINDS), 1 + random.nextInt(mostValues)));
        }
        return variables;
    }

    private static Variable variable(String name, int kind, int values) {
        return switch (kind) {
            case 0 -> Variable.real(name, -1, values - 2);
            case 1 -> Variable.real(name, 0.01, values).onLogScale();
            case 2 -> Variable.integer(name, -3, values - 4);
            case 3 -> Variable.integer(name, 1, (long) values * values).onLogScale();
            case 4 -> Variable.choice(name, List.of("off", "on"));
            case 5 -> Variable.choice(name, Variable.permutation(name, values).options());
            default -> Variable.permutation(name, values);
        };
    }

    private static Problem problem(List<Variable> variables, Random random, Consumer<double[]> watcher) {
        return problem(variables, 1 + random.nextInt(4), random.nextInt(3), random, watcher);
    }

    /** Each output is a sum of waves of neighbouring values, and one point in fifty fails. */
    private static Problem problem(
            List<Variable> variables, int objectives, int constraints, Random random, Consumer<double[]> watcher) {
        ProblemBuilder builder = builder(variables, objectives);
        for (int constraint = 0; constraint < constraints; constraint++) {
            builder.constraint("g" + constraint);
        }
        double[] phases = random.doubles(objectives + constraints, 0, 9).toArray();
        return builder.function((x, f, g) -> {
                    watcher.accept(x);
                    for (int output = 0; output < phases.length; output++) {
                        double sum = 0;
                        for (int at = 0; at < x.length; at++) {
                            double turns = phases[output] * (at + 1) + 0.2 * x[at] + 0.1 * x[at / 2];
                            sum += Math.abs(turns - Math.rint(turns)) - 0.25;
                        }
                        (output < objectives ? f : g)[output < objectives ? output : output - objectives] = sum;
                    }
                    f[0] = Arrays.hashCode(x) % 53 == 1 ? Double.NaN : f[0];
                })
                .build();
    }

    private static ProblemBuilder builder(List<Variable> variables, int objectives) {
        ProblemBuilder builder = Problem.builder();
        variables.forEach(builder::variable);
        IntStream.range(0, objectives).forEach(objective -> builder.minimize("f" + objective));
        return builder;
    }

    private static boolean isValid(double[] x, List<Variable> variables) {
        int at = 0;
        for (Variable variable : variables) {
            double[] own = Arrays.copyOfRange(x, at, at + variable.places());
            at += own.length;
            boolean real = variable.type() == Variable.Type.REAL;
            Arrays.sort(own);
            for (int place = 0; place < own.length; place++) {
                double value = own[place];
                boolean allowed = variable.isPermutation() ? value == place : real || value == Math.rint(value);
                if (!(allowed && value >= variable.lower() && value <= variable.upper())) {
                    return false;
                }
            }
        }
        return true;
    }
}

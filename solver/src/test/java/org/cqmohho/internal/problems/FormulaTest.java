package org.cqmohho.internal.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.Front;
import org.cqmohho.KernelMode;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.cqmohho.indicators.Indicators;
import org.cqmohho.indicators.ReferenceFront;
import org.cqmohho.internal.simd.FormulaKernels;
import org.cqmohho.internal.simd.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values of the published problems are held to another library's in the benchmarks' tests. */
class FormulaTest {
    static Stream<String> names() {
        return Catalog.names().stream().filter(name -> Catalog.named(name) instanceof Formula);
    }

    @ParameterizedTest
    @MethodSource("names")
    void bothTwinsGiveTheSameFiniteBitsUpToTheBounds(String name) {
        Formula problem = (Formula) Catalog.named(name);
        double[] lower = problem.lower();
        double[] upper = problem.upper();
        Scratch vector = new Scratch(Kernels.vector(), lower.length);
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double[] x = new double[lower.length];
            double spread = trial < 2 ? 0 : 1.4;
            double start = trial < 2 ? trial : -0.2;
            Arrays.setAll(x, i -> {
                double share = Math.min(1, Math.max(0, start + spread * random.nextDouble()));
                return lower[i] + share * (upper[i] - lower[i]);
            });
            double[] f = new double[problem.objectives()];
            problem.compute(x, f, new double[problem.constraints()], vector);
            assertThat(f).isEqualTo(objectives(problem, x));
            assertThat(Arrays.stream(f).allMatch(Double::isFinite)).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void theReferenceFrontIsNonDominated(String name) {
        double[][] front = Catalog.named(name).referenceFront();
        assertThat(Indicators.nonDominated(front).length)
                .isEqualTo(front.length)
                .isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rotated-zdt1", "rotated-zdt3", "rotated-dtlz2"})
    void theOptimumOfARotatedProblemIsOnItsFront(String name) {
        TestProblem problem = Catalog.named(name).withVariables(9);
        int placing = problem.objectives() - 1;
        double[] f = objectives(problem, point(9, i -> i < placing ? 0.05 : optimum(i - placing)));
        assertThat(Indicators.gd(new double[][] {f}, problem.referenceFront())).isLessThan(placing == 1 ? 0.003 : 0.02);
    }

    @Test
    void theEllipsoidsFrontRunsBetweenTheirCentres() {
        double[] quarterWay = point(10, i -> optimum(i) + (1 - 2 * optimum(i)) / 4);
        assertThat(objectives(Catalog.named("rotated-ellipsoids"), quarterWay))
                .containsExactly(new double[] {1.0 / 16, 9.0 / 16}, within(1e-12));
    }

    @Test
    void aRotationKeepsLengthsAndMixesEveryVariable() {
        double[] column = new double[29];
        FormulaKernels.of(false).multiply(Rotation.matrix(29, 1), point(29, i -> i == 3 ? 2 : 0), column, 29);
        assertThat(Arrays.stream(column).map(value -> value * value).sum()).isCloseTo(4, within(1e-9));
        assertThat(column).doesNotContain(0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dtlz2", "uf2", "rotated-zdt1"})
    void aFarProblemIsItsOriginalInAnotherBox(String name) {
        TestProblem near = Catalog.named(name);
        TestProblem far = Catalog.named("far-" + name);
        assertThat(objectives(far, inside(far))).containsExactly(objectives(near, inside(near)), within(1e-9));
        assertThat(Arrays.stream(far.lower()).map(Math::abs).min().orElseThrow())
                .isGreaterThanOrEqualTo(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"osyczka", "srinivas", "tanaka", "dtlz5", "dtlz7"})
    void noSearchBeatsAComputedFront(String name) {
        Front found = Solver.builder(TestProblems.named(name))
                .kernels(KernelMode.SCALAR)
                .evaluations(10_000)
                .build()
                .solve(1);
        double[][] computed = TestProblems.referenceFront(name);
        // IGD+ with the roles swapped: how far the computed front falls short of the points found.
        double shortfall = ReferenceFront.normalised(found.objectives()).igdPlus(computed);
        assertThat(shortfall).isLessThan(found.objectiveCount() == 2 ? 1e-3 : 1e-2);
    }

    @Test
    void tooFewVariablesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TestProblems.named("uf8", 4))
                .withMessageContaining("from 5");
    }

    private static double optimum(int index) {
        return 0.2 + 0.6 * ((index + 1) * 0.6180339887498949 % 1);
    }

    private static double[] inside(TestProblem problem) {
        double[] lower = problem.lower();
        double[] upper = problem.upper();
        return point(lower.length, i -> lower[i] + (upper[i] - lower[i]) / (2 + i));
    }

    private static double[] point(int variables, IntToDoubleFunction value) {
        return IntStream.range(0, variables).mapToDouble(value).toArray();
    }

    private static double[] objectives(TestProblem problem, double[] x) {
        double[] f = new double[problem.objectives()];
        problem.evaluate(x, f, new double[problem.constraints()]);
        return f;
    }
}

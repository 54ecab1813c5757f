package org.cqmohho.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.Problem;
import org.cqmohho.TestProblems;
import org.cqmohho.indicators.Indicators;
import org.cqmohho.indicators.ReferenceFront;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.GenerationalDistance;
import org.moeaframework.core.indicator.InvertedGenerationalDistance;
import org.moeaframework.core.indicator.InvertedGenerationalDistancePlus;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.indicator.Spacing;
import org.moeaframework.core.indicator.WFGNormalizedHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.DTLZ.DTLZ2;

/** Holds our problems, indicators and NSGA-II to MOEA Framework's. */
@Tag("slow")
class ParityTest {
    private static final double TOLERANCE = 1e-9;

    private final Random random = new Random(1);

    static Stream<String> sharedProblems() {
        return TestProblems.names().stream().filter(name -> !name.contains("-"));
    }

    @ParameterizedTest
    @MethodSource("sharedProblems")
    void problemsGiveTheSameValues(String name) {
        Problem ours = TestProblems.named(name);
        var theirs = ProblemFactory.getInstance().getProblem(theirName(name));
        assertThat(ours.variables()).isEqualTo(theirs.getNumberOfVariables());
        for (int trial = 0; trial < 500; trial++) {
            Solution solution = theirs.newSolution();
            double[] x = new double[ours.variables()];
            for (int i = 0; i < x.length; i++) {
                RealVariable variable = (RealVariable) solution.getVariable(i);
                assertThat(ours.lower(i)).isEqualTo(variable.getLowerBound(), within(TOLERANCE));
                assertThat(ours.upper(i)).isEqualTo(variable.getUpperBound(), within(TOLERANCE));
                x[i] = ours.lower(i) + random.nextDouble() * (ours.upper(i) - ours.lower(i));
                variable.setValue(x[i]);
            }
            theirs.evaluate(solution);
            double[] f = new double[ours.objectives()];
            double[] g = new double[ours.constraints()];
            ours.evaluate(x, f, g);
            assertThat(f).containsExactly(solution.getObjectiveValues(), within(TOLERANCE));
            assertThat(Arrays.stream(g).map(value -> Math.max(0, value)).toArray())
                    .containsExactly(violations(solution), within(TOLERANCE));
        }
    }

    /** Their fronts are files of rounded samples, so these agree only as closely as the samples lie. */
    @ParameterizedTest
    @MethodSource("sharedProblems")
    void computedFrontsMatchTheirFiles(String name) {
        double[][] ours = TestProblems.referenceFront(name);
        double[][] theirs = MoeaProblems.referenceFront(theirName(name));
        ReferenceFront reference = ReferenceFront.normalised(ours);
        assertThat(reference.gd(theirs)).isLessThan(gapBetweenSamples(ours));
        assertThat(reference.igd(theirs)).isLessThan(gapBetweenSamples(theirs));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void indicatorsGiveTheSameValues(int objectives) {
        double[][] best = shell(objectives, 120, 0);
        double[][] front = shell(objectives, 60, 0.15);
        var problem = new DTLZ2(objectives);
        NondominatedPopulation theirBest = population(best);
        NondominatedPopulation theirFront = population(front);
        assertThat(theirFront.size()).isEqualTo(front.length);
        for (boolean normalised : new boolean[] {false, true}) {
            ReferenceFront ours = normalised ? ReferenceFront.normalised(best) : ReferenceFront.of(best);
            Normalizer scale = normalised ? new Normalizer(theirBest) : Normalizer.none();
            assertSame(ours.gd(front), new GenerationalDistance(problem, theirBest, scale, 1).evaluate(theirFront));
            assertSame(
                    ours.igd(front),
                    new InvertedGenerationalDistance(problem, theirBest, scale, 1).evaluate(theirFront));
            assertSame(
                    ours.igdPlus(front),
                    new InvertedGenerationalDistancePlus(problem, theirBest, scale).evaluate(theirFront));
            assertSame(ours.spacing(front), new Spacing(problem).evaluate(scale.normalize(theirFront)));
        }
        // They scale the box up to the corner to a volume of 1.
        double share = new WFGNormalizedHypervolume(problem, new Normalizer(theirBest, 0.1)).evaluate(theirFront);
        assertThat(share).isPositive();
        assertSame(ReferenceFront.of(best).hypervolume(front), share * Math.pow(1.1, objectives));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zdt1", "zdt2", "zdt3"})
    void ourNsga2IsWithinATenthOfTheirs(String name) {
        Course course = new ProblemCourse(name);
        double ours = new Entry("nsga2", 100, 20_000).medianScore(course, 11);
        double theirs = new Entry("moea-nsga2", 100, 20_000).medianScore(course, 5);
        assertThat(ours).isLessThanOrEqualTo(1.1 * theirs);
    }

    @Test
    void theGeneticAlgorithmGetsSwitchesAndOrdersInItsOwnForms() {
        Problem order = Problem.builder()
                .permutation("order", 4)
                .minimize("f")
                .function((x, f, g) -> f[0] = x[1] + 2 * x[2] + 3 * x[3])
                .build();
        Problem switches = Problem.builder()
                .toggle("a")
                .toggle("b")
                .minimize("f")
                .function((x, f, g) -> f[0] = x[0] - 2 * x[1])
                .build();

        assertThat(Peer.MOEA_GA.run(order, 20, 1, Stop.after(500))[0]).containsExactly(4);
        assertThat(Peer.MOEA_GA.run(switches, 20, 1, Stop.after(100))[0]).containsExactly(-2);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MOEA_GA")
    void everyPeerSolvesThroughItsAdapter(Peer peer) {
        String name = peer == Peer.JMETAL_MOEAD ? "rotated-ellipsoids" : "tanaka";
        double[][] front = peer.run(TestProblems.named(name), 50, 1, Stop.after(3000));
        assertThat(new ProblemCourse(name).score(front)).isLessThan(0.1);
        assertThat(peer.run(TestProblems.named(name), 50, 1, Stop.after(3000))).isDeepEqualTo(front);
    }

    /** For a normalised front, of length at most 2 or area about 1. */
    private static double gapBetweenSamples(double[][] front) {
        return front[0].length == 2 ? Math.max(0.01, 2.0 / front.length) : 1 / Math.sqrt(front.length);
    }

    private static String theirName(String name) {
        return switch (name) {
            case "osyczka" -> "Osyczka2";
            default -> name.toUpperCase(Locale.ROOT) + (name.startsWith("dtlz") ? "_3" : "");
        };
    }

    private static double[] violations(Solution solution) {
        return IntStream.range(0, solution.getNumberOfConstraints())
                .mapToDouble(i -> solution.getConstraint(i).getMagnitudeOfViolation())
                .toArray();
    }

    private static void assertSame(double ours, double theirs) {
        assertThat(ours).isCloseTo(theirs, within(TOLERANCE));
    }

    /** Non-dominated points near a sphere, with objectives of unlike scales and origins. */
    private double[][] shell(int objectives, int count, double lift) {
        double[][] points = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] ray = random.doubles(objectives, lift, 1).toArray();
            double length =
                    Math.sqrt(Arrays.stream(ray).map(part -> part * part).sum());
            double radius = 1 + lift * random.nextDouble();
            Arrays.setAll(ray, k -> 3 * k + (1 + 9 * k) * radius * ray[k] / length);
            points[i] = ray;
        }
        return Indicators.nonDominated(points);
    }

    private static NondominatedPopulation population(double[][] points) {
        NondominatedPopulation population = new NondominatedPopulation();
        for (double[] point : points) {
            Solution solution = new Solution(0, point.length);
            solution.setObjectiveValues(point);
            population.add(solution);
        }
        return population;
    }
}

package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.cqmohho.Algorithm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the solver to every plan of many tiny cases, each scored by the model alone. */
@Tag("slow")
class BruteForceTest {
    private record Solved(long seed, SitingCase sitingCase, List<double[]> front) {}

    private static final List<Algorithm> ALGORITHMS = List.of(Algorithm.values());
    private static final List<Solved> CASES = LongStream.range(0, 250)
            .mapToObj(seed -> new Solved(
                    seed,
                    RandomCases.tiny(seed),
                    Truth.of(RandomCases.tiny(seed)).front()))
            .toList();

    @Test
    void findsExactlyTheTrueFront() {
        List<Solved> feasible =
                CASES.stream().filter(solved -> !solved.front().isEmpty()).toList();
        assertThat(feasible)
                .hasSizeGreaterThan(100)
                .anyMatch(solved -> solved.front().size() > 6);
        for (Solved solved : feasible) {
            Algorithm algorithm = ALGORITHMS.get((int) solved.seed() % ALGORITHMS.size());
            SitingFront front = FrontChecks.solverFor(solved.sitingCase())
                    .algorithm(algorithm)
                    .population(12)
                    .build()
                    .solve(solved.seed());
            FrontChecks.assertValid(front);
            List<double[]> found = FrontChecks.points(front);
            assertThat(front.isExact()).as("case %d", solved.seed()).isTrue();
            assertThat(found).as("case %d", solved.seed()).hasSameSizeAs(solved.front());
            assertThat(solved.front())
                    .as("case %d", solved.seed())
                    .allMatch(exact -> found.stream().anyMatch(point -> FrontChecks.covers(point, exact)));
        }
    }

    @Test
    void provesEveryInfeasibleCase() {
        int bySearch = 0;
        for (Solved solved :
                CASES.stream().filter(solved -> solved.front().isEmpty()).toList()) {
            try {
                SitingFront front = FrontChecks.solverFor(solved.sitingCase())
                        .population(12)
                        .build()
                        .solve(solved.seed());
                assertThat(front.size()).as("case %d", solved.seed()).isZero();
                assertThat(front.isProvedInfeasible())
                        .as("case %d", solved.seed())
                        .isTrue();
                assertThat(solved.sitingCase()
                                .assess(front.nearestMiss().orElseThrow())
                                .violations())
                        .isNotEmpty();
                bySearch++;
            } catch (InfeasibleCaseException plain) {
                assertThat(plain).hasMessageContaining(":");
            }
        }
        assertThat(bySearch).isGreaterThan(3);
    }

    /** Without local search nothing is enumerated, so these bounds are the Lagrangian ones. */
    @Test
    void boundsNeverExceedTheOptimumAndComeCloseToIt() {
        List<Double> shortfalls = new ArrayList<>();
        for (Solved solved :
                CASES.stream().filter(solved -> !solved.front().isEmpty()).toList()) {
            SitingFront front = FrontChecks.solverFor(solved.sitingCase())
                    .localSearch(false)
                    .population(4)
                    .evaluations(200)
                    .build()
                    .solve(solved.seed());
            FrontChecks.assertValid(front);
            assertThat(front.isProvedInfeasible()).as("case %d", solved.seed()).isFalse();
            for (Goal objective : Question.paper().goals()) {
                double optimum = solved.front().stream()
                        .mapToDouble(point -> point[Question.paper().goals().indexOf(objective)])
                        .min()
                        .orElseThrow();
                assertThat(front.boundOn(objective))
                        .as("case %d, %s", solved.seed(), objective)
                        .isLessThanOrEqualTo(optimum * (1 + 1e-12));
                shortfalls.add(optimum > 0 ? 1 - front.boundOn(objective) / optimum : 0);
            }
        }
        assertThat(shortfalls.stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow())
                .isLessThan(0.02);
    }
}

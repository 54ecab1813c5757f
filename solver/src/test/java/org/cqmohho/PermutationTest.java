package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cqmohho.Solves.scalar;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PermutationTest {
    /** The shortest tour of cities on a circle follows it, however unevenly they lie. */
    @Test
    void aTourOfFortyCitiesIsAllButTheShortest() {
        double[] angles = new Random(1).doubles(40, 0, 2 * Math.PI).toArray();
        Problem problem = Problem.builder()
                .permutation("tour", angles.length)
                .minimize("length")
                .function((x, f, g) -> f[0] =
                        length(Arrays.stream(x).map(city -> angles[(int) city]).toArray()))
                .build();
        Front front = scalar(problem).evaluations(8000).build().solve(1);

        assertThat(front.objective(0, 0))
                .isLessThan(1.001 * length(Arrays.stream(angles).sorted().toArray()));
    }

    /** The costs are a row's price plus a column's, and more but for one hidden assignment. */
    @Test
    void aModelOfPlacesFindsTheCheapestAssignment() {
        Random random = new Random(2);
        double[] extra = random.doubles(25 * 25, 0.05, 1).toArray();
        Problem problem = Problem.builder()
                .permutation("tasks", 25)
                .minimize("cost")
                .function((x, f, g) -> {
                    f[0] = 0;
                    for (int worker = 0; worker < x.length; worker++) {
                        f[0] += x[worker] == worker * 7 % 25 ? 0 : extra[worker * 25 + (int) x[worker]];
                    }
                })
                .build();
        assertThat(scalar(problem).evaluations(8000).build().solve(1).objective(0, 0))
                .isZero();
    }

    @Test
    void aFrontGivesTheOrderByIndexAndByName() {
        Problem problem = Problem.builder()
                .integer("n", 0, 3)
                .permutation("route", "Oslo", "Rome", "Bern")
                .toggle("on")
                .minimize("f")
                .function((x, f, g) -> f[0] = x[0] - 10 * x[1] + x[2] - x[4])
                .build();
        Front front = scalar(problem).build().solve(1);

        assertThat(problem.variables()).isEqualTo(5);
        assertThat(front.order(0, "route")).containsExactly(2, 0, 1);
        assertThat(front.text(0, "route")).isEqualTo("Bern, Oslo, Rome");
        assertThat(front.text(0, "on")).isEqualTo("true");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> front.value(0, "route"))
                .withMessageContaining("call order");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> front.order(0, "n"))
                .withMessageContaining("no permutation");
    }

    @Test
    void aRepairThatRepeatsAnItemFailsItsPoint() {
        Problem problem = Problem.builder()
                .permutation("tour", 70)
                .minimize("f")
                .batchFunction((count, x, f, g) -> {
                    for (int point = 0; point < count; point++) {
                        f[point] = 0;
                        Arrays.fill(x, 70 * point + 68, 70 * point + 70, 69);
                    }
                })
                .build();
        Front front = scalar(problem).evaluations(50).build().solve(1);

        assertThat(front.failures()).isEqualTo(50);
        assertThat(front.toString()).contains("tour did not hold each item once");
    }

    @Test
    void aWarmStartIsKeptAndOneThatIsNoOrderIsRanked() {
        Set<String> asked = new HashSet<>();
        Problem problem = Problem.builder()
                .permutation("tour", 6)
                .minimize("f")
                .function((x, f, g) -> f[0] = asked.add(Arrays.toString(x)) ? 0 : 1)
                .build();
        Solver solver = scalar(problem).population(2).evaluations(2).build();
        solver.warmStart(2, new double[] {5, 3, 1, 0, 2, 4, 0.9, 0.1, 0.1, 4, 2, 0});
        solver.solve(1);

        assertThat(asked).containsOnly("[5.0, 3.0, 1.0, 0.0, 2.0, 4.0]", "[3.0, 1.0, 2.0, 5.0, 4.0, 0.0]");
    }

    @Test
    void aCostlyFunctionKeepsItsSurrogateBesideAShortPermutation() {
        Problem problem = Problem.builder()
                .real("a", -5, 5)
                .permutation("steps", 4)
                .minimize("f")
                .costly()
                .function((x, f, g) -> f[0] = (x[0] - 1) * (x[0] - 1) + x[1] + 2 * x[2] + 3 * x[3] + 4 * x[4])
                .build();
        Solver solver = scalar(problem).evaluations(160).build();
        Front front = solver.solve(1);

        assertThat(solver.searchName()).isEqualTo("surrogate-ga");
        assertThat(front.order(0, "steps")).containsExactly(3, 2, 1, 0);
        assertThat(front.objective(0, 0)).isLessThan(10.01);
    }

    @Test
    void aBadPermutationIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problem.builder().permutation("p", 0))
                .withMessageContaining("'p' needs 1 to");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problem.builder().permutation("p", "a", "a"))
                .withMessageContaining("item 'a' twice");
    }

    private static double length(double[] angles) {
        double length = 0;
        for (int at = 0; at < angles.length; at++) {
            length += 2 * Math.abs(Math.sin((angles[at] - angles[(at + 1) % angles.length]) / 2));
        }
        return length;
    }
}

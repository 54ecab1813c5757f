package org.cqmohho;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.Solves.digest;
import static org.cqmohho.Solves.scalar;

import java.util.stream.LongStream;
import org.cqmohho.indicators.Indicators;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class QualityTest {
    @ParameterizedTest
    @CsvSource({
        "cq-mohho, zdt1, 100, 0.0040",
        "cq-mohho, zdt1, 200, 0.0040",
        "cq-mohho, shifted-zdt1, 100, 0.0045",
        "cq-mohho, shifted-zdt1, 200, 0.0045",
        "cq-mohho, shifted-zdt4, 100, 0.0050",
        "cq-mohho, far-rotated-zdt1, 100, 0.013",
        "cq-mohho, uf2, 100, 0.040",
        "cq-mohho, dtlz2, 100, 0.060",
        "cq-mohho-paper, zdt1, 200, 0.0045",
        "mohho, zdt1, 100, 0.0045",
        "mogwo, zdt1, 100, 0.0060",
        "nsga2, shifted-zdt1, 100, 0.0082"
    })
    void medianIgdAt20000Evaluations(String algorithm, String problem, int population, double most) {
        Solver solver = scalar(TestProblems.named(problem))
                .algorithm(Algorithm.named(algorithm))
                .population(population)
                .evaluations(20_000)
                .build();
        double[][] reference = TestProblems.referenceFront(problem);
        double[] igds = LongStream.rangeClosed(1, 11)
                .mapToDouble(seed -> Indicators.igd(solver.solve(seed).objectives(), reference))
                .sorted()
                .toArray();
        assertThat(igds[5]).isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @EnumSource
    void aSettingChangesExactlyTheAlgorithmsThatItNames(Algorithm algorithm) {
        Problem problem = TestProblems.named("osyczka");
        Solver.Builder builder =
                scalar(problem).algorithm(algorithm).population(20).evaluations(1500);
        int usual = digest(builder.build().solve(1));
        for (String key : Tuning.keys()) {
            Tuning changed =
                    Tuning.defaults().with(key, Tuning.defaults().get(key).equals("on") ? "off" : "0");
            Solver solver = builder.tuning(changed).build();
            Front front = solver.solve(1);
            Solves.assertValid(front, problem);
            assertThat(digest(front) != usual)
                    .as(key)
                    .isEqualTo(solver.warnings().isEmpty());
            assertThat(solver.warnings().isEmpty())
                    .isEqualTo(Tuning.affects(key, algorithm) && !key.equals("order-models"));
        }
    }

    @Test
    void bothStoppingRulesEndAnUnbudgetedSolve() {
        Front flat = scalar(Solves.cube((x, f) -> f[0] = f[1] = 1)).build().solve(1);
        assertThat(flat.stopReason()).isEqualTo(StopReason.STAGNATION);
        assertThat(flat.iterations()).isEqualTo(20);
        Front paper = scalar(TestProblems.named("zdt1"))
                .algorithm(Algorithm.CQ_MOHHO_PAPER)
                .build()
                .solve(1);
        assertThat(paper.stopReason()).isEqualTo(StopReason.ITERATIONS);
        assertThat(paper.iterations()).isEqualTo(100);
    }
}

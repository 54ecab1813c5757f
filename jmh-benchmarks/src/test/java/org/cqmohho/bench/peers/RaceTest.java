package org.cqmohho.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.Algorithm;
import org.cqmohho.TestProblems;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.Test;

/** The race is fair only if the peers solve the same problems, and every entry meets the goal that it is timed for. */
class RaceTest {
    @Test
    void thePeersDecoderScoresPlansAsTheModelDoes() {
        SitingCase irpinia =
                CaseLoader.read(Path.of("../datasets/irpinia-40x400")).sitingCase();
        GreedyDecoder decoder = new GreedyDecoder(irpinia);
        double[] objectives = new double[3];
        assertThat(decoder.decode(IntStream.range(5, 35).toArray(), new double[] {0, 1, 0.5}, objectives))
                .isZero();
        Assessment assessment = irpinia.assess(decoder.lastPlan());
        assertThat(assessment.violations()).isEmpty();
        for (Goal objective : Question.paper().goals()) {
            assertThat(objectives[Question.paper().goals().indexOf(objective)])
                    .isCloseTo(assessment.value(objective), withinPercentage(1e-9));
        }
        assertThat(decoder.decode(new int[] {0}, new double[3], new double[3])).isPositive();
    }

    @Test
    void aQualifiedEntryMeetsItsGoal() {
        Course course = new ProblemCourse("srinivas");
        Entry entry = new Qualifier(course, 5).ours(Algorithm.CQ_MOHHO).orElseThrow();
        assertThat(Entry.parse(entry.toString()).medianScore(course, Qualifier.SEEDS))
                .isLessThanOrEqualTo(5);
    }

    @Test
    void theFamiliesHoldEveryProblemOnce() {
        assertThat(Arrays.stream(Family.values())
                        .filter(family -> family != Family.FOREIGN)
                        .flatMap(family -> family.problems().stream()))
                .containsExactlyInAnyOrderElementsOf(TestProblems.names());
    }
}

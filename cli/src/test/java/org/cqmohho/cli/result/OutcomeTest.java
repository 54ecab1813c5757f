package org.cqmohho.cli.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cqmohho.siting.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
    @ParameterizedTest
    @CsvSource({
        "100, 100, proved the best possible",
        "0, 0, proved the best possible",
        "100.00009, 100, proved the best possible",
        "100.0002, 100, within 0.01% of the best possible",
        "101.21, 100, within 1.3% of the best possible",
        "5, 0, no useful bound was proved"
    })
    void aProofIsNeverRoundedInItsOwnFavour(double best, double bound, String words) {
        assertThat(Outcome.proof(best, bound)).isEqualTo(words);
    }

    @Test
    void aLongHistoryStaysShortAndKeepsItsEnds() {
        History history = new History();
        history.add(0, Costs.of(List.of(Goal.URGENCY), goal -> Double.POSITIVE_INFINITY));
        for (int step = 1; step <= 100_000; step++) {
            history.add(step, new Costs(Map.of(Goal.URGENCY, 1e6 - step)));
        }
        List<Long> kept =
                history.steps().stream().map(History.Step::evaluations).toList();
        assertThat(kept).hasSizeBetween(100, 400).isSorted().startsWith(1L).endsWith(100_000L);
        assertThat(kept).as("steps from the middle of the run").anyMatch(step -> step > 30_000 && step < 60_000);
    }
}

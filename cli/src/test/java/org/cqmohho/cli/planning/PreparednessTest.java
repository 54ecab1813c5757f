package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flood, three times as likely, needs 14. The storm needs 18, and halves what B holds. */
class PreparednessTest {
    /** The flood is served at a cost of 22. In the storm 14 are left, which cost 52. */
    private static final String TODAY = "center,stock\nA,10\nB,8\n";

    private Desk desk;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        desk = Desk.withKeptCase("format-3", folder);
        desk.write("settings.properties", "speed=1\ntime-penalty=1\ntransport-cost=1\n");
    }

    @Test
    void aLayoutIsJudgedWithItsOwnStockAndItsBestDeliveries() throws IOException {
        Answer answer = desk.ask("evaluate", TODAY, "--evaluations", "50");
        assertThat(answer.exit()).as(answer.err()).isZero();
        // With 12 at A and 6 at B, 15 are left in the storm.
        assertThat(answer.lines())
                .containsSubsequence(
                        "unmet 1 (93.3% of demand is sent)",
                        "urgency 29.5 29.5",
                        "storm 25% 18 4 77.7% 3 h 43 min 9 h 00 min",
                        "unmet 1 0.75 25%",
                        "A Arles: from 10 to 12");
        assertThat(desk.lines("your-outcomes.csv").get(1)).startsWith("flood,0.75,14,14,1,0,");
        assertThat(desk.result("restocked-plan.csv")).exists();
        assertThat(desk.ask("evaluate", Files.readString(desk.result("your-plan.csv")), "--score-only")
                        .lines())
                .contains("urgency 29.5 29.5");
    }

    @Test
    void stressUsesTheScenarios() throws IOException {
        // A's 10 alone leave 4 and 8 unsent, where today 0 and 4 are.
        Answer answer = desk.ask("stress", TODAY);
        assertThat(answer.lines()).as(answer.err()).contains("Without B Brest, a further 4 goes unserved on average:");
        assertThat(desk.lines("without-B.csv")).noneMatch(row -> row.contains("Brest"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "center,stock/A,-1 | single | is no stock",
                "center,stock/A,1/A,2 | split | also in row 2",
                "center,stock/A,1 | single | needs --delivery split",
                "scenario,site,center/quake,a,A | single | is no scenario"
            })
    void namesThePlaceOfASlip(String plan, String delivery, String message) throws IOException {
        Answer answer = desk.ask("evaluate", plan.replace('/', '\n'), "--delivery", delivery);
        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains("mine.csv", message);
    }

    @Test
    void namesTheScenarioThatNoStockWithinTheLimitServes() {
        Answer answer = desk.solve("--goals", "urgency", "--limit", "stock=16", "--evaluations", "50");
        assertThat(answer.exit()).isEqualTo(3);
        assertThat(answer.err()).containsIgnoringCase("scenario storm");
    }

    @Test
    void aSettingThatActsInSomeScenarioIsNotCalledIdle() throws IOException {
        // On average the sites need 15, and only the storm more than 16.
        Answer answer =
                desk.ask("evaluate", TODAY, "--score-only", "--goals", "urgency", "--limit", "stock=18,worst-unmet=16");
        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(answer.err()).doesNotContain("no effect");
    }
}

package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private Desk desk;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        desk = Desk.withSmallCase(folder);
    }

    @Test
    void writesTheFrontThatWasWorkedOutByHand() throws IOException {
        assertThat(desk.solve("--pick", "urgency").exit()).isZero();
        JsonNode result = desk.json("result.json");
        assertThat(result.get("plans").toString())
                .isEqualTo(
                        "[{\"urgency\":20.0,\"economic\":71.0,\"distance\":4.0,\"open\":[0,1],\"assignment\":[0,0,1]},"
                                + "{\"urgency\":51.0,\"economic\":62.0,\"distance\":11.0,\"open\":[1,2],\"assignment\":[2,2,1]}]");
        assertThat(result.at("/bounds/economic").asDouble()).isBetween(61.99, 62.0);
        assertThat(desk.lines("front.csv"))
                .containsExactly(
                        "\uFEFFplan,urgency,economic,distance,centers_open,picks,open",
                        "1,20,71,4,2,urgency | distance | ideal | balanced,A | B",
                        "2,51,62,11,2,economic,B | C");
        assertThat(desk.lines("plan.csv"))
                .endsWith(
                        "a,A,Albi,Arles,4,4,4,1,1,1,1",
                        "b,A,Blois,Arles,5,5,5,2,2,2,2",
                        "c,B,Cholet,Brest,6,6,6,1,1,1,1");
    }

    @Test
    void summarisesTheNamedPlansAndThePickedOne() {
        Answer answer = desk.solve("--pick", "Economic", "--kernels", "scalar");
        assertThat(answer.lines())
                .containsSubsequence(
                        "urgency, distance, ideal, balanced 1 2 20 71 4",
                        "economic 2 2 51 62 11",
                        "cheapest plan: proved the best possible",
                        "Picked plan 2 (economic):",
                        "C Caen 2 9 30 30% 5 h 00 min",
                        "- a Albi 4 5 h 00 min");
        assertThat(answer.out()).contains("scalar kernels", "worst", "fixed_cost");
    }

    @ParameterizedTest
    @CsvSource({"'1,0,0', 0", "'0,2,0', 1", "'1,2.5,1', 1", "'1,1.5,1', 0"})
    void weightsChooseThePlan(String weights, int picked) throws IOException {
        assertThat(desk.solve("--weights", weights).exit()).isZero();
        assertThat(desk.json("result.json").get("picked").asInt()).isEqualTo(picked);
        assertThat(desk.lines("plan.csv").get(1)).startsWith(picked == 0 ? "a,A," : "a,C,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pick worst | only shown for contrast",
                "--pick best | Choose balanced",
                "--weights 1,2 | three numbers",
                "--weights 0,0,0 | three numbers",
                "--weights 1,-1,1 | three numbers",
                "--weights 1,x,1 | three numbers",
                "--weights 1,1,1 --pick ideal | Give one of them"
            })
    void refusesABadPickBeforeWriting(String options, String mend) {
        Answer answer = desk.solve(options.split(" "));
        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains(mend);
        assertThat(desk.result("")).doesNotExist();
    }

    @Test
    void recordsWhatARepeatNeeds() throws IOException {
        desk.solve("--seed", "7", "--exclude", "A", "--open", "1..2");
        JsonNode first = desk.json("result.json");
        assertThat(first.get("seed").asLong()).isEqualTo(7);
        assertThat(first.get("arguments").toString()).startsWith("[\"solve\",").contains("\"--exclude\",\"A\"");
        assertThat(first.at("/settings/excluded").toString()).isEqualTo("[\"A\"]");
        assertThat(first.at("/settings/open").toString()).isEqualTo("[1,2]");

        desk.write("sites.csv", "id,name,demand\na,Albi,4\nb,Blois,5\nc,Cholet,7\n");
        desk.solve();
        assertThat(desk.json("result.json").get("input_sha256").asText())
                .hasSize(64)
                .isNotEqualTo(first.get("input_sha256").asText());
    }

    @Test
    void anInfeasibleCaseLeavesEarlierResultsWhole() throws IOException {
        desk.solve();
        List<String> before = desk.lines("result.json");
        // There is room for 16 and demand for 15, but no two sites fit one center.
        desk.write("centers.csv", "id,capacity,status\nA,8,\nB,8,\nC,30,excluded\n");
        Answer answer = desk.solve();
        assertThat(answer.exit()).isEqualTo(3);
        assertThat(answer.err()).contains("(proved)", "nearest miss", "overflows by");
        assertThat(desk.lines("result.json")).isEqualTo(before);
        try (var files = Files.list(desk.result(""))) {
            assertThat(files).hasSize(7);
        }
    }

    @Test
    void anOpenCenterWithoutSitesStaysInThePlan() throws IOException {
        desk.solve("--require", "C", "--pick", "urgency");
        assertThat(desk.lines("plan.csv")).endsWith(",C,,Caen,,,,,,,,");
        Answer answer = desk.ask("evaluate", Files.readString(desk.result("plan.csv")), "--require", "C");
        assertThat(answer.exit()).isZero();
        assertThat(answer.lines()).contains("economic 81 81");
    }

    @Test
    void usersTextStaysTextAndSurvivesTheTripBack(@TempDir Path folder) throws IOException {
        Desk awkward = Desk.withAwkwardText(folder);
        assertThat(awkward.solve("--pick", "distance").exit()).isZero();
        List<String> plan = awkward.lines("plan.csv");
        assertThat(plan.get(1)).startsWith("'-5,'=1+1,'=SUM(A1),");
        assertThat(plan.get(2)).startsWith("0012.10,007,Şile <!--,\"Suva, \"\"the\"\" port\",");
        assertThat(plan.get(4)).startsWith(",'@idle,");
        assertThat(awkward.lines("front.csv").get(1)).endsWith(",'=1+1 | 007 | @idle");
        assertThat(Files.readString(awkward.result("report.html")))
                .doesNotContain("<script>document.title", "<img src=x");

        Answer answer = awkward.ask("evaluate", Files.readString(awkward.result("plan.csv")));
        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(answer.out()).contains("No feasible plan beats yours (proved)");
    }
}

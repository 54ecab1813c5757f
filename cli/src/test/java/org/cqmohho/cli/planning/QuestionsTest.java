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

/** Questions other than the paper's, put to {@link Desk#withSmallCase} and answered by hand. */
class QuestionsTest {
    private static final String TOO_LITTLE = "id,name,capacity,fixed_cost\nA,Arles,7,50\nB,Brest,6,1\nC,Caen,0,10\n";

    private Desk desk;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        desk = Desk.withSmallCase(folder);
    }

    @Test
    void oneGoalGivesOnePlanAndSaysWhatOneMoreCenterBuys() throws IOException {
        Answer answer = desk.solve("--goals", "travel", "--open", "1", "--within", "4km");
        assertThat(answer.lines())
                .as(answer.err())
                .containsSubsequence(
                        "travel: 75 (a mean of 5 km), proved the best possible",
                        "The plan opens 1 center:",
                        "Covered: 0% of demand within 4 km, and 0 of 3 sites.",
                        "Worst off: a Albi, 5 km and 5 h 00 min from C Caen.",
                        "Opening A Arles as well would bring travel from 75 (a mean of 5 km) to 44 (a mean of 2.933 km).");
        JsonNode result = desk.json("result.json");
        assertThat(result.get("format").asInt()).isEqualTo(2);
        assertThat(result.get("picks").toString()).isEqualTo("{\"travel\":0,\"ideal\":0,\"balanced\":0}");
    }

    @Test
    void aFrontOverCentersShowsEachStepAndTakesAnyGoalAsAPick() throws IOException {
        Answer answer = desk.solve("--goals", "centers,farthest", "--pick", "farthest");
        assertThat(answer.lines())
                .as(answer.err())
                .containsSubsequence(
                        "What each further center buys:", "1 1 5 km", "2 2 2 km 3 km", "Picked plan 2 (farthest):");
        assertThat(desk.lines("front.csv").get(0)).endsWith(",picks,open,centers,farthest");
        assertThat(desk.solve("--goals", "centers,farthest", "--weights", "1,1,1")
                        .err())
                .contains("two numbers", "centers, farthest");
        assertThat(desk.solve("--goals", "centers", "--pick", "urgency").err())
                .contains("Choose balanced (default), centers");
    }

    @Test
    void tooLittleCapacityGivesACommandThatSharesOutWhatThereIs() throws IOException {
        desk.write("centers.csv", TOO_LITTLE);
        Answer refused = desk.solve("--pick", "urgency", "--goals=urgency,economic,distance");
        assertThat(refused.exit()).isEqualTo(3);
        assertThat(refused.err().strip()).endsWith("--threads 1 --goals unmet,economic --delivery split");

        Answer shared = desk.solve("--goals", "unmet,economic", "--delivery", "split");
        assertThat(shared.lines())
                .as(shared.err())
                .contains("86.6% of demand is sent. 1 site goes short:", "b Blois gets 60% of 5");
        assertThat(desk.lines("plan.csv")).anyMatch(row -> row.matches("b,,Blois,,.*,,,,,0\\.(4|39999).*"));
        assertThat(desk.json("plan.geojson").findValues("share")).anyMatch(share -> share.asDouble() < 0.61);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            economic=40                 | The nearest to 40 that economic can come is --limit economic=62 (proved).
            slowest=90min               | The nearest to 1 h 30 min that slowest can come is --limit slowest=120min (proved).
            farthest=2,centers=1        | within the other limits is --limit farthest=5km (proved).
            farthest=0.5,economic=1     | even without the other limits is --limit economic=62 (proved).
            """)
    void aLimitThatNoPlanMeetsGetsTheNearestThatOneDoes(String limits, String message) {
        Answer answer = desk.solve("--goals", "urgency", "--limit", limits);
        assertThat(answer.exit()).isEqualTo(3);
        assertThat(answer.err()).contains(message);
    }

    @Test
    void evaluateAndStressReadSharesBack() throws IOException {
        String[] question = {"--goals", "unmet,travel", "--delivery", "split"};
        String plan = "site;center;share\na;A;\nb;A;0,6\nb;B;20%\nb;;0,2\nc;B;1\n";
        Answer answer = desk.ask("evaluate", plan, question);
        assertThat(answer.lines())
                .as(answer.err())
                .containsSubsequence(
                        "Your plan meets every constraint:",
                        "unmet 1 (93.3% of demand is sent)",
                        "travel 19 (a mean of 1.357 km)");

        // B has room for 3 of the 7 that A sends.
        assertThat(desk.ask("stress", plan, question).out()).contains("Without A Arles, a quantity of 4 goes unserved");
        assertThat(desk.lines("stress.csv").get(0)).contains(",unserved_sites,added_unmet,added_travel,");
    }

    @Test
    void evaluateChallengesAPlanOnTheGoalsThatWereAsked() throws IOException {
        String plan = "site,center\na,A\nb,A\nc,B\n";
        assertThat(desk.ask("evaluate", plan, "--goals", "centers").lines())
                .contains("This feasible plan beats yours on its goal:", "centers 2 1 50%");
        assertThat(Files.readString(desk.result("better-plan.csv"))).contains(",share");
        assertThat(desk.ask("evaluate", plan, "--goals", "farthest").out())
                .contains("No feasible plan beats yours (proved)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,A,1/b,A,0.5/b,B,0.5/c,B,1 | --delivery single  | 2 | give --delivery split
            a,A,1/b,A,0.5/b,B,0.5/c,B,1 | --goals travel     | 3 | delivery is not split
            a,A,1/b,A,0.7/b,B,0.5/c,B,1 | --delivery split   | 2 | add up to 1.2
            a,A,1/b,A,0.5/b,A,0.5/c,B,1 | --delivery split   | 2 | also in row 3
            a,A,1/b,A,half/c,B,1        | --delivery split   | 2 | 'half' is no share
            a,A,1/b,A,0.5/c,B,1         | --delivery split   | 3 | less than 1
            a,A,1/b,A,0.5/c,B,1         | --delivery single  | 0 | not read
            a,A,1/b,A,0.333333/b,B,0.666666/c,B,1 | --delivery split | 0 | ``
            a,C,1/b,A,1/c,B,1           | --delivery nearest | 3 | is open and 1 km away
            a,A,1/b,A,1/c,B,1           | --limit centers=1  | 3 | above its limit of 1
            """)
    void aPlanIsHeldToItsQuestion(String rows, String flag, int exit, String message) throws IOException {
        List<String> words = List.of(flag.split(" ", -1));
        Answer answer = desk.ask(
                "evaluate",
                "site,center,share\n" + rows.replace('/', '\n'),
                words.get(0),
                words.get(1),
                "--score-only");
        assertThat(answer.exit()).as(answer.err()).isEqualTo(exit);
        assertThat(answer.err()).contains(message);
    }

    @Test
    void anUnsafePlanGetsACredibilityThatMendsIt() throws IOException {
        desk.write("centers.csv", "id,capacity,fixed_cost\nA,\"(7, 9, 11)\",50\nB,10,1\nC,30,10\n");
        desk.write("sites.csv", "id,demand\na,\"(2, 4, 6)\"\nb,5\nc,6\n");
        String summary = desk.solve("--pick", "urgency").out();
        assertThat(summary)
                .containsPattern("holds in (4,[89]|5,[01])\\d\\d of 10,000 draws")
                .contains("With --credibility 0.75,");
        assertThat(desk.solve("--pick", "urgency", "--credibility", "0.75").out())
                .doesNotContain("With --credibility");
    }

    @Test
    void aSmallArchiveClaimsNoBestThatItDropped() {
        assertThat(desk.solve("--archive", "1").out())
                .contains("1 plan was kept", "--archive had no room")
                .doesNotContain("the best found");
    }
}

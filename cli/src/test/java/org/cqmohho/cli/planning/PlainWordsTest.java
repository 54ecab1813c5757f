package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A summary hides nothing that would change what a planner makes of a plan. */
class PlainWordsTest {
    private Desk desk;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        desk = Desk.withSmallCase(folder);
    }

    @Test
    void aPlanThatWinsBySendingLessSaysSo() {
        assertThat(desk.solve("--goals", "unmet,travel").lines())
                .contains(
                        "unmet, balanced 1 2 0 (100% of demand is sent) 20 (a mean of 1.333 km)",
                        "best on travel: proved the best possible, but it sends nothing");
        // Under a limit, unmet has no column of its own. Leaving b out saves the most travel.
        Answer limited = desk.solve("--goals", "travel,opening", "--limit", "unmet=5");
        assertThat(limited.out()).contains("but it leaves 33.4% of demand unmet");
        assertThat(limited.lines()).anyMatch(line -> line.matches("travel.* 10 \\(a mean of 1 km\\) 51 33.4%"));
    }

    @Test
    void aProvedAnswerWasStoppedByItsProof() throws IOException {
        assertThat(desk.solve("--goals", "travel").out()).contains("stopped by: proof");
        assertThat(desk.json("result.json").get("stop_reason").asText()).isEqualTo("proof");
    }

    @Test
    void oneMoreCenterIsAlwaysAnswered() {
        assertThat(desk.solve("--pick", "economic").out()).contains("Opening A Arles as well would bring urgency");
        assertThat(desk.solve("--pick", "urgency").out()).contains("One more center: nothing was found");
        assertThat(desk.solve("--open", "3").out()).contains("One more center: nothing is left to open.");
        assertThat(desk.solve("--goals", "unmet").out()).contains("would buy nothing: unmet is 0 already");
    }

    @Test
    void everyCommandSaysWhenAPlanLeansOnAnEmptyCapacity() throws IOException {
        desk.write("centers.csv", "id,capacity,fixed_cost\nA,10,50\nB,10,50\nC,,10\n");
        String caveat = "This plan leans on C, whose capacity is empty and so counts as unlimited. It sends 15 of";
        assertThat(desk.solve("--goals", "opening").out()).contains(caveat);
        for (String command : new String[] {"evaluate", "stress"}) {
            assertThat(desk.ask(command, "site,center\na,C\nb,C\nc,C\n").out()).contains(caveat);
        }
        assertThat(desk.solve("--goals", "travel").out()).doesNotContain("leans on");
    }

    @Test
    void saysWhenHighDemandAloneFillsTheCenters() throws IOException {
        desk.write("centers.csv", "id,capacity\nA,10\nB,10\nC,0\n");
        desk.write("sites.csv", "id,demand\na,\"(1, 4, 16)\"\nb,\"(1, 5, 20)\"\nc,\"(1, 6, 24)\"\n");
        assertThat(desk.solve("--goals", "unmet", "--delivery", "split").out())
                .contains(
                        "High demand alone fills the centers", "send 5 of the 20 that they hold, and 75% stays unsent");
        assertThat(desk.solve("--goals", "unmet").out())
                .contains("Nothing goes to 3 sites whose likely demand would fit");
        desk.write("centers.csv", "id,capacity\nA,5\nB,5\nC,0\n");
        assertThat(desk.solve("--goals", "unmet", "--delivery", "split", "--credibility", "0.5")
                        .out())
                .contains("short")
                .doesNotContain("stays unsent");
    }

    @Test
    void aTripHasOneTime() {
        // At (1, 2, 8) km/h, 2 km take (0.25, 1, 2) hours, which count as 1.0625.
        assertThat(desk.solve("--goals", "slowest", "--speed", "1,2,8").lines())
                .contains("slowest: 1 h 04 min, proved the best possible", "- b Blois 5 1 h 04 min");
    }

    @Test
    void aSavedShortfallIsNotRoundedIntoAnOverflow() throws IOException {
        desk.write("centers.csv", "id,capacity\nA,3.9999996\nB,10\nC,30\n");
        String plan = "site,center,share\na,A,0.9999999\na,,1e-7\nb,C,1\nc,C,1\n";
        Answer answer = desk.ask("stress", plan, "--goals", "unmet", "--delivery", "split");
        assertThat(answer.exit()).as(answer.err()).isZero();
    }

    @Test
    void aSavedPlanNamesTheFlagsThatItNeeds() throws IOException {
        String flags = "--goals unmet,travel --limit centers=1 --limit opening=5";
        assertThat(desk.solve(flags.split(" ")).out()).contains("plan.csv " + flags);
        assertThat(desk.lines("plan.csv").get(0)).endsWith(",share,evaluate_with");
        assertThat(desk.lines("plan.csv").get(1)).endsWith(",\"flags: " + flags + '"');

        String plan = Files.readString(desk.result("plan.csv"));
        assertThat(desk.ask("evaluate", plan).err())
                .contains("was solved with " + flags, "Without --goals and --limit");
        assertThat(desk.ask("stress", plan, flags.split(" ")).err()).doesNotContain("warning");
        desk.write("settings.properties", "goals=unmet,travel\nlimit=centers=1\n");
        assertThat(desk.ask("stress", plan).err()).doesNotContain("warning");
    }
}

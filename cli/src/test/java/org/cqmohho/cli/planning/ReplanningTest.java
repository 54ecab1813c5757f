package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplanningTest {
    private Desk desk;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        desk = Desk.withSmallCase(folder);
    }

    private Answer replan(String today, String goals) throws IOException {
        return desk.solve("--from", desk.write("today.csv", today).toString(), "--goals", goals);
    }

    @Test
    void onlyTheSitesOfACenterThatIsGoneMove() throws IOException {
        Answer answer = replan("site,center\na,C\nb,C\nc,Z\nd,C\n", "moved,travel");
        assertThat(answer.err()).contains("gone: 'Z'", "gone: 'd'");
        assertThat(answer.lines())
                .containsSubsequence(
                        "Picked plan 1 (moved):",
                        "It opens B Brest.",
                        "It moves a demand of 6, at 1 site:",
                        "c Cholet: 6 from Z to B Brest");
        assertThat(desk.lines("changes.csv"))
                .contains("opens,B,Brest,closed,open,,,,", "closes,Z,Z,open,gone,,,,", "moves,c,Cholet,Z,B,6,,1,")
                .anyMatch(row -> row.startsWith("measure,travel,Travel,45,51,") && row.contains("leave out"));
    }

    @Test
    void aLaterSolveLeavesNoChangesOfAnEarlierOneUnlessTheyWereEdited() throws IOException {
        replan("site,center\na,C\nb,C\nc,C\n", "travel");
        assertThat(desk.result("changes.csv")).exists();
        desk.solve("--goals", "travel");
        assertThat(desk.result("changes.csv")).doesNotExist();
        Files.writeString(desk.result("changes.csv"), "mine");
        desk.solve("--goals", "travel");
        assertThat(desk.result("changes.csv")).hasContent("mine");
    }

    @Test
    void addedCentersAreSetBesideTheRequiredOnes() throws IOException {
        Answer answer = desk.solve("--require", "C", "--add", "1", "--goals", "travel");
        assertThat(answer.lines()).as(answer.err()).contains("It opens A Arles.");
        assertThat(desk.lines("changes.csv")).contains("measure,travel,Travel,75,44,,,,");
    }

    @Test
    void anotherOptionOfAGroupIsOneChangeAndOnePlace() throws IOException {
        desk.write("centers.csv", "id,capacity,fixed_cost,group\nA,10,1,Nord\nB,10,90,\nC,30,10,Nord\n");
        Answer answer = replan("site,center\na,A\nb,A\nc,A\n", "opening");
        assertThat(answer.lines()).contains("It changes Nord (A) to C.", "No site moves.");
        assertThat(desk.lines("changes.csv")).contains("option,Nord,Nord,A,C,,,,");
        assertThat(desk.lines("layout.csv").get(1)).startsWith("C,,C,Nord,1,30,3,15,");
        assertThat(desk.json("plan.geojson").findParents("open"))
                .extracting(center -> center.get("center").asText())
                .containsExactly("C", "B");
    }

    @Test
    void evaluateMendsAnOverflowWithTheLeastChange() throws IOException {
        // A holds 10 of the 15. Sending a away is not enough, and b is less than c.
        Answer answer = desk.ask("evaluate", "site,center\na,A\nb,A\nc,A\n");
        assertThat(answer.exit()).isEqualTo(3);
        assertThat(answer.lines()).contains("It moves a demand of 5, at 1 site:");
        assertThat(desk.ask("evaluate", Files.readString(desk.result("mended-plan.csv")), "--score-only")
                        .exit())
                .isZero();
    }

    @Test
    void coverageIsNotPromisedWithoutWhatBusyVehiclesMiss() {
        // B alone reaches b and c, so a and half of those are missed: 9.5 of 15.
        Answer answer = desk.solve(
                "--goals",
                "uncovered",
                "--within",
                "3km",
                "--busy",
                "50%",
                "--exclude",
                "A",
                "--delivery",
                "split",
                "--require",
                "B");
        assertThat(answer.out()).as(answer.err()).contains("within 3 km, but 63.4% is missed", "But vehicles are busy");
    }
}

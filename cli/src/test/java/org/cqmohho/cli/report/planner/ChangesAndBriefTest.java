package org.cqmohho.cli.report.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.cli.planning.Desk;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Today Arles and Caen have a vehicle each. The best three are two at Arles and one at Brest. A km takes a minute. */
@Timeout(120)
class ChangesAndBriefTest {
    private static final String TITLE = "Ambulances <b>2030</b>";

    private static Browser browser;
    private static Desk desk;

    @BeforeAll
    static void solve(@TempDir Path folder) throws IOException {
        browser = Browser.shared();
        desk = new Desk(folder);
        desk.write("centers.csv", "id,name,group,vehicles\nA1,Arles,A,1\nA2,Arles,A,2\nB,Brest,,1\nC,Caen,,1\n");
        desk.write("sites.csv", "id,name,demand\na,Albi,400\nb,Blois,100\nc,Cholet,300\n");
        desk.write("links.csv", "km,a,b,c\nA1,2,4,30\nA2,2,4,30\nB,20,6,5\nC,25,25,15\n");
        desk.write(
                "settings.properties",
                "speed=60\ngoals=missed\nbusy=0.5\nwithin=8min\nlimit=vehicles=3\ndelivery=nearest\n");
        Path today = desk.write("today.csv", "site,center\na,A1\nb,A1\nc,C\n");
        Desk.Answer answer = desk.solve("--from", today.toString(), "--title", TITLE);
        assertThat(answer.exit()).as(answer.err()).isZero();
    }

    @AfterEach
    void thePageWasQuietAndAskedForNothing() throws IOException {
        assertThat(browser.consoleProblems()).isEmpty();
        assertThat(browser.requests()).hasSize(1);
    }

    @Test
    void theReportShowsAGroupAsOnePlaceAndWhatChanges() throws IOException {
        browser.open(desk.result("report.html"));
        assertThat(browser.texts("#map .labels .of-open")).containsExactlyInAnyOrder("Arles (2 vehicles)", "Brest");
        assertThat(browser.findAll("#map .closed-center")).hasSize(1);
        assertThat(browser.find("#figures").getText())
                .contains("of 3 candidates", "Finds a free vehicle\n67.1%", "Has a backup\n12.5%");
        assertThat(browser.texts("#opens-closes p"))
                .containsExactly("Opens Brest", "Closes Caen", "Changes size Arles (1 vehicle) to Arles (2 vehicles)");
        assertThat(browser.texts("#beside tbody tr")).contains("Missed demand 550 262.5 −287.5", "Vehicles 2 3 +1");
        assertThat(browser.texts("#moves td")).containsExactly("Cholet", "300", "Caen\n15 min", "Brest\n5 min");
        assertThat(browser.findAll("#map .badge:is(.opens, .closes, .resized)")).hasSize(3);
        assertThat(browser.find("#map .badge.moves").getDomAttribute("d")).matches("M[^M]+");
        assertThat(browser.find("#map .badge.unbacked").getDomAttribute("d")).matches("(M[^M]+){2}");
        browser.becomePhone();
        assertThat(browser.overflowing("td, th, .card")).isEmpty();
    }

    @Test
    void theBriefSetsTodayBesideTheProposalInPeopleAndMinutes() throws IOException {
        browser.open(desk.result("brief.html"));
        assertThat(browser.find("#title").getText()).isEqualTo(TITLE);
        assertThat(browser.find("#date").getText()).matches("\\d+ \\w+ 2\\d{3}");
        assertThat(browser.find("#decision").getText())
                .startsWith("Open 1 center, close 1 and resize 1")
                .contains(
                        "Arles (from 1 vehicle to 2 vehicles)", "300 people, whose average trip goes from 15 min to 5");
        assertThat(browser.texts("#figures tbody tr"))
                .contains(
                        "People served within 8 min, if no vehicle is busy 500 (62.5%) 800 (100%) +300",
                        "Longest trip 15 min 5 min −10 min");
        assertThat(browser.texts("#risks strong"))
                .containsExactly("Vehicles are busy", "If Arles is lost", "The longest trip");
        assertThat(browser.find("#risks").getText())
                .contains("serves 500 people", "17.2 min on average instead of 2.4", "400 would be over 8 min away");
        assertThat(browser.find("#sheet").getText()).doesNotContain("--");
    }

    @Test
    void theBriefOfACrowdedCaseIsOneWholeSheet(@TempDir Path folder) throws IOException {
        String name = "Kahramanmaraş Büyükşehir Belediyesi Afet Koordinasyon Merkezi ";
        Desk crowded = new Desk(folder);
        crowded.write("centers.csv", places(name, "id,name,lat,lon,capacity\n", ",900000\n"));
        crowded.write("sites.csv", places(name, "id,name,lat,lon,demand\n", ",\"(800000, 1000000, 1100000)\"\n"));
        Path today = Files.writeString(
                folder.resolve("today.csv"),
                IntStream.range(0, 30)
                        .mapToObj(site -> site + "," + site / 2 + "\n")
                        .collect(Collectors.joining("", "site,center\n", "")));
        String flags = "--goals unmet,economic --within 5min --busy 0.3 --delivery split --evaluations 20 --from ";
        crowded.write("settings.properties", "title=" + name.repeat(8));
        Desk.Answer answer = crowded.solve((flags + today).split(" ", -1));
        assertThat(answer.exit()).as(answer.err()).isZero();

        browser.open(crowded.result("brief.html"));
        assertThat(browser.sheets(8.27, 11.69)).isOne();
        assertThat(browser.sheets(8.5, 11)).isOne();
        var sheet = browser.find("#sheet").getRect();
        var last = browser.find("#sure").getRect();
        assertThat(last.y + last.height).isLessThanOrEqualTo(sheet.y + sheet.height + 1);
        assertThat(browser.find("#map").getRect().height).isGreaterThanOrEqualTo(290);
        browser.becomePhone();
        assertThat(browser.overflowing("td, th, li, section")).isEmpty();
    }

    private static String places(String name, String header, String ending) {
        return IntStream.range(0, 30)
                .mapToObj(
                        place -> place + "," + name + place + "," + (37 + place % 5) + "," + (30 + place / 5) + ending)
                .collect(Collectors.joining("", header, ""));
    }
}

package org.cqmohho.cli.report.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.cli.planning.Desk;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The report without a mouse or a wide screen: by tap, by keyboard, through Back, and on paper. */
@Timeout(120)
class ReadingTheReportTest {
    private static final String LONG_NAME = "Kahramanmaraş Büyükşehir Belediyesi Afet Koordinasyon Merkezi";
    private static final String CELLS = "td, th, .label, .number, .figures dd, .card";
    private static final int SITES = 30;

    private static Browser browser;
    private static Path small;
    /** Has long names, large figures, and more sites that go short than a list shows at first. */
    private static Path crowded;

    @BeforeAll
    static void solveTwoCases(@TempDir Path folder) throws IOException {
        browser = Browser.shared();
        Desk desk = Desk.withSmallCase(Files.createDirectory(folder.resolve("small")));
        assertThat(desk.solve("--pick", "urgency").exit()).isZero();
        small = desk.result("report.html");

        desk = new Desk(Files.createDirectory(folder.resolve("crowded")));
        desk.write(
                "centers.csv",
                "id,name,lat,lon,capacity,fixed_cost\n"
                        + "A," + LONG_NAME
                        + ",37,37,\"(5000000, 6000000, 7000000)\",\"(11000000, 12000000, 15000000)\"\n"
                        + "B,Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch,39,38,6000000,20000000\n");
        desk.write(
                "sites.csv",
                IntStream.range(0, SITES)
                        .mapToObj(site -> site + "," + LONG_NAME + " " + site + ",38," + (36 + site / 10.0)
                                + ",\"(900000, 1000000, 1100000)\"\n")
                        .collect(Collectors.joining("", "id,name,lat,lon,demand\n", "")));
        assertThat(desk.solve("--goals", "unmet,economic,slowest,centers", "--evaluations", "50")
                        .exit())
                .isZero();
        crowded = desk.result("report.html");
    }

    @AfterEach
    void thePageWasQuiet() {
        assertThat(browser.consoleProblems()).isEmpty();
    }

    @Test
    void aTapShowsAPlacesFiguresAndRoutes() throws IOException {
        browser.open(small);
        browser.becomePhone();
        browser.tap("#map .open-center:last-child");
        assertThat(place()).isEqualTo("Arles (A)\nServes 2 sites\nSends 9\n90% full");
        assertThat(route()).matches("(M[^M]+){2}");

        browser.tap("#slowest a");
        assertThat(place()).isEqualTo("Blois (b)\nDemand 5, urgency 1\nFrom Arles: 2 km, 2 h 00 min");
        assertThat(route()).matches("M[^M]+");
        browser.tap("#place button");
        assertThat(place()).isEmpty();
    }

    @Test
    void theKeyboardReachesEveryPlace() throws IOException {
        browser.open(small);
        Set<String> visited = new HashSet<>();
        for (int press = 0; press < 6; press++) {
            browser.find("#map").sendKeys(Keys.ARROW_RIGHT);
            visited.add(place().replaceFirst("(?s) .*", ""));
        }
        assertThat(visited).containsExactlyInAnyOrder("Arles", "Brest", "Caen", "Albi", "Blois", "Cholet");

        browser.find("#find").sendKeys("chol", Keys.ENTER);
        assertThat(place()).startsWith("Cholet");
        browser.find("#centers .served a").sendKeys(Keys.ENTER);
        assertThat(place()).startsWith("Blois");
        browser.focused().sendKeys(Keys.ESCAPE);
        assertThat(place()).isEmpty();
        assertThat(browser.focused().getText()).isEqualTo("Blois");

        browser.find("#named tbody tr:nth-child(2) button").sendKeys(Keys.ENTER);
        assertShows(2);
    }

    @Test
    void backAndReloadKeepTheChoice() throws IOException {
        browser.open(small);
        browser.find("#plan-number").sendKeys(Keys.BACK_SPACE, "2");
        assertThat(browser.address()).endsWith("#plan=2");
        browser.history().to("about:blank");
        browser.history().back();
        assertShows(2);

        // A number that is no plan's must not stay beside the plan that would be saved.
        browser.find("#plan-number").sendKeys("9", Keys.TAB);
        assertShows(2);

        browser.find("#sliders label:nth-child(2) input").sendKeys(Keys.HOME);
        browser.find("#slowest a").click();
        browser.history().refresh();
        assertShows(1);
        assertThat(browser.texts("#sliders output")).containsExactly("50%", "0%", "50%");
        assertThat(place()).startsWith("Blois");
        browser.history().back();
        assertThat(place()).isEmpty();

        browser.history().to(small.toUri() + "#plan=99&site=nowhere&weights=x");
        assertShows(1);
    }

    @Test
    void aPhoneHidesNoFigureAndListsAllWhoGoShort() throws IOException {
        browser.open(crowded);
        browser.becomePhone();
        assertThat(browser.findAll("#short tbody tr")).hasSize(12);
        browser.tap("#all-short");
        assertThat(browser.findAll("#short tbody tr")).hasSize(SITES - 10);
        assertThat(browser.overflowing(CELLS + ", .scroll")).isEmpty();
    }

    @Test
    void paperCutsNothingAndListsAllWhoGoShort() throws IOException {
        browser.open(crowded);
        browser.becomePaper();
        assertThat(browser.overflowing(CELLS + ", .scroll")).isEmpty();
        assertThat(browser.findAll("#short tbody tr")).hasSize(SITES - 10);
        assertThat(browser.find("#slowest .label").getText()).startsWith(LONG_NAME);
        assertThat(browser.find("#facts").getText()).contains("--plan plan.csv --goals unmet,economic,slowest,centers");
    }

    private static String place() {
        return browser.find("#place p").getText();
    }

    private static String route() {
        return String.valueOf(browser.find("#map .focus").getDomAttribute("d"));
    }

    private static void assertShows(int plan) {
        assertThat(browser.find("#plan-name").getText()).startsWith("Plan " + plan + " of 2");
        assertThat(browser.find("#plan-number").getDomProperty("value")).isEqualTo(Integer.toString(plan));
    }
}

package org.cqmohho.cli.report.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cli.planning.Desk;
import org.cqmohho.cli.roads.Sketch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

@Timeout(120)
class PlannerReportTest {
    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.shared();
    }

    @AfterEach
    void thePageWasQuietAndAskedForNothing() throws IOException {
        assertThat(browser.consoleProblems()).isEmpty();
        assertThat(browser.requests())
                .singleElement()
                .asString()
                .startsWith("file:")
                .endsWith("report.html");
    }

    @Test
    void everyWayOfChoosingUpdatesTheMapAndTheTables() throws IOException {
        open(Desk.withSmallCase(folder), "--pick", "urgency");
        assertThat(browser.find("#map-note").getText()).contains("lacks coordinates");
        assertShows(1, "Arles");
        assertThat(browser.texts("#figures .value")).containsExactly("2", "20", "71", "4 km", "2 h 00 min");

        browser.find("[data-pick=economic]").click();
        assertShows(2, "Caen");
        assertThat(browser.texts("#figures .value")).containsExactly("2", "51", "62", "11 km", "5 h 00 min");
        assertThat(browser.texts("#centers tbody tr:first-child td"))
                .containsExactly("Caen\nC", "2", "Blois (5), Albi (4)", "9", "30", "30%", "55", "5 h 00 min");

        browser.find("#sliders label:nth-child(2) input").sendKeys(Keys.HOME);
        assertShows(1, "Arles");
        browser.findAll("#pairs > :last-child circle.pickable").get(1).click();
        assertShows(2, "Caen");
        browser.findAll("#front-3d circle.pickable").get(0).click();
        assertShows(1, "Arles");
    }

    @Test
    void savesAnotherPlanAsSolveWouldWriteIt() throws IOException, InterruptedException {
        Desk desk = Desk.withAwkwardText(folder);
        open(desk, "--pick", "economic");
        String spokes = browser.find("#map .spokes").getDomProperty("innerHTML");
        browser.find("[data-pick=distance]").click();
        assertThat(browser.find("#map .spokes").getDomProperty("innerHTML")).isNotEqualTo(spokes);
        assertSavesAsSolveWrites(desk, "--pick", "distance");
    }

    @Test
    void aShortageShowsWhoGoesShortAndWhatEachCenterBuys() throws IOException, InterruptedException {
        Desk desk = Desk.withSmallCase(folder);
        desk.write("centers.csv", "id,name,capacity\nA,Arles,7\nB,Brest,6\nC,Caen,0\n");
        open(desk, "--goals", "unmet,centers", "--delivery", "split", "--within", "1km", "--pick", "centers");
        assertThat(browser.texts("#steps td"))
                .containsExactly("1", "8\n46.6% of demand is sent", "–", "2", "2\n86.6% of demand is sent", "6");

        browser.find("#steps tbody tr:last-child").click();
        assertThat(browser.texts("#figures .value")).containsExactly("2", "66.6%", "86.6%", "2", "2 km");
        assertThat(browser.texts("#short td")).containsExactly("Blois", "5", "3", "2");
        assertThat(browser.texts("#slowest .label")).startsWith("Blois\nfrom Arles");
        assertThat(browser.find("#curve-note").getText()).isEqualTo("Half of all demand is within 1 km.");
        assertSavesAsSolveWrites(desk, "--goals", "unmet,centers", "--delivery", "split", "--within", "1km");
    }

    @Test
    void oneGoalShowsOnePlanAndHowSafeItIs() throws IOException {
        Desk desk = Desk.withSmallCase(folder);
        desk.write("centers.csv", "id,name,capacity\nA,Arles,10\nB,Brest,10\nC,Caen,\"(14, 15, 16)\"\n");
        desk.write("sites.csv", "id,name,demand\na,Albi,\"(3, 4, 5)\"\nb,Blois,5\nc,Cholet,6\n");
        open(desk, "--goals", "travel", "--open", "1");
        assertThat(browser.find("#plan-name").getText()).isEqualTo("The plan");
        assertThat(browser.find("#plan-meaning").getText())
                .isEqualTo("Travel 75 (a mean of 5 km): proved the best possible.");
        assertThat(browser.findAll(".chooser, #named, #pairs")).hasSize(3).noneMatch(WebElement::isDisplayed);
        assertThat(browser.find("#one-more").getText()).startsWith("Opening Arles as well");
        assertThat(browser.find("#safety").getText())
                .containsPattern("holds in (4,[89]|5,[01])\\d\\d of 10,000 draws.*--credibility 0");
    }

    @Test
    void aPlanThatSolveDidNotPickIsDrawnInThePage() throws IOException {
        Desk desk = Desk.withSmallCase(folder);
        desk.write("centers.csv", "id,capacity,fixed_cost\nA,\"(7, 9, 11)\",50\nB,10,1\nC,30,10\n");
        desk.write("sites.csv", "id,demand\na,\"(2, 4, 6)\"\nb,5\nc,6\n");
        open(desk, "--pick", "economic");
        assertThat(browser.find("#safety").getText()).contains("holds for every demand");
        browser.find("[data-pick=urgency]").click();
        assertThat(browser.find("#safety").getText()).containsPattern("holds in (4,[89]|5,[01])\\d\\d of 10,000 draws");
        assertThat(desk.ask("stress", "site,center\na,A\nb,A\nc,B\n").lines())
                .contains(browser.find("#safety").getText().replaceFirst("%\\. .*", "%."));
    }

    @Test
    void aTripHasOneTimeAndAPlanOneRow() throws IOException {
        // At (1, 2, 8) km/h, 2 km take (0.25, 1, 2) hours, which count as 1.0625.
        open(Desk.withSmallCase(folder), "--speed", "1,2,8", "--pick", "urgency");
        assertThat(browser.texts("#figures .value")).endsWith("1 h 04 min");
        assertThat(browser.texts("#slowest .number")).startsWith("1 h 04 min");
        assertThat(browser.texts("#centers td:last-child span")).startsWith("1 h 04 min");
        assertThat(browser.texts("#named td:last-child span")).startsWith("1 h 04 min");
        assertThat(browser.texts("#named button"))
                .containsExactly("Balanced, fastest help, shortest trips, ideal", "Cheapest");
        assertThat(browser.find("#one-more").getText()).startsWith("One more center: nothing");
        browser.find("[data-pick=economic]").click();
        assertThat(browser.find("#one-more").getText()).startsWith("One more center: nothing");
    }

    @Test
    void theDiagramColoursByCenterAndShowsWhoGetsNothing() throws IOException {
        Desk desk = Desk.withSmallCase(folder);
        desk.write("centers.csv", "id,name,capacity\nA,Arles,4\nB,Brest,6\nC,Caen,0\n");
        open(desk, "--goals", "unmet,travel", "--require", "A", "--credibility", "0.9");
        assertThat(browser.texts("#map .caption, #map .labels text")).contains("Get nothing", "Blois");
        assertThat(browser.findAll("#map .open-center.required")).hasSize(1);
        assertThat(browser.find("#map-legend").getText()).contains("Required center", "New center");
        assertThat(fills("#map .sites path"))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(fills("#map .open-center"));
        assertThat(browser.texts("#named [data-title='Demand unmet']")).containsExactly("33.4%", "100%", "60%");
        assertThat(browser.find("#warnings").getRect().y)
                .isGreaterThan(browser.find("#map").getRect().y);
    }

    private static List<String> fills(String selector) {
        return browser.findAll(selector).stream()
                .map(mark -> mark.getCssValue("fill"))
                .toList();
    }

    @Test
    void showsMarkupAsTextOnAMapAcrossTheAntimeridian() throws IOException {
        open(Desk.withAwkwardText(folder));
        assertThat(browser.texts("#centers b"))
                .contains("</script><script>document.title='run'</script>", "<img src=x onerror=alert(1)>");
        assertThat(browser.title()).endsWith("emergency centers");
        assertThat(browser.findAll("img")).isEmpty();
        // Drawn the long way round, the map would span the globe and its scale bar thousands of km.
        assertThat(browser.find("#map .scale text").getText()).matches("[25]0 km");
        assertThat(browser.texts("#map .graticule text")).contains("180°");

        // Fiji lies on both sides of the meridian.
        Rectangle land = browser.find("#map .ground .land").getRect();
        assertThat(land.width).isBetween(browser.find("#map").getRect().width / 2, 20_000);

        browser.pointAt("#map .open-center:last-child");
        assertThat(browser.find(".tooltip").getText()).contains("Serves ", "Sends ");
        browser.find("#zoom-in").click();
        assertThat(browser.find("#map .scale text").getText()).matches("[12]0 km");
    }

    @Test
    void drawsRoadsRoutesAndHazardsAndShowsTheMapsNamesAsText() throws IOException {
        String markup = "</script><img/src=x>";
        Sketch map =
                new Sketch(folder).way("0,0 6,0", Sketch.ROAD).way("0,0 0,3 6,3 6,0", Sketch.ROAD + " name=" + markup);
        map.way("-1,-1 7,-1 7,4 -1,4 -1,-1", "natural=coastline").node("3,1.5", "place=town name=" + markup);
        map.center("A", "0,0").site("b", "6,0").closure("3,0", "'name':'Slip'");
        assertThat(map.run("solve").exit()).isZero();
        browser.open(map.file("out/report.html"));

        assertThat(browser.texts("#map .labels .of-city")).containsExactly(markup);
        assertThat(browser.find("#critical li").getText()).contains(markup, "Cuts off 1 site");
        assertThat(browser.findAll("img")).isEmpty();
        assertThat(browser.find("#map-note").getText()).contains("OpenStreetMap contributors");
        assertThat(browser.find("#map .ground path.sea").getDomAttribute("d")).matches("(M[^M]+){2}");
        // The detour is half as high as it is wide, and the closed road is flat.
        Rectangle route = browser.find("#map .casing").getRect();
        assertThat(2.0 * route.height / route.width).isBetween(0.97, 1.03);
        assertThat(browser.find("#map .closed-road").getRect().height).isLessThan(10);
        browser.pointAt("#map .stop-sign");
        assertThat(browser.find(".tooltip").getText()).isEqualTo("Slip\nClosed");
    }

    @Test
    void aSavedPlanMarksEstimatedDistances(@TempDir Path timed) throws IOException, InterruptedException {
        Desk desk = Desk.withSmallCase(timed);
        desk.write("links.csv", "minutes,a,b,c\nA,60,120,540\nB,480,180,60\nC,300,300,300\n");
        open(desk);
        assertSavesAsSolveWrites(desk);
    }

    @Test
    void stockWithoutScenariosIsShownAndSaved() throws IOException, InterruptedException {
        Desk desk = Desk.withSmallCase(folder);
        open(desk, "--goals", "travel", "--limit", "stock=15");
        assertThat(browser.texts("#stock .number")).containsExactly("9 (60%)", "6 (40%)");
        assertThat(browser.find("#scenario").isDisplayed()).isFalse();
        assertSavesAsSolveWrites(desk, "--goals", "travel", "--limit", "stock=15");
    }

    private static void open(Desk desk, String... options) throws IOException {
        assertThat(desk.solve(options).exit()).isZero();
        browser.open(desk.result("report.html"));
    }

    private static void assertSavesAsSolveWrites(Desk desk, String... options)
            throws IOException, InterruptedException {
        Path saved = browser.save(downloads.resolve("plan.csv"));
        assertThat(browser.find("#saved").getText()).contains("cqmohho evaluate " + desk.folder() + " --plan plan.csv");
        desk.solve(options);
        assertThat(saved).hasSameBinaryContentAs(desk.result("plan.csv"));
    }

    private static void assertShows(int plan, String center) {
        assertThat(browser.find("#plan-name").getText()).startsWith("Plan " + plan + " of 2");
        assertThat(browser.texts("#map .labels .of-open")).containsExactlyInAnyOrder(center, "Brest");
        assertThat(browser.texts("#centers b")).containsExactly(center, "Brest");
    }
}

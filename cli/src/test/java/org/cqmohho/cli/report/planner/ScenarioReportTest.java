package org.cqmohho.cli.report.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.roads.Sketch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * Two depots at the ends of a road, and a detour. The quake destroys West and closes the road, so East's 10 go round to
 * a, which needs 16. The flood halves East, which sends 5 of the 9 that b needs.
 */
@Timeout(120)
class ScenarioReportTest {
    private static Browser browser;
    private static Sketch map;

    @BeforeAll
    static void solve(@TempDir Path folder) throws IOException {
        browser = Browser.shared();
        map = new Sketch(folder).way("0,0 1,0 5,0 6,0", Sketch.ROAD).way("1,0 1,3 5,3 5,0", Sketch.ROAD);
        map.site("a", "1,0").site("b", "5,0").closure("3,0", "'name':'Slip','scenario':'quake'");
        Path centers = Files.writeString(
                map.file("depots.txt"),
                "id,lon,lat,capacity\nWest," + Sketch.degrees("0,0") + ",4\nEast," + Sketch.degrees("6,0") + ",10\n");
        Files.writeString(
                map.file("scenarios.csv"),
                "scenario,site,demand,probability\nflood,b,\"(8, 9, 10)\",3\nquake,a,16,1\n");
        Files.writeString(map.file("damage.csv"), "scenario,center,surviving\nquake,West,0\nflood,East,0.5\n");
        var answer = map.run("solve", "--centers", centers.toString(), "--goals", "unmet", "--limit", "stock=14");
        assertThat(answer.exit()).as(answer.err()).isZero();
    }

    @AfterEach
    void thePageWasQuiet() {
        assertThat(browser.consoleProblems()).isEmpty();
    }

    @Test
    void aScenarioShowsItsDamageAndDeliveriesOnTheMap() throws IOException {
        browser.open(map.file("out/report.html"));
        assertThat(browser.texts("#stock > div")).containsExactly("East\n10 (71%)", "West\n4 (29%)");
        assertThat(browser.find("#figures").getText()).contains("Need met\n86%", "all of it in 1 of 2 scenarios");
        assertThat(browser.texts("#worst tbody tr:first-child td")).startsWith("quake", "25%", "16", "62.5%", "6");
        assertThat(browser.find("#robustness").getText()).contains("not fitted to");
        assertThat(browser.findAll("#map .badge, #map .stop-sign")).isEmpty();
        assertThat(routeHeight()).isLessThan(10);

        browser.find("#worst button").sendKeys(Keys.ENTER);
        assertThat(browser.find("#scene-note").getText())
                .contains("62.5% of it is met", "West (out of action)", "Slip (closed)");
        assertThat(browser.findAll("#map .badge.destroyed, #map .stop-sign")).hasSize(2);
        assertThat(routeHeight()).as("the detour").isGreaterThan(200);
        browser.find("#find").sendKeys("a, site", Keys.ENTER);
        assertThat(browser.find("#place p").getText()).contains("Demand 16", "62.5% from East: 11 km");

        browser.find("#scenario").sendKeys("flood");
        assertThat(browser.find("#scene-note").getText()).contains("100% of it is met", "East (50% left)");
        assertThat(browser.findAll("#map .badge.damaged")).hasSize(1);
        assertThat(browser.findAll("#map .badge.destroyed, #map .stop-sign")).isEmpty();
        assertThat(browser.find("#place p").getText()).contains("Not struck by flood");
        assertThat(browser.address()).contains("scenario=flood");

        browser.history().back();
        assertThat(browser.find("#scenario").getDomProperty("value")).isEmpty();
        assertThat(browser.findAll("#map .badge")).isEmpty();
    }

    @Test
    void aPhoneTapsAScenarioAndSavesThePlanAsSolveWroteIt() throws IOException, InterruptedException {
        browser.open(map.file("out/report.html"));
        browser.becomePhone();
        browser.tap("#worst tbody tr:last-child button");
        assertThat(browser.find("#scene-note").getText()).startsWith("flood");
        assertThat(browser.overflowing("td, th, .label, .card, select")).isEmpty();
        assertThat(browser.save(map.file("plan.csv"))).hasSameBinaryContentAs(map.file("out/plan.csv"));
        browser.becomePaper();
        assertThat(browser.overflowing("td, th, .scroll")).isEmpty();
    }

    private static int routeHeight() {
        return browser.find("#map .casing").getRect().height;
    }
}

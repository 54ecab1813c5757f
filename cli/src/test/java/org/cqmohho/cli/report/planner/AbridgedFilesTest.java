package org.cqmohho.cli.report.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cqmohho.cli.io.TerminalMonitor;
import org.cqmohho.cli.options.AlgorithmOption;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.cli.result.SizeLimits;
import org.cqmohho.cli.tasks.Invocation;
import org.cqmohho.cli.tasks.PickRequest;
import org.cqmohho.cli.tasks.SolveTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The page of a whole case works its figures out from the sites, and so is the judge of an abridged one. */
@Tag("slow")
class AbridgedFilesTest {
    private static final int SITES = 600;
    private static final String FIGURES =
            "#figures, #lede, #curve-note, #slowest-note, #slowest, #short-note, #short, #named, #one-more, #worst";

    @TempDir
    Path folder;

    @BeforeEach
    void layOutACase() throws IOException {
        Random random = new Random(1);
        StringBuilder sites = new StringBuilder("id,lat,lon,demand_low,demand,demand_high,urgency\n");
        for (int site = 0; site < SITES; site++) {
            int demand = 5 + random.nextInt(90);
            sites.append("S" + site + "," + place(random) + "," + (demand - 2) + "," + demand + "," + (demand + 3) + ","
                    + (1 + site % 3) + "\n");
        }
        StringBuilder centers = new StringBuilder("id,lat,lon,capacity,fixed_cost\n");
        for (int center = 0; center < 5; center++) {
            centers.append("C" + center + "," + place(random) + ",5000," + (100 + center) + "\n");
        }
        Files.writeString(folder.resolve("sites.csv"), sites);
        Files.writeString(folder.resolve("centers.csv"), centers);
        Files.writeString(folder.resolve("settings.properties"), "goals=unmet,economic\ndelivery=split\nwithin=25km\n");
    }

    @Test
    void anAbridgedReportHasTheFiguresOfTheWholeOne() throws IOException {
        solve("whole", SizeLimits.NONE);
        long most = Files.size(folder.resolve("whole/report.html")) - 20_000;
        assertThat(solve("short", new SizeLimits(100, (int) most, Integer.MAX_VALUE)))
                .singleElement()
                .asString()
                .contains("of the 600 sites");
        assertThat(Files.size(folder.resolve("short/report.html"))).isLessThanOrEqualTo(most);

        assertThat(figuresOf("short", "")).isEqualTo(figuresOf("whole", "plan.csv"));
    }

    @Test
    void aReportWithSomeScenariosHasTheFiguresOfTheWholeOne() throws IOException, InterruptedException {
        Random random = new Random(2);
        StringBuilder scenarios = new StringBuilder("scenario,site,demand\n");
        for (int row = 0; row < 40; row++) {
            scenarios.append("storm" + row / 5 + ",S" + row % 30 + "," + (1 + random.nextInt(8000)) + "\n");
        }
        Files.writeString(folder.resolve("scenarios.csv"), scenarios);
        solve("whole", SizeLimits.NONE);
        assertThat(solve("short", new SizeLimits(SITES, 6000, Integer.MAX_VALUE)))
                .singleElement()
                .asString()
                .containsPattern("deliveries in the worst \\d of 8 scenarios");

        assertThat(figuresOf("whole", "plan.csv")).isEqualTo(figuresOf("short", "layout.csv"));
        assertThat(Files.readAllLines(Browser.shared().save(folder.resolve("layout.csv"))))
                .first()
                .asString()
                .contains("center,stock,center_name");
    }

    @ParameterizedTest
    @CsvSource({"250000, center site", "50000, center sites", "5000, center"})
    void theGeoJsonKeepsWhatFits(int most, String kinds) throws IOException {
        List<String> omissions = solve("out", new SizeLimits(100, Integer.MAX_VALUE, most));

        Path file = folder.resolve("out/plan.geojson");
        JsonNode json = new ObjectMapper().readTree(file.toFile());
        assertThat(Files.size(file)).isLessThanOrEqualTo(most);
        assertThat(json.findValuesAsText("kind").stream().distinct()).containsExactly(kinds.split(" ", -1));
        assertThat(omissions).containsExactly(json.get("abridged").asText());
    }

    private List<Object> figuresOf(String out, String saves) throws IOException {
        Browser browser = Browser.shared();
        browser.open(folder.resolve(out).resolve("report.html"));
        assertThat(browser.find("#abridged").isDisplayed()).isEqualTo(out.equals("short"));
        assertThat(browser.find("#save").getText().replace("Save this plan as ", ""))
                .isEqualTo(saves);
        List<Object> figures = new ArrayList<>(browser.innerTexts("#safety"));
        for (String pick : List.of("unmet", "balanced")) {
            browser.find("[data-pick=" + pick + "]").click();
            figures.addAll(browser.innerTexts(FIGURES));
            figures.addAll(browser.innerTexts("#centers tbody tr:first-child td:not(.served)"));
        }
        assertThat(browser.consoleProblems()).isEmpty();
        return figures;
    }

    private List<String> solve(String out, SizeLimits limits) {
        SearchOptions search =
                CommandLine.populateCommand(new SearchOptions(), "--evaluations=20", "--threads=1", "--archive=5");
        SolveTask.Request request = new SolveTask.Request(
                new CaseOptions().request(folder),
                search.request(new AlgorithmOption()),
                new PickRequest(null, null),
                folder.resolve(out),
                limits,
                new Invocation(List.of(), List.of()));
        try (TerminalMonitor monitor = new TerminalMonitor(new PrintWriter(Writer.nullWriter()))) {
            return new SolveTask(request, monitor).run().omissions();
        }
    }

    private static String place(Random random) {
        return (45 + random.nextInt(10_000) / 1e4) + "," + (25 + random.nextInt(10_000) / 1e4);
    }
}

package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.report.planner.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.interactions.Actions;

@DisabledOnOs(OS.WINDOWS)
class ProgramReportTest {
    @Test
    void anAxisFiltersTheFrontAndUsersTextStaysText(@TempDir Path folder) throws IOException {
        ModelFolder model = new ModelFolder(folder)
                .problem(ModelFolder.PROBLEM.replace(
                        "\"variables\": [", "\"variables\": [{\"name\": \"<i>\", \"choices\": [\"=1+1\"]},"))
                .forEachPoint("if [ $a -gt 35 ]; then echo '{\"</script>\": 1}'; else answer; fi");
        model.optimize("--evaluations 40");
        int front = (int) model.front().lines().count() - 1;

        Browser browser = Browser.shared();
        browser.open(model.result("report.html"));
        assertThat(browser.findAll("#points tbody tr")).hasSize(front);
        assertThat(browser.texts("#points tr:first-child > *")).contains("<i>", "=1+1");
        assertThat(browser.texts("#failures td")).anyMatch(cell -> cell.contains("'</script>'"));

        var axis = browser.findAll("#parallel .brush .overlay").get(0);
        new Actions(((WrapsDriver) axis).getWrappedDriver())
                .dragAndDropBy(axis, 0, -155)
                .perform();
        assertThat(browser.findAll("#points tbody tr")).hasSizeBetween(1, front - 1);
        browser.findAll("#clear").get(0).click();
        assertThat(browser.findAll("#points tbody tr")).hasSize(front);
        assertThat(browser.consoleProblems()).isEmpty();
    }

    @Test
    void closeValuesAndLongChoicesAreToldApartAndTheKeyboardFiltersAndSorts(@TempDir Path folder) throws IOException {
        ModelFolder model = new ModelFolder(folder).problem(ModelFolder.PROBLEM.replace("\"variables\": [", """
                "variables": [{"name": "nm", "min": 1549.5, "max": 1550.5},
                  {"name": "gc", "choices": ["-XX:+UnlockExperimental=one", "-XX:+UnlockExperimental=two"]},"""));
        model.forEachPoint("if [ $a -gt 35 ]; then echo \"ValueError: a is $a\" >&2; exit 1; fi; answer");
        String summary = model.optimize("--evaluations 40 --algorithm nsga2 --population 40")
                .out();
        long broken =
                model.log().stream().filter(row -> row.contains(",infeasible,")).count();
        long failed =
                model.log().stream().filter(row -> row.contains(",failed,")).count();
        assertThat(summary).containsPattern("nm +1,5(49|50)\\.\\d+").contains(broken + " evaluations broke excess");

        Browser browser = Browser.shared();
        browser.open(model.result("report.html"));
        assertThat(browser.texts("#points td[data-title=nm]")).allMatch(cell -> cell.matches("1,5(49|50)\\.\\d+"));
        assertThat(browser.texts("#parallel .tick text")).contains("\u2026perimental=one", "\u2026perimental=two");
        assertThat(browser.texts("#constraints td")).startsWith("excess", Long.toString(broken));
        assertThat(browser.texts("#failures td")).hasSize(4).contains(Long.toString(failed));
        assertThat(browser.texts("#failures td").get(0)).contains("ValueError");

        browser.findAll("[aria-label='nm from']").get(0).sendKeys("1550");
        browser.findAll("#points th button").get(3).sendKeys(Keys.ENTER);
        assertThat(browser.texts("#points td[data-title=nm]").stream()
                        .map(cell -> Double.valueOf(cell.replace(",", ""))))
                .isNotEmpty()
                .isSorted()
                .allMatch(nm -> nm >= 1550);
        assertThat(browser.consoleProblems()).isEmpty();
    }

    @Test
    void aNoisyResultShowsItsIntervalBesideTheDefaults(@TempDir Path folder) throws IOException {
        ModelFolder model = new ModelFolder(folder).problem("""
                {"command": ["sh", "model.sh"], "noisy": true, "minimize": ["cost"],
                 "variables": [{"name": "a", "type": "integer", "min": 0, "max": 9, "default": 9}]}
                """);
        model.forEachPoint("n=$((n + 1)); echo \"{\\\"cost\\\": $((100 + 10 * a + n % 3))}\"")
                .optimize("--evaluations 40");

        Browser browser = Browser.shared();
        browser.open(model.result("report.html"));
        assertThat(browser.findAll("#estimates .interval")).hasSize(2);
        assertThat(browser.texts("#points td[data-title=cost]").get(1))
                .matches("19[\\d.]+ \\(1[\\d.]+ to 19[\\d.]+\\)");
        assertThat(browser.texts("#points td[data-title=evaluation]")).endsWith("1 (default)");
        assertThat(browser.texts("#remarks li")).anyMatch(remark -> remark.contains("less cost than the default"));
        assertThat(browser.consoleProblems()).isEmpty();
    }

    @Test
    void progressSeesTheFrontFillInThoughItsEndsStay(@TempDir Path folder) throws IOException {
        new ModelFolder(folder);
        ProgramProblem problem = ProblemFile.read(folder.resolve("problem.json"), new PrintWriter(Writer.nullWriter()));
        // Cost is minimised and gain maximised. The third point is infeasible.
        double[][] answers = {{0, 0, 0}, {10, 10, 0}, {0, 10, 1}, {5, 4, 0}, {5, 5, 0}};
        List<Evaluated> all = IntStream.range(0, answers.length)
                .mapToObj(at -> Evaluated.answered(problem, at + 1, new double[2], answers[at], 0))
                .toList();

        List<double[]> steps = FrontProgress.steps(problem, all, List.of(all.get(0), all.get(4), all.get(1)));

        assertThat(steps).extracting(step -> step[0]).containsExactly(1.0, 2.0, 4.0, 5.0);
        assertThat(steps.stream().mapToDouble(step -> step[1]).toArray())
                .containsExactly(new double[] {1.5 / 3, 0.5 / 3, 0.1 / 3, 0}, within(1e-12));
    }
}

package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.cqmohho.cli.report.planner.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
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
}

package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every later version to the first files of format 3. Never edit the fixtures. */
class FormatThreeTest {
    private static final Path KEPT = Path.of("src/test/resources/format-3");

    @TempDir
    Path folder;

    @Test
    void theQuestionStillGivesEveryKeyAndColumn() throws IOException {
        Desk desk = Desk.withKeptCase("format-3", folder);
        Answer answer = desk.solve("--from", KEPT.resolve("today.csv").toString());
        assertThat(answer.exit()).as(answer.err()).isZero();
        JsonNode kept = new ObjectMapper().readTree(KEPT.resolve("result.json").toFile());
        JsonNode result = desk.json("result.json");
        FormatOneTest.assertHolds("", kept, result, false);
        for (String key : List.of("format", "goals", "settings", "centers", "sites", "scenarios", "picks", "picked")) {
            FormatOneTest.assertHolds(key, kept.get(key), result.get(key), true);
        }
        JsonNode plan = result.at("/plans/0");
        FormatOneTest.assertHolds("plans", kept.at("/plans/0"), plan, false);
        assertThat(plan.get("urgency").asDouble())
                .isCloseTo(kept.at("/plans/0/urgency").asDouble(), withinPercentage(0.1));
        assertThat(plan.has("assignment")).isFalse();
        assertThat(plan.get("stocks")).hasSameSizeAs(plan.get("open"));
        assertThat(plan.get("deliveries")).isNotEmpty().allMatch(delivery -> delivery.size() == 4);
        for (String file : List.of("plan.csv", "layout.csv", "outcomes.csv", "changes.csv", "front.csv")) {
            String header = Files.readAllLines(KEPT.resolve(file)).get(0).replace(",evaluate_with", "");
            assertThat(desk.lines(file).get(0) + ",").startsWith(header + ",");
        }
        assertThat(answer.out())
                .contains("The scenarios that go worst:", "not fitted to", "planned for the mean", "Beside today's");
    }

    @ParameterizedTest
    @CsvSource({"format-1, result.json", "format-2, result.json", "format-3, result.json", "format-3, plan.csv"})
    void aKeptPlanStillScoresTheSame(String format, String file) throws IOException {
        Path kept = KEPT.resolveSibling(format);
        Answer answer =
                Desk.withKeptCase(format, folder).ask("evaluate", Files.readString(kept.resolve(file)), "--score-only");
        assertThat(answer.exit()).as(answer.err()).isZero();
        JsonNode result =
                new ObjectMapper().readTree(kept.resolve("result.json").toFile());
        JsonNode picked = result.get("plans").get(result.get("picked").asInt());
        for (String measure : List.of("urgency", "economic", "distance")) {
            String start = measure + " " + Figures.brief(picked.get(measure).asDouble()) + " ";
            assertThat(answer.lines()).anyMatch(line -> line.startsWith(start));
        }
    }

    @Test
    void theKeptLayoutStillOpens() throws IOException {
        Answer answer = Desk.withKeptCase("format-3", folder)
                .ask("evaluate", Files.readString(KEPT.resolve("layout.csv")), "--score-only");
        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(answer.lines()).contains("Your plan meets every constraint:", "stock 18");
    }
}

package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds every later version to the files of the first release. Never edit the fixtures: add a new format's beside them. */
class FormatOneTest {
    private static final Path KEPT = Path.of("src/test/resources/format-1");
    /** These tell of one run, or may improve: only their types are fixed. */
    private static final Set<String> FREE = Set.of(
            "version", "arguments", "kernels", "evaluations", "solve_seconds", "stop_reason", "population", "bounds");

    private Desk desk;
    private JsonNode keptResult;

    @BeforeEach
    void copyTheCase(@TempDir Path folder) throws IOException {
        for (String name : List.of("centers.csv", "sites.csv", "links.csv", "settings.properties")) {
            Files.copy(KEPT.resolve("case").resolve(name), folder.resolve(name));
        }
        desk = new Desk(folder);
        keptResult = new ObjectMapper().readTree(KEPT.resolve("result.json").toFile());
    }

    @Test
    void theCaseStillGivesEveryKeyAndColumn() throws IOException {
        assertThat(desk.solve().exit()).isZero();
        assertHolds("", keptResult, desk.json("result.json"), true);
        List<String> kept = Files.readAllLines(KEPT.resolve("plan.csv"));
        assertThat(desk.lines("plan.csv"))
                .zipSatisfy(kept, (row, keptRow) -> assertThat(row + ",").startsWith(keptRow + ","));
    }

    @Test
    void thePlanStillScoresTheSame() throws IOException {
        Answer answer = desk.ask("evaluate", Files.readString(KEPT.resolve("plan.csv")), "--score-only");
        assertThat(answer.exit()).isZero();
        JsonNode picked = keptResult.get("plans").get(keptResult.get("picked").asInt());
        for (String objective : List.of("urgency", "economic", "distance")) {
            String start = objective + " " + Figures.brief(picked.get(objective).asDouble()) + " ";
            assertThat(answer.lines()).anyMatch(line -> line.startsWith(start));
        }
    }

    static void assertHolds(String path, JsonNode kept, JsonNode now, boolean sameValues) {
        assertThat(now.getNodeType()).as(path).isEqualTo(kept.getNodeType());
        if (kept.isObject()) {
            kept.fieldNames()
                    .forEachRemaining(key -> assertHolds(
                            path + "/" + key, kept.get(key), now.path(key), sameValues && !FREE.contains(key)));
        } else if (sameValues && kept.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(kept.size());
            for (int index = 0; index < kept.size(); index++) {
                assertHolds(path + "/" + index, kept.get(index), now.get(index), true);
            }
        } else if (sameValues && kept.isDouble()) {
            assertThat(now.asDouble()).as(path).isCloseTo(kept.asDouble(), withinPercentage(1e-9));
        } else if (sameValues) {
            assertThat(now.toString()).as(path).isEqualTo(kept.toString());
        }
    }
}

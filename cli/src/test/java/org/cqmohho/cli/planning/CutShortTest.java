package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.NearestLimit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutShortTest {
    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void copyACaseThatTakesSomeSearching() throws IOException {
        desk = new Desk(folder);
        try (Stream<Path> files = Files.list(Path.of("../datasets/irpinia-40x400"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    @Test
    void aSearchThatHardlyBeganSaysSoEverywhere() throws IOException {
        Desk.Answer solved = desk.solve("--time-limit", "1us");

        assertThat(solved.out())
                .contains("The search was cut short", "Raise --time-limit")
                .doesNotContain("the best found on");
        assertThat(desk.json("result.json").get("cut_short").asBoolean()).isTrue();
        assertThat(desk.result("report.html")).content().contains("\"cutShort\":\"The search was cut short");
        assertThat(desk.ask("evaluate", Files.readString(desk.result("plan.csv")), "--time-limit", "1us")
                        .out())
                .contains("The search was cut short")
                .doesNotContain("found no feasible plan that beats");
    }

    @Test
    void aProvedAnswerIsNotCutShort(@TempDir Path small) throws IOException {
        Desk proved = Desk.withSmallCase(small);
        assertThat(proved.solve().out()).contains("proved complete").doesNotContain("cut short");
        assertThat(proved.json("result.json").has("cut_short")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "100, 130, 120, true",
        "100, 130, 100.00001, false",
        "100, 130, 90, false",
        "0, 5, 1e-12, false",
        "0, 5, 1, true"
    })
    void onlyABoundAboveTheLimitProvesThatThereIsNoPlan(double limit, double nearest, double bound, boolean proved) {
        assertThat(new NearestLimit(Goal.ECONOMIC, limit, nearest, bound, true).isOutOfReach())
                .isEqualTo(proved);
    }
}

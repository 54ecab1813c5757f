package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class EstimatedDistancesTest {
    @Test
    void distancesFromTimesAreMarkedInWhatIsPrintedAndStored(@TempDir Path folder) throws IOException {
        Desk desk = Desk.withSmallCase(folder);
        desk.solve();
        assertThat(desk.json("result.json").has("distances_estimated")).isFalse();

        desk.write("links.csv", "minutes,a,b,c\nA,6,12,54\nB,48,18,6\nC,30,30,30\n");
        assertThat(desk.solve().out()).contains("with estimated distances", "km (estimated)");
        assertThat(desk.lines("plan.csv").get(0)).contains("hours_high,distance_estimated");
        assertThat(desk.lines("plan.csv").get(1)).contains(",true");
        String plan = String.join("\n", desk.lines("plan.csv"));
        assertThat(desk.json("result.json").path("distances_estimated").asBoolean())
                .isTrue();
        assertThat(String.join("", desk.lines("report.html"))).contains("the km are estimates");
        assertThat(desk.solve("--goals", "travel").out()).contains("an estimated mean of", ", an estimated ");
        assertThat(desk.ask("evaluate", plan).exit()).isZero();
    }
}

package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cqmohho.cli.planning.Desk.Answer;
import org.cqmohho.siting.Coordinates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled example, from end to end. In a command, a word with @ in front is a path in the test's folder. */
class IslandExampleTest {
    private static final String ROADS = " @island --roads @island/island.osm";
    private static final String DAMAGED = ROADS + " --closed @island/damage.geojson";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheExample() {
        run("init @island --example roads");
    }

    @Test
    void solvingOnTheRoadsAndOnTheirLinksGivesTheSamePlans() throws IOException {
        run("links" + DAMAGED + " --out @table.csv");
        run("solve" + DAMAGED + " --out @direct");
        run("solve @island --links @table.csv --out @indirect");

        assertThat(folder.resolve("direct/front.csv")).hasSameBinaryContentAs(folder.resolve("indirect/front.csv"));
        // The last column of the first names the flags for the roads.
        assertThat(Files.readAllLines(folder.resolve("direct/plan.csv")))
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .isEqualTo(Files.readAllLines(folder.resolve("indirect/plan.csv")));
    }

    @Test
    void eachDeliveryIsDrawnAlongItsRoute() throws IOException {
        run("solve" + DAMAGED + " --pick economic --out @out");

        List<JsonNode> deliveries = new ArrayList<>();
        new ObjectMapper()
                .readTree(folder.resolve("out/plan.geojson").toFile())
                .get("features")
                .forEach(deliveries::add);
        deliveries.removeIf(feature -> !feature.at("/properties/kind").asText().equals("delivery"));
        assertThat(deliveries)
                .hasSizeGreaterThan(15)
                .allSatisfy(delivery -> assertThat(length(delivery))
                        .isCloseTo(delivery.at("/properties/distance_km").asDouble(), within(0.01)));
    }

    @Test
    void closingACriticalSectionDoesTheHarmThatStressForetold() throws IOException {
        run("solve" + ROADS + " --pick economic --out @out");
        double urgency = urgency(run("evaluate" + ROADS + " --plan @out/plan.csv --score-only"));
        List<MatchResult> delays = Pattern.compile("at (\\S+), (\\S+)\\s+Delays .* adds (\\S+)% to")
                .matcher(run("stress" + ROADS + " --plan @out/plan.csv"))
                .results()
                .toList();

        assertThat(delays).hasSize(3);
        for (MatchResult delay : delays) {
            Files.writeString(folder.resolve("lost.csv"), "lat,lon\n" + delay.group(1) + "," + delay.group(2) + "\n");
            String scored = run("evaluate" + ROADS + " --closed @lost.csv --plan @out/plan.csv --score-only");
            assertThat(100 * (urgency(scored) / urgency - 1))
                    .isCloseTo(Double.parseDouble(delay.group(3)), within(0.2));
        }
    }

    @Test
    void theAmbulancesGiveTheFiguresOfTheGuide() {
        assertThat(run("solve @island/ambulances --limit vehicles=6 --from @island/ambulances/today.csv --out @out"))
                .contains("61.5% of demand finds a free vehicle", "74.7% of demand finds a free vehicle");
    }

    @Test
    void theStormsScoreAlikeOnTheirClosedRoadsAndOnTheLinksOfThose() throws IOException {
        String today = " --plan @storms/today.csv --score-only";
        run("init @storms --example storms");
        run("links @storms --out @table.csv");
        String direct = run("evaluate @storms" + today);
        Files.delete(folder.resolve("storms/closed.geojson"));
        String undamaged = run("evaluate @storms" + today);
        Files.delete(folder.resolve("storms/roads.osm"));

        assertThat(direct).contains("93.2% of demand is sent");
        assertThat(urgency(direct))
                .isEqualTo(urgency(run("evaluate @storms --links @table.csv" + today)))
                .isGreaterThan(urgency(undamaged));
    }

    private static double urgency(String printed) {
        return Pattern.compile("(?m)^ *urgency +([0-9.,]+)")
                .matcher(printed)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1).replace(",", "")))
                .findFirst()
                .orElseThrow(() -> new AssertionError(printed));
    }

    private static double length(JsonNode feature) {
        List<Coordinates> line = new ArrayList<>();
        feature.at("/geometry/coordinates")
                .forEach(at ->
                        line.add(new Coordinates(at.get(1).asDouble(), at.get(0).asDouble())));
        double km = 0;
        for (int point = 1; point < line.size(); point++) {
            km += line.get(point - 1).distanceTo(line.get(point));
        }
        return km;
    }

    private String run(String command) {
        Answer answer = Sketch.cqmohho(
                folder,
                Pattern.compile(" ")
                        .splitAsStream(command)
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(answer.err()).doesNotContain("warning");
        return answer.out();
    }
}

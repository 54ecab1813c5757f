package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One trip: 6 km of road, which take 8 minutes, and a gap of 500 m. Each setting must count once. */
class TravelTimeTest {
    private Sketch map;

    @BeforeEach
    void start(@TempDir Path folder) {
        map = new Sketch(folder).way("0,0 7,0", ROAD).center("A", "0,0").site("farm", "6,0.5");
    }

    @Test
    void onTheRoads() throws IOException {
        map.run("links");

        assertThat(minutes("--speed", "70")).isCloseTo(8 + 6, within(0.02));
        assertThat(slowedMinutes("--off-road-speed", "30")).isCloseTo(3 + 2 * (8 + 1), within(0.04));
    }

    @Test
    void inTheTableThatTheRoadsGave() throws IOException {
        map.links("--speed", "70", "--off-road-speed", "30", "--delay", "3min", "--time-factor", "2");
        Files.move(map.file("out/links.csv"), map.file("links.csv"));
        Files.delete(map.file("roads.osm"));

        assertThat(minutes()).isCloseTo(8 + 1, within(0.02));
        assertThat(slowedMinutes()).isCloseTo(3 + 2 * (8 + 1), within(0.04));
    }

    @Test
    void onAStraightLine() throws IOException {
        assertThat(slowedMinutes()).isCloseTo(3 + 2 * Math.hypot(6, 0.5) * 60 / 70, within(0.02));
    }

    private double slowedMinutes(String... options) throws IOException {
        return minutes(join(options, "--speed", "70", "--delay", "3min", "--time-factor", "2"));
    }

    private double minutes(String... options) throws IOException {
        Answer answer = map.runAsItLies("solve", join(options, "--goals", "slowest"));
        assertThat(answer.exit()).as(answer.err()).isZero();
        return 60
                * new ObjectMapper()
                        .readTree(map.file("out/result.json").toFile())
                        .at("/plans/0/slowest")
                        .asDouble();
    }

    private static String[] join(String[] options, String... more) {
        return Stream.concat(Stream.of(options), Stream.of(more)).toArray(String[]::new);
    }
}

package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioClosuresTest {
    private static final int SIDE = 9;
    private static final int SITES = 25;
    private static final int SCENARIOS = 5;

    @TempDir
    Path folder;

    /** A reach makes the trees stop early, and lets a closure bring a site into reach by a short, slow road. */
    @ParameterizedTest
    @CsvSource({"1, inf", "2, 5", "3, 3"})
    void reroutingGivesWhatRoutingAfreshDoes(int seed, String reach) throws IOException {
        Random random = new Random(seed);
        Sketch map = town(random);
        List<List<String[]>> closures = new ArrayList<>();
        String[] always = closure(random);
        map.closure(always[0], always[1]);
        StringBuilder scenarios = new StringBuilder("scenario,site,demand\n");
        for (int scenario = 0; scenario < SCENARIOS; scenario++) {
            closures.add(List.of(closure(random), closure(random), closure(random)));
            for (String[] own : closures.get(scenario)) {
                map.closure(own[0], own[1] + ",'scenario':'z" + scenario + "'");
            }
            for (int site = 0; site < SITES; site++) {
                scenarios.append("z" + scenario + ",s" + site + ",1\n");
            }
        }
        Path table = Files.writeString(folder.resolve("needs.csv"), scenarios);
        List<String[]> rows = rows(map, "--scenarios", table.toString(), "--max-distance", reach);
        assertThat(rows).filteredOn(row -> !row[6].isEmpty()).hasSizeGreaterThan(10);

        for (int scenario = 0; scenario < SCENARIOS; scenario++) {
            Sketch afresh = town(new Random(seed)).closure(always[0], always[1]);
            closures.get(scenario).forEach(own -> afresh.closure(own[0], own[1]));
            Map<String, Sketch.Trip> expected = afresh.links("--max-distance", reach);
            Map<String, String[]> found = linksIn(rows, "z" + scenario);
            assertThat(found.keySet()).isEqualTo(expected.keySet());
            expected.forEach((pair, trip) -> {
                String[] row = Objects.requireNonNull(found.get(pair));
                assertThat(Double.parseDouble(row[2])).as(pair).isCloseTo(trip.km(), within(2e-4));
                assertThat(Double.parseDouble(row[4])).as(pair).isCloseTo(trip.hours(), within(2e-6));
            });
        }
    }

    @Test
    void onlyWhatAClosureTouchesGetsARowOfItsScenario() throws IOException {
        Sketch map = valley().closure("2.5,0", "'scenario':'flood'").closure("4,0", "'scenario':'gale','slowdown':2");

        assertThat(rows(map))
                .map(row -> row[1] + " " + row[6] + (row[2].equals("inf") ? " cut" : ""))
                .containsExactly("near ", "over ", "over flood cut", "over gale");
        assertThat(map.run("links").err()).contains("site 'over' in 'flood' is cut off by the closures");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'flood; gale'", "['flood','gale']"})
    void aClosureMayNameSeveralScenarios(String value) throws IOException {
        assertThat(rows(valley().closure("2.5,0", "'scenario':" + value)))
                .filteredOn(row -> row[2].equals("inf"))
                .map(row -> row[6])
                .containsExactly("flood", "gale");
    }

    @Test
    void anUnknownScenarioIsRefusedWithItsFeature() throws IOException {
        Answer answer = valley().closure("2.5,0", "'scenario':'flod'").run("links");

        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains("closed.geojson", "'flod' is no scenario of this case");
    }

    @Test
    void closuresOfScenariosAreNotAddedUpSilently() throws IOException {
        assertThat(valley().closure("2.5,0", "'event':'flood'").run("links").err())
                .contains("'event' is not read, so each closure holds in every scenario");

        Sketch map = valley().closure("2.5,0", "'scenario':'flood'");
        Files.delete(map.file("scenarios.csv"));
        assertThat(map.run("links").err()).contains("the case has no scenarios, so all closures hold at once");
    }

    private Sketch valley() throws IOException {
        Files.writeString(
                folder.resolve("scenarios.csv"),
                "scenario,site,demand\nflood,near,1\nflood,over,1\ngale,over,2\ncalm,over,1\n");
        return new Sketch(folder)
                .way("0,0 2,0", ROAD)
                .way("2,0 3,0", ROAD + " bridge=yes")
                .way("3,0 6,0", ROAD)
                .center("A", "0,0")
                .site("near", "1,0")
                .site("over", "6,0");
    }

    /** Crooked blocks of 1 km, with slow, fast and one-way streets, so that no two routes tie. */
    private Sketch town(Random random) {
        Sketch map = new Sketch(folder);
        String[] corners = new String[SIDE * SIDE];
        for (int corner = 0; corner < corners.length; corner++) {
            int row = corner / SIDE;
            corners[corner] = point(corner % SIDE + 0.3 * random.nextDouble(), row + 0.3 * random.nextDouble());
            for (int before : new int[] {corner % SIDE == 0 ? -1 : corner - 1, corner - SIDE}) {
                if (before >= 0) {
                    map.way(
                            corners[before] + " " + corners[corner],
                            "highway=secondary maxspeed=" + (20 + 20 * random.nextInt(5))
                                    + (random.nextInt(8) == 0 ? " oneway=yes" : ""));
                }
            }
        }
        for (int center = 0; center < 6; center++) {
            map.center("c" + center, spot(random));
        }
        for (int site = 0; site < SITES; site++) {
            map.site("s" + site, spot(random));
        }
        return map;
    }

    /** Returns a line and its properties. */
    private static String[] closure(Random random) {
        return new String[] {
            spot(random) + " " + spot(random), "'slowdown':" + (random.nextBoolean() ? "null" : 2 + random.nextInt(5))
        };
    }

    private static String spot(Random random) {
        return point((SIDE - 1) * random.nextDouble(), (SIDE - 1) * random.nextDouble());
    }

    private static String point(double east, double north) {
        return String.format(Locale.ROOT, "%.4f,%.4f", east, north);
    }

    private static List<String[]> rows(Sketch map, String... options) throws IOException {
        Answer answer = map.run("links", options);
        assertThat(answer.exit()).as(answer.err()).isZero();
        List<String> lines = Files.readAllLines(map.file("out/links.csv"));
        assertThat(lines.get(0)).endsWith("hours_high,scenario");
        return lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
    }

    private static Map<String, String[]> linksIn(List<String[]> rows, String scenario) {
        Map<String, String[]> links = new HashMap<>();
        rows.stream()
                .filter(row -> row[6].isEmpty() || row[6].equals(scenario))
                .forEach(row -> links.put(row[0] + " " + row[1], row));
        links.values().removeIf(row -> row[2].equals("inf"));
        return links;
    }
}

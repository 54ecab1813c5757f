package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What damage, barriers, limits and surfaces do to a route. The rows of a table share one map, each on its own road. */
class RoadTagsTest {
    private static final List<String> VEHICLES = List.of("car", "truck", "foot");

    private Sketch map;

    @BeforeEach
    void start(@TempDir Path folder) {
        map = new Sketch(folder);
    }

    @Test
    void theTagsOfAWayCloseItToSome() throws IOException {
        assertPassing((y, tags) -> map.way(line(y, 0, 4), (tags.contains("highway=") ? "" : ROAD + " ") + tags), """
                smoothness=impassable | foot
                smoothness=impassable access=yes | foot
                impassable=yes | nobody
                status=impassable | nobody
                bridge=collapsed | nobody
                destroyed=yes | nobody
                flooded=yes | nobody
                operational_status=closed | foot
                barrier=debris | foot
                damage=destroyed | nobody
                earthquake:damage=severe | nobody
                damage:Chido=complete | nobody
                damage:Chido=none | car truck foot
                damage=minor damage:type=landslide | car truck foot
                destroyed:highway=primary | nobody
                highway=primary destroyed:highway=primary | nobody
                highway=tertiary destroyed:highway=primary | car truck foot
                destroyed:bridge=yes | nobody
                disused=yes | foot
                construction=yes | foot
                construction=primary | car truck foot
                oneway=reversible | foot
                access=psv | foot
                access:forward=no | nobody
                hgv:forward=no | car foot
                hgv:backward=no | car truck foot
                ford=yes depth=1.2 | nobody
                maxweight:hgv=7.5 | car foot
                maxweight=7,5 | car foot
                maxweight=7.5tonnes | car foot
                maxweight=7,500kg | car foot
                maxweight=3500 | car foot
                maxweight=20;12 | car foot
                maxweight=7.5 maxweight:hgv=none | car truck foot
                maxweight=7.5 maxweight:conditional=none@delivery | car truck foot
                maxweight:bus=7.5 | car truck foot
                maxweight:forward=7.5 | car foot
                maxweight:backward=7.5 | car truck foot
                hgv:conditional=no@(weight>7.5) | car foot
                maxaxleload=6 | car foot
                maxlength=8 | car foot
                maxheight=3,8m | car foot
                maxheight=12′6″ | car foot
                maxheight=below_default | car foot
                maxheight=5 maxheight:physical=3.5 | car foot
                maxheight=1.8 | foot
                maxwidth=2,2 | car foot
                width=1.5 | foot
                """);
    }

    @Test
    void theTagsOfANodeCloseItToSome() throws IOException {
        assertPassing((y, tags) -> map.way(line(y, 0, 2, 4), ROAD).node("2," + y, tags), """
                barrier=debris | foot
                barrier=debris motor_vehicle=yes | car truck foot
                barrier=log | foot
                barrier=chain | foot
                barrier=yes | foot
                barrier=wall | nobody
                barrier=lift_gate | car truck foot
                barrier=gate locked=yes | nobody
                barrier=gate access=private foot=yes | foot
                access=no | nobody
                highway=crossing access=no | car truck foot
                impassable=yes | nobody
                damage=destroyed | nobody
                amenity=fuel damage=destroyed | car truck foot
                maxweight=7.5 | car foot
                maxheight=3,5 | car foot
                barrier=height_restrictor | car foot
                barrier=height_restrictor maxheight=4.5 | car truck foot
                barrier=gate access=yes maxwidth=2.5 | car foot
                ford=yes | car truck foot
                ford=stepping_stones | foot
                """);
    }

    @Test
    void anObstacleOnAJunctionClosesEachOfItsRoads() throws IOException {
        assertPassing(
                (y, tags) -> map.way(line(y, 0, 2, 4), ROAD)
                        .way("2," + y + " 2," + y + ".3", ROAD)
                        .node("2," + y, tags),
                """
                barrier=debris | foot
                barrier=block | foot
                bridge=collapsed | nobody
                maxweight=7.5 | car foot
                barrier=gate access=private | car truck foot
                """);
    }

    @Test
    void aLineOfDebrisBlocksTheRoadThatItMeets() throws IOException {
        assertPassing(
                (y, tags) -> map.way(line(y, 0, 2, 4), ROAD).way("2," + y + " 2," + y + ".3", tags),
                "barrier=debris | foot\nbarrier=hedge | car truck foot");
    }

    @Test
    void aPostedLimitNeverBeatsTheStateOfTheRoad() throws IOException {
        List<String[]> rows = rows("""
                surface=asphalt | 72
                surface=dirt | 30
                surface=asphalt;gravel | 30
                surface=sand | 20
                surface=mud | 10
                smoothness=very_bad | 20
                smoothness=very_horrible | 5
                tracktype=grade4 | 25
                ford=yes | 10
                damage=moderate | 10
                maxspeed:practical=35 | 35
                """);
        for (int row = 0; row < rows.size(); row++) {
            map.way(line(10 * row, 0, 4), "highway=primary maxspeed=80 " + rows.get(row)[0]);
            placeEnds(row);
        }
        Map<String, Sketch.Trip> links = map.links();
        for (int row = 0; row < rows.size(); row++) {
            assertThat(4 / trip(links, row).hours())
                    .as(rows.get(row)[0])
                    .isCloseTo(Double.parseDouble(rows.get(row)[1]), within(0.05));
        }
    }

    @Test
    void aFerryTakesItsDurationHoweverShortOrLongItIs() throws IOException {
        List<String> durations = List.of("00:30", "30", "PT30M", "0:30:00", "30min", "0,5h", "20-30");
        double[] km = {0.3, 0.04, 1.3, 4, 45, 2, 2};
        for (int row = 0; row < km.length; row++) {
            String end = km[row] + "," + 10 * row;
            map.way("0," + 10 * row + " " + end, "route=ferry duration=" + durations.get(row));
            map.center("C" + row, "0," + 10 * row).site("s" + row, end);
        }
        for (String vehicle : VEHICLES) {
            assertThat(map.links("--by", vehicle))
                    .hasSize(km.length)
                    .allSatisfy((pair, trip) -> assertThat(trip.minutes()).isCloseTo(30, within(0.1)));
        }
    }

    @Test
    void theUserIsToldWhatIsClosedAlsoFromTheCache() throws IOException {
        map.way("0,0 4,0", ROAD + " smoothness=impassable name=Quay").way("0,0 0,1 4,1 4,0", ROAD + " ford=yes");
        map.way("0,0 2,-1 4,0", ROAD).node("2,-1", "barrier=bollard");
        map.center("A", "0,0").site("b", "4,0");

        for (Answer answer : List.of(map.run("links"), map.run("links"))) {
            assertThat(answer.err()).contains("treated as closed: 1 with smoothness=impassable (way 1 'Quay')");
            assertThat(answer.out()).contains("1 with barrier=bollard", "taken as open: 1 with ford=yes");
        }
    }

    @Test
    void nobodyWalksRoundAFallenBridge() throws IOException {
        map.way("0,0 9,0", ROAD).way("9,0 9.1,0", ROAD + " bridge=collapsed").way("9.1,0 9.5,0", ROAD);
        map.center("A", "0,0").site("near", "9,0").site("beyond", "9.5,0");

        assertThat(map.run("links").err()).contains("bridge=collapsed", "site 'beyond' is off the network");
        assertThat(map.writtenLinks()).containsOnlyKeys("A near");
    }

    @Test
    void aPlaceAtTheEndOfAClosedRoadIsNotOutsideTheExtract() throws IOException {
        map.way("0,0 9,0", ROAD).way("9,0 20,1", ROAD + " smoothness=impassable");
        map.center("A", "0,0").site("near", "9,0").site("far", "19.5,0.95");

        assertThat(map.run("links").err()).contains("site 'far' is off the network", "what it marks as closed");
    }

    @Test
    void aLikelySpeedGetsAWarningThatNamesTheSlowdown() throws IOException {
        map.way("0,0 4,0", ROAD).center("A", "0,0").site("b", "4,0");

        assertThat(map.run("links", "--speed", "20,35,50").err()).contains("35 km/h changes no", "slowdown");
        assertThat(map.run("links", "--speed", "35,70,80").err()).isEmpty();
    }

    /** Each row has a short cut of 4 km with its tags, beside a slow way round of 10 km. */
    private void assertPassing(BiConsumer<Integer, String> shortCut, String table) throws IOException {
        List<String[]> rows = rows(table);
        for (int row = 0; row < rows.size(); row++) {
            int y = 10 * row;
            shortCut.accept(y, rows.get(row)[0]);
            map.way("0," + y + " " + line(y + 3, 0, 4) + " 4," + y, "highway=service");
            placeEnds(row);
        }
        for (String vehicle : VEHICLES) {
            Map<String, Sketch.Trip> links = map.links("--by", vehicle);
            for (int row = 0; row < rows.size(); row++) {
                assertThat(Math.round(trip(links, row).km()))
                        .as(rows.get(row)[0] + " by " + vehicle)
                        .isEqualTo(rows.get(row)[1].contains(vehicle) ? 4 : 10);
            }
        }
    }

    private void placeEnds(int row) {
        map.center("C" + row, "0," + 10 * row).site("s" + row, "4," + 10 * row);
    }

    private static Sketch.Trip trip(Map<String, Sketch.Trip> links, int row) {
        return Objects.requireNonNull(links.get("C" + row + " s" + row), "row " + row);
    }

    private static List<String[]> rows(String table) {
        return table.lines().map(row -> row.split(" \\| ", -1)).toList();
    }

    private static String line(int y, int... xs) {
        return Arrays.stream(xs).mapToObj(x -> x + "," + y).collect(Collectors.joining(" "));
    }
}

package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which roads a route takes, and where a place joins them. */
class RoadRulesTest {
    private Sketch map;

    @BeforeEach
    void start(@TempDir Path folder) {
        map = new Sketch(folder);
    }

    @Test
    void aLinkIsTheQuickestRouteAndItsHoursKeepTheProportionsOfTheSpeed() throws IOException {
        map.way("0,0 4,0", "highway=track").way("0,0 0,1 4,1 4,0", ROAD);
        map.center("A", "0,0").site("b", "4,0");

        Sketch.Trip trip = trip("A b");
        assertThat(trip.km()).isCloseTo(6, within(0.005));
        assertThat(trip.hours()).isCloseTo(6 / 45.0, within(1e-4));
        assertThat(trip.low()).isCloseTo(trip.hours() * 70 / 80, within(1e-6));
        assertThat(trip.high()).isCloseTo(trip.hours() * 70 / 60, within(1e-6));
        assertThat(trip("A b", "--speed", "25,50,100").high()).isCloseTo(2 * trip.hours(), within(1e-6));
    }

    @Test
    void aOneWayStreetIsDrivenOneWayAndWalkedBoth() throws IOException {
        map.way("0,0 4,0", ROAD + " oneway=yes").way("0,0 0,1 4,1 4,0", ROAD);
        map.center("West", "0,0").center("East", "4,0").site("west", "0,0").site("east", "4,0");
        map.site("midway", "3,0");

        assertKm("West east", 4);
        assertKm("East west", 6);
        assertKm("East midway", 9);
        assertKm("East west", 4, "--by", "foot");
    }

    @ParameterizedTest
    @CsvSource({
        "highway=secondary access=private, 6, 6, 6",
        "highway=footway, 6, 6, 4",
        "highway=motorway, 4, 4, 6",
        "highway=primary hgv=no, 4, 6, 4",
        "highway=primary maxweight=7.5, 4, 6, 4",
        "highway=primary maxheight=3.2, 4, 6, 4",
        "highway=primary maxweight=40 maxheight=default, 4, 4, 4",
        "highway=primary hgv=delivery, 4, 4, 4"
    })
    void eachVehicleTakesAShortCutOnlyWhereItMay(String tags, int car, int truck, int foot) throws IOException {
        map.way("0,0 4,0", tags).way("0,0 0,1 4,1 4,0", ROAD).center("A", "0,0").site("b", "4,0");

        assertKm("A b", car);
        assertKm("A b", truck, "--by", "truck");
        assertKm("A b", foot, "--by", "foot");
    }

    @Test
    void aBollardStopsACarAndATruckIsSlower() throws IOException {
        map.way("0,0 2,0 4,0", ROAD).node("2,0", "barrier=bollard").way("0,0 0,1 4,1 4,0", ROAD);
        map.center("A", "0,0").site("b", "4,0");

        assertKm("A b", 6);
        assertThat(trip("A b", "--by", "truck").hours()).isCloseTo(6 / 40.5, within(1e-4));
        assertThat(trip("A b", "--by", "foot").hours()).isCloseTo(4 / 5.0, within(1e-3));
    }

    @Test
    void aGapIsWalkedAndALongOneIsNamed() throws IOException {
        map.way("0,0 9,0", ROAD).center("A", "0,0.2").site("near", "3,-0.3").site("far", "6,1.5");
        map.site("home", "0,0.2");

        assertThat(map.run("links").err()).contains("site 'far' (1.5 km)").doesNotContain("'near'");
        assertKm("A near", 3.5);
        assertThat(trip("A near").hours()).isCloseTo(3 / 45.0 + 0.5 / 5, within(1e-3));
        assertKm("A home", 0);
    }

    @Test
    void aPlacePassesOverAFragmentAMotorwayAndATunnel() throws IOException {
        map.way("0,0 9,0", ROAD).way("2.9,0.4 3.1,0.4", ROAD).way("9,0 9,0.6 5,0.6", "highway=motorway oneway=no");
        map.way("0,0 0,-0.5 2,-0.5", ROAD + " tunnel=yes").center("A", "0,0");
        map.site("fragment", "3,0.4").site("motorway", "6,0.5").site("tunnel", "1,-0.5");

        assertKm("A fragment", 3.4);
        assertKm("A motorway", 6.5);
        assertKm("A tunnel", 1.5);
    }

    @Test
    void anIslandIsServedOnlyByItsOwnCenterOrAFerry() throws IOException {
        map.way("0,0 9,0", ROAD).way("4,3 6,3", ROAD);
        map.center("Main", "0,0").site("shore", "9,0").site("isle", "6,3");
        Answer alone = map.run("links");
        assertThat(alone.err()).contains("site 'isle' is off the network");
        assertThat(map.writtenLinks()).containsOnlyKeys("Main shore");
        assertThat(map.run("solve").exit()).isEqualTo(3);

        assertThat(map.center("Isle", "4,3").links()).containsOnlyKeys("Main shore", "Isle isle");

        map.way("0,0 4,3", "route=ferry duration=00:30");
        assertKm("Main isle", 7);
    }

    @Test
    void nobodyWalksOverTheSea() throws IOException {
        map.way("0,0 9,0", ROAD).way("3.9,0.8 4.1,0.8", ROAD);
        map.center("A", "0,0").site("shore", "9,0").site("islet", "4,0.8");
        assertKm("A islet", 4.8);

        map.way("9,0.1 0,0.1", "natural=coastline").way("3,0.6 5,0.6 4,1.5 3,0.6", "natural=coastline");
        assertThat(map.links()).containsOnlyKeys("A shore");
    }

    @Test
    void aTreeStopsAtTheReachWithoutFallingBackOnASlowerRoute() throws IOException {
        map.way("0,0 4,0", "highway=track").way("0,0 0,1 4,1 4,0", ROAD);
        map.center("A", "0,0").site("near", "3,1").site("far", "4,0");

        assertThat(map.run("links", "--max-distance", "5").err()).contains("site 'far' is beyond every center's reach");
        assertThat(map.writtenLinks()).containsOnlyKeys("A near");
        assertThat(map.links("--max-distance", "6.01")).containsOnlyKeys("A near", "A far");
    }

    private Sketch.Trip trip(String pair, String... options) throws IOException {
        return Objects.requireNonNull(map.links(options).get(pair), pair);
    }

    private void assertKm(String pair, double km, String... options) throws IOException {
        assertThat(trip(pair, options).km()).as(pair).isCloseTo(km, within(0.01));
    }
}

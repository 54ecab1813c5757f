package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A road of 6 km, with a bridge from km 2 to km 3. A car takes 4/3 of a minute for each km. */
class ClosuresTest {
    private Sketch map;

    @BeforeEach
    void start(@TempDir Path folder) {
        map = new Sketch(folder).way("0,0 2,0", ROAD).way("2,0 3,0", ROAD + " bridge=yes name=Mill");
        map.way("3,0 6,0", ROAD).center("A", "0,0").site("near", "1,0").site("over", "6,0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2.5,0.04",
                "2.5,-1 2.5,1",
                "2.2,0 2.8,0",
                "2.4,-1 2.6,-1 2.6,1 2.4,1 2.4,-1",
                "2.4,-1 2.6,1 2.6,-1 2.4,1 2.4,-1"
            })
    void aClosedBridgeSendsTheRouteRoundTheDetour(String shape) throws IOException {
        addDetour().closure(shape, "");

        Answer answer = map.run("links");
        assertThat(answer.out()).contains("1 road section closed by");
        assertThat(answer.err()).isEmpty();
        assertThat(trip("A over").km()).isCloseTo(10, within(0.01));
    }

    @Test
    void aClosedBridgeWithoutADetourCutsASiteOff() throws IOException {
        map.closure("2.5,0", "");

        assertThat(map.run("links").err()).contains("site 'over' is cut off by a closure");
        assertThat(map.writtenLinks()).containsOnlyKeys("A near");
        assertThat(map.run("solve").exit()).isEqualTo(3);
        assertThat(map.closure("0.5,0", "").run("links").err()).contains("no center has a route");
    }

    @Test
    void aSlowdownMultipliesTheTimeUntilTheDetourIsQuicker() throws IOException {
        addDetour().closure("2.5,0", "'slowdown':3").closure("2.6,0", "'slowdown':2");
        assertThat(map.run("links").out()).contains("0 road sections closed and 1 slowed");
        assertThat(trip("A over").km()).isCloseTo(6, within(0.01));
        assertThat(trip("A over").minutes()).isCloseTo(8 * 4 / 3.0, within(0.02));

        map.closure("2.7,0", "'slowdown':6");
        assertThat(trip("A over").km()).isCloseTo(10, within(0.01));
    }

    @Test
    void aClosureNeverMovesAPlaceButLeavesItTheOpenSideOfItsRoad() throws IOException {
        addDetour().site("before", "4,0").site("flooded", "5,0.1").site("beside", "5.02,0");
        map.way("0,0 0,-0.3 6,-0.3", "highway=residential").closure("4.9,-0.1 5.1,-0.1 5,0.2 4.9,-0.1", "");

        assertThat(map.run("links").err()).contains("site 'flooded', site 'beside' are cut off by a closure");
        assertThat(trip("A before").km()).isCloseTo(4, within(0.01));
        assertThat(trip("A over").km()).isCloseTo(10, within(0.01));
    }

    @Test
    void aFeatureThatTouchesNoRoadIsNamed() throws IOException {
        map.closure("2.5,0.06", "'name':'Slip'").closure("1,1 2,1", "");

        Answer answer = map.run("links");
        assertThat(answer.err().lines()).hasSize(2).allMatch(line -> line.contains("touches no road"));
        assertThat(answer.err()).contains("'Slip'", "within 50 m");
        assertThat(trip("A over").km()).isCloseTo(6, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "0", "'heavy'"})
    void aSlowdownThatIsNoFactorIsRefused(String value) throws IOException {
        Answer answer = map.closure("2.5,0", "'slowdown':" + value).run("links");

        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains("closed.geojson", "slowdown");
    }

    @Test
    void stressNamesWhatCutsOffAndWhatDelaysWithTheHarm() throws IOException {
        addDetour().way("6,0 8,0", ROAD + " name=Spur").site("end", "8,0", 2);
        Path plan = Files.writeString(map.file("mine.csv"), "site,center\nnear,A\nover,A\nend,A\n");

        // Without the bridge, 3 of the 4 units go 4 km farther: 12 unit-km on top of 1 + 6 + 16.
        // The first section hurts more: the near site is then reached from behind, 14 km farther.
        assertThat(map.run("stress", "--plan", plan.toString()).out())
                .contains("1. Spur, at 0.50000, 25.06295", "Cuts off 1 site, with a quantity of 2: end.")
                .contains("2. unnamed secondary road, at 0.50000, 25.00450", "Delays 3 sites by up to 19 min")
                .contains("adds 113% to the urgency cost")
                .doesNotContain("Mill");

        map.way("0,0 0,-0.1 2,-0.1 2,0", ROAD);
        assertThat(map.run("stress", "--plan", plan.toString()).out())
                .contains("2. bridge on Mill, at", "Delays 2 sites by up to 5.3 min, which adds 52.2%");
    }

    @Test
    void stressSaysWhenItIsTheCenterThatIsCutOff() throws IOException {
        addDetour().way("6,0 8,0", ROAD + " name=Spur").center("Station", "8,0");
        Path plan = Files.writeString(map.file("mine.csv"), "site,center\nnear,Station\nover,Station\n");
        assertThat(map.run("stress", "--plan", plan.toString()).out())
                .contains("1. Spur, at", "Cuts off the center Station from 2 sites");
    }

    private Sketch addDetour() {
        return map.way("0,0 0,2 6,2 6,0", ROAD);
    }

    private Sketch.Trip trip(String pair) throws IOException {
        return Objects.requireNonNull(map.links().get(pair), pair);
    }
}

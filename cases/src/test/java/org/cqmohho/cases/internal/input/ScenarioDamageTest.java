package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scenarios do to centers and links. A tilde ends a row. */
class ScenarioDamageTest {
    private static final String USUAL_LINKS = "center,site,distance,scenario~A1,B1,25,~A1,B2,40,~A2,B1,70,all~";

    private CaseFixture files;

    @BeforeEach
    void writeScenarios(@TempDir Path folder) {
        files = new CaseFixture(folder)
                .withRows("scenarios.csv", "scenario,site,demand~flood,B1,4~flood,B2,5~storm,B1,6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario,center,surviving~flood,A1,0~storm,A2,0.4~storm,A1,
            Event;Depot;Remaining~Flood;North;0%~storm;A2;40 %
            scenario,center,surviving~flood,A1,0~storm,A2,0.4~Total,,0.4
            storm,where,surviving (%)~flood,A1,0~storm,A2,40
            """)
    void damageIsTheShareThatIsLeft(String rows) {
        SitingCase read = files.readWith("damage.csv", rows);

        assertThat(List.of(read.surviving(0, 0), read.surviving(0, 1), read.surviving(1, 0), read.surviving(1, 1)))
                .containsExactly(0.0, 1.0, 1.0, 0.4);
    }

    @Test
    void aGisFileOfDamageServesScenariosInTheSitesTable() throws IOException {
        files.without("scenarios.csv").with("damage.geojson", """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null,
                 "properties": {"scenario": "storm", "center": "A2", "surviving": 0.25}}]}
                """);

        SitingCase read = files.readWith("sites.csv", "id,lat,lon,demand_flood,demand_storm~B1,37.3,36.8,4,5");

        assertThat(read.surviving(1, 1)).isEqualTo(0.25);
    }

    @Test
    void damageToAGroupStrikesEachOfItsOptions() {
        files.withRows(
                "centers.csv", "id,name,group,lat,lon~s,Mill,Mill,37.5,36.9~l,Mill,Mill,37.5,36.9~x,Dock,,37,37");

        SitingCase read = files.readWith("damage.csv", "scenario,center,surviving~storm,Mill,0");

        assertThat(List.of(read.surviving(1, 0), read.surviving(1, 1), read.surviving(1, 2)))
                .containsExactly(0.0, 0.0, 1.0);
    }

    @Test
    void aRowOfTheLinksHoldsInItsScenarioAlone() {
        SitingCase read = files.readWith("links.csv", USUAL_LINKS + "A1,B1,33,flood~A2,B1,inf,flood~A2,B2,55,flood");

        assertThat(km(read, 0)).containsExactly(33.0, 40.0, -1.0, 55.0);
        assertThat(km(read, 1)).containsExactly(25.0, 40.0, 70.0, -1.0);
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aTableOfChangesAloneLeavesTheRestToStraightLines() {
        SitingCase read = files.readWith("links.csv", "scenario,center,site,distance~flood,A1,B1,inf");

        assertThat(read.hasLinks()).isFalse();
        assertThat(read.delivery(0, 0, 0)).isEmpty();
        assertThat(read.delivery(1, 0, 0)).isPresent();
        assertThat(files.warnings()).contains("every row names a scenario");
        assertThat(files.withoutCoordinates().refusal()).contains("which need coordinates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            damage.csv | scenario,center,surviving~quake,A1,0        | damage.csv, row 2, column 'scenario': 'quake' is no scenario of this case
            damage.csv | scenario,center,surviving~flood,A9,0        | row 2, column 'center': 'A9' is no center of this case
            damage.csv | scenario,center,surviving~flood,A1,50       | row 2, column 'surviving': '50' is more than the whole center
            damage.csv | scenario,center,surviving~flood,A1,-1       | '-1' is negative
            damage.csv | scenario,center,surviving~flood,A1,#N/A     | #N/A is a formula that failed
            damage.csv | scenario,center,surviving~flood,A1,0~flood,A1,1 | row 3: what 'flood' leaves of 'A1' is in row 2 too
            damage.csv | scenario,center,damage~flood,A1,0.2         | 'damage' looks like what is lost
            damage.csv | center,surviving~A1,0                       | no column 'scenario'
            links.csv  | center,site,km,scenario~A1,B1,25,~A1,B1,30,quake | links.csv, row 3, column 'scenario': 'quake' is no scenario
            links.csv  | center,site,km,scenario~A1,B1,25,~A1,B1,30,flood~A1,B1,inf,flood | row 4, column 'site': the link from 'A1' to 'B1' in 'flood' is in an earlier row too
            """)
    void aFaultIsRefusedWithItsPlace(String file, String rows, String message) {
        assertThat(files.withRows(file, rows).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            damage.csv | scenario,center,surviving~flood,A1,0
            links.csv  | center,site,km,scenario~A1,B1,25,~A1,B1,30,flood
            """)
    void damageNeedsScenarios(String file, String rows) throws IOException {
        assertThat(files.without("scenarios.csv").withRows(file, rows).refusal())
                .contains(file, "Give their demands in scenarios.csv");
    }

    @Test
    void aShareThatCannotActGetsAWarning() {
        files.withRows("centers.csv", "id,lat,lon~A1,37.5,36.9")
                .withRows("damage.csv", "scenario,center,surviving~flood,A1,0.5");

        files.read();
        assertThat(files.warnings()).contains("row 2, column 'surviving': has no effect");
        files.read("--goals", "stock");
        assertThat(files.warnings()).isEmpty();
    }

    /** Returns the km from A1 to B1 and B2, and then from A2, with -1 for no road. */
    private static List<Double> km(SitingCase read, int scenario) {
        return IntStream.range(0, 4)
                .mapToObj(pair -> read.delivery(scenario, pair / 2, pair % 2)
                        .map(way -> way.value(Goal.DISTANCE))
                        .orElse(-1.0))
                .toList();
    }
}

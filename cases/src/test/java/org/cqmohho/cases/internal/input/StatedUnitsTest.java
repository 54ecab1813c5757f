package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cases.internal.input.CaseFixture.flags;

import java.nio.file.Path;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A unit is honoured or refused, wherever it stands. In these tables a tilde ends a row. */
class StatedUnitsTest {
    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Road distances in miles~center,site,distance~A1,B1,20        | 32.18688 |
            Unit:,m~~,B1,B2~A1,30000,50000                               | 30       |
            Entfernungen [m]~,B1,B2~A1,30000,50000                       | 30       |
            Distances (km) at 60 km/h~,B1,B2~A1,30,50                    | 30       |
            Depot(s) within 40 miles of Mile End~,B1,B2~A1,30,50         | 30       |
            "Shelters in MI, in Ft Myers and Jackson (MS)"~,B1,B2~A1,30,50 | 30     |
            Distances in MI~,B1,B2~A1,20,30                              | 32.18688 |
            Villages (10 km grid)~,B1,B2~A1,30,50                        | 30       |
            Miles County relief~,B1,B2~A1,30,50                          | 30       |
            center,site,Distance （m）~A1,B1,30000                       | 30       |
            from/to (ft),B1,B2~A1,100000,150000                          | 30.48    |
            id,B1,B2~,miles,miles~A1,20,30                               | 32.18688 |
            center,site,Distance (in metres)~A1,B1,30000                 | 30       |
            center,site,"Distance (road, mi)"~A1,B1,20                   | 32.18688 |
            center,site,distance~,,in meters~A1,B1,30000                 | 30       |
            center,site,distance_ft~A1,B1,100000                         | 30.48    |
            center,site,Distancia (metros)~A1,B1,30000                   | 30       |
            center,site,distance~A1,B1,20 mi                             | 32.18688 |
            center,site,distance~A1,B1,"30,000.0 m"                      | 30       |
            center,site,RoadMiles,x~A1,B1,20,1                           | 32.18688 | --column links.distance=RoadMiles
            center,site,distance~A1,B1,20~Note: all distances in miles   | 32.18688 | --distance-unit mi
            """)
    void aLengthIsHonoured(String links, double km, String flags) {
        assertThat(first(links, flags).distance()).isCloseTo(km, within(1e-9));
        assertThat(files.warnings()).doesNotContain("-unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            minutes,B1,B2~A1,30,60                                  |
            Travel time (h),B1,B2~A1,0.5,1                          |
            Drive times in seconds~,B1,B2~A1,1800,3600              |
            Travel times~,B1,B2~A1,30,60                            | --time-unit min
            ,B1,B2~A1,30,60                                         | --time-unit min
            ,B1,B2~A1,0:30:00,1:00:00                               |
            site,A1~B1,30 min~B2,1 h                                |
            Times in minutes~center,site,time~A1,B1,30              |
            center,site,time,minutes~A1,B1,7,30                     |
            center,site,Fahrzeit (Minuten)~A1,B1,30                 |
            center,site,duration~A1,B1,0 days 00:30:00              |
            center,site,duration~A1,B1,0 hours 30 mins              |
            center,site,Duration (min)~A1,B1,00:30:00               |
            """)
    void aTimeIsHonoured(String links, String flags) {
        assertThat(first(links, flags).hours()).isEqualTo(Fuzzy.of(0.5));
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            center,site,Distance (cm)~A1,B1,3000000                     | a unit that is not known
            center,site,Distance (100 m)~A1,B1,300                      | a unit that is not known
            center,site,Distance (minutes)~A1,B1,30                     | gives a time
            Distances in km or miles~,B1,B2~A1,30,50                    | several units
            Kilometres and minutes~,B1,B2~A1,30,50                      | both a length and a time
            Travel times~,B1,B2~A1,30,60                                | --time-unit
            center,site,distance~A1,B1,20~Note: all distances in miles  | --distance-unit
            ,B1,B2~A1,30,60~* all figures are minutes                   | --time-unit
            center,site,duration~A1,B1,1800                             | --time-unit
            center,site,duration~A1,B1,30 min~A1,B2,60                  | --time-unit
            center,site,distance~A1,B1,30 leagues                       | is not a number
            """)
    void whatCannotBeHonouredIsRefused(String links, String message) {
        assertThat(files.with("links.csv", links.replace('~', '\n')).refusal()).contains("links.csv", message);
    }

    @Test
    void aUnitThatIsOverruledIsNamed() {
        assertThat(first("In miles~center,site,km~A1,B1,30", null).distance()).isEqualTo(30);
        assertThat(files.warnings()).contains("is read in km, whatever 'In miles' says");
        assertThat(first("miles,B1,B2~A1,30,50", "--distance-unit km").distance())
                .isEqualTo(30);
        assertThat(files.warnings()).contains("is read in km, whatever its header says");
    }

    @Test
    void aFileOfAnyNameMayStateItsUnit() {
        files.with("drive_minutes.csv", ",B1,B2\nA1,30,60");
        SitingCase read =
                files.read("--links", files.folder.resolve("drive_minutes.csv").toString());
        assertThat(read.delivery(0, 0).orElseThrow().hours()).isEqualTo(Fuzzy.of(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "capacity (kg),demand (t),2",
        "capacity_t,Demand (kg),2000000",
        "capacity (thousands),demand (people),2000000"
    })
    void aCapacityIsConvertedToTheUnitOfTheDemand(String capacity, String demand, double converted) {
        files.with("sites.csv", "lat,lon," + demand + "\n37,37,1");
        Center center = files.readWith("centers.csv", "lat,lon," + capacity + "~37,37,2000")
                .centers()
                .get(0);
        assertThat(center.capacity()).contains(Fuzzy.of(converted));
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"capacity (m3),demand (t)", "capacity,Demand ('000)"})
    void unitsThatDoNotConvertAreWarnedOf(String capacity, String demand) {
        files.with("sites.csv", "lat,lon," + demand + "\n37,37,1");
        Center center = files.readWith("centers.csv", "lat,lon," + capacity + "~37,37,2000")
                .centers()
                .get(0);
        assertThat(center.capacity()).contains(Fuzzy.of(2000));
        assertThat(files.warnings()).contains("are compared as they stand");
    }

    @Test
    void aReachTakesTheUnitOfItsTitle() {
        assertThat(files.readWith("centers.csv", "Distances in miles~lat,lon,reach~37,37,100")
                        .reach(0))
                .isCloseTo(160.9344, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--max-distance 50", "--goals uncovered --within 50km", "--goals farthest"})
    void aDistanceAskedOfTimesAloneIsSaidToBeAStraightLine(String flags) {
        first("minutes,B1,B2~A1,30,60", flags);
        assertThat(files.warnings()).contains("links.csv", "is measured in straight lines");
        first("km,B1,B2~A1,30,60", flags);
        assertThat(files.warnings()).isEmpty();
    }

    private Delivery first(String links, @Nullable String flags) {
        return files.readWith("links.csv", links, flags(flags)).delivery(0, 0).orElseThrow();
    }
}

package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.distances;

import java.nio.file.Path;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash ends a row. */
class LinksTest {
    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "center,site,distance/A1,B1,1.5/A1,B2,2/A2,B1,4/A2,B3,6",
                "center,site,distance/A1,B1,1.5/A1,B2,2/A1,B3,/A2,B1,4/A2,B2,Inf/A2,B3,6",
                "FROM_ID,TO_ID,DIST_KM/B1,A1,1.5/B2,A1,2/B1,A2,4/B3,A2,6",
                "Origin;Destination;Distance (m)/North;b1;1500/North;b2;2000/South;b1;4000/South;b3;6000",
                ",B1,B2,B3/A1,1.5,2,/A2,4,inf,6",
                "Road distances//km;B1;B2;B3/A1;1,5;2;-/A2;4;NA;6",
                "site,A2,A1/B1,4,1.5/B2,,2/B3,6,1.7976931348623157E308",
                "B1,B2,B3/A1,1.5,2,NaN/A2,4,,6",
                "Distance (m),name,B1,B2,B3/A1,North,1500,2000,/A2,South,4000,,6000",
                ",A1,A2,B1,B2,B3/A1,0,9,1.5,2,/A2,9,0,4,,6/B1,7,7,0,7,7/B2,7,7,7,0,7/B3,7,7,7,7,0"
            })
    void everyFormGivesTheSameDistances(String links) {
        files.withoutCoordinates();
        assertThat(distances(read(links))).containsExactly(1.5, 2.0, -1.0, 4.0, -1.0, 6.0);
        // A matrix with nothing in its corner is said to be read as km.
        assertThat(files.warnings().lines()).allMatch(line -> line.contains("states no unit, so it is read as km"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",1,2,3/1,3,2,1/2,1,2,4",
                ",1,2/1,3,1/2,2,2/3,1,4",
                "from,to,km/1,1,3/2,1,2/3,1,1/1,2,1/2,2,2/3,2,4"
            })
    void numericIdsAreToldFromWholeDistances(String links) {
        files.with("centers.csv", "capacity\n9\n9").with("sites.csv", "demand\n1\n1\n1");

        assertThat(distances(read(links))).containsExactly(3.0, 2.0, 1.0, 1.0, 2.0, 4.0);
    }

    @Test
    void ownColumnNamesAndUnitsComeFromFlags() {
        SitingCase read = read(
                "len,store,tract,took/2,A1,B1,90",
                "--column",
                "links.distance=len",
                "--column",
                "links.center=store",
                "--column",
                "links.site=tract",
                "--column",
                "links.hours=took",
                "--distance-unit",
                "mi",
                "--time-unit",
                "min");

        assertThat(first(read).distance()).isEqualTo(3.218688);
        assertThat(first(read).hours()).isEqualTo(Fuzzy.of(1.5));
    }

    @Test
    void aTimeIsReadOnlyWhereItsUnitIsKnown() {
        assertThat(first(read("center,site,distance,Duration (s)/A1,B1,70,1800"))
                        .hours())
                .isEqualTo(Fuzzy.of(0.5));
        assertThat(first(read("center,site,distance,hours_min,hours/A1,B1,70,1,1:30"))
                        .hours())
                .isEqualTo(Fuzzy.of(1, 1.5, 1.5));
        assertThat(first(read("center,site,distance,duration/A1,B1,70,1800"))
                        .hours()
                        .likely())
                .isEqualTo(1);
        assertThat(files.warnings()).contains("'duration' is not read", "--time-unit");
    }

    @Test
    void aDistanceThatIsNotGivenBesideOtherFiguresIsDerived() {
        double straight = first(files.read()).distance();

        assertThat(first(read("center,site/A1,B1")).distance()).isEqualTo(straight);
        assertThat(first(read("center,site,distance,hours/A1,B1,,2")).distance())
                .isEqualTo(straight);
        assertThat(files.warnings()).contains("row 2, column 'distance': no distance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            center,site,distance/A9,B1,5         | row 2, column 'center': 'A9' is no center
            center,site,distance/A1,B9,5         | row 2, column 'site': 'B9' is no site
            center,site,distance/A1,B1,-1        | row 2, column 'distance': '-1' is negative
            center,site,distance/A1,B1,5/A1,B1,6 | row 3, column 'site': the link from 'A1' to 'B1' is in an earlier row
            center,site,distance/A1,B1,inf       | holds no link with a road
            center,town,distance/A1,Ur,5         | row 1: no column 'site'
            store,tract,distance/S1,B1,5/S1,B2,6 | --column links.center=HEADER
            5,6,7/8,9,10                         | matrix with ids in its first row and column
            ,B1,B2,B9/A1,1,2,3                   | row 1, column 4: 'B9' is no site
            ,B1,B2,B1/A1,1,2,3                   | 'B1' has an earlier column
            ,B1,B2/A1,1,2/A1,3,4                 | row 3, column 1: 'A1' has an earlier row
            ,B1,B2/A1,1,far                      | row 2, column 'B2': 'far' is not a number
            time,B1,B2/A1,1,2                    | seems to hold times, but in no known unit
            """)
    void aFaultIsNamed(String links, String message) {
        assertThat(files.with("links.csv", links.replace('/', '\n')).refusal()).contains("links.csv", message);
    }

    @Test
    void aDistanceCannotBeDerivedWithoutCoordinatesOrATime() {
        files.with("centers.csv", "id\nA1").with("links.csv", "center,site,unit_cost\nA1,B1,2");

        assertThat(files.refusal()).contains("links.csv, row 2", "'A1' has no coordinates");
    }

    private SitingCase read(String links, String... flags) {
        return files.with("links.csv", links.replace('/', '\n')).read(flags);
    }

    private static Delivery first(SitingCase read) {
        return read.delivery(0, 0).orElseThrow();
    }
}

package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.CENTERS;
import static org.cqmohho.cases.internal.input.CaseFixture.SITES;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.cqmohho.siting.Center;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault is refused with its file, row and column. A likely slip gets a warning. */
class BadTablesTest {
    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,60,     | ,sixty,      | row 3, column 'demand': 'sixty' is not a number
            ,60,     | ,,           | row 3, column 'demand': empty
            ,60,     | ,1e99,       | row 3, column 'demand': '1e99' is too large
            45.5     | -45.5        | row 3, column 'demand_low': '-45.5' is negative
            45.5     | 61           | row 3, column 'demand_low': low 61, likely 60 and high 75 are out of order
            ,75      | ,59          | row 3, column 'demand_high': low 45.5, likely 60 and high 59 are out of order
            ,60,     | ,(1;2;3),    | row 3, column 'demand': holds three values
            B2       | B1           | row 3, column 'id': 'B1' is also in row 2
            B2       | ``           | row 3, column 'id': empty
            37.49    | 97.49        | row 3, column 'lat': '97.49' is no latitude
            ,37.3,   | ,237.3,      | row 3, column 'lon': '237.3' is no longitude
            37.49    | ``           | row 3, column 'lat': no value
            Pazarcık | Pazar, cık   | row 3: 8 cells under a header of 7
            Pazarcık | "Pazarcık    | row 3: a quotation mark is not closed
            ,demand, | ,demnad,     | row 1: no column 'demand'
            ,lon,    | ,lat,        | could both be 'lat'
            """)
    void aFaultInSitesIsNamed(String good, String bad, String message) {
        String refusal = files.with("sites.csv", SITES.replace(good, bad)).refusal();

        assertThat(refusal).contains("sites.csv, ", message);
    }

    @Test
    void theFaultsOfAllFilesAreListedAtOnce() {
        files.with("centers.csv", CENTERS.replace("1240", "n/a"))
                .with("sites.csv", SITES.replace("970", "x").replace(",30,", ",-30,"))
                .with("settings.properties", "open = some");

        assertThat(files.refusal())
                .startsWith("4 errors")
                .contains("centers.csv, row 3", "sites.csv, row 2", "sites.csv, row 4", "line 1");
    }

    @Test
    void aCapacityIsUnlimitedOnlyIfItsLowValueIsToo() {
        String centers = "lat,lon,capacity_low,capacity\n37,36.9,%s,unlimited";

        assertThat(files.with("centers.csv", centers.formatted(""))
                        .read()
                        .centers()
                        .get(0)
                        .capacity())
                .isEmpty();
        assertThat(files.with("centers.csv", centers.formatted(5)).refusal()).contains("row 2, column 'capacity'");
    }

    @Test
    void theListOfFaultsEndsAtItsLimit() {
        files.with("sites.csv", "lat,lon,demand\n" + "37,36,x\n".repeat(500));

        assertThat(files.refusal()).startsWith("more than 50 errors").hasLineCount(51);
    }

    @Test
    void aMissingOrDoubtfulFileIsNamed() throws IOException {
        assertThat(files.refusal("--links", "nowhere.csv"))
                .isEqualTo("cannot read nowhere.csv: no such file or folder.");
        assertThat(files.without("sites.csv").refusal()).contains("no sites.csv in this folder");
        assertThat(files.with("sites.tsv", SITES).with("sites.txt", SITES).refusal())
                .contains("could each hold the sites");
    }

    @Test
    void aTableWithoutCoordinatesGetsOnlyThatComplaint() {
        files.with(
                "sites.csv", "ilçe;barınma\nŞİŞLİ;5\nKAĞITHANE;6\nŞİŞLİ;7\n".getBytes(Charset.forName("windows-1254")));

        assertThat(files.refusal("--column", "sites.demand=barınma", "--column", "sites.name=ilçe"))
                .startsWith("sites.csv, row 1: no coordinates among 'ilçe', 'barınma'.")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --column   | demand           | write TABLE.FIELD=HEADER
            --column   | towns.demand=x   | no such table
            --column   | sites.capacity=x | no such field
            --column   | sites.demand=x   | names none of the columns
            --column   | links.site=x     | this case has no links
            --require  | A1,A9            | --require: 'A9' is no center
            --encoding | klingon          | --encoding 'klingon' is unknown
            """)
    void aBadFlagIsNamed(String flag, String value, String message) {
        assertThat(files.refusal(flag, value)).contains(message);
    }

    @Test
    void flagsOverrideTheStatusColumn() {
        files.with("centers.csv", "id,lat,lon,status\nA1,37,36,Excluded\nA2,37,37,\nA3,37,36.5,required\n");

        assertThat(files.read("--require", "A1", "--exclude", "A2").centers())
                .extracting(Center::status)
                .containsExactly(Center.Status.REQUIRED, Center.Status.EXCLUDED, Center.Status.REQUIRED);
        assertThat(files.refusal("--require", "A1", "--exclude", "A2,A1")).contains("'A1' is in both");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            capacity    | capcity          | column 'capcity' is not read. If it is 'capacity'
            capacity    | Storage capacity | column 'Storage capacity' is not read
            fixed_cost  | fixd_cost        | column 'fixd_cost' is not read
            1240        | ``               | row 3, column 'capacity': empty, which is read as unlimited
            37.06,37.38 | 0,0              | row 3: 'South' is at (0, 0)
            37.06,37.38 | -37.06,37.38     | km from the nearest other place
            lat,lon     | y,x              | 'x' and 'y' are read as longitude and latitude
            """)
    void aSlipInCentersIsWarnedOf(String good, String slip, String warning) {
        files.with("centers.csv", CENTERS.replace(good, slip)).read();

        assertThat(files.warnings()).contains("warning: centers.csv", warning).hasLineCount(1);
    }

    @Test
    void swappedCoordinatesAreWarnedOf() {
        String sites = "lat,lon,demand\n41,15,5\n41.1,15.1,5\n40.9,15.2,5\n41.2,14.9,5\n";
        files.with("centers.csv", "lat,lon\n41,15.1\n")
                .with("sites.csv", sites + "15,41.1,5")
                .read();
        assertThat(files.warnings()).contains("sites.csv, row 6", "swapped").hasLineCount(1);

        files.with("centers.csv", "lat,lon\n15.1,41\n").with("sites.csv", sites).read();
        assertThat(files.warnings()).contains("swapped in one of them").hasLineCount(1);
    }

    @Test
    void placesAcrossThe180thMeridianAreNotFar() {
        files.with("centers.csv", "lat,lon\n-16.8,179.9\n")
                .with("sites.csv", "lat,lon,demand\n-16.7,179.8,5\n-16.9,-179.9,6\n-16.8,-179.8,7\n")
                .read();

        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aLastRowThatSumsTheOthersIsKeptWithAWarning() {
        assertThat(files.with("sites.csv", SITES + "B4,Region,37.2,36.9,,1175,")
                        .read()
                        .sites())
                .hasSize(4);
        assertThat(files.warnings()).contains("row 5, column 'demand': '1175' is the sum of the rows above");
    }

    @Test
    void aFileWithNearlyTheRightNameIsWarnedOf() {
        assertThat(files.with("setings.properties", "open=1").read().settings().maxOpen())
                .isGreaterThan(1);
        assertThat(files.warnings()).contains("'setings.properties' is not read");
    }
}

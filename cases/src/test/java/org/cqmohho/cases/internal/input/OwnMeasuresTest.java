package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.flags;

import java.nio.file.Path;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A goal or a limit that is not built in is a column of the centers or the links. A tilde ends a row. */
class OwnMeasuresTest {
    private static final Goal CO2 = Goal.named("co2");

    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder).withoutCoordinates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            co2       | --goals economic,co2
            CO₂ (kg)  | --limit co2=50
            co2_kg    | --goals co2
            emissions | --goals co2 --column links.co2=emissions --column centers.co2=emissions
            """)
    void bothTablesAddToItAndAnEmptyCellIsZero(String header, String flags) {
        files.with("centers.csv", "id," + header + "\nA1,100\nA2,");
        SitingCase read = files.readWith(
                "links.csv", "center,site,km," + header + "~A1,B1,5,7.5~A1,B2,5,~A2,B3,5,2", flags(flags));
        assertThat(read.assess(Plan.of(new int[] {0, 1}, new int[] {0, 0, 1})).value(CO2))
                .isEqualTo(109.5);
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aColumnThatIsNotAskedForIsNotRead() {
        assertThat(files.readWith("links.csv", "center,site,km,co2~A1,B1,5,lots")
                        .ownMeasures())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            co2      | -1 | --goals co2      | row 2, column 'co2': '-1' is negative
            carbon   | 1  | --goals co2      | Unread columns are 'a', 'b', 'carbon'
            co2      | 1  | --goals economik | Did you mean 'economic'?
            co2      | 1  | --goals co2 --column links.nox=co2 | no such field
            """)
    void aFaultIsNamed(String header, String value, String flags, String message) {
        files.with("links.csv", "center,site,km," + header + "\nA1,B1,5," + value);
        assertThat(files.refusal(flags(flags))).contains(message);
    }

    @Test
    void twoUnitsOfOneMeasureAreRefused() {
        files.with("centers.csv", "id,co2 (t)\nA1,1").with("links.csv", "center,site,km,co2 (kg)\nA1,B1,5,7");
        assertThat(files.refusal("--goals", "co2")).contains("'co2 (kg)' is added to 'co2 (t)'");
    }
}

package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns and units that would change the answer if they were taken at their word. */
final class NoGuessesTest {
    @TempDir
    Path folder;

    private CaseFixture files;

    @BeforeEach
    void layOut() {
        files = new CaseFixture(folder);
    }

    private Fuzzy capacity(String headers, String cells, String... flags) {
        return files.readWith("centers.csv", "id,lat,lon," + headers + "~A1,37.5,36.9," + cells, flags)
                .centers()
                .get(0)
                .capacity()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"min_capacity", "Minimum capacity (t)", "cap_min"})
    void aLoneMinimumIsNoCeiling(String header) {
        assertThat(capacity("capacity," + header, "200,30")).isEqualTo(Fuzzy.of(200));
        assertThat(files.warnings()).contains("'" + header + "' is not read");
        assertThat(capacity("capacity," + header, "200,30", "--column", "centers.capacity_low=" + header))
                .isEqualTo(Fuzzy.of(30, 200, 200));
    }

    @Test
    void aRangeIsReadAndALoneMaximumIsSaidToBeAnEstimate() {
        assertThat(capacity("min_capacity,capacity,max_capacity", "1,2,3")).isEqualTo(Fuzzy.of(1, 2, 3));
        assertThat(capacity("capacity_low,capacity", "1,2")).isEqualTo(Fuzzy.of(1, 2, 2));
        assertThat(files.warnings()).isEmpty();
        assertThat(capacity("capacity,max_capacity", "2,3")).isEqualTo(Fuzzy.of(2, 2, 3));
        assertThat(files.warnings()).contains("'max_capacity' is read as the high estimate");
    }

    /** Writes every link as this many times its straight line in km. */
    private void linksOf(String header, double factor) {
        List<Double> straight = CaseFixture.distances(files.read());
        StringBuilder links = new StringBuilder("center,site," + header);
        for (int pair = 0; pair < straight.size(); pair++) {
            links.append("\nA" + (1 + pair / 3) + ",B" + (1 + pair % 3) + "," + factor * straight.get(pair));
        }
        files.with("links.csv", links.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance     | 1300   | --distance-unit m  | --distance-unit km
            km           | 4200   | --distance-unit ft | --distance-unit km
            distance     | 0.8    | --distance-unit mi | --distance-unit km
            distance (m) | 1.3    | --distance-unit km | --distance-unit m
            hours        | 90     | --time-unit s      | --time-unit h
            seconds      | 1.5    | --time-unit min    | --time-unit s
            """)
    void aUnitThatTheMapRulesOutIsAnErrorUnlessItsFlagInsists(
            String header, double factor, String mend, String insist) {
        linksOf(header, factor);
        assertThat(files.refusal()).contains("say " + mend + ".", "say " + insist + ".");
        assertThat(files.refusal(CaseFixture.flags(insist))).isEqualTo("not refused");
        assertThat(files.warnings()).contains("say " + mend);
    }

    @Test
    void longDetoursAreOnlyAWarning() {
        linksOf("distance", 9);
        assertThat(files.read().hasLinks()).isTrue();
        assertThat(files.warnings()).contains("far above the straight line");
    }

    @Test
    void metresAreToldWithinACampToo() {
        files.with("centers.csv", "id,lat,lon\nA1,1,30")
                .with("sites.csv", "id,lat,lon,demand\nB1,1.001,30,1\nB2,1,30.002,1");
        assertThat(files.with("links.csv", "center,site,distance\nA1,B1,140\nA1,B2,290")
                        .refusal())
                .contains("--distance-unit m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"center,site,distance~A1,B1,5200", "center,site,distance,minutes~A1,B1,900,2"})
    void offTheMapLikelyMetresGetAWarning(String links) {
        files.withoutCoordinates().readWith("links.csv", links);
        assertThat(files.warnings()).contains("If they are metres");
    }

    @Test
    void offTheMapAMatrixThatMayHoldTimesGetsAWarning() {
        files.withoutCoordinates().readWith("links.csv", "ward,A1,A2~B1,773,527");
        assertThat(files.warnings()).contains("states no unit, so it is read as km", "--time-unit");
    }

    @Test
    void aReachInMetresGetsAWarning() {
        files.readWith("centers.csv", "id,lat,lon,radius~A1,37.5,36.9,5000");
        assertThat(files.warnings()).contains("'radius (m)'");
    }
}

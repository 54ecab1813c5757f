package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits that are given as a percentage of the demand. */
final class DemandSharesTest {
    @TempDir
    Path folder;

    private CaseFixture files;

    @BeforeEach
    void layOut() {
        files = new CaseFixture(folder)
                .with("sites.csv", "id,lat,lon,demand,urgency\nB1,37.4,36.8,(0 100 400),1\nB2,37.5,37.3,50,3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"25%", "25 %", "%25", "25 percent", "25,0%", "25% of demand", "25％"})
    void aShareIsOfTheCrispDemand(String share) {
        SitingCase read = files.read("--within", "5km", "--limit", "uncovered=" + share + ",centers=2");
        assertThat(read.question().limits()).isEqualTo(Map.of(Goal.UNCOVERED, 50.0, Goal.CENTERS, 2.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            settings.properties | limit = unmet=10%
            settings.properties | limit = unmet=10 # percent
            settings.properties | limit (%) = unmet=10
            settings.csv        | limit,unmet<=10%
            settings.csv        | limit,unmet=10,%
            """)
    void aShareOfWhatIsUnmetCountsUrgencyAsTheMeasureDoes(String name, String text) {
        assertThat(files.readWith(name, text).question().limits()).isEqualTo(Map.of(Goal.UNMET, 30.0));
        assertThat(files.read("--limit", "unmet=10").question().limits()).isEqualTo(Map.of(Goal.UNMET, 10.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unmet=120%         | more than all demand
            economic=20%       | Only uncovered, unmet
            covered>=75%       | uncovered=25% covers 75%
            unmet=5;unmet=5%   | two limits
            """)
    void aShareThatCannotBeMeantIsRefused(String limit, String message) {
        assertThat(files.refusal("--limit", limit)).contains(message);
    }

    @Test
    void aFractionStaysAQuantityWithAWarning() {
        assertThat(files.read("--limit", "unmet=0.25").question().limits()).containsEntry(Goal.UNMET, 0.25);
        assertThat(files.warnings()).contains("write unmet=25%");
    }
}

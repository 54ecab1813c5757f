package org.cqmohho.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseLoaderTest {
    @TempDir
    Path folder;

    @BeforeEach
    void layOutACase() throws IOException {
        Files.writeString(folder.resolve("centers.csv"), "id,lat,lon,fixed_cost\nA,37.5,36.9,5\nB,37.1,37.3,7\n");
        Files.writeString(folder.resolve("sites.csv"), "id,lat,lon,demand\na,37.4,36.8,10\nb,37.2,37.2,20\n");
    }

    @Test
    void readsAFolderInOneCall() {
        CaseData read = CaseLoader.read(folder);
        assertThat(read.sitingCase().sites()).extracting(Site::id).containsExactly("a", "b");
        assertThat(read.files()).containsExactly(folder.resolve("centers.csv"), folder.resolve("sites.csv"));
        assertThat(read.notes()).anyMatch(note -> note.startsWith("2 sites from"));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void limitsAddUpAndOtherSettingsReplaceEachOther() {
        Question asked = CaseLoader.fromFiles()
                .centers(folder.resolve("centers.csv"))
                .sites(folder.resolve("sites.csv"))
                .set("goals", "economic")
                .set("goals", "travel")
                .set("limit", "centers=1")
                .set("limit", "farthest=90km")
                .read()
                .sitingCase()
                .question();
        assertThat(asked.goals()).containsExactly(Goal.TRAVEL);
        assertThat(asked.limits()).isEqualTo(Map.of(Goal.CENTERS, 1.0, Goal.FARTHEST, 90.0));
    }

    @Test
    void aRefusalNamesThePlaceAndTheWarningsStillArrive() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "id,lat,lon,demand\na,37.4,36.8,many\n");
        Files.writeString(folder.resolve("closed.geojson"), "{}");
        List<String> warnings = new ArrayList<>();
        assertThatThrownBy(CaseLoader.from(folder).onWarning(warnings::add)::read)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sites.csv, row 2, column 'demand'");
        assertThat(warnings).anyMatch(warning -> warning.contains("closed.geojson is not read"));
        assertThatThrownBy(() -> CaseLoader.from(folder).set("gaols", "travel")).hasMessageContaining("goals, limit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12,5 | 3 | 70 | true",
                "1.250 | 3 | 70 | false",
                "12 | 1,250 | 70 | false",
                "12 | 3 | 70,25 | false"
            })
    void theDecimalMarkIsIdleUnlessANumberReadsTwoWays(String demand, String penalty, String speed, boolean idle)
            throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "id;lat;lon;demand\na;37,4;36,8;" + demand + "\n");
        List<String> warnings = CaseLoader.from(folder)
                .decimal(',')
                .set("time-penalty", penalty)
                .set("speed", speed)
                .read()
                .warnings();
        assertThat(warnings.stream().anyMatch(warning -> warning.startsWith("--decimal has no effect")))
                .isEqualTo(idle);
    }
}

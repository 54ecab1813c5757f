package org.cqmohho.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CaseOptionsTest {
    @Test
    void everySettingHasAFlagOfItsKey() {
        String[] flags = Arrays.stream(Setting.values())
                .map(setting -> "--" + setting.key() + "=" + setting.name())
                .toArray(String[]::new);

        assertThat(requestOf(flags).overrides())
                .isEqualTo(
                        Arrays.stream(Setting.values()).collect(Collectors.toMap(setting -> setting, Setting::name)));
    }

    @Test
    void flagsNameTheTablesOfScenarios() {
        assertThat(requestOf("--scenarios", "storms.csv", "--damage", "lost.csv")
                        .tables())
                .isEqualTo(Map.of(TableKind.SCENARIOS, Path.of("storms.csv"), TableKind.DAMAGE, Path.of("lost.csv")));
    }

    private static CaseRequest requestOf(String... flags) {
        return CommandLine.populateCommand(new CaseOptions(), flags).request(null);
    }
}

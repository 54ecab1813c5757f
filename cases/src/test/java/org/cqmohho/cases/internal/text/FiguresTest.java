package org.cqmohho.cases.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "120, 120, 120",
        "0.1, 0.1, 0.1",
        "12.34567, 12.34567, 12.35",
        "999.96, 999.96, '1,000'",
        "-123456.7, -123456.7, '-123,457'",
        "2e22, 2e+22, '20,000,000,000,000,000,000,000'",
        "1.5e-7, 1.5e-7, 0.00000015"
    })
    void spellsNumbersForFilesAndForPeople(double value, String exact, String brief) {
        assertThat(Figures.exact(value)).isEqualTo(exact);
        assertThat(Figures.brief(value)).isEqualTo(brief);
    }
}

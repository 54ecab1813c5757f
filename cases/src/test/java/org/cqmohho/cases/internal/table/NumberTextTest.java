package org.cqmohho.cases.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @Property(seed = "1", tries = 3000)
    void plainDigitsGiveTheNearestDouble(@ForAll long digits, @ForAll @IntRange(max = 20) int decimals) {
        String text = BigDecimal.valueOf(digits, decimals).toPlainString();

        assertThat(NumberText.parse(text, DecimalMark.POINT)).isEqualTo(Double.parseDouble(text));
        assertThat(NumberText.parse(text.replace('.', ','), DecimalMark.COMMA)).isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,234     | 1234     | 1.234
            0,234     | NaN      | 0.234
            1.234,5   | NaN      | 1234.5
            1'234.5   | 1234.5   | NaN
            12,34,567 | 1234567  | NaN
            1,23,4    | NaN      | NaN
            € 1 200   | 1200     | 1200
            1.5E+3    | 1500     | NaN
            (5)       | -5       | -5
            １２      | 12       | 12
            Inf       | Infinity | Infinity
            12d       | NaN      | NaN
            0x10      | NaN      | NaN
            50%       | NaN      | NaN
            """)
    void eachMarkGivesItsReading(String text, Double withPoint, Double withComma) {
        assertThat((Double) NumberText.parse(text, DecimalMark.POINT)).isEqualTo(withPoint);
        assertThat((Double) NumberText.parse(text, DecimalMark.COMMA)).isEqualTo(withComma);
    }
}

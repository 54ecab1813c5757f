package org.cqmohho.cli.options;

import java.time.Duration;
import java.util.Locale;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.text.Wording;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a duration such as 500ms, 2s, 1.5m or 1h. A bare number is seconds. */
public final class TimeLimit implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
        int unitStart = text.length();
        while (unitStart > 0 && Character.isLetter(text.charAt(unitStart - 1))) {
            unitStart--;
        }
        double amount = NumberText.parse(text.substring(0, unitStart).strip(), DecimalMark.POINT);
        double nanos = amount
                * switch (text.substring(unitStart).toLowerCase(Locale.ROOT)) {
                    case "us" -> 1e3;
                    case "ms" -> 1e6;
                    case "", "s", "sec" -> 1e9;
                    case "m", "min" -> 60e9;
                    case "h" -> 3600e9;
                    default -> Double.NaN;
                };
        if (!(nanos >= 1) || text.contains(",")) {
            throw new TypeConversionException(
                    Wording.quote(text) + " is not a time above 0, such as 500ms, 2s or 1.5m");
        }
        return Duration.ofNanos(Math.round(nanos));
    }
}

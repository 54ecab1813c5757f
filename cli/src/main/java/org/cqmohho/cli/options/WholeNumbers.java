package org.cqmohho.cli.options;

import java.math.BigDecimal;
import org.cqmohho.cases.internal.text.Wording;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the whole numbers of flags as people type them: 20000, 20,000, 20_000 or 2e4. */
public final class WholeNumbers {
    private static final int MOST_DIGITS = 19;

    private WholeNumbers() {}

    /** Makes the flags of this command, and of the subcommands that it has so far, read them so. */
    public static CommandLine register(CommandLine commandLine) {
        return commandLine
                .registerConverter(long.class, WholeNumbers::toLong)
                .registerConverter(Long.class, WholeNumbers::toLong)
                .registerConverter(int.class, WholeNumbers::toInt)
                .registerConverter(Integer.class, WholeNumbers::toInt);
    }

    private static int toInt(String text) {
        long value = toLong(text);
        if (value != (int) value) {
            throw tooLarge(text);
        }
        return (int) value;
    }

    private static long toLong(String text) {
        String digits = text.strip();
        if ((digits.contains(",") || digits.contains("_")) && digits.matches("\\d{1,3}([,_]\\d{3})+")) {
            digits = digits.replace(",", "").replace("_", "");
        }
        try {
            BigDecimal value = new BigDecimal(digits);
            // 20.000 is twenty thousand to some, so a point may stand only before an exponent.
            if (value.scale() > 0) {
                throw new NumberFormatException();
            }
            if ((long) value.precision() - value.scale() > MOST_DIGITS) {
                throw tooLarge(text);
            }
            return value.longValueExact();
        } catch (NumberFormatException notWhole) {
            throw new TypeConversionException(Wording.quote(text) + " is not a whole number, such as 100");
        } catch (ArithmeticException overflow) {
            throw tooLarge(text);
        }
    }

    private static TypeConversionException tooLarge(String text) {
        return new TypeConversionException(Wording.quote(text) + " is too large");
    }
}

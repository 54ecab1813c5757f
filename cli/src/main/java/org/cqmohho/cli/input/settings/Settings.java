package org.cqmohho.cli.input.settings;

import static org.cqmohho.cli.error.Wording.quote;

import java.util.List;
import org.cqmohho.cli.error.Wording;
import org.cqmohho.cli.input.columns.Amounts;
import org.cqmohho.cli.input.columns.Unit;
import org.cqmohho.cli.table.CellText;
import org.cqmohho.cli.table.DecimalMark;
import org.cqmohho.cli.table.NumberText;
import org.cqmohho.cli.table.Reading;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.ModelSettings;
import org.jspecify.annotations.Nullable;

/** Gathers settings from their text. A later value replaces an earlier one. */
public final class Settings {
    private static final List<String> RANGE_MARKS = List.of("...", "..", "…", " to ", "–", "-");

    private final Reading reading;
    private ModelSettings model = ModelSettings.defaults();
    private @Nullable Unit distanceUnit;
    private @Nullable Unit timeUnit;

    public Settings(Reading reading) {
        this.reading = reading;
    }

    public ModelSettings model() {
        return model;
    }

    /** Returns the measures among the goals and limits whose values are columns of the case. */
    public List<String> ownMeasures() {
        return List.of();
    }

    /** Records that no table has a column for this measure. The headers are those that nothing reads. */
    public void refuseMeasure(String name, List<String> unusedHeaders) {
        reading.findings().error(quote(name) + " is no column among " + Wording.some(unusedHeaders, 8) + ".");
    }

    public @Nullable Unit distanceUnit() {
        return distanceUnit;
    }

    public @Nullable Unit timeUnit() {
        return timeUnit;
    }

    /** Takes a value, or records why it is none. {@code place} is where it was written. */
    public void set(Setting setting, String value, String place) {
        String text = CellText.clean(value);
        if (text.endsWith(setting.unit())) {
            text = text.substring(0, text.length() - setting.unit().length()).strip();
        }
        try {
            apply(setting, text);
        } catch (IllegalArgumentException refusal) {
            reading.findings().error(place + ": " + refusal.getMessage() + ".");
        }
    }

    private void apply(Setting setting, String text) {
        switch (setting) {
            case OPEN -> model = withOpen(text);
            case MAX_DISTANCE -> model = model.withMaxDistance(number(text));
            case SPEED -> model = model.withSpeed(speed(text));
            case TIME_PENALTY -> model = model.withTimePenalty(amount(text));
            case TRANSPORT_COST -> model = model.withTransportCost(amount(text));
            case GMIR_K -> model = model.withGmirK(whole(text, "a whole number from 1", text));
            case CAPACITY_RULE -> model = model.withCapacityRule(capacityRule(text));
            case DISTANCE_UNIT -> distanceUnit = unit(text, Unit.LENGTHS);
            case TIME_UNIT -> timeUnit = unit(text, Unit.TIMES);
        }
    }

    private ModelSettings withOpen(String text) {
        String wanted = "a number of centers, such as 4, or a range, such as 3..7";
        for (String mark : RANGE_MARKS) {
            int at = text.indexOf(mark);
            if (at > 0 || (at == 0 && mark.equals("..") && text.length() > 2)) {
                String most = text.substring(at + mark.length()).strip();
                int low = at == 0 ? 1 : whole(text.substring(0, at).strip(), wanted, text);
                int high = most.isEmpty() && mark.equals("..") ? Integer.MAX_VALUE : whole(most, wanted, text);
                if (low > high) {
                    throw new IllegalArgumentException(quote(text) + " runs backwards. Put the smaller number first");
                }
                return model.withOpen(low, high);
            }
        }
        int count = whole(text, wanted, text);
        return model.withOpen(count, count);
    }

    private Fuzzy speed(String text) {
        List<String> triple = NumberText.triple(text);
        if (triple.isEmpty()) {
            if (text.indexOf(',') > 0
                    && text.length() - text.indexOf(',') > 2
                    && reading.decimal() != DecimalMark.COMMA) {
                throw new IllegalArgumentException(quote(text) + " is not one speed or three. Write 70, or 60,70,80");
            }
            return Fuzzy.of(amount(text));
        }
        double low = amount(triple.get(0));
        double likely = amount(triple.get(1));
        double high = amount(triple.get(2));
        if (low > likely || likely > high) {
            throw new IllegalArgumentException(
                    quote(text) + " is out of order. Give low, likely and high, such as 60,70,80");
        }
        return Fuzzy.of(low, likely, high);
    }

    private double amount(String text) {
        double value = number(text);
        if (value > Amounts.MOST) {
            throw new IllegalArgumentException(quote(text) + " is too large. Give at most 1e30");
        }
        return value;
    }

    /** A point is the decimal mark, unless the user has said otherwise. A comma may be either. */
    private double number(String text) {
        double withPoint = NumberText.parse(text, DecimalMark.POINT);
        double withComma = NumberText.parse(text, DecimalMark.COMMA);
        double value = Double.isNaN(withPoint) || (reading.decimal() == DecimalMark.COMMA && !Double.isNaN(withComma))
                ? withComma
                : withPoint;
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException(quote(text) + " is not a number. Write digits only, such as 12.5");
        }
        if (value < 0) {
            throw new IllegalArgumentException(quote(text) + " is negative. Give 0 or more");
        }
        if (reading.decimal() == null && withPoint > withComma) {
            throw new IllegalArgumentException(quote(text) + " may mean " + Wording.number(withPoint) + " or "
                    + Wording.number(withComma) + ". Write one of those");
        }
        return value;
    }

    private static int whole(String text, String wanted, String shown) {
        double value = NumberText.parse(text.replace(',', '.'), DecimalMark.POINT);
        if (!(value >= 0 && value == Math.rint(value) && value <= Integer.MAX_VALUE)
                || (text.endsWith("000") && value < 1000)) {
            throw new IllegalArgumentException(
                    shown.startsWith("date ")
                            ? "the spreadsheet has made this a date. Give " + wanted
                            : quote(shown) + " is not " + wanted);
        }
        return (int) value;
    }

    private static CapacityRule capacityRule(String text) {
        for (CapacityRule rule : CapacityRule.values()) {
            if (CellText.key(rule.name()).equals(CellText.key(text))) {
                return rule;
            }
        }
        throw new IllegalArgumentException(quote(text) + " is no capacity rule. Write vertex or worst-case");
    }

    private static Unit unit(String text, List<Unit> units) {
        Unit unit = Unit.spelled(CellText.key(text), units);
        if (unit == null) {
            throw new IllegalArgumentException(quote(text) + " is none of " + Unit.choices(units));
        }
        return unit;
    }
}

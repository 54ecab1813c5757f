package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.input.settings.SettingUnits.Measured;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.jspecify.annotations.Nullable;

/** Gathers settings from their text. A later value replaces an earlier one. */
public final class Settings {
    private static final List<String> RANGE_MARKS = List.of("...", "..", "…", " to ", "–", "-");

    private final Reading reading;
    private final SettingNumbers numbers;
    private final QuestionSettings asked;
    private final Map<Setting, String> places = new EnumMap<>(Setting.class);
    private ModelSettings model = ModelSettings.defaults();
    private @Nullable Unit distanceUnit;
    private @Nullable Unit timeUnit;

    public Settings(Reading reading) {
        this.reading = reading;
        numbers = new SettingNumbers(reading.decimal(), reading.findings());
        asked = new QuestionSettings(numbers);
    }

    public ModelSettings model() {
        return model;
    }

    /** Returns the settings that were given, each with the flag or the place in a file that gave it last. */
    public Map<Setting, String> places() {
        return places;
    }

    /** Returns the question, with any limit that is a share of these sites' demand as a quantity. */
    public Question question(List<Site> sites) {
        return asked.question(sites, model.gmirK(), reading.findings());
    }

    /** Returns the measures that are asked for once all is set, and records what the question lacks. */
    public List<Goal> measures() {
        Question question = asked.question();
        if (question.measures().contains(Goal.UNCOVERED)
                && question.withinKm().isEmpty()
                && question.withinHours().isEmpty()) {
            reading.findings()
                    .error(
                            "'uncovered' needs to know what counts as covered. Add --within 5km or --within 45min, say.");
        }
        if (question.credibility().isPresent() && model.capacityRule() == CapacityRule.WORST_CASE) {
            reading.findings().warn("credibility replaces capacity-rule. For the worst case, give --credibility 1.");
        }
        return List.copyOf(question.measures());
    }

    public @Nullable Unit distanceUnit() {
        return distanceUnit;
    }

    public @Nullable Unit timeUnit() {
        return timeUnit;
    }

    /** Takes a value in place of any earlier one, or records why it is none. {@code place} is where it was written. */
    public void set(Setting setting, String value, String place) {
        if (setting == Setting.LIMIT) {
            asked.clearLimits();
        }
        add(setting, value, place);
    }

    /** As {@link #set}, but earlier limits stay. */
    void add(Setting setting, String value, String place) {
        places.put(setting, place);
        try {
            apply(setting, CellText.clean(value));
        } catch (IllegalArgumentException refusal) {
            reading.findings().error(place + ": " + refusal.getMessage() + ".");
        }
    }

    private void apply(Setting setting, String text) {
        switch (setting) {
            case GOALS -> asked.setGoals(text);
            case LIMIT -> asked.addLimits(text);
            case WITHIN -> asked.setWithin(text);
            case DELIVERY -> asked.setDelivery(text);
            case CREDIBILITY -> asked.setCredibility(text);
            case OPEN -> model = withOpen(text);
            case MAX_DISTANCE -> model = model.withMaxDistance(km(Measured.of(text)));
            case SPEED -> model = model.withSpeed(speed(Measured.of(text)));
            case TIME_PENALTY -> model = model.withTimePenalty(numbers.amount(text));
            case TRANSPORT_COST -> model = model.withTransportCost(numbers.amount(text));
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

    private double km(Measured distance) {
        if (distance.isIn(Unit.TIMES)) {
            throw new IllegalArgumentException("this is a distance. To limit the time, give --limit slowest="
                    + distance.amount() + distance.unit());
        }
        return distance.toKm().applyAsDouble(numbers.number(distance.amount()));
    }

    private Fuzzy speed(Measured speed) {
        DoubleUnaryOperator inKmh = speed.toKmPerHour();
        String text = speed.amount();
        List<String> triple = NumberText.triple(text);
        if (triple.isEmpty()) {
            if (text.indexOf(',') > 0 && text.length() - text.indexOf(',') > 2) {
                if (reading.decimal() != DecimalMark.COMMA) {
                    throw new IllegalArgumentException(
                            quote(text) + " is not one speed or three. Write 70, or 60,70,80");
                }
                reading.findings().use("--decimal");
            }
            return Fuzzy.of(inKmh.applyAsDouble(numbers.amount(text)));
        }
        double low = inKmh.applyAsDouble(numbers.amount(triple.get(0)));
        double likely = inKmh.applyAsDouble(numbers.amount(triple.get(1)));
        double high = inKmh.applyAsDouble(numbers.amount(triple.get(2)));
        if (low > likely || likely > high) {
            throw new IllegalArgumentException(
                    quote(text) + " is out of order. Give low, likely and high, such as 60,70,80");
        }
        return Fuzzy.of(low, likely, high);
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

package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.input.settings.SettingUnits.Measured;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** Gathers settings from their text. A later value replaces an earlier one. */
public final class Settings {
    private static final List<String> RANGE_MARKS = List.of("...", "..", "…", " to ", "–", "-");
    private static final double SLOWEST_KMH = 1e-3;
    private static final double MOST_FACTOR = 1000;

    private final Reading reading;
    private final SettingNumbers numbers;
    private final QuestionSettings asked;
    private final Map<Setting, String> places = new EnumMap<>(Setting.class);
    private final Map<Setting, String> texts = new EnumMap<>(Setting.class);
    private OptionalInt added = OptionalInt.empty();
    private OptionalDouble offRoadSpeed = OptionalDouble.empty();
    private ModelSettings model = ModelSettings.defaults();
    private @Nullable CandidateRule candidates;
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

    /** Returns the question, with any limit that is a share of a case's demand as a quantity. Records what it lacks. */
    public Question question(SitingCase read) {
        Question question = asked.question(read, reading.findings());
        new QuestionCheck(question, read, places, reading.findings()).run();
        return question;
    }

    /** Returns the model's settings for these centers, whose required ones {@code add} counts from. */
    public ModelSettings model(List<Center> centers) {
        if (added.isEmpty()) {
            return model;
        }
        int open =
                AddedCenters.total(added.getAsInt(), centers, places.getOrDefault(Setting.ADD, ""), reading.findings());
        return model.withOpen(open, open);
    }

    /** Returns the value of a setting that is free text, such as the title. */
    public Optional<String> text(Setting setting) {
        return Optional.ofNullable(texts.get(setting));
    }

    public Optional<CandidateRule> candidates() {
        return Optional.ofNullable(candidates);
    }

    /** Returns the km/h over the gap between a place and its road, if it is given. */
    public OptionalDouble offRoadSpeed() {
        return offRoadSpeed;
    }

    /** Takes the flags, which replace what a file has set. */
    public void override(Map<Setting, String> flags) {
        // Both say how many centers open, so the flag of either replaces the file's line of the other.
        if (flags.containsKey(Setting.OPEN) && places.remove(Setting.ADD) != null) {
            added = OptionalInt.empty();
        }
        if (flags.containsKey(Setting.ADD)) {
            places.remove(Setting.OPEN);
        }
        flags.forEach((setting, value) -> set(setting, value, "--" + setting.key()));
        if (places.containsKey(Setting.ADD) && places.containsKey(Setting.OPEN)) {
            reading.findings()
                    .error(places.get(Setting.ADD) + " and " + places.get(Setting.OPEN) + " both say how many centers"
                            + " open. Keep 'add' to count beyond the required ones, or 'open' to count all.");
        }
    }

    /** Returns the measures that are asked for once all is set, and records what the question lacks. */
    public List<Goal> measures() {
        Question question = asked.question();
        if (question.names(Goal.UNCOVERED)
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
    private void set(Setting setting, String value, String place) {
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
            case MIN_SHARE -> asked.setMinShare(text);
            case BUSY -> asked.setBusy(text);
            case ADD -> added = OptionalInt.of(whole(text, "a number of centers, such as 3", text));
            case OFF_ROAD_SPEED -> offRoadSpeed = OptionalDouble.of(oneSpeed(Measured.of(text)));
            case DELAY -> model = model.withDelay(delay(Measured.of(text)));
            case TIME_FACTOR -> model = model.withTimeFactor(factor(text));
            case CANDIDATES -> candidates = CandidateRule.parse(filled(text));
            case UNIT -> texts.put(setting, goods(filled(text)));
            case FROM, ITEM, TITLE -> texts.put(setting, filled(text));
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

    private double oneSpeed(Measured speed) {
        double kmh = speed.toKmPerHour().applyAsDouble(numbers.amount(speed.amount()));
        if (kmh < SLOWEST_KMH) {
            throw new IllegalArgumentException(
                    quote(speed.amount()) + " is too slow to arrive. Give a speed such as 30");
        }
        return kmh;
    }

    private double delay(Measured time) {
        double amount = numbers.amount(time.amount());
        if (time.unit().isEmpty() && amount > 0) {
            reading.findings()
                    .warn(places.get(Setting.DELAY) + ": " + quote(time.amount())
                            + " has no unit, and is read as hours." + " Write " + time.amount() + "min, or "
                            + time.amount() + "h.");
        }
        return time.toHours().applyAsDouble(amount);
    }

    private double factor(String text) {
        double factor =
                DemandShare.isIn(text) ? numbers.amount(DemandShare.withoutSign(text)) / 100 : numbers.amount(text);
        if (factor < 1 / MOST_FACTOR || factor > MOST_FACTOR) {
            throw new IllegalArgumentException(
                    quote(text) + " is out of range. Give 0.001 to 1000, such as 1.3 for trips that take 30% longer");
        }
        return factor;
    }

    private static String goods(String text) {
        Measured unit = new Measured("", text);
        if (unit.isIn(Unit.LENGTHS) || unit.isIn(Unit.TIMES)) {
            throw new IllegalArgumentException("this says what demand counts, such as people. For the links' "
                    + quote(text) + ", set " + (unit.isIn(Unit.LENGTHS) ? "distance-unit" : "time-unit"));
        }
        return text;
    }

    private static String filled(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("empty. Give a value, or leave it out");
        }
        return text.replaceAll("\\p{Cc}+", " ");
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

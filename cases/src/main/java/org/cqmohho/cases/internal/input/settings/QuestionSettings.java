package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.input.settings.SettingUnits.Measured;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** Gathers the question from the text of its settings. A refusal is an IllegalArgumentException for the user. */
final class QuestionSettings {
    private static final int MOST_GOALS = 4;
    /** A comma parts two limits only before a name, since it may be a decimal mark too. */
    private static final String BETWEEN_LIMITS = ";|,(?!\\d)|,(?=[^,;=]*=)";
    /** The result files use these for other things. */
    private static final Set<String> TAKEN_NAMES =
            Set.of("open", "assignment", "shares", "ideal", "balanced", "worst", "plan", "picks", "centers_open");

    private final SettingNumbers numbers;
    private final Map<Goal, Double> limits = new LinkedHashMap<>();
    /** The limits that are shares. Until the sites are known, each stands in {@link #limits} as its percentage. */
    private final Map<Goal, DemandShare> shares = new HashMap<>();

    private Question question = Question.paper();
    private UnaryOperator<Question> within = UnaryOperator.identity();

    QuestionSettings(SettingNumbers numbers) {
        this.numbers = numbers;
    }

    Question question() {
        return limitedTo(limits);
    }

    /** Returns the question with its shares of demand as quantities, and says what they come to. */
    Question question(SitingCase read, Findings findings) {
        Map<Goal, Double> quantities = new LinkedHashMap<>(limits);
        limits.forEach((goal, most) -> {
            boolean ofDemand = DemandShare.suits(read.meaningOf(goal));
            double whole = ofDemand ? DemandShare.whole(goal, read) : 0;
            DemandShare share = shares.get(goal);
            String limit = "the limit " + goal.id() + "=" + Figures.plain(most);
            if (share != null && !ofDemand) {
                findings.error(
                        limit + "% is on a column of the case, which is no part of the demand. Give a bare number.");
            } else if (share != null) {
                quantities.put(goal, share.of(whole));
                boolean weighted =
                        whole != DemandShare.whole(goal.isWorst() ? Goal.worst(Goal.UNCOVERED) : Goal.UNCOVERED, read);
                String which = read.scenarios().isEmpty() ? "a" : goal.isWorst() ? "the greatest" : "the mean";
                findings.note(limit + "% is " + rounded(share.of(whole)) + " of " + which + " demand of "
                        + rounded(whole) + (weighted ? ", each site's counted by its urgency" : ""));
            } else if (most > 0
                    && most < 1
                    && whole >= Math.max(10, read.sites().size())) {
                findings.warn(limit + " is a quantity, out of " + rounded(whole) + ". For a share, write " + goal.id()
                        + "=" + rounded(100 * most) + "%.");
            }
        });
        return limitedTo(quantities);
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(9))
                .stripTrailingZeros()
                .toPlainString();
    }

    private Question limitedTo(Map<Goal, Double> most) {
        Question whole = within.apply(question);
        for (Map.Entry<Goal, Double> limit : most.entrySet()) {
            whole = whole.limit(limit.getKey(), limit.getValue());
        }
        return whole;
    }

    void setGoals(String text) {
        List<Goal> goals = new ArrayList<>();
        for (String name : text.split("[,;]", -1)) {
            Goal goal = measure(name);
            if (goals.contains(goal)) {
                throw new IllegalArgumentException(quote(goal.id()) + " is named twice. Keep one");
            }
            goals.add(goal);
        }
        if (goals.size() > MOST_GOALS) {
            throw new IllegalArgumentException(
                    goals.size() + " goals are too many. Keep " + MOST_GOALS + ", and give the others a --limit");
        }
        question = question.withGoals(goals);
    }

    void clearLimits() {
        limits.clear();
        shares.clear();
    }

    void addLimits(String text) {
        for (String pair : text.split(BETWEEN_LIMITS, -1)) {
            if (pair.strip().matches("(?i)(covered|coverage|met|served)\\s*[>≥=].*") && DemandShare.isIn(pair)) {
                throw new IllegalArgumentException(quote(pair.strip()) + " is a least, and a limit is a most. Limit"
                        + " the rest: uncovered=25% covers 75% of demand, and unmet=25% sends it");
            }
            String[] sides = pair.split("<=|≤|=", -1);
            if (sides.length != 2 || sides[1].isBlank() || sides[0].endsWith(">")) {
                throw new IllegalArgumentException(quote(pair.strip())
                        + " is no limit. Write measure=most, such as economic=330 or slowest=45min");
            }
            Goal goal = measure(sides[0]);
            DemandShare share = DemandShare.parse(sides[1].strip(), numbers);
            if (share != null && !DemandShare.suits(goal)) {
                throw new IllegalArgumentException(
                        goal.id() + " is no part of the demand, so " + quote(sides[1].strip())
                                + " cannot limit it. Give a bare number. Only uncovered, unmet, unbacked, missed and moved take a percentage");
            }
            double most = share != null ? share.percent() : most(goal, Measured.of(sides[1].strip()));
            Double earlier = limits.put(goal, most);
            DemandShare earlierShare = share != null ? shares.put(goal, share) : shares.remove(goal);
            if (earlier != null && (earlier != most || !Objects.equals(earlierShare, share))) {
                throw new IllegalArgumentException(goal.id() + " has two limits. Keep one");
            }
        }
    }

    void setWithin(String text) {
        Measured reach = Measured.of(text);
        double amount = numbers.amount(reach.amount());
        if (reach.unit().isEmpty()) {
            throw new IllegalArgumentException(
                    quote(text) + " has no unit. Write " + text + "min for a time, or " + text + "km for a distance");
        }
        if (reach.isIn(Unit.TIMES)) {
            double hours = reach.toHours().applyAsDouble(amount);
            within = asked -> asked.withinHours(hours);
        } else if (reach.isIn(Unit.LENGTHS)) {
            double km = reach.toKm().applyAsDouble(amount);
            within = asked -> asked.withinKm(km);
        } else {
            throw new IllegalArgumentException(quote(reach.unit()) + " is no unit of distance or time. Use "
                    + Unit.choices(Unit.LENGTHS) + " or " + Unit.choices(Unit.TIMES));
        }
    }

    void setDelivery(String text) {
        question = question.delivery(Arrays.stream(DeliveryRule.values())
                .filter(rule -> rule.id().equals(CellText.key(text)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        quote(text) + " is no kind of delivery. Write single, split or nearest")));
    }

    void setCredibility(String text) {
        double level = text.endsWith("%")
                ? numbers.number(text.substring(0, text.length() - 1).strip()) / 100
                : numbers.number(text);
        if (level < 0.5 || level > 1) {
            throw new IllegalArgumentException(
                    quote(text) + " is out of range. Give 0.5 (likely values fit) to 1 (the worst case fits)");
        }
        question = question.credibility(level);
    }

    void setMinShare(String text) {
        question = question.minShare(numbers.share(text));
    }

    void setBusy(String text) {
        question = question.busy(numbers.share(text));
    }

    private double most(Goal goal, Measured value) {
        boolean farthest = goal.equals(Goal.FARTHEST);
        if (farthest || goal.equals(Goal.SLOWEST)) {
            if (value.isIn(farthest ? Unit.TIMES : Unit.LENGTHS)) {
                throw new IllegalArgumentException(goal.id() + " is a " + (farthest ? "distance" : "time") + ". Write "
                        + (farthest ? "slowest=" : "farthest=") + value.amount() + value.unit());
            }
            return (farthest ? value.toKm() : value.toHours()).applyAsDouble(numbers.amount(value.amount()));
        }
        if (goal.base().equals(Goal.DISTANCE)) {
            return value.toKm().applyAsDouble(numbers.amount(value.amount()));
        }
        if (!value.unit().isEmpty()) {
            throw new IllegalArgumentException(goal.id() + " is a sum in the case's own units, so "
                    + quote(value.amount() + value.unit()) + " cannot limit it. Give a bare number");
        }
        return numbers.amount(value.amount());
    }

    /** Any other name is taken for one of the case's own measures, and is refused later if no column has it. */
    private static Goal measure(String text) {
        String name = text.strip();
        String key = name.toLowerCase(Locale.ROOT).replace("centres", "centers");
        for (Goal goal : Goal.predefined()) {
            if (goal.id().equals(key)) {
                return goal;
            }
            if (goal.isSum() && key.startsWith("worst") && key.matches("worst[-_ ]" + goal.id())) {
                return Goal.worst(goal);
            }
        }
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a name is missing. Use "
                    + Goal.predefined().stream().map(Goal::id).collect(Collectors.joining(", "))
                    + ", or a column of the centers or links");
        }
        if (TAKEN_NAMES.contains(key)) {
            throw new IllegalArgumentException(quote(name) + " cannot name a measure. "
                    + (key.equals("open") ? "The number of open centers is 'centers'" : "Rename its column"));
        }
        return Goal.named(name);
    }
}

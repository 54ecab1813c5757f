package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.input.columns.Amounts;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** A limit given as a part of all demand, such as uncovered=25%. It becomes a quantity once the sites are read. */
record DemandShare(double percent) {
    private static final List<Goal> OF_SITES =
            List.of(Goal.UNCOVERED, Goal.UNMET, Goal.UNBACKED, Goal.MISSED, Goal.MOVED);
    private static final Pattern SIGN = Pattern.compile("(?i)[%％٪]|per ?cent(age)?|pct\\.?");
    private static final Pattern OF_DEMAND =
            Pattern.compile("(?i) of (the )?(all |total )?(demand|people|population)$");

    /** Returns the share that a limit's value spells, or null if it has no percent sign. */
    static @Nullable DemandShare parse(String text, SettingNumbers numbers) {
        if (!isIn(text)) {
            return null;
        }
        double percent = numbers.number(withoutSign(text));
        if (percent > 100) {
            throw new IllegalArgumentException(quote(text) + " is more than all demand. Give 0% to 100%");
        }
        return new DemandShare(percent);
    }

    static String withoutSign(String text) {
        return SIGN.matcher(OF_DEMAND.matcher(text).replaceFirst(""))
                .replaceFirst("")
                .strip();
    }

    static boolean isIn(String text) {
        return SIGN.matcher(text).find();
    }

    static boolean isSign(String text) {
        return SIGN.matcher(OF_DEMAND.matcher(text).replaceFirst("")).matches();
    }

    static boolean suits(Goal measure) {
        return !measure.base().isOwn() && OF_SITES.contains(measure.base());
    }

    /** Returns a measure's 100%: the mean demand of the scenarios, or for a worst their greatest. */
    static double whole(Goal measure, SitingCase read) {
        Goal counted = measure.base().equals(Goal.UNMET) ? Goal.UNMET : Goal.UNCOVERED;
        double whole = 0;
        for (int scenario = 0; scenario < read.scenarioCount(); scenario++) {
            int struck = scenario;
            double sum = Arrays.stream(read.sitesIn(scenario))
                    .mapToDouble(site -> read.ofUnserved(struck, site, counted))
                    .sum();
            whole = measure.isWorst() ? Math.max(whole, sum) : whole + read.probability(scenario) * sum;
        }
        return whole;
    }

    double of(double whole) {
        return Math.min(Amounts.MOST, whole * percent / 100);
    }
}

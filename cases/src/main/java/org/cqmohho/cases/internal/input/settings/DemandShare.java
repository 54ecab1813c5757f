package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.input.columns.Amounts;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Site;
import org.jspecify.annotations.Nullable;

/** A limit given as a part of all demand, such as uncovered=25%. It becomes a quantity once the sites are read. */
record DemandShare(double percent) {
    private static final Pattern SIGN = Pattern.compile("(?i)[%％٪]|per ?cent(age)?|pct\\.?");
    private static final Pattern OF_DEMAND =
            Pattern.compile("(?i) of (the )?(all |total )?(demand|people|population)$");

    /** Returns the share that a limit's value spells, or null if it has no percent sign. */
    static @Nullable DemandShare parse(String text, SettingNumbers numbers) {
        if (!isIn(text)) {
            return null;
        }
        String digits = SIGN.matcher(OF_DEMAND.matcher(text).replaceFirst("")).replaceFirst("");
        double percent = numbers.number(digits.strip());
        if (percent > 100) {
            throw new IllegalArgumentException(quote(text) + " is more than all demand. Give 0% to 100%");
        }
        return new DemandShare(percent);
    }

    static boolean isIn(String text) {
        return SIGN.matcher(text).find();
    }

    static boolean isSign(String text) {
        return SIGN.matcher(OF_DEMAND.matcher(text).replaceFirst("")).matches();
    }

    static boolean suits(Goal measure) {
        return measure.equals(Goal.UNCOVERED) || measure.equals(Goal.UNMET);
    }

    /** Returns the measure of a plan that sends nothing, which is its 100%. */
    static double whole(Goal measure, List<Site> sites, int gmirK) {
        return sites.stream()
                .mapToDouble(site -> site.demand().crisp(gmirK) * (measure.equals(Goal.UNMET) ? site.urgency() : 1))
                .sum();
    }

    double of(double whole) {
        return Math.min(Amounts.MOST, whole * percent / 100);
    }
}

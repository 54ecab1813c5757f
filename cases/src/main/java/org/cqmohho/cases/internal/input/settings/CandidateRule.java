package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.input.settings.SettingUnits.Measured;
import org.cqmohho.cases.internal.table.Findings;

/**
 * Where the setting {@code candidates} adds centers: at the sites, or on a grid.
 *
 * @param gridKm the grid's spacing, or 0 for the sites
 */
public record CandidateRule(double gridKm) {
    private static final double FINEST_KM = 0.01;
    private static final double COARSEST_KM = 1000;

    /** Reads "sites" or "grid:1km". A refusal is an IllegalArgumentException for the user. */
    public static CandidateRule parse(String text) {
        if (text.equalsIgnoreCase("sites")) {
            return new CandidateRule(0);
        }
        Matcher grid = Pattern.compile("(?i)grid[ :=]+(\\S.*)").matcher(text);
        if (!grid.matches()) {
            throw new IllegalArgumentException(quote(text)
                    + " is neither sites nor a grid such as grid:1km. A file of candidates is named with --centers");
        }
        Measured spacing = Measured.of(grid.group(1));
        double km = spacing.toKm().applyAsDouble(new SettingNumbers(null, new Findings()).number(spacing.amount()));
        if (spacing.unit().isEmpty()) {
            throw new IllegalArgumentException(quote(text) + " has no unit. Write grid:1km or grid:500m, say");
        }
        if (km < FINEST_KM || km > COARSEST_KM) {
            throw new IllegalArgumentException(quote(text) + " is too " + (km < FINEST_KM ? "fine" : "coarse")
                    + " a grid. Give a spacing from 10m to 1000km, such as grid:1km");
        }
        return new CandidateRule(km);
    }

    public boolean isGrid() {
        return gridKm > 0;
    }
}

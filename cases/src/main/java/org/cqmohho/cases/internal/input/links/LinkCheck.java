package org.cqmohho.cases.internal.input.links;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Holds links against the map. Where nearly all are far above or below the straight line, and another unit would explain
 * it, that is an error. Where most are, or single ones that no road could explain, it is a warning.
 */
final class LinkCheck {
    /** Nearer than this, the spot that stands for a town matters more than the road. */
    private static final double LEAST_KM = 0.5;

    private static final int SAMPLE = 4096;
    private static final int EXAMPLES = 3;
    // How many times the straight line most roads may be, and how fast most trips along it, in km/h.
    private static final double LEAST_DETOUR = 0.9;
    private static final double USUAL_DETOUR = 1.3;
    private static final double MOST_DETOUR = 6;
    private static final double LEAST_SPEED = 1;
    private static final double USUAL_SPEED = 25;
    private static final double MOST_SPEED = 250;
    private static final double SPEED_OF_AIRCRAFT = 1000;
    private static final double SLOWER_THAN_PORTERS = 0.1;

    /** Places this near are too close for any check but that for metres. */
    private static final double LEAST_NEAR_KM = 0.02;

    private static final double DETOUR_OF_METRES = 100;
    private static final double MOST_LIKELY_KM = 2000;

    private final Links links;
    private final Sample nearDetours = new Sample();
    /** The km of the links whose ends are not on the map, each over its hours if it has any. */
    private final Sample offMapSpeeds = new Sample();

    private final Sample offMapLengths = new Sample();
    private final Sample detours = new Sample();
    private final Sample paces = new Sample();
    private final Outliers tooShort = new Outliers();
    private final Outliers tooLong = new Outliers();
    private final Outliers tooQuick = new Outliers();

    private record Pair(int center, int site, double figure, double straightKm) {
        double ratio() {
            return figure / straightKm;
        }
    }

    LinkCheck(Links links) {
        this.links = links;
    }

    /** Takes a link's km and likely hours, either of which may be NaN. */
    void see(int center, int site, double km, double hours) {
        double straight = links.centers.straightKm(center, links.sites, site);
        if (km > 10 * straight + 100) {
            tooLong.add(center, site, km, straight);
        }
        if (Double.isNaN(straight) && km > 0) {
            offMapLengths.add(center, site, km, 1);
            if (hours > 0) {
                offMapSpeeds.add(center, site, km, hours);
            }
        }
        if (straight >= LEAST_NEAR_KM && straight < LEAST_KM && !Double.isNaN(km)) {
            nearDetours.add(center, site, km, straight);
        }
        if (!(straight >= LEAST_KM)) {
            return;
        }
        if (!Double.isNaN(km)) {
            detours.add(center, site, km, straight);
            if (km == 0 || km < 0.7 * straight - 1) {
                tooShort.add(center, site, km, straight);
            }
        }
        if (!Double.isNaN(hours)) {
            paces.add(center, site, hours, straight);
            if (hours * SPEED_OF_AIRCRAFT < straight - 1) {
                tooQuick.add(center, site, hours, straight);
            }
        }
    }

    /** Returns whether any distance could be held against the map. */
    boolean sawDistances() {
        return !detours.pairs.isEmpty();
    }

    void report(String file, Unit length, Unit time, boolean lengthAssumed, Findings findings) {
        reportLengths(file, length, findings);
        reportTimes(file, time, findings);
        Pair middle = offMapLengths.quartile(2);
        Pair pace = offMapSpeeds.quartile(2);
        if (lengthAssumed
                && middle != null
                && (pace == null ? middle.figure > MOST_LIKELY_KM : pace.ratio() > SPEED_OF_AIRCRAFT)) {
            findings.warn(file + ": states no unit, and is read in km, so half its links are " + brief(middle.figure)
                    + " km or longer. If they are metres, say --distance-unit m. If not, say --distance-unit km.");
        }
    }

    private void reportLengths(String file, Unit length, Findings findings) {
        Pair nearLow = nearDetours.quartile(1);
        boolean allNear = detours.pairs.isEmpty() && nearLow != null && nearLow.ratio() > DETOUR_OF_METRES;
        Sample sample = allNear ? nearDetours : detours;
        Pair middle = sample.quartile(2);
        Pair low = sample.quartile(1);
        // Winding roads in miles are as long as the straight line in km, so only the straighter ones give it away.
        Pair telling = low != null && low.ratio() > 0.6 && low.ratio() < LEAST_DETOUR ? low : middle;
        if (middle != null
                && telling != null
                && telling.figure > 0
                && (telling.ratio() < LEAST_DETOUR || telling.ratio() > MOST_DETOUR)) {
            Unit likelier = likelier(middle.ratio(), length, Unit.LENGTHS, USUAL_DETOUR, 2);
            boolean certain = links.distanceUnit == null
                    && (sample.liesOutside(0, DETOUR_OF_METRES)
                            || (likelier != null && sample.liesOutside(LEAST_DETOUR, DETOUR_OF_METRES)));
            tell(
                    certain,
                    length,
                    findings,
                    file + ": read in " + length.symbol() + ", its distances are far "
                            + (telling.ratio() < 1 ? "below" : "above") + " the straight line: "
                            + describe(telling, "km")
                            + ". "
                            + (likelier == null
                                    ? "Check the coordinates and --distance-unit. If they are times, head them so, or say --time-unit."
                                    : "If they are in " + likelier.symbol() + ", say --distance-unit "
                                            + likelier.symbol() + "."));
        } else {
            tooShort.warn(
                    file,
                    "shorter than the straight line",
                    "km",
                    "A failed look-up may have left 0: for no road, leave it empty. Else check the coordinates and --distance-unit.",
                    findings);
            tooLong.warn(
                    file,
                    "more than ten times the straight line",
                    "km",
                    "For no road, leave it empty. Else check the coordinates and --distance-unit.",
                    findings);
        }
    }

    private void reportTimes(String file, Unit time, Findings findings) {
        Pair middle = paces.quartile(2);
        if (middle != null
                && middle.figure > 0
                && (middle.ratio() < 1 / MOST_SPEED || middle.ratio() > 1 / LEAST_SPEED)) {
            Unit likelier = likelier(middle.ratio(), time, Unit.TIMES, 1 / USUAL_SPEED, 8);
            boolean certain = links.timeUnit == null
                    && likelier != null
                    && paces.liesOutside(1 / SPEED_OF_AIRCRAFT, 1 / SLOWER_THAN_PORTERS);
            tell(
                    certain,
                    time,
                    findings,
                    file + ": read in " + time.symbol() + ", its times are far too "
                            + (middle.ratio() < 1 / USUAL_SPEED ? "short" : "long") + ": " + describe(middle, "h")
                            + ". "
                            + (likelier == null
                                    ? "Check the coordinates and --time-unit."
                                    : "If they are in " + likelier.symbol() + ", say --time-unit " + likelier.symbol()
                                            + "."));
        } else {
            tooQuick.warn(
                    file,
                    "quicker than a flight",
                    "h",
                    "A failed look-up may have left 0: for no road, leave it empty. Else check the coordinates and --time-unit.",
                    findings);
        }
    }

    /** A unit that the user has given is never refused, so the flag is the way past a map that is wrong. */
    private static void tell(boolean certain, Unit read, Findings findings, String message) {
        if (certain) {
            findings.error(message + " To read them as they are, say " + read.flag() + " " + read.symbol() + ".");
        } else {
            findings.warn(message);
        }
    }

    /** Returns the first unit, in order of their use, that brings a ratio within a factor of the usual one. */
    private static @Nullable Unit likelier(double ratio, Unit read, List<Unit> units, double usual, double factor) {
        for (Unit unit : units) {
            double converted = ratio / read.toModel(1) * unit.toModel(1);
            if (unit != read && converted >= usual / Math.sqrt(factor) && converted <= usual * factor) {
                return unit;
            }
        }
        return null;
    }

    private String describe(Pair pair, String unit) {
        return links.centers.quoted(pair.center) + " to " + links.sites.quoted(pair.site) + " is " + brief(pair.figure)
                + " " + unit + ", and they are " + brief(pair.straightKm) + " km apart";
    }

    private static String brief(double value) {
        return value >= 100 && value < 1e15
                ? Figures.count(Math.round(value))
                : Figures.plain(
                        BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue());
    }

    /** Evenly spaced links of any number, in bounded room. */
    private static final class Sample {
        private final List<Pair> pairs = new ArrayList<>();
        private long seen;
        private long stride = 1;

        void add(int center, int site, double figure, double straightKm) {
            if ((seen++ & (stride - 1)) == 0) {
                pairs.add(new Pair(center, site, figure, straightKm));
            }
            if (pairs.size() == SAMPLE) {
                for (int kept = 0; kept < SAMPLE / 2; kept++) {
                    pairs.set(kept, pairs.get(2 * kept));
                }
                pairs.subList(SAMPLE / 2, SAMPLE).clear();
                stride *= 2;
            }
        }

        /** Returns whether three quarters of the ratios lie on one side of a range. */
        boolean liesOutside(double least, double most) {
            Pair low = quartile(1);
            Pair high = quartile(3);
            return low != null && high != null && (low.ratio() > most || (high.ratio() < least && pairs.size() >= 4));
        }

        @Nullable
        Pair quartile(int which) {
            pairs.sort(Comparator.comparingDouble(Pair::ratio));
            return pairs.isEmpty() ? null : pairs.get(pairs.size() * which / 4);
        }
    }

    private final class Outliers {
        private final List<Pair> first = new ArrayList<>();
        private long count;

        void add(int center, int site, double figure, double straightKm) {
            // A scenario may give a pair again.
            if (first.stream().noneMatch(pair -> pair.center == center && pair.site == site) && count++ < EXAMPLES) {
                first.add(new Pair(center, site, figure, straightKm));
            }
        }

        void warn(String file, String fault, String unit, String mend, Findings findings) {
            if (count > 0) {
                findings.warn(file + ": " + (count == 1 ? "a link is " : Figures.count(count) + " links are ") + fault
                        + ": "
                        + first.stream().map(pair -> describe(pair, unit)).collect(Collectors.joining("; ")) + ". "
                        + mend);
            }
        }
    }
}

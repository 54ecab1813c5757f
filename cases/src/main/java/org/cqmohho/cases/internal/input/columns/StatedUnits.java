package org.cqmohho.cases.internal.input.columns;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Table;

/**
 * The lengths and times that a text gives as the unit of some figures. "Distances (miles)" states one. "Depots within
 * 30 miles", "at 60 km/h" and "Mile End" state none.
 *
 * @param unusable whether it also states one that cannot be converted, such as "cm" or "100 km"
 */
public record StatedUnits(String text, Set<Unit> units, boolean unusable) {
    private static final int LONGEST = 500;
    /** Miles County, Ft Myers and Jackson, MS are places. */
    private static final String NAMES =
            "(?<![Ii]n )Miles (?!From|To|Between|By|And|Or|Matrix|Table|Distance)(?=\\p{Lu})"
                    + "|\\bFt\\.? (?=\\p{Lu})|(?<=\\p{Ll}[ ,:(]{1,3})(?<![Dd]istances? (in )?\\(?)(MI|NM|MS|HR|DK|CM|MM)\\b";

    private static final Set<String> LEADS = Set.of(
            "in", "en", "em", "unit", "units", "distance", "distances", "time", "times", "duration", "durations");
    /** Those of more than three letters that are also common words. */
    private static final Set<String> WORDS =
            Set.of("mile", "foot", "yards", "second", "minute", "hour", "days", "saat");

    private static final Set<String> UNUSABLE = Set.of(
            "cm", "mm", "dm", "hm", "ms", "deg", "degrees", "rad", "radians", "milliseconds", "weeks", "thousands");

    /** Reads a header or a matrix's corner, where even a single letter is meant as a unit. */
    public static StatedUnits inLabel(String text) {
        return find(text, true);
    }

    /** Reads a title, a footnote or a file's name. */
    public static StatedUnits inProse(String text) {
        return find(
                text.isEmpty()
                        ? text
                        : text.substring(0, Math.min(text.length(), LONGEST)).replaceAll(NAMES, ""),
                false);
    }

    /** Reads a table's titles, or else the name of its sheet or file. */
    public static StatedUnits around(Table table) {
        StatedUnits titles = inProse(String.join("; ", table.titles()));
        return titles.units.isEmpty() && !titles.unusable ? inProse(table.grid().caption()) : titles;
    }

    /** Returns those of one kind, lengths or times. */
    public List<Unit> among(List<Unit> kind) {
        return kind.stream().filter(units::contains).toList();
    }

    private static StatedUnits find(String text, boolean label) {
        List<String> tokens = tokens(text.substring(0, Math.min(text.length(), LONGEST)));
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        boolean unusable = false;
        for (int at = 2; at + 2 < tokens.size(); at++) {
            String word = tokens.get(at);
            String before = tokens.get(at - 1);
            Unit unit = Unit.spelled(before.equals("nautical") ? before + word : word);
            if ((unit == null && !UNUSABLE.contains(word)) || isPartOfRate(tokens, at)) {
                continue;
            }
            if (isNumber(before)) {
                unusable |= before.matches("10+|000") && isLead(tokens.get(at - 2)) && endsPhrase(tokens.get(at + 1));
            } else if (unit == null) {
                unusable |= isSetOff(tokens, at);
            } else if (isTelling(word) || isSetOff(tokens, at) || (label && Unit.LENGTHS.contains(unit))) {
                units.add(unit);
            }
        }
        return new StatedUnits(text, units, unusable);
    }

    private static boolean isTelling(String word) {
        return word.equals("km") || word.charAt(0) > 0x2e80 || (word.length() > 3 && !WORDS.contains(word));
    }

    /** Whether it stands alone, in brackets, or after a word such as "in". */
    private static boolean isSetOff(List<String> tokens, int at) {
        String before = tokens.get(at - 1);
        String after = tokens.get(at + 1);
        if (tokens.get(at).equals("s") && !LEADS.contains(before) && !LEADS.contains(tokens.get(at - 2))) {
            // As in "depot(s)", and "the region's".
            return before.isEmpty() && after.isEmpty();
        }
        boolean ends = endsPhrase(after);
        return (ends && (before.isEmpty() || isLead(before) || LEADS.contains(before) || ",;:=".contains(before)))
                || (before.equals("in") && !WORDS.contains(tokens.get(at)));
    }

    private static boolean endsPhrase(String token) {
        return token.isEmpty() || !Character.isLetterOrDigit(token.charAt(0));
    }

    private static boolean isLead(String token) {
        return token.equals("(") || token.equals("[") || token.equals("in");
    }

    private static boolean isPartOfRate(List<String> tokens, int at) {
        String before = tokens.get(at - 1);
        String after = tokens.get(at + 1);
        return before.equals("per")
                || after.equals("per")
                || after.equals("²")
                || (before.equals("/") && !LEADS.contains(tokens.get(at - 2)))
                || (after.equals("/") && Unit.spelled(tokens.get(at + 2)) != null);
    }

    private static boolean isNumber(String token) {
        // A year is no amount: "Distances 2024 miles".
        return !token.isEmpty() && Character.isDigit(token.charAt(0)) && !token.matches("(19|20)\\d[1-9]|20[1-9]0");
    }

    /** Returns the keys of words, numbers and marks, between two empty tokens at either end. */
    private static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>(List.of("", ""));
        for (int start = 0, end; start < text.length(); start = end) {
            char first = text.charAt(start);
            end = start + 1;
            while (end < text.length() && continues(text.charAt(end - 1), text.charAt(end))) {
                end++;
            }
            if (Character.isLetterOrDigit(first)) {
                tokens.add(CellText.key(text.substring(start, end)));
            } else if (first != ' ' && first != '_') {
                tokens.add(String.valueOf(first == '（' ? '(' : first == '：' ? ':' : first));
            }
        }
        tokens.addAll(List.of("", ""));
        return tokens;
    }

    /** A capital starts a word in "TotalMiles". */
    private static boolean continues(char last, char next) {
        return Character.isDigit(last)
                ? Character.isDigit(next)
                : Character.isLetter(last)
                        && Character.isLetter(next)
                        && !(Character.isLowerCase(last) && Character.isUpperCase(next));
    }
}

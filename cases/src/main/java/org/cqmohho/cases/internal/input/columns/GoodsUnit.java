package org.cqmohho.cases.internal.input.columns;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cqmohho.cases.internal.table.CellText;

/**
 * The unit in the header of a demand, a capacity or another amount, such as "t" or "1000 people".
 *
 * @param kind "mass", "volume", or else the word itself, which may be empty
 * @param size in kg, in litres, or in that word's things
 */
public record GoodsUnit(String kind, double size) {
    private static final Map<String, Double> KILOGRAMS = sizes(
            "g grams=0.001",
            "kg kgs kilograms=1",
            "lb lbs pounds=0.45359237",
            "t mt ton tons tonne tonnes=1000",
            "kt=1e6");
    private static final Map<String, Double> LITRES = sizes("l liter liters litre litres=1", "hl=100", "m3 cbm=1000");
    private static final Map<String, Double> MULTIPLES = sizes(
            "1000000 millionsof millions million=1e6", "x1000 1000s 1000 000s 000 thousandsof thousands thousand=1000");

    /** Takes the {@linkplain CellText#key key} of what follows a header's name. */
    public static GoodsUnit of(String key) {
        String word = key.startsWith("in") && isKnownOrMultiple(key.substring(2)) ? key.substring(2) : key;
        double multiple = 1;
        for (Map.Entry<String, Double> prefix : MULTIPLES.entrySet()) {
            if (multiple == 1 && word.startsWith(prefix.getKey())) {
                multiple = prefix.getValue();
                word = word.substring(prefix.getKey().length());
            }
        }
        String kind = KILOGRAMS.containsKey(word) ? "mass" : LITRES.containsKey(word) ? "volume" : word;
        return new GoodsUnit(kind, multiple * KILOGRAMS.getOrDefault(word, LITRES.getOrDefault(word, 1.0)));
    }

    /** A single letter may as well mark a vertex, as in "capacity_l". */
    static boolean isKnown(String key) {
        return (key.length() > 1 || key.equals("t")) && (KILOGRAMS.containsKey(key) || LITRES.containsKey(key));
    }

    /** Returns how many of the other make one of this, or NaN if they measure different things. */
    public double in(GoodsUnit other) {
        boolean counts = !Set.of("mass", "volume").contains(kind)
                && !Set.of("mass", "volume").contains(other.kind);
        return kind.equals(other.kind) || (counts && (kind.isEmpty() || other.kind.isEmpty()))
                ? size / other.size
                : Double.NaN;
    }

    private static boolean isKnownOrMultiple(String key) {
        return isKnown(key) || MULTIPLES.keySet().stream().anyMatch(key::startsWith);
    }

    private static Map<String, Double> sizes(String... entries) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (String entry : entries) {
            int equals = entry.indexOf('=');
            for (String spelling : entry.substring(0, equals).split(" ", -1)) {
                sizes.put(spelling, Double.valueOf(entry.substring(equals + 1)));
            }
        }
        return sizes;
    }
}

package org.cqmohho.cases.internal.input.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.text.SpreadsheetText;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Center;

/**
 * Finds the centers, or the sites, that a cell may mean: by id, by an id as a spreadsheet rewrites it ({@code 007}
 * comes back as {@code 7}), or by name. Not thread-safe.
 */
public final class IdLookup {
    private final List<String> ids;
    private final List<String> names;
    private final Map<String, List<Integer>> byId = new HashMap<>();
    private final Map<String, List<Integer>> byGroup = new HashMap<>();

    // Filled on first use: most files spell every id exactly.
    private final Map<String, List<Integer>> byLooseId = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();

    public IdLookup(List<String> ids, List<String> names) {
        this.ids = ids;
        this.names = names;
        for (int place = 0; place < ids.size(); place++) {
            byId.put(ids.get(place), List.of(place));
        }
    }

    public static IdLookup of(List<Place> places) {
        List<String> ids = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Place place : places) {
            ids.add(place.id());
            names.add(place.name());
        }
        IdLookup lookup = new IdLookup(ids, names);
        for (int place = 0; place < places.size(); place++) {
            lookup.byId.putIfAbsent(places.get(place).storedId(), List.of(place));
        }
        return lookup;
    }

    /** Returns a lookup of these centers, whose places are in the same order, that also knows their groups. */
    public static IdLookup withGroups(List<Place> places, List<Center> centers) {
        IdLookup lookup = of(places);
        for (int center = 0; center < centers.size(); center++) {
            String group = centers.get(center).group().orElse(null);
            if (group != null) {
                lookup.byGroup.computeIfAbsent(group, name -> new ArrayList<>()).add(center);
            }
        }
        return lookup;
    }

    /** Returns the centers of the group that a cell names; none where it names none, or is also a center's id. */
    public List<Integer> options(String cell) {
        return byGroup.isEmpty() || byId.containsKey(cell) ? List.of() : byGroup.getOrDefault(cell, List.of());
    }

    /** Returns the places that fit best: none, one, or several where the cell is ambiguous. */
    public List<Integer> find(String cell) {
        String text = SpreadsheetText.unescape(cell);
        List<Integer> exact = byId.get(text);
        if (exact != null || byId.containsKey(cell)) {
            return exact != null ? exact : byId.getOrDefault(cell, List.of());
        }
        List<Integer> named = named(cell);
        if (named.size() == 1) {
            return named;
        }
        for (DecimalMark mark : DecimalMark.values()) {
            List<Integer> alike = byLooseId.get(loose(text, mark));
            if (alike != null) {
                return alike;
            }
        }
        return named;
    }

    public boolean knows(String cell) {
        return !cell.isEmpty() && find(cell).size() == 1;
    }

    public List<Integer> named(String cell) {
        if (byName.isEmpty()) {
            for (int place = 0; place < ids.size(); place++) {
                byLooseId
                        .computeIfAbsent(loose(ids.get(place), DecimalMark.POINT), key -> new ArrayList<>(1))
                        .add(place);
                byName.computeIfAbsent(folded(names.get(place)), key -> new ArrayList<>(1))
                        .add(place);
            }
        }
        return byName.getOrDefault(folded(SpreadsheetText.unescape(cell)), List.of());
    }

    public String id(int place) {
        return ids.get(place);
    }

    /** Says why a cell names no one {@code kind} of place, and how to mend it. */
    public String fault(String cell, String kind) {
        List<String> alike = find(cell).stream().map(ids::get).toList();
        return Wording.quote(cell)
                + (alike.isEmpty()
                        ? " is no " + kind + " of this case. Use an id such as " + Wording.quote(id(0)) + "."
                        : " could be any of " + Wording.some(alike, 4) + ". Give the id in full.");
    }

    /** Returns an id in a spelling that a spreadsheet's rewriting does not change. */
    public static String loose(String id, DecimalMark mark) {
        double number = id.isEmpty() || Character.isLetter(id.charAt(0)) ? Double.NaN : NumberText.parse(id, mark);
        // Spreadsheets keep 15 digits: a longer number has lost what told it from its neighbours.
        return Math.abs(number) < 1e15 ? Double.toString(number) : folded(id);
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}

package org.cqmohho.cli.report;

import java.util.List;
import java.util.function.Function;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.Place;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.SitingCase;

/** What the pages call centers. One of a group is its place, with what sets it apart there: "Harbor (2 vehicles)". */
public final class CenterLabels {
    private final SitingCase sitingCase;
    private final String[] places;
    private final String[] options;
    private final int[] firsts;

    public CenterLabels(SitingCase sitingCase) {
        this.sitingCase = sitingCase;
        int centers = sitingCase.centers().size();
        places = new String[centers];
        options = new String[centers];
        firsts = new int[centers];
        for (Place place : Place.allOf(sitingCase)) {
            if (place.options().size() == 1) {
                int only = place.options().get(0);
                set(only, only, sitingCase.centers().get(only).name(), "");
            } else {
                nameOptions(place);
            }
        }
    }

    private void nameOptions(Place place) {
        List<Center> all =
                place.options().stream().map(sitingCase.centers()::get).toList();
        Center first = all.get(0);
        String name = all.stream().allMatch(center -> center.name().equals(first.name())) ? first.name() : place.name();
        Function<Center, String> trait = trait(all, name);
        for (int option : place.options()) {
            set(
                    option,
                    place.options().get(0),
                    name,
                    trait.apply(sitingCase.centers().get(option)));
        }
    }

    /** Returns the first of these that tells all options apart: their own names, vehicles, capacities, ids. */
    private static Function<Center, String> trait(List<Center> all, String place) {
        List<Function<Center, String>> traits = List.of(
                center -> center.name().equals(center.id()) ? "" : withoutPlace(center.name(), place),
                center -> Figures.count(center.vehicles(), "vehicle"),
                center -> center.capacity()
                        .map(room -> "room for " + Figures.brief(room.likely()))
                        .orElse("unlimited room"));
        return traits.stream()
                .filter(trait -> all.stream().map(trait).distinct().count() == all.size())
                .findFirst()
                .orElse(Center::id);
    }

    private static String withoutPlace(String name, String place) {
        String rest = name.startsWith(place) ? name.substring(place.length()) : name;
        return rest.equals(name) ? name : rest.replaceAll("^[\\s,:;-]+", "").replaceAll("^\\((.*)\\)$", "$1");
    }

    private void set(int center, int first, String place, String option) {
        firsts[center] = first;
        places[center] = place;
        options[center] = option;
    }

    public String of(int center) {
        return options[center].isEmpty() ? places[center] : places[center] + " (" + options[center] + ")";
    }

    public String of(Center center) {
        return of(sitingCase.centerIndex(center.id()));
    }

    /** Takes an id that the case may no longer have. */
    public String ofId(String id) {
        int center = sitingCase.centerIndex(id);
        return center < 0 ? id : of(center);
    }

    public String place(int center) {
        return places[center];
    }

    /** Returns what sets a center apart in its group, or nothing. */
    public String option(int center) {
        return options[center];
    }

    /** Returns whether a site only goes to another option at its place. The measure counts that, but nobody moves. */
    public boolean staysInPlace(Changes.Move move) {
        return move.staysInPlace(sitingCase);
    }

    /** Returns the first center of this one's place. */
    public int first(int center) {
        return firsts[center];
    }
}

package org.cqmohho.cli.result;

import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** Centers and sites as a terminal shows them: id and name, short, and free of control characters. */
public final class Names {
    private static final int LONGEST = 44;

    private Names() {}

    /** A center of a group is named as its place, with the option in brackets. */
    public static String of(Center center) {
        String own = ofOption(center);
        String group = center.group().orElse(center.id());
        return group.equals(center.id()) || group.equals(center.name()) ? own : of(group, group) + " (" + own + ")";
    }

    /** Names a center without its group. */
    public static String ofOption(Center center) {
        return of(center.id(), center.name());
    }

    /** Returns a scenario's id as it was given, or nothing for a case without scenarios. */
    public static String idOfScenario(SitingCase sitingCase, int scenario) {
        return sitingCase.scenarios().isEmpty()
                ? ""
                : sitingCase.scenarios().get(scenario).id();
    }

    public static String ofScenario(String id) {
        return of(id, id);
    }

    public static String of(Site site) {
        return of(site.id(), site.name());
    }

    /** Returns the first few names, and how many follow. */
    public static String some(List<String> names, int most) {
        String first = String.join(", ", names.subList(0, Math.min(most, names.size())));
        return names.size() > most ? first + " and " + Figures.brief(names.size() - most) + " more" : first;
    }

    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            if (Character.isISOControl(characters[at])) {
                characters[at] = ' ';
            }
        }
        return new String(characters);
    }

    private static String of(String id, String name) {
        String text = printable(name.equals(id) ? id : id + " " + name);
        return text.codePointCount(0, text.length()) > LONGEST
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST - 3)) + "..."
                : text;
    }
}

package org.cqmohho.cli.result;

import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Site;

/** Centers and sites as a terminal shows them: id and name, short, and free of control characters. */
public final class Names {
    private static final int LONGEST = 44;

    private Names() {}

    public static String of(Center center) {
        return of(center.id(), center.name());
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

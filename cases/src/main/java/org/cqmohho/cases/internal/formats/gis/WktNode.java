package org.cqmohho.cases.internal.formats.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element of the well-known text of a coordinate system: KEYWORD["name", 1.5, INNER[...]]. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final int MOST_NESTING = 20;
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|([\\w.+-]++)\\s*+(\\[)?|(])");

    /** @throws IllegalArgumentException if it is not well formed */
    static WktNode parse(String text) {
        Deque<WktNode> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < MOST_NESTING; ) {
            if (token.group(3) != null) {
                open.push(new WktNode(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(4) == null) {
                open.element().values.add(token.group(1) != null ? token.group(1) : token.group(2));
            } else if (open.size() == 1) {
                return open.pop();
            } else {
                WktNode closed = open.pop();
                open.element().children.add(closed);
            }
        }
        throw new IllegalArgumentException("not well formed");
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    double number(int index) {
        return Double.parseDouble(values.get(index));
    }

    /** Returns the first child with one of these keywords, or null. */
    @Nullable
    WktNode find(String... keywords) {
        return children.stream()
                .filter(child -> List.of(keywords).contains(child.keyword))
                .findFirst()
                .orElse(null);
    }

    /** @throws IllegalArgumentException if it has no such child */
    WktNode get(String keyword) {
        WktNode child = find(keyword);
        if (child == null) {
            throw new IllegalArgumentException("no " + keyword);
        }
        return child;
    }
}

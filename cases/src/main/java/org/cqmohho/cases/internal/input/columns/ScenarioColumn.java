package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The demands of one scenario in a wide table. A side that has no column is -1.
 *
 * @param name the header, without the word "demand" and any unit
 */
public record ScenarioColumn(String name, int low, int likely, int high) {
    /** Compiled only once a table needs them. */
    private static final class Marks {
        static final Pattern DEMAND_FIRST = Pattern.compile("(?iU)(?:demand|need)s?[\\W_]+(?:in |for )?(.*?)[)\\]]?");
        static final Pattern DEMAND_LAST = Pattern.compile("(?iU)(.+?)[\\W_]+(?:demand|need)s?[)\\]]?");
        static final Pattern SCENARIO = Pattern.compile("(?iU)scenario(?:[\\W_]+\\w|\\d).*");
        static final Pattern SIDE = Pattern.compile("(?iU)(.+?)[\\W_]+(low|likely|high|min|max)[)\\]]?");
        static final Pattern SIDE_FIRST = Pattern.compile("(?iU)(low|likely|high|min|max)[\\W_]+(.+)");
        static final Pattern NO_NAME =
                Pattern.compile("|(19|20)\\d\\d|total|sum|mean|average|avg|id|name|units?|point.*");
    }

    /**
     * Returns the columns with headers such as "demand_flood" or "Scenario 2", if two or more scenarios have them and
     * no column is plainly, or by choice, the demand. Years are left out, since they are as likely to be censuses.
     */
    public static List<ScenarioColumn> marked(Table table, TableKind kind, List<ColumnChoice> choices) {
        for (ColumnChoice choice : choices) {
            if (choice.isOf(kind, Field.DEMAND) || choice.isOf(kind, Field.SCENARIO)) {
                return List.of();
            }
        }
        List<Integer> marked = new ArrayList<>();
        for (int column = 0; column < table.header().size(); column++) {
            String header = table.header().get(column);
            String key = CellText.key(header);
            if (key.equals("demand") || key.equals("scenario")) {
                return List.of();
            }
            if (key.contains("demand") || key.contains("need") || key.startsWith("scenario")) {
                marked.add(column);
            }
        }
        if (marked.size() < 2) {
            return List.of();
        }
        marked.removeIf(column -> !isMarked(table.header().get(column)));
        List<ScenarioColumn> found = of(table, marked);
        return found.size() < 2 ? List.of() : found;
    }

    /** Returns these columns as scenarios, with each "flood_low" and "flood_high" joined to its "flood". */
    public static List<ScenarioColumn> of(Table table, List<Integer> columns) {
        Set<String> names = new HashSet<>();
        for (int column : columns) {
            String name = nameIn(table.header().get(column));
            Side side = Side.of(name);
            names.add(side != null && side.vertex == Vertex.LIKELY ? side.name : name);
        }
        Map<String, Map<Vertex, Integer>> byName = new LinkedHashMap<>();
        for (int column : columns) {
            String name = nameIn(table.header().get(column));
            Side side = Side.of(name);
            Side own = side != null && names.contains(side.name) ? side : new Side(name, Vertex.LIKELY);
            Integer earlier =
                    byName.computeIfAbsent(own.name, key -> new HashMap<>()).putIfAbsent(own.vertex, column);
            if (earlier != null) {
                table.findings()
                        .error(table.headerPlace() + ": columns " + (earlier + 1) + " and " + (column + 1)
                                + " are both headed " + quote(name) + ". Rename one, or delete it.");
            }
        }
        List<ScenarioColumn> found = new ArrayList<>();
        byName.forEach((name, sides) -> found.add(new ScenarioColumn(
                name,
                sides.getOrDefault(Vertex.LOW, Columns.NONE),
                sides.getOrDefault(Vertex.LIKELY, Columns.NONE),
                sides.getOrDefault(Vertex.HIGH, Columns.NONE))));
        return found;
    }

    /** Returns those of its three columns that it has. */
    public IntStream columns() {
        return IntStream.of(low, likely, high).filter(column -> column != Columns.NONE);
    }

    /** Returns the key of the unit of goods in a header, or empty. */
    static String unitIn(String header) {
        String unit = Heading.nameOf(header).equals(header) ? "" : Heading.unitOf(header, Field.DEMAND);
        GoodsUnit goods = GoodsUnit.of(unit);
        return Field.DEMAND.takesUnit(unit) || !goods.kind().equals(unit) ? unit : "";
    }

    private static boolean isMarked(String header) {
        String name = nameIn(header);
        String key = CellText.key(name);
        return (!name.equals(withoutUnit(header))
                        || Marks.SCENARIO.matcher(name).matches())
                && !Marks.NO_NAME.matcher(key).matches()
                && !Field.DEMAND.takesUnit(key)
                && !TableKind.SCENARIOS.aliases(Field.SCENARIO).contains(key)
                && Arrays.stream(Vertex.values())
                        .noneMatch(vertex -> vertex.words().contains(key));
    }

    private static String nameIn(String header) {
        String name = withoutUnit(header);
        for (Pattern mark : List.of(Marks.DEMAND_FIRST, Marks.DEMAND_LAST)) {
            Matcher parts = mark.matcher(name);
            if (parts.matches() && !parts.group(1).isBlank()) {
                return parts.group(1).strip();
            }
        }
        return name;
    }

    private static String withoutUnit(String header) {
        return unitIn(header).isEmpty() ? header : Heading.nameOf(header).strip();
    }

    private record Side(String name, Vertex vertex) {
        static @Nullable Side of(String header) {
            Matcher last = Marks.SIDE.matcher(header);
            if (last.matches()) {
                return new Side(last.group(1), vertex(last.group(2)));
            }
            Matcher first = Marks.SIDE_FIRST.matcher(header);
            return first.matches() ? new Side(first.group(2), vertex(first.group(1))) : null;
        }

        private static Vertex vertex(String word) {
            return Arrays.stream(Vertex.values())
                    .filter(vertex -> vertex.words().contains(CellText.key(word)))
                    .findFirst()
                    .orElse(Vertex.LIKELY);
        }
    }
}

package org.cqmohho.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.NumberGrid;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;

/** The objective values in a file that any tool wrote: a row for each point. */
final class FrontFile {
    private static final int MOST_POINTS = 200_000;

    /** Squared distances between larger values would overflow. */
    private static final double LARGEST = 1e150;

    private static final Pattern NUMBERED = Pattern.compile("(?:f|obj|objective)(\\d{1,4})");
    private static final Pattern NO_OBJECTIVE =
            Pattern.compile("|id|index|no|point|unnamed\\d+|(?:x|var|variable)\\d+");
    private static final Set<String> OF_SITING = Set.of("urgency", "economic", "distance");

    private final List<String> names;
    private final double[][] points;

    FrontFile(List<String> names, double[][] points) {
        this.names = names;
        this.points = points;
    }

    /**
     * Reads a file, or throws with all its faults.
     *
     * @param chosen the objectives' columns by name or by number from 1; empty to go by the header
     */
    static FrontFile read(Path file, List<String> chosen, Reading reading) {
        List<String> chosenKeys = chosen.stream().map(CellText::key).toList();
        Predicate<String> isColumnName =
                name -> isObjective(CellText.key(name)) || chosenKeys.contains(CellText.key(name));
        Table table = NumberGrid.table(Formats.grid(file, "front", isColumnName, reading), isColumnName, reading);
        int[] columns = chosen.isEmpty()
                ? usualColumns(table, List.of())
                : chosen.stream().mapToInt(name -> column(table, name)).toArray();
        if (columns.length < 2) {
            throw new BadInputException(table.headerPlace() + ": found " + columns.length + " objective columns, and a"
                    + " front has at least 2. Head them f1, f2 and so on, or name them with --objectives.");
        }
        double[][] points = points(table, columns);
        reading.findings().throwIfErrors();
        if (points.length == 0) {
            throw new BadInputException(table.name() + ": no points. It needs a row of numbers for each.");
        }
        return new FrontFile(
                Arrays.stream(columns).mapToObj(table.header()::get).toList(), points);
    }

    List<String> names() {
        return names;
    }

    double[][] points() {
        return points;
    }

    /** Returns this front with its objectives in the other's order, if both name the same ones. */
    FrontFile inOrderOf(FrontFile other) {
        List<String> keys = names.stream().map(CellText::key).toList();
        int[] order = other.names.stream()
                .map(CellText::key)
                .mapToInt(keys::indexOf)
                .distinct()
                .toArray();
        if (order.length != keys.size() || Arrays.stream(order).anyMatch(column -> column < 0)) {
            return this;
        }
        return new FrontFile(
                other.names,
                Arrays.stream(points)
                        .map(point -> Arrays.stream(order)
                                .mapToDouble(column -> point[column])
                                .toArray())
                        .toArray(double[][]::new));
    }

    static boolean isObjective(String key) {
        return NUMBERED.matcher(key).matches() || OF_SITING.contains(key);
    }

    /** Whether the objectives are headed f1, f2 and so on, as they are in a file without a header. */
    static boolean hasNumbered(Table table) {
        return table.header().stream().map(CellText::key).anyMatch(NUMBERED.asMatchPredicate());
    }

    /** The objectives' columns, by the header. Those in {@code others} are known to hold something else. */
    static int[] usualColumns(Table table, Collection<Integer> others) {
        List<String> keys = IntStream.range(0, table.header().size())
                .mapToObj(column -> others.contains(column)
                        ? ""
                        : CellText.key(table.header().get(column)))
                .toList();
        List<Integer> numbered = matching(keys, NUMBERED.asMatchPredicate());
        List<Integer> columns;
        if (!numbered.isEmpty()) {
            columns = numbered.stream()
                    .sorted(Comparator.comparing(
                            column -> Integer.valueOf(keys.get(column).replaceAll("\\D", ""))))
                    .toList();
        } else if (keys.containsAll(OF_SITING)) {
            columns = matching(keys, goalsOfSiting(table, keys)::contains);
        } else {
            columns = numeric(
                    table, matching(keys, NO_OBJECTIVE.asMatchPredicate().negate()));
        }
        if (columns.stream().map(keys::get).distinct().count() < columns.size()) {
            throw new BadInputException(table.headerPlace() + ": two objectives have the same name. Rename one.");
        }
        return columns.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The front.csv of solve gives the paper's objectives whatever was asked, but its picks name the goals. */
    private static Set<String> goalsOfSiting(Table table, List<String> keys) {
        int picks = keys.indexOf("picks");
        Set<String> named = new HashSet<>();
        if (picks >= 0) {
            table.preview(row -> {
                Arrays.stream(row.text(picks).split("\\|")).map(CellText::key).forEach(named::add);
                return true;
            });
        }
        boolean whole = named.contains("ideal") && named.contains("balanced");
        named.retainAll(keys);
        named.remove("");
        if (named.isEmpty() || (OF_SITING.containsAll(named) && (!whole || named.size() == 1))) {
            return OF_SITING;
        }
        if (!named.equals(OF_SITING)) {
            table.findings()
                    .warn(table.name() + ": the objectives are taken to be the goals that its picks name, "
                            + Wording.some(named.stream().sorted().toList(), 4) + ". For others, give --objectives.");
        }
        return named;
    }

    /** Leaves out remarks and labels, unless that leaves no front: then reading them names the cells at fault. */
    private static List<Integer> numeric(Table table, List<Integer> columns) {
        Map<Boolean, List<Integer>> byNumbers =
                columns.stream().collect(Collectors.partitioningBy(column -> NumberGrid.hasNumbers(table, column)));
        List<Integer> numeric = byNumbers.getOrDefault(true, List.of());
        if (numeric.size() < 2) {
            return columns;
        }
        byNumbers
                .getOrDefault(false, List.of())
                .forEach(column -> table.findings()
                        .warn(table.name() + ": column "
                                + Wording.quote(table.header().get(column))
                                + " holds no number, so it is not taken for an objective."));
        return numeric;
    }

    private static List<Integer> matching(List<String> keys, Predicate<String> wanted) {
        return IntStream.range(0, keys.size())
                .filter(column -> wanted.test(keys.get(column)))
                .boxed()
                .toList();
    }

    private static int column(Table table, String name) {
        int column = name.strip().matches("\\d{1,6}") ? Integer.parseInt(name.strip()) - 1 : table.column(name);
        if (column < 0 || column >= table.header().size()) {
            throw new BadInputException(table.headerPlace() + ": no column " + Wording.quote(name) + ". It has "
                    + Wording.some(table.header(), 12) + ".");
        }
        return column;
    }

    private static double[][] points(Table table, int[] columns) {
        Numbers numbers = table.numbers(columns);
        List<double[]> points = new ArrayList<>();
        table.preview(row -> {
            if (points.size() == MOST_POINTS) {
                throw new BadInputException(
                        table.name() + ": more than " + Figures.count(MOST_POINTS) + " points. Thin the front.");
            }
            if (NumberGrid.isWhole(table, row)) {
                points.add(Arrays.stream(columns)
                        .mapToDouble(column -> value(table, numbers, row, column))
                        .toArray());
            }
            return true;
        });
        return points.toArray(double[][]::new);
    }

    static double value(Table table, Numbers numbers, Row row, int column) {
        double value = numbers.read(row, column);
        if (Math.abs(value) > LARGEST) {
            table.error(row, column, Wording.quote(row.text(column)) + " is too large to score. Leave that point out.");
        }
        return value;
    }
}

package org.cqmohho.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.NumberGrid;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.study.runs.Target;

/**
 * A file of points on a study's targets. Under the objectives' own names, the values have their own signs. Other columns
 * are taken in the target's order, which for a maximised objective is safe only where its sign is known.
 */
final class TargetTable {
    /** The columns that say whose a point is, and when it was found. */
    enum Label {
        TARGET("target", "problem"),
        ALGORITHM("algorithm"),
        VARIANT("variant"),
        SEED("seed", "run"),
        EVALUATIONS("evaluations", "nfe"),
        SECONDS("seconds");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> names;

        Label(String... names) {
            this.names = List.of(names);
        }
    }

    /** The columns of a target's objectives, followed by those of a target with more. */
    private record Layout(List<Integer> columns, boolean ownSigns) {}

    private final Table table;
    private final Numbers numbers;
    private final Map<Label, Integer> labels = new EnumMap<>(Label.class);
    private final Map<String, Layout> layouts = new HashMap<>();

    TargetTable(Path file, List<Target> targets, Reading reading) {
        List<String> known = Stream.concat(
                        Arrays.stream(Label.values()).flatMap(label -> label.names.stream()),
                        targets.stream()
                                .flatMap(target -> target.objectives().stream())
                                .map(CellText::key))
                .toList();
        Predicate<String> isName =
                name -> known.contains(CellText.key(name)) || FrontFile.isObjective(CellText.key(name));
        table = NumberGrid.table(Formats.grid(file, "front", isName, reading), isName, reading);
        numbers = table.numbers(IntStream.range(0, table.header().size()).toArray());
        for (Label label : Label.values()) {
            label.names.stream()
                    // A program's objective may well be called seconds.
                    .filter(name -> FrontFile.hasNumbered(table)
                            || targets.stream()
                                    .noneMatch(target -> target.objectives().contains(name)))
                    .map(table::column)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .ifPresent(column -> labels.put(label, column));
        }
    }

    /** All points of a file on one target. */
    static double[][] points(Path file, Target target, Reading reading) {
        TargetTable table = new TargetTable(file, List.of(target), reading);
        List<double[]> points = new ArrayList<>();
        table.forEachRow(row -> {
            if (!table.has(Label.TARGET) || table.text(row, Label.TARGET).equalsIgnoreCase(target.name())) {
                table.point(row, target).ifPresent(points::add);
            }
        });
        reading.findings().throwIfErrors();
        if (points.isEmpty()) {
            throw new BadInputException(file + " has no points on " + target.name() + ". It needs a row for each.");
        }
        return points.toArray(double[][]::new);
    }

    String place() {
        return table.headerPlace();
    }

    void forEachRow(Consumer<Row> visitor) {
        table.preview(row -> {
            if (NumberGrid.isWhole(table, row)) {
                visitor.accept(row);
            }
            return true;
        });
    }

    boolean has(Label label) {
        return labels.containsKey(label);
    }

    String text(Row row, Label label) {
        return has(label) ? row.text(labels.getOrDefault(label, -1)) : "";
    }

    /** A row's target, algorithm, variant and seed. */
    List<String> runKey(Row row) {
        return Stream.of(Label.TARGET, Label.ALGORITHM, Label.VARIANT, Label.SEED)
                .map(label -> text(row, label))
                .toList();
    }

    /** A count or a time; NaN where there is none. */
    double amount(Row row, Label label) {
        if (text(row, label).isEmpty()) {
            return Double.NaN;
        }
        int column = labels.getOrDefault(label, -1);
        double amount = numbers.read(row, column);
        if (amount < 0 || Double.isInfinite(amount)) {
            table.error(row, column, Wording.quote(row.text(column)) + " must be a finite number from 0.");
        }
        return amount;
    }

    /** A row's objectives, all minimised, or nothing where all are blank. */
    Optional<double[]> point(Row row, Target target) {
        Layout layout = layouts.computeIfAbsent(target.name(), absent -> layout(target));
        if (layout.columns().stream().allMatch(row::isEmpty)) {
            return Optional.empty();
        }
        double[] point = new double[target.objectives().size()];
        Arrays.setAll(
                point,
                k -> FrontFile.value(table, numbers, row, layout.columns().get(k))
                                * (layout.ownSigns() ? target.sign(k) : 1)
                        + 0.0);
        for (int column :
                layout.columns().subList(point.length, layout.columns().size())) {
            // Version 1.0.0 wrote a 0 beside a lone objective.
            if (!row.isEmpty(column) && !(point.length == 1 && row.text(column).equals("0.0"))) {
                throw misfit(target, layout.columns());
            }
        }
        return Optional.of(point);
    }

    private Layout layout(Target target) {
        List<Integer> named = target.objectives().stream().map(table::column).toList();
        boolean allNamed = !named.contains(-1) && named.stream().distinct().count() == named.size();
        if (allNamed && !target.objectives().stream().allMatch(name -> name.matches("f\\d+"))) {
            return new Layout(named, true);
        }
        List<Integer> usual = Arrays.stream(FrontFile.usualColumns(table, labels.values()))
                .boxed()
                .toList();
        if (usual.size() < named.size()) {
            throw misfit(target, usual);
        }
        // Only our own fronts.csv has all of these, and it negates what is maximised.
        boolean negated = has(Label.TARGET) && has(Label.VARIANT) && FrontFile.hasNumbered(table);
        boolean maximises = IntStream.range(0, named.size()).anyMatch(k -> target.sign(k) < 0);
        if (maximises && !negated && !allNamed && table.header().size() > 1) {
            throw new BadInputException(
                    place() + ": " + target.name() + " maximises, and some tools negate such values."
                            + " Give them in their own signs, under " + Wording.some(target.objectives(), 6) + ".");
        }
        if (!FrontFile.hasNumbered(table)) {
            table.findings()
                    .warn(place() + ": " + headers(usual) + " are taken, in that order, for "
                            + Wording.some(target.objectives(), 6) + ".");
        }
        return new Layout(usual, !negated);
    }

    private BadInputException misfit(Target target, List<Integer> columns) {
        return new BadInputException(place() + ": found " + columns.size() + " objective columns (" + headers(columns)
                + "), but " + target.name() + " has " + target.objectives().size() + ". Head them "
                + Wording.some(target.objectives(), 6) + ", and any variables x1, x2 and so on.");
    }

    private String headers(List<Integer> columns) {
        return Wording.some(columns.stream().map(table.header()::get).toList(), 6);
    }
}

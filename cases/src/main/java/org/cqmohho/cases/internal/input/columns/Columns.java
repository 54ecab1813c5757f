package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Which column of a table holds each field: the one that the user chose, or else the one with a usual name. */
public final class Columns {
    static final int NONE = -1;
    private static final int VERTICES = Vertex.values().length;
    private static final int NAMES_SHOWN = 20;

    private final Table table;
    private final TableKind kind;
    private final int[] columns = new int[Field.values().length * VERTICES];
    private final BitSet chosen = new BitSet();
    /** The labels of the columns that hold no field, yet are read. */
    private final Map<Integer, String> others = new LinkedHashMap<>();

    private Columns(Table table, TableKind kind, List<ColumnChoice> choices) {
        this.table = table;
        this.kind = kind;
        Arrays.fill(columns, NONE);
        for (ColumnChoice choice : choices) {
            if (choice.kind == kind && choice.field != null) {
                choose(choice, slot(choice.field, choice.vertex));
            }
        }
        matchUsualNames();
        new Fallbacks(this).apply();
        for (Field field : kind.fields()) {
            requireLikelyVertex(field);
            if (kind != TableKind.LINKS) {
                LoneSides.settle(this, field);
            }
        }
    }

    /** Finds and matches a grid's header. A choice that fits no column, or a tie, is recorded as an error. */
    public static Columns of(Grid grid, TableKind kind, List<ColumnChoice> choices, Reading reading) {
        return of(Table.named(grid, expectedNames(kind, choices), reading), kind, choices);
    }

    /** Matches a header that is already found. */
    public static Columns of(Table table, TableKind kind, List<ColumnChoice> choices) {
        if (table.header().size() > Limits.NAMED_COLUMNS) {
            throw Limits.exceeded(
                    table.headerPlace(),
                    Limits.NAMED_COLUMNS,
                    "columns",
                    "Only a matrix, with ids in its first row and column, may have more.");
        }
        return new Columns(table, kind, choices);
    }

    /** Returns a test of whether a cell is a usual or chosen header of this table. */
    public static Predicate<String> expectedNames(TableKind kind, List<ColumnChoice> choices) {
        return text -> {
            for (ColumnChoice choice : choices) {
                if (choice.kind == kind && choice.names(text)) {
                    return true;
                }
            }
            return kind.isColumnName(text);
        };
    }

    public Table table() {
        return table;
    }

    public TableKind kind() {
        return kind;
    }

    /** Returns the field's column, or -1. Of a fuzzy field, that is the likely value's. */
    public int of(Field field) {
        return of(field, Vertex.LIKELY);
    }

    public boolean has(Field field) {
        return of(field) != NONE;
    }

    /** Returns whether the user named the field's column. */
    public boolean isChosen(Field field) {
        return isChosen(field, Vertex.LIKELY);
    }

    /** Returns the field's header as the file spells it. */
    public String header(Field field) {
        return table.header().get(of(field));
    }

    /** Returns the key of the unit or remark in the field's header, or empty. */
    public String unitText(Field field) {
        return unitText(field, Vertex.LIKELY);
    }

    /** Returns the lengths or times that the field's header states. */
    public StatedUnits statedUnits(Field field) {
        return statedUnits(field, Vertex.LIKELY);
    }

    /** Reads a field from a column that no usual name has found. */
    public void assign(Field field, int column) {
        assign(field, Vertex.LIKELY, column);
    }

    void assign(Field field, Vertex vertex, int column) {
        columns[slot(field, vertex)] = column;
    }

    /** Records that a column is read as something other than a field. */
    public void alsoRead(int column, String label) {
        others.put(column, label);
    }

    /** Returns the columns that are not read, and whose header passes a test. */
    public List<Integer> unread(Predicate<String> test) {
        List<Integer> unread = new ArrayList<>();
        for (int column = 0; column < table.header().size(); column++) {
            if (!isRead(column) && test.test(table.header().get(column))) {
                unread.add(column);
            }
        }
        return unread;
    }

    /** Returns the headers of the columns that are not read. */
    public List<String> unreadNames() {
        return unread(name -> !name.isEmpty()).stream().map(table.header()::get).toList();
    }

    /** Returns the first row whose field differs from that of the first row, or null. */
    public @Nullable Row rowUnlikeTheFirst(Field field) {
        int column = of(field);
        String first = table.firstRow().label(column);
        @Nullable Row[] unlike = {null};
        table.previewRecords(row -> {
            boolean isTotal = row.isEmpty(column) && row.filled().stream().anyMatch(CellText::isTotal);
            unlike[0] = isTotal || row.label(column).equals(first) ? null : row;
            return unlike[0] == null;
        });
        return unlike[0];
    }

    /** Leaves a field unread. */
    public void drop(Field field) {
        Arrays.fill(columns, slot(field, Vertex.LOW), slot(field, Vertex.HIGH) + 1, NONE);
    }

    /** Returns whether the user did not choose the field's column, and its header starts with none of these keys. */
    public boolean isGuessed(Field field, String... keyPrefixes) {
        String key = CellText.key(header(field));
        return !isChosen(field) && Arrays.stream(keyPrefixes).noneMatch(key::startsWith);
    }

    /** Records that a needed field has no column. */
    public void reportMissing(Field field) {
        new NearMisses(this, kind).reportMissing(field);
    }

    /** Returns whether a table without a demand has columns that look meant as one. */
    public boolean hintsAtDemand() {
        return new Fallbacks(this).hintsAtDemand();
    }

    /** Warns of each unread column that looks meant for a field: ignoring it could lift a constraint. */
    public void warnOfNearMisses() {
        new NearMisses(this, kind).warn();
    }

    /** Says which columns are read, as what, and which are not. */
    public String describe() {
        List<String> used = new ArrayList<>();
        for (Field field : kind.fields()) {
            for (Vertex vertex : Vertex.values()) {
                if (of(field, vertex) != NONE) {
                    used.add(describe(field.label() + vertex.suffix, of(field, vertex)));
                }
            }
        }
        others.entrySet().stream()
                .limit(NAMES_SHOWN)
                .forEach(other -> used.add(describe(other.getValue(), other.getKey())));
        if (others.size() > NAMES_SHOWN) {
            used.add("and " + Figures.count(others.size() - NAMES_SHOWN) + " more");
        }
        List<String> unread = unreadNames();
        return String.join(", ", used) + (unread.isEmpty() ? "" : "; not read: " + Wording.some(unread, 8));
    }

    public String headerNames() {
        return Wording.some(table.header(), NAMES_SHOWN);
    }

    boolean isChosen(Field field, Vertex vertex) {
        return chosen.get(slot(field, vertex));
    }

    int of(Field field, Vertex vertex) {
        return columns[slot(field, vertex)];
    }

    String unitText(Field field, Vertex vertex) {
        if (of(field, vertex) == NONE) {
            return "";
        }
        String header = table.header().get(of(field, vertex));
        Heading heading = Heading.of(header, kind);
        String unit = heading != null && heading.field() == field ? heading.unit() : Heading.unitOf(header, field);
        return unit.isEmpty() ? CellText.key(table.unit(of(field, vertex))) : unit;
    }

    StatedUnits statedUnits(Field field, Vertex vertex) {
        Unit plain = Unit.spelled(unitText(field, vertex), field.units());
        String text = table.header().get(of(field, vertex)) + "; " + table.unit(of(field, vertex));
        if (plain != null) {
            return new StatedUnits(text, Set.of(plain), false);
        }
        // In "time_min" beside "time", the word marks the low value.
        return StatedUnits.inLabel(vertex == Vertex.LOW ? text.replaceFirst("(?i)min", "") : text);
    }

    /** Returns the columns that hold numbers. */
    int[] numeric() {
        int[] numeric = Arrays.copyOf(columns, columns.length + others.size());
        int next = columns.length;
        for (int column : others.keySet()) {
            numeric[next++] = column;
        }
        for (Field field : Field.values()) {
            numeric[slot(field, Vertex.LIKELY)] = field.isText() ? NONE : of(field);
        }
        return numeric;
    }

    private String describe(String label, int column) {
        String header = table.header().get(column);
        return header.equals(label) ? label : label + " = " + quote(header);
    }

    private void choose(ColumnChoice choice, int slot) {
        if (chosen.get(slot)) {
            table.findings().error(choice + ": that field is named twice. Keep one.");
        } else {
            columns[slot] = find(choice);
        }
        chosen.set(slot);
    }

    /** Returns the column that a choice names, or -1, with an error unless it names none on purpose. */
    int find(ColumnChoice choice) {
        List<String> header = table.header();
        List<Integer> matches = new ArrayList<>();
        boolean exact = header.contains(choice.header);
        for (int column = 0; column < header.size(); column++) {
            if (choice.names(header.get(column))
                    && (!exact || header.get(column).equals(choice.header))) {
                matches.add(column);
            }
        }
        if (matches.size() != 1 && !choice.header.isEmpty()) {
            table.findings()
                    .error(table.headerPlace() + ": " + choice
                            + (matches.isEmpty()
                                    ? " names none of the columns " + headerNames() + "."
                                    : " fits " + matches.size() + " columns. Rename all but one."));
        }
        return matches.size() == 1 ? matches.get(0) : NONE;
    }

    private void matchUsualNames() {
        List<String> header = table.header();
        @Nullable Heading[] best = new Heading[columns.length];
        int[] rivals = new int[columns.length];
        int[] found = columns.clone();
        for (int column = 0; column < header.size(); column++) {
            Heading heading = Heading.of(header.get(column), kind);
            if (heading == null || column == table.grid().keyColumn() || !isFree(heading, column)) {
                continue;
            }
            int slot = slot(heading.field(), heading.vertex());
            Heading leader = best[slot];
            if (leader == null || rank(heading) < rank(leader)) {
                best[slot] = heading;
                found[slot] = column;
                rivals[slot] = 0;
            } else if (rank(heading) == rank(leader)) {
                rivals[slot] = column;
            }
        }
        System.arraycopy(found, 0, columns, 0, found.length);
        for (int slot = 0; slot < columns.length; slot++) {
            Heading heading = best[slot];
            // A second x, or a second geometry, matters only where there is no latitude and longitude.
            if (heading != null && rivals[slot] > 0 && !(heading.field().isProjected() && has(Field.LAT))) {
                reportTie(heading, found[slot], rivals[slot]);
            }
        }
    }

    /** A "time" of unknown unit gives way to "minutes". */
    private static int rank(Heading heading) {
        return heading.rank()
                + (heading.field() == Field.HOURS && heading.unit().isEmpty() ? 1000 : 0);
    }

    /** Once the user has chosen another demand, the file's own demand_low belongs to a different figure. */
    private boolean isFree(Heading heading, int column) {
        Field field = heading.field();
        if (chosen.get(slot(field, heading.vertex())) || (isRead(column) && field != Field.NAME && field != Field.ID)) {
            return false;
        }
        if (!isChosen(field)) {
            return true;
        }
        Heading likely = has(field) ? Heading.of(header(field), kind) : null;
        boolean replaced = !has(field) || (likely != null && likely.vertex() != Vertex.LIKELY);
        return !replaced && (likely != null || !hasOwnLikely(field));
    }

    private boolean hasOwnLikely(Field field) {
        for (String name : table.header()) {
            Heading heading = Heading.of(name, kind);
            if (heading != null && heading.field() == field && heading.vertex() == Vertex.LIKELY) {
                return true;
            }
        }
        return false;
    }

    private void reportTie(Heading heading, int first, int second) {
        String label = heading.field().label() + heading.vertex().suffix;
        table.findings()
                .error(table.headerPlace() + ": columns " + (first + 1) + " and " + (second + 1) + ", "
                        + quote(table.header().get(first)) + " and "
                        + quote(table.header().get(second)) + ", could both be "
                        + quote(label) + ". Rename one, or choose with --column " + kind.label() + "." + label
                        + "=HEADER.");
    }

    private void requireLikelyVertex(Field field) {
        int low = of(field, Vertex.LOW);
        int high = of(field, Vertex.HIGH);
        if (has(field) || (low == NONE && high == NONE)) {
            return;
        }
        if (low == NONE
                && field == Field.CAPACITY
                && CellText.key(table.header().get(high)).contains("max")) {
            // "Max capacity" on its own is simply the capacity.
            columns[slot(field, Vertex.LIKELY)] = high;
            columns[slot(field, Vertex.HIGH)] = NONE;
        } else if (!isChosen(field)) {
            reportMissing(field);
        }
    }

    boolean isRead(int column) {
        for (int read : columns) {
            if (read == column) {
                return true;
            }
        }
        return others.containsKey(column);
    }

    @SuppressWarnings("EnumOrdinal") // Slots never leave this class.
    private static int slot(Field field, Vertex vertex) {
        return field.ordinal() * VERTICES + vertex.ordinal();
    }
}

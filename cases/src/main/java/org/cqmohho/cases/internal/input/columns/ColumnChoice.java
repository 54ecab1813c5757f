package org.cqmohho.cases.internal.input.columns;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** One {@code --column sites.demand=POP2000}. An empty header means that the field is not read. */
public final class ColumnChoice {
    final TableKind kind;
    /** Null for a measure of the case's own. */
    final @Nullable Field field;

    final Vertex vertex;
    final String header;
    private final String label;

    private ColumnChoice(TableKind kind, @Nullable Field field, Vertex vertex, String label, String header) {
        this.kind = kind;
        this.field = field;
        this.label = label;
        this.vertex = vertex;
        this.header = header;
    }

    public static ColumnChoice parse(String text) {
        int dot = text.indexOf('.');
        int equals = text.indexOf('=');
        String place = "--column " + Wording.quote(text);
        if (dot < 0 || equals < dot) {
            throw new BadInputException(place + ": write TABLE.FIELD=HEADER, such as sites.demand=POP2000.");
        }
        for (TableKind kind : TableKind.values()) {
            if (kind != TableKind.CLOSED && kind.names().contains(CellText.key(text.substring(0, dot)))) {
                String name = text.substring(dot + 1, equals);
                String header = CellText.clean(text.substring(equals + 1));
                Heading heading = Heading.of(name, kind);
                if (heading == null
                        || !(heading.unit().isEmpty() || heading.unit().equals("hours"))) {
                    return new ColumnChoice(kind, null, Vertex.LIKELY, name, header);
                }
                return new ColumnChoice(
                        kind,
                        heading.field(),
                        heading.vertex(),
                        heading.field().label() + heading.vertex().suffix,
                        header);
            }
        }
        throw new BadInputException(place + ": no such table. Start with centers, sites, links, scenarios or damage.");
    }

    /** Returns the choices, with one that leaves a field unread unless they already name its column. */
    public static List<ColumnChoice> leavingOut(List<ColumnChoice> choices, TableKind kind, Field field) {
        List<ColumnChoice> all = new ArrayList<>(choices);
        if (choices.stream().noneMatch(choice -> choice.isOf(kind, field))) {
            all.add(new ColumnChoice(kind, field, Vertex.LIKELY, field.label(), ""));
        }
        return all;
    }

    /** Returns whether this says which column holds a field, or that none does. */
    public boolean isOf(TableKind table, Field wanted) {
        return kind == table && field == wanted && vertex == Vertex.LIKELY;
    }

    public TableKind kind() {
        return kind;
    }

    /** Refuses a choice that names no field, and none of the case's own measures. */
    public void requireField(List<String> measures) {
        boolean hasMeasures = kind == TableKind.CENTERS || kind == TableKind.LINKS;
        if (field == null && (!hasMeasures || measures.stream().noneMatch(this::isOf))) {
            throw new BadInputException(this + ": no such field. Those of " + kind.label() + " are " + labels(kind)
                    + (hasMeasures ? ", and any measure of your own among the goals and limits." : "."));
        }
    }

    boolean isOf(String measure) {
        return (field == null || field.mayBeOwnMeasure()) && CellText.key(label).equals(CellText.key(measure));
    }

    /** Returns whether this chooses the column with this header. */
    public boolean names(String text) {
        return !header.isEmpty()
                && (header.equals(text)
                        || (!CellText.key(header).isEmpty()
                                && CellText.key(header).equals(CellText.key(text))));
    }

    @Override
    public String toString() {
        return "--column " + kind.label() + "." + label + "=" + header;
    }

    private static String labels(TableKind kind) {
        List<String> labels = new ArrayList<>();
        for (Field field : kind.fields()) {
            labels.add(field.label() + (field.isFuzzy() ? " (and _low, _high)" : ""));
        }
        return String.join(", ", labels);
    }
}

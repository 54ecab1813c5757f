package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.input.columns.Columns.NONE;
import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.BitSet;
import java.util.List;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Table;

/** Points at the unread columns whose headers look meant for a field that has none. */
final class NearMisses {
    private final Columns columns;
    private final Table table;
    private final TableKind kind;

    NearMisses(Columns columns, TableKind kind) {
        this.columns = columns;
        this.kind = kind;
        table = columns.table();
    }

    void reportMissing(Field field) {
        int near = nearMiss(field, Vertex.LIKELY);
        String flag = "--column " + kind.label() + "." + field.label() + "=";
        String mend = near == NONE
                ? "Add it, or name it with " + flag + "HEADER."
                : "If it is " + quote(table.header().get(near)) + ", rename that or say " + flag
                        + table.header().get(near) + ".";
        table.findings()
                .error(table.headerPlace() + ": no column " + quote(field.label()) + " among " + columns.headerNames()
                        + ". " + mend);
    }

    void warn() {
        BitSet warned = new BitSet();
        for (Field field : kind.fields()) {
            for (Vertex vertex : List.of(Vertex.LIKELY, Vertex.LOW, Vertex.HIGH)) {
                boolean wanted = (vertex == Vertex.LIKELY || field.isFuzzy())
                        && !field.isProjected()
                        && (field != Field.PROBABILITY || columns.has(Field.SCENARIO))
                        && !columns.isChosen(field, vertex);
                int near = wanted && columns.of(field, vertex) == NONE ? nearMiss(field, vertex) : NONE;
                if (near != NONE && !warned.get(near)) {
                    warned.set(near);
                    String label = field.label() + vertex.suffix;
                    table.findings()
                            .warn(table.headerPlace() + ": column "
                                    + quote(table.header().get(near))
                                    + " is not read. If it is " + quote(label) + ", rename it or say --column "
                                    + kind.label() + "."
                                    + label + "=" + table.header().get(near) + ".");
                }
            }
        }
    }

    int nearMiss(Field field, Vertex vertex) {
        String wanted = CellText.key(field.label() + vertex.suffix);
        for (int column = 0; column < table.header().size(); column++) {
            String name = table.header().get(column);
            // QNEAT3's exit_cost is two letters from unit_cost.
            if (columns.isRead(column) || kind.isColumnName(name) || name.equals("exit_cost")) {
                continue;
            }
            String key = CellText.key(name);
            String bare = CellText.key(Heading.nameOf(name));
            if (vertex == Vertex.LIKELY && !field.isText() && wanted.length() > 5 && key.contains(wanted)) {
                return column;
            }
            for (String alias : kind.aliases(field)) {
                String usual = alias + CellText.key(vertex.suffix);
                boolean telling = usual.equals(wanted) || alias.length() > 6;
                if (telling
                        && field != Field.NAME
                        && (CellText.isNearly(key, usual) || CellText.isNearly(bare, usual))) {
                    return column;
                }
            }
        }
        return NONE;
    }
}

package org.cqmohho.cases.internal.input.places;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.Locale;
import java.util.Set;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;

/** A column such as "existing", whose cells say yes or no. An empty one says no. */
final class YesNoColumn {
    private static final Set<String> YES = Set.of(
            "y",
            "yes",
            "true",
            "t",
            "1",
            "1.0",
            "x",
            "✓",
            "✔",
            "existing",
            "ja",
            "j",
            "oui",
            "si",
            "sí",
            "sì",
            "sim",
            "evet",
            "да",
            "是",
            "wahr",
            "vrai",
            "verdadero");
    private static final Set<String> NO = Set.of(
            "n", "no", "false", "f", "0", "0.0", "new", "nein", "nee", "non", "não", "hayır", "нет", "否", "falsch",
            "faux", "falso");

    private final Columns columns;
    private final Field field;

    /** A column of that name with other contents, such as the existing beds, is left unread. */
    YesNoColumn(Columns columns, Field field) {
        this.columns = columns;
        this.field = field;
        Table table = columns.table();
        if (!columns.has(field) || columns.isChosen(field)) {
            return;
        }
        int column = columns.of(field);
        boolean[] hasWord = {false};
        boolean[] hasOther = {false};
        table.preview(row -> {
            String text = row.text(column);
            hasWord[0] |= isAnswer(text) && !NumberText.isNumber(text);
            hasOther[0] |=
                    !isAnswer(text) && !CellText.isBlank(text) && row.filled().size() > 1;
            return !hasWord[0];
        });
        boolean saysYesOrNo = hasWord[0] || !hasOther[0];
        if (!saysYesOrNo) {
            table.findings()
                    .warn(table.headerPlace() + ": column " + quote(columns.header(field))
                            + " is not read, since it holds other things than Y and N.");
            columns.drop(field);
        }
    }

    boolean saysYes(Row row) {
        if (!columns.has(field) || columns.table().isBlank(row, columns.of(field))) {
            return false;
        }
        String text = row.text(columns.of(field));
        if (!isAnswer(text)) {
            columns.table()
                    .error(
                            row,
                            columns.of(field),
                            quote(text) + " is neither yes nor no. Write Y or N, or leave the"
                                    + " column out with --column centers." + field.label() + "=");
        }
        return YES.contains(text.toLowerCase(Locale.ROOT));
    }

    private static boolean isAnswer(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word);
    }
}

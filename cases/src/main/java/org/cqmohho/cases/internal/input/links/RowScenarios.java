package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.columns.ColumnSearch;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.scenarios.ScenarioList;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;

/** Tells in which scenario a row of a long table of links holds. */
final class RowScenarios {
    static final int EVERY = -1;
    static final int UNKNOWN = -2;

    private final Table table;
    private final ScenarioList scenarios;
    private final int column;

    RowScenarios(Columns columns, ScenarioList scenarios) {
        this.scenarios = scenarios;
        table = columns.table();
        if (scenarios.isEmpty() && columns.has(Field.SCENARIO)) {
            dropOrRefuse(columns);
        } else if (!scenarios.isEmpty()) {
            ColumnSearch.byHeader(columns, Field.SCENARIO, name -> TableKind.SCENARIOS.isNameOf(Field.SCENARIO, name));
        }
        column = columns.of(Field.SCENARIO);
    }

    /** Returns the row's scenario, {@link #EVERY} or {@link #UNKNOWN}, and records nothing. */
    int find(Row row) {
        if (row.isEmpty(column)) {
            return EVERY;
        }
        int scenario = scenarios.find(row.label(column));
        return scenario >= 0 ? scenario : ScenarioList.meansEvery(row.text(column)) ? EVERY : UNKNOWN;
    }

    /** As {@link #find}, with an error where it is unknown. */
    int read(Row row) {
        int scenario = find(row);
        if (scenario == UNKNOWN) {
            table.error(row, column, scenarios.fault(row.label(column)) + " For a usual link, leave it empty.");
        }
        return scenario;
    }

    /** Returns the words that follow a link's name in a message. */
    String describe(Row row) {
        return find(row) == EVERY ? "" : " in " + quote(row.label(column));
    }

    /** A table of changes alone leaves all other pairs to the straight line, which is seldom meant. */
    void reportNoUsualRow(boolean allOnMap) {
        String fault = table.name()
                + ": every row names a scenario, so all other pairs, in every scenario, are straight lines";
        String mend = "Add the usual links, as rows with an empty scenario.";
        if (allOnMap) {
            table.findings().warn(fault + ". " + mend);
        } else {
            table.findings().error(fault + ", which need coordinates. " + mend);
        }
    }

    /** A routing tool may write the name of its one run into every row. */
    private void dropOrRefuse(Columns columns) {
        int named = columns.of(Field.SCENARIO);
        Row unlike = columns.rowUnlikeTheFirst(Field.SCENARIO);
        if (unlike != null) {
            Row shown = unlike.isEmpty(named) ? table.firstRow() : unlike;
            throw new BadInputException(table.place(shown, named) + ": the links differ by scenario, as in "
                    + quote(shown.label(named))
                    + ", but the case has no scenarios. Give their demands in scenarios.csv, or delete their rows."
                    + " If the column means something else, say --column links.scenario=");
        }
        columns.drop(Field.SCENARIO);
    }
}

package org.cqmohho.cases.internal.input.scenarios;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.DemandHeader;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.ScenarioColumn;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.fuzzy.Fuzzy;

/** Demands as a matrix of sites and scenarios, either way round. An empty cell or a 0 is a site that is not struck. */
final class WideDemands {
    /** The keys of columns of numbers that describe a row, or sum it up. */
    private static final Pattern DESCRIPTION = Pattern.compile(
            "|unnamed\\d*|index|no|year|run|fid|objectid|mean|average|avg|max|maximum|min|minimum|(total)?pop(ulation)?\\d*|area");

    private final Columns columns;
    private final Table table;
    private final Needs needs;
    private final List<ScenarioColumn> across;
    private final Predicate<Row> isOfItem;
    private final Cells cells;

    WideDemands(Columns columns, List<ScenarioColumn> across, Needs needs, Predicate<Row> isOfItem) {
        this.columns = columns;
        this.across = across;
        this.needs = needs;
        this.isOfItem = isOfItem;
        table = columns.table();
        for (ScenarioColumn figures : across) {
            figures.columns()
                    .forEach(column -> columns.alsoRead(column, table.header().get(column)));
        }
        cells = new Cells(columns);
        across.stream().flatMapToInt(ScenarioColumn::columns).forEach(this::convert);
    }

    private void convert(int column) {
        DemandHeader own = DemandHeader.at(table, column);
        if (!cells.convertGoods(column, own.unit(), needs.header.unit())) {
            throw new BadInputException(
                    table.headerPlace() + ": " + quote(needs.header.text()) + " and " + quote(own.text())
                            + " look like scenarios, but their units measure different things. Give both in one unit. If they"
                            + " are kinds of goods, choose one with --column "
                            + columns.kind().label() + ".demand=HEADER.");
        }
    }

    /** Returns the unread columns that may hold demands: not those of text alone, nor those that describe a place. */
    static List<Integer> ofNumbers(Columns columns, IdLookup sites) {
        List<Integer> unread = columns.unread(name -> sites.knows(name)
                || (!TableKind.SITES.isColumnName(name)
                        && !CellText.isTotal(name)
                        && !DESCRIPTION.matcher(CellText.key(name)).matches()));
        unread.remove(Integer.valueOf(columns.table().grid().keyColumn()));
        BitSet words = new BitSet();
        BitSet numbers = new BitSet();
        columns.table().previewRecords(row -> {
            for (int column : unread) {
                String text = row.text(column);
                if (!numbers.get(column) && !CellText.isBlank(text)) {
                    boolean isWord = Character.isLetter(text.charAt(0));
                    (isWord ? words : numbers).set(column);
                }
            }
            return numbers.cardinality() < unread.size();
        });
        unread.removeIf(column -> words.get(column) && !numbers.get(column));
        return unread;
    }

    /** Reads a row for each site. {@code siteOf} gives -1 for a row that is of none, and says why. */
    void readSitesDown(ToIntFunction<Row> siteOf) {
        int[] scenarios = across.stream().mapToInt(this::scenarioOf).toArray();
        table.findings().throwIfErrors();
        table.forEach(row -> {
            if (holdsProbabilities(row)) {
                for (int at = 0; at < scenarios.length; at++) {
                    needs.scenarios.weigh(
                            scenarios[at], cells, table, row, across.get(at).likely());
                }
                return;
            }
            int site = isOfItem.test(row) ? siteOf.applyAsInt(row) : -1;
            for (int at = 0; site >= 0 && at < scenarios.length; at++) {
                add(scenarios[at], site, row, across.get(at));
            }
        });
    }

    /** Reads a row for each scenario. */
    void readScenariosDown() {
        int[] sites = across.stream().mapToInt(this::siteOf).toArray();
        table.findings().throwIfErrors();
        table.forEach(row -> {
            int scenario = needs.scenario(table, row, columns.of(Field.SCENARIO));
            if (scenario >= 0) {
                needs.scenarios.weigh(scenario, cells, table, row, columns.of(Field.PROBABILITY));
                for (int at = 0; at < sites.length && isOfItem.test(row); at++) {
                    add(scenario, sites[at], row, across.get(at));
                }
            }
        });
    }

    private int scenarioOf(ScenarioColumn figures) {
        return needs.scenario(figures.name(), table, -1, figures.likely());
    }

    private int siteOf(ScenarioColumn figures) {
        if (needs.sites.knows(figures.name())) {
            return needs.sites.find(figures.name()).get(0);
        }
        table.findings().error(table.headerPlace() + ": " + needs.sites.fault(figures.name(), "site"));
        return -1;
    }

    private boolean holdsProbabilities(Row row) {
        String label = row.label(columns.of(Field.SITE));
        return !needs.sites.knows(label) && TableKind.SCENARIOS.isNameOf(Field.PROBABILITY, label);
    }

    private void add(int scenario, int site, Row row, ScenarioColumn figures) {
        String text = row.text(figures.likely());
        if (CellText.isErrorValue(text)) {
            table.error(row, figures.likely(), text + " is a formula that failed. Mend it, or give a number.");
        } else if (text.isEmpty() || !CellText.isBlank(text)) {
            Fuzzy demand = cells.fuzzy(row, figures.low(), figures.likely(), figures.high());
            if (demand != null && demand.high() > 0) {
                needs.add(scenario, site, demand, columns, row);
            }
        }
    }
}

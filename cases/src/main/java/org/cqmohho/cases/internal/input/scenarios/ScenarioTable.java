package org.cqmohho.cases.internal.input.scenarios;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.function.Predicate;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.ColumnSearch;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.ScenarioColumn;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.siting.Site;

/** The scenarios' own table: demands as rows, demands as a matrix either way round, or only a list of scenarios. */
final class ScenarioTable {
    private static final int SAMPLED_ROWS = 200;

    private final Table table;
    private final Findings findings;
    private final List<ScenarioColumn> marked;
    private final Columns columns;

    ScenarioTable(Grid grid, List<ColumnChoice> choices, Reading reading) {
        table = headed(grid, choices, reading);
        findings = table.findings();
        marked = ScenarioColumn.marked(table, TableKind.SCENARIOS, choices);
        columns = Columns.of(
                table,
                TableKind.SCENARIOS,
                marked.isEmpty() ? choices : ColumnChoice.leavingOut(choices, TableKind.SCENARIOS, Field.DEMAND));
    }

    /** A matrix may have a row of probabilities, and a header with no name but those of scenarios, nor a corner. */
    private static Table headed(Grid grid, List<ColumnChoice> choices, Reading reading) {
        Predicate<String> isName = Columns.expectedNames(TableKind.SCENARIOS, choices)
                .or(ScenarioTable::isIdOrName)
                .and(cell -> !TableKind.SCENARIOS.isNameOf(Field.PROBABILITY, cell));
        return Table.hasNames(grid, isName) ? Table.named(grid, isName, reading) : Table.matrix(grid, reading);
    }

    Columns columns() {
        return columns;
    }

    /** Returns whether it has nothing but scenarios and sites, and so leaves the demands to the sites. */
    boolean listsStruckSites() {
        return columns.has(Field.SCENARIO)
                && columns.has(Field.SITE)
                && !columns.has(Field.DEMAND)
                && (columns.isChosen(Field.DEMAND) || columns.unreadNames().isEmpty());
    }

    /** Returns whether the table has held demands, and not only a list of the scenarios. */
    boolean read(Needs needs, List<Site> sites, Predicate<Row> isOfItem) {
        if (columns.has(Field.DEMAND) || (columns.has(Field.SCENARIO) && columns.has(Field.SITE))) {
            findLongColumns(needs.sites);
            findings.throwIfErrors();
            new LongDemands(columns, needs, sites, isOfItem).read();
            return true;
        }
        // Under any header, such as "id" or "storm", a list of probabilities starts with what they are of.
        if (columns.of(Field.PROBABILITY) > 0 && !columns.has(Field.SITE)) {
            ColumnSearch.byHeader(columns, Field.SCENARIO, name -> !needs.sites.knows(name));
        }
        if (!columns.has(Field.SCENARIO) && !columns.has(Field.SITE) && hasSitesAcross(needs.sites)) {
            columns.assign(Field.SCENARIO, 0);
        }
        if (!columns.has(Field.SCENARIO)) {
            readSitesDown(needs, isOfItem);
            return true;
        }
        List<ScenarioColumn> across = ScenarioColumn.of(table, WideDemands.ofNumbers(columns, needs.sites));
        boolean ofSites = across.stream().anyMatch(column -> needs.sites.knows(column.name()));
        new WideDemands(columns, ofSites ? across : List.of(), needs, isOfItem).readScenariosDown();
        return ofSites;
    }

    /** Where sites and scenarios are both counted from 1, only the corner can tell which are the rows. */
    private boolean hasSitesAcross(IdLookup sites) {
        if (!columns.unread(name -> true).contains(0)) {
            return false;
        }
        List<String> header = table.header();
        boolean across = 2 * header.stream().skip(1).filter(sites::knows).count() >= header.size();
        if (across && table.holds(0, SAMPLED_ROWS, sites::knows)) {
            throw new BadInputException(
                    table.headerPlace() + ": cannot tell whether the rows or the columns are the sites."
                            + " Write 'site' or 'scenario' in the corner, for what the rows are.");
        }
        return across;
    }

    private void findLongColumns(IdLookup sites) {
        boolean mayLackDemand = listsStruckSites();
        ColumnSearch.byHeader(
                columns, Field.SITE, name -> isIdOrName(name) && table.holds(table.column(name), 1, sites::knows));
        ColumnSearch.byCells(columns, Field.SITE, sites::knows);
        for (Field field : List.of(Field.SCENARIO, Field.SITE, Field.DEMAND)) {
            if (!columns.has(field) && !mayLackDemand) {
                columns.reportMissing(field);
            }
        }
        for (int column : columns.unread(name -> TableKind.SITES.isNameOf(Field.URGENCY, name))) {
            findings.warn(
                    table.headerPlace() + ": column " + quote(table.header().get(column))
                            + " is not read: a site has one urgency in all scenarios. Give it in the sites' table.");
        }
    }

    private void readSitesDown(Needs needs, Predicate<Row> isOfItem) {
        ColumnSearch.byHeader(columns, Field.SITE, name -> TableKind.SITES.isNameOf(Field.ID, name));
        ColumnSearch.byHeader(columns, Field.SITE, ScenarioTable::isIdOrName);
        ColumnSearch.byCells(
                columns,
                Field.SITE,
                cell -> needs.sites.knows(cell)
                        || TableKind.SCENARIOS.isNameOf(Field.PROBABILITY, cell)
                        || CellText.isTotal(cell));
        if (!columns.has(Field.SITE)) {
            columns.reportMissing(Field.SITE);
        }
        findings.throwIfErrors();
        List<ScenarioColumn> across =
                marked.isEmpty() ? ScenarioColumn.of(table, WideDemands.ofNumbers(columns, needs.sites)) : marked;
        findings.throwIfErrors();
        // A long table whose headers are not known has a column or two of numbers as well.
        String ifLong = "--column scenarios.scenario=HEADER --column scenarios.demand=HEADER.";
        if (across.size() < 2 || columns.has(Field.PROBABILITY)) {
            throw new BadInputException(table.headerPlace() + ": no columns 'scenario' and 'demand' among "
                    + columns.headerNames() + ", nor a column of demands for each of several scenarios. Name them with "
                    + ifLong);
        }
        int site = columns.of(Field.SITE);
        if (marked.isEmpty()
                && across.get(0).likely() < site
                && across.get(across.size() - 1).likely() > site) {
            findings.warn(table.headerPlace() + ": column "
                    + quote(across.get(0).name())
                    + " is read as the demands of a scenario. If it tells which scenario a row is of, say " + ifLong);
        }
        new WideDemands(columns, across, needs, isOfItem).readSitesDown(row -> needs.site(table, row, site));
    }

    private static boolean isIdOrName(String header) {
        return TableKind.SITES.isNameOf(Field.ID, header) || TableKind.SITES.isNameOf(Field.NAME, header);
    }
}

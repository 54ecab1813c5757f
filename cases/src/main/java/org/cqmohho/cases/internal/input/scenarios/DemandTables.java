package org.cqmohho.cases.internal.input.scenarios;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.Items;
import org.cqmohho.cases.internal.input.columns.ScenarioColumn;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.input.places.PlaceTable;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Site;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a case's scenarios have their demands, and reads them: in a table of their own or in that of the sites,
 * as rows or as columns. Beside demands in the sites' table, the scenarios' may be a list of probabilities.
 */
public final class DemandTables {
    private final Findings findings;
    private final Items items;
    private final Columns sites;
    /** The scenarios' own table, and the columns of either table whose headers mark them as scenarios. */
    private final @Nullable Columns own;

    private final List<ScenarioColumn> markedInOwn;
    private final List<ScenarioColumn> markedInSites;
    private final boolean ownDemands;
    private final Predicate<Row> isSiteRowOfItem;

    /** Reads the headers. {@code hasDamage} tells that even a single scenario is meant as one. */
    public DemandTables(
            Table siteTable,
            @Nullable Table scenarioTable,
            boolean hasDamage,
            List<ColumnChoice> choices,
            Items items) {
        this.items = items;
        findings = siteTable.findings();
        markedInOwn = scenarioTable == null ? List.of() : marked(scenarioTable, TableKind.SCENARIOS, choices);
        own = scenarioTable == null
                ? null
                : Columns.of(
                        scenarioTable,
                        TableKind.SCENARIOS,
                        leavingOutDemand(!markedInOwn.isEmpty(), TableKind.SCENARIOS, choices));
        markedInSites = marked(siteTable, TableKind.SITES, choices);
        boolean listsStruck = own != null && listsStruckSites(own);
        boolean namesScenarios =
                siteTable.header().stream().anyMatch(name -> TableKind.SITES.isNameOf(Field.SCENARIO, name))
                        || choices.stream().anyMatch(choice -> choice.isOf(TableKind.SITES, Field.SCENARIO));
        boolean elsewhere = !markedInSites.isEmpty() || (own != null && !listsStruck && !namesScenarios);
        sites = Columns.of(siteTable, TableKind.SITES, leavingOutDemand(elsewhere, TableKind.SITES, choices));
        if (sites.has(Field.SCENARIO) && own == null && !hasDamage && holdsOneValue(sites, Field.SCENARIO)) {
            sites.drop(Field.SCENARIO);
        }
        if (!sites.has(Field.SCENARIO)) {
            sites.drop(Field.PROBABILITY);
            items.narrow(sites);
        } else if (!sites.has(Field.DEMAND) && !sites.isChosen(Field.DEMAND)) {
            sites.reportMissing(Field.DEMAND);
        }
        isSiteRowOfItem = sites.has(Field.SCENARIO) ? items.rowsOf(sites) : row -> true;
        ownDemands = !elsewhere && !(sites.has(Field.SCENARIO) && sites.has(Field.DEMAND));
        if (elsewhere && sites.has(Field.DEMAND)) {
            findings.warn("--column sites.demand has no effect: the scenarios say what the sites need.");
        }
    }

    /** Returns the columns of the sites' table. */
    public Columns sites() {
        return sites;
    }

    /** Returns the columns whose demands give the unit of goods. */
    public Columns withDemands() {
        return own != null && own.has(Field.DEMAND) ? own : sites;
    }

    public boolean hasScenarios() {
        return own != null || sites.has(Field.SCENARIO) || !markedInSites.isEmpty();
    }

    /** Returns whether each site has one demand, in its own row. */
    public boolean usesSitesDemands() {
        return ownDemands;
    }

    /** Fills the scenarios, adds a line on them to the notes, and returns the sites with their mean demands. */
    public List<Site> read(PlaceTable places, List<Site> read, ScenarioList scenarios, List<String> notes) {
        Needs needs = new Needs(scenarios, IdLookup.of(places.places()));
        boolean inOwn = own != null && readOwn(own, needs, read);
        findings.throwIfErrors();
        if (!inOwn) {
            readInSites(places, needs, read);
        } else if (sites.has(Field.SCENARIO)) {
            findings.error(sites.table().headerPlace() + ": has a column " + quote(sites.header(Field.SCENARIO))
                    + ", and another table gives the scenarios' demands too. Keep them in one.");
        }
        findings.throwIfErrors();
        Columns source = own != null && inOwn ? own : sites;
        String weights = scenarios.finish(findings);
        if (scenarios.demandCount() == 0) {
            findings.error(
                    source.table().headerPlace() + ": no scenario needs anything. Add a row for each scenario and"
                            + " site that it strikes, with the demand.");
        }
        findings.throwIfErrors();
        notes.add(
                Figures.count(scenarios.size(), "scenario") + " (" + Wording.some(scenarios.ids(), 3) + "), " + weights
                        + ", and " + Figures.count(scenarios.demandCount(), "demand") + " from "
                        + source.table().name()
                        + (inOwn ? ": " + source.describe() : ""));
        return scenarios.withMeanDemands(read);
    }

    /** Returns whether the table has held demands, and not only a list of the scenarios. */
    private boolean readOwn(Columns columns, Needs needs, List<Site> read) {
        Predicate<Row> isOfItem = items.rowsOf(columns);
        boolean isLong = columns.has(Field.DEMAND) || (columns.has(Field.SCENARIO) && columns.has(Field.SITE));
        if (isLong) {
            findLongColumns(columns, needs.sites);
            findings.throwIfErrors();
            new LongDemands(columns, needs, read, isOfItem).read();
            return true;
        }
        if (!columns.has(Field.SCENARIO) && columns.has(Field.PROBABILITY)) {
            takeFirstAsScenario(columns);
        }
        if (columns.has(Field.SCENARIO)) {
            List<Integer> numbers = WideDemands.ofNumbers(columns, needs.sites);
            List<ScenarioColumn> across = ScenarioColumn.of(columns.table(), numbers);
            boolean ofSites = across.stream().anyMatch(column -> needs.sites.knows(column.name()));
            new WideDemands(columns, ofSites ? across : List.of(), needs, isOfItem).readScenariosDown();
            return ofSites;
        }
        readSitesDown(columns, needs, isOfItem);
        return true;
    }

    private void findLongColumns(Columns columns, IdLookup known) {
        columns.takeByHeader(
                Field.SITE,
                name -> isIdOrName(name)
                        && columns.table().holds(columns.table().column(name), 1, known::knows));
        columns.takeByCells(Field.SITE, known::knows);
        for (Field field : List.of(Field.SCENARIO, Field.SITE)) {
            if (!columns.has(field)) {
                columns.reportMissing(field);
            }
        }
        if (!columns.has(Field.DEMAND) && !ownDemands) {
            columns.reportMissing(Field.DEMAND);
        }
        for (int column : columns.unread(name -> TableKind.SITES.isNameOf(Field.URGENCY, name))) {
            findings.warn(columns.table().headerPlace() + ": column "
                    + quote(columns.table().header().get(column))
                    + " is not read: a site has one urgency in all scenarios. Give it in the sites' table.");
        }
    }

    private void readSitesDown(Columns columns, Needs needs, Predicate<Row> isOfItem) {
        Table table = columns.table();
        columns.takeByHeader(Field.SITE, DemandTables::isIdOrName);
        columns.takeByCells(
                Field.SITE,
                cell -> needs.sites.knows(cell)
                        || TableKind.SCENARIOS.isNameOf(Field.PROBABILITY, cell)
                        || CellText.isTotal(cell));
        if (!columns.has(Field.SITE)) {
            columns.reportMissing(Field.SITE);
        }
        findings.throwIfErrors();
        List<ScenarioColumn> across = markedInOwn.isEmpty()
                ? ScenarioColumn.of(table, WideDemands.ofNumbers(columns, needs.sites))
                : markedInOwn;
        // One column of numbers is as likely the demand of a long table whose headers are not known.
        if (across.size() < 2) {
            findings.error(table.headerPlace() + ": no columns 'scenario' and 'demand' among " + columns.headerNames()
                    + ", nor a column of demands for each of several scenarios. Name them with"
                    + " --column scenarios.scenario=HEADER --column scenarios.demand=HEADER.");
        }
        findings.throwIfErrors();
        new WideDemands(columns, across, needs, isOfItem)
                .readSitesDown(row -> needs.site(table, row, columns.of(Field.SITE)));
    }

    private void readInSites(PlaceTable places, Needs needs, List<Site> read) {
        ScenarioList scenarios = needs.scenarios;
        if (sites.has(Field.SCENARIO)) {
            new LongDemands(sites, needs, read, isSiteRowOfItem).read(places);
            return;
        }
        List<ScenarioColumn> across = markedInSites;
        if (across.isEmpty()) {
            across = ScenarioColumn.of(sites.table(), WideDemands.ofNumbers(sites, needs.sites)).stream()
                    .filter(column -> scenarios.find(column.name()) >= 0)
                    .toList();
        }
        if (own != null && across.isEmpty()) {
            own.reportMissing(Field.SITE);
            own.reportMissing(Field.DEMAND);
        } else if (own == null) {
            findings.warn(sites.table().headerPlace() + ": "
                    + Wording.some(
                            across.stream()
                                    .map(column -> sites.table().header().get(column.likely()))
                                    .toList(),
                            4)
                    + " are read as scenarios, of which one comes true. If they are goods or groups of people, choose"
                    + " one with --column sites.demand=HEADER.");
        }
        findings.throwIfErrors();
        new WideDemands(sites, across, needs, row -> true).readSitesDown(places::placeOf);
    }

    /** Under any header, such as "id" or "storm", a list of probabilities starts with what they are of. */
    private static void takeFirstAsScenario(Columns columns) {
        if (!columns.has(Field.SITE) && !columns.isChosen(Field.SCENARIO) && columns.of(Field.PROBABILITY) > 0) {
            columns.assign(Field.SCENARIO, 0);
        }
    }

    /** A table of nothing but scenarios and sites says which are struck, and leaves the demands to the sites. */
    private static boolean listsStruckSites(Columns columns) {
        return columns.has(Field.SCENARIO)
                && columns.has(Field.SITE)
                && !columns.has(Field.DEMAND)
                && (columns.isChosen(Field.DEMAND) || columns.unreadNames().isEmpty());
    }

    private static boolean isIdOrName(String header) {
        return TableKind.SITES.isNameOf(Field.ID, header) || TableKind.SITES.isNameOf(Field.NAME, header);
    }

    private static boolean holdsOneValue(Columns columns, Field field) {
        String first = columns.table().firstRow().label(columns.of(field));
        boolean[] alike = {true};
        columns.table().previewRecords(row -> {
            alike[0] = row.label(columns.of(field)).equals(first);
            return alike[0];
        });
        return alike[0];
    }

    private static List<ScenarioColumn> marked(Table table, TableKind kind, List<ColumnChoice> choices) {
        boolean chosen = choices.stream()
                .anyMatch(choice -> choice.isOf(kind, Field.DEMAND) || choice.isOf(kind, Field.SCENARIO));
        return chosen ? List.of() : ScenarioColumn.marked(table);
    }

    private static List<ColumnChoice> leavingOutDemand(boolean leftOut, TableKind kind, List<ColumnChoice> choices) {
        return leftOut ? ColumnChoice.leavingOut(choices, kind, Field.DEMAND) : choices;
    }
}

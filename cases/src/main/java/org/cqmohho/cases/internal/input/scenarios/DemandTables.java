package org.cqmohho.cases.internal.input.scenarios;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.DemandHeader;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.Items;
import org.cqmohho.cases.internal.input.columns.ScenarioColumn;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.input.places.PlaceTable;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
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
    private final @Nullable ScenarioTable own;
    /** The columns of the sites' table whose headers mark them as scenarios. */
    private final List<ScenarioColumn> marked;

    private final Predicate<Row> isSiteRowOfItem;

    /** Reads the headers. {@code hasDamage} tells that even a single scenario is meant as one. */
    public DemandTables(
            Table siteTable, @Nullable Grid scenarioGrid, boolean hasDamage, List<ColumnChoice> choices, Items items) {
        this.items = items;
        findings = siteTable.findings();
        own = scenarioGrid == null ? null : new ScenarioTable(scenarioGrid, choices, siteTable.reading());
        marked = ScenarioColumn.marked(siteTable, TableKind.SITES, choices);
        boolean elsewhere =
                !marked.isEmpty() || (own != null && !own.listsStruckSites() && !namesScenarios(siteTable, choices));
        sites = Columns.of(
                siteTable,
                TableKind.SITES,
                elsewhere ? ColumnChoice.leavingOut(choices, TableKind.SITES, Field.DEMAND) : choices);
        if (elsewhere && sites.has(Field.DEMAND)) {
            findings.warn("--column sites.demand has no effect: the scenarios say what the sites need.");
        }
        if (sites.has(Field.SCENARIO) && own == null && !hasDamage && sites.rowUnlikeTheFirst(Field.SCENARIO) == null) {
            sites.drop(Field.SCENARIO);
        }
        if (!sites.has(Field.SCENARIO)) {
            sites.drop(Field.PROBABILITY);
            items.narrow(sites);
        } else if (!sites.has(Field.DEMAND) && !sites.isChosen(Field.DEMAND)) {
            sites.reportMissing(Field.DEMAND);
        }
        isSiteRowOfItem = sites.has(Field.SCENARIO) ? items.rowsOf(sites) : row -> true;
    }

    /** Returns the columns of the sites' table. */
    public Columns sites() {
        return sites;
    }

    /** Returns the header that gives the unit of goods. */
    public DemandHeader header() {
        DemandHeader inOwn = own == null || own.listsStruckSites() ? null : DemandHeader.of(own.columns(), true);
        return inOwn == null || inOwn.text().isEmpty() ? DemandHeader.of(sites, hasScenarios()) : inOwn;
    }

    public boolean hasScenarios() {
        return own != null || sites.has(Field.SCENARIO) || !marked.isEmpty();
    }

    /** Returns whether each site has one demand, in its own row, or else counts 1. */
    public boolean usesSitesDemands() {
        return sites.has(Field.SCENARIO)
                ? !sites.has(Field.DEMAND)
                : marked.isEmpty() && (own == null || own.listsStruckSites());
    }

    /** Fills the scenarios, adds a line on them to the notes, and returns the sites with their mean demands. */
    public List<Site> read(PlaceTable places, List<Site> read, ScenarioList scenarios, List<String> notes) {
        Needs needs = new Needs(scenarios, IdLookup.of(places.places()), header());
        boolean inOwn = own != null && own.read(needs, read, items.rowsOf(own.columns()));
        findings.throwIfErrors();
        if (!inOwn) {
            needs.keepToListed();
            readInSites(places, needs, read);
        } else if (sites.has(Field.SCENARIO)) {
            findings.error(sites.table().headerPlace() + ": has a column " + quote(sites.header(Field.SCENARIO))
                    + ", and another table gives the scenarios' demands too. Keep them in one.");
        }
        findings.throwIfErrors();
        Columns source = own != null && inOwn ? own.columns() : sites;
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

    private void readInSites(PlaceTable places, Needs needs, List<Site> read) {
        if (sites.has(Field.SCENARIO)) {
            new LongDemands(sites, needs, read, isSiteRowOfItem).read(places);
            return;
        }
        List<ScenarioColumn> across = own == null ? marked : listedColumns(own.columns(), needs);
        if (own == null) {
            List<String> headers = marked.stream()
                    .map(column -> sites.table().header().get(column.likely()))
                    .toList();
            findings.warn(sites.table().headerPlace() + ": " + Wording.some(headers, 4)
                    + " are read as scenarios, of which one comes true. If they are goods or groups of people, choose"
                    + " one with --column sites.demand=HEADER.");
        }
        findings.throwIfErrors();
        new WideDemands(sites, across, needs, row -> true).readSitesDown(places::placeOf);
    }

    /** Returns the sites' columns of the scenarios in a list, each of which must have one. */
    private List<ScenarioColumn> listedColumns(Columns list, Needs needs) {
        ScenarioList scenarios = needs.scenarios;
        List<ScenarioColumn> across = !marked.isEmpty()
                ? marked
                : ScenarioColumn.of(sites.table(), sites.unread(name -> !name.isEmpty())).stream()
                        .filter(column -> scenarios.find(column.name()) >= 0)
                        .toList();
        if (across.isEmpty()) {
            list.reportMissing(Field.SITE);
            list.reportMissing(Field.DEMAND);
            return across;
        }
        Set<Integer> found =
                across.stream().map(column -> scenarios.find(column.name())).collect(Collectors.toSet());
        for (int scenario = 0; scenario < scenarios.size(); scenario++) {
            if (!found.contains(scenario)) {
                findings.error(scenarios.place(scenario) + ": " + quote(scenarios.id(scenario))
                        + " has no column of demands in " + sites.table().name()
                        + ". Add one, even if it is empty, or correct the name.");
            }
        }
        return across;
    }

    private static boolean namesScenarios(Table sites, List<ColumnChoice> choices) {
        return choices.stream()
                .filter(choice -> choice.isOf(TableKind.SITES, Field.SCENARIO))
                .findFirst()
                .map(choice -> sites.header().stream().anyMatch(choice::names))
                .orElseGet(
                        () -> sites.header().stream().anyMatch(name -> TableKind.SITES.isNameOf(Field.SCENARIO, name)));
    }
}

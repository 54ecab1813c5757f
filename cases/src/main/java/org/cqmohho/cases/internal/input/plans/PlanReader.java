package org.cqmohho.cases.internal.input.plans;

import static org.cqmohho.cases.internal.input.plans.NamedIn.GONE;
import static org.cqmohho.cases.internal.input.plans.NamedIn.NONE;
import static org.cqmohho.cases.internal.text.Wording.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Numbers;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Reads a plan's rows, as {@code solve} wrote them or as a person did. Every center that they name is open. A site that
 * they leave out, or give no center, is unserved. Rows that name no site at all are a layout.
 */
final class PlanReader {
    private static final double MOST_STOCK = 1e15;

    private final PlanTable columns;
    private final Table table;
    private final SitingCase sitingCase;
    private final boolean isInForce;
    private final NamedIn sites;
    private final NamedIn centers;
    private final NamedIn scenarios;
    private final boolean readsScenarios;
    /** Beside a site, and where the question holds none, a column "stock" may mean anything. */
    private final boolean readsStock;

    private final Numbers numbers;
    private final Receipts receipts;
    private final PlanInForce.Builder inForce = PlanInForce.builder();
    private final BitSet open = new BitSet();
    private final int[] rowOfCenter;
    /** NaN where no row gives one. */
    private final double[] stocks;

    private final List<Row> misnamed = new ArrayList<>();
    private final List<Row> notStruck = new ArrayList<>();
    private Optional<String> flags = Optional.empty();
    private boolean namesSites;

    PlanReader(PlanTable columns, SitingCase sitingCase, boolean readsShares, boolean isInForce) {
        this.columns = columns;
        this.sitingCase = sitingCase;
        this.isInForce = isInForce;
        table = columns.table;
        IdLookup siteIds = new IdLookup(
                sitingCase.sites().stream().map(Site::id).toList(),
                sitingCase.sites().stream().map(Site::name).toList());
        IdLookup centerIds = new IdLookup(
                sitingCase.centers().stream().map(Center::id).toList(),
                sitingCase.centers().stream().map(Center::name).toList());
        List<String> scenarioIds =
                sitingCase.scenarios().stream().map(Scenario::id).toList();
        sites = new NamedIn(table, columns.site, "site", siteIds, isInForce);
        centers = new NamedIn(table, columns.center, "center", centerIds, isInForce);
        scenarios = new NamedIn(table, columns.scenario, "scenario", new IdLookup(scenarioIds, scenarioIds), isInForce);
        readsScenarios = !scenarioIds.isEmpty() || columns.hasSeveralScenarios();
        readsStock = sitingCase.question().holdsStock() || columns.hasRowOfStock();
        numbers = table.numbers(columns.stock);
        receipts = new Receipts(columns, sitingCase, readsShares || readsStock);
        rowOfCenter = new int[sitingCase.centers().size()];
        stocks = new double[rowOfCenter.length];
        Arrays.fill(stocks, Double.NaN);
    }

    PlanFile read(Path path) {
        table.forEach(this::add);
        table.findings().throwIfErrors();
        if (open.isEmpty() && !sites.isAnyKnown() && !centers.gone().isEmpty()) {
            throw new BadInputException(
                    table.name() + ": names no center and no site of this case, only others such as "
                            + quote(centers.gone().get(0)) + ". Give a plan for this case.");
        }
        if (open.isEmpty() && centers.gone().isEmpty()) {
            throw new BadInputException(table.name() + ": names no center. Add a row for each "
                    + (columns.site < 0 ? "open center." : "site."));
        }
        List.of(centers, sites, scenarios).forEach(NamedIn::warnOfGone);
        warnOfMisnamed();
        warnOfNotStruck();
        Plan plan = Plan.ofScenarios(open.stream().toArray(), sitingCase.sites().size(), receipts.deliveries());
        return new PlanFile(path, stocked(plan), !namesSites, inForce.build(), centers.gone(), flags);
    }

    private void add(Row row) {
        if (row.text(columns.flags).startsWith(PlanFile.BEFORE_FLAGS)) {
            flags = Optional.of(row.text(columns.flags).substring(PlanFile.BEFORE_FLAGS.length()));
        }
        if (isNoPartOfThePlan(row)) {
            return;
        }
        int site = sites.find(row);
        int center = centers.find(row);
        String centerId = center >= 0 ? sitingCase.centers().get(center).id() : centers.typedIn(row);
        if (center != NONE) {
            inForce.open(centerId);
        }
        if (center >= 0) {
            addCenter(row, center);
        }
        if (site >= 0) {
            double share = center == NONE ? 0 : receipts.share(row);
            if (share > 0) {
                inForce.serves(centerId, sitingCase.sites().get(site).id());
            }
            addDelivery(row, site, center, share);
        }
    }

    /** A total or a remark. Were it a mistyped site, that site would be reported as unserved. */
    private boolean isNoPartOfThePlan(Row row) {
        if (row.isEmpty(columns.center) && sites.isUnknown(row)) {
            if (!isInForce || row.isEmpty(columns.share)) {
                table.warn(row, -1, "left out: " + quote(row.text(columns.site)) + " is no site, and has no center.");
            }
            return true;
        }
        if (row.isEmpty(columns.site) && row.isEmpty(columns.center) && readsStock && !row.isEmpty(columns.stock)) {
            table.warn(row, -1, "left out: this stock has no center.");
            return true;
        }
        if (row.isEmpty(columns.site)
                && centers.isUnknown(row)
                && CellText.key(row.text(columns.center)).matches("(grand)?totals?|sum")) {
            table.warn(row, -1, "left out: " + quote(row.text(columns.center)) + " is no center.");
            return true;
        }
        return false;
    }

    private void addCenter(Row row, int center) {
        if (columns.site < 0 && open.get(center)) {
            table.error(
                    row,
                    columns.center,
                    "center " + quote(sitingCase.centers().get(center).id()) + " is also in row " + rowOfCenter[center]
                            + ". A layout lists each center once. If the rows are sites, call their column 'site'.");
            return;
        }
        open.set(center);
        List<Integer> named =
                row.isEmpty(columns.centerName) ? List.of() : centers.withName(row.text(columns.centerName));
        if (!named.isEmpty() && !named.contains(center)) {
            misnamed.add(row);
        }
        if (readsStock && !table.isBlank(row, columns.stock)) {
            addStock(row, center);
        } else if (rowOfCenter[center] == 0) {
            rowOfCenter[center] = row.number();
        }
    }

    private void addStock(Row row, int center) {
        int errors = table.findings().errorCount();
        double stock = numbers.read(row, columns.stock);
        if (table.findings().errorCount() > errors) {
            return;
        }
        if (!(stock >= 0 && stock <= MOST_STOCK)) {
            table.error(row, columns.stock, quote(row.text(columns.stock)) + " is no stock. Give a quantity from 0.");
        } else if (!Double.isNaN(stocks[center]) && stocks[center] != stock) {
            table.error(
                    row,
                    columns.stock,
                    "row " + rowOfCenter[center] + " gives this center a stock of " + Figures.exact(stocks[center])
                            + ". It has one stock, whatever the site and the scenario.");
        } else {
            stocks[center] = stock;
            rowOfCenter[center] = row.number();
        }
    }

    private void addDelivery(Row row, int site, int center, double share) {
        int scenario = Receipts.EVERY_SCENARIO;
        if (readsScenarios && !row.isEmpty(columns.scenario)) {
            scenario = findScenario(row);
            if (scenario < 0) {
                return;
            }
            if (Arrays.binarySearch(sitingCase.sitesIn(scenario), site) < 0) {
                notStruck.add(row);
            }
        }
        namesSites = true;
        if (center != GONE) {
            receipts.add(row, scenario, site, center == NONE ? Receipts.NO_CENTER : center, share);
        }
    }

    private int findScenario(Row row) {
        if (!isInForce && scenarios.isUnknown(row)) {
            throw new BadInputException(table.place(row, columns.scenario) + ": " + quote(row.text(columns.scenario))
                    + " is no scenario of this case. To try the plan's centers in other scenarios, or in none, give"
                    + " its layout.csv.");
        }
        return scenarios.find(row);
    }

    /** A center that has no stock in a table where others have, holds none. */
    private Plan stocked(Plan plan) {
        if (Arrays.stream(stocks).allMatch(Double::isNaN)) {
            return plan;
        }
        double[] held = open.stream()
                .mapToDouble(center -> Double.isNaN(stocks[center]) ? 0 : stocks[center])
                .toArray();
        if (isInForce && !sitingCase.question().holdsStock()) {
            table.findings()
                    .warn(table.name()
                            + ": its stock plays no part, since 'stock' is no goal and has no limit. To place"
                            + " as much again, give --goals unmet,urgency --limit stock="
                            + Figures.atLeast(Arrays.stream(held).sum()) + ".");
            return plan;
        }
        return plan.withStocks(held);
    }

    /** Someone who edits only the name believes that the plan has changed. */
    private void warnOfMisnamed() {
        if (!misnamed.isEmpty()) {
            Row row = misnamed.get(0);
            table.warn(
                    row,
                    columns.centerName,
                    quote(row.text(columns.centerName)) + " is not the name of " + quote(row.text(columns.center))
                            + likewise(misnamed) + ". The id counts, not the name.");
        }
    }

    private void warnOfNotStruck() {
        if (!notStruck.isEmpty()) {
            Row row = notStruck.get(0);
            table.warn(
                    row,
                    columns.site,
                    quote(row.text(columns.site)) + " needs nothing in " + quote(row.text(columns.scenario))
                            + likewise(notStruck) + ". Nothing is sent there.");
        }
    }

    private static String likewise(List<Row> rows) {
        return rows.size() > 1 ? ", and likewise in " + (rows.size() - 1) + " more" : "";
    }
}

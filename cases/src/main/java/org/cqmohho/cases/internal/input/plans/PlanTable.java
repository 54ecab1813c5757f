package org.cqmohho.cases.internal.input.plans;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;

/** A plan's table, and where its columns are. One that it lacks is -1; only that of the centers must be there. */
final class PlanTable {
    private static final List<String> SITE_HEADERS = List.of("site", "siteid", "sites", "sitename");
    private static final List<String> CENTER_HEADERS =
            List.of("center", "centre", "centerid", "centreid", "centers", "depot", "centername", "centrename");
    private static final List<String> STOCK_HEADERS = List.of("stock", "stocks", "inventory");

    final Table table;
    final int site;
    final int center;
    final int centerName;
    final int share;
    final int scenario;
    final int stock;
    final int flags;

    private PlanTable(Table table) {
        this.table = table;
        refuseOtherResults();
        site = column(SITE_HEADERS);
        center = column(CENTER_HEADERS);
        if (center < 0) {
            throw new BadInputException(table.headerPlace() + ": no column 'center' among "
                    + Wording.some(table.header(), 8)
                    + ". A plan needs the columns 'site' and 'center', and a layout 'center' and perhaps 'stock'.");
        }
        centerName = table.column("center_name");
        share = table.column("share");
        scenario = table.column("scenario");
        stock = column(STOCK_HEADERS);
        flags = table.column(PlanFile.FLAGS_COLUMN);
    }

    static PlanTable open(Path file, Reading reading) {
        Predicate<String> isColumnName = text -> {
            String key = CellText.key(text);
            return SITE_HEADERS.contains(key) || CENTER_HEADERS.contains(key) || STOCK_HEADERS.contains(key);
        };
        Grid grid = ResultGrid.isResult(file)
                ? ResultGrid.read(file, reading)
                : Formats.grid(file, List.of("plan", "layout"), isColumnName, reading);
        return new PlanTable(Table.named(grid, isColumnName, reading));
    }

    /** Returns whether no person has typed or rounded its shares. */
    boolean isExact() {
        return table.grid() instanceof ResultGrid;
    }

    /** Returns whether a row gives a center's stock, and names no site. */
    boolean hasRowOfStock() {
        return stock >= 0 && anyRow(row -> row.isEmpty(site) && !row.isEmpty(stock));
    }

    boolean hasSeveralScenarios() {
        Set<String> seen = new HashSet<>();
        return scenario >= 0
                && anyRow(row -> !row.isEmpty(scenario) && seen.add(row.text(scenario)) && seen.size() > 1);
    }

    private boolean anyRow(Predicate<Row> test) {
        boolean[] found = {false};
        table.previewRecords(row -> {
            found[0] = test.test(row);
            return !found[0];
        });
        return found[0];
    }

    /** These name centers too, but read as a plan they would open the wrong ones, or serve the wrong sites. */
    private void refuseOtherResults() {
        boolean isMap = table.column("kind") >= 0 && table.column("open") >= 0;
        if (isMap || table.column("overflow_share") >= 0) {
            throw new BadInputException(table.name() + ": is " + (isMap ? "a plan's map" : "the table of stress")
                    + ", and not the plan. Give plan.csv, layout.csv or result.json.");
        }
    }

    private int column(List<String> headers) {
        List<String> keys = table.header().stream().map(CellText::key).toList();
        for (String header : headers) {
            if (keys.indexOf(header) != keys.lastIndexOf(header)) {
                throw new BadInputException(
                        table.headerPlace() + ": two columns are called " + quote(header) + ". Rename one.");
            }
            if (keys.contains(header)) {
                return keys.indexOf(header);
            }
        }
        return -1;
    }
}

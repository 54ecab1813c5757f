package org.cqmohho.cases.internal.input.places;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;

/** Reads the table of sites. */
public final class Sites {
    private Sites() {}

    /** Without {@code ownDemands}, which scenarios then give, each site's demand is 0. */
    public static List<Site> read(PlaceTable table, boolean ownDemands) {
        List<Site> sites = new ArrayList<>();
        Gaps urgencies = new Gaps(table.columns(), Field.URGENCY, "1");
        table.forEach(Field.DEMAND, (place, row) -> {
            sites.add(site(place, row, table.cells(), ownDemands ? demand(row, table) : Fuzzy.ZERO));
            urgencies.see(row);
        });
        urgencies.warn();
        if (ownDemands && !table.columns().has(Field.DEMAND)) {
            reportNoDemand(table.columns());
        }
        return sites;
    }

    private static void reportNoDemand(Columns columns) {
        Table table = columns.table();
        String assumed = table.name() + ": no demand, so each site counts 1, and any capacity is a number of sites";
        if (columns.isChosen(Field.DEMAND)) {
            table.findings().note(assumed);
            return;
        }
        Row first = table.firstRow();
        List<String> numeric = columns.unread(name -> !name.isEmpty()).stream()
                .filter(column -> NumberText.isNumber(first.text(column)))
                .map(table.header()::get)
                .toList();
        table.findings()
                .warn(assumed + ". "
                        + (numeric.isEmpty()
                                ? "To weigh them, add a column 'demand'."
                                : "To weigh them by " + (numeric.size() > 1 ? "one of " : "")
                                        + Wording.some(numeric, 12) + ", say --column sites.demand=HEADER."
                                        + (numeric.size() > 1
                                                ? " If each is a scenario, name this table with --scenarios too."
                                                : "")));
    }

    private static Fuzzy demand(Row row, PlaceTable table) {
        Cells cells = table.cells();
        Fuzzy demand = null;
        if (!table.columns().has(Field.DEMAND)) {
            demand = Fuzzy.of(1);
        } else if (cells.text(row, Field.DEMAND).isEmpty()) {
            cells.error(row, Field.DEMAND, "empty. Give the site's demand, or 0 if it has none.");
        } else {
            demand = cells.fuzzy(row, Field.DEMAND);
        }
        return demand == null ? Fuzzy.ZERO : demand;
    }

    private static Site site(Place place, Row row, Cells cells, Fuzzy demand) {
        Site site = Site.of(place.id(), demand).withName(place.name());
        Coordinates at = place.coordinates();
        if (at != null) {
            site = site.at(at.lat(), at.lon());
        }
        double urgency = cells.amount(row, Field.URGENCY);
        return Double.isNaN(urgency) ? site : site.withUrgency(urgency);
    }
}

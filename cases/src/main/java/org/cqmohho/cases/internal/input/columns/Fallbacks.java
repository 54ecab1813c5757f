package org.cqmohho.cases.internal.input.columns;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.table.Table;

/** Finds the fields that no usual name has, from what else a table shows. */
final class Fallbacks {
    private static final Set<String> POPULATIONS = Set.of(
            "population",
            "pop",
            "populations",
            "inhabitants",
            "residents",
            "people",
            "persons",
            "poblacion",
            "populacao",
            "popolazione",
            "habitants",
            "habitantes",
            "abitanti",
            "einwohner",
            "inwoners",
            "nufus",
            "население",
            "人口");

    private final Columns columns;
    private final Table table;
    private final TableKind kind;

    Fallbacks(Columns columns) {
        this.columns = columns;
        table = columns.table();
        kind = columns.kind();
    }

    void apply() {
        if (kind == TableKind.LINKS) {
            return;
        }
        if (kind.isOfScenarios()) {
            take(Field.SITE, "#loc+code", "#loc+name", "#loc");
            take(Field.DEMAND, "#inneed", "#inneed+total", "#inneed+ind");
            take(Field.SCENARIO, "#event+code", "#event+name", "#event");
            return;
        }
        takeHashtags();
        if (kind != TableKind.CLOSED) {
            takeSecondNameAsId();
            takeKeyAsId();
        }
        takePairedAxes();
        if (kind == TableKind.SITES) {
            takePopulationAsDemand();
        } else if (columns.has(Field.FIXED_COST) && !columns.isChosen(Field.FIXED_COST)) {
            takeCutCosts();
        }
    }

    /**
     * Of fixed_cost_low, fixed_cost and fixed_cost_high, a shapefile keeps fixed_cost, fixed_co_1 and fixed_co_2, in
     * the order of the columns. Only their values tell which is which.
     */
    private void takeCutCosts() {
        int first = table.column("fixed_co_1");
        int second = table.column("fixed_co_2");
        if (first < 0 || columns.isRead(first)) {
            return;
        }
        String reading = "are not all read";
        if (second >= 0 && !columns.isRead(second)) {
            double[] sums = new double[table.header().size()];
            List<Integer> three = new ArrayList<>(List.of(columns.of(Field.FIXED_COST), first, second));
            table.preview(row -> {
                for (int column : three) {
                    double value = Numeral.valueOf(row.text(column));
                    sums[column] += Double.isNaN(value) ? 0 : value;
                }
                return true;
            });
            three.sort(Comparator.comparingDouble(column -> sums[column]));
            columns.assign(Field.FIXED_COST, Vertex.LOW, three.get(0));
            columns.assign(Field.FIXED_COST, Vertex.LIKELY, three.get(1));
            columns.assign(Field.FIXED_COST, Vertex.HIGH, three.get(2));
            reading = "are read as low, likely and high by their size";
        }
        table.findings()
                .warn(table.headerPlace()
                        + ": the names of the fixed costs were cut short, as in 'fixed_co_1', and they "
                        + reading + ". To say which is which, use --column centers.fixed_cost=HEADER,"
                        + " and the same for _low and _high.");
    }

    /** Beside a "name", a column called "site" or "center" holds the ids. */
    private void takeSecondNameAsId() {
        List<Integer> found = columns.unread(this::isTablesOwnWord);
        if (lacks(Field.ID) && !found.isEmpty()) {
            columns.assign(Field.ID, found.get(0));
        }
    }

    /**
     * Exports number their features, whatever ids the user has. So a GeoJSON feature's own id gives way to any property
     * that holds ids, and a GeoPackage's fid to names too.
     */
    private void takeKeyAsId() {
        int key = table.grid().keyColumn();
        if (key >= 0 && lacks(Field.ID)) {
            Heading heading = Heading.of(table.header().get(key), kind);
            boolean calledId = heading != null && heading.field() == Field.ID;
            if (!columns.has(Field.NAME) || (calledId && !holdsNumberedNames())) {
                columns.assign(Field.ID, key);
            }
        }
    }

    private boolean holdsNumberedNames() {
        return isTablesOwnWord(columns.header(Field.NAME))
                && table.holds(columns.of(Field.NAME), 20, NumberText::isNumber);
    }

    private boolean isTablesOwnWord(String header) {
        String key = CellText.key(header);
        return !key.endsWith("name") && kind.aliases(Field.NAME).contains(key);
    }

    /** Takes names that differ only in their axis, such as gps_lat and gps_lon. */
    private void takePairedAxes() {
        if (!lacks(Field.LAT) || !lacks(Field.LON) || hasAxesInDegrees()) {
            return;
        }
        List<int[]> pairs = new ArrayList<>();
        for (int lat : columns.unread(name -> CellText.key(name).contains("lat"))) {
            String key = CellText.key(table.header().get(lat));
            Set<String> twins = new HashSet<>();
            for (String word : List.of("longitude", "long", "lon", "lng")) {
                twins.add(key.replaceFirst("latitude|lat", word));
            }
            for (int lon : columns.unread(name -> twins.contains(CellText.key(name)))) {
                pairs.add(new int[] {lat, lon});
            }
        }
        if (pairs.size() == 1) {
            columns.assign(Field.LAT, pairs.get(0)[0]);
            columns.assign(Field.LON, pairs.get(0)[1]);
        }
    }

    private boolean hasAxesInDegrees() {
        return columns.has(Field.X)
                && columns.has(Field.Y)
                && table.holds(columns.of(Field.X), 1, x -> Math.abs(Numeral.valueOf(x.replace(',', '.'))) <= 180);
    }

    /** Not where a column looks meant as the demand: that is a slip to be mended. */
    private void takePopulationAsDemand() {
        List<Integer> found = lacks(Field.DEMAND) && !hasMisnamedDemand() ? populations() : List.of();
        if (found.size() == 1) {
            columns.assign(Field.DEMAND, found.get(0));
            table.findings()
                    .note(table.name() + " has no demand, so the population in " + quote(columns.header(Field.DEMAND))
                            + " stands for it");
        }
    }

    boolean hintsAtDemand() {
        return hasMisnamedDemand() || !populations().isEmpty();
    }

    private boolean hasMisnamedDemand() {
        return columns.of(Field.DEMAND, Vertex.LOW) >= 0
                || columns.of(Field.DEMAND, Vertex.HIGH) >= 0
                || new NearMisses(columns, kind).nearMiss(Field.DEMAND, Vertex.LIKELY) >= 0;
    }

    private List<Integer> populations() {
        List<Integer> found = columns.unread(name -> POPULATIONS.contains(
                CellText.key(Heading.nameOf(name)).replaceAll("^tot(al)?|(tot(al)?|est)?(\\d{2}|\\d{4})?$", "")));
        return found.isEmpty() ? tagged("#population") : found;
    }

    private void takeHashtags() {
        if (!table.hasTags()) {
            return;
        }
        take(Field.LAT, "#geo+lat");
        take(Field.LON, "#geo+lon");
        take(Field.ID, "#loc+code");
        take(Field.NAME, "#loc+name", "#loc");
        take(Field.CAPACITY, "#capacity");
        take(Field.DEMAND, "#inneed", "#inneed+total", "#inneed+ind");
    }

    private void take(Field field, String... tags) {
        for (String tag : tags) {
            List<Integer> found = tagged(tag);
            if (kind.fields().contains(field) && lacks(field) && found.size() == 1) {
                columns.assign(field, found.get(0));
            }
        }
    }

    /** Further attributes, as in #inneed+children, make another figure. Those of language and vocabulary do not. */
    private List<Integer> tagged(String tag) {
        return columns.unread(name -> true).stream()
                .filter(column -> table.tag(column)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll(" |\\+[iv]_\\w+|\\+num\\b", "")
                        .equals(tag))
                .toList();
    }

    private boolean lacks(Field field) {
        return !columns.has(field) && !columns.isChosen(field);
    }
}

package org.cqmohho.siting;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.fuzzy.Fuzzy;
import org.jspecify.annotations.Nullable;

/**
 * A case's given links, by site and then by center. Site j has the entries from {@code start(j)} up to
 * {@code start(j + 1)}. A figure that no link gives takes no room. Immutable.
 */
final class LinkTable {
    private static final int DISTANCE = 0;
    private static final int UNIT_COST = 1;
    private static final int HOURS = 2;
    private static final int PENALTY = 5;

    /** The case's own measures have the columns from here on. */
    private static final int OWN = 8;

    /** Links in the order given. A column ends at its last given figure, and holds NaN for the others. */
    static final class Rows {
        private final IntArrayList centers = new IntArrayList();
        private final IntArrayList sites = new IntArrayList();
        private final List<DoubleArrayList> columns = new ArrayList<>();
        private final List<String> measures = new ArrayList<>();

        Rows() {
            for (int column = 0; column < OWN; column++) {
                columns.add(new DoubleArrayList());
            }
        }

        void add(int center, int site, Link link) {
            put(DISTANCE, link.distance);
            put(UNIT_COST, link.unitCost);
            put(HOURS, link.hours);
            put(PENALTY, link.penalty);
            link.measures.forEach(this::putOwn);
            centers.add(center);
            sites.add(site);
        }

        private void putOwn(String measure, double value) {
            if (!measures.contains(measure)) {
                measures.add(measure);
                columns.add(new DoubleArrayList());
            }
            put(OWN + measures.indexOf(measure), value);
        }

        private void put(int column, @Nullable Fuzzy value) {
            if (value != null) {
                put(column, value.low());
                put(column + 1, value.likely());
                put(column + 2, value.high());
            }
        }

        private void put(int column, double value) {
            if (!Double.isNaN(value)) {
                while (columns.get(column).size() < centers.size()) {
                    columns.get(column).add(Double.NaN);
                }
                columns.get(column).add(value);
            }
        }
    }

    private final int[] starts;
    private final int[] centers;
    private final double[][] columns;
    private final List<String> measures;
    final boolean hasEstimatedDistances;

    LinkTable(Rows rows, int siteCount, boolean hasEstimatedDistances) {
        this.hasEstimatedDistances = hasEstimatedDistances;
        int size = rows.centers.size();
        starts = new int[siteCount + 1];
        for (int row = 0; row < size; row++) {
            starts[rows.sites.getInt(row) + 1]++;
        }
        for (int site = 0; site < siteCount; site++) {
            starts[site + 1] += starts[site];
        }
        long[] centerAndRow = sortedBySiteAndCenter(rows);
        centers = new int[size];
        Arrays.setAll(centers, entry -> (int) (centerAndRow[entry] >>> 32));
        measures = List.copyOf(rows.measures);
        columns = new double[rows.columns.size()][];
        for (int column = 0; column < columns.length; column++) {
            DoubleArrayList given = rows.columns.get(column);
            columns[column] = new double[given.isEmpty() ? 0 : size];
            Arrays.setAll(columns[column], entry -> {
                int row = (int) centerAndRow[entry];
                return row < given.size() ? given.getDouble(row) : Double.NaN;
            });
        }
    }

    private long[] sortedBySiteAndCenter(Rows rows) {
        long[] centerAndRow = new long[rows.centers.size()];
        int[] next = starts.clone();
        for (int row = 0; row < centerAndRow.length; row++) {
            centerAndRow[next[rows.sites.getInt(row)]++] = (long) rows.centers.getInt(row) << 32 | row;
        }
        for (int site = 0; site + 1 < starts.length; site++) {
            Arrays.sort(centerAndRow, starts[site], starts[site + 1]);
        }
        return centerAndRow;
    }

    int start(int site) {
        return starts[site];
    }

    int center(int entry) {
        return centers[entry];
    }

    /** Returns the entry of this pair, or a negative number. */
    int find(int center, int site) {
        return Arrays.binarySearch(centers, starts[site], starts[site + 1], center);
    }

    /** Returns an entry of this site whose pair is given twice, or a negative number. */
    int repeatedAt(int site) {
        for (int entry = starts[site] + 1; entry < starts[site + 1]; entry++) {
            if (centers[entry - 1] == centers[entry]) {
                return entry;
            }
        }
        return -1;
    }

    /** Returns the given distance, or NaN. */
    double distance(int entry) {
        return figure(DISTANCE, entry);
    }

    Link link(int entry) {
        return new Link(
                distance(entry), fuzzy(HOURS, entry), figure(UNIT_COST, entry), fuzzy(PENALTY, entry), own(entry));
    }

    /** Whether any link gives its hours or its time penalty. */
    boolean givesTimes() {
        return columns[HOURS].length > 0 || columns[PENALTY].length > 0;
    }

    boolean givesUnitCosts() {
        return columns[UNIT_COST].length > 0;
    }

    /** The own measures that any link gives. */
    List<String> measures() {
        return measures;
    }

    private Map<String, Double> own(int entry) {
        if (measures.isEmpty()) {
            return Map.of();
        }
        Map<String, Double> given = new HashMap<>();
        for (int index = 0; index < measures.size(); index++) {
            if (!Double.isNaN(figure(OWN + index, entry))) {
                given.put(measures.get(index), figure(OWN + index, entry));
            }
        }
        return given;
    }

    private double figure(int column, int entry) {
        return columns[column].length == 0 ? Double.NaN : columns[column][entry];
    }

    private @Nullable Fuzzy fuzzy(int column, int entry) {
        double low = figure(column, entry);
        return Double.isNaN(low) ? null : Fuzzy.of(low, figure(column + 1, entry), figure(column + 2, entry));
    }
}

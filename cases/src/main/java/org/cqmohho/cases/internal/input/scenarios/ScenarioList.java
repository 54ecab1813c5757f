package org.cqmohho.cases.internal.input.scenarios;

import static org.cqmohho.cases.internal.text.Wording.quote;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.input.columns.Amounts;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.Site;
import org.jspecify.annotations.Nullable;

/** The scenarios as they are read, in the order of their first rows. Empty in a case that has none. */
public final class ScenarioList {
    /** A demand or a share while it is read, built and numbered; and the same of an empty scenario. */
    private static final int BYTES_PER_FIGURE = 200;

    private static final int BYTES_PER_SCENARIO = 1500;
    private static final int FIGURES_BETWEEN_HEAP_CHECKS = 4096;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> byId = new HashMap<>();
    private @Nullable IdLookup lookup;
    private long figures;

    /** A scenario, with where it is first named and where its probability is given. */
    private static final class Entry {
        final String id;
        final Table table;
        final int row;
        final Scenario.Builder builder;
        final IntArrayList sites = new IntArrayList();
        final List<Fuzzy> demands = new ArrayList<>();
        double weight = 1;

        @Nullable
        String weighedAt;

        Entry(String id, Table table, int row) {
            this.id = id;
            this.table = table;
            this.row = row;
            builder = Scenario.builder(id);
        }

        String place() {
            return row < 0 ? table.headerPlace() : table.place(row, -1);
        }
    }

    /** Returns whether a cell that names no scenario stands for all of them. */
    public static boolean meansEvery(String cell) {
        return CellText.isBlank(cell) || cell.equals("*") || cell.equalsIgnoreCase("all");
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Returns the scenario that another table's cell names, or -1. */
    public int find(String cell) {
        Integer exact = byId.get(cell);
        if (exact != null) {
            return exact;
        }
        return !isEmpty() && lookup().knows(cell) ? lookup().find(cell).get(0) : -1;
    }

    /** Says why a cell names no scenario, and how to mend it. */
    public String fault(String cell) {
        return lookup().fault(cell, "scenario");
    }

    public Scenario.Builder builder(int scenario) {
        return entries.get(scenario).builder;
    }

    public List<Scenario.Builder> builders() {
        return entries.stream().map(entry -> entry.builder).toList();
    }

    /** Returns the scenarios, with what has been added to their builders so far. */
    public List<Scenario> build() {
        return entries.stream().map(entry -> entry.builder.build()).toList();
    }

    boolean has(String id) {
        return byId.containsKey(id);
    }

    int size() {
        return entries.size();
    }

    String id(int scenario) {
        return entries.get(scenario).id;
    }

    /** Returns where a scenario is first named. */
    String place(int scenario) {
        return entries.get(scenario).place();
    }

    List<String> ids() {
        return entries.stream().map(entry -> entry.id).toList();
    }

    /** Returns the number of the scenario with this id, which is added if it is new. Row -1 is the header. */
    int add(String id, Table table, int row) {
        Integer known = byId.putIfAbsent(id, entries.size());
        if (known != null) {
            return known;
        }
        if (entries.size() == Limits.SCENARIOS) {
            throw Limits.exceeded(table.name(), Limits.SCENARIOS, "scenarios", "Keep a random sample of them.");
        }
        entries.add(new Entry(id, table, row));
        lookup = null;
        count(table);
        return entries.size() - 1;
    }

    void demand(int scenario, int site, String siteId, Fuzzy demand, Table table) {
        Entry entry = entries.get(scenario);
        entry.builder.demand(siteId, demand);
        entry.sites.add(site);
        entry.demands.add(demand);
        count(table);
    }

    /** Reads a scenario's probability from a cell, unless that is empty. */
    void weigh(int scenario, Cells cells, Table table, Row row, int column) {
        double weight = column < 0 ? Double.NaN : cells.share(row, column);
        Entry entry = entries.get(scenario);
        if (Double.isNaN(weight) || (entry.weighedAt != null && Math.abs(weight - entry.weight) <= 1e-12 * weight)) {
            return;
        }
        if (entry.weighedAt != null) {
            table.error(
                    row,
                    column,
                    quote(entry.id) + " has the probability " + Figures.plain(weight) + " here, and "
                            + Figures.plain(entry.weight) + " in " + entry.weighedAt
                            + ". A scenario has one: keep that in all its rows.");
            return;
        }
        entry.weighedAt = table.place(row, -1);
        entry.weight = weight;
        if (weight < 1 / Amounts.MOST) {
            table.error(
                    row,
                    column,
                    quote(entry.id) + " cannot happen at a probability of " + quote(row.text(column))
                            + ". Give it one above 0, or delete the scenario.");
        } else {
            entry.builder.probability(weight);
        }
    }

    /** Stops before the figures outgrow the heap. */
    void count(Table table) {
        if (++figures % FIGURES_BETWEEN_HEAP_CHECKS == 0) {
            Heap.require(
                    figures * BYTES_PER_FIGURE + (long) entries.size() * BYTES_PER_SCENARIO,
                    table.name() + ", with " + Figures.count(entries.size()) + " scenarios or more,",
                    "keep a random sample of the scenarios");
        }
    }

    /** Checks the scenarios as a whole, and returns how their probabilities were taken, for a note. */
    String finish(Findings findings) {
        Entry weighed = entries.stream()
                .filter(entry -> entry.weighedAt != null)
                .findFirst()
                .orElse(null);
        Map<String, Entry> bySpelling = new HashMap<>();
        for (Entry entry : entries) {
            if (weighed != null && entry.weighedAt == null) {
                findings.error(entry.place() + ": " + quote(entry.id) + " has no probability, though "
                        + quote(weighed.id) + " has one. Give one to each scenario, or to none.");
            }
            Entry alike = bySpelling.putIfAbsent(CellText.folded(entry.id), entry);
            if (alike != null) {
                findings.warn(entry.place() + ": " + quote(entry.id) + " and " + quote(alike.id)
                        + " are read as two scenarios. If they are one, spell them alike.");
            }
        }
        if (weighed == null) {
            return "equally likely";
        }
        double total = totalWeight();
        return Math.abs(total - 1) < 1e-6
                ? "with their probabilities"
                : "with weights that add up to " + Figures.plain(Figures.trimmed(total)) + " and are scaled to 1";
    }

    /** Returns the sites, each with the mean of its demands, weighted by the probabilities. */
    List<Site> withMeanDemands(List<Site> sites) {
        Fuzzy[] means = new Fuzzy[sites.size()];
        Arrays.fill(means, Fuzzy.ZERO);
        double total = totalWeight();
        for (Entry entry : entries) {
            for (int at = 0; at < entry.sites.size(); at++) {
                int site = entry.sites.getInt(at);
                means[site] = means[site].plus(entry.demands.get(at).times(entry.weight / total));
            }
        }
        return IntStream.range(0, means.length)
                .mapToObj(site -> sites.get(site).withDemand(capped(means[site])))
                .toList();
    }

    long demandCount() {
        return entries.stream().mapToLong(entry -> entry.sites.size()).sum();
    }

    /** Rounding may lift a mean of the greatest amounts above them. */
    private static Fuzzy capped(Fuzzy mean) {
        return Fuzzy.of(
                Math.min(mean.low(), Amounts.MOST),
                Math.min(mean.likely(), Amounts.MOST),
                Math.min(mean.high(), Amounts.MOST));
    }

    private double totalWeight() {
        return entries.stream().mapToDouble(entry -> entry.weight).sum();
    }

    private IdLookup lookup() {
        if (lookup == null) {
            lookup = new IdLookup(ids(), ids());
        }
        return lookup;
    }
}

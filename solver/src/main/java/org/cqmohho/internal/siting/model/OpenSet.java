package org.cqmohho.internal.siting.model;

import java.util.Arrays;

/** A set of open centers, with its count, capacity, totals and hash kept up to date. Allocates only when constructed. */
public final class OpenSet {
    /** Stands for no center. */
    public static final int NONE = -1;

    /** Capacities are added and taken away in any order, so their sum is only this exact. */
    private static final double ROUNDING = 1e-10;

    private final FlatModel model;
    private final boolean[] open;
    private final double[] capacity = new double[FlatModel.VERTICES];
    private final double[] totals;
    private int count;
    private int clashes;
    private long hash;

    public OpenSet(FlatModel model) {
        this.model = model;
        open = new boolean[model.centers()];
        totals = new double[model.measures().count()];
    }

    /** Leaves just the required centers open. */
    public void reset() {
        Arrays.fill(open, false);
        Arrays.fill(capacity, 0);
        Arrays.fill(totals, 0);
        count = 0;
        clashes = 0;
        hash = 0;
        for (int center = 0; center < open.length; center++) {
            set(center, model.isRequired(center));
        }
    }

    public void copy(OpenSet other) {
        System.arraycopy(other.open, 0, open, 0, open.length);
        System.arraycopy(other.capacity, 0, capacity, 0, capacity.length);
        System.arraycopy(other.totals, 0, totals, 0, totals.length);
        count = other.count;
        clashes = other.clashes;
        hash = other.hash;
    }

    public void set(int center, boolean opened) {
        if (open[center] != opened) {
            int sign = opened ? 1 : -1;
            open[center] = opened;
            count += sign;
            clashes += rival(center) == NONE ? 0 : sign;
            for (int vertex = 0; vertex < capacity.length; vertex++) {
                capacity[vertex] += sign * model.centerCapacity(center, vertex);
            }
            for (int measure = 0; measure < totals.length; measure++) {
                totals[measure] += sign * model.costs().centerTerm(center, measure);
            }
            long mixed = (center + 1) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
            hash ^= mixed ^ mixed >>> 32;
        }
    }

    /** Closes one center, or {@link #NONE}, and opens another. */
    public void replace(int closing, int opening) {
        if (closing != NONE) {
            set(closing, false);
        }
        set(opening, true);
    }

    public boolean has(int center) {
        return open[center];
    }

    /** Another open center of a center's group, or {@link #NONE}. */
    public int rival(int center) {
        for (int option : model.places().options(center)) {
            if (option != center && open[option]) {
                return option;
            }
        }
        return NONE;
    }

    /** Whether no group would have two open centers once one center opens and one closes. Either may be none. */
    public boolean keepsGroups(int opening, int closing) {
        int rival = opening == NONE ? NONE : rival(opening);
        return clashes == 0 && (rival == NONE || rival == closing);
    }

    /** Whether a supply is available: that of an open center, or the shortage. */
    public boolean hasSupply(int supply) {
        int center = model.centerOf(supply);
        return center == NONE || open[center];
    }

    public int count() {
        return count;
    }

    /** What the open centers add to a measure. Its rounding depends on the past, so it steers but does not score. */
    public double total(int measure) {
        return totals[measure];
    }

    /** What the open centers hold at a vertex. */
    public double capacity(int vertex) {
        return capacity[vertex];
    }

    public long hash() {
        return hash;
    }

    /** Whether the capacities add up to the total quantity at every vertex, as they must. */
    public boolean holdsDemand() {
        return holdsDemand(1);
    }

    /** Whether they add up to this many times that. */
    public boolean holdsDemand(double times) {
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            if (capacity[vertex] < times * model.quantityToHold(vertex) * (1 - ROUNDING)) {
                return false;
            }
        }
        return true;
    }

    /** Whether they do with this much more at each vertex. */
    public boolean holdsDemandWith(double[] more) {
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            if (capacity[vertex] + more[vertex] < model.quantityToHold(vertex) * (1 - ROUNDING)) {
                return false;
            }
        }
        return true;
    }

    /** The quantity that the capacities leave over: no plan of this set has less violation. */
    public double deficit() {
        double deficit = 0;
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            deficit = Math.max(deficit, model.quantityToHold(vertex) * (1 - ROUNDING) - capacity[vertex]);
        }
        return deficit;
    }

    /** Whether the count is allowed, of all centers and of those of each group. */
    public boolean hasAllowedCount() {
        return count >= model.minOpen() && count <= model.maxOpen() && clashes == 0;
    }
}

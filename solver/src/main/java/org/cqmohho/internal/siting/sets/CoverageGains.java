package org.cqmohho.internal.siting.sets;

import java.util.Arrays;
import java.util.Objects;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.Loss;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * What opening, closing or swapping a center would do to the weighted sum of a {@link Coverage}'s rows. Each row lists its
 * open centers, so one pass over a closed center's rows values swapping it for every open center at once, as {@link
 * NearestTwo} does for links. Allocates only when constructed.
 */
final class CoverageGains {
    final int measure;
    final Coverage coverage;

    /** Write them, and choose the loss, before {@link #load}. */
    final double[] weights;

    private final Subproblem subproblem;
    private final int[] counts;
    private final int[] openCount;

    /** A row's open centers, in the first of its entries. */
    private final int[] openCenters;

    /** What one more unit would save a row. */
    private final double[] savings;

    /** How much more it would save without each of those open centers. */
    private final double[] extraSavings;

    private final IndexedSet losing;
    private final double[] closingLoss;
    private final double[] relief;
    private @Nullable Loss loss;
    private double total;

    /** The {@link Loss#steps} of the center last valued. */
    private double steps;

    /** The rows that the saving and the reliefs are of, until any row changes. The options of a place share theirs. */
    private int @Nullable [] valuedRows;

    private double saving;

    CoverageGains(Subproblem subproblem, int measure) {
        this.subproblem = subproblem;
        this.measure = measure;
        coverage = Objects.requireNonNull(subproblem.model().coverage(measure));
        weights = new double[coverage.rows()];
        counts = new int[weights.length];
        openCount = new int[weights.length];
        openCenters = new int[coverage.entries()];
        savings = new double[weights.length];
        extraSavings = new double[openCenters.length];
        losing = new IndexedSet(weights.length);
        closingLoss = new double[subproblem.model().centers()];
        relief = new double[closingLoss.length];
    }

    /** Chooses the loss that the next {@link #load} sums. With none, every figure is 0 and no work is done. */
    void follow(@Nullable Loss followed) {
        loss = followed;
    }

    void load(OpenSet set) {
        total = 0;
        valuedRows = null;
        losing.clear();
        Arrays.fill(closingLoss, 0);
        Arrays.fill(relief, 0);
        if (loss == null) {
            return;
        }
        Arrays.fill(counts, 0);
        Arrays.fill(openCount, 0);
        for (int center = 0; center < closingLoss.length; center++) {
            if (set.has(center)) {
                for (int row : coverage.rowsOf(center)) {
                    list(row, center);
                }
            }
        }
        long work = closingLoss.length;
        for (int row = 0; row < counts.length; row++) {
            count(loss, row, 1);
            noteSavings(loss, row);
            work += 8 + 7L * openCount[row];
        }
        subproblem.spend(work);
    }

    private void list(int row, int center) {
        openCenters[coverage.firstEntry(row) + openCount[row]++] = center;
        counts[row] += coverage.units(center);
    }

    private void unlist(int row, int center) {
        int entry = coverage.firstEntry(row);
        while (openCenters[entry] != center) {
            entry++;
        }
        openCenters[entry] = openCenters[coverage.firstEntry(row) + --openCount[row]];
        counts[row] -= coverage.units(center);
    }

    /** Counts a row into the sums, or with a sign of -1 out of them. */
    private void count(Loss table, int row, int sign) {
        double weight = sign * weights[row];
        double now = table.at(counts[row]);
        total += weight * now;
        int first = coverage.firstEntry(row);
        for (int entry = first; entry < first + openCount[row]; entry++) {
            int center = openCenters[entry];
            closingLoss[center] += weight * (table.at(counts[row] - coverage.units(center)) - now);
        }
        if (weight * now > 0) {
            losing.add(row);
        } else if (weight * now < 0) {
            losing.remove(row);
        }
    }

    private void noteSavings(Loss table, int row) {
        valuedRows = null;
        savings[row] = weights[row] * table.step(counts[row]);
        int first = coverage.firstEntry(row);
        for (int entry = first; entry < first + openCount[row]; entry++) {
            int without = counts[row] - coverage.units(openCenters[entry]);
            extraSavings[entry] = weights[row] * table.step(without) - savings[row];
        }
    }

    /** Opens a closed center, or closes an open one. */
    void set(int center, boolean opened) {
        if (loss == null) {
            return;
        }
        valuedRows = null;
        long work = 10;
        for (int row : coverage.rowsOf(center)) {
            count(loss, row, -1);
            if (opened) {
                list(row, center);
            } else {
                unlist(row, center);
            }
            count(loss, row, 1);
            noteSavings(loss, row);
            work += 14 + 7L * openCount[row];
        }
        closingLoss[center] = opened ? closingLoss[center] : 0;
        subproblem.spend(work);
    }

    void reweigh(int row, double weight) {
        Loss table = Objects.requireNonNull(loss);
        // Counting in the difference leaves the list of losing rows in its order.
        double before = weights[row];
        weights[row] = weight - before;
        count(table, row, 1);
        weights[row] = weight;
        noteSavings(table, row);
    }

    /** Returns what opening a closed center would save. {@link #lossBeside} then holds for it, and these open centers. */
    double gain(int center, IndexedSet closable) {
        Loss table = loss;
        if (table == null) {
            return 0;
        }
        if (coverage.rowsOf(center) != valuedRows) {
            sumSavings(table, coverage.rowsOf(center), closable);
        }
        steps = table.steps(coverage.units(center));
        return steps * saving;
    }

    private void sumSavings(Loss table, int[] rows, IndexedSet closable) {
        for (int index = 0; index < closable.size(); index++) {
            relief[closable.get(index)] = 0;
        }
        double sum = 0;
        long visits = 0;
        for (int row : rows) {
            sum += savings[row];
            // A row that has enough without any one of its centers is touched by no swap.
            int first = coverage.firstEntry(row);
            int end = openCount[row] > table.enough() ? first : first + openCount[row];
            for (int entry = first; entry < end; entry++) {
                relief[openCenters[entry]] += extraSavings[entry];
            }
            visits += end - first;
        }
        saving = sum;
        valuedRows = rows;
        subproblem.spend(10 + closable.size() + 3L * rows.length + 2 * visits);
    }

    /** What closing a center would add. */
    double loss(int center) {
        return closingLoss[center];
    }

    /** The same once the center last valued is open. */
    double lossBeside(int center) {
        return closingLoss[center] - steps * relief[center];
    }

    double total() {
        return total;
    }

    /** The rows that add anything to the total. */
    IndexedSet losing() {
        return losing;
    }
}

package org.cqmohho.internal.siting.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Collects the rows of a {@link Coverage}, and merges those that have the same centers. Not thread-safe. */
public final class CoverageRows {
    final Loss loss;
    final int[] units;
    final double[] probabilities;
    final DoubleArrayList weights = new DoubleArrayList();
    final IntArrayList scenarios = new IntArrayList();
    final IntArrayList firstEntry = IntArrayList.of(0);
    final IntArrayList centers = new IntArrayList();
    final IntArrayList mostUnits = new IntArrayList();

    private final ModelSource source;
    private final int[] largestOfGroup;
    private final Object2IntMap<int[]> known = new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);

    /** Starts the rows of a source's measure, in which each center counts for so many units. */
    public CoverageRows(ModelSource source, Measure.Kind kind, Loss loss, IntUnaryOperator unitsOf) {
        this.source = source;
        this.loss = loss;
        units = new int[source.centers()];
        // So many that their sum would overflow leave no loss worth counting.
        Arrays.setAll(units, center -> Math.min(unitsOf.applyAsInt(center), Integer.MAX_VALUE / 4 / units.length));
        largestOfGroup = new int[units.length];
        probabilities = kind == Measure.Kind.WORST
                ? IntStream.range(0, source.scenarios())
                        .mapToDouble(source::probability)
                        .toArray()
                : new double[] {1};
    }

    /**
     * Adds a site of a scenario. Scenarios must come in ascending order.
     *
     * @param weight already weighted by the scenario's probability
     * @param inReach ascending, and without excluded centers
     */
    public void add(int scenario, double weight, IntList inReach) {
        int own = probabilities.length > 1 ? scenario : 0;
        if (weight <= 0) {
            return;
        }
        if (!scenarios.isEmpty() && scenarios.getInt(scenarios.size() - 1) != own) {
            known.clear();
        }
        int[] key = inReach.intStream().filter(center -> units[center] > 0).toArray();
        int row = known.getOrDefault(key, -1);
        if (row >= 0) {
            weights.set(row, weights.getDouble(row) + weight);
            return;
        }
        known.put(key, weights.size());
        weights.add(weight);
        scenarios.add(own);
        centers.addElements(centers.size(), key);
        firstEntry.add(centers.size());
        mostUnits.add(mostUnits(key));
    }

    private int mostUnits(int[] inReach) {
        int sum = 0;
        for (int center : inReach) {
            int group = source.groupOf(center);
            int more = group == Places.NO_GROUP ? units[center] : Math.max(0, units[center] - largestOfGroup[group]);
            sum += more;
            if (group != Places.NO_GROUP) {
                largestOfGroup[group] += more;
            }
        }
        for (int center : inReach) {
            largestOfGroup[Math.max(0, source.groupOf(center))] = 0;
        }
        return sum;
    }

    public Coverage build() {
        known.clear();
        return new Coverage(this);
    }

    int[][] byCenter() {
        int[] left = new int[units.length];
        for (int entry = 0; entry < centers.size(); entry++) {
            left[centers.getInt(entry)]++;
        }
        int[][] rowsOf = new int[units.length][];
        Arrays.setAll(rowsOf, center -> new int[left[center]]);
        for (int row = weights.size() - 1; row >= 0; row--) {
            for (int entry = firstEntry.getInt(row); entry < firstEntry.getInt(row + 1); entry++) {
                int center = centers.getInt(entry);
                rowsOf[center][--left[center]] = row;
            }
        }
        for (int center = 1; center < rowsOf.length; center++) {
            rowsOf[center] = Arrays.equals(rowsOf[center], rowsOf[center - 1]) ? rowsOf[center - 1] : rowsOf[center];
        }
        return rowsOf;
    }
}

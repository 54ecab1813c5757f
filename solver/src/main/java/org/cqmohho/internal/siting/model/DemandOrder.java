package org.cqmohho.internal.siting.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Orders the demands so that neighbours share a tile, which keeps blocks full. Demands with a place in space are halved
 * along their widest axis, as in a k-d tree. Others are grouped by their nearest supply, and the groups chained: each
 * next one is the nearest to the group that began the tile.
 *
 * <p>Where there are enough for {@link Clusters}, the order goes on within tiles and groups.
 */
final class DemandOrder {
    private static final int AXES = 3;

    private final ModelSource source;
    private final int[] suppliers;
    private final int[] home;
    private final int[] innermostDemand;
    private final int[] groupSize;

    /** Each supply's place in the chain, from 1; 0 for those that are no demand's home. */
    private final int[] rank;

    private DemandOrder(ModelSource source) {
        this.source = source;
        suppliers = new int[source.supplies()];
        home = new int[source.demands()];
        innermostDemand = new int[source.supplies()];
        groupSize = new int[source.supplies()];
        rank = new int[source.supplies()];
    }

    /** Returns the source's number of the demand at each position, by scenario. Every demand must have a supplier. */
    static int[] of(ModelSource source) {
        int[] demands = byPlace(source);
        if (source.scenarios() > 1) {
            IntArrays.mergeSort(demands, (first, second) -> source.scenarioOf(first) - source.scenarioOf(second));
        }
        return demands;
    }

    private static int[] byPlace(ModelSource source) {
        int[] demands = new int[source.demands()];
        Arrays.setAll(demands, demand -> demand);
        double[] points = source.demandPoints();
        if (points.length > 0) {
            halve(points, demands, 0, demands.length);
            return demands;
        }
        DemandOrder order = new DemandOrder(source);
        order.findHomes();
        order.chainSupplies();
        if (demands.length >= Clusters.LEAST_DEMANDS) {
            int[] next = Arrays.stream(demands).map(order::secondNearest).toArray();
            IntArrays.mergeSort(demands, (first, second) -> next[first] - next[second]);
        }
        IntArrays.mergeSort(demands, (first, second) -> order.rank[order.home[first]] - order.rank[order.home[second]]);
        return demands;
    }

    /** Where a stretch of the order parts into its two halves: between tiles, if it has several. */
    static int middle(int from, int to) {
        int tiles = (to - from + SitingTiles.WIDTH - 1) / SitingTiles.WIDTH;
        return from + (tiles > 1 ? tiles / 2 * SitingTiles.WIDTH : (to - from) / 2);
    }

    private static void halve(double[] points, int[] demands, int from, int to) {
        if (to - from > (demands.length >= Clusters.LEAST_DEMANDS ? 2 : SitingTiles.WIDTH)) {
            int axis = widestAxis(points, demands, from, to);
            IntArrays.quickSort(
                    demands,
                    from,
                    to,
                    (first, second) -> Double.compare(points[AXES * first + axis], points[AXES * second + axis]));
            int middle = middle(from, to);
            halve(points, demands, from, middle);
            halve(points, demands, middle, to);
        }
    }

    private static int widestAxis(double[] points, int[] demands, int from, int to) {
        int widest = 0;
        double greatest = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int index = from; index < to; index++) {
                least = Math.min(least, points[AXES * demands[index] + axis]);
                most = Math.max(most, points[AXES * demands[index] + axis]);
            }
            widest = most - least > greatest ? axis : widest;
            greatest = Math.max(greatest, most - least);
        }
        return widest;
    }

    private void findHomes() {
        double[] innermost = new double[source.supplies()];
        for (int demand = 0; demand < home.length; demand++) {
            int supply = nearest(demand, false);
            double farness = source.farness(supply, demand);
            home[demand] = supply;
            if (groupSize[supply]++ == 0 || farness < innermost[supply]) {
                innermostDemand[supply] = demand;
                innermost[supply] = farness;
            }
        }
    }

    private void chainSupplies() {
        int chained = 0;
        int placed = 0;
        for (int start : home) {
            int anchor = start;
            int supply = rank[start] == 0 ? start : -1;
            while (supply >= 0) {
                rank[supply] = ++chained;
                anchor = placed % SitingTiles.WIDTH == 0
                                || placed % SitingTiles.WIDTH + groupSize[supply] > SitingTiles.WIDTH
                        ? supply
                        : anchor;
                placed += groupSize[supply];
                int next = nearest(innermostDemand[anchor], true);
                supply = next >= 0 ? next : nearest(innermostDemand[supply], true);
            }
        }
    }

    /** The nearest supply but a demand's home; or -1. */
    private int secondNearest(int demand) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = source.suppliers(demand, suppliers) - 1; index >= 0; index--) {
            double farness = suppliers[index] == home[demand] ? least : source.farness(suppliers[index], demand);
            nearest = farness < least ? suppliers[index] : nearest;
            least = Math.min(least, farness);
        }
        return nearest;
    }

    /** The server that is nearest to a demand, of all or of the homes that are not yet chained; or -1. */
    private int nearest(int demand, boolean unchained) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        int count = source.suppliers(demand, suppliers);
        for (int index = 0; index < count; index++) {
            int supply = suppliers[index];
            if (!unchained || (rank[supply] == 0 && groupSize[supply] > 0)) {
                double farness = source.farness(supply, demand);
                nearest = farness < least ? supply : nearest;
                least = Math.min(least, farness);
            }
        }
        return nearest;
    }
}

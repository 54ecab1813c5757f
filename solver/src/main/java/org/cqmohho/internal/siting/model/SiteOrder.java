package org.cqmohho.internal.siting.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;

/**
 * Orders the sites so that neighbours share a tile, which keeps blocks full. Sites with a place in space
 * are halved along their widest axis, as in a k-d tree. Others are grouped by their nearest center, and the groups chained. Each next one is the nearest to the group that began the tile.
 */
final class SiteOrder {
    private static final int AXES = 3;

    private final CaseSource source;
    private final int[] servers;
    private final int[] home;
    private final int[] innermostSite;
    private final int[] groupSize;

    /** Each center's place in the chain, from 1; 0 for those that are no site's home. */
    private final int[] rank;

    private SiteOrder(CaseSource source) {
        this.source = source;
        servers = new int[source.centers()];
        home = new int[source.sites()];
        innermostSite = new int[source.centers()];
        groupSize = new int[source.centers()];
        rank = new int[source.centers()];
    }

    /** Returns the case's number of the site at each position. Every site must have a server. */
    static int[] of(CaseSource source) {
        int[] sites = new int[source.sites()];
        Arrays.setAll(sites, site -> site);
        double[] points = source.sitePoints();
        if (points.length > 0) {
            halve(points, sites, 0, sites.length);
            return sites;
        }
        SiteOrder order = new SiteOrder(source);
        order.findHomes();
        order.chainCenters();
        IntArrays.mergeSort(sites, (first, second) -> order.rank[order.home[first]] - order.rank[order.home[second]]);
        return sites;
    }

    private static void halve(double[] points, int[] sites, int from, int to) {
        int tiles = (to - from + SitingTiles.WIDTH - 1) / SitingTiles.WIDTH;
        if (tiles > 1) {
            int axis = widestAxis(points, sites, from, to);
            IntArrays.quickSort(
                    sites,
                    from,
                    to,
                    (first, second) -> Double.compare(points[AXES * first + axis], points[AXES * second + axis]));
            int middle = from + tiles / 2 * SitingTiles.WIDTH;
            halve(points, sites, from, middle);
            halve(points, sites, middle, to);
        }
    }

    private static int widestAxis(double[] points, int[] sites, int from, int to) {
        int widest = 0;
        double greatest = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int index = from; index < to; index++) {
                least = Math.min(least, points[AXES * sites[index] + axis]);
                most = Math.max(most, points[AXES * sites[index] + axis]);
            }
            widest = most - least > greatest ? axis : widest;
            greatest = Math.max(greatest, most - least);
        }
        return widest;
    }

    private void findHomes() {
        double[] innermost = new double[source.centers()];
        for (int site = 0; site < home.length; site++) {
            int center = nearest(site, false);
            double farness = source.farness(center, site);
            home[site] = center;
            if (groupSize[center]++ == 0 || farness < innermost[center]) {
                innermostSite[center] = site;
                innermost[center] = farness;
            }
        }
    }

    private void chainCenters() {
        int chained = 0;
        int placed = 0;
        for (int start : home) {
            int anchor = start;
            int center = rank[start] == 0 ? start : -1;
            while (center >= 0) {
                rank[center] = ++chained;
                anchor = placed % SitingTiles.WIDTH == 0
                                || placed % SitingTiles.WIDTH + groupSize[center] > SitingTiles.WIDTH
                        ? center
                        : anchor;
                placed += groupSize[center];
                int next = nearest(innermostSite[anchor], true);
                center = next >= 0 ? next : nearest(innermostSite[center], true);
            }
        }
    }

    /** The server that is nearest to a site, of all or of the homes that are not yet chained; or -1. */
    private int nearest(int site, boolean unchained) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        int count = source.servers(site, servers);
        for (int index = 0; index < count; index++) {
            int center = servers[index];
            if (!unchained || (rank[center] == 0 && groupSize[center] > 0)) {
                double farness = source.farness(center, site);
                nearest = farness < least ? center : nearest;
                least = Math.min(least, farness);
            }
        }
        return nearest;
    }
}

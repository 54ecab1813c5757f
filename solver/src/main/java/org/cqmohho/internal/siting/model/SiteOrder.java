package org.cqmohho.internal.siting.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Orders the sites so that neighbours share a tile, which keeps blocks full. It needs no coordinates: sites are grouped
 * by their nearest center, and the groups chained, each to the nearest one not yet taken.
 */
final class SiteOrder {
    private final CaseSource source;
    private final int[] servers;
    private final double[] farness;
    private final int[] home;
    private final int[] innermostSite;

    private SiteOrder(CaseSource source) {
        this.source = source;
        servers = new int[source.centers()];
        farness = new double[source.centers()];
        home = new int[source.sites()];
        innermostSite = new int[source.centers()];
    }

    /** Returns the case's number of the site at each position. Every site must have a server. */
    static int[] of(CaseSource source) {
        SiteOrder order = new SiteOrder(source);
        order.findHomes();
        int[] rank = order.chainCenters();
        int[] sites = new int[source.sites()];
        Arrays.setAll(sites, site -> site);
        IntArrays.mergeSort(sites, (first, second) -> rank[order.home[first]] - rank[order.home[second]]);
        return sites;
    }

    private void findHomes() {
        double[] innermost = new double[source.centers()];
        Arrays.fill(innermostSite, -1);
        for (int site = 0; site < home.length; site++) {
            int nearest = 0;
            for (int index = source.servers(site, servers, farness) - 1; index > 0; index--) {
                if (farness[index] < farness[nearest]) {
                    nearest = index;
                }
            }
            int center = servers[nearest];
            home[site] = center;
            if (innermostSite[center] < 0 || farness[nearest] < innermost[center]) {
                innermostSite[center] = site;
                innermost[center] = farness[nearest];
            }
        }
    }

    /** Returns each center's place in the chain, from 1; 0 for those that are no site's home. */
    private int[] chainCenters() {
        int[] rank = new int[source.centers()];
        int chained = 0;
        for (int start : home) {
            for (int center = start; center >= 0 && rank[center] == 0; center = nearestUnchained(center, rank)) {
                rank[center] = ++chained;
            }
        }
        return rank;
    }

    private int nearestUnchained(int center, int[] rank) {
        int nearest = -1;
        for (int index = source.servers(innermostSite[center], servers, farness) - 1; index >= 0; index--) {
            boolean free = rank[servers[index]] == 0 && innermostSite[servers[index]] >= 0;
            if (free && (nearest < 0 || farness[index] < farness[nearest])) {
                nearest = index;
            }
        }
        return nearest < 0 ? -1 : servers[nearest];
    }
}

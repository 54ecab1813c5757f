package org.cqmohho.cli.report;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The sites that a page holds, in the order of the case. The page knows a site by its position among these. */
public final class ShownSites {
    public static final int ABSENT = -1;

    private final int[] sites;
    private final int[] positions;

    public ShownSites(int allSites, IntPredicate isShown) {
        sites = IntStream.range(0, allSites).filter(isShown).toArray();
        positions = new int[allSites];
        Arrays.fill(positions, ABSENT);
        for (int position = 0; position < sites.length; position++) {
            positions[sites[position]] = position;
        }
    }

    public int size() {
        return sites.length;
    }

    public int siteAt(int position) {
        return sites[position];
    }

    /** Returns a site's position, or {@link #ABSENT}. */
    public int positionOf(int site) {
        return positions[site];
    }

    public boolean contains(int site) {
        return positions[site] != ABSENT;
    }

    public boolean areAll() {
        return sites.length == positions.length;
    }
}

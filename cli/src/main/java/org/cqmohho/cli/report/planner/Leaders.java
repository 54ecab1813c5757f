package org.cqmohho.cli.report.planner;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The few sites with the greatest values. Of equal ones, those that were offered first stay. */
final class Leaders {
    private final int[] sites;
    private final double[] values;
    private int size;

    Leaders(int most) {
        sites = new int[most];
        values = new double[most];
    }

    void offer(int site, double value) {
        if (size == sites.length && value <= values[size - 1]) {
            return;
        }
        size = Math.min(size + 1, sites.length);
        int slot = size - 1;
        for (; slot > 0 && values[slot - 1] < value; slot--) {
            sites[slot] = sites[slot - 1];
            values[slot] = values[slot - 1];
        }
        sites[slot] = site;
        values[slot] = value;
    }

    IntStream sites() {
        return Arrays.stream(sites, 0, size);
    }
}

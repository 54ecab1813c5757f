package org.cqmohho.internal.search;

import java.util.Arrays;

/**
 * How long the latest solves ran on after their time was up, and so how much to set aside for that. It passes over the
 * very longest, which are pauses of the whole thread that no reserve would cover.
 */
final class Endings {
    private static final int KEPT = 64;

    /** So many are passed over once all places are filled. Before that it is one, the cold first solve's. */
    private static final int PAUSES = 2;

    private final long[] nanos = new long[KEPT];
    private final long[] longest = new long[PAUSES + 1];
    private long count;

    /** Notes one more, and returns the time that nearly all have stayed within. */
    long add(long ending) {
        nanos[(int) (count++ % KEPT)] = ending;
        Arrays.fill(longest, 0);
        for (long candidate : nanos) {
            for (int place = 0; place < longest.length; place++) {
                long greater = Math.max(longest[place], candidate);
                candidate = Math.min(longest[place], candidate);
                longest[place] = greater;
            }
        }
        return longest[count < KEPT ? 1 : PAUSES];
    }
}

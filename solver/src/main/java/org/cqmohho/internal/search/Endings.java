package org.cqmohho.internal.search;

import java.util.Arrays;

/**
 * How long the latest solves ran on after their time was up, and so how much to set aside for that. It passes over the
 * very longest, which are pauses of the whole thread that no reserve would cover.
 */
final class Endings {
    private static final int KEPT = 64;

    /** One in so many is passed over. */
    private static final int ENDINGS_PER_PAUSE = 24;

    private final long[] nanos = new long[KEPT];
    private final long[] longest = new long[KEPT / ENDINGS_PER_PAUSE + 1];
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
        return longest[(int) Math.min(count, KEPT) / ENDINGS_PER_PAUSE];
    }
}

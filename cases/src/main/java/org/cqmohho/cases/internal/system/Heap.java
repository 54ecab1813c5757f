package org.cqmohho.cases.internal.system;

import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;

/** Refuses work that cannot fit the Java heap, before it is allocated. */
public final class Heap {
    private static final long MIB = 1L << 20;
    private static final long GIB = 1L << 30;

    private Heap() {}

    /** Returns the most bytes that the heap may grow to. */
    public static long size() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Returns how many bytes may be kept at once: a collector cannot fill its whole heap with large arrays. */
    public static long usable() {
        return size() / 4 * 3;
    }

    /** Returns how many threads to use for work of which each holds so many bytes: one at least, and one a core. */
    public static int threadsWith(long bytesEach) {
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), usable() / (bytesEach + 1)));
    }

    /**
     * Refuses {@code bytes} that do not fit.
     *
     * @param what what needs them, as the subject of a sentence
     * @param shrink how to need less, as an imperative that starts in lower case
     */
    public static void require(long bytes, String what, String shrink) {
        if (bytes > usable()) {
            throw new BadInputException(what + " needs about " + Figures.count(bytes / MIB) + " MiB of memory. "
                    + remedy(bytes) + " Or " + shrink + ".");
        }
    }

    /** Returns a sentence on how to get a heap with room for {@code bytes}. */
    public static String remedy(long bytes) {
        return "Java's heap is " + Figures.count(size() / MIB) + " MiB: raise it with JAVA_OPTS=-Xmx"
                + (bytes / 2 * 3 / GIB + 1) + "g.";
    }
}

package org.cqmohho.bench.speed;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Measures this thread's processor time and allocation, which other work on the machine disturbs least. */
public final class Meter {
    private static final long SPELL_NANOS = 300_000_000;
    private static final int MOST_SPELLS = 40;
    private static final int CALLS_FOR_BYTES = 9;

    /** The time of one call, and the bytes that all the calls allocated. */
    public record Reading(double nanos, long bytes) {}

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @SuppressWarnings("UnusedVariable") // Written so that no work is dead code.
    private volatile double sink;

    /** Calls {@code work} for at least this much processor time, reading the clock ever more rarely. */
    public Reading measure(DoubleSupplier work, long leastNanos) {
        long bytes = threads.getCurrentThreadAllocatedBytes();
        long start = threads.getCurrentThreadCpuTime();
        long calls = 0;
        long nanos;
        double total = 0;
        do {
            for (long burst = 1 + calls / 2; burst > 0; burst--, calls++) {
                total += work.getAsDouble();
            }
            nanos = threads.getCurrentThreadCpuTime() - start;
        } while (nanos < leastNanos);
        bytes = threads.getCurrentThreadAllocatedBytes() - bytes;
        sink = total;
        return new Reading((double) nanos / calls, bytes);
    }

    /** The least that one of a few calls allocates, since the JVM itself allocates now and then, when it recompiles. */
    public long leastBytes(DoubleSupplier work) {
        long least = Long.MAX_VALUE;
        for (int call = 0; call < CALLS_FOR_BYTES; call++) {
            least = Math.min(least, measure(work, 1).bytes());
        }
        return least;
    }

    /** The median time of a call of each, measured in turns so that a change of load touches all alike. */
    public double[] inTurns(List<? extends DoubleSupplier> works, int rounds, long leastNanos) {
        return inTurns(works.stream().map(work -> timing(work, leastNanos)).toList(), rounds);
    }

    /** Each call of the result measures {@code work}, and returns the time of one call of that. */
    public DoubleSupplier timing(DoubleSupplier work, long leastNanos) {
        return () -> measure(work, leastNanos).nanos();
    }

    /** The median of each timing, taken in turns. */
    public static double[] inTurns(List<DoubleSupplier> timings, int rounds) {
        double[][] nanos = new double[timings.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int timing = 0; timing < timings.size(); timing++) {
                nanos[timing][round] = timings.get(timing).getAsDouble();
            }
        }
        return Arrays.stream(nanos).mapToDouble(Meter::median).toArray();
    }

    /**
     * Works until the JVM's other threads fall quiet. Algorithms take very different times to compile, and a fixed
     * warm-up would time some of them half done.
     */
    public void awaitCompiler(DoubleSupplier work) {
        OperatingSystemMXBean process = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        for (int spell = 0; spell < MOST_SPELLS; spell++) {
            long allBefore = process.getProcessCpuTime();
            long ownBefore = threads.getCurrentThreadCpuTime();
            measure(work, SPELL_NANOS);
            if (process.getProcessCpuTime() - allBefore < 1.2 * (threads.getCurrentThreadCpuTime() - ownBefore)) {
                return;
            }
        }
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}

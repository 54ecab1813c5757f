package org.cqmohho.cli.optimize.jmh;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names of what JMH measures. */
public final class Metrics {
    public static final String SCORE = "score";

    /** As JMH's results spell them. */
    public static final List<String> PERCENTILES =
            List.of("0.0", "50.0", "90.0", "95.0", "99.0", "99.9", "99.99", "99.999", "99.9999", "100.0");

    /** For each profiler, the pattern of its metrics' names. */
    private static final Map<String, String> PROFILERS = Map.of(
            "gc", "gc\\..+",
            "comp", "compiler\\..+",
            "cl", "class\\.(un)?load.*",
            "mempool", "mempool\\..+",
            "safepoints", "safepoints\\..+",
            "pauses", "pauses(\\..+)?",
            "perfnorm", "CPI|IPC|(cycles|instructions|branch(es|-misses)|(L1|LLC|[di]TLB|stalled)-.+)(:u)?");

    private Metrics() {}

    /** Whether a name has the form of a percentile, which JMH may or may not report. */
    public static boolean isPercentile(String name) {
        return name.matches("p\\d+(\\.\\d+)?");
    }

    /** The key of a percentile among JMH's results. It may be written as p99, or as JMH's p0.99. */
    public static Optional<String> percentile(String name) {
        if (!isPercentile(name)) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(name.substring(1));
        BigDecimal percent = name.startsWith("p0.") || name.equals("p1.00") ? number.movePointRight(2) : number;
        return PERCENTILES.stream()
                .filter(key -> new BigDecimal(key).compareTo(percent) == 0)
                .findFirst();
    }

    public static Optional<String> profilerOf(String metric) {
        return PROFILERS.entrySet().stream()
                .filter(profiler -> metric.matches(profiler.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** JMH leaves these out of a run in which nothing was collected. */
    public static boolean isZeroWhenAbsent(String metric) {
        return metric.equals("gc.time") || metric.equals("gc.count");
    }
}

package example;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Counts words, which keeps some memory and throws away much. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WordCount {
    @Param("16")
    public int capacity;

    @Param("0.75")
    public float loadFactor;

    @Benchmark
    public Map<String, Integer> count() {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, Integer> counts = new HashMap<>(capacity, loadFactor);
        for (int word = 0; word < 100_000; word++) {
            counts.merge("word " + random.nextInt(100_000), 1, Integer::sum);
        }
        return counts;
    }
}

package org.cqmohho.bench.peers;

import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.cqmohho.bench.speed.Meter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A whole solve on one thread, from building the solver to reading the front. The heap is touched beforehand, or page
 * faults would count against the peers, which allocate hundreds of megabytes in a solve.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseParallelGC",
            "-Xms160m",
            "-Xmx160m",
            "-Xmn96m",
            "-XX:+AlwaysPreTouch"
        })
@SuppressWarnings("NullAway.Init")
public class WholeSolveBenchmark {
    @Param("zdt1")
    public String course;

    /** Algorithm, population and evaluations. */
    @Param({"cq-mohho:100:20000", "moea-nsga2:100:20000"})
    public String entry;

    private LongFunction<double[][]> solves;
    private int seed;

    @Setup
    public void prepare() {
        solves = Entry.parse(entry).solves(Course.named(course));
        new Meter().awaitCompiler(() -> solve().length);
    }

    @Benchmark
    public double[][] solve() {
        seed = seed % Qualifier.SEEDS + 1;
        return solves.apply(seed);
    }
}

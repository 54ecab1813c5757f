package org.cqmohho.bench.speed;

import java.util.concurrent.TimeUnit;
import org.cqmohho.internal.simd.Kernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The {@link HotLoops}, scalar beside vector, in nanoseconds a point. Add {@code -prof gc} to see allocation. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(HotLoops.POINTS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
public class HotLoopBenchmark {
    @Param({"scalar", "vector"})
    public String kernels;

    private HotLoops loops;

    @Setup
    public void prepare() {
        loops = new HotLoops(kernels.equals("vector") ? Kernels.vector() : Kernels.scalar());
    }

    @Benchmark
    public double observation() {
        return loops.observation();
    }

    @Benchmark
    public double levyFlight() {
        return loops.levyFlight();
    }

    @Benchmark
    public double siege() {
        return loops.siege();
    }

    @Benchmark
    public double evaluation() {
        return loops.evaluation();
    }

    /** In nanoseconds a pass. */
    @Benchmark
    @OperationsPerInvocation(1)
    public double siteEvaluation() {
        return loops.siteEvaluation();
    }

    @Benchmark
    public double dominance() {
        return loops.dominance();
    }

    @Benchmark
    public double archiveOfTwo() {
        return loops.archiveOfTwo();
    }

    @Benchmark
    public double archiveOfThree() {
        return loops.archiveOfThree();
    }
}

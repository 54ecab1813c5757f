package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contracts that an embedding program relies on. */
class SitingSolverTest {
    private static final SitingCase DENSE = RandomCases.region(18, 75, 2.5, 1);
    private static final SitingCase CASE = DENSE.withSettings(DENSE.settings().withMaxDistance(110));

    private static SitingSolver.Builder brief() {
        return FrontChecks.solverFor(CASE).population(20).evaluations(200);
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyAlgorithmGivesValidPlansWithAndWithoutLocalSearch(Algorithm algorithm) {
        SitingFront with = brief().algorithm(algorithm).build().solve(1);
        SitingFront without =
                brief().algorithm(algorithm).localSearch(false).build().solve(1);
        FrontChecks.assertValid(with);
        FrontChecks.assertValid(without);
        assertThat(with.evaluations()).isEqualTo(200);
        assertThat(with.stopReason()).isEqualTo(StopReason.EVALUATIONS);
        assertThat(FrontChecks.best(with, Goal.ECONOMIC)).isLessThan(FrontChecks.best(without, Goal.ECONOMIC));
    }

    @Test
    void oneSeedGivesOneFrontWhateverTheKernelsThreadsAndPast() {
        SitingSolver scalar = brief().kernels(KernelMode.SCALAR).build();
        String expected = FrontChecks.fingerprint(scalar.solve(7));
        assertThat(FrontChecks.fingerprint(scalar.solve(8))).isNotEqualTo(expected);
        scalar.warmUp(Duration.ofMillis(5));
        assertThat(FrontChecks.fingerprint(scalar.solve(7))).isEqualTo(expected);
        assertThat(FrontChecks.fingerprint(
                        brief().kernels(KernelMode.VECTOR).build().solve(7)))
                .isEqualTo(expected);
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            assertThat(FrontChecks.fingerprint(brief().executor(pool, 3).build().solve(7)))
                    .isEqualTo(expected);
        } finally {
            pool.shutdown();
        }
    }

    /** Scalar, since vector code allocates until the JVM has compiled it; the regression guard covers that path. */
    @Test
    void solvingIntoAFrontAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SitingSolver solver =
                brief().kernels(KernelMode.SCALAR).onProgress(progress -> {}).build();
        SitingFront front = solver.newFront();
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 10 && least > 0; attempt++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            solver.solveInto(1, front);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void theShortestDeadlineStillGivesAValidPlan() {
        SitingFront front = SitingSolver.builder(CASE)
                .timeLimit(Duration.ofNanos(1))
                .build()
                .solve(1);
        assertThat(front.size()).isPositive();
        assertThat(front.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        FrontChecks.assertValid(front);
    }

    @Test
    void cancellingEndsOnlyTheRunningSolve() {
        AtomicReference<SitingSolver> toCancel = new AtomicReference<>();
        SitingSolver solver = brief().onProgress(progress -> {
                    SitingSolver running = toCancel.getAndSet(null);
                    if (running != null) {
                        assertThatIllegalStateException()
                                .isThrownBy(() -> running.solve(2))
                                .withMessageContaining("in use");
                        running.cancel();
                    }
                })
                .build();
        toCancel.set(solver);
        SitingFront cancelled = solver.solve(1);
        assertThat(cancelled.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(cancelled.evaluations()).isLessThan(200);
        FrontChecks.assertValid(cancelled);
        assertThat(solver.cancel()).isFalse();
        assertThat(solver.solve(1).stopReason()).isEqualTo(StopReason.EVALUATIONS);
    }

    @Test
    void aCallbacksExceptionArrivesAsItIsAndLeavesTheSolverUsable() {
        RuntimeException failure = new ArithmeticException("the caller's own");
        AtomicBoolean failing = new AtomicBoolean(true);
        SitingSolver solver = brief().onProgress(progress -> {
                    if (progress.evaluations() > 50 && failing.getAndSet(false)) {
                        throw failure;
                    }
                })
                .build();
        assertThatThrownBy(() -> solver.solve(1)).isSameAs(failure);
        assertThat(FrontChecks.fingerprint(solver.solve(1)))
                .isEqualTo(FrontChecks.fingerprint(brief().build().solve(1)));
    }

    @Test
    void refusesBadSettingsAndForeignFronts() {
        assertThatIllegalArgumentException().isThrownBy(() -> brief().archive(0));
        assertThatIllegalArgumentException().isThrownBy(() -> brief().evaluations(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> brief().timeLimit(Duration.ZERO));
        SitingFront small = brief().archive(5).build().newFront();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> brief().build().solveInto(1, small))
                .withMessageContaining("newFront");
        assertThatIllegalStateException().isThrownBy(() -> small.pick(Pick.BALANCED));
    }
}

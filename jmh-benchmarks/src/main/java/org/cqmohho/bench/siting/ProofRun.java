package org.cqmohho.bench.siting;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;

/**
 * One solve of a one-goal question with the default budget, timed from before the solver is built.
 *
 * @param secondsToGap until its plan was proved within the gap that was asked for; infinite if it never was
 */
record ProofRun(double secondsToGap, double seconds, double value, double bound) {
    static ProofRun of(SitingCase sitingCase, double gap, int threads) {
        Goal goal = sitingCase.question().goals().get(0);
        AtomicLong provedAt = new AtomicLong();
        long start = System.nanoTime();
        SitingFront front = SitingSolver.builder(sitingCase)
                .executor(ForkJoinPool.commonPool(), threads)
                .onProgress(progress -> {
                    if (isProved(progress.bestOn(goal), progress.boundOn(goal), gap)) {
                        provedAt.compareAndSet(0, System.nanoTime());
                    }
                })
                .build()
                .solve(1);
        long end = System.nanoTime();
        provedAt.compareAndSet(0, end);
        double value = front.bestSeenOn(goal);
        double bound = front.boundOn(goal);
        double toGap = isProved(value, bound, gap) ? provedAt.get() - start : Double.POSITIVE_INFINITY;
        return new ProofRun(toGap / 1e9, (end - start) / 1e9, value, bound);
    }

    /** By SCIP's measure, which takes the gap as a part of the bound. */
    private static boolean isProved(double value, double bound, double gap) {
        return value <= bound * (1 + gap);
    }

    /** How far the bound ended below the plan, in percent. */
    double finalGap() {
        return value == 0 ? 0 : 100 * (1 - bound / value);
    }

    static String time(double taken, String ifInfinite) {
        return taken < Double.POSITIVE_INFINITY ? String.format("%.2f", taken) : ifInfinite;
    }
}

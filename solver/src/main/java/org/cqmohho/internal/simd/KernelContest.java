package org.cqmohho.internal.simd;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * Finds out whether vector code is the faster for one kind of work. Until the JIT has compiled it, it is many times
 * slower than scalar code, and the JIT compiles only what runs. So real work is lent to it a stretch at a time, as far
 * as an allowance earned by scalar work covers the loss, and each such stretch is compared with the scalar one before.
 *
 * <p>Compiled code belongs to the JVM, so all its solvers share one contest for each kind. Thread-safe.
 */
final class KernelContest {
    enum Verdict {
        OPEN,
        VECTOR,
        SCALAR
    }

    /** A JVM that does less work than this would never win back the loading and compiling. */
    static final long GRACE_NANOS = 400_000_000;

    /** Nor would one that does little work slowly, as in its first solve on a busy machine. */
    private static final int GRACE_STRETCHES = 500;

    // A JVM that has begun only a few solves may well end with them, as a command does. Compiling costs it a second or
    // two and saves at best half of what is left, so it tries only after this much work, or with this much time to go.
    private static final int FEW_SOLVES = 8;
    static final long ONE_OFF_GRACE_NANOS = 6_000_000_000L;

    /** More time left than this means that there is no deadline. */
    private static final long NO_DEADLINE_NANOS = Long.MAX_VALUE / 2;

    /** About what the first vector stretch costs, which loads the Vector API. */
    private static final long FIRST_STRETCH_NANOS = 100_000_000;

    /** A stretch is lent only while this many as long as the last would fit before the deadline. */
    private static final int DEADLINE_MARGIN = 10;

    // The loss allowed for each nanosecond of scalar work: at first, and once the JIT has had its fair chance.
    private static final double EARLY_SHARE = 0.5;
    private static final double LATE_SHARE = 0.15;
    private static final long FAIR_CHANCE_NANOS = 3_000_000_000L;

    private static final long MOST_LOSS_NANOS = 6_000_000_000L;
    private static final int MOST_STRETCHES = 50_000;

    /** A longer loss in one stretch is a pause of the whole JVM. */
    private static final long LONGEST_LOSS_NANOS = 200_000_000;

    /** On a busy machine a longer loss is mostly another process's turn, which must not count toward giving up. */
    private static final long LONGEST_OWN_LOSS_NANOS = 2_000_000;

    /** Vector code wins when its savings, as shares of the scalar stretches, add up to this since its last setback. */
    private static final double WINNING_LEAD = 6;

    private static final Registry OF_THIS_JVM = new Registry();

    private final BooleanSupplier isPromising;
    private final BooleanSupplier solvesOften;
    private volatile Verdict verdict = Verdict.OPEN;
    private double allowance = -GRACE_NANOS * EARLY_SHARE;
    private double loss;
    private double lead;
    private long lastVectorNanos = FIRST_STRETCH_NANOS;
    private long scalarWorkNanos;
    private long scalarStretches;
    private int stretches;

    /** {@code isPromising} is asked before the first vector stretch, and may rule vector code out untried. */
    KernelContest(BooleanSupplier isPromising, BooleanSupplier solvesOften) {
        this.isPromising = isPromising;
        this.solvesOften = solvesOften;
    }

    static KernelContest of(String kind) {
        return OF_THIS_JVM.contests.computeIfAbsent(
                kind, any -> new KernelContest(VectorSupport::isFast, OF_THIS_JVM::solvesOften));
    }

    static void countSolve() {
        if (!OF_THIS_JVM.solvesOften()) {
            OF_THIS_JVM.solves.incrementAndGet();
        }
    }

    static boolean hasVectorWinner() {
        for (KernelContest contest : OF_THIS_JVM.contests.values()) {
            if (contest.verdict == Verdict.VECTOR) {
                return true;
            }
        }
        return false;
    }

    Verdict verdict() {
        return verdict;
    }

    /** Whether to give the next stretch to vector code. A warm-up is there to be spent, so it needs no allowance. */
    synchronized boolean lends(long nanosLeft, boolean warmingUp) {
        if (!warmingUp
                && (allowance < 0
                        || scalarStretches < GRACE_STRETCHES
                        || !mayRepay(nanosLeft)
                        || nanosLeft / DEADLINE_MARGIN < lastVectorNanos)) {
            return false;
        }
        if (stretches == 0 && !isPromising.getAsBoolean()) {
            verdict = Verdict.SCALAR;
        }
        return verdict == Verdict.OPEN;
    }

    private boolean mayRepay(long nanosLeft) {
        long promised = nanosLeft < NO_DEADLINE_NANOS ? nanosLeft : 0;
        return stretches > 0
                || solvesOften.getAsBoolean()
                || Math.max(scalarWorkNanos, promised) >= ONE_OFF_GRACE_NANOS;
    }

    synchronized void recordScalar(long nanos) {
        scalarWorkNanos += nanos;
        scalarStretches++;
        allowance += nanos * (loss < FAIR_CHANCE_NANOS ? EARLY_SHARE : LATE_SHARE);
    }

    /** Records a vector stretch, beside what scalar code would have taken for the same work. */
    synchronized void recordVector(long nanos, double scalarNanos, boolean warmingUp) {
        double lost = Math.min(LONGEST_LOSS_NANOS, nanos - scalarNanos);
        lastVectorNanos = nanos;
        allowance = warmingUp ? Math.max(0, allowance) : allowance - lost;
        loss += Math.max(0, Math.min(LONGEST_OWN_LOSS_NANOS, lost));
        lead = Math.max(0, lead - lost / Math.max(1, scalarNanos));
        stretches++;
        if (verdict == Verdict.OPEN && lead >= WINNING_LEAD) {
            verdict = Verdict.VECTOR;
        } else if (verdict == Verdict.OPEN && (loss > MOST_LOSS_NANOS || stretches >= MOST_STRETCHES)) {
            verdict = Verdict.SCALAR;
        }
    }

    /** The one thing that solvers share. It changes their speed, and never a result. */
    private static final class Registry {
        final ConcurrentHashMap<String, KernelContest> contests = new ConcurrentHashMap<>();
        final AtomicInteger solves = new AtomicInteger();

        boolean solvesOften() {
            return solves.get() > FEW_SOLVES;
        }
    }
}

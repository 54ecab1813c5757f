package org.cqmohho.internal.search;

import java.time.Duration;
import org.cqmohho.StopReason;
import org.jspecify.annotations.Nullable;

/** The limits of a search and what it has spent. Only {@link #isInterrupted} may be called from other threads. */
public final class Budget {
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** At most this share of a time limit is set aside for ending. */
    private static final double GREATEST_RESERVE = 2.0 / 3;

    private final long maxEvaluations;
    private final long maxIterations;
    private final long maxNanos;
    private final RunState state;
    private final Endings endings = new Endings();
    private long allowedNanos;
    private long reserveNanos;
    private long startNanos;
    private long stoppedNanos;
    private boolean running;
    private long evaluations;
    private long iterations;

    public Budget(long maxEvaluations, long maxIterations, long maxNanos, RunState state) {
        this.maxEvaluations = maxEvaluations;
        this.maxIterations = maxIterations;
        this.maxNanos = maxNanos;
        this.state = state;
    }

    /** A duration as a limit below {@link #UNLIMITED}. Refuses one that is not positive, in the name of {@code what}. */
    public static long positiveNanos(String what, Duration duration) {
        if (duration.isNegative() || duration.isZero()) {
            throw new IllegalArgumentException(what + " must be positive, not " + duration);
        }
        Duration longest = Duration.ofNanos(UNLIMITED - 1);
        return (duration.compareTo(longest) < 0 ? duration : longest).toNanos();
    }

    public long evaluations() {
        return evaluations;
    }

    public long iterations() {
        return iterations;
    }

    public long elapsedNanos() {
        return running ? System.nanoTime() - startNanos : stoppedNanos;
    }

    /** Freezes {@link #elapsedNanos} until the next search. */
    public void stopClock() {
        stoppedNanos = elapsedNanos();
        running = false;
    }

    /** Whether every search has a time limit. */
    public boolean isTimed() {
        return maxNanos != UNLIMITED;
    }

    /** Call it when all is done after a search that ran out of time. Later ones stop early by about what that took. */
    public void learnFromEnding() {
        if (isTimed()) {
            long ending = System.nanoTime() - startNanos - allowedNanos;
            reserveNanos = Math.min(endings.add(ending), (long) (GREATEST_RESERVE * maxNanos));
        }
    }

    public long maxEvaluations() {
        return maxEvaluations;
    }

    /** The time until the limit, which without one is centuries. */
    public long nanosLeft() {
        return allowedNanos == UNLIMITED ? UNLIMITED : allowedNanos - elapsedNanos();
    }

    /** The paper's t/T. It follows the clock only under a time limit alone, so that other runs can be repeated. */
    public double schedule() {
        boolean counted = maxEvaluations != UNLIMITED || maxIterations != UNLIMITED;
        return counted ? fractionCounted() : fractionOfTime();
    }

    /** How much of the nearest limit is spent. */
    public double fractionSpent() {
        return Math.max(fractionCounted(), fractionOfTime());
    }

    /** Whether no further point may be evaluated. */
    public boolean isExhausted() {
        return evaluations >= maxEvaluations || isInterrupted();
    }

    /** Starts the count, with a time limit of at most {@code nanos}. */
    public void start(long nanos) {
        allowedNanos = Math.min(nanos, maxNanos - reserveNanos);
        startNanos = System.nanoTime();
        running = true;
        evaluations = 0;
        iterations = 0;
    }

    int affordable(int count) {
        return (int) Math.min(count, maxEvaluations - evaluations);
    }

    public void spend(int count) {
        evaluations += count;
    }

    public void finishIteration() {
        iterations++;
    }

    boolean isInterrupted() {
        return state.isCancelled() || isLate();
    }

    /** The limit that has been reached, if any. */
    public @Nullable StopReason stopReason() {
        if (state.isCancelled()) {
            return StopReason.CANCELLED;
        }
        if (evaluations >= maxEvaluations) {
            return StopReason.EVALUATIONS;
        }
        if (isLate()) {
            return StopReason.TIME_LIMIT;
        }
        return iterations >= maxIterations ? StopReason.ITERATIONS : null;
    }

    private boolean isLate() {
        return allowedNanos != UNLIMITED && elapsedNanos() >= allowedNanos;
    }

    private double fractionCounted() {
        return Math.max(fraction(evaluations, maxEvaluations), fraction(iterations, maxIterations));
    }

    private double fractionOfTime() {
        return fraction(elapsedNanos(), maxNanos);
    }

    private static double fraction(long spent, long limit) {
        return limit == UNLIMITED ? 0 : Math.min(1, (double) spent / limit);
    }
}

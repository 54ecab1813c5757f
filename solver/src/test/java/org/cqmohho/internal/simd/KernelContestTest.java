package org.cqmohho.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToLongFunction;
import org.cqmohho.internal.simd.KernelContest.Verdict;
import org.junit.jupiter.api.Test;

/** Plays whole contests on a made-up clock. */
class KernelContestTest {
    private static final long SCALAR_NANOS = 50_000;
    private static final long SECOND = 1_000_000_000;

    private KernelContest contest = new KernelContest(() -> true, () -> true);
    private long elapsed;
    private long stretches;
    private int lent;
    private double worstSlowdown;

    @Test
    void shortWorkNeverTouchesVectorCode() {
        contest = new KernelContest(
                () -> {
                    throw new AssertionError("This would load the Vector API");
                },
                () -> true);
        play(KernelContest.GRACE_NANOS * 9 / 10, Long.MAX_VALUE, lentBefore -> 1);
        assertThat(lent).isZero();
    }

    @Test
    void aLoneSolveTriesVectorCodeOnlyIfItIsLong() {
        contest = new KernelContest(() -> true, () -> false);
        play(KernelContest.ONE_OFF_GRACE_NANOS * 9 / 10, Long.MAX_VALUE, lentBefore -> 1);
        assertThat(lent).isZero();
        assertThat(contest.lends(3 * SECOND, false)).isFalse();
        assertThat(contest.lends(60 * SECOND, false)).isTrue();
        play(KernelContest.ONE_OFF_GRACE_NANOS * 11 / 10, Long.MAX_VALUE, lentBefore -> 1);
        assertThat(contest.verdict()).isEqualTo(Verdict.VECTOR);
    }

    @Test
    void vectorCodeWinsOnlyOnceItIsFaster() {
        play(20 * SECOND, Long.MAX_VALUE, lentBefore -> lentBefore < 300 ? 40 * SCALAR_NANOS : SCALAR_NANOS / 2);
        assertThat(contest.verdict()).isEqualTo(Verdict.VECTOR);
        assertThat(lent).isBetween(305, 320);
        assertThat(worstSlowdown).isLessThan(1.5);
    }

    @Test
    void vectorCodeThatIsNeverCompiledIsGivenUp() {
        play(200 * SECOND, Long.MAX_VALUE, lentBefore -> 5 * SCALAR_NANOS);
        assertThat(contest.verdict()).isEqualTo(Verdict.SCALAR);
        assertThat(worstSlowdown).isLessThan(1.5);
    }

    @Test
    void oneSlowLoopInTenDeniesTheWin() {
        play(5 * SECOND, Long.MAX_VALUE, lentBefore -> lentBefore % 10 == 0 ? 10 * SCALAR_NANOS : SCALAR_NANOS / 2);
        assertThat(lent).isGreaterThan(1000);
        assertThat(contest.verdict()).isNotEqualTo(Verdict.VECTOR);
    }

    @Test
    void nothingIsLentNearADeadlineExceptInAWarmUp() {
        play(5 * SECOND, 2_000_000, lentBefore -> 1);
        assertThat(lent).isZero();
        assertThat(new KernelContest(() -> true, () -> true).lends(2_000_000, true))
                .isTrue();
    }

    @Test
    void aKnownObstacleEndsTheContestUntried() {
        contest = new KernelContest(() -> false, () -> true);
        play(SECOND, Long.MAX_VALUE, lentBefore -> 1);
        assertThat(contest.verdict()).isEqualTo(Verdict.SCALAR);
        assertThat(lent).isZero();
    }

    @Test
    void twinsFollowTheVerdictAndMakeTheVectorFormLate() {
        Kernels kernels = new Kernels(false, contest);
        int[] made = {0};
        Twins<String> twins = kernels.twins("scalar", () -> "vector " + ++made[0]);
        assertThat(twins.get()).isEqualTo("scalar");
        assertThat(made[0]).isZero();
        play(SECOND, Long.MAX_VALUE, lentBefore -> 1);
        kernels.begin(0);
        kernels.end(1);
        assertThat(twins.get()).isEqualTo("vector 1").isSameAs(twins.get());
        assertThat(new Kernels(false, contest).isVector()).isTrue();
    }

    private void play(long nanos, long nanosLeft, IntToLongFunction vectorNanos) {
        while (elapsed < nanos && contest.verdict() == Verdict.OPEN) {
            contest.recordScalar(SCALAR_NANOS);
            pass(SCALAR_NANOS);
            if (contest.lends(nanosLeft, false)) {
                long taken = vectorNanos.applyAsLong(lent++);
                contest.recordVector(taken, SCALAR_NANOS, false);
                pass(taken);
            }
        }
    }

    private void pass(long nanos) {
        elapsed += nanos;
        worstSlowdown = Math.max(worstSlowdown, (double) elapsed / (++stretches * SCALAR_NANOS));
    }
}

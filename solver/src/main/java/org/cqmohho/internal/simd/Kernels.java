package org.cqmohho.internal.simd;

import java.util.function.Supplier;
import org.cqmohho.KernelMode;
import org.cqmohho.internal.simd.KernelContest.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses between the twins of the hot loops: once and for all, or by a {@link KernelContest}. For a
 * contest, the owner marks its work out in stretches of some microseconds to a few milliseconds, with {@link #begin}
 * and {@link #end}. Both cost nothing where the choice is made.
 *
 * <p>One thread marks the stretches. Any may use the twins, and it does no harm if it sees a change late.
 */
public final class Kernels {
    /** Sums that any thread may use, on a point without padding too. */
    public static final SumKernels SCALAR_SUMS = new ScalarSumKernels();

    /** Null once the choice is made. */
    private @Nullable KernelContest contest;

    private boolean vector;
    private boolean warmingUp;
    private boolean evaluating;
    private boolean timing;
    private long startNanos;

    /** The time of a unit of work in the last stretch, if that was scalar; else 0. */
    private double scalarPace;

    Kernels(boolean vector, @Nullable KernelContest contest) {
        this.vector = vector;
        this.contest = contest;
        isOpen();
    }

    public static Kernels scalar() {
        return new Kernels(false, null);
    }

    /** Needs {@link VectorSupport#isPresent()}. */
    public static Kernels vector() {
        return new Kernels(true, null);
    }

    /**
     * The kernels that a mode asks for. Those of {@code AUTO} are scalar, and change over once vector ones have proved
     * faster, in this JVM, at this kind of work. Name as one kind what runs the same loops at much the same sizes, and
     * keep the kinds few.
     */
    public static Kernels of(KernelMode mode, String kind) {
        if (mode == KernelMode.AUTO) {
            return new Kernels(false, VectorSupport.mayBeFast() ? KernelContest.of(kind) : null);
        }
        return new Kernels(mode.resolve() == KernelMode.VECTOR, null);
    }

    /** Call it as each solve begins: a JVM that solves again and again repays the vector kernels sooner. */
    public static void countSolve(KernelMode mode) {
        if (mode == KernelMode.AUTO) {
            KernelContest.countSolve();
        }
    }

    /** Whether vector code has won any contest of this JVM. */
    public static boolean haveChangedOver() {
        return KernelContest.hasVectorWinner();
    }

    /** Whether the vector twins run at this moment. */
    public boolean isVector() {
        return vector;
    }

    /** Starts a stretch of work, and drops one that was not ended. Vector code is not tried close to the deadline. */
    public void begin(long nanosLeft) {
        KernelContest open = contest;
        timing = open != null && isOpen();
        if (open != null && timing) {
            vector = scalarPace > 0 && open.lends(nanosLeft, warmingUp);
            startNanos = System.nanoTime();
        }
    }

    /** Ends the stretch, if one is under way. Its {@code work} is in any unit that takes about constant time. */
    public void end(long work) {
        KernelContest open = contest;
        if (open == null || !timing) {
            return;
        }
        long nanos = System.nanoTime() - startNanos;
        if (!vector) {
            open.recordScalar(nanos);
        } else if (work > 0) {
            open.recordVector(nanos, scalarPace * work, warmingUp);
        }
        scalarPace = vector || work == 0 ? 0 : (double) nanos / work;
        timing = false;
        vector = false;
    }

    /** Whether the choice is still open, so that {@link #begin} wants to know the deadline. */
    public boolean isChoosing() {
        return contest != null;
    }

    /** During a warm-up every other stretch goes to vector code, whatever it loses. */
    public void setWarmingUp(boolean warmingUp) {
        this.warmingUp = warmingUp;
    }

    /** Whether a test problem computes with these kernels, so that its evaluation belongs in the stretches. */
    public boolean areEvaluating() {
        return evaluating;
    }

    /** Pairs any two forms. Nothing but {@code vector} may touch a class that uses the Vector API. */
    public <K> Twins<K> twins(K scalar, Supplier<K> vector) {
        return new Twins<>(this, scalar, vector);
    }

    public Twins<ParetoKernels> pareto() {
        return twins(new ScalarParetoKernels(), () -> VectorParetoKernels.create());
    }

    public Twins<BlockKernels> blocks() {
        return twins(new ScalarBlockKernels(), () -> VectorBlockKernels.create());
    }

    public Twins<RoundingKernels> rounding() {
        return twins(new ScalarRoundingKernels(), () -> VectorRoundingKernels.create());
    }

    /** Noise for rows of this stride, in one thread. */
    public Twins<NoiseKernels> noise(int stride) {
        return twins(new ScalarNoiseKernels(), () -> VectorNoiseKernels.create(Draws.lengthFor(stride)));
    }

    /** The moves on the rows of {@code x}, which lie {@link Box#stride()} apart. */
    public Twins<MoveKernels> moves(double[] x, Box box) {
        return twins(new ScalarMoveKernels(x, box), () -> VectorMoveKernels.create(x, box));
    }

    /** The linear algebra of a well whose samples go through this fold. */
    public Twins<WellKernels> well(Fold fold) {
        return twins(new ScalarWellKernels(fold), () -> VectorWellKernels.create(fold));
    }

    /** Sums for one thread of a test problem. */
    public Twins<SumKernels> sums() {
        evaluating = true;
        return twins(SCALAR_SUMS, () -> VectorSumKernels.create());
    }

    public Twins<FormulaKernels> formulas() {
        evaluating = true;
        return twins(FormulaKernels.of(false), () -> FormulaKernels.of(true));
    }

    /** Takes up the contest's verdict, if it has one. */
    private boolean isOpen() {
        if (contest != null && contest.verdict() != Verdict.OPEN) {
            vector = contest.verdict() == Verdict.VECTOR;
            contest = null;
        }
        return contest != null;
    }
}

package org.cqmohho;

import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.VectorSupport;

/** Which twin of the hot loops runs. Both give the same bits, so only speed differs. Immutable and thread-safe. */
public enum KernelMode {
    /**
     * Scalar kernels at first, and vector ones once this JVM has compiled them and they have proved faster. That takes a
     * few seconds of searching, or less in a {@linkplain Solver#warmUp warm-up}. A JVM's first few solves try them only
     * if they are long enough to repay that.
     */
    AUTO,
    /** Vector kernels; needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,
    /** Plain Java loops. */
    SCALAR;

    /**
     * Returns what this mode means in this JVM once it is warm: {@link #VECTOR} or {@link #SCALAR}.
     *
     * @throws IllegalStateException for {@link #VECTOR} where the module is missing
     */
    public KernelMode resolve() {
        if (this == VECTOR && !VectorSupport.isPresent()) {
            throw new IllegalStateException("Vector kernels cannot run: " + describeSupport());
        }
        if (this == AUTO) {
            return VectorSupport.isFast() ? VECTOR : SCALAR;
        }
        return this;
    }

    /**
     * Returns what this mode means at this moment: {@link #AUTO} is {@link #SCALAR} until some solver of this JVM has
     * changed over. Unlike {@link #resolve()}, it does not load the Vector API to find out.
     */
    public KernelMode current() {
        if (this == AUTO) {
            return Kernels.haveChangedOver() ? VECTOR : SCALAR;
        }
        return resolve();
    }

    /** Says in one line whether {@link #AUTO} means vector kernels here, and if not, how to get them. */
    public static String describeSupport() {
        return VectorSupport.describe();
    }
}

package org.cqmohho;

import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.VectorSupport;

/** Which twin of the hot loops runs. Both give the same bits, so only speed differs. Immutable and thread-safe. */
public enum KernelMode {
    /**
     * Scalar kernels at first, and vector ones once this JVM has compiled them and they have proved faster. That takes a
     * few seconds of searching, or less in a {@linkplain Solver#warmUp warm-up}.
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

    Kernels forWork(String kind) {
        if (this == AUTO) {
            return Kernels.fastestFor(kind);
        }
        return resolve() == VECTOR ? Kernels.vector() : Kernels.scalar();
    }

    /** Says in one line whether {@link #AUTO} means vector kernels here, and if not, how to get them. */
    public static String describeSupport() {
        return VectorSupport.describe();
    }
}

package org.cqmohho;

import org.cqmohho.internal.simd.VectorSupport;

/** Which twin of the hot loops runs. Both give the same bits, so only speed differs. Immutable and thread-safe. */
public enum KernelMode {
    /** Vector kernels where this JVM can compile them, else scalar ones. */
    AUTO,
    /** Vector kernels; needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,
    /** Plain Java loops. */
    SCALAR;

    /**
     * Returns what this mode means in this JVM: {@link #VECTOR} or {@link #SCALAR}.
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

    /** Says in one line whether {@link #AUTO} means vector kernels here, and if not, how to get them. */
    public static String describeSupport() {
        return VectorSupport.describe();
    }
}

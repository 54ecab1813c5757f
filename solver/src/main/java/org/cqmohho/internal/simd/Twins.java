package org.cqmohho.internal.simd;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The scalar and the vector form of some loops. Ask for one at each use, since {@link Kernels} may change over.
 *
 * <p>The vector form is made when it is first needed, as loading the Vector API costs more than a whole solve. Threads
 * may share twins whose forms keep no state.
 */
public final class Twins<K> {
    private final Kernels kernels;
    private final K scalar;
    private final Supplier<K> makeVector;
    private @Nullable K vector;

    Twins(Kernels kernels, K scalar, Supplier<K> makeVector) {
        this.kernels = kernels;
        this.scalar = scalar;
        this.makeVector = makeVector;
        vector = kernels.isVector() ? makeVector.get() : null;
    }

    /** The form to run now. */
    public K get() {
        if (!kernels.isVector()) {
            return scalar;
        }
        K made = vector;
        if (made == null) {
            made = makeVector.get();
            vector = made;
        }
        return made;
    }
}

package org.cqmohho.internal.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors that the kernels use: the processor's widest, up to a {@link Box#BLOCK}. Needs the Vector API. */
final class Lanes {
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED.length() > Box.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED.withShape(DOUBLES.vectorShape());
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.withShape(DOUBLES.vectorShape());
    static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED.withShape(DOUBLES.vectorShape());
    static final int LANES = DOUBLES.length();

    private Lanes() {}

    static int bits() {
        return DOUBLES.vectorBitSize();
    }
}

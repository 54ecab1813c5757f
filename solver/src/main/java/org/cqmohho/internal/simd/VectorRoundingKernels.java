package org.cqmohho.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cqmohho.internal.simd.Lanes.DOUBLES;
import static org.cqmohho.internal.simd.Lanes.LANES;
import static org.cqmohho.internal.simd.Lanes.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The vector twin of {@link ScalarRoundingKernels}. */
final class VectorRoundingKernels implements RoundingKernels {
    private VectorRoundingKernels() {}

    static RoundingKernels create() {
        return new VectorRoundingKernels();
    }

    @Override
    public long round(double[] x, int at, Grid grid) {
        double[] rounders = grid.rounders;
        LongVector hash = LongVector.broadcast(LONGS, 0L);
        for (int j = 0; j < rounders.length; j += LANES) {
            DoubleVector rounder = fromArray(DOUBLES, rounders, j);
            DoubleVector value = fromArray(DOUBLES, x, at + j).add(rounder).sub(rounder);
            DoubleVector low = fromArray(DOUBLES, grid.bounds.lower, j);
            DoubleVector high = fromArray(DOUBLES, grid.bounds.upper, j);
            DoubleVector within = value.blend(low, value.lt(low)).blend(high, high.lt(value));
            within.intoArray(x, at + j);
            LongVector bits = within.reinterpretAsLongs();
            hash = bits.lanewise(LSHR, Grid.FOLD)
                    .lanewise(XOR, bits)
                    .mul(LongVector.fromArray(LONGS, grid.multipliers, j))
                    .add(hash);
        }
        return LongVector.broadcast(LONGS, 0L).add(hash).reduceLanes(ADD);
    }
}

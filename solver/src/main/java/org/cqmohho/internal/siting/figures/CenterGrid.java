package org.cqmohho.internal.siting.figures;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Points of the unit sphere, sorted into cubes as wide as the longest reach. All that can reach a place then lie in the
 * 27 cubes around it, so a look-up costs time by their number and not by that of all centers. Immutable.
 */
public final class CenterGrid {
    private static final int BITS = 21;

    /** About 25 m on the Earth. It keeps a cube's number within its bits. */
    private static final double NARROWEST = 0x1p-18;

    private final double width;
    private final long[] cubes;
    private final int[] centers;

    /** Point i is at {@code points[stride * i]} and the two figures after it. */
    public CenterGrid(double[] points, int stride, double longestChord) {
        width = Math.max(NARROWEST, 1.001 * longestChord);
        centers = new int[points.length / stride];
        Arrays.setAll(centers, center -> center);
        long[] cubeOf = new long[centers.length];
        Arrays.setAll(cubeOf, center -> cube(points, stride * center));
        IntArrays.mergeSort(centers, (first, second) -> Long.compare(cubeOf[first], cubeOf[second]));
        cubes = new long[centers.length];
        Arrays.setAll(cubes, index -> cubeOf[centers[index]]);
    }

    /** Visits, in no order, every center within the longest chord of the point at {@code at}, and some more. */
    public void forEachNear(double[] points, int at, IntConsumer visitor) {
        long own = cube(points, at);
        for (long x = -1; x <= 1; x++) {
            for (long y = -1; y <= 1; y++) {
                long middle = own + (x << (2 * BITS)) + (y << BITS);
                for (int index = firstFrom(middle - 1); index < cubes.length && cubes[index] <= middle + 1; index++) {
                    visitor.accept(centers[index]);
                }
            }
        }
    }

    private long cube(double[] points, int at) {
        long cube = 0;
        for (int axis = 0; axis < 3; axis++) {
            cube = (cube << BITS) + 1 + (long) ((points[at + axis] + 1) / width);
        }
        return cube;
    }

    private int firstFrom(long cube) {
        int low = 0;
        int high = cubes.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cubes[middle] < cube) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

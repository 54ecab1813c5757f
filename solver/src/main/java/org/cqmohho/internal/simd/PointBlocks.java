package org.cqmohho.internal.simd;

import java.util.Arrays;

/**
 * Points in objective space as floats, in blocks of {@value #SLOTS} that a {@link BlockKernels} scans whole.
 *
 * <p>Coordinate k of slot i of block b is at {@code values[(b * width + k) * SLOTS + i]}. The width may exceed the
 * objectives, and the further coordinates are 0. An unused slot holds a point that is far from all others and
 * comparable with none, so scans need no tail. Allocates only when constructed. Not thread-safe.
 */
public final class PointBlocks {
    public static final int SLOTS = 128;

    /** No coordinate may be greater in size. */
    public static final float LIMIT = 1e9f;

    /** The least width, and the coordinates in one pass of the vector twin. Other widths leave two for the last pass. */
    static final int NARROW = 3;

    private static final float FAR = 0x1p50f;

    final float[] values;
    final int width;
    final int[] sizes;

    public PointBlocks(int blocks, int objectives) {
        width = objectives <= NARROW ? NARROW : objectives / NARROW * NARROW + 2;
        values = new float[blocks * width * SLOTS];
        sizes = new int[blocks];
        for (int block = 0; block < blocks; block++) {
            clear(block);
        }
    }

    /** Returns a point of zeros that is as wide as the blocks. */
    public float[] newPoint() {
        return new float[width];
    }

    public int size(int block) {
        return sizes[block];
    }

    /** Appends a point to a block that has room, and returns its slot. */
    public int add(int block, float[] point) {
        int slot = sizes[block]++;
        for (int k = 0, at = start(block) + slot; k < width; k++, at += SLOTS) {
            values[at] = point[k];
        }
        return slot;
    }

    /** Removes a point, and puts the block's last in its slot. */
    public void remove(int block, int slot) {
        int last = --sizes[block];
        for (int k = 0, column = start(block); k < width; k++, column += SLOTS) {
            values[column + slot] = values[column + last];
        }
        values[start(block) + last] = FAR;
        values[start(block) + SLOTS + last] = -FAR;
    }

    public void read(int block, int slot, float[] point) {
        for (int k = 0, at = start(block) + slot; k < width; k++, at += SLOTS) {
            point[k] = values[at];
        }
    }

    /** The float bits of the greatest product of a point's coordinates with another's, of which none is negative. */
    public int greatestProduct(int block, int slot, float[] point) {
        int at = start(block) + slot;
        int greatest = Math.max(
                Float.floatToRawIntBits(values[at] * point[0]),
                Math.max(
                        Float.floatToRawIntBits(values[at + SLOTS] * point[1]),
                        Float.floatToRawIntBits(values[at + 2 * SLOTS] * point[2])));
        for (int k = NARROW; k < width; k++) {
            greatest = Math.max(greatest, Float.floatToRawIntBits(values[at + k * SLOTS] * point[k]));
        }
        return greatest;
    }

    public void clear(int block) {
        Arrays.fill(values, start(block), start(block) + SLOTS, FAR);
        Arrays.fill(values, start(block) + SLOTS, start(block) + 2 * SLOTS, -FAR);
        sizes[block] = 0;
    }

    int start(int block) {
        return block * width * SLOTS;
    }
}

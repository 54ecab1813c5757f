package org.cqmohho.internal.simd.siting;

/** Some blocks, each with its center, listed by tile in the order added. Allocates only when constructed. Not thread-safe. */
public final class TileLists {
    private final SitingTiles tiles;

    // Tile t has the entries from starts[t] up to ends[t], and room for all its blocks.
    final int[] starts;
    final int[] ends;
    final int[] blocks;
    final int[] centers;
    private int size;

    public TileLists(SitingTiles tiles) {
        this.tiles = tiles;
        ends = new int[tiles.paddedSites() / SitingTiles.WIDTH];
        starts = new int[ends.length + 1];
        for (int firstSite : tiles.firstSite) {
            starts[firstSite / SitingTiles.WIDTH + 1]++;
        }
        for (int tile = 0; tile < ends.length; tile++) {
            starts[tile + 1] += starts[tile];
        }
        blocks = new int[tiles.blocks()];
        centers = new int[blocks.length];
        clear();
    }

    public void clear() {
        System.arraycopy(starts, 0, ends, 0, ends.length);
        size = 0;
    }

    public void add(int block, int center) {
        int entry = ends[tiles.firstSite[block] / SitingTiles.WIDTH]++;
        blocks[entry] = block;
        centers[entry] = center;
        size++;
    }

    /** Adds all the blocks of a center. */
    public void addCenter(int center) {
        for (int block = tiles.firstBlock[center]; block < tiles.firstBlock[center + 1]; block++) {
            add(block, center);
        }
    }

    /** Takes out a block, whose place the tile's last one takes. */
    public void remove(int block) {
        int tile = tiles.firstSite[block] / SitingTiles.WIDTH;
        int entry = starts[tile];
        while (blocks[entry] != block) {
            entry++;
        }
        blocks[entry] = blocks[--ends[tile]];
        centers[entry] = centers[ends[tile]];
        size--;
    }

    public int size() {
        return size;
    }

    /** The first entry of a site's tile. */
    public int first(int site) {
        return starts[site / SitingTiles.WIDTH];
    }

    public int end(int site) {
        return ends[site / SitingTiles.WIDTH];
    }

    public int block(int entry) {
        return blocks[entry];
    }

    public int center(int entry) {
        return centers[entry];
    }
}

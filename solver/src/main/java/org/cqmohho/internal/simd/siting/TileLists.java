package org.cqmohho.internal.simd.siting;

/** Some blocks, each with its supply, listed by tile in the order added. Allocates only when constructed. Not thread-safe. */
public final class TileLists {
    private final SitingTiles tiles;

    // Tile t has the entries from starts[t] up to ends[t], and room for all its blocks.
    final int[] starts;
    final int[] ends;
    final int[] blocks;
    final int[] supplies;
    private int size;

    public TileLists(SitingTiles tiles) {
        this.tiles = tiles;
        ends = new int[tiles.paddedDemands() / SitingTiles.WIDTH];
        starts = new int[ends.length + 1];
        for (int firstDemand : tiles.firstDemand) {
            starts[firstDemand / SitingTiles.WIDTH + 1]++;
        }
        for (int tile = 0; tile < ends.length; tile++) {
            starts[tile + 1] += starts[tile];
        }
        blocks = new int[tiles.blocks()];
        supplies = new int[blocks.length];
        clear();
    }

    public void clear() {
        System.arraycopy(starts, 0, ends, 0, ends.length);
        size = 0;
    }

    public void add(int block, int supply) {
        int entry = ends[tiles.firstDemand[block] / SitingTiles.WIDTH]++;
        blocks[entry] = block;
        supplies[entry] = supply;
        size++;
    }

    /** Adds all the blocks of a supply. */
    public void addSupply(int supply) {
        for (int block = tiles.firstBlock[supply]; block < tiles.firstBlock[supply + 1]; block++) {
            add(block, supply);
        }
    }

    /** Takes out a block, whose place the tile's last one takes. */
    public void remove(int block) {
        int tile = tiles.firstDemand[block] / SitingTiles.WIDTH;
        int entry = starts[tile];
        while (blocks[entry] != block) {
            entry++;
        }
        blocks[entry] = blocks[--ends[tile]];
        supplies[entry] = supplies[ends[tile]];
        size--;
    }

    public int size() {
        return size;
    }

    /** The first entry of a demand's tile. */
    public int first(int demand) {
        return starts[demand / SitingTiles.WIDTH];
    }

    public int end(int demand) {
        return ends[demand / SitingTiles.WIDTH];
    }

    public int block(int entry) {
        return blocks[entry];
    }

    public int supply(int entry) {
        return supplies[entry];
    }
}

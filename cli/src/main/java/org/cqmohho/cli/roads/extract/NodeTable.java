package org.cqmohho.cli.roads.extract;

import com.graphhopper.reader.ReaderNode;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The positions of those nodes that the kept ways pass. Most of an extract's nodes belong to buildings. */
final class NodeTable {
    private static final double UNITS_PER_DEGREE = 1e7;

    private final long[] ids;
    private final int[] lons;
    private final int[] lats;
    private final BitSet found = new BitSet();

    /** Takes the wanted ids in any order, with repeats, and uses up their list. */
    NodeTable(LongArrayList wanted) {
        long[] sorted = wanted.elements();
        Arrays.sort(sorted, 0, wanted.size());
        int distinct = 0;
        for (int index = 0; index < wanted.size(); index++) {
            if (distinct == 0 || sorted[index] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[index];
            }
        }
        ids = Arrays.copyOf(sorted, distinct);
        wanted.clear();
        wanted.trim();
        lons = new int[distinct];
        lats = new int[distinct];
    }

    /** Keeps a node's position, and returns true, if it is wanted and new. */
    boolean offer(ReaderNode node) {
        int index = Arrays.binarySearch(ids, node.getId());
        if (index < 0 || found.get(index)) {
            return false;
        }
        found.set(index);
        lons[index] = (int) Math.round(node.getLon() * UNITS_PER_DEGREE);
        lats[index] = (int) Math.round(node.getLat() * UNITS_PER_DEGREE);
        return true;
    }

    /** Returns the stretches of a way that lie in the extract, which may lack some of its nodes. */
    List<Coordinate[]> stretches(LongList way) {
        List<Coordinate[]> stretches = new ArrayList<>();
        List<Coordinate> stretch = new ArrayList<>();
        for (int node = 0; node <= way.size(); node++) {
            int index = node < way.size() ? Arrays.binarySearch(ids, way.getLong(node)) : -1;
            if (index >= 0 && found.get(index)) {
                stretch.add(new Coordinate(lons[index] / UNITS_PER_DEGREE, lats[index] / UNITS_PER_DEGREE));
            } else {
                if (stretch.size() > 1) {
                    stretches.add(stretch.toArray(Coordinate[]::new));
                }
                stretch.clear();
            }
        }
        return stretches;
    }
}

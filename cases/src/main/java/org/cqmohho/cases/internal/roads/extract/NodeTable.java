package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderNode;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** The positions of those nodes that the kept ways pass. Most of an extract's nodes belong to buildings. */
final class NodeTable {
    private static final double UNITS_PER_DEGREE = 1e7;
    private static final int JUNCTION_ARMS = 3;

    private final long[] ids;
    private final int[] lons;
    private final int[] lats;
    private final BitSet found = new BitSet();
    /** How many stretches of road leave each node, up to {@link #JUNCTION_ARMS}. */
    private final byte[] arms;

    /**
     * Takes ids in any order and with repeats, and uses up their lists.
     *
     * @param ends the first and the last node of each road
     * @param bends the nodes between them
     * @param wanted the nodes of the other ways
     */
    NodeTable(LongArrayList ends, LongArrayList bends, LongArrayList wanted) {
        wanted.addAll(ends);
        wanted.addAll(bends);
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
        arms = new byte[distinct];
        addArms(ends, 1);
        addArms(bends, 2);
        lons = new int[distinct];
        lats = new int[distinct];
    }

    /** Keeps a node's position, if it is wanted and new, and returns whether it is also on a road. */
    boolean offer(ReaderNode node) {
        int index = Arrays.binarySearch(ids, node.getId());
        if (index < 0 || found.get(index)) {
            return false;
        }
        found.set(index);
        lons[index] = (int) Math.round(node.getLon() * UNITS_PER_DEGREE);
        lats[index] = (int) Math.round(node.getLat() * UNITS_PER_DEGREE);
        return arms[index] > 0;
    }

    /** Takes a node of a road. */
    boolean isJunction(ReaderNode node) {
        return arms[Arrays.binarySearch(ids, node.getId())] == JUNCTION_ARMS;
    }

    boolean lacksNodesOfRoads() {
        return IntStream.range(0, ids.length).anyMatch(index -> arms[index] > 0 && !found.get(index));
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

    private void addArms(LongArrayList nodes, int each) {
        Arrays.sort(nodes.elements(), 0, nodes.size());
        int index = 0;
        for (int node = 0; node < nodes.size(); node++) {
            while (ids[index] != nodes.getLong(node)) {
                index++;
            }
            arms[index] = (byte) Math.min(JUNCTION_ARMS, arms[index] + each);
        }
        nodes.clear();
        nodes.trim();
    }
}

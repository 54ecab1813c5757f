package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes the nodes that a vehicle cannot pass, in the one form at which GraphHopper stops every vehicle. It passes over
 * a barrier on a junction, so there each road gets barriers of its own, on either side of the node.
 */
final class ClosedNodes {
    private static final long ABOVE_ALL_IDS = 1L << 52;

    private record Junction(ReaderNode node, Obstacle.Kind kind) {}

    private final PbfWriter out;
    private final Long2ObjectMap<Junction> junctions = new Long2ObjectOpenHashMap<>();
    private long nextId = ABOVE_ALL_IDS;

    ClosedNodes(PbfWriter out) {
        this.out = out;
    }

    void add(ReaderNode node, Obstacle.Kind kind, boolean junction) {
        if (junction) {
            junctions.put(node.getId(), new Junction(node, kind));
            out.add(new ReaderNode(node.getId(), node.getLat(), node.getLon()));
        } else {
            writeBarrier(node.getId(), node, kind);
        }
    }

    /** Appends a file of ways, after the last node has been added. */
    void appendWays(Path ways) throws IOException {
        if (junctions.isEmpty()) {
            out.append(ways);
            return;
        }
        Path fenced = ways.resolveSibling("fenced.pbf");
        try (PbfWriter fencedOut = new PbfWriter(fenced)) {
            new PbfFile(ways).scan(new SkipOptions(true, false, true), false, done -> {}, revision -> {
                if (revision.element() instanceof ReaderWay way) {
                    fencedOut.add(fenced(way));
                }
            });
        }
        out.append(fenced);
        Files.delete(fenced);
    }

    private ReaderWay fenced(ReaderWay way) {
        long[] nodes = way.getNodes().toArray();
        way.getNodes().clear();
        for (int index = 0; index < nodes.length; index++) {
            Junction junction = junctions.get(nodes[index]);
            if (junction != null && index > 0) {
                way.getNodes().add(writeBarrier(nextId++, junction.node(), junction.kind()));
            }
            way.getNodes().add(nodes[index]);
            if (junction != null && index < nodes.length - 1) {
                way.getNodes().add(writeBarrier(nextId++, junction.node(), junction.kind()));
            }
        }
        return way;
    }

    private long writeBarrier(long id, ReaderNode at, Obstacle.Kind kind) {
        ReaderNode barrier = new ReaderNode(id, at.getLat(), at.getLon());
        barrier.setTag("barrier", "fence");
        barrier.setTag(RoadJudge.CLOSED, kind.name());
        out.add(barrier);
        return id;
    }
}

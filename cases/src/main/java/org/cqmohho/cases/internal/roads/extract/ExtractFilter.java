package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Copies an extract's roads to a file of their own, and takes its basemap on the way.
 *
 * <p>GraphHopper's import then meets only sound, ordered input, and decodes no building.
 */
public final class ExtractFilter {
    // A low estimate of the import's peak, so that only a hopeless extract is refused before it is tried.
    private static final int BYTES_PER_WAY = 200;
    private static final int BYTES_PER_WAY_NODE = 50;

    private static final long BYTES_AT_REST = 24L << 20;
    private static final SkipOptions NODES_ONLY = new SkipOptions(false, true, true);
    private static final SkipOptions WAYS_ONLY = new SkipOptions(true, false, true);
    private static final SkipOptions NO_NODES = new SkipOptions(true, false, false);

    /** What is known of an extract once it is copied. */
    public record Copy(Basemap basemap, int ways, Remarks remarks) {}

    /** A way that is no road, and blocks those that it meets. */
    private record Crossing(Obstacle obstacle, ReaderWay way) {}

    private final Path path;
    private final OsmFile file;
    private final CurrentMap map;
    private final RoadJudge judge;
    private final BasemapDraft draft = new BasemapDraft();
    private final ObstacleTally tally = new ObstacleTally();
    private final LongArrayList roadEnds = new LongArrayList();
    private final LongArrayList roadBends = new LongArrayList();
    private final LongArrayList drawnNodes = new LongArrayList();
    private final Long2ObjectMap<Crossing> crossingOfNodes = new Long2ObjectOpenHashMap<>();
    private long bytesNeeded = BYTES_AT_REST;
    private int copiedWays;
    private int highways;
    private boolean lacksNodeTags;

    private ExtractFilter(Path path, OsmFile file, CurrentMap map, RoadJudge judge) {
        this.path = path;
        this.file = file;
        this.map = map;
        this.judge = judge;
    }

    /** Refuses a file whose first bytes or blocks show that it is no whole extract. Reads little of it. */
    public static void check(Path path) throws IOException {
        OsmFile.open(path);
    }

    /** Returns the refusal of an extract that needs this much memory, or more. */
    public static BadInputException tooLarge(Path path, long bytes) {
        return new BadInputException(path + ": its roads do not fit in memory. " + Heap.remedy(bytes)
                + " Or cut it to the case's area, with: osmium extract --bbox WEST,SOUTH,EAST,NORTH");
    }

    /** Writes the roads as a PBF file, and uses that file's folder for scratch. */
    public static Copy copyRoads(Path path, RoadJudge judge, Path target, DoubleConsumer progress) throws IOException {
        OsmFile file = OsmFile.open(path);
        if (file instanceof PbfFile && Files.size(path) > Heap.size()) {
            throw tooLarge(path, 2 * Files.size(path));
        }
        try {
            return new ExtractFilter(path, file, CurrentMap.assumingSorted(file), judge).copyTo(target, progress);
        } catch (CurrentMap.UnsortedException unsorted) {
            return new ExtractFilter(path, file, CurrentMap.surveyed(file, path), judge).copyTo(target, progress);
        }
    }

    private Copy copyTo(Path target, DoubleConsumer progress) throws IOException {
        Path ways = target.resolveSibling("ways.pbf");
        try (PbfWriter out = new PbfWriter(ways)) {
            map.scan(NO_NODES, done -> progress.accept(0.4 * done), element -> takeWay(element, out));
        }
        if (copiedWays == 0) {
            throw new BadInputException(path + ": "
                    + (highways == 0
                            ? "it holds no roads. Give an extract with the ways that are tagged highway."
                            : "none of its " + Figures.count(highways)
                                    + " roads and paths is open to this vehicle. Choose another with --by."));
        }
        if (draft.lacksShores()) {
            map.scan(WAYS_ONLY, done -> progress.accept(0.4 + 0.2 * done), element -> {
                if (element instanceof ReaderWay way && draft.offerShore(way)) {
                    keepForMap(way);
                }
            });
        }
        NodeTable nodes = new NodeTable(roadEnds, roadBends, drawnNodes);
        try (PbfWriter out = new PbfWriter(target)) {
            ClosedNodes closed = new ClosedNodes(out);
            map.scan(NODES_ONLY, done -> progress.accept(0.6 + 0.4 * done), element -> {
                if (element instanceof ReaderNode node) {
                    takeNode(node, nodes, closed, out);
                }
            });
            for (ReaderNode node : file.nodesInWays()) {
                lacksNodeTags |= takeNode(node, nodes, closed, out);
            }
            closed.appendWays(ways);
        }
        Files.delete(ways);
        if (file.hidesNodesInWays() && nodes.lacksNodesOfRoads()) {
            throw new BadInputException(path + ": it keeps the positions of nodes in its ways, where they are not read."
                    + " Give the extract as it was before osmium add-locations-to-ways.");
        }
        return new Copy(new Basemap(draft.draw(nodes), draft.towns(), file.declaredBounds()), copiedWays, remarks());
    }

    private Remarks remarks() {
        List<String> warnings = new ArrayList<>();
        if (map.hasHistory()) {
            warnings.add("it holds history: several versions of some ways or nodes. Only the newest of each is read."
                    + " For an earlier date, use: osmium time-filter FILE DATE -o then.osm.pbf");
        }
        if (lacksNodeTags) {
            warnings.add("its ways give the positions of nodes that it does not hold, so a barrier on one is not seen."
                    + " In Overpass, end the query with: (._;>;); out;");
        }
        warnings.addAll(tally.warnings());
        return new Remarks(warnings, tally.notes());
    }

    private void takeWay(ReaderElement element, PbfWriter out) {
        if (element instanceof ReaderRelation relation) {
            draft.offer(relation);
        } else if (element instanceof ReaderWay way && way.hasTags()) {
            highways += way.hasTag("highway") ? 1 : 0;
            boolean drawn = draft.offer(way);
            if (!judge.admits(way)) {
                noteCrossing(way);
            } else if (copyRoad(way, out)) {
                return;
            }
            if (drawn) {
                keepForMap(way);
            }
        }
    }

    /** A damaged road is copied, as closed: it still shows what the extract covers, and what is cut off. */
    private boolean copyRoad(ReaderWay road, PbfWriter out) {
        Obstacle obstacle = judge.along(road);
        if (obstacle != null) {
            tally.add(obstacle, road);
            if (obstacle.kind() == Obstacle.Kind.BARRED) {
                return false;
            }
            if (obstacle.kind().closes()) {
                road.setTag(RoadJudge.CLOSED, obstacle.kind().name());
            }
        }
        copiedWays++;
        out.add(road);
        reserveFor(road);
        int last = road.getNodes().size() - 1;
        for (int node = 0; node <= last; node++) {
            (node == 0 || node == last ? roadEnds : roadBends)
                    .add(road.getNodes().get(node));
        }
        return true;
    }

    private void noteCrossing(ReaderWay way) {
        Obstacle obstacle = judge.across(way);
        if (obstacle != null) {
            for (long node : way.getNodes().toArray()) {
                crossingOfNodes.put(node, new Crossing(obstacle, way));
            }
        }
    }

    private void keepForMap(ReaderWay way) {
        reserveFor(way);
        drawnNodes.addElements(
                drawnNodes.size(), way.getNodes().buffer, 0, way.getNodes().size());
    }

    private void reserveFor(ReaderWay way) {
        bytesNeeded +=
                BYTES_PER_WAY + (long) BYTES_PER_WAY_NODE * way.getNodes().size();
        if (bytesNeeded > Heap.size()) {
            throw tooLarge(path, Math.max(2 * Heap.size(), 2 * path.toFile().length()));
        }
    }

    /** Returns whether it is a new node of a road. Its tags are judged here, so the copy needs none but a ford's. */
    private boolean takeNode(ReaderNode node, NodeTable nodes, ClosedNodes closed, PbfWriter out) {
        if (!(Math.abs(node.getLat()) <= 90 && Math.abs(node.getLon()) <= 180)) {
            throw OsmFile.damaged(path, "node " + node.getId() + " lies off the globe");
        }
        draft.offer(node);
        if (!nodes.offer(node)) {
            return false;
        }
        Obstacle obstacle = obstacleAt(node, nodes);
        if (obstacle != null && obstacle.kind().closes()) {
            closed.add(node, obstacle.kind(), nodes.isJunction(node));
        } else {
            ReaderNode open = new ReaderNode(node.getId(), node.getLat(), node.getLon());
            if (node.hasTag("ford") && !node.hasTag("ford", "no")) {
                open.setTag("ford", "yes");
            }
            out.add(open);
        }
        return true;
    }

    private @Nullable Obstacle obstacleAt(ReaderNode node, NodeTable nodes) {
        Crossing crossing = crossingOfNodes.get(node.getId());
        if (crossing != null) {
            tally.add(crossing.obstacle(), crossing.way());
            return crossing.obstacle();
        }
        Obstacle obstacle = node.hasTags() ? judge.at(node) : null;
        if (obstacle != null && obstacle.kind() == Obstacle.Kind.GATED && nodes.isJunction(node)) {
            obstacle = new Obstacle(Obstacle.Kind.UNCERTAIN, obstacle.tag() + " on a junction");
        }
        if (obstacle != null) {
            tally.add(obstacle, node);
        }
        return obstacle;
    }
}

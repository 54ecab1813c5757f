package org.cqmohho.cli.roads.extract;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.cqmohho.cli.error.BadInputException;
import org.cqmohho.cli.error.Wording;
import org.cqmohho.cli.io.Heap;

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

    private final Path path;
    private final Predicate<ReaderWay> isRoad;
    private final BasemapDraft draft = new BasemapDraft();
    private final LongArrayList wantedNodes = new LongArrayList();
    private long bytesNeeded = BYTES_AT_REST;
    private int roads;
    private int highways;

    public ExtractFilter(Path path, Predicate<ReaderWay> isRoad) {
        this.path = path;
        this.isRoad = isRoad;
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
    public Basemap copyRoadsTo(Path target, DoubleConsumer progress) throws IOException {
        OsmFile file = OsmFile.open(path);
        if (file instanceof PbfFile && Files.size(path) > Heap.size()) {
            throw tooLarge(path, 2 * Files.size(path));
        }
        Path ways = target.resolveSibling("ways.pbf");
        try (PbfWriter out = new PbfWriter(ways)) {
            file.scan(NO_NODES, done -> progress.accept(0.4 * done), element -> takeWay(element, out));
        }
        if (roads == 0) {
            throw new BadInputException(path + ": "
                    + (highways == 0
                            ? "it holds no roads. Give an extract with the ways that are tagged highway."
                            : "none of its " + Wording.count(highways)
                                    + " roads and paths is open to this vehicle. Choose another with --by."));
        }
        if (draft.lacksShores()) {
            file.scan(WAYS_ONLY, done -> progress.accept(0.4 + 0.2 * done), element -> {
                if (element instanceof ReaderWay way && draft.offerShore(way)) {
                    keep(way);
                }
            });
        }
        NodeTable nodes = new NodeTable(wantedNodes);
        try (PbfWriter out = new PbfWriter(target)) {
            file.scan(NODES_ONLY, done -> progress.accept(0.6 + 0.4 * done), element -> takeNode(element, nodes, out));
            out.append(ways);
        }
        Files.delete(ways);
        return new Basemap(draft.draw(nodes), draft.towns(), file.declaredBounds());
    }

    /** Returns how many ways were copied. */
    public int roads() {
        return roads;
    }

    private void takeWay(ReaderElement element, PbfWriter out) {
        if (element instanceof ReaderRelation relation) {
            draft.offer(relation);
        } else if (element instanceof ReaderWay way && way.hasTags()) {
            highways += way.hasTag("highway") ? 1 : 0;
            boolean road = isRoad.test(way);
            if (road) {
                roads++;
                out.add(way);
            }
            if (draft.offer(way) || road) {
                keep(way);
            }
        }
    }

    private void keep(ReaderWay way) {
        bytesNeeded +=
                BYTES_PER_WAY + (long) BYTES_PER_WAY_NODE * way.getNodes().size();
        if (bytesNeeded > Heap.size()) {
            throw tooLarge(path, Math.max(2 * Heap.size(), 2 * path.toFile().length()));
        }
        wantedNodes.addElements(
                wantedNodes.size(), way.getNodes().buffer, 0, way.getNodes().size());
    }

    private void takeNode(ReaderElement element, NodeTable nodes, PbfWriter out) {
        if (element instanceof ReaderNode node) {
            if (!(Math.abs(node.getLat()) <= 90 && Math.abs(node.getLon()) <= 180)) {
                throw OsmFile.damaged(path, "node " + node.getId() + " lies off the globe");
            }
            draft.offer(node);
            if (nodes.offer(node)) {
                out.add(node);
            }
        }
    }
}

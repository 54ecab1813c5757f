package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.Directory;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.roads.extract.Basemap;
import org.cqmohho.cases.internal.roads.extract.ExtractFilter;
import org.cqmohho.cases.internal.roads.extract.Remarks;
import org.cqmohho.cases.internal.text.Wording;

/** The files of one network: made from an extract, or loaded as they were left. */
final class NetworkFolder {
    private static final String BASEMAP = "basemap";
    private static final String REMARKS = "remarks";

    private final Path folder;
    private final RoadFields fields = new RoadFields();
    private final Directory directory;
    private final BaseGraph graph;

    NetworkFolder(Path folder) {
        this.folder = folder;
        directory = new RAMDirectory(folder.toString(), true);
        graph = RoadNetwork.graphIn(directory, fields);
    }

    RoadNetwork load() throws IOException {
        if (graph.loadExisting()) {
            LocationIndexTree index = new LocationIndexTree(graph, directory);
            if (index.loadExisting()) {
                return new RoadNetwork(
                        fields,
                        graph,
                        index,
                        Basemap.load(folder.resolve(BASEMAP)),
                        Remarks.load(folder.resolve(REMARKS)));
            }
        }
        throw new IOException(folder + " lacks a file");
    }

    RoadNetwork build(Path extract, Vehicle vehicle, DoubleConsumer progress) throws IOException {
        VehicleRules rules = new VehicleRules(vehicle, fields);
        Path roads = folder.resolve("roads.pbf");
        ExtractFilter.Copy copy = ExtractFilter.copyRoads(extract, rules, roads, done -> progress.accept(0.5 * done));
        importRoads(extract, roads, rules, copy.ways(), done -> progress.accept(0.5 + 0.4 * done));
        Files.delete(roads);
        squareBounds();
        HilbertOrder.apply(graph);
        Connectivity.record(graph, fields);
        LocationIndexTree index = new LocationIndexTree(graph, directory);
        index.prepareIndex();
        graph.flush();
        copy.basemap().save(folder.resolve(BASEMAP));
        copy.remarks().save(folder.resolve(REMARKS));
        return new RoadNetwork(fields, graph, index, copy.basemap(), copy.remarks());
    }

    private void importRoads(Path extract, Path roads, VehicleRules rules, int ways, DoubleConsumer progress) {
        graph.create(ways);
        OSMReader reader = new OSMReader(graph, rules.parsers(), new OSMReaderConfig().setWorkerThreads(1)) {
            private long seen;

            /** Called for every way in each of two passes. */
            @Override
            protected boolean acceptWay(ReaderWay way) {
                progress.accept(++seen / (2.0 * ways));
                return way.getNodes().size() > 1;
            }
        };
        try {
            readWatched(reader.setFile(roads.toFile()));
        } catch (CompletionException failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (cause instanceof Error error) {
                throw error;
            }
            if (graph.getNodes() > 0) {
                throw new BadInputException(
                        extract + ": its roads cannot be read: " + Wording.quote(String.valueOf(cause.getMessage()))
                                + ". Download or export it again.",
                        failure);
            }
        }
        if (graph.getEdges() == 0) {
            throw new BadInputException(extract + ": its roads lack their nodes. Export the ways together with their"
                    + " nodes; in Overpass, end the query with: (._;>;); out;");
        }
    }

    /** If one of its decoding threads runs out of memory, the reader waits for ever. So they run in a group of ours. */
    private static void readWatched(OSMReader reader) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        ThreadGroup threads = new ThreadGroup("cqmohho-import") {
            @Override
            public void uncaughtException(Thread thread, Throwable failure) {
                done.completeExceptionally(failure);
                interrupt();
            }
        };
        Runnable read = () -> {
            try {
                reader.readGraph();
                done.complete(true);
            } catch (IOException failure) {
                done.completeExceptionally(failure);
            }
        };
        new Thread(threads, read).start();
        done.join();
    }

    /** The index cuts the bounds into as many rows as columns, so a thin network would have slivers for tiles. */
    private void squareBounds() {
        BBox bounds = graph.getBounds();
        for (AllEdgesIterator section = graph.getAllEdges(); section.next(); ) {
            PointList bends = section.fetchWayGeometry(FetchMode.PILLAR_ONLY);
            for (int bend = 0; bend < bends.size(); bend++) {
                bounds.update(bends.getLat(bend), bends.getLon(bend));
            }
        }
        double lat = (bounds.minLat + bounds.maxLat) / 2;
        double lon = (bounds.minLon + bounds.maxLon) / 2;
        double half = 0.05 + Math.max(bounds.maxLat - lat, bounds.maxLon - lon);
        bounds.update(Math.max(-90, lat - half), Math.max(-180, lon - half));
        bounds.update(Math.min(90, lat + half), Math.min(180, lon + half));
    }
}

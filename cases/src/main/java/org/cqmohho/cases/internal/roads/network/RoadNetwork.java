package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.Directory;
import com.graphhopper.storage.index.IndexStructureInfo;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.shapes.BBox;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.cqmohho.cases.internal.roads.extract.Basemap;
import org.cqmohho.cases.internal.roads.extract.Remarks;
import org.cqmohho.cases.internal.roads.extract.Town;
import org.cqmohho.siting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The roads that one vehicle may use. A section runs from one junction or end of a way to the next, and is an edge of
 * the graph. All but {@link #nearest} is thread-safe.
 */
public final class RoadNetwork {
    private static final int SEGMENT_BYTES = 1 << 17;
    private static final double NEAR_KM = 5;
    private static final double KM_PER_DEGREE = DistanceCalcEarth.METERS_PER_DEGREE / 1000;

    private final RoadFields fields;
    private final BaseGraph graph;
    private final LocationIndexTree index;
    private final Basemap basemap;
    private final Remarks remarks;
    private final IndexStructureInfo tiles;
    private final Envelope extent = new Envelope();
    private final int largestNetwork;

    RoadNetwork(RoadFields fields, BaseGraph graph, LocationIndexTree index, Basemap basemap, Remarks remarks) {
        this.fields = fields;
        this.graph = graph;
        this.index = index;
        this.basemap = basemap;
        this.remarks = remarks;
        tiles = IndexStructureInfo.create(graph.getBounds(), index.getMinResolutionInMeter());
        int largest = 0;
        for (AllEdgesIterator section = graph.getAllEdges(); section.next(); ) {
            largest = Math.max(largest, section.get(fields.networkAhead));
            if (environment(section) != RoadEnvironment.FERRY) {
                include(section.getBaseNode());
                include(section.getAdjNode());
            }
        }
        largestNetwork = largest;
    }

    /** Returns a graph that is yet to be created or loaded. */
    static BaseGraph graphIn(Directory directory, RoadFields fields) {
        return new BaseGraph.Builder(fields.layout)
                .setDir(directory)
                .setSegmentSize(SEGMENT_BYTES)
                .build();
    }

    public BaseGraph graph() {
        return graph;
    }

    public Basemap basemap() {
        return basemap;
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Returns the bounds of the junctions on land. */
    public Envelope extent() {
        return extent;
    }

    /** Returns the time from a section's base node to its other end, which is infinite where that is not allowed. */
    public double seconds(EdgeIteratorState section) {
        double afloat = section.get(fields.ferrySpeed);
        double speed = afloat > 0 ? afloat : section.get(fields.speed);
        return section.get(fields.access) && speed > 0 ? section.getDistance() * 3.6 / speed : Double.POSITIVE_INFINITY;
    }

    /** Returns whether the vehicle may use a section in at least one direction. */
    public boolean isUsable(EdgeIteratorState section) {
        return section.get(fields.access) || section.getReverse(fields.access);
    }

    /** Returns whether a section is entered only at its ends: a motorway, a tunnel or a ferry. */
    public boolean isSealed(EdgeIteratorState section) {
        return section.get(fields.roadClass) == RoadClass.MOTORWAY
                || environment(section) == RoadEnvironment.TUNNEL
                || environment(section) == RoadEnvironment.FERRY;
    }

    public RoadEnvironment environment(EdgeIteratorState section) {
        return section.get(fields.environment);
    }

    /** Returns a road's name and number, as far as it has them, or else its class. */
    public String name(EdgeIteratorState section) {
        String name = section.getName();
        if (section.getValue(Parameters.Details.STREET_REF) instanceof String number) {
            return name.isEmpty() || name.equals(number) ? number : name + " (" + number + ")";
        }
        RoadClass kind = section.get(fields.roadClass);
        String unnamed =
                switch (kind) {
                    case TRUNK, PRIMARY, SECONDARY, TERTIARY, RESIDENTIAL, SERVICE -> kind + " road";
                    case UNCLASSIFIED -> "minor road";
                    case OTHER -> "way";
                    default -> kind.toString().replace('_', ' ');
                };
        return name.isEmpty() ? "unnamed " + unnamed : name;
    }

    /** Returns whether a road has a name or a number. */
    public boolean isNamed(EdgeIteratorState section) {
        return !section.getName().isEmpty() || section.getValue(Parameters.Details.STREET_REF) != null;
    }

    /** Returns " near " and the nearest town, to follow a name; or nothing, if there is none close by. */
    public String near(Coordinates spot) {
        ToDoubleFunction<Town> km = town -> spot.distanceTo(new Coordinates(town.lat(), town.lon()));
        return basemap.towns().stream()
                .filter(town -> Math.abs(town.lat() - spot.lat()) * KM_PER_DEGREE < NEAR_KM)
                .min(Comparator.comparingDouble(km))
                .filter(town -> km.applyAsDouble(town) < NEAR_KM)
                .map(town -> " near " + town.name())
                .orElse("");
    }

    /** Returns the metres of road in the largest network that a section leads to, or else is reached from. */
    public int networkLength(EdgeIteratorState section, boolean ahead) {
        return section.get(ahead ? fields.networkAhead : fields.networkBehind);
    }

    public int largestNetwork() {
        return largestNetwork;
    }

    /** Returns the nearest spot on a usable section that the filter accepts, or null if none lies so near. */
    public @Nullable Snap nearest(double lat, double lon, double metres, EdgeFilter filter) {
        double tileMetres = DistanceCalcEarth.METERS_PER_DEGREE
                * Math.min(tiles.getDeltaLat(), tiles.getDeltaLon() * Math.cos(Math.toRadians(lat)));
        index.setMaxRegionSearch((int) Math.min(tiles.getParts(), metres / tileMetres) + 2);
        Snap snap = index.findClosest(lat, lon, section -> isUsable(section) && filter.accept(section));
        return snap.isValid() && snap.getQueryDistance() <= metres ? snap : null;
    }

    /** Returns the sections that may meet an area. */
    public IntList sectionsNear(Envelope area) {
        IntList sections = new IntArrayList();
        index.query(new BBox(area.getMinX(), area.getMaxX(), area.getMinY(), area.getMaxY()), sections::add);
        return sections;
    }

    private void include(int node) {
        extent.expandToInclude(
                graph.getNodeAccess().getLon(node), graph.getNodeAccess().getLat(node));
    }
}

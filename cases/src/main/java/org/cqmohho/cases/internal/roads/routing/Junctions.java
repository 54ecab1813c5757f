package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.shapes.BBox;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.roads.network.RoadNetwork;
import org.cqmohho.siting.Coordinates;
import org.locationtech.jts.geom.Envelope;

/** Moves points to the junctions at which a center could stand. Not thread-safe. */
public final class Junctions {
    private static final int MOST_STREETS_NAMED = 2;
    private static final double SAME_SPOT_METRES = 1;

    /** A junction, named by its streets. */
    public record Junction(Coordinates place, String name) {}

    private record Choice(int node, boolean forks, double km) {}

    private final RoadNetwork network;
    private final Joiner joiner;
    private final EdgeExplorer explorer;
    private final Map<Integer, Boolean> fitNodes = new HashMap<>();

    public Junctions(RoadNetwork network) {
        this.network = network;
        joiner = new Joiner(network);
        explorer = network.graph().createEdgeExplorer(network::isUsable);
    }

    /**
     * Returns the junction nearest to each point, each once. Where no three sections meet within {@code km} of a point,
     * the end of a section will do; where there is none either, the point is dropped.
     */
    public List<Junction> nearestTo(List<Coordinates> points, double km) {
        IntSet chosen = new IntLinkedOpenHashSet();
        for (Coordinates point : points) {
            choices(point, km).stream()
                    .sorted(Comparator.comparing((Choice choice) -> !choice.forks())
                            .thenComparingDouble(Choice::km)
                            .thenComparingInt(Choice::node))
                    .filter(choice -> fitNodes.computeIfAbsent(choice.node(), this::isOnProperRoads))
                    .findFirst()
                    .ifPresent(choice -> chosen.add(choice.node()));
        }
        return chosen.intStream()
                .mapToObj(node -> new Junction(placeOf(node), nameOf(node)))
                .toList();
    }

    private List<Choice> choices(Coordinates point, double km) {
        BBox box = DistanceCalcEarth.DIST_EARTH.createBBox(point.lat(), point.lon(), 1000 * km);
        Envelope area = new Envelope(box.minLon, box.maxLon, box.minLat, box.maxLat);
        IntSet nodes = new IntOpenHashSet();
        for (int id : network.sectionsNear(area)) {
            EdgeIteratorState section = network.graph().getEdgeIteratorState(id, Integer.MIN_VALUE);
            if (network.isUsable(section) && !network.isSealed(section)) {
                nodes.add(section.getBaseNode());
                nodes.add(section.getAdjNode());
            }
        }
        List<Choice> choices = new ArrayList<>();
        for (int node : nodes) {
            double apart = point.distanceTo(placeOf(node));
            if (apart <= km) {
                choices.add(new Choice(node, openSections(node) >= 3, apart));
            }
        }
        return choices;
    }

    private int openSections(int node) {
        int count = 0;
        for (EdgeIterator section = explorer.setBaseNode(node); section.next(); ) {
            count += network.isSealed(section) ? 0 : 1;
        }
        return count;
    }

    /** A center on a stray fragment would join the roads somewhere else. */
    private boolean isOnProperRoads(int node) {
        Snap spot = joiner.joinCenter(placeOf(node));
        return spot != null && spot.getQueryDistance() <= SAME_SPOT_METRES;
    }

    private Coordinates placeOf(int node) {
        return new Coordinates(
                network.graph().getNodeAccess().getLat(node),
                network.graph().getNodeAccess().getLon(node));
    }

    private String nameOf(int node) {
        SortedSet<String> streets = new TreeSet<>();
        for (EdgeIterator section = explorer.setBaseNode(node); section.next(); ) {
            if (network.isNamed(section) && !network.isSealed(section)) {
                streets.add(network.name(section));
            }
        }
        String named = streets.stream().limit(MOST_STREETS_NAMED).collect(Collectors.joining(" / "));
        return streets.size() > 1 ? named : (streets.isEmpty() ? "Junction" : named) + network.near(placeOf(node));
    }
}

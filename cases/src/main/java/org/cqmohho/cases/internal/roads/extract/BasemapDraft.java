package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Gathers what a map draws. Ways come first, as lists of node ids, and get their positions at the end. */
final class BasemapDraft {
    /** The ways that together ring a lake, or the islands in it. */
    private record Shore(LongList ways, boolean outer) {}

    private final List<Layer> wayLayers = new ArrayList<>();
    private final IntArrayList wayEnds = new IntArrayList();
    private final LongArrayList wayNodes = new LongArrayList();
    private final List<Shore> shores = new ArrayList<>();
    private final Long2ObjectMap<LongList> shoreWays = new Long2ObjectOpenHashMap<>();
    private final Map<Layer, Lines> layers = new EnumMap<>(Layer.class);
    private final List<Town> towns = new ArrayList<>();

    /** Keeps a way that the map shows, and returns whether it is one. */
    boolean offer(ReaderWay way) {
        Layer layer = Layer.of(way);
        if (layer != null) {
            wayLayers.add(layer);
            wayNodes.addElements(
                    wayNodes.size(), way.getNodes().buffer, 0, way.getNodes().size());
            wayEnds.add(wayNodes.size());
        }
        return layer != null;
    }

    void offer(ReaderRelation relation) {
        if (!relation.hasTag("type", "multipolygon") || !Layer.isWater(relation)) {
            return;
        }
        Shore outer = new Shore(new LongArrayList(), true);
        Shore inner = new Shore(new LongArrayList(), false);
        for (ReaderRelation.Member member : relation.getMembers()) {
            if (member.getType() == ReaderElement.Type.WAY) {
                ("inner".equals(member.getRole()) ? inner : outer).ways().add(member.getRef());
                shoreWays.put(member.getRef(), LongList.of());
            }
        }
        shores.addAll(List.of(outer, inner));
    }

    /** Returns whether relations have named ways, which went by before them. */
    boolean lacksShores() {
        return !shoreWays.isEmpty();
    }

    /** Keeps a way that a relation has named, and returns whether it is one. */
    boolean offerShore(ReaderWay way) {
        if (!shoreWays.containsKey(way.getId())) {
            return false;
        }
        shoreWays.put(way.getId(), LongArrayList.wrap(way.getNodes().toArray()));
        return true;
    }

    void offer(ReaderNode node) {
        Town town = node.hasTags() ? Town.of(node) : null;
        if (town != null) {
            towns.add(town);
        }
    }

    List<Town> towns() {
        return towns;
    }

    /** Returns the lines of each layer, in the layers' order. */
    List<Lines> draw(NodeTable nodes) {
        for (int way = 0; way < wayLayers.size(); way++) {
            Layer layer = wayLayers.get(way);
            int start = way == 0 ? 0 : wayEnds.getInt(way - 1);
            for (Coordinate[] line : nodes.stretches(wayNodes.subList(start, wayEnds.getInt(way)))) {
                if (layer == Layer.WATER) {
                    drawShore(line, true);
                } else {
                    lines(layer).add(line);
                }
            }
        }
        GeometryFactory geometry = new GeometryFactory();
        for (Shore shore : shores) {
            LineMerger merger = new LineMerger();
            shore.ways()
                    .forEach(way -> nodes.stretches(shoreWays.getOrDefault(way, LongList.of()))
                            .forEach(line -> merger.add(geometry.createLineString(line))));
            for (Object line : merger.getMergedLineStrings()) {
                drawShore(((LineString) line).getCoordinates(), shore.outer());
            }
        }
        return Arrays.stream(Layer.values()).map(this::lines).toList();
    }

    /** A shore that the extract's edge has cut open cannot be filled, and is drawn as a line. */
    private void drawShore(Coordinate[] line, boolean outer) {
        if (!CoordinateArrays.isRing(line)) {
            lines(Layer.RIVERS).add(line);
            return;
        }
        if (Orientation.isCCW(line) != outer) {
            CoordinateArrays.reverse(line);
        }
        lines(Layer.WATER).add(line);
    }

    private Lines lines(Layer layer) {
        return layers.computeIfAbsent(layer, unused -> new Lines());
    }
}

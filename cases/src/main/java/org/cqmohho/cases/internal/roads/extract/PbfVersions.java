package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderElement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** The versions of the elements in one block of a PBF file, which GraphHopper's decoder drops. */
final class PbfVersions {
    private record Stamp(int version, boolean deleted) {}

    private final Map<ReaderElement.Type, Deque<Stamp>> stamps = new EnumMap<>(ReaderElement.Type.class);

    PbfVersions(Osmformat.PrimitiveBlock block) {
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            Osmformat.DenseInfo dense = group.getDense().getDenseinfo();
            for (int node = 0; node < group.getDense().getIdCount(); node++) {
                queue(ReaderElement.Type.NODE)
                        .add(new Stamp(
                                node < dense.getVersionCount() ? dense.getVersion(node) : 0,
                                node < dense.getVisibleCount() && !dense.getVisible(node)));
            }
            group.getNodesList().forEach(node -> add(ReaderElement.Type.NODE, node.getInfo()));
            group.getWaysList().forEach(way -> add(ReaderElement.Type.WAY, way.getInfo()));
            group.getRelationsList().forEach(relation -> add(ReaderElement.Type.RELATION, relation.getInfo()));
        }
    }

    /** Takes the block's elements of each type in their order. */
    Revision next(ReaderElement element) {
        Stamp stamp = queue(element.getType()).remove();
        return new Revision(element, Math.max(0, stamp.version()), stamp.deleted());
    }

    private void add(ReaderElement.Type type, Osmformat.Info info) {
        queue(type).add(new Stamp(info.getVersion(), info.hasVisible() && !info.getVisible()));
    }

    private Deque<Stamp> queue(ReaderElement.Type type) {
        return stamps.computeIfAbsent(type, unused -> new ArrayDeque<>());
    }
}

package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.internal.roads.extract.Obstacle;
import org.cqmohho.cases.internal.roads.extract.Obstacle.Kind;
import org.jspecify.annotations.Nullable;

/** Which barriers and fords a vehicle passes. As OpenStreetMap's wiki asks, a barrier that is not known stops wheels. */
final class Barriers {
    private static final Set<String> OPEN_TO_WHEELS = Set.of(
            "no",
            "none",
            "entrance",
            "arch",
            "gate",
            "lift_gate",
            "swing_gate",
            "sliding_gate",
            "sliding_beam",
            "bump_gate",
            "hampshire_gate",
            "sally_port",
            "coupure",
            "cattle_grid",
            "toll_booth",
            "border_control",
            "checkpoint",
            "height_restrictor",
            "spikes",
            "kerb");
    private static final Set<String> CLOSED_TO_FEET = Set.of("fence", "wall", "city_wall", "retaining_wall", "hedge");

    /** What is put down to close a road, wherever it stands. */
    private static final Set<String> ROADBLOCKS = Set.of("block", "jersey_barrier", "barricade", "tank_trap", "ditch");

    private static final double DEEPEST_FORD_METRES = 0.5;

    private final AccessTags access;
    private final boolean wheeled;

    Barriers(AccessTags access, boolean wheeled) {
        this.access = access;
        this.wheeled = wheeled;
    }

    static boolean isFord(ReaderElement element) {
        return (element.hasTag("ford") && !element.hasTag("ford", "no")) || element.hasTag("highway", "ford");
    }

    /** Returns the obstacle where a way or node is debris or the like. A walker climbs over it. */
    @Nullable
    Obstacle rubble(ReaderElement element) {
        return wheeled && DamageTags.isRubble(element) ? obstacle(Kind.BLOCKED, element, "barrier") : null;
    }

    /** A barrier's own access tags overrule its kind. */
    @Nullable
    Obstacle at(ReaderNode node) {
        if (access.allows(node)) {
            return null;
        }
        Obstacle rubble = rubble(node);
        if (rubble != null) {
            return rubble;
        }
        List<String> kinds = TagValues.listed(TagValues.of(node, "barrier"));
        if (kinds.stream().anyMatch(kind -> wheeled ? !OPEN_TO_WHEELS.contains(kind) : CLOSED_TO_FEET.contains(kind))) {
            return obstacle(kinds.stream().anyMatch(ROADBLOCKS::contains) ? Kind.BARRED : Kind.GATED, node, "barrier");
        }
        // On a crossing or a stop, access tags speak of that, and not of the road.
        boolean ofTheRoad = !kinds.isEmpty() || !(node.hasTag("highway") || node.hasTag("railway"));
        if (ofTheRoad && access.forbids(node)) {
            return obstacle(Kind.GATED, node, access.decidingKey(node));
        }
        return !kinds.isEmpty() && node.hasTag("locked", "yes") ? obstacle(Kind.GATED, node, "locked") : null;
    }

    @Nullable
    Obstacle ford(ReaderElement element) {
        if (!isFord(element)) {
            return null;
        }
        if (TagValues.metres(TagValues.of(element, "depth")) > DEEPEST_FORD_METRES) {
            return obstacle(Kind.BARRED, element, "depth");
        }
        boolean barred = wheeled && element.hasTag("ford", "stepping_stones", "boat");
        return obstacle(barred ? Kind.BARRED : Kind.UNCERTAIN, element, element.hasTag("ford") ? "ford" : "highway");
    }

    static Obstacle obstacle(Kind kind, ReaderElement element, String key) {
        return new Obstacle(kind, key + "=" + TagValues.of(element, key));
    }
}

package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.roads.extract.Obstacle;
import org.cqmohho.cases.internal.roads.extract.Obstacle.Kind;
import org.jspecify.annotations.Nullable;

/** The tags with which mappers mark damage. Each disaster has had its own scheme, so all are read. */
final class DamageTags {
    /** Barriers that nobody built. */
    private static final Set<String> RUBBLE =
            Set.of("debris", "rubble", "landslide", "rockfall", "log", "fallen_tree", "damage");

    private static final Set<String> GONE = Set.of(
            "impassable",
            "destroyed",
            "collapsed",
            "partially_collapsed",
            "broken",
            "washed_out",
            "washed_away",
            "washout",
            "flooded",
            "submerged",
            "ruined");
    private static final Set<String> SHUT = Set.of("blocked", "closed", "non_operational", "not_operational");
    private static final Set<String> GRAVE_GRADES = Set.of(
            "complete",
            "total",
            "severe",
            "major",
            "heavy",
            "extensive",
            "significant",
            "landslide",
            "collapsed_building");
    private static final Set<String> LESSER_GRADES =
            Set.of("yes", "damaged", "moderate", "partial", "partially_damaged", "damaged_infrastructure");

    /** Keys whose value is a state, as in bridge=collapsed. */
    private static final Set<String> STATES = Set.of(
            "status",
            "operational_status",
            "condition",
            "road_condition",
            "practicability",
            "bridge",
            "tunnel",
            "bridge:status",
            "bridge:condition",
            "barrier");

    /** Such as damage, damage:Chido and earthquake:damage, but not damage:type. */
    private static final Pattern GRADES = Pattern.compile("(?!source|note)(.+:)?damaged?(:(?!type|event|cause).+)?");

    private static final List<String> LIFECYCLE = List.of("destroyed:", "collapsed:", "damaged:");

    private static final List<String> FORMER_CLASSES =
            LIFECYCLE.stream().map(prefix -> prefix + "highway").toList();

    /** Holds the tag by which a mapper took a way off the roads. */
    private static final String FORMER_ROAD = "cqmohho:former";

    /** On a node with one of these, a state is that of the shop or the signal, and not of the road. */
    private static final List<String> ROADSIDE =
            List.of("amenity", "shop", "building", "entrance", "power", "railway", "public_transport", "highway");

    private DamageTags() {}

    /** Gives a way such as destroyed:highway=primary its class back, so that it is known as a closed road. */
    static void restoreClass(ReaderWay way) {
        String highway = TagValues.of(way, "highway");
        if (GONE.contains(highway)) {
            way.setTag(FORMER_ROAD, "highway=" + highway);
            way.setTag("highway", "road");
        } else if (highway.isEmpty()) {
            for (String key : FORMER_CLASSES) {
                String former = TagValues.of(way, key);
                if (!former.isEmpty()) {
                    way.setTag(FORMER_ROAD, key + "=" + former);
                    way.setTag("highway", former.equals("yes") ? "road" : former);
                }
            }
        }
    }

    static boolean isRubble(ReaderElement element) {
        return TagValues.listed(TagValues.of(element, "barrier")).stream().anyMatch(RUBBLE::contains);
    }

    /** Returns the gravest damage that a road or one of its nodes is tagged with, or null. Rubble is a barrier. */
    static @Nullable Obstacle of(ReaderElement element, boolean wheeled) {
        if (element.hasTag(FORMER_ROAD)) {
            return new Obstacle(Kind.SEVERED, element.getTag(FORMER_ROAD));
        }
        if (element instanceof ReaderNode && element.getFirstIndex(ROADSIDE) >= 0 && !Barriers.isFord(element)) {
            return null;
        }
        Obstacle gravest = null;
        for (Map.Entry<String, Object> tag : element.getTags().entrySet()) {
            String key = tag.getKey();
            if (!mayMarkDamage(key)) {
                continue;
            }
            for (String value : TagValues.listed(TagValues.of(element, key))) {
                Kind kind = kind(element, key, value.replace(' ', '_').replace('-', '_'));
                if (kind != null
                        && (wheeled || kind != Kind.BLOCKED)
                        && (gravest == null || kind.compareTo(gravest.kind()) < 0)) {
                    gravest = new Obstacle(kind, key + "=" + value);
                }
            }
        }
        return gravest;
    }

    /** Spares the many names and sources a closer look. */
    private static boolean mayMarkDamage(String key) {
        return STATES.contains(key)
                || GONE.contains(key)
                || SHUT.contains(key)
                || key.equals("smoothness")
                || key.equals("passable")
                || key.contains("damage")
                || LIFECYCLE.stream().anyMatch(key::startsWith);
    }

    private static @Nullable Kind kind(ReaderElement element, String key, String value) {
        if (key.equals("smoothness")) {
            return value.equals("impassable") ? Kind.BLOCKED : null;
        }
        if (key.equals("passable") || key.equals("practicability")) {
            return value.equals("no") || value.equals("impassable") ? Kind.BLOCKED : null;
        }
        if (GONE.contains(key) || SHUT.contains(key)) {
            return value.equals("yes") ? state(key) : null;
        }
        if (STATES.contains(key)) {
            return state(value);
        }
        if (LIFECYCLE.stream().anyMatch(key::startsWith)) {
            return !stillApplies(element, key.substring(key.indexOf(':') + 1), value)
                    ? null
                    : key.startsWith("damaged") ? Kind.DAMAGED : Kind.SEVERED;
        }
        if (!GRADES.matcher(key).matches()) {
            return null;
        }
        return GRAVE_GRADES.contains(value)
                ? Kind.SEVERED
                : LESSER_GRADES.contains(value) ? Kind.DAMAGED : state(value);
    }

    private static @Nullable Kind state(String word) {
        return GONE.contains(word)
                ? Kind.SEVERED
                : SHUT.contains(word) ? Kind.BLOCKED : word.equals("damaged") ? Kind.DAMAGED : null;
    }

    /** A track may run where a main road was destroyed, and a ford where a bridge was. */
    private static boolean stillApplies(ReaderElement element, String feature, String value) {
        return switch (feature) {
            case "highway" -> value.equals("yes") || value.equals(TagValues.of(element, "highway"));
            case "bridge", "tunnel" -> !value.equals("no") && !Barriers.isFord(element);
            default -> false;
        };
    }
}

package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderElement;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A vehicle's weight and size, held against the limits on a way or a node. An unreadable limit bars nothing. */
final class VehicleSize {
    /** The car of OSRM's profile. */
    static final VehicleSize CAR = new VehicleSize(":motorcar", 2, 1, 2, 1.9, 4.8, 1.9);

    /** The weight, height and width are those of GraphHopper's truck. */
    static final VehicleSize TRUCK = new VehicleSize(":hgv", 18, 10, 4, 3, 10, 2.5);

    private static final Pattern EXEMPTION = Pattern.compile("no.*@.*(delivery|destination)");
    private static final Pattern BAN_BY_WEIGHT = Pattern.compile("no ?@ ?\\(? ?weight\\w* ?>=? ?([^);]+)\\)?(;.*)?");

    private record Measure(String key, double own, ToDoubleFunction<String> reader) {
        boolean exceeds(ReaderElement element, String tag) {
            return element.hasTag(tag) && reader.applyAsDouble(TagValues.of(element, tag)) < own;
        }
    }

    private final String mode;
    private final double tonnes;
    private final List<Measure> measures;
    private final Measure carriageway;

    private VehicleSize(
            String mode, double tonnes, double axle, double height, double width, double length, double narrowestRoad) {
        this.mode = mode;
        this.tonnes = tonnes;
        measures = List.of(
                new Measure("maxweight", tonnes, TagValues::tonnes),
                new Measure("maxweightrating", tonnes, TagValues::tonnes),
                new Measure("maxgcweight", tonnes, TagValues::tonnes),
                new Measure("maxaxleload", axle, TagValues::tonnes),
                new Measure("maxheight", height, TagValues::metres),
                new Measure("maxwidth", width, TagValues::metres),
                new Measure("maxlength", length, TagValues::metres));
        carriageway = new Measure("width", narrowestRoad, TagValues::metres);
    }

    /** Returns "width" if a road is too narrow, or null. */
    @Nullable
    String narrowing(ReaderElement road) {
        return carriageway.exceeds(road, carriageway.key()) ? carriageway.key() : null;
    }

    /**
     * Returns the key of a limit that bars the vehicle, or null.
     *
     * @param direction ":forward" or ":backward"
     */
    @Nullable
    String barringKey(ReaderElement element, String direction) {
        if (this == TRUCK && element.hasTag("barrier", "height_restrictor") && !element.hasTag("maxheight")) {
            return "barrier";
        }
        if (element.getTags().keySet().stream().noneMatch(VehicleSize::mayLimit)) {
            return null;
        }
        if (this == TRUCK && element.hasTag("maxheight", "below_default")) {
            return "maxheight";
        }
        for (Measure measure : measures) {
            String physical = measure.key() + ":physical";
            if (measure.exceeds(element, physical)) {
                return physical;
            }
            String posted = postedKey(element, measure.key(), direction);
            if (measure.exceeds(element, posted) && !exemptsDeliveries(element, measure.key())) {
                return posted;
            }
        }
        for (String key : List.of(mode.substring(1), "motor_vehicle", "vehicle", "access")) {
            Matcher ban = BAN_BY_WEIGHT.matcher(TagValues.of(element, key + ":conditional"));
            if (ban.matches() && TagValues.tonnes(ban.group(1)) < tonnes) {
                return key + ":conditional";
            }
        }
        return null;
    }

    private static boolean mayLimit(String key) {
        return (key.startsWith("max") && !key.startsWith("maxspeed")) || key.endsWith(":conditional");
    }

    /** The most specific sign holds. */
    private String postedKey(ReaderElement element, String key, String direction) {
        String goods = this == TRUCK ? ":goods" : mode;
        for (String suffix :
                List.of(mode + direction, mode, goods, direction, ":lanes" + direction, ":lanes", ":legal")) {
            if (element.hasTag(key + suffix)) {
                return key + suffix;
            }
        }
        return key;
    }

    /** No exemption makes an underpass higher. */
    private boolean exemptsDeliveries(ReaderElement element, String key) {
        String conditions =
                TagValues.of(element, key + ":conditional") + TagValues.of(element, key + mode + ":conditional");
        return key.contains("weight") && EXEMPTION.matcher(conditions).lookingAt();
    }
}

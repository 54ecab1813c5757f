package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.WayAccess;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.FootAccessParser;
import com.graphhopper.routing.util.parsers.OSMRoadClassParser;
import com.graphhopper.routing.util.parsers.OSMRoadEnvironmentParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.routing.util.parsers.TagParser;
import com.graphhopper.util.PMap;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.roads.extract.Obstacle;
import org.cqmohho.cases.internal.roads.extract.Obstacle.Kind;
import org.cqmohho.cases.internal.roads.extract.RoadJudge;
import org.jspecify.annotations.Nullable;

/** The rules of access and speed for one vehicle: GraphHopper's for whole roads, and ours for their obstacles. */
final class VehicleRules implements RoadJudge {
    static final String FORWARD = ":forward";
    static final String BACKWARD = ":backward";

    private static final List<String> OUT_OF_USE = List.of("disused", "abandoned", "construction");
    private static final List<String> NOT_THERE = List.of("proposed", "demolished", "razed", "removed");

    /** Beside a road's class, a tag such as construction=primary is mostly left over from before it opened. */
    private static final List<String> DOUBTS =
            List.of("flood_prone", "seasonal", "winter_road", "ice_road", "tidal", "construction");

    private final Vehicle vehicle;
    private final RoadFields fields;
    private final AccessTags access;
    private final Barriers barriers;
    private final TagParser accessParser;
    private final Function<ReaderWay, WayAccess> wayAccess;
    /** Null on foot. */
    private final @Nullable VehicleSize size;

    VehicleRules(Vehicle vehicle, RoadFields fields) {
        this.vehicle = vehicle;
        this.fields = fields;
        access = AccessTags.of(vehicle);
        barriers = new Barriers(access, vehicle != Vehicle.FOOT);
        if (vehicle == Vehicle.FOOT) {
            FootAccess foot = new FootAccess(fields, access);
            accessParser = foot;
            wayAccess = foot::getAccess;
            size = null;
        } else {
            WheelAccess wheels = new WheelAccess(fields, access);
            accessParser = wheels;
            wayAccess = wheels::getAccess;
            size = vehicle == Vehicle.TRUCK ? VehicleSize.TRUCK : VehicleSize.CAR;
        }
    }

    /** Returns what turns tags into fields. Access reads whether a way is a roundabout, so that comes first. */
    OSMParsers parsers() {
        return new OSMParsers()
                .addWayTagParser(new OSMRoundaboutParser(fields.roundabout))
                .addWayTagParser(SectionParsers.ferry(fields))
                .addWayTagParser(new OSMRoadClassParser(fields.roadClass))
                .addWayTagParser(new OSMRoadEnvironmentParser(fields.environment))
                .addWayTagParser(accessParser)
                .addWayTagParser(SectionParsers.closures(fields, this::barsDirection))
                .addWayTagParser(
                        size == null
                                ? SectionParsers.walkingSpeed(fields)
                                : SectionParsers.drivingSpeed(fields, vehicle == Vehicle.TRUCK));
    }

    @Override
    public boolean admits(ReaderWay way) {
        DamageTags.restoreClass(way);
        if (way.hasTag("highway", "ford")) {
            way.setTag("highway", "road");
            way.setTag("ford", "yes");
        }
        if (way.hasTag("highway", "motorway") && !way.hasTag("oneway")) {
            way.setTag("oneway", "yes");
        }
        // GraphHopper lets a ferry's hgv=yes overrule the tag that forbids this vehicle.
        if (FerrySpeedCalculator.isFerry(way) && access.forbids(way)) {
            return false;
        }
        return !wayAccess.apply(way).canSkip()
                && !(size == null && way.getTag("sac_scale", "").contains("alpine"));
    }

    @Override
    public @Nullable Obstacle along(ReaderWay road) {
        String limit = size == null ? null : size.narrowing(road);
        if (size != null && limit == null && size.barringKey(road, BACKWARD) != null) {
            limit = size.barringKey(road, FORWARD);
        }
        return gravest(
                DamageTags.of(road, size != null),
                barriers.rubble(road),
                barred(road, limit),
                barred(road, disuse(road)),
                barriers.ford(road),
                uncertainty(road));
    }

    @Override
    public @Nullable Obstacle across(ReaderWay other) {
        return other.hasTag("barrier") && !other.hasTag("highway") ? barriers.rubble(other) : null;
    }

    /** A node has no direction, so a limit in either holds in both. */
    @Override
    public @Nullable Obstacle at(ReaderNode node) {
        return gravest(
                DamageTags.of(node, size != null),
                barriers.at(node),
                size == null ? null : barred(node, size.barringKey(node, FORWARD)),
                size == null ? null : barred(node, size.barringKey(node, BACKWARD)),
                barriers.ford(node));
    }

    private boolean barsDirection(ReaderWay way, String direction) {
        return access.forbidsDirection(way, direction) || (size != null && size.barringKey(way, direction) != null);
    }

    /** Returns the key that says that a road is out of use or not there, or null. */
    private @Nullable String disuse(ReaderWay road) {
        String absent = firstThatIsYes(road, NOT_THERE);
        if (absent != null || size == null) {
            return absent;
        }
        return road.hasTag("oneway", "reversible") ? "oneway" : firstThatIsYes(road, OUT_OF_USE);
    }

    private @Nullable Obstacle uncertainty(ReaderWay road) {
        for (String key : DOUBTS) {
            if (road.hasTag(key) && !road.hasTag(key, "no")) {
                return Barriers.obstacle(Kind.UNCERTAIN, road, key);
            }
        }
        String condition = access.closingCondition(road);
        return condition.isEmpty() ? null : new Obstacle(Kind.UNCERTAIN, condition);
    }

    private static @Nullable String firstThatIsYes(ReaderWay road, List<String> keys) {
        for (String key : keys) {
            if (road.hasTag(key, "yes")) {
                return key;
            }
        }
        return null;
    }

    private static @Nullable Obstacle barred(ReaderElement element, @Nullable String key) {
        return key == null ? null : Barriers.obstacle(Kind.BARRED, element, key);
    }

    private static @Nullable Obstacle gravest(@Nullable Obstacle... obstacles) {
        return Stream.of(obstacles)
                .filter(Objects::nonNull)
                .min(Comparator.comparing(Obstacle::kind))
                .orElse(null);
    }

    private static final class WheelAccess extends CarAccessParser {
        private static final List<String> DAMAGE_KEYS = List.of("impassable", "status");

        WheelAccess(RoadFields fields, AccessTags access) {
            super(fields.access, fields.roundabout, new PMap(), access.keys());
            restrictedValues.clear();
            restrictedValues.addAll(access.forbidding());
            allowedValues.addAll(access.allowing());
        }

        /** GraphHopper would drop an impassable road, of which the user is to be told. */
        @Override
        public WayAccess getAccess(ReaderWay way) {
            if (way.getFirstIndex(DAMAGE_KEYS) < 0) {
                return super.getAccess(way);
            }
            ReaderWay undamaged = new ReaderWay(way.getId());
            undamaged.setTags(way.getTags());
            DAMAGE_KEYS.forEach(undamaged::removeTag);
            return super.getAccess(undamaged);
        }
    }

    private static final class FootAccess extends FootAccessParser {
        FootAccess(RoadFields fields, AccessTags access) {
            super(fields.access);
            blockFords(false);
            restrictedValues.addAll(access.forbidding());
        }
    }
}

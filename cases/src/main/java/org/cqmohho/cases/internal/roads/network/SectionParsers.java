package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.routing.util.parsers.FootAverageSpeedParser;
import com.graphhopper.routing.util.parsers.TagParser;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.cqmohho.cases.internal.roads.extract.Obstacle;
import org.cqmohho.cases.internal.roads.extract.RoadJudge;

/** The steps that fill a section's {@link RoadFields}, where GraphHopper's own fall short. */
final class SectionParsers {
    // The truck of GraphHopper's own profile.
    private static final double TRUCK_PACE = 0.9;
    private static final double TRUCK_TOP_SPEED = 95;

    /** As in OSRM's profile. */
    private static final double USUAL_FERRY_SPEED = 5;

    private SectionParsers() {}

    /** A crossing takes its stated duration. GraphHopper rounds its speed to 2 km/h, and so cuts short ones short. */
    static TagParser ferry(RoadFields fields) {
        return (section, store, way, relations) -> {
            if (FerrySpeedCalculator.isFerry(way)) {
                double km = way.getTag("way_distance", Double.NaN) / 1000;
                double stated = km / TagValues.hours(TagValues.of(way, "duration"));
                double speed = stated > 0 && Double.isFinite(stated) ? stated : USUAL_FERRY_SPEED;
                fields.ferrySpeed.setDecimal(
                        false, section, store, FerrySpeedCalculator.minmax(speed, fields.ferrySpeed));
            }
        };
    }

    static TagParser drivingSpeed(RoadFields fields, boolean truck) {
        return new CarAverageSpeedParser(fields.speed, fields.ferrySpeed) {
            @Override
            protected double applyMaxSpeed(ReaderWay way, double usual, boolean backward) {
                double posted = super.applyMaxSpeed(way, usual, backward);
                // No sign makes a track quicker.
                double car = Math.min(
                        way.hasTag("highway", "track") ? Math.min(usual, posted) : posted, SpeedCaps.onWheels(way));
                return truck
                        ? Math.min(TRUCK_TOP_SPEED, TRUCK_PACE * Math.min(car, SpeedCaps.stated(way, "maxspeed:hgv")))
                        : car;
            }
        };
    }

    static TagParser walkingSpeed(RoadFields fields) {
        return new FootAverageSpeedParser(fields.speed, fields.ferrySpeed) {
            @Override
            public void handleWayTags(int section, EdgeIntAccess store, ReaderWay way) {
                super.handleWayTags(section, store, way);
                double cap = SpeedCaps.onFoot(way);
                if (cap < fields.speed.getDecimal(false, section, store)) {
                    setSpeed(false, section, store, cap);
                    setSpeed(true, section, store, cap);
                }
            }
        };
    }

    /** Closes a section that the extract's filter has marked, and each direction that is barred. */
    static TagParser closures(RoadFields fields, BiPredicate<ReaderWay, String> barsDirection) {
        return (section, store, way, relations) -> {
            Object mark = way.getTag(RoadJudge.CLOSED);
            if (mark == null && way.hasTag("gh:barrier_edge")) {
                List<Map<String, Object>> nodes = way.getTag("node_tags", List.of());
                mark = nodes.get(0).get(RoadJudge.CLOSED);
            }
            fields.severed.setBool(
                    false, section, store, Obstacle.Kind.SEVERED.name().equals(mark));
            if (mark != null || barsDirection.test(way, VehicleRules.FORWARD)) {
                fields.access.setBool(false, section, store, false);
            }
            if (mark != null || barsDirection.test(way, VehicleRules.BACKWARD)) {
                fields.access.setBool(true, section, store, false);
            }
        };
    }
}

package org.cqmohho.cli.roads.network;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.routing.util.parsers.FootAccessParser;
import com.graphhopper.routing.util.parsers.FootAverageSpeedParser;
import com.graphhopper.routing.util.parsers.OSMRoadClassParser;
import com.graphhopper.routing.util.parsers.OSMRoadEnvironmentParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.routing.util.parsers.TagParser;
import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;
import com.graphhopper.util.PMap;
import java.util.List;
import java.util.function.Predicate;

/**
 * GraphHopper's rules of access and speed for one vehicle.
 *
 * @param admits whether the vehicle may use a way in either direction
 * @param parsers what turns a way's tags into its {@link RoadFields}
 */
record VehicleRules(Predicate<ReaderWay> admits, OSMParsers parsers) {
    // The truck of GraphHopper's own profile.
    private static final double TRUCK_TONNES = 18;
    private static final double TRUCK_HEIGHT = 4;
    private static final double TRUCK_WIDTH = 3;
    private static final double TRUCK_PACE = 0.9;
    private static final double TRUCK_TOP_SPEED = 95;

    static VehicleRules of(Vehicle vehicle, RoadFields fields) {
        return switch (vehicle) {
            case CAR -> car(fields);
            case TRUCK -> truck(fields);
            case FOOT -> foot(fields);
        };
    }

    private static VehicleRules car(RoadFields fields) {
        CarAccessParser access = new CarAccessParser(
                fields.access,
                fields.roundabout,
                new PMap(),
                List.of("motorcar", "motor_vehicle", "vehicle", "access"));
        return new VehicleRules(
                way -> !access.getAccess(way).canSkip(),
                parsers(fields, access, new CarAverageSpeedParser(fields.speed, fields.ferrySpeed)));
    }

    private static VehicleRules truck(RoadFields fields) {
        CarAccessParser access = new TruckAccess(fields);
        TagParser speed = new CarAverageSpeedParser(fields.speed, fields.ferrySpeed) {
            @Override
            protected double applyMaxSpeed(ReaderWay way, double speed, boolean backward) {
                return Math.min(TRUCK_TOP_SPEED, TRUCK_PACE * super.applyMaxSpeed(way, speed, backward));
            }
        };
        return new VehicleRules(
                way -> !access.getAccess(way).canSkip() && !isTooSmallForTrucks(way), parsers(fields, access, speed));
    }

    private static VehicleRules foot(RoadFields fields) {
        FootAccessParser access = new FootAccess(fields);
        return new VehicleRules(
                way -> !access.getAccess(way).canSkip()
                        && !way.getTag("sac_scale", "").contains("alpine"),
                parsers(fields, access, new FootAverageSpeedParser(fields.speed, fields.ferrySpeed)));
    }

    /** A limit that is missing or unreadable is NaN, and bars nothing. */
    private static boolean isTooSmallForTrucks(ReaderWay way) {
        String weight = way.getFirstValue(List.of("maxweight", "maxweightrating", "maxweightrating:hgv"));
        boolean deliveriesExempt = way.getTag("maxweight:conditional", "").matches("no.*@.*(delivery|destination).*");
        return (OSMValueExtractor.stringToTons(weight) < TRUCK_TONNES && !deliveriesExempt)
                || metres(way, "maxheight") < TRUCK_HEIGHT
                || metres(way, "maxwidth") < TRUCK_WIDTH;
    }

    private static double metres(ReaderWay way, String key) {
        String limit = way.getFirstValue(List.of(key, key + ":physical"));
        return limit.isEmpty() ? Double.NaN : OSMValueExtractor.stringToMeter(limit);
    }

    /** Access reads whether a way is a roundabout, and speed reads a ferry's own, so those come first. */
    private static OSMParsers parsers(RoadFields fields, TagParser access, TagParser speed) {
        return new OSMParsers()
                .addWayTagParser(new OSMRoundaboutParser(fields.roundabout))
                .addWayTagParser(new FerrySpeedCalculator(fields.ferrySpeed))
                .addWayTagParser(new OSMRoadClassParser(fields.roadClass))
                .addWayTagParser(new OSMRoadEnvironmentParser(fields.environment))
                .addWayTagParser(access)
                .addWayTagParser(speed);
    }

    private static final class TruckAccess extends CarAccessParser {
        TruckAccess(RoadFields fields) {
            super(
                    fields.access,
                    fields.roundabout,
                    new PMap(),
                    List.of("hgv", "motorcar", "motor_vehicle", "vehicle", "access"));
            restrictedValues.remove("delivery");
            allowedValues.add("delivery");
        }
    }

    private static final class FootAccess extends FootAccessParser {
        FootAccess(RoadFields fields) {
            super(fields.access);
            blockFords(false);
        }
    }
}

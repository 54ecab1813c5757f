package org.cqmohho.cli.report.map;

import java.util.List;
import org.cqmohho.siting.Coordinates;

/** All that the map can come to show, in a window of any shape. Its longitudes may run past 180 degrees. */
record Frame(double west, double east, double south, double north) {
    private static final double LEAST_DEGREES = 0.01;
    // In longer sides of the places' bounds, from their middle. A wide window shows much beside a tall case.
    private static final double HALF_WIDTH = 1.5;
    private static final double HALF_HEIGHT = 0.9;

    /** Takes at least one place. */
    static Frame around(List<Coordinates> places) {
        double sines = 0;
        double cosines = 0;
        for (Coordinates place : places) {
            sines += Math.sin(Math.toRadians(place.lon()));
            cosines += Math.cos(Math.toRadians(place.lon()));
        }
        double meridian = Math.toDegrees(Math.atan2(sines, cosines));
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double south = 90;
        double north = -90;
        for (Coordinates place : places) {
            double lon = meridian + Math.IEEEremainder(place.lon() - meridian, 360);
            west = Math.min(west, lon);
            east = Math.max(east, lon);
            south = Math.min(south, place.lat());
            north = Math.max(north, place.lat());
        }
        double lon = (west + east) / 2;
        double lat = (south + north) / 2;
        double shrink = Math.max(0.1, Math.cos(Math.toRadians(lat)));
        double side = Math.max(LEAST_DEGREES, Math.max(north - south, (east - west) * shrink));
        double halfWidth = Math.min(180, HALF_WIDTH * side / shrink);
        return new Frame(
                lon - halfWidth,
                lon + halfWidth,
                Math.max(-90, lat - HALF_HEIGHT * side),
                Math.min(90, lat + HALF_HEIGHT * side));
    }
}

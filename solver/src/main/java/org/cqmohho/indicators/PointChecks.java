package org.cqmohho.indicators;

/** Checks the arrays that callers hand in as fronts. */
final class PointChecks {
    private PointChecks() {}

    /** Returns the number of objectives of a front that must hold a point. */
    static int objectivesOf(String role, double[][] points) {
        if (points.length == 0 || points[0].length == 0) {
            throw new IllegalArgumentException("The " + role + " is empty: give it at least one point with a value.");
        }
        check(role, points, points[0].length);
        return points[0].length;
    }

    static void check(String role, double[][] points, int objectives) {
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != objectives) {
                throw new IllegalArgumentException("Point " + i + " of the " + role + " has " + points[i].length
                        + " objectives, but " + objectives + " are expected.");
            }
            for (double value : points[i]) {
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException(
                            "Point " + i + " of the " + role + " holds " + value + ": every value must be finite.");
                }
            }
        }
    }

    static double[][] copy(double[][] points) {
        double[][] copy = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            copy[i] = points[i].clone();
        }
        return copy;
    }
}

package org.cqmohho.tune;

/**
 * A linear rule: the sum of each value times its factor stands in a relation to the bound. A variable that is left out
 * counts as 0, and a rule of which all are left out holds. Nobody changes the array.
 *
 * @param text as the user wrote it
 * @param factors by place in a point
 */
@SuppressWarnings("ArrayRecordComponent")
record Rule(String text, double[] factors, Relation relation, double bound) {
    /** What rounding may add, as a share of the terms' sizes. */
    private static final double ROUNDING = 1e-13;

    enum Relation {
        AT_MOST,
        BELOW,
        EQUAL
    }

    boolean appliesTo(double[] x) {
        for (int place = 0; place < x.length; place++) {
            if (factors[place] != 0 && !Double.isNaN(x[place])) {
                return true;
            }
        }
        return false;
    }

    boolean holds(double[] x) {
        double excess = -bound;
        double size = Math.abs(bound);
        for (int place = 0; place < x.length; place++) {
            double term = Double.isNaN(x[place]) ? 0 : factors[place] * x[place];
            excess += term;
            size += Math.abs(term);
        }
        return !appliesTo(x)
                || switch (relation) {
                    case AT_MOST -> excess <= ROUNDING * size;
                    case BELOW -> excess < -ROUNDING * size;
                    case EQUAL -> Math.abs(excess) <= 8 * ROUNDING * size;
                };
    }
}

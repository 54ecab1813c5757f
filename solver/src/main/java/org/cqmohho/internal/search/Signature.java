package org.cqmohho.internal.search;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;

/**
 * What a problem's function takes and gives, and how its objectives become a search's <i>columns</i>. Those are all
 * minimised, and at least two: a lone objective gets a constant beside it, so that no archive or ranking needs a case
 * for it. Immutable; allocates only when constructed.
 */
public final class Signature {
    private final Space space;
    private final double[] signs;
    private final int constraints;
    private final boolean direct;

    /** Takes, for each objective, whether it is maximised. */
    public Signature(Space space, boolean[] maximized, int constraints) {
        if (constraints < 0) {
            throw new IllegalArgumentException("The number of constraints must be 0 or more, not " + constraints);
        }
        this.space = space;
        this.constraints = constraints;
        signs = new double[maximized.length];
        Arrays.setAll(signs, objective -> maximized[objective] ? -1 : 1);
        direct = signs.length > 1 && Arrays.stream(signs).allMatch(sign -> sign > 0);
    }

    /** Real variables, and objectives that are all minimised. */
    public static Signature plain(Box bounds, int objectives, int constraints) {
        if (objectives < 1) {
            throw new IllegalArgumentException("A problem needs at least 1 objective, not " + objectives);
        }
        return new Signature(Space.ofReals(bounds), new boolean[objectives], constraints);
    }

    public Space space() {
        return space;
    }

    public int variables() {
        return space.variables();
    }

    public int objectives() {
        return signs.length;
    }

    public int constraints() {
        return constraints;
    }

    public int columns() {
        return Math.max(2, signs.length);
    }

    public boolean isMaximized(int objective) {
        return signs[objective] < 0;
    }

    /** Whether the columns are the objectives as they are. */
    boolean isDirect() {
        return direct;
    }

    /** Turns an objective into its column, or back. */
    public double signed(int objective, double value) {
        return signs[objective] * value + 0.0;
    }

    /** Reads a row's objectives in the problem's own signs. */
    public void readObjectives(Points points, int row, double[] into, int at) {
        for (int objective = 0; objective < signs.length; objective++) {
            into[at + objective] = signed(objective, points.objective(row, objective));
        }
    }
}

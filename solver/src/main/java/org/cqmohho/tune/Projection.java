package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the point of a polytope that is nearest to a target, or proves that it has none: the dual active-set method of
 * Goldfarb and Idnani (1983), with the identity as its Hessian. Used once.
 */
final class Projection {
    private static final double TOLERANCE = 2e-14;

    /** A normal with so little of its squared length outside the active ones' span depends on them. */
    private static final double DEPENDENT = 1e-22;

    /** The half-space {@code normal · x <= bound}, whose normal has the length 1. */
    @SuppressWarnings("ArrayRecordComponent")
    record Face(double[] normal, double bound) {}

    /** A face that the point lies on, with its column of the active normals' QR decomposition. */
    private static final class Active {
        final Face face;
        double multiplier;
        double[] direction = {};
        double[] column = {};

        Active(Face face) {
            this.face = face;
        }
    }

    private final List<Face> faces;
    private final double[] lower;
    private final double[] upper;
    private final double[] x;
    private final List<Active> active = new ArrayList<>();

    private Projection(List<Face> faces, double[] lower, double[] upper, double[] x) {
        this.faces = faces;
        this.lower = lower;
        this.upper = upper;
        this.x = x;
    }

    /** Moves {@code x} to the nearest point within the faces and bounds, and returns whether there is one. */
    static boolean project(List<Face> faces, double[] lower, double[] upper, double[] x) {
        Projection projection = new Projection(faces, lower, upper, x);
        for (int added = 0; added < 20 * (faces.size() + x.length); added++) {
            Face worst = projection.mostBroken();
            if (excess(worst, x) <= TOLERANCE) {
                return true;
            }
            if (!projection.activate(new Active(worst))) {
                return false;
            }
        }
        return false;
    }

    private Face mostBroken() {
        int variable = 0;
        for (int other = 1; other < x.length; other++) {
            variable = beyondBounds(other) > beyondBounds(variable) ? other : variable;
        }
        double[] normal = new double[x.length];
        boolean above = x[variable] > upper[variable];
        normal[variable] = above ? 1 : -1;
        Face worst = new Face(normal, above ? upper[variable] : -lower[variable]);
        for (Face face : faces) {
            worst = excess(face, x) > excess(worst, x) ? face : worst;
        }
        return worst;
    }

    private double beyondBounds(int variable) {
        return Math.max(x[variable] - upper[variable], lower[variable] - x[variable]);
    }

    /** Moves onto a face along the active ones, and leaves those that stop holding the point back. */
    private boolean activate(Active entering) {
        while (true) {
            int count = active.size();
            decompose(entering, count);
            double length = entering.column[count];
            double[] rates = rates(entering.column);
            int leaving = -1;
            double step = length * length > DEPENDENT
                    ? excess(entering.face, x) / (length * length)
                    : Double.POSITIVE_INFINITY;
            for (int index = 0; index < count; index++) {
                if (rates[index] > 1e-12 && active.get(index).multiplier / rates[index] < step) {
                    step = active.get(index).multiplier / rates[index];
                    leaving = index;
                }
            }
            if (step == Double.POSITIVE_INFINITY) {
                return false;
            }
            add(x, -step * length, entering.direction);
            entering.multiplier += step;
            for (int index = 0; index < count; index++) {
                active.get(index).multiplier -= step * rates[index];
            }
            if (leaving < 0) {
                active.add(entering);
                return true;
            }
            active.remove(leaving);
            for (int index = leaving; index < active.size(); index++) {
                decompose(active.get(index), index);
            }
        }
    }

    /** Gram-Schmidt against the first active faces, twice over, which keeps the directions orthogonal. */
    private void decompose(Active own, int earlier) {
        double[] rest = own.face.normal().clone();
        own.column = new double[earlier + 1];
        for (int turn = 0; turn < 2 * earlier; turn++) {
            double[] direction = active.get(turn % earlier).direction;
            double part = dot(rest, direction);
            own.column[turn % earlier] += part;
            add(rest, -part, direction);
        }
        double squared = dot(rest, rest);
        own.column[earlier] = Math.sqrt(squared);
        own.direction = new double[rest.length];
        add(own.direction, squared > DEPENDENT ? 1 / own.column[earlier] : 0, rest);
    }

    /** How fast each active multiplier falls as the entering one rises. */
    private double[] rates(double[] column) {
        double[] rates = column.clone();
        for (int index = active.size() - 1; index >= 0; index--) {
            double[] own = active.get(index).column;
            rates[index] /= own[index];
            for (int above = 0; above < index; above++) {
                rates[above] -= rates[index] * own[above];
            }
        }
        return rates;
    }

    private static double excess(Face face, double[] x) {
        return dot(face.normal(), x) - face.bound();
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * term[at];
        }
    }
}

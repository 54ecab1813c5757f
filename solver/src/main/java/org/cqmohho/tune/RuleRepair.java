package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves codes to nearby ones that keep the rules: by {@link Projection}, in units of each variable's range, and by
 * branching on whole variables until all are whole. Immutable.
 */
final class RuleRepair {
    /** An inequality is met by this much, so that rounding cannot break it in the user's own arithmetic. */
    private static final double MARGIN = 1e-12;

    private static final double STRICT_MARGIN = 1e-10;
    private static final double WHOLE = 1e-13;
    private static final int DEEPEST = 1000;

    private final List<Rule> rules;
    private final List<Axis> axes;

    /** The places that some rule names, and that have more than one value. */
    private final int[] named;

    RuleRepair(List<Rule> rules, List<Axis> axes) {
        this.rules = rules;
        this.axes = axes;
        named = IntStream.range(0, axes.size())
                .filter(place -> axes.get(place).width() > 0)
                .filter(place -> rules.stream().anyMatch(rule -> rule.factors()[place] != 0))
                .toArray();
    }

    /**
     * Changes the codes if it finds a mend within so many projections. The caller must check the result.
     *
     * @param x the values of the codes, which show the variables that are left out
     * @param held by place, whether it must stay as it is
     */
    void repair(double[] codes, double[] x, boolean[] held, int projections) {
        double[] lower = new double[named.length];
        double[] upper = new double[named.length];
        double[] target = new double[named.length];
        for (int at = 0; at < named.length; at++) {
            Axis axis = axes.get(named[at]);
            target[at] = (codes[named[at]] - axis.searched().lower()) / axis.width();
            lower[at] = held[named[at]] ? target[at] : 0;
            upper[at] = held[named[at]] ? target[at] : 1;
        }
        // Rules may leave no room for a margin.
        if (named.length > 0 && !new Branching(faces(x, MARGIN), target, codes, projections).visit(lower, upper, 0)) {
            new Branching(faces(x, 0), target, codes, projections).visit(lower, upper, 0);
        }
    }

    private List<Projection.Face> faces(double[] x, double margin) {
        List<Projection.Face> faces = new ArrayList<>();
        for (Rule rule : rules) {
            double bound = rule.bound();
            for (int place = 0; place < x.length; place++) {
                bound -= Double.isNaN(x[place])
                        ? 0
                        : rule.factors()[place] * axes.get(place).variable().lower();
            }
            double[] normal = new double[named.length];
            boolean anyReal = false;
            for (int at = 0; at < named.length; at++) {
                Axis axis = axes.get(named[at]);
                normal[at] = Double.isNaN(x[named[at]]) ? 0 : rule.factors()[named[at]] * axis.slope() * axis.width();
                anyReal |= normal[at] != 0 && !axis.isWhole();
            }
            double length = Math.sqrt(Projection.dot(normal, normal));
            if (length > 0) {
                double gap =
                        switch (rule.relation()) {
                            case AT_MOST -> anyReal ? margin : 0;
                            case BELOW -> STRICT_MARGIN;
                            case EQUAL -> 0;
                        };
                faces.add(face(normal, bound - gap * length, 1 / length));
                if (rule.relation() == Rule.Relation.EQUAL) {
                    faces.add(face(normal, bound, -1 / length));
                }
            }
        }
        return faces;
    }

    private static Projection.Face face(double[] normal, double bound, double scale) {
        double[] scaled = new double[normal.length];
        for (int at = 0; at < scaled.length; at++) {
            scaled[at] = normal[at] * scale;
        }
        return new Projection.Face(scaled, bound * scale);
    }

    /** A depth-first search, the nearer branch first, that takes the first point that is whole. */
    private final class Branching {
        private final List<Projection.Face> faces;
        private final double[] target;
        private final double[] codes;
        private int projectionsLeft;

        Branching(List<Projection.Face> faces, double[] target, double[] codes, int projections) {
            this.faces = faces;
            this.target = target;
            this.codes = codes;
            projectionsLeft = projections;
        }

        boolean visit(double[] lower, double[] upper, int depth) {
            double[] point = target.clone();
            if (projectionsLeft-- <= 0 || depth > DEEPEST || !Projection.project(faces, lower, upper, point)) {
                return false;
            }
            for (int at = 0; at < named.length; at++) {
                Axis axis = axes.get(named[at]);
                double steps = point[at] * axis.width();
                if (axis.isWhole() && Math.abs(steps - Math.rint(steps)) > WHOLE * axis.width()) {
                    double[] below = upper.clone();
                    double[] above = lower.clone();
                    below[at] = Math.floor(steps) / axis.width();
                    above[at] = Math.ceil(steps) / axis.width();
                    return Math.rint(steps) < steps
                            ? visit(lower, below, depth + 1) || visit(above, upper, depth + 1)
                            : visit(above, upper, depth + 1) || visit(lower, below, depth + 1);
                }
            }
            keep(point);
            return true;
        }

        private void keep(double[] point) {
            for (int at = 0; at < named.length; at++) {
                Axis axis = axes.get(named[at]);
                if (Math.abs(point[at] - target[at]) > 1e-15) {
                    double share = point[at] < 1e-15 ? 0 : point[at];
                    codes[named[at]] = axis.nearest(axis.searched().lower() + share * axis.width());
                }
            }
        }
    }
}

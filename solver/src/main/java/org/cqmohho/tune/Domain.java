package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.Variable;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;

/**
 * The points that may be measured, given the steps, conditions and rules, and their {@linkplain Axis codes}. A variable
 * that is left out has one fixed code, so that it makes no point a new one. Immutable.
 */
final class Domain {
    private static final int THOROUGH_PROJECTIONS = 20_000;
    private static final int TRIES_FOR_A_FIRST_POINT = 200;

    /** The place {@code child} exists only where {@code parent} has one of the codes. */
    record Condition(int child, int parent, List<Double> codes) {}

    private final List<Axis> axes;
    private final List<Condition> conditions;
    private final List<Rule> rules;
    private final RuleRepair repair;
    private final double[] resting;
    private final boolean[] nothingHeld;

    /** The conditions must come in an order in which none has an earlier one's parent as its child. */
    Domain(List<Axis> axes, List<Condition> conditions, List<Rule> rules) {
        this.axes = axes;
        this.conditions = conditions;
        this.rules = rules;
        repair = new RuleRepair(rules, axes);
        nothingHeld = new boolean[axes.size()];
        resting = new double[axes.size()];
        for (int place = 0; place < resting.length; place++) {
            boolean laterItem = place > 0 && nameAt(place).equals(nameAt(place - 1));
            resting[place] =
                    laterItem ? resting[place - 1] + 1 : axes.get(place).middle();
        }
    }

    List<Axis> axes() {
        return axes;
    }

    /** Whether every point of the space may be measured, and differs from the others. */
    boolean isWholeSpace() {
        return conditions.isEmpty() && rules.isEmpty();
    }

    /** The codes of the middle of each number, each first option, and each order as it is listed. */
    double[] resting() {
        return resting.clone();
    }

    Space space() {
        List<Variable> searched = axes.stream().map(Axis::searched).toList();
        boolean[] logarithmic = new boolean[searched.size()];
        IntStream.range(0, logarithmic.length)
                .forEach(place -> logarithmic[place] = searched.get(place).isLogScale());
        Box bounds = new Box(
                searched.stream().mapToDouble(Variable::lower).toArray(),
                searched.stream().mapToDouble(Variable::upper).toArray());
        return new Space(bounds, searched.stream().map(Domain::kindOf).toArray(Space.Kind[]::new), logarithmic);
    }

    /** The values of codes, with NaN for the variables that are left out. */
    double[] values(double[] codes) {
        double[] x = new double[codes.length];
        Arrays.setAll(x, place -> axes.get(place).value(codes[place]));
        return leaveOut(x, codes);
    }

    /** The codes of any values. They are not allowed ones unless the domain {@linkplain #contains contains} those. */
    double[] codes(double[] x) {
        double[] codes = new double[x.length];
        Arrays.setAll(
                codes,
                place -> Double.isNaN(x[place])
                        ? resting[place]
                        : axes.get(place).code(x[place]));
        rest(codes, leaveOut(x.clone(), codes));
        return codes;
    }

    /** A copy of any values, with NaN for the variables that the conditions leave out. */
    double[] tidy(double[] x) {
        return leaveOut(x.clone(), codes(x));
    }

    /** Whether tidy values lack a variable that exists there. */
    boolean lacksAValue(double[] x) {
        double[] whole = values(codes(x));
        return IntStream.range(0, x.length).anyMatch(place -> Double.isNaN(x[place]) && !Double.isNaN(whole[place]));
    }

    boolean contains(double[] x) {
        return !lacksAValue(x)
                && IntStream.range(0, x.length)
                        .allMatch(place ->
                                Double.isNaN(x[place]) || axes.get(place).holds(x[place]))
                && brokenRule(x).isEmpty();
    }

    Optional<Rule> brokenRule(double[] x) {
        for (Rule rule : rules) {
            if (!rule.holds(x)) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    /** Moves codes of the space to those of a nearby point of the domain, unless it finds none quickly. */
    boolean admit(double[] codes) {
        return admit(codes, nothingHeld, 20 + 4 * codes.length);
    }

    boolean admitThoroughly(double[] codes, boolean[] held) {
        return admit(codes, held, THOROUGH_PROJECTIONS);
    }

    /** The codes of some point, or else {@link IllegalArgumentException} with the rules that conflict. */
    double[] anyPoint() {
        return findPoint().orElseThrow(() -> {
            List<Rule> conflict = new ArrayList<>(rules);
            for (Rule rule : rules) {
                List<Rule> others =
                        conflict.stream().filter(kept -> !kept.equals(rule)).toList();
                if (new Domain(axes, conditions, others).findPoint().isEmpty()) {
                    conflict.remove(rule);
                }
            }
            String texts = conflict.stream().map(Rule::text).distinct().collect(Collectors.joining("' and '"));
            return new IllegalArgumentException("No point was found that keeps '" + texts
                    + "' within the variables' bounds and steps. Loosen a rule, or widen a bound");
        });
    }

    private Optional<double[]> findPoint() {
        RandomStream random = new RandomStream();
        double[] codes = resting();
        if (admitThoroughly(codes, nothingHeld)) {
            return Optional.of(codes);
        }
        // Which variables exist decides what the rules say, so other choices may have a point.
        for (int tries = 0; tries < TRIES_FOR_A_FIRST_POINT && !conditions.isEmpty(); tries++) {
            for (Condition condition : conditions) {
                Axis parent = axes.get(condition.parent());
                codes[condition.parent()] = random.nextBoolean()
                        ? condition.codes().get(random.nextInt(condition.codes().size()))
                        : parent.nearest(parent.searched().lower() - 0.5 + random.nextDouble() * (parent.width() + 1));
            }
            if (admit(codes)) {
                return Optional.of(codes);
            }
        }
        return Optional.empty();
    }

    /** A repair may change which variables exist, and so gets a second turn. */
    private boolean admit(double[] codes, boolean[] held, int projections) {
        for (int repairs = 0; ; repairs++) {
            double[] x = values(codes);
            rest(codes, x);
            boolean kept = brokenRule(x).isEmpty();
            if (kept || repairs == (conditions.isEmpty() ? 1 : 2)) {
                return kept;
            }
            repair.repair(codes, x, held, projections);
        }
    }

    private double[] leaveOut(double[] x, double[] codes) {
        for (Condition condition : conditions) {
            if (Double.isNaN(x[condition.parent()]) || !condition.codes().contains(codes[condition.parent()])) {
                x[condition.child()] = Double.NaN;
            }
        }
        return x;
    }

    private void rest(double[] codes, double[] x) {
        for (int place = 0; place < x.length; place++) {
            codes[place] = Double.isNaN(x[place]) ? resting[place] : codes[place];
        }
    }

    private String nameAt(int place) {
        return axes.get(place).variable().name();
    }

    private static Space.Kind kindOf(Variable variable) {
        return switch (variable.type()) {
            case REAL -> Space.Kind.REAL;
            case INTEGER -> Space.Kind.ORDINAL;
            case CHOICE -> variable.isPermutation() ? Space.Kind.PERMUTED : Space.Kind.NOMINAL;
        };
    }
}

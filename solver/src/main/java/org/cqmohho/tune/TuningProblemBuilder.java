package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.Problem;
import org.cqmohho.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a {@link Problem} what tuning needs to know. Values are given as the problem's function gets them: a choice
 * as the index of its option. Each method refuses a bad argument at once, with {@link IllegalArgumentException}, so
 * give a variable's step before its default and before any condition on it.
 *
 * <p>Not thread-safe; it allocates as it likes, and may build any number of independent problems.
 */
public final class TuningProblemBuilder {
    private final Problem problem;
    private final List<Variable> variables;
    private final List<Axis> axes;
    private final Map<String, Integer> firstPlaces = new HashMap<>();
    private final Map<Integer, Double> defaults = new HashMap<>();
    private final Map<Integer, Map<Integer, double[]>> conditions = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private final double[] tolerances;
    private final double[] targets;
    private boolean noisy;

    TuningProblemBuilder(Problem problem) {
        this.problem = problem;
        variables = IntStream.range(0, problem.variables())
                .mapToObj(problem::variable)
                .toList();
        axes = new ArrayList<>(variables.stream().map(Axis::plain).toList());
        for (int place = 0; place < variables.size(); place++) {
            firstPlaces.putIfAbsent(variables.get(place).name(), place);
        }
        tolerances = new double[problem.constraints()];
        targets = new double[problem.objectives()];
        Arrays.fill(tolerances, Double.NaN);
        Arrays.fill(targets, Double.NaN);
    }

    /**
     * Says that a point's values differ each time that it is measured. The search then goes by models of their means,
     * and the end of the budget measures its choice afresh.
     */
    public TuningProblemBuilder noisy() {
        noisy = true;
        return this;
    }

    /** Limits a number to its lower bound, that plus {@code step}, and so on. */
    public TuningProblemBuilder step(String variable, double step) {
        int place = placeOf(variable);
        axes.set(place, Axis.stepped(variables.get(place), step));
        return this;
    }

    /**
     * Gives a variable's setting today: one value, or for a permutation one for each place. NaN says that it is left
     * out today. The point of all defaults is measured first, and the result gives the gain over it. There, a number
     * without a default is in the middle of its scale, a choice at its first option, and an order as it is listed.
     */
    public TuningProblemBuilder defaultValue(String variable, double... values) {
        int first = placeOf(variable);
        int places = variables.get(first).places();
        boolean leftOut = values.length > 0 && Arrays.stream(values).allMatch(Double::isNaN);
        if (!leftOut) {
            requireValues("The default", first, values);
            if (values.length != places || Arrays.stream(values).distinct().count() != places) {
                throw new IllegalArgumentException("The default of '" + variable + "' must be "
                        + (places == 1 ? "one value" : "an order with each of its " + places + " items once"));
            }
        }
        for (int place = 0; place < places; place++) {
            defaults.put(first + place, leftOut ? Double.NaN : values[place]);
        }
        return this;
    }

    /** Gives a choice's setting today, by the name of its option. */
    public TuningProblemBuilder defaultValue(String choice, String option) {
        return defaultValue(choice, indexes(choice, option));
    }

    /**
     * Lets a variable exist only where another exists and has one of these values. Elsewhere it is NaN, and makes no
     * point a new one. Of conditions on several others, all must hold.
     */
    public TuningProblemBuilder when(String variable, String other, double... values) {
        int child = placeOf(variable);
        int parent = placeOf(other);
        String owner = "The condition of '" + variable + "'";
        if (!axes.get(parent).isWhole() || variables.get(parent).isPermutation()) {
            throw new IllegalArgumentException(
                    owner + " cannot rest on '" + other + "'. Name a choice, an integer or a number with a step");
        }
        if (values.length == 0) {
            throw new IllegalArgumentException(owner + " must list at least one value of '" + other + "'");
        }
        requireValues(owner, parent, values);
        if (restsOn(parent, child)) {
            throw new IllegalArgumentException(owner + " goes round in a circle, through '" + other + "'. Remove one");
        }
        conditions.computeIfAbsent(child, key -> new LinkedHashMap<>()).put(parent, values.clone());
        return this;
    }

    /** Lets a variable exist only where a choice has one of the options with these names. */
    public TuningProblemBuilder when(String variable, String choice, String... options) {
        return when(variable, choice, indexes(choice, options));
    }

    /**
     * Adds a rule that is linear in the numbers, such as {@code "young + old = 1"} or {@code "a <= 2 * b"}. No point
     * that breaks it is ever measured. A variable that is left out counts as 0, and a rule of none but such holds.
     */
    public TuningProblemBuilder rule(String rule) {
        rules.addAll(RuleParser.parse(rule, variables));
        return this;
    }

    /** Adds the rule that a sum of variables, each times its factor, lies between two bounds, which may be infinite. */
    public TuningProblemBuilder rule(Map<String, Double> factors, double least, double greatest) {
        String sum = factors.keySet().stream()
                .sorted()
                .map(name ->
                        factors.get(name) + " * " + variables.get(placeOf(name)).name())
                .collect(Collectors.joining(" + "));
        if (least == greatest) {
            return rule(sum + " = " + least);
        }
        return rule((least == Double.NEGATIVE_INFINITY ? "" : least + " <= ")
                + sum
                + (greatest == Double.POSITIVE_INFINITY ? "" : " <= " + greatest));
    }

    /** Makes one of the problem's constraints an equality: it is met where its value is within the tolerance of 0. */
    public TuningProblemBuilder equality(String constraint, double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException(
                    "The tolerance of '" + constraint + "' must be a number above 0, such as 1e-4, not " + tolerance);
        }
        tolerances[indexIn(problem.constraintNames(), "constraint", constraint)] = tolerance;
        return this;
    }

    /** Ends the search once one feasible point is this good in this objective, and in all others that have a target. */
    public TuningProblemBuilder stopAt(String objective, double target) {
        if (!Double.isFinite(target)) {
            throw new IllegalArgumentException("The target of '" + objective + "' must be a finite number");
        }
        targets[indexIn(problem.objectiveNames(), "objective", objective)] = target;
        return this;
    }

    /**
     * Returns the problem.
     *
     * @throws IllegalArgumentException if no point keeps all rules, or the defaults do not
     */
    public TuningProblem build() {
        List<Domain.Condition> ordered = new ArrayList<>();
        conditions.keySet().forEach(child -> addConditions(child, ordered));
        Domain domain = new Domain(List.copyOf(axes), ordered, List.copyOf(rules));
        double[] anyPoint = domain.anyPoint();
        Outputs outputs = new Outputs(problem, tolerances.clone(), targets.clone());
        return new TuningProblem(problem, domain, outputs, noisy, anyPoint, defaultPoint(domain));
    }

    private double @Nullable [] defaultPoint(Domain domain) {
        if (defaults.isEmpty()) {
            return null;
        }
        double[] codes = domain.resting();
        boolean[] given = new boolean[codes.length];
        defaults.forEach((place, value) -> {
            given[place] = true;
            if (!value.isNaN()) {
                requireValues("The default", place, value);
                codes[place] = axes.get(place).code(value);
            }
        });
        domain.admitThoroughly(codes, given);
        double[] x = domain.values(codes);
        defaults.forEach((place, value) -> x[place] = Double.isNaN(x[place]) ? Double.NaN : value);
        domain.brokenRule(x).ifPresent(rule -> {
            throw new IllegalArgumentException(
                    "The defaults break the rule '" + rule.text() + "'. Change a default, or the rule");
        });
        return domain.tidy(x);
    }

    /** Adds a variable's conditions after those of the variables that they rest on. */
    private void addConditions(int child, List<Domain.Condition> ordered) {
        if (ordered.stream().anyMatch(condition -> condition.child() == child)) {
            return;
        }
        conditions.getOrDefault(child, Map.of()).forEach((parent, values) -> {
            addConditions(parent, ordered);
            requireValues("A condition", parent, values);
            List<Double> codes =
                    Arrays.stream(values).map(axes.get(parent)::code).boxed().toList();
            for (int place = 0; place < variables.get(child).places(); place++) {
                ordered.add(new Domain.Condition(child + place, parent, codes));
            }
        });
    }

    private boolean restsOn(int place, int other) {
        return place == other
                || conditions.getOrDefault(place, Map.of()).keySet().stream()
                        .anyMatch(parent -> restsOn(parent, other));
    }

    private void requireValues(String owner, int place, double... values) {
        Axis axis = axes.get(place);
        for (double value : values) {
            if (!axis.holds(value)) {
                String spelled = value == (long) value ? Long.toString((long) value) : Double.toString(value);
                throw new IllegalArgumentException(
                        owner + " has " + spelled + ", which is no value of " + axis + ". Change it, or the variable");
            }
        }
    }

    private double[] indexes(String choice, String... options) {
        List<String> known = variables.get(placeOf(choice)).options();
        return Arrays.stream(options)
                .mapToDouble(option -> indexIn(known, "option of '" + choice + "'", option))
                .toArray();
    }

    private int placeOf(String variable) {
        Integer place = firstPlaces.get(variable);
        if (place == null) {
            throw unknown(variables.stream().map(Variable::name).distinct().toList(), "variable", variable);
        }
        return place;
    }

    private static int indexIn(List<String> names, String noun, String name) {
        if (!names.contains(name)) {
            throw unknown(names, noun, name);
        }
        return names.indexOf(name);
    }

    private static IllegalArgumentException unknown(List<String> names, String noun, String name) {
        return new IllegalArgumentException("'" + name + "' is no " + noun + ". Name one of " + names);
    }
}

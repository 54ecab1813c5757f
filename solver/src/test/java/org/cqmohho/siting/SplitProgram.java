package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;

/**
 * One open set under split delivery, as a linear program for another simplex solver than ours. Its variables are the
 * share of each way, then each open center's stock, then each worst outcome.
 */
final class SplitProgram {
    /** A link in a scenario, or with no center what a site goes without. */
    private record Way(int scenario, int center, int site, ToDoubleFunction<Goal> term) {
        double of(Goal measure) {
            return term.applyAsDouble(measure.base());
        }
    }

    private final SitingCase sitingCase;
    private final Question question;
    private final int[] open;
    private final int stocks;
    private final List<Goal> worsts;
    private final Assessment idle;
    private final List<Way> ways = new ArrayList<>();

    SplitProgram(SitingCase sitingCase, int[] open) {
        this.sitingCase = sitingCase;
        this.open = open;
        question = sitingCase.question();
        stocks = question.holdsStock() ? open.length : 0;
        worsts = question.measures().stream()
                .filter(measure -> measure.isWorst() && !Backups.gives(measure.base()))
                .toList();
        idle = sitingCase.assess(Plan.ofScenarios(
                open, sitingCase.sites().size(), Collections.nCopies(sitingCase.scenarioCount(), List.of())));
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            for (int site : sitingCase.sitesIn(scenario)) {
                addWays(scenario, site);
            }
        }
        for (Goal greatest : List.of(Goal.FARTHEST, Goal.SLOWEST)) {
            ways.removeIf(way -> way.of(greatest) > Checks.allowed(question, greatest));
        }
    }

    private void addWays(int scenario, int site) {
        for (int center : open) {
            Optional<Delivery> delivery = sitingCase.delivery(scenario, center, site);
            if (delivery.isPresent() && delivery.get().distance() <= sitingCase.reach(center)) {
                ways.add(new Way(scenario, center, site, delivery.get()::value));
            }
        }
        if (question.allowsShortage()) {
            ways.add(new Way(scenario, -1, site, goal -> sitingCase.ofUnserved(scenario, site, goal)));
        }
    }

    List<double[]> bestOnEachGoal() {
        boolean allowed = idle.violations().stream().allMatch(violation -> violation.kind() == Violation.Kind.UNSERVED);
        return question.goals().stream()
                .filter(goal -> allowed)
                .flatMap(goal -> (goal.isSum() ? solve(ways, goal) : bestByThreshold(goal)).stream())
                .toList();
    }

    private Optional<double[]> bestByThreshold(Goal goal) {
        return ways.stream()
                .map(way -> way.of(goal))
                .sorted()
                .distinct()
                .map(most -> ways.stream().filter(way -> way.of(goal) <= most).toList())
                .map(usable -> solve(usable, Goal.DISTANCE))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<double[]> solve(List<Way> usable, Goal goal) {
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        try {
            double[] solution = new SimplexSolver(1e-10, 10, 1e-13)
                    .optimize(
                            new MaxIter(100_000),
                            new LinearObjectiveFunction(sum(usable, goal), 0),
                            new LinearConstraintSet(constraints(usable)),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            return Optional.of(question.goals().stream()
                    .mapToDouble(measure -> value(measure, usable, solution))
                    .toArray());
        } catch (NoFeasibleSolutionException none) {
            return Optional.empty();
        }
    }

    private List<LinearConstraint> constraints(List<Way> usable) {
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            constrainScenario(scenario, usable, constraints);
        }
        for (int at = 0; at < stocks; at++) {
            double[] held = row(usable, way -> 0);
            held[usable.size() + at] = 1;
            center(at).capacity().ifPresent(capacity -> constraints.add(atMost(held, crisp(capacity))));
        }
        question.limits().forEach((measure, most) -> {
            if (measure.isSum()) {
                constraints.add(atMost(sum(usable, measure), most * (1 + 1e-14) - fixed(measure)));
            }
        });
        return constraints;
    }

    private void constrainScenario(int scenario, List<Way> usable, List<LinearConstraint> constraints) {
        for (int site : sitingCase.sitesIn(scenario)) {
            Predicate<Way> toSite = way -> way.scenario() == scenario && way.site() == site;
            constraints.add(new LinearConstraint(row(usable, way -> toSite.test(way) ? 1 : 0), Relationship.EQ, 1));
            if (question.minShare() > 0) {
                double[] missing = row(usable, way -> toSite.test(way) && way.center() < 0 ? 1 : 0);
                constraints.add(atMost(missing, 1 - question.minShare()));
            }
        }
        CapacityRows rows = sitingCase.capacityRows();
        for (int at = 0; at < open.length; at++) {
            double surviving = sitingCase.surviving(scenario, open[at]);
            Fuzzy capacity = center(at).capacity().orElse(null);
            if (stocks > 0) {
                double[] load = load(usable, scenario, open[at], this::crisp);
                load[usable.size() + at] = -surviving;
                constraints.add(atMost(load, 0));
            }
            for (int vertex = 0; stocks == 0 && capacity != null && vertex < CapacityRows.COUNT; vertex++) {
                int row = vertex;
                double[] load = load(usable, scenario, open[at], demand -> rows.demand(demand, row));
                constraints.add(atMost(load, surviving * rows.capacity(capacity, row)));
            }
        }
        for (Goal worst : worsts) {
            double[] outcome = row(usable, way -> way.scenario() == scenario ? way.of(worst) : 0);
            outcome[usable.size() + stocks + worsts.indexOf(worst)] = -1;
            constraints.add(atMost(outcome, 0));
        }
    }

    private double[] load(List<Way> usable, int scenario, int center, ToDoubleFunction<Fuzzy> weight) {
        return row(
                usable,
                way -> way.scenario() == scenario && way.center() == center
                        ? weight.applyAsDouble(sitingCase.demand(scenario, way.site()))
                        : 0);
    }

    private static LinearConstraint atMost(double[] row, double most) {
        return new LinearConstraint(row, Relationship.LEQ, most);
    }

    private double[] row(List<Way> usable, ToDoubleFunction<Way> entry) {
        return Arrays.copyOf(usable.stream().mapToDouble(entry).toArray(), usable.size() + stocks + worsts.size());
    }

    /** What each variable adds to a sum or a worst. */
    private double[] sum(List<Way> usable, Goal measure) {
        double[] row =
                row(usable, way -> measure.isWorst() ? 0 : sitingCase.probability(way.scenario()) * way.of(measure));
        for (int at = 0; at < stocks; at++) {
            row[usable.size() + at] = measure.ofStock(center(at));
        }
        if (worsts.contains(measure)) {
            row[usable.size() + stocks + worsts.indexOf(measure)] = 1;
        }
        return row;
    }

    private double fixed(Goal measure) {
        return Backups.gives(measure.base())
                ? idle.value(measure)
                : IntStream.range(0, open.length)
                        .mapToDouble(at -> measure.ofOpening(
                                center(at), sitingCase.settings().gmirK()))
                        .sum();
    }

    private double value(Goal measure, List<Way> usable, double[] solution) {
        double[] row = measure.isSum() ? sum(usable, measure) : row(usable, way -> way.of(measure));
        DoubleStream terms = IntStream.range(0, solution.length)
                .filter(index -> solution[index] > 1e-11)
                .mapToDouble(index -> row[index] * (measure.isSum() ? solution[index] : 1));
        return measure.isSum() ? terms.sum() + fixed(measure) : terms.max().orElse(0);
    }

    private Center center(int at) {
        return sitingCase.centers().get(open[at]);
    }

    private double crisp(Fuzzy number) {
        return number.crisp(sitingCase.settings().gmirK());
    }
}
